package navshed.internal.flight;

import java.util.ArrayList;
import java.util.List;
import navshed.internal.geo.LocalPlane;
import navshed.internal.geo.Xy;
import navshed.internal.site.Beacon;
import navshed.internal.zones.Shapes;

/**
 * A path that aircraft fly.
 *
 * @param kind approach, missed, hold, route or orbit
 * @param fixes at least two; the first and the last have altitudes
 */
public record Procedure(String name, String kind, List<Fix> fixes) {
    public static final String ORBIT = "orbit";
    private static final int TURN_STEPS = 36;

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

    /**
     * A racetrack flown at a fix's altitude.
     *
     * @param inboundDeg the true course to the fix
     * @param turn 1 for right turns, -1 for left
     */
    public static Procedure hold(
            String name, Fix fix, double inboundDeg, double legM, double turnRadiusM, int turn, Beacon beacon) {
        Xy at = Shapes.polar(fix.azimuthDeg(), Track.groundDistanceM(fix, fix.altitudeM(), beacon));
        Xy side = Shapes.polar(inboundDeg + 90 * turn, turnRadiusM);
        List<Fix> fixes = new ArrayList<>();
        for (int end = 0; end < 2; end++) {
            Xy back = Shapes.polar(inboundDeg, -end * legM);
            for (int step = 0; step <= TURN_STEPS; step++) {
                Xy rim = Shapes.polar(inboundDeg + turn * (180.0 * end - 90 + 180.0 * step / TURN_STEPS), turnRadiusM);
                Xy point = new Xy(at.x() + side.x() + back.x() + rim.x(), at.y() + side.y() + back.y() + rim.y());
                fixes.add(new Fix(
                        LocalPlane.azimuthDeg(point.x(), point.y()), point.length(), false, fix.altitudeM(), 0));
            }
        }
        fixes.add(fixes.getFirst());
        return new Procedure(name, "hold", fixes);
    }

    /** No part of it is further from the beacon. */
    public double reachM() {
        return fixes.stream().mapToDouble(Fix::distanceM).max().orElse(0);
    }
}
