package navshed.internal.io.json;

import java.util.ArrayList;
import java.util.List;
import navshed.internal.geo.LatLon;
import navshed.internal.geo.Shapes;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.geom.util.LineStringExtracter;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/** Brings shapes within longitudes -180 to 180. */
public final class Antimeridian {
    private Antimeridian() {}

    /**
     * Cuts a shape where it crosses 180 degrees, and moves the parts beyond by a whole turn. A shape that lies within
     * range, or is empty, is returned as it is.
     *
     * @param shape a point, lines or polygons, with longitudes from -540 to 540
     */
    public static Geometry split(Geometry shape) {
        // The shape's own getEnvelopeInternal would cache an envelope in every ring, which costs memory.
        Envelope bounds = new Envelope();
        for (int i = 0; i < shape.getNumGeometries(); i++) {
            if (shape.getGeometryN(i) instanceof Polygon polygon) {
                polygon.getExteriorRing().getCoordinateSequence().expandEnvelope(bounds);
            } else {
                bounds.expandToInclude(shape.getGeometryN(i).getEnvelopeInternal());
            }
        }
        if (shape.isEmpty() || (bounds.getMinX() >= -180 && bounds.getMaxX() <= 180)) {
            return shape;
        }
        if (shape instanceof Point point) {
            return shifted(point, LatLon.lonNear(point.getX(), 0) - point.getX());
        }
        List<Geometry> parts = new ArrayList<>();
        for (int turnDeg = -360; turnDeg <= 360; turnDeg += 360) {
            Geometry world = Shapes.FACTORY.toGeometry(new Envelope(turnDeg - 180, turnDeg + 180, -90, 90));
            parts.add(shifted(OverlayNGRobust.overlay(shape, world, OverlayNG.INTERSECTION), -turnDeg));
        }
        Geometry all = Shapes.FACTORY.createGeometryCollection(parts.toArray(new Geometry[0]));
        if (shape.getDimension() == 2) {
            return Shapes.polygonsOf(all);
        }
        List<?> lines = LineStringExtracter.getLines(all);
        return Shapes.FACTORY.createMultiLineString(lines.stream()
                .map(LineString.class::cast)
                .filter(line -> !line.isEmpty())
                .toArray(LineString[]::new));
    }

    private static Geometry shifted(Geometry shape, double eastDeg) {
        return AffineTransformation.translationInstance(eastDeg, 0).transform(shape);
    }
}
