package navshed.internal.io.json;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import navshed.internal.base.BadInputException;
import navshed.internal.geo.Shapes;
import navshed.internal.io.files.Limit;
import navshed.internal.io.files.Source;
import navshed.internal.zones.Region;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.MultiPolygon;
import org.locationtech.jts.geom.Polygon;

/** Reads the polygons of a GeoJSON file as one region. */
public final class RegionFile {
    private RegionFile() {}

    /**
     * Returns the union of the file's polygons. Points and lines are ignored, and a ring that crosses itself is
     * repaired. Polygons on both sides of 180 degrees are brought together, so longitudes may run past it.
     *
     * @throws BadInputException if the file holds no polygon, or is not in longitude and latitude */
    public static Region read(Path path) {
        Source source = Source.of(path);
        return Limit.inMemory(source, () -> read(source));
    }

    private static Region read(Source source) {
        Outlines outlines = new Outlines(source::refusal);
        Repairs repairs = new Repairs();
        List<MultiPolygon> shapes = new ArrayList<>();
        for (JsonTree.Item feature : Outlines.features(source)) {
            List<Polygon> polygons = outlines.polygons(feature.geometry(), other -> {});
            for (Repairs.Repaired part : repairs.of(polygons, source::refusal)) {
                MultiPolygon shape = part.shape();
                shapes.add(shapes.isEmpty() ? shape : new Region(shapes.getFirst()).beside(shape));
                shapes.removeIf(Geometry::isEmpty);
            }
        }
        if (shapes.isEmpty()) {
            throw source.refusal("It holds no polygon. Give the outline of the area.");
        }
        return new Region(Shapes.union(shapes));
    }
}
