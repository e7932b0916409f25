package navshed.internal.airports;

import java.util.function.DoubleBinaryOperator;
import navshed.internal.base.InnerLoop;
import navshed.internal.facilities.Outline;
import navshed.internal.geo.Xy;

/**
 * An outline that is the ground on which a function is not positive.
 *
 * @param edge changes by at most a metre for each metre along the ground, so its size never exceeds the distance to
 *     its zero
 */
@InnerLoop
record Shape(DoubleBinaryOperator edge, double boundM) implements Outline {
    /** Neighbours overlap by this much, so that rounding leaves no crack between them. */
    private static final double OVERLAP_M = 1e-6;

    static Shape disc(Xy centre, double radiusM) {
        return new Shape((east, north) -> centre.distanceTo(new Xy(east, north)) - radiusM, centre.length() + radiusM);
    }

    /** The part of an outline that lies within a distance of the origin. */
    static Shape clipped(Outline outline, double radiusM) {
        return new Shape(
                (east, north) -> Math.max(outline.outsideM(east, north), new Xy(east, north).length() - radiusM),
                Math.min(radiusM, outline.reachM()));
    }

    @Override
    public double outsideM(double eastM, double northM) {
        return edge.applyAsDouble(eastM, northM) - OVERLAP_M;
    }

    @Override
    public double reachM() {
        return boundM + 1e-3;
    }
}
