package navshed.internal.geo;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.locationtech.jts.algorithm.LineIntersector;
import org.locationtech.jts.algorithm.RobustLineIntersector;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.MultiPolygon;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.index.strtree.STRtree;
import org.locationtech.jts.noding.BasicSegmentString;
import org.locationtech.jts.noding.MCIndexSegmentSetMutualIntersector;
import org.locationtech.jts.noding.SegmentIntersector;
import org.locationtech.jts.noding.SegmentString;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/**
 * The union of two sets of polygons. JTS tries every hole against every shell, which is quadratic on noisy terrain. So
 * the polygons are first sorted into clusters that touch, each of which has about one shell.
 */
final class ClusterUnion implements SegmentIntersector {
    private final List<Polygon> polygons = new ArrayList<>();
    private final int firstCount;
    private final int[] leaders;
    private final LineIntersector lines = new RobustLineIntersector();

    private ClusterUnion(MultiPolygon first, MultiPolygon second) {
        for (MultiPolygon shape : List.of(first, second)) {
            for (int i = 0; i < shape.getNumGeometries(); i++) {
                polygons.add((Polygon) shape.getGeometryN(i));
            }
        }
        this.firstCount = first.getNumGeometries();
        this.leaders = IntStream.range(0, polygons.size()).toArray();
    }

    static MultiPolygon of(MultiPolygon first, MultiPolygon second) {
        return first.isEmpty() ? second : second.isEmpty() ? first : new ClusterUnion(first, second).union();
    }

    private MultiPolygon union() {
        List<SegmentString> firstRings = rings(0, firstCount, bounds(firstCount, polygons.size()));
        List<SegmentString> secondRings = rings(firstCount, polygons.size(), bounds(0, firstCount));
        new MCIndexSegmentSetMutualIntersector(firstRings).process(secondRings, this);
        joinEnclosed(firstRings, firstCount, polygons.size());
        joinEnclosed(secondRings, 0, firstCount);
        Map<Integer, List<Integer>> clusters = IntStream.range(0, polygons.size())
                .boxed()
                .collect(Collectors.groupingBy(this::leader, TreeMap::new, Collectors.toList()));
        return Shapes.polygonsOf(Shapes.FACTORY.createGeometryCollection(clusters.values().stream()
                .map(members -> members.size() == 1
                        ? polygons.get(members.getFirst())
                        : OverlayNGRobust.overlay(side(members, true), side(members, false), OverlayNG.UNION))
                .toArray(Geometry[]::new)));
    }

    private MultiPolygon side(List<Integer> members, boolean first) {
        return Shapes.FACTORY.createMultiPolygon(members.stream()
                .filter(member -> member < firstCount == first)
                .map(polygons::get)
                .toArray(Polygon[]::new));
    }

    private Envelope bounds(int from, int to) {
        Envelope bounds = new Envelope();
        polygons.subList(from, to).forEach(polygon -> bounds.expandToInclude(polygon.getEnvelopeInternal()));
        return bounds;
    }

    /**
     * Of some polygons, less the rings that lie clear of the other set's bounds and so can neither cross nor enter it.
     */
    private List<SegmentString> rings(int from, int to, Envelope otherSet) {
        List<SegmentString> rings = new ArrayList<>();
        for (int owner = from; owner < to; owner++) {
            Polygon polygon = polygons.get(owner);
            for (int index = -1; index < polygon.getNumInteriorRing(); index++) {
                LinearRing ring = index < 0 ? polygon.getExteriorRing() : polygon.getInteriorRingN(index);
                if (ring.getEnvelopeInternal().intersects(otherSet)) {
                    rings.add(new BasicSegmentString(ring.getCoordinates(), owner));
                }
            }
        }
        return rings;
    }

    /** A ring that crosses nothing may still lie within a polygon of the other set. */
    private void joinEnclosed(List<SegmentString> rings, int from, int to) {
        STRtree index = new STRtree();
        IntStream.range(from, to)
                .forEach(owner -> index.insert(polygons.get(owner).getEnvelopeInternal(), owner));
        Map<Integer, IndexedPointInAreaLocator> locators = new HashMap<>();
        for (SegmentString ring : rings) {
            Coordinate point = ring.getCoordinate(0);
            index.query(new Envelope(point), item -> {
                int other = (Integer) item;
                if (leader(other) != leader((Integer) ring.getData())
                        && locators.computeIfAbsent(other, unused -> new IndexedPointInAreaLocator(polygons.get(other)))
                                        .locate(point)
                                != Location.EXTERIOR) {
                    leaders[leader(other)] = leader((Integer) ring.getData());
                }
            });
        }
    }

    @Override
    public void processIntersections(SegmentString one, int at, SegmentString other, int otherAt) {
        int first = leader((Integer) one.getData());
        int second = leader((Integer) other.getData());
        if (first != second) {
            lines.computeIntersection(
                    one.getCoordinate(at),
                    one.getCoordinate(at + 1),
                    other.getCoordinate(otherAt),
                    other.getCoordinate(otherAt + 1));
            leaders[first] = lines.hasIntersection() ? second : first;
        }
    }

    @Override
    public boolean isDone() {
        return false;
    }

    private int leader(int polygon) {
        int at = polygon;
        while (leaders[at] != at) {
            leaders[at] = leaders[leaders[at]];
            at = leaders[at];
        }
        return at;
    }
}
