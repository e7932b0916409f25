package navshed.internal.geo;

/** True azimuths from one bearing clockwise, both edges included. */
public record Sector(double fromDeg, double spanDeg) {
    public static final Sector ALL_ROUND = new Sector(0, 360);

    /** Equal bearings mean the whole circle. */
    public static Sector between(double fromDeg, double toDeg) {
        double spanDeg = clockwiseDeg(toDeg - fromDeg);
        return spanDeg < 1e-9 || spanDeg > 360 - 1e-9 ? ALL_ROUND : new Sector(clockwiseDeg(fromDeg), spanDeg);
    }

    public Sector widened(double eachSideDeg) {
        return new Sector(fromDeg - eachSideDeg, Math.min(360, spanDeg + 2 * eachSideDeg));
    }

    public boolean isAllRound() {
        return spanDeg >= 360;
    }

    public boolean contains(double azimuthDeg) {
        return clockwiseDeg(azimuthDeg - fromDeg + 1e-9) <= spanDeg + 2e-9;
    }

    public boolean contains(Sector other) {
        return isAllRound() || clockwiseDeg(other.fromDeg - fromDeg) + other.spanDeg <= spanDeg;
    }

    public boolean overlaps(Sector other) {
        return contains(other.fromDeg) || other.contains(fromDeg);
    }

    private static double clockwiseDeg(double degrees) {
        return degrees - 360 * Math.floor(degrees / 360);
    }
}
