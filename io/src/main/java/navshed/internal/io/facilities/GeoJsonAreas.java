package navshed.internal.io.facilities;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import navshed.internal.io.files.Source;
import navshed.internal.io.json.JsonTree;
import navshed.internal.io.json.Outlines;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;

/** Reads the features of a GeoJSON file of areas. */
final class GeoJsonAreas {
    private GeoJsonAreas() {}

    static List<AreaFeature> read(Source source) {
        List<AreaFeature> features = new ArrayList<>();
        for (JsonTree.Item item : Outlines.features(source)) {
            Map<String, String> fields = new LinkedHashMap<>();
            addFields(item.properties(), "", fields);
            fields.putIfAbsent("id", item.id().asText());
            // A whole file is often one line.
            String where = "feature " + (features.size() + 1) + (item.line() > 1 ? ", line " + item.line() : "");
            AreaFeature.Label label = AreaFeature.Label.of(source, where, fields);
            Outlines outlines = new Outlines(label::refusal);
            List<Geometry> others = new ArrayList<>();
            List<Polygon> polygons = outlines.polygons(item.geometry(), other -> {
                if (other.isObject()) {
                    others.add(run(other, outlines));
                }
            });
            features.add(new AreaFeature(label, fields, polygons, others, AreaFeature.NO_FLOOR));
        }
        return features;
    }

    /** Empty for anything but one point or one line. */
    private static Geometry run(JsonNode geometry, Outlines outlines) {
        JsonNode coordinates = geometry.path("coordinates");
        return AreaFeature.run(
                switch (geometry.path("type").asText()) {
                    case "Point" -> outlines.vertices(List.of(coordinates));
                    case "LineString" -> outlines.vertices(coordinates);
                    default -> List.of();
                });
    }

    /** The members of a nested object are named after it, as in "floor.valueFt". */
    private static void addFields(JsonNode object, String prefix, Map<String, String> fields) {
        for (Map.Entry<String, JsonNode> member : object.properties()) {
            JsonNode value = member.getValue();
            if (value.isObject()) {
                addFields(value, prefix + member.getKey() + ".", fields);
            } else {
                fields.put(
                        prefix + member.getKey(),
                        value.isArray() ? "[...]" : value.asText().strip());
            }
        }
    }
}
