package navshed.internal.geo;

/** The zones around a radio path. */
public final class Fresnel {
    private Fresnel() {}

    /** The first zone's radius part of the way along a path. For zone n, give n wavelengths. */
    public static double radiusM(double wavelengthM, double alongM, double pathM) {
        return Math.sqrt(Math.max(0, wavelengthM * alongM * (pathM - alongM) / pathM));
    }
}
