package navshed.cli.commands;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import navshed.cli.console.TextTable;
import navshed.internal.analysis.farm.JudgementText;
import navshed.internal.analysis.screening.ScreenFindings;
import navshed.internal.analysis.screening.ScreenResult;
import navshed.internal.analysis.screening.ScreenTables;
import navshed.internal.base.Words;
import navshed.internal.facilities.LimitSource;
import navshed.internal.farm.Judgement;
import navshed.internal.farm.Limit;
import navshed.internal.farm.Tally;
import navshed.internal.farm.Verdict;
import navshed.internal.rules.Standing;

/** Screened obstacles, for a terminal. The answer comes last, where it stays in view. */
final class ScreenSummary {
    private static final int MOST_ROWS = 1000;

    private ScreenSummary() {}

    static String of(ScreenResult result) {
        ScreenTables screening = result.tables();
        return "Read     " + result.list().file() + ": "
                + Words.count(result.list().rows(), "row")
                + result.list().notes().stream().map(note -> "; " + note).collect(Collectors.joining()) + "\nColumns  "
                + result.list().mapping() + "\n\n" + obstacles(screening) + "\n" + facilities(screening) + "\n"
                + Stream.concat(
                                ScreenFindings.ofHeight(screening.text()).stream(),
                                ScreenFindings.of(screening.text()).stream())
                        .collect(Collectors.joining("\n"))
                + "\n";
    }

    private static String obstacles(ScreenTables screening) {
        TextTable table = new TextTable()
                .row(
                        "Obstacle",
                        "Verdict",
                        "Height m",
                        "Tallest m",
                        "Governed by",
                        "Standing",
                        "Without obstruction m",
                        "Notice",
                        "Accepted breaks");
        for (Judgement one :
                screening.judgements().rows().stream().limit(MOST_ROWS).toList()) {
            Judgement noticed = ScreenTables.withNotice(one);

            Optional<Limit> governing = noticed.governing();
            boolean onlyNotice = one.verdict() == Verdict.FAIL && noticed.verdict() == Verdict.PASS;
            boolean asksObstruction =
                    one.whole().limits().stream().anyMatch(limit -> limit.rule().standing() == Standing.OBSTRUCTION);
            table.row(
                    one.obstacle().id(),
                    one.verdict().label() + (onlyNotice ? " (notice only)" : ""),
                    FarmSummary.figure(one.heightM(), 1),
                    FarmSummary.limit(noticed.tallestM(), 2)
                            + (ScreenTables.tallestIs(noticed).equals("at least") ? " or more" : ""),
                    governing
                            .map(Limit::name)
                            .orElseGet(() -> one.limits().isEmpty()
                                            || !one.isSound()
                                            || !noticed.limits().isEmpty()
                                    ? screening.note(noticed)
                                    : "nothing but notice"),
                    governing.map(limit -> limit.standing().label()).orElse(""),
                    asksObstruction ? FarmSummary.limit(ScreenTables.tallestM(one, Standing.OBSTRUCTION), 2) : "",
                    ScreenTables.noticeVerdict(one).map(ScreenSummary::notice).orElse(""),
                    Objects.requireNonNullElse(JudgementText.acceptedBreaks(noticed), ""));
        }
        return table + more(screening.judgements().rows().size(), "--summary writes them all");
    }

    private static String notice(Verdict verdict) {
        return switch (verdict) {
            case FAIL -> "due";
            case PASS -> "not due";
            case UNKNOWN -> "may be due";
        };
    }

    private static String facilities(ScreenTables screening) {
        TextTable table =
                new TextTable().row("Facility", "Rule", "Standing", "Reaches", "Fail", "Unknown", "Least margin m");
        List<Tally> tallies = screening.judgements().tallies();
        for (Tally tally : tallies.stream().limit(MOST_ROWS).toList()) {
            LimitSource source = tally.source().orElseThrow();
            table.row(
                    (source.id() + " " + source.name()).strip(),
                    tally.rule().text(),
                    tally.marked(tally.standing().label()),
                    Long.toString(tally.reached()),
                    Long.toString(tally.failing()),
                    Long.toString(tally.unknown()),
                    FarmSummary.limit(tally.leastMarginM(), 1));
        }
        return tallies.isEmpty() ? "" : table + more(tallies.size(), "--json lists them all");
    }

    private static String more(int rows, String where) {
        return rows > MOST_ROWS ? "and " + (rows - MOST_ROWS) + " more: " + where + ".\n" : "";
    }
}
