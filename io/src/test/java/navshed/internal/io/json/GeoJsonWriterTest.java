package navshed.internal.io.json;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import navshed.internal.geo.Shapes;
import navshed.internal.geo.Xy;
import navshed.internal.io.drawing.Pen;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/** Written files are read back with a plain, strict Jackson mapper. */
class GeoJsonWriterTest {
    private static final ObjectMapper JSON = new ObjectMapper();

    private static JsonNode written(Feature... features) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        GeoJsonWriter.write(new Fields().text("dem", "hills.tif"), List.of(features), bytes);
        return JSON.readTree(bytes.toByteArray());
    }

    private static JsonNode json(String text) throws IOException {
        return JSON.readTree(text.replace('\'', '"'));
    }

    @Test
    void anEmptyCollectionStillHasItsInputs() throws IOException {
        assertThat(written())
                .isEqualTo(json("{'type':'FeatureCollection','inputs':{'dem':'hills.tif'},'features':[]}"));
    }

    /** RFC 7946 wants shells counter-clockwise and holes clockwise. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            POINT (10 -50)                      | Point           | [10,-50]
            LINESTRING (1 2, 3 4)               | LineString      | [[1,2],[3,4]]
            POLYGON ((0 0, 9 0, 0 9, 0 0))      | Polygon         | [[[0,0],[9,0],[0,9],[0,0]]]
            POLYGON ((0 0, 0 9, 9 0, 0 0), (1 1, 2 1, 1 2, 1 1)) | Polygon | \
            [[[0,0],[9,0],[0,9],[0,0]],[[1,1],[1,2],[2,1],[1,1]]]
            MULTIPOLYGON (((0 0, 0 9, 9 0, 0 0))) | MultiPolygon  | [[[[0,0],[9,0],[0,9],[0,0]]]]
            MULTIPOLYGON EMPTY                  | MultiPolygon    | []
            LINESTRING (179 0, 181 2)           | MultiLineString | [[[179,0],[180,1]],[[-180,1],[-179,2]]]
            """)
    void writesEachKindOfGeometry(String wkt, String type, String coordinates) throws IOException {
        JsonNode geometry = written(new Feature(MadeUpShapes.of(wkt), new Fields(), Pen.line(Pen.BLUE)))
                .at("/features/0/geometry");
        assertThat(geometry.get("type").asText()).isEqualTo(type);
        assertThat(geometry.get("coordinates")).isEqualTo(json(coordinates.replaceAll("\\d+", "$0.0")));
    }

    @Test
    void aFeatureWithNoPlaceHasANullGeometry() throws IOException {
        Feature nowhere = new Feature(MadeUpShapes.of("POINT EMPTY"), new Fields(), Pen.solid(Pen.BLACK));
        assertThat(written(nowhere, nowhere).at("/features/1"))
                .isEqualTo(json("{'type':'Feature','properties':{'marker-color':'#000000'},'geometry':null}"));
    }

    @Test
    void aPenBecomesSimplestyleProperties() throws IOException {
        Feature line =
                Feature.line(List.of(new Xy(1, 2), new Xy(3, 4)), new Fields().count("n", 7), Pen.wash("#123456"));
        assertThat(written(line).at("/features/0/properties"))
                .isEqualTo(json("{'n':7,'stroke':'#123456','stroke-width':0.8,'fill':'#123456','fill-opacity':0.3}"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"\"},\"geometry\":null", "back\\slash", "two\nlines\u0001", "\u98a8\ud83c\udf2c", "007"})
    void usersTextStaysText(String text) throws IOException {
        JsonNode feature = written(Feature.point(new Xy(1, 2), new Fields().text(text, text), Pen.BLUE))
                .at("/features/0");
        assertThat(feature.get("properties").get(text).textValue()).isEqualTo(text);
        assertThat(feature.at("/geometry/type").asText()).isEqualTo("Point");
    }

    /** There are enough vertices to fill the writer's buffer twice. */
    @Test
    void everyCoordinateComesBackExactly() throws IOException {
        Random random = new Random(3);
        List<Coordinate> points = new ArrayList<>(List.of(new Coordinate(-180, 1e-7), new Coordinate(100, -1e-9)));
        for (int i = 0; i < 5000; i++) {
            points.add(new Coordinate(random.nextInt(-1_800_000_000, 1_800_000_000) / 1e7, random.nextDouble(-90, 90)));
        }
        Geometry line = Shapes.FACTORY.createLineString(points.toArray(new Coordinate[0]));
        JsonNode read =
                written(new Feature(line, new Fields(), Pen.line(Pen.BLUE))).at("/features/0/geometry/coordinates");
        assertThat(read.valueStream()
                        .map(pair -> new Coordinate(
                                pair.get(0).asDouble(), pair.get(1).asDouble()))
                        .toList())
                .isEqualTo(points);
    }
}
