package navshed.internal.io.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.core.util.JsonParserDelegate;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.deser.std.JsonNodeDeserializer;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import navshed.internal.base.BadInputException;
import navshed.internal.io.files.ReaderLimit;
import navshed.internal.io.files.Source;
import navshed.internal.io.files.Texts;
import navshed.internal.io.tables.Table;
import navshed.internal.terrain.Lattice;
import org.jspecify.annotations.Nullable;

/**
 * A GeoJSON file as a Jackson tree, with the line on which each object starts. Esri's JSON is read as if it were one.
 *
 * <p>Every scalar is a text node that holds the file's own spelling, since {@code 1.200} may mean 1200 and an id may
 * look like a number. JSON's null is empty text. Comments, trailing commas and NaN are accepted.
 */
public final class JsonTree {
    private static final Pattern EPSG_CODE = Pattern.compile("EPSG.*:(\\d{4,6})$");
    private static final JsonFactory LENIENT = JsonFactory.builder()
            .enable(
                    JsonReadFeature.ALLOW_TRAILING_COMMA,
                    JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS,
                    JsonReadFeature.ALLOW_JAVA_COMMENTS)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxStringLength(Integer.MAX_VALUE)
                    .build())
            .build();

    private final Source source;
    private final JsonNode root;
    private final IdentityHashMap<JsonNode, Integer> lines;

    /** One feature of the file, and the line on which it starts, from 1. A part that it lacks is a missing node. */
    public record Item(int line, JsonNode id, JsonNode properties, JsonNode geometry) {}

    private record Duplicate(int line, String name, JsonNode earlier, JsonNode later) {}

    private JsonTree(Source source, JsonNode root, IdentityHashMap<JsonNode, Integer> lines) {
        this.source = source;
        this.root = root;
        this.lines = lines;
    }

    public static JsonTree read(Source source) {
        return read(source, Texts.read(source, Table.MOST_BYTES));
    }

    /**
     * Parses text that was already read from the source.
     *
     * @throws BadInputException if it is not one JSON value, or if an object gives one name two different values
     */
    public static JsonTree read(Source source, String text) {
        IdentityHashMap<JsonNode, Integer> lines = new IdentityHashMap<>();
        List<Duplicate> duplicates = new ArrayList<>();
        try (JsonParser json = new ScalarsAsText(source, LENIENT.createParser(text))) {
            JsonNode root = mapper(json, lines, duplicates).readTree(json);
            // An object or an array is still empty when it is reported, so values are compared only now.
            for (Duplicate twice : duplicates) {
                if (!twice.earlier.equals(twice.later)) {
                    throw source.refusal("Line " + twice.line + ": '" + twice.name
                            + "' is given twice, with different values. Keep one.");
                }
            }
            if (json.nextToken() != null) {
                throw source.refusal("Line " + json.currentLocation().getLineNr()
                        + ": more follows its end. Save it as one FeatureCollection.");
            }
            return new JsonTree(source, Objects.requireNonNullElse(root, MissingNode.getInstance()), lines);
        } catch (JsonProcessingException e) {
            throw source.refusal(
                    (e.getLocation() == null ? "" : "Line " + e.getLocation().getLineNr() + ": ")
                            + "it is not sound JSON. Correct it, or export it again.");
        } catch (IOException e) {
            throw source.refusal(e);
        }
    }

    /** A mapper that notes what Jackson's tree forgets: each object's line, and each member that is overwritten. */
    private static ObjectMapper mapper(
            JsonParser json, IdentityHashMap<JsonNode, Integer> lines, List<Duplicate> duplicates) {
        JsonNodeFactory nodes = new JsonNodeFactory() {
            @Override
            public ObjectNode objectNode() {
                ObjectNode node = super.objectNode();
                lines.put(node, json.currentTokenLocation().getLineNr());
                return node;
            }
        };
        JsonNodeDeserializer reader = new JsonNodeDeserializer() {
            @Override
            protected void _handleDuplicateField(
                    JsonParser parser,
                    DeserializationContext context,
                    JsonNodeFactory factory,
                    String name,
                    ObjectNode parent,
                    JsonNode earlier,
                    JsonNode later) {
                duplicates.add(new Duplicate(parser.currentLocation().getLineNr(), name, earlier, later));
            }
        };
        return new ObjectMapper()
                .setNodeFactory(nodes)
                .registerModule(new SimpleModule().addDeserializer(JsonNode.class, reader));
    }

    /** The elements of an array. Any other node has none. */
    public static List<JsonNode> elements(JsonNode node) {
        return node.isArray() ? node.valueStream().toList() : List.of();
    }

    /** The features of a FeatureCollection. A lone Feature, or a bare geometry, counts as one feature. */
    public List<Item> features() {
        if (EsriJson.is(root)) {
            return root.path("features").valueStream().map(this::esriFeature).toList();
        }
        if (root.path("features").isArray()) {
            return root.path("features").valueStream().map(this::feature).toList();
        }
        JsonNode none = MissingNode.getInstance();
        boolean bare =
                root.path("coordinates").isArray() || root.path("geometries").isArray();
        return List.of(bare ? new Item(1, none, none, root) : feature(root));
    }

    private Item feature(JsonNode node) {
        if (!node.has("geometry") && !node.has("coordinates")) {
            throw source.refusal("It is not GeoJSON: a feature needs a geometry. Export it again as GeoJSON.");
        }
        return new Item(lines.getOrDefault(node, 0), node.path("id"), node.path("properties"), node.path("geometry"));
    }

    private Item esriFeature(JsonNode node) {
        return new Item(
                lines.getOrDefault(node, 0),
                MissingNode.getInstance(),
                node.path("attributes"),
                EsriJson.geometry(source, node.path("geometry")));
    }

    /** How the file says that it is only a part of a download, and the remedy, as a clause. */
    public Optional<String> shortfall() {
        return Paging.shortfall(root);
    }

    /** WGS 84, unless the file names an EPSG code in the {@code crs} member that GeoJSON had before RFC 7946. */
    public String crs() {
        if (EsriJson.is(root)) {
            return EsriJson.crs(source, root);
        }
        Matcher code = EPSG_CODE.matcher(root.at("/crs/properties/name").asText());
        return code.find() ? "EPSG:" + code.group(1) : Lattice.WGS_84;
    }

    private static final class ScalarsAsText extends JsonParserDelegate {
        private final Source source;

        ScalarsAsText(Source source, JsonParser parser) {
            super(parser);
            this.source = source;
        }

        @Override
        public @Nullable JsonToken nextToken() throws IOException {
            JsonToken token = delegate.nextToken();
            if (token == JsonToken.VALUE_STRING) {
                ReaderLimit.VALUE_LETTERS.check(delegate.getTextLength(), source, 0);
            } else if (token != null && token.isStructStart()) {
                ReaderLimit.NESTING.check(delegate.getParsingContext().getNestingDepth(), source, 0);
            }
            return token != null && token.isScalarValue() ? JsonToken.VALUE_STRING : token;
        }

        @Override
        public String getText() throws IOException {
            return delegate.hasToken(JsonToken.VALUE_NULL) ? "" : delegate.getText();
        }
    }
}
