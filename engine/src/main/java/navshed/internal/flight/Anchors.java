package navshed.internal.flight;

import navshed.internal.geo.EffectiveEarth;
import navshed.internal.geo.LocalPlane;
import navshed.internal.geo.Shapes;
import navshed.internal.geo.Xy;

/**
 * What the fixes of a chart count from. Radials leave the origin of the site's plane, and DME readings are slant ranges
 * from the DME's own antenna.
 *
 * @param dmeAt in the site's plane
 * @param dmeAntennaM above mean sea level
 */
public record Anchors(EffectiveEarth earth, Xy dmeAt, double dmeAntennaM) {
    /** The ground distance from the DME at which it gives a reading. 0 if that is less than the height above it. */
    double groundDistanceM(double slantM, double altitudeM) {
        double slope = earth.slopeToAltitude(dmeAntennaM, altitudeM, slantM);
        return Double.isFinite(slope) ? earth.groundDistanceM(dmeAntennaM, slope, slantM) : 0;
    }

    Xy place(Procedure.Fix fix, double altitudeM) {
        return fix.slant()
                ? onRadial(fix.azimuthDeg(), groundDistanceM(fix.distanceM(), altitudeM))
                : Shapes.polar(fix.azimuthDeg(), fix.distanceM());
    }

    /**
     * The outermost point of a radial that is this far from the DME along the ground. If there is none, the point that
     * comes nearest to being so.
     */
    Xy onRadial(double azimuthDeg, double fromDmeM) {
        Xy along = LocalPlane.direction(azimuthDeg);
        double aheadM = along.x() * dmeAt.x() + along.y() * dmeAt.y();
        double besideM = along.x() * dmeAt.y() - along.y() * dmeAt.x();
        return Shapes.polar(
                azimuthDeg, Math.max(0, aheadM + Math.sqrt(Math.max(0, fromDmeM * fromDmeM - besideM * besideM))));
    }

    /** What the DME reads at a place. */
    double slantM(Xy place, double altitudeM) {
        return earth.chordM(dmeAntennaM, Math.max(1, place.distanceTo(dmeAt)), altitudeM);
    }
}
