package navshed.internal.airports;

import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import navshed.internal.base.Doubt;
import navshed.internal.base.Doubts;
import navshed.internal.facilities.Facility;
import navshed.internal.facilities.LimitSource;
import navshed.internal.facilities.Outline;
import navshed.internal.facilities.Patch;
import navshed.internal.geo.Xy;
import navshed.internal.units.Quantities;

/** The limits of 14 CFR Part 77. Each is empty at an airport to which it does not apply, whatever its country. */
public final class Part77 {
    private static final double FT = Quantities.FOOT_M;
    private static final double NMI = Quantities.NAUTICAL_MILE_M;

    private static final double WIDEST_RUNWAY_M = 300 * FT;

    private Part77() {}

    /** 77.9(a): 200 ft over the ground. */
    public static Facility noticeAnywhere() {
        return Facility.anywhere(
                LimitSource.ANYWHERE, "200 ft above the ground", 200 * FT, Patch.Force.BINDING, Doubts.NONE);
    }

    /** 77.17(a)(1): 499 ft over the ground. */
    public static Facility obstructionAnywhere() {
        return Facility.anywhere(
                LimitSource.ANYWHERE, "499 ft above the ground", 499 * FT, Patch.Force.BINDING, Doubts.NONE);
    }

    /** 77.9(b): the slopes from each runway and helipad. */
    public static Optional<Facility> notice(Airport airport) {
        return Patches.draw(airport, (layout, patches) -> {
            boolean isLong = layout.longestM() > Runway.SHORT_M;
            String name = isLong ? "100:1 slope" : "50:1 slope";
            double slope = isLong ? 0.01 : 0.02;
            double outM = (isLong ? 20_000 : 10_000) * FT;
            for (Layout.Placed each : layout.placed()) {
                Doubts doubts = each.doubt().and(layout.lengthDoubt());
                double widthM = each.runway().widthM();
                patches.add(
                        slopeFrom(each, Double.isNaN(widthM) ? 0 : widthM / 2, name, slope, outM), Doubts.NONE, doubts);
                if (Double.isNaN(widthM)) {
                    patches.onlyPossible()
                            .add(
                                    slopeFrom(each, WIDEST_RUNWAY_M / 2, name, slope, outM),
                                    Doubts.missing(each.runway().naming("runway") + " has no width"),
                                    doubts);
                }
            }
            for (Layout.Unplaced each : layout.unplaced()) {
                Layout.Pad disc =
                        new Layout.Pad(each.runway(), each.centre(), each.radiusM(), each.elevationM(), each.doubt());
                patches.add(disc.cone(name, slope, outM), Doubts.NONE, each.doubt());
            }
            for (Layout.Pad pad : layout.pads()) {
                patches.add(pad.cone("25:1 slope", 0.04, 5_000 * FT), Doubts.NONE, pad.doubt());
            }
        });
    }

    private static Patch slopeFrom(Layout.Placed runway, double halfWidthM, String name, double slope, double outM) {
        Axis axis = runway.axis();

        DoubleBinaryOperator awayM = (east, north) -> new Xy(
                        Math.max(0, axis.beyondM(east, north, -axis.lengthM(), 0)),
                        Math.max(0, axis.asideM(east, north) - halfWidthM))
                .length();
        return Patch.of(
                runway.runway().naming(name),
                new Shape(
                        (east, north) -> awayM.applyAsDouble(east, north) - outM,
                        axis.reachM(-axis.lengthM(), 0, halfWidthM) + outM),
                (east, north, ground) ->
                        axis.elevationM(axis.alongM(east, north)) + slope * awayM.applyAsDouble(east, north),
                Math.hypot(slope, axis.gradient()));
    }

    /** 77.17(a)(2): 200 ft within 3 nmi of the reference point, and 100 ft more for each mile beyond, up to 499 ft. */
    public static Optional<Facility> obstruction(Airport airport) {
        double slope = 100 * FT / NMI;
        // A runway's end stands in for a reference point that is not known.
        double innerM = 3 * NMI + (airport.status().doubts().has(Doubt.Cause.UNPLACED) ? airport.spreadM() : 0);
        Patch.Level overGround = (east, north, ground) ->
                ground + 200 * FT + slope * Math.clamp(new Xy(east, north).length() - innerM, 0, 2.99 * NMI);
        return Patches.draw(airport, (layout, patches) -> {
            if (layout.longestM() > Runway.SHORT_M) {
                Patch.Level level = (east, north, ground) ->
                        overGround.elevationM(east, north, Math.max(ground, layout.elevationM()));
                patches.add(
                        Patch.of("within 3 nmi", new Outline.Ring(0, innerM), level, slope),
                        overGround,
                        Doubts.NONE,
                        layout.lengthDoubt());
                patches.add(
                        Patch.of("3 to 6 nmi", new Outline.Ring(innerM, innerM + 2.99 * NMI), level, slope),
                        overGround,
                        Doubts.NONE,
                        layout.lengthDoubt());
            }
        });
    }

    /** The imaginary surfaces: 77.19 at a civil airport, 77.21 at a military one, and 77.23 at each helipad. */
    public static Optional<Facility> surfaces(Airport airport) {
        Airport.Operator operator = airport.status().operator();
        boolean military = operator == Airport.Operator.MILITARY || operator == Airport.Operator.PROBABLY_MILITARY;
        return Patches.draw(airport, (layout, patches) -> {
            if (layout.hasRunways() && operator != Airport.Operator.MILITARY) {
                CivilSurfaces.draw(layout, military ? patches.onlyPossible() : patches);
            }
            if (layout.hasRunways() && operator != Airport.Operator.CIVIL) {
                MilitarySurfaces.draw(layout, military ? patches : patches.onlyPossible());
            }
            for (Layout.Pad pad : layout.pads()) {
                patches.add(pad.cone("primary", 0, 0), Doubts.NONE, pad.doubt());
                // The approach is 500 ft wide at its far end, 4,000 ft out.
                patches.onlyPossible()
                        .add(
                                pad.cone(
                                        "approach",
                                        operator == Airport.Operator.CIVIL ? 1 / 8.0 : 1 / 10.0,
                                        Math.hypot(4_000, 250) * FT),
                                Doubts.missing("the directions of the helipad's approaches are not listed"),
                                pad.doubt());
            }
        });
    }
}
