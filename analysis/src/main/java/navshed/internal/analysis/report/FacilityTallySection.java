package navshed.internal.analysis.report;

import java.util.List;
import java.util.stream.Stream;
import navshed.internal.analysis.screening.Screening;
import navshed.internal.farm.Count;
import navshed.internal.farm.Finding;
import navshed.internal.farm.Verdict;

/** The report's table of the airports, radars and areas that reach the proposed obstacles. */
final class FacilityTallySection {
    private static final List<String> HEADINGS =
            List.of("Facility", "Rule", "Standing", "Verdict", "Obstacles reached", "Failing", "Least margin");

    private FacilityTallySection() {}

    static void add(Page page, Screening screening) {
        page.heading("Airports, radars and areas")
                .paragraph("Each that reaches a proposed obstacle; screen.csv has every obstacle's limit under each. "
                        + "No beacon but the study's own is checked.")
                .table(
                        HEADINGS,
                        screening.tallies().stream()
                                .map(FacilityTallySection::cells)
                                .toList())
                .list(Stream.concat(
                                screening.tallies().stream()
                                        .filter(tally -> !tally.assumed().isEmpty())
                                        .map(tally -> tally.first().source().id() + ": " + tally.assumed() + ".")
                                        .distinct(),
                                screening.findings().stream().skip(1))
                        .toList());
    }

    private static List<String> cells(Screening.Tally tally) {
        Finding.Source source = tally.first().source();
        return List.of(
                (source.id() + " " + source.name()).strip(),
                tally.first().rule().title(),
                tally.standing().title(),
                (tally.failing() > 0 ? Verdict.FAIL : tally.unknown() > 0 ? Verdict.UNKNOWN : Verdict.PASS).label(),
                Long.toString(tally.reached()),
                new Count(tally.failing(), tally.unknown()).inWords(),
                Page.feet(tally.leastMarginM()));
    }
}
