package navshed.internal.analysis.report;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import navshed.internal.base.Doubt;
import navshed.internal.farm.Count;
import navshed.internal.farm.Judgement;
import navshed.internal.farm.Judgements;
import navshed.internal.farm.Limit;
import navshed.internal.farm.Tally;

/** The report's table of the beacons, airports, radars and areas that reach the proposed obstacles. */
final class FacilityTallySection {
    private static final List<String> HEADINGS = List.of(
            "Facility",
            "Rule",
            "Standing",
            TurbineWords.VERDICT,
            "Obstacles reached",
            "Failing",
            "Tightest",
            TurbineWords.TALLEST,
            TurbineWords.MARGIN,
            TurbineWords.WHOM);

    private FacilityTallySection() {}

    /** The limits on each obstacle that one tally counts. */
    private static Stream<Map.Entry<Judgement, Limit>> counted(Tally tally, Judgements all) {
        return (tally.accepted() ? all.ofAccepted() : all)
                .rows().stream()
                        .flatMap(one -> one.listedLimits().stream()
                                .filter(limit -> limit.standing() == tally.standing()
                                        && limit.rule()
                                                .text()
                                                .equals(tally.rule().text())
                                        && limit.source()
                                                .id()
                                                .equals(tally.source()
                                                        .orElseThrow()
                                                        .id())
                                        && limit.source()
                                                .name()
                                                .equals(tally.source()
                                                        .orElseThrow()
                                                        .name()))
                                .map(limit -> Map.entry(one, limit)));
    }

    /** What fails comes first. */
    static List<Tally> reaching(Judgements all) {
        return all.tallies().stream()
                .filter(tally -> !tally.isOutOfReach())
                .sorted(Comparator.comparing(Tally::accepted).thenComparing(Tally::verdict, Comparator.reverseOrder()))
                .toList();
    }

    /** For a facility's popup. */
    static String finding(Tally tally) {
        return TallySection.verdict(tally, tally.verdict()) + ". Obstacles reached: " + tally.reached() + ". Failing: "
                + new Count(tally.failing(), tally.unknown()).inWords() + ".";
    }

    static void add(Page page, Judgements all, MapPlaces places, PlainWords plain) {
        List<Tally> tallies = reaching(all);
        page.markup("<section id=\"facilities\">").heading("Limits by facility");
        if (tallies.isEmpty()) {
            page.paragraph("Nothing that was checked reaches a proposed obstacle.")
                    .markup("</section>\n");
            return;
        }
        page.paragraph("Each that reaches a proposed obstacle. The height and the margin "
                        + "are those of its tightest obstacle, under that limit alone.")
                .linkedTable(
                        HEADINGS,
                        tallies.stream()
                                .map(tally -> new Page.Row(
                                        places.keyOf(
                                                tally.rule(), tally.source().orElseThrow()),
                                        cells(tally, all)))
                                .toList())
                .list(notes(tallies, all, plain))
                .list(tallies.stream()
                        .map(Tally::standing)
                        .distinct()
                        .map(standing -> standing.title() + ": " + standing.meaning() + ".")
                        .toList())
                .markup("</section>\n");
    }

    /** A doubt that is about one obstacle is left to its row. */
    private static List<String> notes(List<Tally> tallies, Judgements all, PlainWords plain) {
        return LimitWords.notes(
                tallies.stream()
                        .flatMap(tally -> counted(tally, all))
                        .map(Map.Entry::getValue)
                        .map(limit -> Map.entry(
                                limit.source(),
                                limit.doubts()
                                        .without(Doubt.Cause.VERTICAL_ERROR)
                                        .without(Doubt.Cause.BLADES))),
                plain);
    }

    private static List<String> cells(Tally tally, Judgements all) {
        List<Map.Entry<Judgement, Limit>> counted = counted(tally, all).toList();
        Optional<Allowance> tightest = Allowance.tightest(counted.stream()
                .map(entry -> new Allowance(entry.getKey(), entry.getValue().height())));
        return List.of(
                LimitWords.facilityInFull(tally.source().orElseThrow()),
                tally.rule().title(),
                tally.standing().title(),
                TallySection.verdict(tally, tally.verdict()),
                Long.toString(tally.reached()),
                new Count(tally.failing(), tally.unknown()).inWords(),
                tightest.map(one -> one.judged().obstacle().id()).orElse(""),
                tightest.map(Allowance::tallest).orElse("unknown"),
                tightest.map(Allowance::margin).orElse("unknown"),
                tally.failing() == 0
                        ? ""
                        : LimitWords.whomToTell(List.of(counted.getFirst().getValue()), false));
    }
}
