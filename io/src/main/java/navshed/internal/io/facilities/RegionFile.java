package navshed.internal.io.facilities;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import navshed.internal.base.BadInputException;
import navshed.internal.base.Decimals;
import navshed.internal.geo.Shapes;
import navshed.internal.io.files.ReaderLimit;
import navshed.internal.io.files.Source;
import navshed.internal.io.files.Texts;
import navshed.internal.io.json.Outlines;
import navshed.internal.io.json.Repairs;
import navshed.internal.io.obstacles.PlacedRows;
import navshed.internal.io.terrain.Workspace;
import navshed.internal.zones.Region;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.MultiPolygon;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.valid.IsValidOp;

/**
 * Reads the polygons of a file as one region: GeoJSON, KML, KMZ, a shapefile or a GeoPackage, zipped or not. Points and
 * lines are ignored. Polygons on both sides of 180 degrees are brought together, so longitudes may run past it.
 */
public final class RegionFile {
    private RegionFile() {}

    /**
     * For an area to search, where more ground does no harm: a ring that crosses itself is repaired.
     *
     * @throws BadInputException if the file holds no polygon, or cannot be placed on the Earth
     */
    public static Region read(Path path, Workspace workspace) {
        return read(path, workspace, false);
    }

    /**
     * For land to build on, where a repair could offer ground that the user does not hold.
     *
     * @throws BadInputException as {@link #read}, and also if a ring crosses itself or a hole lies outside its polygon
     */
    public static Region readLease(Path path, Workspace workspace) {
        return read(path, workspace, true);
    }

    private static Region read(Path path, Workspace workspace, boolean strict) {
        return ReaderLimit.inMemory(Source.of(path), () -> {
            Source source = PlacedRows.unpacked(path);
            Repairs repairs = new Repairs();
            List<MultiPolygon> shapes = new ArrayList<>();
            for (List<Polygon> polygons : features(source, workspace)) {
                List<Repairs.Repaired> parts = repairs.of(polygons, source::refusal);
                for (int i = 0; i < parts.size(); i++) {
                    if (strict) {
                        requireSound(source, polygons.get(i), parts.get(i));
                    }
                    MultiPolygon shape = parts.get(i).shape();
                    shapes.add(shapes.isEmpty() ? shape : new Region(shapes.getFirst()).beside(shape));
                    shapes.removeIf(Geometry::isEmpty);
                }
            }
            if (shapes.isEmpty()) {
                throw source.refusal("It holds no polygon. Give the outline of the area as one, and not as a line.");
            }
            return new Region(Shapes.union(shapes));
        });
    }

    /** The polygons of each feature. */
    private static List<List<Polygon>> features(Source source, Workspace workspace) {
        if (source.extension().matches("shp|gpkg")) {
            return LayerOutlines.read(source, workspace.projections()).stream()
                    .map(List::of)
                    .toList();
        }
        if (source.extension().matches("km[lz]") || startsAsXml(source)) {
            return KmlAreas.read(source, workspace.feedback()).stream()
                    .map(AreaFeature::polygons)
                    .toList();
        }
        Outlines outlines = new Outlines(source::refusal);
        return Outlines.features(source).stream()
                .map(feature -> outlines.polygons(feature.geometry(), other -> {}))
                .toList();
    }

    private static boolean startsAsXml(Source source) {
        try {
            String start = Texts.decode(source.head(2000)).stripLeading();
            return start.startsWith("<") && start.contains("<kml");
        } catch (IOException e) {
            throw source.refusal(e);
        }
    }

    private static void requireSound(Source source, Polygon given, Repairs.Repaired repaired) {
        if (repaired.tangled() || repaired.regrouped()) {
            Coordinate at = new IsValidOp(given).getValidationError().getCoordinate();
            String near = " near " + Decimals.trimmed(at.y, 5) + "," + Decimals.trimmed(at.x, 5) + ". ";
            throw source.refusal(
                    repaired.tangled()
                            ? "Its outline crosses itself" + near + "Put its points in order."
                            : "A hole does not lie within its polygon" + near + "Make it a polygon of its own.");
        }
    }
}
