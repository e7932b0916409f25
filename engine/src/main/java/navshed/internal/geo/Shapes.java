package navshed.internal.geo;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import navshed.internal.base.Workers;
import org.locationtech.jts.densify.Densifier;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateXY;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.MultiPolygon;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.GeometryEditor;
import org.locationtech.jts.geom.util.PolygonExtracter;

/** Helpers for polygons in longitude and latitude. */
public final class Shapes {
    public static final GeometryFactory FACTORY = new GeometryFactory();

    public static final MultiPolygon NOTHING = FACTORY.createMultiPolygon();

    /** Seven decimal places: about a centimetre. */
    public static final double STEPS_PER_DEGREE = 1e7;

    private Shapes() {}

    /** The polygons of a geometry, without the lines and points that an overlay can leave. */
    public static MultiPolygon polygonsOf(Geometry geometry) {
        List<Polygon> polygons = new ArrayList<>();
        for (Object part : PolygonExtracter.getPolygons(geometry)) {
            if (part instanceof Polygon polygon && !polygon.isEmpty()) {
                polygons.add(polygon);
            }
        }
        return FACTORY.createMultiPolygon(polygons.toArray(new Polygon[0]));
    }

    /** Shapes that do not overlap, as one. */
    public static MultiPolygon gathered(List<MultiPolygon> shapes) {
        return polygonsOf(FACTORY.createGeometryCollection(shapes.toArray(new Geometry[0])));
    }

    /** New vertices are not rounded, since that could make outlines cross. */
    public static MultiPolygon union(List<? extends Geometry> shapes) {
        int half = shapes.size() / 2;
        return shapes.isEmpty()
                ? NOTHING
                : half == 0
                        ? polygonsOf(shapes.getFirst())
                        : ClusterUnion.of(union(shapes.subList(0, half)), union(shapes.subList(half, shapes.size())));
    }

    /**
     * The same for many large shapes. Neighbours are united first, so that the later and larger unions have little in
     * common. The result does not depend on the number of threads.
     */
    public static MultiPolygon union(List<? extends Geometry> shapes, Workers workers) {
        List<Geometry> sorted =
                shapes.stream().filter(shape -> !shape.isEmpty()).collect(Collectors.toCollection(ArrayList::new));
        if (sorted.size() < 3) {
            return union(sorted);
        }
        Envelope all = new Envelope();
        sorted.forEach(shape -> all.expandToInclude(shape.getEnvelopeInternal()));
        int axis = all.getWidth() > all.getHeight() ? Coordinate.X : Coordinate.Y;
        sorted.sort(Comparator.comparingDouble(
                shape -> shape.getEnvelopeInternal().centre().getOrdinate(axis)));
        List<List<Geometry>> halves =
                List.of(sorted.subList(0, sorted.size() / 2), sorted.subList(sorted.size() / 2, sorted.size()));
        Workers each = new Workers(Math.max(1, workers.threads() / 2), workers.watcher());
        return union(workers.map(2, () -> half -> union(halves.get(half), each)));
    }

    /** The ground within a distance of a place. */
    public static MultiPolygon disc(LatLon centre, double radiusM) {
        return polygonsOf(FACTORY.createPolygon(ring(
                new LocalPlane(centre, radiusM),
                LocalPlane.bearingsDeg(1).stream()
                        .map(azimuthDeg -> polar(azimuthDeg, radiusM))
                        .toList())));
    }

    /** With edges short enough to be measured and drawn on any projection. */
    public static MultiPolygon densified(MultiPolygon shape) {
        return polygonsOf(Densifier.densify(shape, 0.01));
    }

    /** A copy with each vertex moved by a map. */
    public static Geometry mapped(Geometry shape, UnaryOperator<Xy> map) {
        return new GeometryEditor(FACTORY).edit(shape, new GeometryEditor.CoordinateOperation() {
            @Override
            public Coordinate[] edit(Coordinate[] vertices, Geometry part) {
                return Stream.of(vertices)
                        .map(vertex -> map.apply(new Xy(vertex.x, vertex.y)))
                        .map(point -> new Coordinate(point.x(), point.y()))
                        .toArray(Coordinate[]::new);
            }
        });
    }

    public static Coordinate rounded(Xy lonLat, double stepsPerDegree) {
        return new CoordinateXY(
                Math.rint(lonLat.x() * stepsPerDegree) / stepsPerDegree,
                Math.rint(lonLat.y() * stepsPerDegree) / stepsPerDegree);
    }

    /** A closed ring through points of the site's plane. Long edges get more vertices, to follow the geodesic. */
    public static LinearRing ring(LocalPlane plane, List<Xy> points) {
        List<Coordinate> vertices = new ArrayList<>();
        for (int i = 0; i < points.size(); i++) {
            Xy from = points.get(i);
            Xy to = points.get((i + 1) % points.size());
            int parts = (int) Math.ceil(from.distanceTo(to) / 500);
            for (int part = 0; part < parts; part++) {
                double along = (double) part / parts;
                Xy point = from.towards(to, along);
                vertices.add(rounded(plane.toLonLat(point), STEPS_PER_DEGREE));
            }
        }
        vertices.add(vertices.getFirst().copy());
        return FACTORY.createLinearRing(vertices.toArray(new Coordinate[0]));
    }

    public static Xy polar(double azimuthDeg, double distanceM) {
        Xy direction = LocalPlane.direction(azimuthDeg);
        return new Xy(direction.x() * distanceM, direction.y() * distanceM);
    }
}
