package navshed.internal.zones;

import java.util.stream.Stream;
import navshed.internal.base.BadInputException;
import navshed.internal.geo.Box;
import navshed.internal.geo.LatLon;
import navshed.internal.geo.LocalPlane;
import navshed.internal.geo.Shapes;
import navshed.internal.geo.Xy;
import navshed.internal.units.Quantities;
import org.locationtech.jts.densify.Densifier;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.MultiPolygon;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/**
 * An area in which to build.
 *
 * @param shape in longitude and latitude, which may run past 180 degrees
 */
public record Region(MultiPolygon shape) {
    /**
     * Reads SOUTH,WEST,NORTH,EAST. Longitude may come first if the first or third number is beyond 90 degrees. An east
     * edge that is less than the west one crosses 180 degrees.
     */
    public static Region box(String text) {
        double[] edges = Stream.of(text.split(",", -1))
                .mapToDouble(Quantities::plainNumber)
                .toArray();
        boolean lonFirst = edges.length == 4 && (Math.abs(edges[0]) > 90 || Math.abs(edges[2]) > 90);
        double[] box = lonFirst ? new double[] {edges[1], edges[0], edges[3], edges[2]} : edges;
        if (box.length != 4
                || !(-90 < box[0] && box[0] < box[2] && box[2] < 90)
                || Math.abs(box[1]) > 180
                || Math.abs(box[3]) > 180
                || box[1] == box[3]) {
            throw new BadInputException("'" + text
                    + "' is not a box. Write SOUTH,WEST,NORTH,EAST in degrees, as in 38,-122.4,38.5,-121.6.");
        }
        return of(new Box(box[1], box[0], box[3] < box[1] ? box[3] + 360 : box[3], box[2]));
    }

    public static Region of(Box lonLat) {
        return new Region(Shapes.polygonsOf(
                Shapes.FACTORY.toGeometry(new Envelope(lonLat.minX(), lonLat.maxX(), lonLat.minY(), lonLat.maxY()))));
    }

    /** Whether some text is meant for {@link #box}. Anything else names a file. */
    public static boolean isBox(String text) {
        return text.matches("[-+\u2212\\d., ]+");
    }

    public Box bounds() {
        Envelope bounds = shape.getEnvelopeInternal();
        return new Box(bounds.getMinX(), bounds.getMinY(), bounds.getMaxX(), bounds.getMaxY());
    }

    /** A plane that holds it all. */
    public LocalPlane plane() {
        LatLon centre = LatLon.of(bounds().centre());
        double radiusM = bounds().corners().stream()
                .mapToDouble(corner -> centre.offsetTo(LatLon.of(corner)).length())
                .max()
                .orElseThrow();
        if (radiusM > LocalPlane.LONGEST_RANGE_M / 2) {
            throw new BadInputException(
                    "The area is over 1000 km across, which is the limit. Check its edges, or split it.");
        }
        return new LocalPlane(centre, Math.max(100, 1.01 * radiusM));
    }

    /** Whether any of it lies within a distance of a place, or up to 1% further. */
    public boolean isWithin(double distanceM, LatLon place) {
        Xy lonLat = new Xy(LatLon.lonNear(place.lonDeg(), bounds().centre().x()), place.latDeg());
        double reachDeg = distanceM / 110_000;
        if (!bounds().padded(2 * reachDeg / Math.cos(Math.toRadians(place.latDeg())), reachDeg)
                .contains(lonLat)) {
            return false;
        }
        return shape.intersects(Shapes.FACTORY.createPoint(new Coordinate(lonLat.x(), lonLat.y())))
                || Stream.of(Densifier.densify(shape.getBoundary(), Math.max(1e-4, reachDeg / 20))
                                .getCoordinates())
                        .anyMatch(point -> place.offsetTo(LatLon.of(new Xy(point.x, point.y)))
                                        .length()
                                <= 1.001 * distanceM);
    }

    /** Another shape, shifted by whole turns of longitude to lie within 180 degrees of this region. */
    public MultiPolygon beside(MultiPolygon other) {
        double lonDeg = other.isEmpty() ? bounds().centre().x() : other.getCoordinate().x;
        double shiftDeg = 360 * Math.rint((bounds().centre().x() - lonDeg) / 360);
        return shiftDeg == 0
                ? other
                : Shapes.polygonsOf(
                        AffineTransformation.translationInstance(shiftDeg, 0).transform(other));
    }

    /** The part of it that lies at least this far from its edge. It may be empty. */
    public Region inset(double distanceM) {
        LocalPlane plane = plane();
        double siteDeg = plane.site().lonDeg();
        Geometry flat = Shapes.mapped(
                Densifier.densify(shape, 0.002),
                at -> plane.fromLonLat(new Xy(LatLon.lonNear(at.x(), siteDeg), at.y())));
        Geometry inner = Shapes.mapped(flat.buffer(-distanceM, 32), plane::toLonLat);
        return new Region(beside(Shapes.polygonsOf(inner.isValid() ? inner : GeometryFixer.fix(inner))));
    }

    /** What is left of it outside a shape. It may be empty. */
    public Region without(MultiPolygon other) {
        return new Region(Shapes.polygonsOf(OverlayNGRobust.overlay(shape, other, OverlayNG.DIFFERENCE)));
    }
}
