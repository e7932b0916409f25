package navshed.internal.analysis.livemap;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import navshed.internal.base.Decimals;
import navshed.internal.geo.Xy;
import navshed.internal.io.json.Fields;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.MultiPolygon;
import org.locationtech.jts.geom.Polygon;

/** Shapes as Leaflet takes them: nested lists that end in a latitude and a longitude. */
final class Outlines {
    private Outlines() {}

    /** Each polygon is its outer ring and then its holes. */
    static List<?> of(MultiPolygon lonLat) {
        return IntStream.range(0, lonLat.getNumGeometries())
                .mapToObj(i -> (Polygon) lonLat.getGeometryN(i))
                .map(polygon -> Stream.concat(
                                Stream.of(polygon.getExteriorRing()),
                                IntStream.range(0, polygon.getNumInteriorRing()).mapToObj(polygon::getInteriorRingN))
                        .map(Outlines::ring)
                        .toList())
                .toList();
    }

    private static List<?> ring(LineString ring) {
        return Stream.of(ring.getCoordinates())
                .map(at -> point(new Xy(at.x, at.y)))
                .toList();
    }

    static List<Fields.Numeral> point(Xy lonLat) {
        return List.of(
                new Fields.Numeral(Decimals.trimmed(lonLat.y(), 6)),
                new Fields.Numeral(Decimals.trimmed(lonLat.x(), 6)));
    }
}
