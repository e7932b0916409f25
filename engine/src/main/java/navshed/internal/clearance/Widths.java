package navshed.internal.clearance;

import static navshed.internal.units.Quantities.NAUTICAL_MILE_M;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;

/**
 * The half-width of a primary area and the width of the secondary beside it, by the distance still to go along a route.
 * They change evenly between some knots, and stay the same beyond them.
 */
final class Widths {
    static final Widths AIRWAY = constant(4, 2);
    static final Widths RNAV = constant(2, 1);

    /** A secondary area that tapers to nothing is kept this wide, so that its slope has a bound. */
    private static final double NARROWEST_M = 50;

    private final double[] knotsM;
    private final double[] primariesM;
    private final double[] secondariesM;

    Widths(DoubleUnaryOperator primaryM, DoubleUnaryOperator secondaryM, double... knotsM) {
        this.knotsM = DoubleStream.of(knotsM).sorted().distinct().toArray();
        this.primariesM = DoubleStream.of(this.knotsM).map(primaryM).toArray();
        this.secondariesM = DoubleStream.of(this.knotsM).map(secondaryM).toArray();
    }

    static Widths constant(double primaryNmi, double secondaryNmi) {
        return new Widths(at -> primaryNmi * NAUTICAL_MILE_M, at -> secondaryNmi * NAUTICAL_MILE_M, 0);
    }

    double primaryM(double toGoM) {
        return between(primariesM, toGoM);
    }

    double secondaryM(double toGoM) {
        return Math.max(NARROWEST_M, between(secondariesM, toGoM));
    }

    private double between(double[] values, double toGoM) {
        for (int i = 1; i < knotsM.length; i++) {
            if (toGoM < knotsM[i]) {
                double share = Math.max(0, (toGoM - knotsM[i - 1]) / (knotsM[i] - knotsM[i - 1]));
                return values[i - 1] + share * (values[i] - values[i - 1]);
            }
        }
        return values[values.length - 1];
    }

    /** No edge moves further than this for each metre along the route. */
    double taper() {
        double taper = 0;
        for (int i = 1; i < knotsM.length; i++) {
            double movesM =
                    Math.abs(primariesM[i] - primariesM[i - 1]) + Math.abs(secondariesM[i] - secondariesM[i - 1]);
            taper = Math.max(taper, movesM / (knotsM[i] - knotsM[i - 1]));
        }
        return taper;
    }

    double narrowestSecondaryM() {
        double leastM = Double.POSITIVE_INFINITY;
        for (double widthM : secondariesM) {
            leastM = Math.min(leastM, widthM);
        }
        return Math.max(NARROWEST_M, leastM);
    }

    /** From the centre line to the furthest outer edge. */
    double widestM() {
        double widestM = 0;
        for (int i = 0; i < knotsM.length; i++) {
            widestM = Math.max(widestM, primariesM[i] + Math.max(NARROWEST_M, secondariesM[i]));
        }
        return widestM;
    }
}
