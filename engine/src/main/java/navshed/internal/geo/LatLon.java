package navshed.internal.geo;

import navshed.internal.base.Decimals;
import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicData;

/** A WGS 84 position: latitude from -90 to 90 degrees, longitude from -180 to 180. */
public record LatLon(double latDeg, double lonDeg) {
    /** No degree of latitude or longitude is longer. */
    public static final double LONGEST_DEGREE_M = 111_700;

    public LatLon {
        if (!(Math.abs(latDeg) <= 90 && Math.abs(lonDeg) <= 180)) {
            throw new IllegalArgumentException("Not a position: " + latDeg + "," + lonDeg);
        }
    }

    /** From a longitude, which may run past 180 degrees, and a latitude. */
    public static LatLon of(Xy lonLat) {
        return new LatLon(lonLat.y(), lonNear(lonLat.x(), 0));
    }

    public Xy lonLat() {
        return new Xy(lonDeg, latDeg);
    }

    /** The longitude that names the same meridian and lies within 180 degrees of the reference. */
    public static double lonNear(double lonDeg, double referenceDeg) {
        return lonDeg - 360 * Math.rint((lonDeg - referenceDeg) / 360);
    }

    /** Where another position lies in this one's {@link LocalPlane}, exactly and at any distance. */
    public Xy offsetTo(LatLon other) {
        GeodesicData path = Geodesic.WGS84.Inverse(latDeg, lonDeg, other.latDeg, other.lonDeg);
        double radians = Math.toRadians(path.azi1);
        return new Xy(path.s12 * Math.sin(radians), path.s12 * Math.cos(radians));
    }

    /** The position that lies this far along the geodesic on a true azimuth. */
    public LatLon moved(double azimuthDeg, double distanceM) {
        GeodesicData end = Geodesic.WGS84.Direct(latDeg, lonDeg, azimuthDeg, distanceM);
        return new LatLon(end.lat2, end.lon2);
    }

    @Override
    public String toString() {
        return Decimals.trimmed(latDeg, 8) + "," + Decimals.trimmed(lonDeg, 8);
    }
}
