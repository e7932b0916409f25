package navshed.internal.echo;

import java.util.List;

/**
 * The bearing error at one point from some turbines.
 *
 * @param byReceiver in the order of {@link BeaconType#receivers}. Unless the status is ok, they are only rough:
 *     they lack the turbines that could not be computed, or take the formulas past their limit. They are NaN where the
 *     direct signal is unknown.
 * @param beatDeg what echoes that are shifted by about 30 Hz could add; NaN where that was not looked for
 */
public record Estimate(Status status, List<Sums> byReceiver, double beatDeg) {
    /**
     * The towers' errors together.
     *
     * @param rssDeg the root of the sum of their squares, which is typical and not a maximum
     * @param boundDeg their plain sum, as if all were in phase
     */
    public record Sums(double rssDeg, double boundDeg) {
        public static final Sums UNKNOWN = new Sums(Double.NaN, Double.NaN);
    }

    /** The worse receiver's figures, which are only rough unless the status is ok. */
    public Sums rough() {
        return new Sums(
                Math.max(byReceiver.getFirst().rssDeg, byReceiver.getLast().rssDeg),
                Math.max(byReceiver.getFirst().boundDeg, byReceiver.getLast().boundDeg));
    }

    /** The worse receiver's figures, or NaN unless the status is ok. */
    public Sums known() {
        return status == Status.OK ? rough() : Sums.UNKNOWN;
    }
}
