package navshed.internal.io.json;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import navshed.internal.io.crs.StatedCrs;
import navshed.internal.io.files.Source;
import navshed.internal.terrain.Lattice;

/** Gives the parts of a feature set in Esri's JSON, as an ArcGIS server sends it, their GeoJSON forms. */
final class EsriJson {
    private static final String MEND = " Ask the server for f=geojson.";

    private EsriJson() {}

    static boolean is(JsonNode root) {
        return !root.has("type")
                && root.path("features").isArray()
                && (root.has("geometryType") || root.at("/features/0").has("attributes"));
    }

    /** Refuses a set whose coordinates cannot be placed. */
    static String crs(Source source, JsonNode root) {
        if (root.has("transform")) {
            throw source.refusal("It is Esri's JSON with quantized coordinates, which are not read." + MEND);
        }
        List<String> systems = root.findValues("spatialReference").stream()
                .map(EsriJson::system)
                .distinct()
                .toList();
        if (systems.size() > 1 || systems.contains("")) {
            throw source.refusal("It is Esri's JSON with several coordinate systems, or one with no EPSG code." + MEND);
        }
        return systems.isEmpty() ? Lattice.WGS_84 : systems.getFirst();
    }

    /** Empty for a code of Esri's own, which has six digits, but for that of Web Mercator. */
    private static String system(JsonNode reference) {
        for (String member : List.of("latestWkid", "wkid")) {
            String code = reference.path(member).asText().replace("102100", "3857");
            if (code.matches("\\d{4,5}")) {
                return "EPSG:" + code;
            }
        }
        return StatedCrs.parse(reference.path("wkt").asText()).definition();
    }

    /** Refuses curves, since their chords would leave ground out. */
    static JsonNode geometry(Source source, JsonNode shape) {
        if (shape.has("curveRings") || shape.has("curvePaths")) {
            throw source.refusal("It is Esri's JSON with true curves, which are not read." + MEND);
        }
        if (shape.has("x") && shape.has("y")) {
            return typed(
                    "Point",
                    JsonNodeFactory.instance.arrayNode().add(shape.get("x")).add(shape.get("y")));
        }
        if (shape.has("points")) {
            return typed("MultiPoint", shape.get("points"));
        }
        if (shape.has("paths")) {
            return typed("MultiLineString", shape.get("paths"));
        }
        return shape.has("rings") ? typed("MultiPolygon", polygons(shape.get("rings"))) : MissingNode.getInstance();
    }

    private static JsonNode typed(String type, JsonNode coordinates) {
        ObjectNode geometry = JsonNodeFactory.instance.objectNode().put("type", type);
        geometry.set("coordinates", coordinates);
        return geometry;
    }

    /** A clockwise ring starts a part, and the others are holes in the part before them. */
    private static JsonNode polygons(JsonNode rings) {
        ArrayNode polygons = JsonNodeFactory.instance.arrayNode();
        for (JsonNode ring : rings) {
            if (polygons.isEmpty() || !isAnticlockwise(ring)) {
                polygons.addArray();
            }
            ((ArrayNode) polygons.get(polygons.size() - 1)).add(ring);
        }
        return polygons;
    }

    private static boolean isAnticlockwise(JsonNode ring) {
        double twiceArea = 0;
        for (int i = 0; i < ring.size(); i++) {
            JsonNode from = ring.path(i);
            JsonNode to = ring.path((i + 1) % ring.size());
            twiceArea += (from.path(0).asDouble() - to.path(0).asDouble())
                    * (from.path(1).asDouble() + to.path(1).asDouble());
        }
        return twiceArea > 0;
    }
}
