package navshed.internal.io.json;

import java.util.List;
import navshed.internal.geo.Shapes;
import navshed.internal.geo.Xy;
import navshed.internal.io.drawing.Pen;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Point;

/**
 * A shape on a map, with its properties and its style.
 *
 * @param shape a point, a line or polygons in longitude and latitude, which may run past 180 degrees; it may be empty
 */
public record Feature(Geometry shape, Fields properties, Pen pen) {
    public static Feature point(Xy lonLat, Fields properties, String colour) {
        return new Feature(Shapes.FACTORY.createPoint(vertex(lonLat)), properties, Pen.solid(colour));
    }

    public static Feature line(List<Xy> lonLats, Fields properties, Pen pen) {
        return new Feature(
                Shapes.FACTORY.createLineString(
                        lonLats.stream().map(Feature::vertex).toArray(Coordinate[]::new)),
                properties,
                pen);
    }

    /** The properties, followed by the pen as simplestyle properties, which web maps understand. */
    public Fields styled() {
        Fields fields = new Fields().and(properties);
        return shape instanceof Point
                ? fields.text("marker-color", pen.colour())
                : fields.text("stroke", pen.colour())
                        .number("stroke-width", pen.widthPx(), 1)
                        .text("fill", pen.colour())
                        .number("fill-opacity", pen.fillOpacity(), 2);
    }

    private static Coordinate vertex(Xy lonLat) {
        return Shapes.rounded(lonLat, 1e8);
    }
}
