package navshed.internal.flight;

import java.util.ArrayList;
import java.util.List;
import navshed.internal.base.BadInputException;
import navshed.internal.geo.LocalPlane;
import navshed.internal.geo.Shapes;
import navshed.internal.geo.Xy;

/**
 * A racetrack flown at its fix's altitude. Its shape follows only once the antenna's elevation is known.
 *
 * @param inboundDeg the true course to the fix
 * @param lengthM of its straight part; or, with {@code byDme}, the DME reading at which the inbound leg starts
 * @param turn 1 for right turns, -1 for left
 */
public record Hold(Procedure.Fix fix, double inboundDeg, double lengthM, boolean byDme, double turnRadiusM, int turn) {
    private static final int TURN_STEPS = 36;

    /**
     * The length of each straight leg. NaN if the inbound course never has the DME reading on the fix's side of the
     * beacon.
     */
    public double legM(Anchors anchors) {
        if (!byDme) {
            return lengthM;
        }
        Xy at = anchors.place(fix, fix.altitudeM());
        Xy back = LocalPlane.direction(inboundDeg + 180);
        Xy out = new Xy(at.x() - anchors.dmeAt().x(), at.y() - anchors.dmeAt().y());
        double outward = back.x() * out.x() + back.y() * out.y();
        double outerM = anchors.groundDistanceM(lengthM, fix.altitudeM());
        double root = Math.sqrt(outward * outward + outerM * outerM - out.length() * out.length());
        boolean further = outerM > out.length() - 1;
        double legM = further ? Math.max(0, root - outward) : -root - outward;
        return legM >= 0 && !(further && outward < -0.2 * out.length()) ? legM : Double.NaN;
    }

    /** Points once round the racetrack, starting and ending at the fix. */
    List<Procedure.Fix> fixes(Anchors anchors) {
        Xy at = anchors.place(fix, fix.altitudeM());
        double legM = legM(anchors);
        if (Double.isNaN(legM)) {
            throw new BadInputException("A hold never reaches its outer_dme at its altitude. Give its leg instead.");
        }
        Xy side = Shapes.polar(inboundDeg + 90 * turn, turnRadiusM);
        List<Procedure.Fix> fixes = new ArrayList<>();
        for (int end = 0; end < 2; end++) {
            Xy back = Shapes.polar(inboundDeg, -end * legM);
            for (int step = 0; step <= TURN_STEPS; step++) {
                Xy rim = Shapes.polar(inboundDeg + turn * (180.0 * end - 90 + 180.0 * step / TURN_STEPS), turnRadiusM);
                Xy point = new Xy(at.x() + side.x() + back.x() + rim.x(), at.y() + side.y() + back.y() + rim.y());
                fixes.add(new Procedure.Fix(
                        LocalPlane.azimuthDeg(point.x(), point.y()), point.length(), false, fix.altitudeM(), 0));
            }
        }
        fixes.add(fixes.getFirst());
        return fixes;
    }
}
