package navshed.cli.commands;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import navshed.cli.console.TextTable;
import navshed.internal.analysis.screening.ScreenResult;
import navshed.internal.analysis.screening.ScreenTables;
import navshed.internal.analysis.screening.Screening;
import navshed.internal.base.Words;
import navshed.internal.farm.Finding;
import navshed.internal.farm.Screened;
import navshed.internal.rules.Standing;

/** Screened obstacles, for a terminal. The answer comes last, where it stays in view. */
final class ScreenSummary {
    private static final int MOST_ROWS = 1000;

    private ScreenSummary() {}

    static String of(ScreenResult result) {
        Screening screening = result.screening();
        return "Read     " + result.list().file() + ": "
                + Words.count(result.list().rows(), "row")
                + result.list().notes().stream().map(note -> "; " + note).collect(Collectors.joining()) + "\nColumns  "
                + result.list().mapping() + "\n\n" + obstacles(screening) + "\n" + facilities(screening) + "\n"
                + String.join("\n", screening.findings()) + "\n";
    }

    private static String obstacles(Screening screening) {
        TextTable table = new TextTable()
                .row(
                        "Obstacle",
                        "Verdict",
                        "Height m",
                        "Tallest m",
                        "Governed by",
                        "Standing",
                        "Without obstruction m");
        for (Screened one : screening.obstacles().stream().limit(MOST_ROWS).toList()) {
            double tallestM = ScreenTables.roundedDown(one.tallestM());
            Optional<Finding> governing = one.governing();
            boolean asksObstruction =
                    one.findings().stream().anyMatch(finding -> finding.rule().standing() == Standing.OBSTRUCTION);
            table.row(
                    one.obstacle().id(),
                    one.verdict().label(),
                    FarmSummary.figure(one.heightM(), 1),
                    FarmSummary.figure(tallestM, 2)
                            + (ScreenTables.tallestIs(one).equals("at least") ? " or more" : ""),
                    governing.map(Screening::name).orElseGet(() -> screening.note(one)),
                    governing.map(finding -> finding.standing().label()).orElse(""),
                    asksObstruction ? FarmSummary.figure(ScreenTables.tallestM(one, Standing.OBSTRUCTION), 2) : "");
        }
        return table + more(screening.obstacles().size(), "--summary writes them all");
    }

    private static String facilities(Screening screening) {
        TextTable table =
                new TextTable().row("Facility", "Rule", "Standing", "Reaches", "Fail", "Unknown", "Least margin m");
        List<Screening.Tally> tallies = screening.tallies();
        for (Screening.Tally tally : tallies.stream().limit(MOST_ROWS).toList()) {
            Finding.Source source = tally.first().source();
            table.row(
                    (source.id() + " " + source.name()).strip(),
                    tally.first().rule().text(),
                    tally.standing().label(),
                    Long.toString(tally.reached()),
                    Long.toString(tally.failing()),
                    Long.toString(tally.unknown()),
                    FarmSummary.figure(tally.leastMarginM(), 1));
        }
        return tallies.isEmpty() ? "" : table + more(tallies.size(), "--json lists them all");
    }

    private static String more(int rows, String where) {
        return rows > MOST_ROWS ? "and " + (rows - MOST_ROWS) + " more: " + where + ".\n" : "";
    }
}
