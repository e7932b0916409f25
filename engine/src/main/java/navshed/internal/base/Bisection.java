package navshed.internal.base;

import java.util.function.DoublePredicate;

/** Finds where a condition stops holding. It needs no continuity, and ceilings have steps. */
public final class Bisection {
    private Bisection() {}

    /** A point within the tolerance of a change, between one where the condition holds and one where it fails. */
    public static double boundary(DoublePredicate condition, double holdsAt, double failsAt, double tolerance) {
        double holds = holdsAt;
        double fails = failsAt;
        while (Math.abs(fails - holds) > tolerance) {
            double middle = (holds + fails) / 2;
            if (condition.test(middle)) {
                holds = middle;
            } else {
                fails = middle;
            }
        }
        return (holds + fails) / 2;
    }
}
