package navshed.internal.analysis.report;

import java.util.List;
import java.util.stream.IntStream;
import navshed.internal.analysis.farm.FarmFindings;
import navshed.internal.analysis.farm.FarmResult;
import navshed.internal.analysis.study.StudyResult;
import navshed.internal.farm.Airspace;
import navshed.internal.geo.Xy;
import navshed.internal.io.drawing.Chart;
import navshed.internal.io.drawing.Pen;
import navshed.internal.units.Quantities;

/** The report's chart of the obstacles' tips against the lower edges of the service volumes. */
final class ServiceVolumeSection {
    private static final double NMI = Quantities.NAUTICAL_MILE_M;
    private static final double FOOT = Quantities.FOOT_M;

    private ServiceVolumeSection() {}

    static void add(Page page, StudyResult result) {
        Chart chart = new Chart(
                        "Tips against the service volumes' lower edges (approximated)",
                        "Distance (nmi)",
                        "Above the site (ft)")
                .fromZero()
                .line("Floor for terminal traffic", Pen.line(Pen.BLUE), edge(Airspace.TERMINAL_RANGE_M))
                .line("Floor for en-route traffic", Pen.dashes(Pen.GREEN), edge(Airspace.EN_ROUTE_RANGE_M))
                .dots(
                        "Existing tips",
                        Pen.GREY,
                        result.existing().map(ServiceVolumeSection::tips).orElse(List.of()))
                .dots("Proposed tips", Pen.VERMILION, tips(result.farm()));
        page.heading("Service volumes")
                .paragraph(FarmFindings.ofAirspace(result.farm()).getFirst())
                .figure(
                        chart,
                        "Each line is the floor of the airspace in which the beacon\u2019s "
                                + "signal is promised. A tip above a line reaches into that airspace.");
    }

    private static List<Xy> edge(double rangeM) {
        return IntStream.rangeClosed(0, 100)
                .mapToDouble(i -> rangeM * i / 100)
                .mapToObj(distanceM -> new Xy(distanceM / NMI, Airspace.lowerEdgeM(distanceM, rangeM) / FOOT))
                .toList();
    }

    private static List<Xy> tips(FarmResult farm) {
        double groundM = farm.scene().beacon().groundM();
        return farm.assessments().stream()
                .filter(one -> one.seen().distanceM() <= Airspace.EN_ROUTE_RANGE_M)
                .map(one -> new Xy(one.seen().distanceM() / NMI, (one.seen().tipM() - groundM) / FOOT))
                .toList();
    }
}
