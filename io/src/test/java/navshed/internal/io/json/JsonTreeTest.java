package navshed.internal.io.json;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import navshed.internal.base.BadInputException;
import navshed.internal.io.files.Source;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Made-up JSON, with apostrophes for quotation marks and tildes for line feeds. */
class JsonTreeTest {
    private static JsonTree read(String text) {
        return JsonTree.read(
                Source.of(Path.of("t.json")), text.replace('\'', '"').replace('~', '\n'));
    }

    @ParameterizedTest
    @CsvSource({
        "1.200, 1.200",
        "1e2, 1e2",
        "-0, -0",
        "570714700000003523001, 570714700000003523001",
        "NaN, NaN",
        "true, true",
        "null, ''"
    })
    void aScalarKeepsItsSpelling(String value, String expected) {
        assertThat(read("{'geometry':null,'id':" + value + "}")
                        .features()
                        .getFirst()
                        .id()
                        .textValue())
                .isEqualTo(expected);
    }

    @Test
    void likeFeaturesKeepTheirOwnLines() {
        assertThat(read("{'features':[ // a note~{'geometry':{}},~~{~'geometry':{}},~]}")
                        .features())
                .extracting(JsonTree.Item::line)
                .containsExactly(2, 4);
    }

    @Test
    void aMemberMayBeRepeatedWithTheSameValue() {
        assertThat(read("{'geometry':{'a':[1]},'id':7,'id':'7','geometry':{'a':[1]}}")
                        .features())
                .extracting(item -> item.id().asText())
                .containsExactly("7");
    }

    @ParameterizedTest
    @CsvSource({
        "urn:ogc:def:crs:EPSG::25832, EPSG:25832",
        "EPSG:3857, EPSG:3857",
        "urn:ogc:def:crs:OGC:1.3:CRS84, EPSG:4326"
    })
    void readsTheOldCrsMember(String name, String expected) {
        assertThat(read("{'crs':{'properties':{'name':'" + name + "'}}}").crs()).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {'h':150,~'h':15}            | Line 2: 'h' is given twice
            {'a':{'h':[],'h':[1]}}       | Line 1: 'h' is given twice
            {'h':{'a':1},'h':{'a':2}}    | Line 1: 'h' is given twice
            {'geometry':{}}~{}           | Line 2: more follows its end
            {'features':[~{'geometry':   | Line 2: it is not sound JSON
            {'features':[{'id':1}]}      | a feature needs a geometry
            {'features':[7]}             | a feature needs a geometry
            [1,2]                        | a feature needs a geometry
            7                            | a feature needs a geometry
            ``                           | a feature needs a geometry
            """)
    void refusals(String text, String words) {
        assertThatThrownBy(() -> read(text).features())
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(words);
    }

    @Test
    void endlessNestingIsRefused() {
        assertThatThrownBy(() -> read("[".repeat(5000))).hasMessageContaining("nested over 100 deep");
    }
}
