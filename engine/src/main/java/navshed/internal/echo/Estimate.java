package navshed.internal.echo;

import java.util.List;

/** The bearing error at one point from some turbines.
 *
 * @param byReceiver in the order of {@link BeaconType#receivers}. Unless the status is ok, these are of just the
 *     turbines that could be computed, and so lower bounds; or NaN, if not even that can be said.
 * @param beatDeg what echoes that are shifted by about 30 Hz could add; NaN where that was not looked for
 */
public record Estimate(Status status, List<Sums> byReceiver, double beatDeg) {
    /** The towers' errors together.
     *
     * @param rssDeg the root of the sum of their squares, which is typical and not a maximum
     * @param boundDeg their plain sum, as if all were in phase
     */
    public record Sums(double rssDeg, double boundDeg) {
        public static final Sums UNKNOWN = new Sums(Double.NaN, Double.NaN);
    }

    /** The worse receiver's figures, which are lower bounds unless the status is ok. */
    public Sums atLeast() {
        return new Sums(
                Math.max(byReceiver.getFirst().rssDeg, byReceiver.getLast().rssDeg),
                Math.max(byReceiver.getFirst().boundDeg, byReceiver.getLast().boundDeg));
    }

    /** The worse receiver's figures, or NaN unless the status is ok. */
    public Sums known() {
        return status == Status.OK ? atLeast() : Sums.UNKNOWN;
    }
}
