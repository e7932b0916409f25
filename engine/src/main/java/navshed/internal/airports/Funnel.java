package navshed.internal.airports;

import java.util.List;
import navshed.internal.base.InnerLoop;
import navshed.internal.facilities.Patch;
import navshed.internal.geo.Xy;

/**
 * A surface that widens and climbs away from a runway's end: an approach or a take-off climb.
 *
 * @param startM from the runway's end to its inner edge; negative before a displaced threshold
 * @param splay by how much each side moves out for each metre
 * @param widestHalfM past which it widens no more
 */
@InnerLoop
record Funnel(double startM, double innerHalfM, double splay, double widestHalfM, List<Section> sections) {
    record Section(double lengthM, double slope) {}

    /** One that widens all the way. */
    static Funnel of(double startM, double innerHalfM, double splay, List<Section> sections) {
        return new Funnel(startM, innerHalfM, splay, Double.POSITIVE_INFINITY, sections);
    }

    /** The surface itself. */
    Patch surface(String name, Axis axis, double innerElevationM) {
        double endM = startM + lengthM();
        double slant = Math.hypot(1, splay);
        Shape shape = new Shape(
                (east, north) -> Math.max(axis.beyondM(east, north, startM, endM), besideM(axis, east, north) / slant),
                axis.reachM(startM, endM, halfWidthM(lengthM())));
        return Patch.of(
                name,
                shape,
                (east, north, ground) -> innerElevationM + riseM(axis.alongM(east, north) - startM),
                steepest());
    }

    /** The surface that rises from both its sides, square to the centreline, up to an elevation. */
    Patch sidesUpTo(String name, Axis axis, double innerElevationM, double slope, double topM) {
        Patch wide = sides(name, axis, innerElevationM, slope, Math.max(0, topM - innerElevationM) / slope);
        Shape shape = new Shape(
                (east, north) -> Math.max(
                        wide.outline().outsideM(east, north),
                        (wide.level().elevationM(east, north, 0) - topM) / wide.steepest()),
                wide.outline().reachM());
        return Patch.of(name, shape, wide.level(), wide.steepest());
    }

    /** The same, out to a distance from each side. */
    Patch sides(String name, Axis axis, double innerElevationM, double slope, double widthM) {
        double endM = startM + lengthM();
        double slant = Math.hypot(1, splay);
        Shape shape = new Shape(
                (east, north) -> Math.max(
                        axis.beyondM(east, north, startM, endM),
                        (Math.abs(besideM(axis, east, north) - widthM / 2) - widthM / 2) / slant),
                axis.reachM(startM, endM, halfWidthM(lengthM()) + widthM));
        return Patch.of(
                name,
                shape,
                (east, north, ground) ->
                        innerElevationM + riseM(axis.alongM(east, north) - startM) + slope * besideM(axis, east, north),
                Math.hypot(slope, Math.max(steepest(), slope * splay)));
    }

    /**
     * A bound under it, its sides and the runway's strip, wherever in a disc the runway lies and whichever way it
     * points. It holds because the sides are steeper than the climb.
     *
     * @param sidesM the most that its sides reach from it
     */
    Patch anyWay(String name, Layout.Unplaced runway, double sidesM) {
        double levelM = runway.radiusM() + Math.max(0, startM) + innerHalfM;
        double slant = Math.hypot(1, splay);
        double reachM = runway.radiusM() + Math.hypot(Math.max(0, startM) + lengthM(), halfWidthM(lengthM()) + sidesM);
        return Patch.of(
                name,
                Shape.disc(runway.centre(), reachM),
                (east, north, ground) ->
                        runway.elevationM() + riseM((runway.centre().distanceTo(new Xy(east, north)) - levelM) / slant),
                steepest());
    }

    private double besideM(Axis axis, double eastM, double northM) {
        return axis.asideM(eastM, northM) - halfWidthM(axis.alongM(eastM, northM) - startM);
    }

    private double halfWidthM(double outM) {
        return Math.min(innerHalfM + splay * outM, widestHalfM);
    }

    private double riseM(double outM) {
        double riseM = 0;
        double leftM = outM;
        for (int i = 0; i < sections.size() && leftM > 0; i++) {
            Section section = sections.get(i);
            riseM += section.slope() * (leftM < section.lengthM() ? leftM : section.lengthM());
            leftM -= section.lengthM();
        }
        return riseM;
    }

    private double lengthM() {
        return sections.stream().mapToDouble(Section::lengthM).sum();
    }

    private double steepest() {
        return sections.stream().mapToDouble(Section::slope).max().orElseThrow();
    }
}
