package navshed.internal.zones;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import navshed.internal.geo.LocalPlane;
import navshed.internal.geo.Shapes;
import navshed.internal.geo.Xy;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.MultiPolygon;
import org.locationtech.jts.geom.Polygon;

/**
 * A star-shaped outline that contains a whole zone. It is made from the zone's own edges, in slices of a quarter of a
 * degree, so no island can hide between two bearings.
 *
 * @param nearestM the least, over all bearings, of the distance to which the zone reaches
 * @param farthestM the distance of the zone's farthest point, on any bearing
 */
public record StarEnvelope(MultiPolygon shape, double nearestM, double farthestM) {
    private static final int SLICES = 1440;
    private static final double SLICE_DEG = 360.0 / SLICES;

    /** On bearings with nothing forbidden the outline keeps this far from the site, and so stays one valid polygon. */
    private static final double LEAST_RADIUS_M = 10;

    /** Covers the rounding of vertices, along and across the bearing. */
    private static final double MARGIN_M = 0.1;

    static StarEnvelope around(MultiPolygon zone, LocalPlane plane) {
        if (zone.isEmpty()) {
            return new StarEnvelope(zone, 0, 0);
        }
        double[] farthestM = farthestBySlice(zone, plane);
        List<Xy> outline = new ArrayList<>();
        double greatestM = 0;
        for (int slice = 0; slice < SLICES; slice++) {
            double radiusM = Math.max(farthestM[slice], farthestM[(slice + SLICES - 1) % SLICES]);
            greatestM = Math.max(greatestM, radiusM);
            // A chord must clear the arc that it spans.
            double clearingM = radiusM / Math.cos(Math.toRadians(SLICE_DEG / 2)) + MARGIN_M;
            outline.add(Shapes.polar(slice * SLICE_DEG, Math.max(LEAST_RADIUS_M, clearingM)));
        }
        return new StarEnvelope(
                Shapes.polygonsOf(Shapes.FACTORY.createPolygon(Shapes.ring(plane, outline))),
                Arrays.stream(farthestM).min().orElse(0),
                greatestM);
    }

    /** How far a zone reaches in each of some equal slices, clockwise from north. */
    static double[] farthestBySlice(MultiPolygon zone, LocalPlane plane) {
        double[] farthestM = new double[SLICES];
        for (int i = 0; i < zone.getNumGeometries(); i++) {
            takeIn(((Polygon) zone.getGeometryN(i)).getExteriorRing().getCoordinateSequence(), plane, farthestM);
        }
        return farthestM;
    }

    private static void takeIn(CoordinateSequence ring, LocalPlane plane, double[] farthestM) {
        double previousSlice = 0;
        double previousM = 0;
        for (int i = 0; i < ring.size(); i++) {
            Xy point = plane.fromLonLat(new Xy(ring.getX(i), ring.getY(i)));
            double slice = LocalPlane.azimuthDeg(point.x(), point.y()) / SLICE_DEG;
            double distanceM = point.length();
            if (i > 0) {
                double from = previousSlice + SLICES * Math.rint((slice - previousSlice) / SLICES);
                double radiusM = Math.max(distanceM, previousM);
                double margin = Math.min(1, Math.toDegrees(MARGIN_M / radiusM) / SLICE_DEG);
                int last = (int) Math.floor(Math.max(from, slice) + margin);
                for (int touched = (int) Math.floor(Math.min(from, slice) - margin); touched <= last; touched++) {
                    int index = Math.floorMod(touched, SLICES);
                    farthestM[index] = Math.max(farthestM[index], radiusM);
                }
            }
            previousSlice = slice;
            previousM = distanceM;
        }
    }
}
