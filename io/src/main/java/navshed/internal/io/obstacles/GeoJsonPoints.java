package navshed.internal.io.obstacles;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import navshed.internal.io.files.Source;
import navshed.internal.io.json.JsonTree;

/** The points of a GeoJSON file, with their properties. */
final class GeoJsonPoints {
    private GeoJsonPoints() {}

    static Inventory read(Source source) {
        Object root = JsonTree.read(source);
        List<Inventory.Placemark> marks = new ArrayList<>();
        int shapes = 0;
        for (Object feature : JsonTree.features(root, source)) {
            Map<String, String> fields = new LinkedHashMap<>();
            if (JsonTree.member(feature, "properties") instanceof Map<?, ?> properties) {
                properties.forEach(
                        (name, value) -> fields.put(name.toString(), value instanceof String text ? text.strip() : ""));
            }
            if (JsonTree.member(feature, "id") instanceof String id) {
                fields.putIfAbsent("fid", id);
            }
            Object geometry = JsonTree.member(feature, "geometry");
            Object type = JsonTree.member(geometry, "type");
            List<?> coordinates = JsonTree.items(JsonTree.member(geometry, "coordinates"));
            long line = Long.parseLong(JsonTree.member(feature, JsonTree.LINE).toString());
            if (!type.equals("") && !type.equals("Point") && !type.equals("MultiPoint")) {
                shapes++;
                continue;
            }
            for (Object point :
                    type.equals("MultiPoint") && !coordinates.isEmpty() ? coordinates : List.of(coordinates)) {
                List<?> pair = JsonTree.items(point).size() < 2 ? List.of("", "") : JsonTree.items(point);
                marks.add(new Inventory.Placemark(
                        line, pair.get(0).toString(), pair.get(1).toString(), fields));
            }
        }
        return Inventory.of(source, marks, JsonTree.crs(root), shapes, "feature");
    }
}
