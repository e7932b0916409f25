package navshed.cli.commands;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import navshed.cli.console.TextTable;
import navshed.internal.analysis.farm.AltitudeFindings;
import navshed.internal.analysis.farm.FarmFindings;
import navshed.internal.analysis.farm.FarmResult;
import navshed.internal.analysis.wording.Phrases;
import navshed.internal.base.Decimals;
import navshed.internal.base.Safely;
import navshed.internal.farm.Assessment;
import navshed.internal.farm.Tally;
import navshed.internal.units.Quantities;

/** Assessed obstacles, for a terminal. */
final class FarmSummary {
    private FarmSummary() {}

    static String source(FarmResult farm) {
        return "Read     " + farm.list().describe() + "\nColumns  "
                + farm.list().mapping() + "\n";
    }

    /** The whole summary of {@code assess}, with a row for each obstacle if that is asked for. */
    static String of(FarmResult farm, boolean withTable) {
        List<String> findings = new ArrayList<>(List.of(FarmFindings.ofObstacles(farm)));
        findings.addAll(FarmFindings.ofError(farm));
        findings.addAll(FarmFindings.ofSafeAltitudes(farm));
        findings.addAll(AltitudeFindings.of(farm.judgements()));
        findings.addAll(farm.text().notChecked());
        return SceneSummary.of(farm.scene()) + source(farm) + "\n" + (withTable ? table(farm) + "\n" : "") + rules(farm)
                + "\n" + String.join("\n", findings) + "\n";
    }

    private static String rules(FarmResult farm) {
        TextTable table = new TextTable().row("Rule", "Standing", "Fail", "Unknown", "Least margin");
        for (Tally tally : farm.tallies()) {
            table.row(
                    tally.rule().text(),
                    tally.marked(tally.rule().standing().label()),
                    Long.toString(tally.failing()),
                    Long.toString(tally.unknown()),
                    tally.tightest()
                            .map(id -> Phrases.metres(Safely.DOWN, tally.leastMarginM()) + " (" + id + ")")
                            .orElse(tally.isOutOfReach() ? "out of its reach" : "unknown"));
        }
        return table.toString();
    }

    private static String table(FarmResult farm) {
        TextTable table = new TextTable()
                .row(
                        "Obstacle",
                        "Verdict",
                        "Height m",
                        "Distance nmi",
                        "Bearing",
                        "Visible",
                        "Headroom m",
                        "Margin m",
                        "Governing rule");
        for (Assessment one : farm.assessments()) {
            table.row(
                    one.obstacle().id(),
                    one.verdict().label(),
                    figure(one.judgement().heightM(), 1),
                    figure(one.seen().distanceM() / Quantities.NAUTICAL_MILE_M, 2),
                    figure(one.seen().azimuthDeg(), 1),
                    one.seen().visible().map(seen -> seen ? "yes" : "no").orElse("?"),
                    limit(one.judgement().headroomM(), 1),
                    limit(one.judgement().marginM(), 1),
                    Objects.requireNonNullElse(
                            farm.text().spelled(one.judgement().doubts()),
                            one.judgement()
                                    .governing()
                                    .map(limit -> limit.rule().text())
                                    .orElse("")));
        }
        return table.toString();
    }

    /** A height that is allowed, or a margin. */
    static String limit(double metres, int places) {
        return figure(Safely.DOWN.round(metres, places), places);
    }

    static String figure(double value, int places) {
        return Double.isNaN(value) ? "?" : Double.isInfinite(value) ? "no limit" : Decimals.fixed(value, places);
    }
}
