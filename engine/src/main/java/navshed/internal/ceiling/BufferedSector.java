package navshed.internal.ceiling;

import navshed.internal.geo.Sector;

/** The ground within a distance of a sector of a circle round the site. Every bearing leaves it once. */
public record BufferedSector(Sector sector, double radiusM, double bufferM) {
    /** How far it reaches on a bearing. */
    public double reachM(double azimuthDeg) {
        double offDeg = Math.abs(Math.IEEEremainder(azimuthDeg - middleDeg(), 360)) - sector.spanDeg() / 2;
        double off = Math.toRadians(Math.clamp(offDeg, 0, 90));
        double asideM = radiusM * Math.sin(off);
        // A bearing leaves either by the side of the buffer, or by its rounded corner.
        return asideM >= bufferM * Math.cos(off)
                ? bufferM / Math.sin(off)
                : radiusM * Math.cos(off) + Math.sqrt(bufferM * bufferM - asideM * asideM);
    }

    double leastReachM(Sector bearings) {
        return bearings.contains(middleDeg() + 180)
                ? reachM(middleDeg() + 180)
                : Math.min(reachM(bearings.fromDeg()), reachM(bearings.fromDeg() + bearings.spanDeg()));
    }

    double greatestReachM(Sector bearings) {
        return bearings.contains(middleDeg())
                ? radiusM + bufferM
                : Math.max(reachM(bearings.fromDeg()), reachM(bearings.fromDeg() + bearings.spanDeg()));
    }

    private double middleDeg() {
        return sector.fromDeg() + sector.spanDeg() / 2;
    }
}
