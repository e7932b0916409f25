package navshed.internal.analysis.report;

import java.util.List;
import java.util.stream.DoubleStream;
import navshed.internal.analysis.sight.ShadowTable;
import navshed.internal.analysis.study.StudyResult;
import navshed.internal.base.Safely;
import navshed.internal.farm.TipGeometry;
import navshed.internal.units.Quantities;

/** The report's skyline, and the shadow of the proposed obstacle that stands highest in it. */
final class ShadowSection {
    private static final List<String> HEADINGS =
            List.of("Slant range", "Top of the shadow, MSL", "First Fresnel zone clear, MSL");

    private ShadowSection() {}

    static void add(Page page, StudyResult.Effects effects) {
        page.heading("Skyline and shadow")
                .figure(
                        effects.skyline().chart(),
                        "How far above the level the antenna must look to see over the terrain on "
                                + "each bearing. A tip above the terrain\u2019s edge adds to the skyline.");
        effects.shadow().ifPresent(shadow -> addShadow(page, shadow));
    }

    private static void addShadow(Page page, ShadowTable shadow) {
        TipGeometry tip = shadow.tip();
        List<List<String>> rows = DoubleStream.of(20, 30, 40, 70, 100, 130, 200)
                .map(nmi -> nmi * Quantities.NAUTICAL_MILE_M)
                .filter(rangeM -> rangeM > tip.distanceM())
                .mapToObj(rangeM -> cells(tip, rangeM))
                .toList();
        page.figure(
                        shadow.chart(),
                        "In the grey, the obstacle hides an aircraft from the beacon. Above the line, the "
                                + "space that the signal needs round its path (the first Fresnel zone) is clear too.")
                .paragraph("The shadow is that of the proposed obstacle that the antenna sees highest: "
                        + Page.miles(tip.distanceM()) + " away, with its tip at " + Page.feet(tip.tipM()) + " MSL.")
                .table(HEADINGS, rows);
    }

    private static List<String> cells(TipGeometry tip, double rangeM) {
        return List.of(
                Page.miles(rangeM),
                Page.feet(Safely.UP, tip.clearingAltitudeM(0, rangeM)),
                Page.feet(Safely.UP, tip.clearingAltitudeM(1, rangeM)));
    }
}
