package navshed.internal.io.facilities;

import java.util.List;
import navshed.internal.base.Words;
import navshed.internal.geo.Box;
import navshed.internal.geo.Projection;
import navshed.internal.geo.Shapes;
import navshed.internal.geo.Xy;
import navshed.internal.io.crs.Projections;
import navshed.internal.io.files.Source;
import navshed.internal.io.gdal.GdalPolygons;
import navshed.internal.io.json.Outlines;
import navshed.internal.zones.Region;
import org.locationtech.jts.densify.Densifier;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;

/** Reads the polygons of a shapefile or a GeoPackage into longitude and latitude. */
final class LayerOutlines {
    /** An edge that is straight on a map bends in degrees. Over this length it does so by under 2 cm. */
    private static final double LONGEST_EDGE_M = 500;

    private LayerOutlines() {}

    /** Not yet checked for validity. */
    static List<Polygon> read(Source source, Projections projections) {
        List<GdalPolygons> layers = GdalPolygons.read(source);
        if (layers.isEmpty()) {
            return List.of();
        }
        if (layers.size() > 1) {
            throw source.refusal("It has several layers of polygons ("
                    + Words.some(layers.stream().map(GdalPolygons::name).toList(), 4)
                    + "). Export the outline alone.");
        }
        GdalPolygons layer = layers.getFirst();
        if (layer.crs().isEmpty()) {
            throw source.refusal("It states no coordinate system. Put its .prj file beside it, or export it again.");
        }
        Outlines outlines = new Outlines(source::refusal);
        Projection projection = projection(source, layer, projections);
        double longestEdge = projections.facts(layer.crs()).isGeographic()
                ? Double.MAX_VALUE
                : LONGEST_EDGE_M / projections.facts(layer.crs()).unitM();
        return layer.polygons().stream()
                .map(rings -> outlines.polygon(rings.stream()
                        .map(ring -> lonLats(source, ring, longestEdge, projection))
                        .toList()))
                .toList();
    }

    private static Projection projection(Source source, GdalPolygons layer, Projections projections) {
        if (Projections.isPlainDegrees(layer.crs())) {
            return Projection.LON_LAT;
        }
        Box rough = projections.bounds(
                layer.crs(),
                Box.of(layer.polygons().stream()
                        .flatMap(List::stream)
                        .flatMap(List::stream)
                        .toList()));
        if (!(rough.width() < 90 && rough.minY() > -89 && rough.maxY() < 89)) {
            throw source.refusal(misplaced());
        }
        // The rough bounds leave out the datum's shift.
        Envelope padded = new Envelope(rough.minX(), rough.maxX(), rough.minY(), rough.maxY());
        padded.expandBy(0.03);
        return projections.around(
                layer.crs(), new Region(Shapes.polygonsOf(Shapes.FACTORY.toGeometry(padded))).plane());
    }

    private static List<Coordinate> lonLats(Source source, List<Xy> ring, double longestEdge, Projection projection) {
        Coordinate[] given =
                ring.stream().map(at -> new Coordinate(at.x(), at.y())).toArray(Coordinate[]::new);
        LineString line = Shapes.FACTORY.createLineString(given.length < 2 ? new Coordinate[0] : given);
        return List.of(Densifier.densify(line, longestEdge).getCoordinates()).stream()
                .map(at -> {
                    Xy lonLat = projection.unproject(new Xy(at.x, at.y));
                    if (!(Math.abs(lonLat.x()) <= 360 && Math.abs(lonLat.y()) <= 90)) {
                        throw source.refusal(misplaced());
                    }
                    return new Coordinate(lonLat.x(), lonLat.y());
                })
                .toList();
    }

    private static String misplaced() {
        return "Its coordinates do not lie in the system that it states. Check that system, and export it again.";
    }
}
