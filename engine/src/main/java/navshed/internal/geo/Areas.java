package navshed.internal.geo;

import net.sf.geographiclib.Geodesic;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;

/** Areas on the WGS 84 ellipsoid of polygons in longitude and latitude. */
public final class Areas {
    private static final double EQUATORIAL_RADIUS_M = Geodesic.WGS84.EquatorialRadius();
    private static final double ECCENTRICITY_SQUARED = Geodesic.WGS84.Flattening() * (2 - Geodesic.WGS84.Flattening());

    private Areas() {}

    /** Edges are taken as straight in an equal-area cylinder, so they should be no longer than a few kilometres. */
    public static double squareKm(Geometry polygons) {
        double squareM = 0;
        for (int i = 0; i < polygons.getNumGeometries(); i++) {
            Polygon polygon = (Polygon) polygons.getGeometryN(i);
            squareM += squareM(polygon.getExteriorRing());
            for (int hole = 0; hole < polygon.getNumInteriorRing(); hole++) {
                squareM -= squareM(polygon.getInteriorRingN(hole));
            }
        }
        return squareM / 1e6;
    }

    public static double hectares(Geometry polygons) {
        return 100 * squareKm(polygons);
    }

    private static double squareM(LinearRing ring) {
        CoordinateSequence points = ring.getCoordinateSequence();
        double twiceArea = 0;
        double previousBand = 0;
        double previousDeg = points.size() == 0 ? 0 : points.getX(0);
        for (int i = 0; i < points.size(); i++) {
            double band = bandFromEquator(points.getY(i));
            double lonDeg = points.getX(i);
            twiceArea += (lonDeg - previousDeg) * (band + previousBand);
            previousBand = band;
            previousDeg = lonDeg;
        }
        return Math.abs(Math.toRadians(twiceArea)) / 2;
    }

    /** Square metres between the equator and this latitude, per radian of longitude. */
    private static double bandFromEquator(double latDeg) {
        double sine = Math.sin(Math.toRadians(latDeg));
        double term = ECCENTRICITY_SQUARED * sine * sine;
        return EQUATORIAL_RADIUS_M
                * EQUATORIAL_RADIUS_M
                * (1 - ECCENTRICITY_SQUARED)
                * sine
                * (1 + term * (2.0 / 3 + term * (3.0 / 5 + term * (4.0 / 7))));
    }
}
