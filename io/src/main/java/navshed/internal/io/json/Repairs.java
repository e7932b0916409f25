package navshed.internal.io.json;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import navshed.internal.base.BadInputException;
import navshed.internal.geo.Shapes;
import navshed.internal.io.files.ReaderLimit;
import org.locationtech.jts.algorithm.LineIntersector;
import org.locationtech.jts.algorithm.RobustLineIntersector;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.MultiPolygon;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.noding.MCIndexNoder;
import org.locationtech.jts.noding.SegmentIntersector;
import org.locationtech.jts.noding.SegmentString;
import org.locationtech.jts.noding.SegmentStringUtil;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/** Makes the polygons of one file valid, without losing ground that one of their rings may mean. */
public final class Repairs {
    /** Rounding makes many published outlines cross by a sliver, smaller than this share of their area. */
    private static final double SLIVER_SHARE = 0.001;

    /** Edges meet at their ends, and a volume's top lies on its bottom. Meetings past so many count as crossings. */
    private static final long MEETINGS_PER_VERTEX = 20;

    private long crossings;

    /**
     * A valid shape.
     *
     * @param tangled whether a ring crosses itself by more than a sliver
     * @param regrouped whether a ring that is written as a hole is taken as a part
     */
    public record Repaired(MultiPolygon shape, boolean tangled, boolean regrouped) {}

    /** The ground within a ring, and the holes in it if it is a part. */
    private record Nested(PreparedGeometry ground, double area, boolean isHole, List<MultiPolygon> holes) {}

    /**
     * One shape for each polygon of a feature. It is empty if the polygon encloses nothing.
     *
     * @param refusal names the file and the feature before a cause and its mend
     */
    public List<Repaired> of(List<Polygon> polygons, Function<String, BadInputException> refusal) {
        // Checking is much quicker than repairing, which few polygons need.
        List<Boolean> valid = polygons.stream().map(Polygon::isValid).toList();
        if (polygons.size() > 1 || valid.contains(false)) {
            countCrossings(polygons, refusal);
        }
        List<Repaired> shapes = new ArrayList<>();
        for (int i = 0; i < polygons.size(); i++) {
            Polygon polygon = polygons.get(i);
            shapes.add(valid.get(i) ? new Repaired(Shapes.polygonsOf(polygon), false, false) : repaired(polygon));
        }
        return shapes;
    }

    /** A repair or a union takes memory for each crossing, and n vertices can cross n squared times. */
    private void countCrossings(List<Polygon> polygons, Function<String, BadInputException> refusal) {
        LineIntersector lines = new RobustLineIntersector();
        SegmentIntersector counter = new SegmentIntersector() {
            private long freeMeetings = MEETINGS_PER_VERTEX
                    * polygons.stream().mapToLong(Polygon::getNumPoints).sum();

            @Override
            public void processIntersections(SegmentString one, int i, SegmentString other, int j) {
                lines.computeIntersection(
                        one.getCoordinate(i),
                        one.getCoordinate(i + 1),
                        other.getCoordinate(j),
                        other.getCoordinate(j + 1));
                boolean crosses = lines.hasIntersection() && (lines.isInteriorIntersection() || freeMeetings-- <= 0);
                if (crosses && ++crossings > ReaderLimit.CROSSINGS.most()) {
                    throw refusal.apply(ReaderLimit.CROSSINGS.passed());
                }
            }

            @Override
            public boolean isDone() {
                return false;
            }
        };
        new MCIndexNoder(counter)
                .computeNodes(SegmentStringUtil.extractBasicSegmentStrings(
                        Shapes.FACTORY.createMultiPolygon(polygons.toArray(new Polygon[0]))));
    }

    /** A ring is a hole only if the smallest ring around it is a part. Any other is a part, wherever it is written. */
    private static Repaired repaired(Polygon polygon) {
        List<MultiPolygon> grounds = new ArrayList<>();
        boolean tangled = false;
        for (int i = 0; i <= polygon.getNumInteriorRing(); i++) {
            LinearRing ring = i == 0 ? polygon.getExteriorRing() : polygon.getInteriorRingN(i - 1);
            Polygon drawn = Shapes.FACTORY.createPolygon(ring);
            MultiPolygon ground = Shapes.polygonsOf(drawn.isValid() ? drawn : GeometryFixer.fix(drawn));
            tangled |= Math.abs(ground.getArea() - drawn.getArea()) > SLIVER_SHARE * ground.getArea();
            grounds.add(ground);
        }
        MultiPolygon first = grounds.getFirst();
        grounds.removeIf(Geometry::isEmpty);
        grounds.sort(Comparator.comparingDouble(Geometry::getArea).reversed());
        List<Nested> rings = new ArrayList<>();
        grounds.forEach(ground -> nest(ground, rings));
        List<Geometry> parts = rings.stream()
                .filter(ring -> !ring.isHole)
                .map(part -> OverlayNGRobust.overlay(
                        part.ground.getGeometry(), Shapes.union(part.holes), OverlayNG.DIFFERENCE))
                .collect(Collectors.toCollection(ArrayList::new));
        if (rings.stream()
                .anyMatch(ring -> ring.isHole && ring.ground.getGeometry().equalsExact(first))) {
            // The file calls its first ring the outside, so that is never a hole.
            parts.add(first);
        }
        return new Repaired(Shapes.union(parts), tangled, parts.size() > 1);
    }

    private static void nest(MultiPolygon ground, List<Nested> larger) {
        double area = ground.getArea();
        boolean isHole = false;
        for (Nested around : larger.reversed()) {
            if (holds(around.ground, ground)) {
                if (area > (1 - SLIVER_SHARE) * around.area) {
                    // The same ring is written twice.
                    return;
                }
                isHole = !around.isHole;
                if (isHole) {
                    around.holes.add(ground);
                }
                break;
            }
        }
        larger.add(new Nested(PreparedGeometryFactory.prepare(ground), area, isHole, new ArrayList<>()));
    }

    private static boolean holds(PreparedGeometry outer, MultiPolygon inner) {
        return outer.intersects(inner)
                && (outer.covers(inner)
                        || OverlayNGRobust.overlay(inner, outer.getGeometry(), OverlayNG.DIFFERENCE)
                                        .getArea()
                                < SLIVER_SHARE * inner.getArea());
    }
}
