package navshed.internal.analysis.report;

import java.util.List;
import java.util.stream.Stream;
import navshed.internal.analysis.screening.ScreenFindings;
import navshed.internal.analysis.screening.ScreenTables;
import navshed.internal.facilities.LimitSource;
import navshed.internal.farm.Count;
import navshed.internal.farm.Tally;

/** The report's table of the airports, radars and areas that reach the proposed obstacles. */
final class FacilityTallySection {
    private static final List<String> HEADINGS =
            List.of("Facility", "Rule", "Standing", "Verdict", "Obstacles reached", "Failing", "Least margin");

    private FacilityTallySection() {}

    static void add(Page page, ScreenTables screening) {
        page.heading("Airports, radars and areas")
                .paragraph("Each that reaches a proposed obstacle; screen.csv has every obstacle's limit under each. "
                        + "No beacon but the study's own is checked.")
                .table(
                        HEADINGS,
                        screening.judgements().tallies().stream()
                                .map(FacilityTallySection::cells)
                                .toList())
                .list(Stream.concat(
                                screening.judgements().tallies().stream()
                                        .filter(tally -> !tally.assumed().isEmpty())
                                        .map(tally ->
                                                tally.source().orElseThrow().id() + ": " + tally.assumed() + ".")
                                        .distinct(),
                                ScreenFindings.of(screening.text()).stream().skip(1))
                        .toList());
    }

    private static List<String> cells(Tally tally) {
        LimitSource source = tally.source().orElseThrow();
        return List.of(
                (source.id() + " " + source.name()).strip(),
                tally.rule().title(),
                tally.standing().title(),
                tally.marked(tally.verdict().label()),
                Long.toString(tally.reached()),
                new Count(tally.failing(), tally.unknown()).inWords(),
                Page.feet(tally.leastMarginM()));
    }
}
