package navshed.internal.airports;

import java.util.List;
import java.util.stream.Stream;
import navshed.internal.base.Doubts;
import navshed.internal.facilities.Patch;
import navshed.internal.geo.Xy;

/**
 * One reading of an airport's data, in its plane, with a number for everything. Its doubts say what is
 * missing or contradictory.
 *
 * @param doubt about the airport's elevation
 * @param longestM the length of its longest runway; 0 if it has none
 * @param lengthDoubt about whether that is over 3,200 ft
 */
record Layout(
        double elevationM,
        Doubts doubt,
        double longestM,
        Doubts lengthDoubt,
        List<Placed> placed,
        List<Unplaced> unplaced,
        List<Pad> pads) {
    /**
     * A runway whose ends are known.
     *
     * @param axis seen from its first end
     * @param lengthM as stated, or else as measured
     * @param stretched whether its ends were moved out, because they fall short of that
     */
    record Placed(Runway runway, Axis axis, double lengthM, boolean stretched, Doubts doubt) {}

    /** A runway that lies somewhere in a disc, no lower than an elevation. */
    record Unplaced(Runway runway, Xy centre, double radiusM, double elevationM, double lengthM, Doubts doubt) {}

    /** A helipad that lies within a disc. */
    record Pad(Runway runway, Xy centre, double radiusM, double elevationM, Doubts doubt) {
        /** A surface that rises in every direction from the edge, for some distance. */
        Patch cone(String name, double slope, double outM) {
            return Patch.of(
                    runway.naming(name),
                    Shape.disc(centre, radiusM + outM),
                    (east, north, ground) ->
                            elevationM + slope * Math.max(0, centre.distanceTo(new Xy(east, north)) - radiusM),
                    slope);
        }
    }

    boolean hasRunways() {
        return !placed.isEmpty() || !unplaced.isEmpty();
    }

    /** The doubts about where the runways are, which bear on the surfaces that go round them all. */
    Doubts outlineDoubt() {
        return Stream.concat(
                        unplaced.stream().map(Unplaced::doubt),
                        placed.stream().filter(Placed::stretched).map(Placed::doubt))
                .reduce(Doubts.NONE, Doubts::and);
    }
}
