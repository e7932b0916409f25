package navshed.internal.analysis.report;

import java.util.List;
import java.util.stream.IntStream;
import navshed.internal.geo.Box;
import navshed.internal.geo.LocalPlane;
import navshed.internal.geo.Shapes;
import navshed.internal.geo.Xy;

/**
 * The box of longitudes and latitudes that holds a circle around the site. It maps an image onto that box as Leaflet
 * does: linearly in Mercator's projection.
 */
final class WebSquare {
    private final LocalPlane plane;
    private final Box lonLat;
    private final double topY;
    private final double bottomY;

    WebSquare(LocalPlane plane, double radiusM) {
        this(
                plane,
                Box.of(IntStream.range(0, 72)
                        .mapToObj(i -> plane.toLonLat(Shapes.polar(5.0 * i, radiusM)))
                        .toList()));
    }

    /** Any box within the plane. */
    WebSquare(LocalPlane plane, Box lonLat) {
        this.plane = plane;
        this.lonLat = lonLat;
        this.topY = mercator(lonLat.maxY());
        this.bottomY = mercator(lonLat.minY());
    }

    Box lonLat() {
        return lonLat;
    }

    /** South, west, north and east. */
    List<Double> bounds() {
        return List.of(lonLat.minY(), lonLat.minX(), lonLat.maxY(), lonLat.maxX());
    }

    /** From fractions of the image, rightward and downward. */
    Xy toLonLat(Xy fraction) {
        return new Xy(
                lonLat.at(fraction.x(), 0).x(),
                Math.toDegrees(Math.atan(Math.sinh(topY + fraction.y() * (bottomY - topY)))));
    }

    /** To the columns and rows of an image, whose first pixel has its centre at 0. */
    Xy toPixel(Xy place, int sidePx) {
        return new Xy(
                sidePx * (place.x() - lonLat.minX()) / lonLat.width() - 0.5,
                sidePx * (mercator(place.y()) - topY) / (bottomY - topY) - 0.5);
    }

    Xy toPlane(Xy fraction) {
        return plane.fromLonLat(toLonLat(fraction));
    }

    private static double mercator(double latDeg) {
        return Math.log(Math.tan(Math.PI / 4 + Math.toRadians(latDeg) / 2));
    }
}
