package navshed.internal.io.json;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import navshed.internal.io.crs.Projections;
import navshed.internal.io.files.Source;
import navshed.internal.io.raster.Sidecars;
import navshed.internal.zones.Region;
import navshed.internal.zones.Shapes;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.MultiPolygon;
import org.locationtech.jts.geom.util.GeometryFixer;

/** Reads the polygons of a GeoJSON file as one region. */
public final class RegionFile {
    private RegionFile() {}

    public static Region read(Path path) {
        Source source = Source.of(path);
        Object root = JsonTree.read(source);
        if (!Projections.isPlainDegrees(JsonTree.crs(root))) {
            throw source.refusal("It is not in longitude and latitude. Export it in EPSG:4326.");
        }
        List<MultiPolygon> shapes = new ArrayList<>();
        for (Object feature : JsonTree.features(root, source)) {
            Object geometry = JsonTree.member(feature, "geometry");
            Object type = JsonTree.member(geometry, "type");
            List<?> coordinates = JsonTree.items(JsonTree.member(geometry, "coordinates"));
            for (Object polygon : type.equals("Polygon")
                    ? List.of(coordinates)
                    : type.equals("MultiPolygon") ? coordinates : List.of()) {
                LinearRing[] rings = JsonTree.items(polygon).stream()
                        .map(ring -> ring(JsonTree.items(ring), source))
                        .toArray(LinearRing[]::new);
                if (rings.length > 0) {
                    MultiPolygon shape = Shapes.polygonsOf(GeometryFixer.fix(
                            Shapes.FACTORY.createPolygon(rings[0], Arrays.copyOfRange(rings, 1, rings.length))));
                    shapes.add(shapes.isEmpty() ? shape : new Region(shapes.getFirst()).beside(shape));
                    shapes.removeIf(Geometry::isEmpty);
                }
            }
        }
        if (shapes.isEmpty()) {
            throw source.refusal("It holds no polygon. Give the outline of the area.");
        }
        return new Region(Shapes.union(shapes));
    }

    /** It is closed if the file left it open. */
    private static LinearRing ring(List<?> points, Source source) {
        List<Coordinate> vertices = new ArrayList<>();
        for (Object point : points) {
            double[] pair = JsonTree.items(point).stream()
                    .mapToDouble(number -> Sidecars.number(source, number.toString()))
                    .toArray();
            if (pair.length < 2 || !(Math.abs(pair[0]) <= 360 && Math.abs(pair[1]) <= 90)) {
                throw source.refusal("Its coordinates are not longitude and then latitude. Export it in EPSG:4326.");
            }
            vertices.add(new Coordinate(pair[0], pair[1]));
        }
        if (vertices.size() < 3) {
            throw source.refusal("A polygon has fewer than three points. Correct it.");
        }
        vertices.add(vertices.getFirst().copy());
        return Shapes.FACTORY.createLinearRing(vertices.toArray(new Coordinate[0]));
    }
}
