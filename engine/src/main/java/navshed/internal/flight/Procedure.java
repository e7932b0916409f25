package navshed.internal.flight;

import java.util.List;
import java.util.Optional;

/**
 * A path that aircraft fly.
 *
 * @param kind approach, missed, hold, route or orbit; or, if published, departure, arrival or airway
 * @param fixes at least two, of which the first and the last have altitudes; or none, for a hold
 * @param whole false if it is only part of a track, whose rest could not be flown
 */
public record Procedure(String name, String kind, List<Fix> fixes, Optional<Hold> hold, boolean whole) {
    public static final String ORBIT = "orbit";

    public Procedure(String name, String kind, List<Fix> fixes, Optional<Hold> hold) {
        this(name, kind, fixes, hold, true);
    }

    public Procedure(String name, String kind, List<Fix> fixes) {
        this(name, kind, fixes, Optional.empty());
    }

    /**
     * A point of a procedure.
     *
     * @param azimuthDeg true, from the beacon
     * @param slant whether the distance is a DME reading, and not along the ground
     * @param altitudeM above mean sea level; NaN to lie evenly between its neighbours'
     * @param turn 0 if it is reached in a straight line; 1 or -1 by an arc round the beacon, clockwise or against
     */
    public record Fix(double azimuthDeg, double distanceM, boolean slant, double altitudeM, int turn) {}

    public static Procedure orbit(String name, double dmeM, double altitudeM) {
        return new Procedure(
                name, ORBIT, List.of(new Fix(0, dmeM, true, altitudeM, 0), new Fix(360, dmeM, true, altitudeM, 1)));
    }

    public static Procedure of(String name, Hold hold) {
        return new Procedure(name, "hold", List.of(), Optional.of(hold));
    }

    List<Fix> fixes(Anchors anchors) {
        return hold.map(racetrack -> racetrack.fixes(anchors)).orElse(fixes);
    }

    /**
     * An upper bound on the procedure's distance from the beacon. It holds if the real antenna is not much higher than
     * that of the anchors.
     */
    public double reachM(Anchors anchors) {
        return fixes(anchors).stream()
                .mapToDouble(
                        fix -> fix.distanceM() + (fix.slant() ? anchors.dmeAt().length() : 0))
                .max()
                .orElse(0);
    }
}
