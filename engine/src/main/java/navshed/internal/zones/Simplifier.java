package navshed.internal.zones;

import static navshed.internal.geo.LatLon.LONGEST_DEGREE_M;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import navshed.internal.base.Workers;
import navshed.internal.geo.Shapes;
import org.locationtech.jts.geom.CoordinateFilter;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.MultiPolygon;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.geom.util.LinearComponentExtracter;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;
import org.locationtech.jts.simplify.TopologyPreservingSimplifier;

/**
 * Thins outlines so that they move by at most a tolerance, and only one way.
 *
 * <p>Each ring is first moved by half the tolerance, and then thinned by a little less, which
 * cannot take it back across where it was. Rings are taken singly, because JTS's buffer slows with the square of their
 * number.
 */
public final class Simplifier {
    /** Arcs are drawn as chords, which gives up to 5% of the move back; the rest covers rounding. */
    private static final double MOVE_SHARE = 0.5;

    private static final double THIN_SHARE = 0.45;
    private static final int SEGMENTS_PER_QUADRANT = 4;

    /** Outlines are no finer than this to begin with. */
    private static final double LEAST_TOLERANCE_M = 1;

    private final double toleranceDeg;
    private final Workers workers;

    /** Longitudes are scaled by this, so that no distance seems shorter than it is. */
    private final double lonScale;

    private Simplifier(MultiPolygon shape, double toleranceM, Workers workers) {
        Envelope bounds = shape.getEnvelopeInternal();
        this.toleranceDeg = toleranceM / LONGEST_DEGREE_M;
        this.workers = workers;
        this.lonScale = Math.cos(
                Math.toRadians(Math.clamp(0.0, bounds.getMinY() - toleranceDeg, bounds.getMaxY() + toleranceDeg)));
    }

    /** A valid shape that holds all of this one, and nothing further than the tolerance from it. */
    public static MultiPolygon grown(MultiPolygon shape, double toleranceM, Workers workers) {
        return shape.isEmpty() || toleranceM < LEAST_TOLERANCE_M
                ? shape
                : Shapes.union(new Simplifier(shape, toleranceM, workers).moved(shape, 1));
    }

    /** A valid shape within this one, that holds all of it that is further than the tolerance from its outline. */
    public static MultiPolygon shrunk(MultiPolygon shape, double toleranceM, Workers workers) {
        return shape.isEmpty() || toleranceM < LEAST_TOLERANCE_M
                ? shape
                : Shapes.gathered(new Simplifier(shape, toleranceM, workers).moved(shape, -1));
    }

    /**
     * A shape that holds whatever {@link #grown} makes of any part of this one. It too moves by at most the tolerance.
     */
    public static MultiPolygon widened(MultiPolygon shape, double toleranceM, Workers workers) {
        if (shape.isEmpty() || toleranceM < LEAST_TOLERANCE_M) {
            return shape;
        }
        Simplifier scale = new Simplifier(shape, toleranceM, workers);
        Geometry wide = scale.scaled(shape).buffer(scale.toleranceDeg, 2 * SEGMENTS_PER_QUADRANT);
        return Shapes.polygonsOf(
                GeometryFixer.fix(scale.rounded(DouglasPeuckerSimplifier.simplify(wide, 0.005 * scale.toleranceDeg))));
    }

    private Geometry scaled(Geometry lonLat) {
        return AffineTransformation.scaleInstance(lonScale, 1).transform(lonLat);
    }

    /** Moves each polygon's outline outward (sign 1) or inward (sign -1), and thins it. */
    private List<MultiPolygon> moved(MultiPolygon shape, int sign) {
        List<?> rings = LinearComponentExtracter.getLines(shape);
        BitSet shells = new BitSet();
        for (int i = 0, at = 0; i < shape.getNumGeometries(); i++) {
            shells.set(at);
            at += 1 + ((Polygon) shape.getGeometryN(i)).getNumInteriorRing();
        }
        List<MultiPolygon> filled =
                workers.map(rings.size(), () -> i -> moved((LinearRing) rings.get(i), shells.get(i) ? sign : -sign));
        int[] starts = shells.stream().toArray();
        return workers.map(starts.length, () -> i -> {
            MultiPolygon shell = filled.get(starts[i]);
            List<MultiPolygon> holes =
                    filled.subList(starts[i] + 1, i + 1 < starts.length ? starts[i + 1] : filled.size());
            // Holes that shrink stay apart, but those that grow may meet.
            MultiPolygon all = shell.isEmpty() ? shell : sign > 0 ? Shapes.gathered(holes) : Shapes.union(holes);
            return all.isEmpty() ? shell : Shapes.polygonsOf(OverlayNGRobust.overlay(shell, all, OverlayNG.DIFFERENCE));
        });
    }

    /** The ground inside one ring, moved and thinned. The ring stays as it is if the result cannot be verified. */
    private MultiPolygon moved(LinearRing ring, int sign) {
        Polygon given = Shapes.FACTORY.createPolygon(ring);
        MultiPolygon buffer =
                Shapes.polygonsOf(scaled(given).buffer(sign * MOVE_SHARE * toleranceDeg, SEGMENTS_PER_QUADRANT));
        // Thinning and rounding can make edges cross, and a buffer is not exact, so nothing is taken on trust.
        for (Geometry attempt : List.of(thinned(buffer), buffer)) {
            Geometry lonLat = rounded(attempt);
            if (lonLat.isEmpty()
                    ? sign < 0
                    : lonLat.isValid() && (sign > 0 ? covers(lonLat, given) : covers(given, lonLat))) {
                return Shapes.polygonsOf(lonLat);
            }
        }
        return Shapes.polygonsOf(given);
    }

    private static boolean covers(Geometry outer, Geometry inner) {
        return PreparedGeometryFactory.prepare(outer).covers(inner);
    }

    /** Rings are thinned as lines. As rings, JTS may also drop their first point, which doubles how far they move. */
    private MultiPolygon thinned(MultiPolygon shape) {
        List<?> lines = LinearComponentExtracter.getLines(shape, true);
        Geometry thin = TopologyPreservingSimplifier.simplify(
                Shapes.FACTORY.createMultiLineString(
                        lines.stream().map(LineString.class::cast).toArray(LineString[]::new)),
                THIN_SHARE * toleranceDeg);
        Polygon[] polygons = new Polygon[shape.getNumGeometries()];
        for (int i = 0, next = 0; i < polygons.length; i++) {
            LinearRing[] rings = new LinearRing[1 + ((Polygon) shape.getGeometryN(i)).getNumInteriorRing()];
            for (int at = 0; at < rings.length; at++) {
                rings[at] = Shapes.FACTORY.createLinearRing(
                        thin.getGeometryN(next++).getCoordinates());
            }
            polygons[i] = Shapes.FACTORY.createPolygon(rings[0], Arrays.copyOfRange(rings, 1, rings.length));
        }
        return Shapes.FACTORY.createMultiPolygon(polygons);
    }

    private Geometry rounded(Geometry scaled) {
        Geometry lonLat = scaled.copy();
        lonLat.apply((CoordinateFilter) point -> {
            point.x = Math.rint(point.x / lonScale * Shapes.STEPS_PER_DEGREE) / Shapes.STEPS_PER_DEGREE;
            point.y = Math.rint(point.y * Shapes.STEPS_PER_DEGREE) / Shapes.STEPS_PER_DEGREE;
        });
        lonLat.geometryChanged();
        return lonLat;
    }
}
