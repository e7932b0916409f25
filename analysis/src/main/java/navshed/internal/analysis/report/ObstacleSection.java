package navshed.internal.analysis.report;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import navshed.internal.analysis.farm.FarmResult;
import navshed.internal.analysis.study.Appraisal;
import navshed.internal.analysis.study.SiteResult;
import navshed.internal.analysis.study.StudyOutcome;
import navshed.internal.analysis.study.StudyResult;
import navshed.internal.base.Decimals;
import navshed.internal.farm.Assessment;

/** The report's table of proposed obstacles, with the worst first. */
final class ObstacleSection {
    private static final List<String> HEADINGS = List.of(
            TurbineWords.VERDICT, TurbineWords.HEIGHT, TurbineWords.TALLEST, TurbineWords.MARGIN, TurbineWords.LIMIT);

    private ObstacleSection() {}

    /** With how the beacon sees each. */
    static void add(Page page, StudyResult result, PlainWords plain) {
        FarmResult farm = result.farm();
        add(
                page,
                result,
                plain,
                List.of("Distance", "True bearing", "In view", "Echo delay"),
                one -> seen(farm, farm.assessments().get(one.row())));
    }

    static void add(Page page, SiteResult result, PlainWords plain) {
        add(page, result, plain, List.of(), one -> List.of());
    }

    private static void add(
            Page page,
            StudyOutcome result,
            PlainWords plain,
            List<String> moreHeadings,
            Function<Appraisal, List<String>> more) {
        page.markup("<section id=\"obstacles\">")
                .heading("Obstacles")
                .paragraph(
                        "The worst come first. Heights are of the tip above the ground, and limits are rounded down. "
                                + "\u201cAt least\u201d marks a height that surely "
                                + "passes, where something unknown may allow more.")
                .linkedTable(
                        Stream.of(List.of("Obstacle"), HEADINGS, moreHeadings)
                                .flatMap(List::stream)
                                .toList(),
                        result.appraisals().stream()
                                .map(one -> new TurbineWords(one, plain).row(HEADINGS, more.apply(one)))
                                .toList())
                .markup("</section>\n");
    }

    private static List<String> seen(FarmResult farm, Assessment one) {
        double delayNs = farm.airspace().echoDelayNs(one);
        return List.of(
                Page.miles(one.seen().distanceM()),
                Page.degrees(one.seen().azimuthDeg(), 1),
                inView(one),
                Double.isNaN(delayNs) ? "unknown" : Decimals.fixed(delayNs, 1) + "\u00a0ns");
    }

    /** As in "all", "top 40%", "no" or "unknown". */
    private static String inView(Assessment one) {
        Optional<Boolean> seen = one.seen().visible();
        if (!seen.orElse(false)) {
            return seen.isEmpty() ? "unknown" : "no";
        }
        String percent = Decimals.fixed(
                Math.max(1, 100 * one.seen().visibleM() / one.judgement().heightM()), 0);
        return percent.equals("100") ? "all" : "top " + percent + "%";
    }
}
