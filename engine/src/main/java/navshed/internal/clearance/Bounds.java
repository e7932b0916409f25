package navshed.internal.clearance;

import java.util.function.DoubleBinaryOperator;
import navshed.internal.facilities.Outline;
import navshed.internal.geo.Xy;

/** An outline that is given by a function, which answers as {@link Outline#outsideM} does. */
record Bounds(DoubleBinaryOperator outside, double reachM) implements Outline {
    static Bounds disc(Xy centre, double radiusM) {
        return new Bounds((east, north) -> centre.distanceTo(new Xy(east, north)) - radiusM, centre.length() + radiusM);
    }

    @Override
    public double outsideM(double eastM, double northM) {
        return outside.applyAsDouble(eastM, northM);
    }
}
