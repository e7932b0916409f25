package navshed.internal.io.obstacles;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import navshed.internal.geo.Xy;
import navshed.internal.io.files.Source;
import navshed.internal.io.files.Texts;
import navshed.internal.io.json.JsonTree;
import navshed.internal.io.tables.Table;

/** Reads the features of a GeoJSON file. Each property becomes a column. */
final class GeoJsonPoints {
    /** Nested objects whose members count as the feature's own properties, as OpenStreetMap's tags do. */
    private static final Set<String> FLATTENED = Set.of("tags", "properties", "attributes", "turbine");

    private GeoJsonPoints() {}

    static Inventory read(Source source, ObstacleFile file) {
        Texts.Decoded decoded = Texts.read(source, Table.MOST_BYTES, file.encoding());
        JsonTree tree = JsonTree.read(source, decoded.text());
        List<Placemark> marks = new ArrayList<>();
        for (JsonTree.Item feature : tree.features()) {
            Placemark.Parts parts = new Placemark.Parts(feature.line());
            addFields(feature.properties(), "", parts);
            parts.fieldIfAbsent("fid", feature.id().asText());
            addGeometry(feature.geometry(), parts);
            marks.addAll(parts.marks());
        }
        return new Inventory(
                List.of(ObstacleTable.of("", source, marks, tree.crs(), file)),
                tree.shortfall().stream()
                        .map(cause -> Unread.of("", source.fileName(), 0, cause))
                        .toList(),
                List.of(),
                decoded.guessed());
    }

    private static void addFields(JsonNode object, String prefix, Placemark.Parts parts) {
        object.forEachEntry((key, value) -> {
            String name = prefix + key;
            if (value.isTextual()) {
                parts.field(name, value.asText().strip());
            } else if (FLATTENED.contains(name) && value.isObject()) {
                addFields(value, "", parts);
            } else {
                // A blank height would get the user's default. One that is an array or an object must not.
                parts.field(name, value.isObject() ? "{...}" : "[...]");
                addFields(value, name + ":", parts);
            }
        });
    }

    private static void addGeometry(JsonNode geometry, Placemark.Parts parts) {
        JsonNode coordinates = geometry.path("coordinates");
        switch (geometry.path("type").asText()) {
            case "Point" -> addPoint(coordinates, parts);
            case "MultiPoint" -> JsonTree.elements(coordinates).forEach(point -> addPoint(point, parts));
            case "GeometryCollection" ->
                JsonTree.elements(geometry.path("geometries")).forEach(part -> addGeometry(part, parts));
            case "LineString", "MultiLineString", "Polygon", "MultiPolygon" ->
                parts.shape(vertices(coordinates).toList(), Double.NaN);
            default -> parts.unreadable();
        }
    }

    private static void addPoint(JsonNode position, Placemark.Parts parts) {
        List<String> numbers =
                JsonTree.elements(position).stream().map(JsonNode::asText).toList();
        // Four numbers are x, y, z and a measure, or else a pair that was written with decimal commas.
        boolean measured = numbers.size() == 4
                && numbers.get(0).contains(".")
                && numbers.get(1).contains(".");
        if (numbers.size() == 2 || numbers.size() == 3 || measured) {
            parts.point(numbers.get(0), numbers.get(1), Double.NaN);
        } else {
            parts.unreadable();
        }
    }

    private static Stream<Xy> vertices(JsonNode coordinates) {
        return coordinates.path(0).isTextual() && coordinates.has(1)
                ? Stream.of(new Xy(
                        Placemark.number(coordinates.get(0).asText()),
                        Placemark.number(coordinates.get(1).asText())))
                : JsonTree.elements(coordinates).stream().flatMap(GeoJsonPoints::vertices);
    }
}
