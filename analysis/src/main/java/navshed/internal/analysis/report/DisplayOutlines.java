package navshed.internal.analysis.report;

import java.util.ArrayList;
import java.util.List;
import navshed.internal.io.json.Fields;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.util.LinearComponentExtracter;

/** Thins a shape's lines for the report's map. They may move to either side, so they are only for looking at. */
final class DisplayOutlines {
    private static final int MOST_VERTICES = 60_000;

    private DisplayOutlines() {}

    /**
     * Each point, line or ring, with its "points" as latitude, longitude, latitude and so on. The tolerance starts at
     * 1/5000 of the range, and doubles until few enough vertices are left. A ring that shrinks to a line is dropped.
     */
    static List<Fields> of(Geometry shape, double rangeM) {
        List<?> lines = shape instanceof Point ? List.of(shape) : LinearComponentExtracter.getLines(shape);
        for (double toleranceDeg = rangeM / 111_000 / 5_000; ; toleranceDeg *= 2) {
            List<List<Double>> thinned = new ArrayList<>();
            int vertices = 0;
            for (Object line : lines) {
                List<Double> points = thinned(((Geometry) line).getCoordinates(), toleranceDeg);
                if (shape.getDimension() < 2 || points.size() > 6) {
                    thinned.add(points);
                    vertices += points.size() / 2;
                }
            }
            if (vertices <= MOST_VERTICES) {
                return thinned.stream()
                        .map(points -> new Fields().numbers("points", points, 5))
                        .toList();
            }
        }
    }

    /**
     * Reumann and Witkam's method: drops points while they stay within the tolerance of the line through the last point
     * kept and its successor. It takes one pass; JTS's simplifiers take longer than tracing the outlines does.
     */
    private static List<Double> thinned(Coordinate[] line, double toleranceDeg) {
        List<Double> points = new ArrayList<>();
        for (int kept = 0, next; kept < line.length; kept = next) {
            Coordinate from = line[kept];
            points.add(from.y);
            points.add(from.x);
            next = kept + 1;
            while (next + 1 < line.length && from.distance(line[next + 1]) < toleranceDeg) {
                next++;
            }
            double x = next < line.length ? line[next].x - from.x : 0;
            double y = next < line.length ? line[next].y - from.y : 0;
            double most = toleranceDeg * Math.sqrt(x * x + y * y);
            while (next + 1 < line.length
                    && Math.abs(x * (line[next + 1].y - from.y) - y * (line[next + 1].x - from.x)) < most
                    && x * (line[next + 1].x - line[next].x) + y * (line[next + 1].y - line[next].y) > 0) {
                next++;
            }
        }
        return points;
    }
}
