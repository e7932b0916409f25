package navshed.internal.clearance;

import static navshed.internal.geo.LatLon.LONGEST_DEGREE_M;

import navshed.internal.facilities.Graticule;
import navshed.internal.facilities.Patch;
import navshed.internal.geo.LatLon;
import navshed.internal.geo.Xy;
import net.sf.geographiclib.Constants;

/**
 * The plane that touches the ellipsoid at a place. Distances across a line through that place are true, and it is much
 * quicker to reach than a plane of geodesics.
 */
final class TangentPlane {
    private final LatLon origin;
    private final double sine;
    private final double cosine;
    private final double radiusM;

    TangentPlane(LatLon origin) {
        this.origin = origin;
        this.sine = Math.sin(Math.toRadians(origin.latDeg()));
        this.cosine = Math.cos(Math.toRadians(origin.latDeg()));
        this.radiusM = normalM(sine);
    }

    private static double normalM(double sine) {
        return Constants.WGS84_a / Math.sqrt(1 - ChartedArea.ECCENTRICITY_SQUARED * sine * sine);
    }

    Xy place(double lonDeg, double latDeg) {
        double ownSine = Math.sin(Math.toRadians(latDeg));
        double ownM = normalM(ownSine);
        double fromAxisM = ownM * Math.sqrt(1 - ownSine * ownSine);
        double turn = Math.toRadians(lonDeg - origin.lonDeg());
        double outM = fromAxisM * Math.cos(turn) - radiusM * cosine;
        double upM = (1 - ChartedArea.ECCENTRICITY_SQUARED) * (ownM * ownSine - radiusM * sine);
        // The far side of the Earth would fold back onto the near one.
        return outM * cosine + upM * sine < -radiusM
                ? new Xy(radiusM, 0)
                : new Xy(fromAxisM * Math.sin(turn), upM * cosine - outM * sine);
    }

    Xy place(LatLon position) {
        return place(position.lonDeg(), position.latDeg());
    }

    /** A patch of this plane, in another. */
    Patch in(Graticule plane, Patch patch) {
        Xy centre = plane.place(origin);
        double reachM = patch.outline().reachM();
        // Within twice its reach, no metre of the other plane is shorter on the ground than these.
        double eastward = 0.98
                * Math.cos(Math.toRadians(Math.min(90, Math.abs(origin.latDeg()) + 2 * reachM / LONGEST_DEGREE_M)));
        return new Patch(
                patch.name(),
                new Bounds(
                        (east, north) -> {
                            double leastM = new Xy(eastward * (east - centre.x()), 0.98 * (north - centre.y())).length()
                                    - reachM;
                            if (leastM > 0.1 * reachM) {
                                return Math.min(leastM, reachM + 0.5 * (leastM - reachM));
                            }
                            Xy own = place(plane.lonDeg(east), plane.latDeg(north));
                            return patch.outline().outsideM(own.x(), own.y());
                        },
                        plane.reachM(origin, patch.outline().reachM())),
                patch.steepest() == 0
                        ? patch.level()
                        : (east, north, ground) -> {
                            Xy own = place(plane.lonDeg(east), plane.latDeg(north));
                            return patch.level().elevationM(own.x(), own.y(), ground);
                        },
                patch.steepest(),
                patch.force(),
                patch.doubts(),
                patch.protects());
    }
}
