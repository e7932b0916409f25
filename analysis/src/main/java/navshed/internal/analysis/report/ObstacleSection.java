package navshed.internal.analysis.report;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import navshed.internal.analysis.farm.FarmResult;
import navshed.internal.base.Decimals;
import navshed.internal.farm.Assessment;

/** The report's table of proposed obstacles, with the worst first. */
final class ObstacleSection {
    /** More would make the page slow to open and long to print. */
    private static final int MOST_ROWS = 100;

    private static final List<String> HEADINGS = List.of(
            "Obstacle",
            "Verdict",
            "Distance",
            "True bearing",
            "Height",
            "Tallest that passes",
            "Tightest limit",
            "In view",
            "Echo delay");
    private static final Comparator<Assessment> WORST_FIRST = Comparator.comparing((Assessment one) -> one.verdict())
            .reversed()
            .thenComparingDouble(one -> one.judgement().marginM());

    private ObstacleSection() {}

    static void add(Page page, FarmResult farm) {
        List<List<String>> rows = farm.assessments().stream()
                .sorted(WORST_FIRST)
                .limit(MOST_ROWS)
                .map(one -> cells(farm, one))
                .toList();
        String ending = farm.assessments().size() > MOST_ROWS
                ? "; these are the first " + MOST_ROWS + ", and obstacles.csv has all."
                : ".";
        page.heading("Obstacles")
                .paragraph(farm.list().describe() + ". The worst come first" + ending)
                .table(HEADINGS, rows);
    }

    private static List<String> cells(FarmResult farm, Assessment one) {
        double delayNs = farm.airspace().echoDelayNs(one);
        return List.of(
                one.obstacle().id(),
                one.verdict().label(),
                Page.miles(one.seen().distanceM()),
                Page.degrees(one.seen().azimuthDeg(), 1),
                Page.feet(one.judgement().heightM()),
                Page.feet(one.judgement().headroomM()),
                Objects.requireNonNullElse(
                        farm.text().spelled(one.judgement().doubts()),
                        one.judgement()
                                .governing()
                                .map(limit -> limit.rule().title())
                                .orElse("")),
                inView(one),
                Double.isNaN(delayNs) ? "" : Decimals.fixed(delayNs, 1) + "\u00a0ns");
    }

    /** As in "all", "top 40%", "no" or "unknown". */
    private static String inView(Assessment one) {
        Optional<Boolean> seen = one.seen().visible();
        if (!seen.orElse(false)) {
            return seen.isEmpty() ? "unknown" : "no";
        }
        String percent =
                Decimals.fixed(100 * one.seen().visibleM() / one.judgement().heightM(), 0);
        return percent.equals("100") ? "all" : "top " + percent + "%";
    }
}
