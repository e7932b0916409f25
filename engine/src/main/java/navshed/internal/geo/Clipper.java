package navshed.internal.geo;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.MultiLineString;
import org.locationtech.jts.geom.MultiPolygon;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.geom.util.LineStringExtracter;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/**
 * Cuts shapes at an outline. Only the rings that meet the outline go through JTS's overlay, which is quadratic in the
 * holes that rough ground leaves. Threads may share it.
 */
public final class Clipper {
    private final PreparedGeometry outline;

    public Clipper(MultiPolygon outline) {
        this.outline = PreparedGeometryFactory.prepare(outline);
    }

    /** The part of a valid shape that lies inside. */
    public MultiPolygon polygons(MultiPolygon shape) {
        List<Polygon> kept = new ArrayList<>();
        List<Polygon> crossing = new ArrayList<>();
        List<LinearRing> freeHoles = new ArrayList<>();
        for (int i = 0; i < shape.getNumGeometries(); i++) {
            Polygon polygon = (Polygon) shape.getGeometryN(i);
            Polygon shell = Shapes.FACTORY.createPolygon(polygon.getExteriorRing());
            if (outline.containsProperly(shell)) {
                kept.add(polygon);
            } else if (outline.intersects(shell)) {
                crossing.add(withCrossingHoles(polygon, freeHoles));
            }
        }
        // An island in a hole that was set aside lies inside the outline, so no two of these overlap. One in a hole
        // that was dropped lies outside it.
        MultiPolygon cut = Shapes.polygonsOf(OverlayNGRobust.overlay(
                Shapes.FACTORY.createMultiPolygon(crossing.toArray(new Polygon[0])),
                outline.getGeometry(),
                OverlayNG.INTERSECTION));
        for (int i = 0; i < cut.getNumGeometries(); i++) {
            kept.add(withHoles((Polygon) cut.getGeometryN(i), freeHoles));
        }
        return Shapes.FACTORY.createMultiPolygon(kept.toArray(new Polygon[0]));
    }

    /** Holes that lie wholly inside the outline are set aside, and those outside it are dropped. */
    private Polygon withCrossingHoles(Polygon polygon, List<LinearRing> freeHoles) {
        List<LinearRing> holes = new ArrayList<>();
        for (int i = 0; i < polygon.getNumInteriorRing(); i++) {
            LinearRing ring = polygon.getInteriorRingN(i);
            Polygon hole = Shapes.FACTORY.createPolygon(ring);
            if (outline.containsProperly(hole)) {
                freeHoles.add(ring);
            } else if (outline.intersects(hole)) {
                holes.add(ring);
            }
        }
        return Shapes.FACTORY.createPolygon(polygon.getExteriorRing(), holes.toArray(new LinearRing[0]));
    }

    private static Polygon withHoles(Polygon part, List<LinearRing> freeHoles) {
        List<LinearRing> holes = new ArrayList<>();
        for (int i = 0; i < part.getNumInteriorRing(); i++) {
            holes.add(part.getInteriorRingN(i));
        }
        Envelope bounds = part.getEnvelopeInternal();
        IndexedPointInAreaLocator locator = new IndexedPointInAreaLocator(part);
        for (LinearRing ring : freeHoles) {
            // A hole may touch its shell at one vertex, but not at two.
            if (bounds.contains(ring.getEnvelopeInternal())
                    && (locator.locate(ring.getCoordinateN(0)) == Location.INTERIOR
                            || locator.locate(ring.getCoordinateN(1)) == Location.INTERIOR)) {
                holes.add(ring);
            }
        }
        return Shapes.FACTORY.createPolygon(part.getExteriorRing(), holes.toArray(new LinearRing[0]));
    }

    /** The parts of some lines that lie inside. */
    public MultiLineString lines(List<LineString> lines) {
        List<LineString> kept = new ArrayList<>();
        List<LineString> crossing = new ArrayList<>();
        for (LineString line : lines) {
            if (outline.containsProperly(line)) {
                kept.add(line);
            } else if (outline.intersects(line)) {
                crossing.add(line);
            }
        }
        Geometry cut = OverlayNGRobust.overlay(
                Shapes.FACTORY.createMultiLineString(crossing.toArray(new LineString[0])),
                outline.getGeometry(),
                OverlayNG.INTERSECTION);
        for (Object part : LineStringExtracter.getLines(cut)) {
            if (part instanceof LineString line && !line.isEmpty()) {
                kept.add(line);
            }
        }
        return Shapes.FACTORY.createMultiLineString(kept.toArray(new LineString[0]));
    }
}
