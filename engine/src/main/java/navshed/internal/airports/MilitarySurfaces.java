package navshed.internal.airports;

import java.util.ArrayList;
import java.util.List;
import navshed.internal.base.Doubts;
import navshed.internal.facilities.Patch;
import navshed.internal.units.Quantities;

/** The surfaces of 14 CFR 77.21. */
final class MilitarySurfaces {
    private static final double FT = Quantities.FOOT_M;
    private static final double SIDE_SLOPE = 1 / 7.0;
    private static final double HALF_WIDTH_M = 1_000 * FT;
    private static final double PAST_END_M = 200 * FT;
    private static final double RADIUS_M = 7_500 * FT;
    private static final double APPROACH_M = 50_000 * FT;

    private MilitarySurfaces() {}

    static void draw(Layout layout, Patches patches) {
        double innerM = layout.elevationM() + 150 * FT;
        double topM = layout.elevationM() + 500 * FT;
        List<Hull.Disc> arcs = new ArrayList<>();
        for (Layout.Placed placed : layout.placed()) {
            for (Patch patch : around(placed.runway(), placed.axis(), topM)) {
                patches.add(patch, Doubts.NONE, placed.doubt());
            }
            arcs.add(new Hull.Disc(placed.axis().end(), RADIUS_M));
            arcs.add(new Hull.Disc(placed.axis().reversed().end(), RADIUS_M));
        }
        for (Layout.Unplaced each : layout.unplaced()) {
            Runway runway = each.runway();
            patches.add(
                    approach(each.elevationM(), topM).anyWay(runway.naming("approach"), each, 0),
                    Doubts.NONE,
                    each.doubt());
            patches.add(
                    onTheGround(Patch.of(
                            runway.naming("clear zone"),
                            Shape.disc(each.centre(), each.radiusM() + Math.hypot(1_000 * FT, HALF_WIDTH_M)),
                            (east, north, ground) -> each.elevationM(),
                            0)),
                    Doubts.NONE,
                    each.doubt());
            arcs.add(new Hull.Disc(each.centre(), each.radiusM() + RADIUS_M));
        }
        Hull hull = new Hull(arcs);
        patches.add(hull.level("inner horizontal", innerM), Doubts.NONE, layout.outlineDoubt());
        patches.add(hull.band("conical", 0, 7_000 * FT, innerM, 1 / 20.0), Doubts.NONE, layout.outlineDoubt());
        patches.add(
                hull.band("outer horizontal", 7_000 * FT, 37_000 * FT, topM, 0), Doubts.NONE, layout.outlineDoubt());
    }

    private static List<Patch> around(Runway runway, Axis axis, double topM) {
        List<Patch> all = new ArrayList<>();
        all.add(onTheGround(axis.strip(runway.naming("primary"), 0, HALF_WIDTH_M)));
        all.add(axis.sides(runway.naming("transitional"), PAST_END_M, HALF_WIDTH_M, SIDE_SLOPE, topM));
        for (boolean isFirst : List.of(true, false)) {
            Axis out = isFirst ? axis : axis.reversed();
            String id = (isFirst ? runway.first() : runway.second()).id();
            double endM = out.endElevationM();
            all.add(onTheGround(Patch.of(
                    "clear zone " + id, out.rectangle(0, 1_000 * FT, HALF_WIDTH_M), (east, north, ground) -> endM, 0)));
            all.add(approach(endM, topM).surface("approach " + id, out, endM));
            all.add(approach(endM, topM).sidesUpTo("transitional " + id, out, endM, SIDE_SLOPE, topM));
        }
        return all;
    }

    /** The regulation lays these surfaces on the ground. Where that is over the runway, the runway is the limit. */
    private static Patch onTheGround(Patch patch) {
        return Patch.of(
                patch.name(),
                patch.outline(),
                (east, north, ground) -> Math.min(ground, patch.level().elevationM(east, north, ground)),
                patch.steepest());
    }

    private static Funnel approach(double endElevationM, double topM) {
        double climbM = Math.clamp(50 * (topM - endElevationM), 0, APPROACH_M);
        return Funnel.of(
                PAST_END_M,
                HALF_WIDTH_M,
                (8_000 * FT - HALF_WIDTH_M) / APPROACH_M,
                List.of(new Funnel.Section(climbM, 1 / 50.0), new Funnel.Section(APPROACH_M - climbM, 0)));
    }
}
