package navshed.internal.geo;

import navshed.internal.base.InnerLoop;

/**
 * A sphere of radius kR, on which refracted rays are straight. A slope is the tangent of an elevation angle. Distances
 * are along the ground, and elevations are above mean sea level.
 */
public record EffectiveEarth(double kFactor) {
    public static final double MEAN_RADIUS_M = 6_371_000;
    public static final EffectiveEarth GEOMETRIC = new EffectiveEarth(1);
    public static final EffectiveEarth STANDARD = new EffectiveEarth(4.0 / 3);

    public double radiusM() {
        return kFactor * MEAN_RADIUS_M;
    }

    /** The slope from an origin up to a point. */
    @InnerLoop
    public double slopeTo(double originM, double distanceM, double elevationM) {
        double arc = distanceM / radiusM();
        double pointRadiusM = radiusM() + elevationM;
        return (elevationM - originM - pointRadiusM * versine(arc)) / (pointRadiusM * sine(arc));
    }

    /** How far a point of the sphere lies from the origin's vertical. */
    public double runM(double distanceM) {
        return radiusM() * sine(distanceM * (1 / radiusM()));
    }

    /** How far a point of the sphere lies below the origin's horizontal. */
    public double dropM(double distanceM) {
        return radiusM() * versine(distanceM * (1 / radiusM()));
    }

    /** The elevation of a ray. Positive infinity where a steep ray never gets that far round. */
    @InnerLoop
    public double rayElevationM(double originM, double slope, double distanceM) {
        double arc = distanceM / radiusM();
        double lift = versine(arc) + slope * sine(arc);
        return lift >= 1 ? Double.POSITIVE_INFINITY : originM + (radiusM() + originM) * lift / (1 - lift);
    }

    /** The lowest elevation of a ray between two distances. */
    public double lowestRayElevationM(double originM, double slope, double fromM, double toM) {
        double levelAtM = slope >= 0 ? 0 : radiusM() * arctangent(-slope);
        return rayElevationM(originM, slope, Math.min(Math.max(levelAtM, fromM), toM));
    }

    /** The highest elevation of a ray between two distances. */
    public double highestRayElevationM(double originM, double slope, double fromM, double toM) {
        return Math.max(rayElevationM(originM, slope, fromM), rayElevationM(originM, slope, toM));
    }

    /** The greatest slope to an elevation anywhere between two distances. */
    public double greatestSlope(double originM, double elevationM, double fromM, double toM) {
        double grazingM =
                elevationM < originM ? Math.sqrt(2 * (originM - elevationM) / (radiusM() + originM)) * radiusM() : 0;
        return slopeTo(originM, grazingM < fromM ? fromM : grazingM > toM ? toM : grazingM, elevationM);
    }

    /** The length of a ray up to the point above this ground distance. */
    public double slantM(double originM, double slope, double distanceM) {
        double pointRadiusM = radiusM() + rayElevationM(originM, slope, distanceM);
        return pointRadiusM * sine(distanceM / radiusM()) * Math.sqrt(1 + slope * slope);
    }

    /** The straight distance between two points that lie this far apart along the ground. */
    public double chordM(double fromM, double distanceM, double toM) {
        return Math.sqrt((toM - fromM) * (toM - fromM)
                + 2 * (radiusM() + fromM) * (radiusM() + toM) * versine(distanceM / radiusM()));
    }

    /** The slope up to an altitude at a slant range. NaN if the range is shorter than the climb. */
    public double slopeToAltitude(double originM, double altitudeM, double slantM) {
        double sine = ((altitudeM - originM) * (2 * radiusM() + altitudeM + originM) - slantM * slantM)
                / (2 * slantM * (radiusM() + originM));
        return sine / Math.sqrt(1 - sine * sine);
    }

    /** The ground distance below the point at this slant range along a ray. */
    public double groundDistanceM(double originM, double slope, double slantM) {
        double cosine = 1 / Math.sqrt(1 + slope * slope);
        return radiusM() * Math.atan2(slantM * cosine, radiusM() + originM + slantM * slope * cosine);
    }

    /** How far away an origin sees the edge of a smooth sphere at the given elevation. */
    public double horizonDistanceM(double originM, double groundM) {
        double tangentM = Math.sqrt((originM - groundM) * (2 * radiusM() + originM + groundM));
        return radiusM() * Math.atan2(tangentM, radiusM() + groundM);
    }

    // The series below are several times as fast as Math, and good to 1e-12 for arcs up to 0.35 radians.

    private static double sine(double arc) {
        double square = arc * arc;
        return arc
                * (1 + square * (-1.0 / 6 + square * (1.0 / 120 + square * (-1.0 / 5040 + square * (1.0 / 362_880)))));
    }

    private static double versine(double arc) {
        double square = arc * arc;
        return square
                * (0.5
                        + square
                                * (-1.0 / 24
                                        + square
                                                * (1.0 / 720 + square * (-1.0 / 40_320 + square * (1.0 / 3_628_800)))));
    }

    /** Only locates a flat minimum, where a small error has no effect. */
    private static double arctangent(double slope) {
        return slope < 0.05 ? slope * (1 - slope * slope / 3) : Math.atan(slope);
    }
}
