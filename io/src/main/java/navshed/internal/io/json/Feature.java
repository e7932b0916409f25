package navshed.internal.io.json;

import java.util.List;
import navshed.internal.geo.Xy;
import navshed.internal.zones.Shapes;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/**
 * A shape on the map, and what is said of it.
 *
 * @param shape a point, a line or polygons in longitude and latitude, which may run past 180 degrees; it may be empty
 */
public record Feature(Geometry shape, Fields properties) {
    public static Feature point(Xy lonLat, Fields properties) {
        return new Feature(Shapes.FACTORY.createPoint(vertex(lonLat)), properties);
    }

    public static Feature line(List<Xy> lonLats, Fields properties) {
        return new Feature(
                Shapes.FACTORY.createLineString(
                        lonLats.stream().map(Feature::vertex).toArray(Coordinate[]::new)),
                properties);
    }

    private static Coordinate vertex(Xy lonLat) {
        return Shapes.rounded(lonLat, 1e8);
    }
}
