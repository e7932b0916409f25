package navshed.internal.io.json;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import org.locationtech.jts.algorithm.Area;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryCollection;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;

/**
 * Writes RFC 7946 GeoJSON, a feature to a line: longitude first, shells counter-clockwise, and split at 180 degrees.
 */
public final class GeoJsonWriter {
    private final OutputStream out;
    private final CoordinateText coordinates;

    private GeoJsonWriter(OutputStream out) {
        this.out = out;
        this.coordinates = new CoordinateText(out);
    }

    /** Writes a FeatureCollection. The inputs of the run go in a member {@code inputs}, which other programs ignore. */
    public static void write(Fields inputs, List<Feature> features, OutputStream out) throws IOException {
        write(new Fields(), inputs, features, out);
    }

    /** The same with a member {@code overall} for what holds of the whole file, unless that has no fields. */
    public static void write(Fields overall, Fields inputs, List<Feature> features, OutputStream out)
            throws IOException {
        GeoJsonWriter writer = new GeoJsonWriter(out);
        writer.text("{\"type\":\"FeatureCollection\",\n");
        if (!overall.values().isEmpty()) {
            writer.text("\"overall\":");
            Json.write(overall, out);
            writer.text(",\n");
        }
        writer.text("\"inputs\":");
        Json.write(inputs, out);
        writer.text(",\n\"features\":[");
        for (int i = 0; i < features.size(); i++) {
            writer.text(i == 0 ? "\n" : ",\n");
            writer.feature(features.get(i));
        }
        writer.text("\n]}\n");
    }

    private void feature(Feature feature) throws IOException {
        text("{\"type\":\"Feature\",\"properties\":");
        Json.write(feature.styled(), out);
        Geometry shape = Antimeridian.split(feature.shape());
        if (shape instanceof Point && shape.isEmpty()) {
            text(",\"geometry\":null}");
            return;
        }
        text(",\"geometry\":{\"type\":\"" + shape.getGeometryType() + "\",\"coordinates\":");
        shape(shape);
        coordinates.flush();
        text("}}");
    }

    private void shape(Geometry shape) throws IOException {
        coordinates.put('[');
        if (shape instanceof GeometryCollection) {
            for (int i = 0; i < shape.getNumGeometries(); i++) {
                separate(i);
                shape(shape.getGeometryN(i));
            }
        } else if (shape instanceof Polygon polygon) {
            for (int i = 0; i <= polygon.getNumInteriorRing(); i++) {
                separate(i);
                coordinates.put('[');
                points(wound(polygon, i));
                coordinates.put(']');
            }
        } else if (shape instanceof Point point) {
            coordinates.put(point.getCoordinate());
        } else {
            points(Arrays.asList(shape.getCoordinates()));
        }
        coordinates.put(']');
    }

    /** The vertices of a polygon's shell (ring 0) counter-clockwise, or of a hole (ring 1 onward) clockwise. */
    public static List<Coordinate> wound(Polygon polygon, int ring) {
        Coordinate[] points =
                (ring == 0 ? polygon.getExteriorRing() : polygon.getInteriorRingN(ring - 1)).getCoordinates();
        boolean clockwise = Area.ofRingSigned(points) > 0;
        return clockwise == (ring == 0) ? Arrays.asList(points).reversed() : Arrays.asList(points);
    }

    private void points(List<Coordinate> points) throws IOException {
        for (int i = 0; i < points.size(); i++) {
            separate(i);
            coordinates.put('[');
            coordinates.put(points.get(i));
            coordinates.put(']');
        }
    }

    private void separate(int index) throws IOException {
        if (index > 0) {
            coordinates.put(',');
        }
    }

    private void text(String text) throws IOException {
        out.write(text.getBytes(StandardCharsets.UTF_8));
    }
}
