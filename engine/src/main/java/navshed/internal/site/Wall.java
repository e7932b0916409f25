package navshed.internal.site;

import java.util.List;
import java.util.stream.IntStream;
import navshed.internal.geo.Sector;

/**
 * A turbine as radio paths meet it: a wall from the ground to its tip, as wide as its rotor, facing the beacon.
 *
 * @param tipM above mean sea level
 */
public record Wall(String id, double azimuthDeg, double distanceM, double halfWidthM, double tipM) {
    /**
     * Stands in for an obstacle whose place is unknown: four walls of unknown height, 1 m from the antenna, that
     * cover every bearing.
     */
    public static List<Wall> anywhere(String id) {
        return IntStream.range(0, 4)
                .mapToObj(side -> new Wall(id, 90.0 * side, 1, 1.01, Double.NaN))
                .toList();
    }

    public double halfAngleDeg() {
        return Math.toDegrees(Math.atan2(halfWidthM, distanceM));
    }

    public Sector bearings() {
        return new Sector(azimuthDeg - halfAngleDeg(), 2 * halfAngleDeg());
    }

    /**
     * How far a path on this bearing passes from the wall's nearer edge: 0 if it passes through the wall, and
     * infinite if it leads away.
     */
    public double besideM(double pathAzimuthDeg) {
        double offRadians = Math.toRadians(Math.abs(Math.IEEEremainder(pathAzimuthDeg - azimuthDeg, 360)));
        return offRadians >= Math.PI / 2
                ? Double.POSITIVE_INFINITY
                : Math.max(0, distanceM * Math.tan(offRadians) - halfWidthM);
    }
}
