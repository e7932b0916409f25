package navshed.internal.analysis.screening;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import navshed.internal.geo.LatLon;
import navshed.internal.geo.LocalPlane;
import navshed.internal.geo.Xy;

/**
 * Brings one passing place as near to a turbine as it can come. Along a straight edge, the nearest point of a lattice
 * may lie far to one side of the nearest place, so a fan of bearings closes in on the edge together.
 */
final class Approach {
    /** Halvings that bring the last step under 2 cm. */
    static final int ROUNDS = 11;

    /** The edge is no further inside the lattice's nearest point. */
    private static final double DEPTH_M = PassingPlaces.SPACING_M * Math.sqrt(2);

    private static final double BEARINGS_APART_M = 15;

    /** A place right on an edge would fail on the least change in its coordinates. */
    private static final double SPARE_M = 1;

    private final Trials.Size size;
    private final LatLon start;
    private List<Double> bearingsDeg;
    private Trials.Trial best;
    private double bestBearingDeg;
    private double failsM;
    private double passesM;

    Approach(Trials.Size size, LatLon start, LatLon passing) {
        Xy offset = start.offsetTo(passing);
        double middleDeg = LocalPlane.azimuthDeg(offset.x(), offset.y());
        this.size = size;
        this.start = start;
        this.best = new Trials.Trial(size, passing);
        this.bestBearingDeg = middleDeg;
        this.passesM = offset.length();
        this.failsM = Math.max(0, passesM - DEPTH_M);
        double halfRad = failsM == 0 ? Math.PI : Math.acos(failsM / passesM);
        int steps = Math.max(8, (int) Math.ceil(halfRad * passesM / BEARINGS_APART_M));
        this.bearingsDeg = IntStream.rangeClosed(-steps, steps)
                .mapToObj(step -> middleDeg + Math.toDegrees(halfRad) * step / steps)
                .toList();
    }

    /** The places to try next, half way in. */
    List<Trials.Trial> next() {
        return bearingsDeg.stream()
                .map(bearingDeg -> at(bearingDeg, (failsM + passesM) / 2))
                .toList();
    }

    /** Takes the verdicts on {@link #next}, by number. */
    void learn(IntPredicate passed) {
        List<Double> left = IntStream.range(0, bearingsDeg.size())
                .filter(passed)
                .mapToObj(bearingsDeg::get)
                .toList();
        if (left.isEmpty()) {
            failsM = (failsM + passesM) / 2;
        } else {
            passesM = (failsM + passesM) / 2;
            bearingsDeg = left;
            bestBearingDeg = left.get(left.size() / 2);
            best = at(bestBearingDeg, passesM);
        }
    }

    /** The nearest that has passed. */
    Trials.Trial best() {
        return best;
    }

    /** A little further on, which has not been tried. */
    Trials.Trial withRoom() {
        return at(bestBearingDeg, passesM + SPARE_M);
    }

    private Trials.Trial at(double bearingDeg, double distanceM) {
        return new Trials.Trial(size, start.moved(bearingDeg, distanceM));
    }
}
