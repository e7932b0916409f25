package navshed.internal.contour;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import navshed.internal.base.Workers;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.MultiPolygon;
import org.locationtech.jts.geom.Polygon;

/**
 * Traces the shape where a field is positive, with its islands and holes. Every node falls on its own side, outlines
 * never touch, and the result does not depend on the number of threads.
 */
public final class Contours {
    private static final GeometryFactory FACTORY = new GeometryFactory();

    /** The leftmost crossing of a row is where a ring's outside meets it, which tells shells from holes. */
    private record Ring(LinearRing line, Vertex leftmost) {
        boolean isHole() {
            return leftmost.leavesShape;
        }
    }

    private Contours() {}

    public static MultiPolygon trace(Canvas canvas, Field field, Workers workers) {
        List<BandTracer.Band> bands =
                workers.map(Math.ceilDiv(canvas.height(), BandTracer.BAND), () -> new BandTracer(canvas, field)::trace);
        List<EdgeTable> tables = workers.map(
                bands.size(), () -> band -> new EdgeTable(bands.get(band).vertices()));
        workers.run(bands.size(), () -> band -> {
            EdgeTable below = tables.get(Math.min(band + 1, bands.size() - 1));
            for (BandTracer.Link link : bands.get(band).links()) {
                Vertex from = find(link.fromEdge(), tables.get(band), below);
                from.next = find(link.toEdge(), tables.get(band), below);
                from.detour = link.detour();
            }
        });
        List<Ring> rings = new ArrayList<>();
        for (BandTracer.Band band : bands) {
            for (Vertex vertex : band.vertices()) {
                if (vertex.ring < 0) {
                    rings.add(follow(vertex, rings.size()));
                }
            }
        }
        return nest(rings);
    }

    private static Vertex find(long edge, EdgeTable own, EdgeTable below) {
        Vertex vertex = own.find(edge);
        return present(vertex != null ? vertex : below.find(edge));
    }

    private static Ring follow(Vertex start, int number) {
        List<Coordinate> points = new ArrayList<>();
        Vertex leftmost = null;
        for (Vertex vertex = start; vertex.ring < 0; vertex = present(vertex.next)) {
            vertex.ring = number;
            points.add(vertex.position);
            if (!vertex.detour.isEmpty()) {
                points.addAll(vertex.detour);
            }
            if (vertex.isOnRow() && (leftmost == null || vertex.x < leftmost.x)) {
                leftmost = vertex;
            }
        }
        points.add(start.position.copy());
        return new Ring(FACTORY.createLinearRing(points.toArray(new Coordinate[0])), present(leftmost));
    }

    /** The first outline to the left of a hole is its shell, or another hole in that shell. */
    private static MultiPolygon nest(List<Ring> rings) {
        List<Ring> holes = new ArrayList<>(rings);
        holes.removeIf(ring -> !ring.isHole());
        holes.sort(Comparator.comparingInt(ring -> ring.leftmost().x));
        int[] shellOf = new int[rings.size()];
        Arrays.setAll(shellOf, number -> number);
        Map<Integer, List<LinearRing>> holesByShell = new HashMap<>();
        for (Ring hole : holes) {
            int shell = shellOf[present(hole.leftmost().toTheLeft).ring];
            shellOf[hole.leftmost().ring] = shell;
            holesByShell.computeIfAbsent(shell, unused -> new ArrayList<>()).add(hole.line());
        }
        List<Polygon> polygons = new ArrayList<>();
        for (Ring ring : rings) {
            if (!ring.isHole()) {
                List<LinearRing> inner = holesByShell.getOrDefault(ring.leftmost().ring, List.of());
                polygons.add(FACTORY.createPolygon(ring.line(), inner.toArray(new LinearRing[0])));
            }
        }
        return FACTORY.createMultiPolygon(polygons.toArray(new Polygon[0]));
    }

    private static Vertex present(@Nullable Vertex vertex) {
        if (vertex == null) {
            throw new IllegalStateException("An outline does not close: two blocks disagree on a node that they share");
        }
        return vertex;
    }
}
