package navshed.internal.published;

import navshed.internal.geo.LocalPlane;
import navshed.internal.geo.Shapes;
import navshed.internal.geo.Xy;

/**
 * A place in the plane and a direction there. It also stands for the line through that place.
 *
 * @param headingDeg clockwise from the plane's north; NaN if not known
 */
record Pose(Xy place, double headingDeg) {
    static Pose facing(Xy from, Xy to) {
        return new Pose(from, LocalPlane.azimuthDeg(to.x() - from.x(), to.y() - from.y()));
    }

    /** From 0 up to 360 degrees: how far one must turn to a side, 1 for right, to come from one heading to another. */
    static double turnDeg(double fromDeg, double toDeg, int side) {
        double degrees = Math.IEEEremainder(side * (toDeg - fromDeg), 360);
        return degrees < -1e-6 ? degrees + 360 : Math.max(0, degrees);
    }

    Pose ahead(double metres) {
        Xy step = Shapes.polar(headingDeg, metres);
        return new Pose(new Xy(place.x() + step.x(), place.y() + step.y()), headingDeg);
    }

    Pose turned(double degrees) {
        return new Pose(place, headingDeg + degrees);
    }

    /** The place this far to the right; to the left if negative. */
    Xy beside(double metres) {
        return turned(90).ahead(metres).place;
    }

    /** How far ahead a place lies. */
    double alongM(Xy other) {
        Xy direction = LocalPlane.direction(headingDeg);
        return (other.x() - place.x()) * direction.x() + (other.y() - place.y()) * direction.y();
    }

    /** How far to the right a place lies. */
    double acrossM(Xy other) {
        return turned(90).alongM(other);
    }

    /** How far ahead it meets a line. Negative if behind, and not finite if they are parallel. */
    double toLineM(Pose line) {
        return -line.acrossM(place) / Math.sin(Math.toRadians(headingDeg - line.headingDeg));
    }

    /** How far ahead it first meets a circle. NaN if it never does. */
    double toCircleM(Xy centre, double radiusM) {
        double halfChordM = Math.sqrt(radiusM * radiusM - Math.pow(acrossM(centre), 2));
        double nearM = alongM(centre) - halfChordM;
        double farM = alongM(centre) + halfChordM;
        return nearM >= 0 ? nearM : farM >= 0 ? farM : Double.NaN;
    }
}
