package navshed.internal.io.obstacles;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import navshed.internal.geo.LatLon;
import navshed.internal.geo.LocalPlane;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Made-up lists that are partial, or have a column that could change a verdict. */
class UnusualTablesTest extends ReaderTest {
    private static final String POINT =
            "{'properties':{'id':'A','tip height (m)':90},'geometry':{'type':'Point','coordinates':[10.06,50.06]}}";

    private Path json(String text) throws IOException {
        return write("t.json", text.replace('\'', '"'));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
'exceededTransferLimit':true                            | A=90 t.json=?
'properties':{'exceededTransferLimit':true}             | A=90 t.json=?
'totalFeatures':40                                      | A=90 t.json=?
'numberMatched':2,'numberReturned':1                    | A=90 t.json=?
'numberReturned':1,'links':[{'rel':'next'}]             | A=90 t.json=?
'numberMatched':1,'links':[{'rel':'next'}]              | A=90
'totalFeatures':'unknown','links':[{'rel':'self'}]      | A=90
'totalFeatures':1,'exceededTransferLimit':false         | A=90
""")
    void onePageOfADownloadCannotPass(String members, String expected) throws IOException {
        assertThat(heights(json("{" + members + ",'features':[" + POINT + "]}")))
                .isEqualTo(expected);
    }

    /** The second place is the first in Web Mercator: x = R lon, and y = R ln tan(45 + lat / 2). */
    @ParameterizedTest
    @CsvSource({"4326, 10.05, 50.05", "102100, 1118760.88, 6454939.49"})
    void esrisJsonIsRead(int code, String x, String y) throws IOException {
        Path file = json("{'geometryType':'esriGeometryPoint','spatialReference':{'wkid':" + code + "},'features':["
                + "{'attributes':{'case_id':1,'t_ttlh':150},'geometry':{'x':" + x + ",'y':" + y + "}},"
                + "{'attributes':{'case_id':2,'t_ttlh':150}}]}");
        assertThat(heights(file)).isEqualTo("1=150 2=?");
        assertThat(read(ObstacleFile.of(file), PLANE)
                        .obstacles()
                        .getFirst()
                        .place()
                        .orElseThrow()
                        .length())
                .isLessThan(0.1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
'transform':{}                     | quantized
'spatialReference':{'wkid':102003} | no EPSG code
""")
    void esrisJsonThatCannotBePlacedIsRefusedByName(String member, String words) {
        assertThatThrownBy(() -> heights(json("{" + member + ",'features':[{'attributes':{},'geometry':{}}]}")))
                .hasMessageContaining("Esri's JSON")
                .hasMessageContaining(words);
    }

    /** In zone 32 the place is near 50.05N 10.05E. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
UTM zone          | 32         | 33           | A=90 B=?
utm_zone          | 32U        | 32N          | A=90 B=90
Zone              | 32.0       | 33U          | A=90 B=?
Zone              | 33         | 33           | A=? B=?
Zone              | 1          | 2            | A=90 B=90
UTM zone          | 32 north   | 32S          | A=90 B=?
UTM zone          | ''         | 32H          | A=90 B=?
EPSG              | 25832      | EPSG:25833   | A=90 B=?
Coordinate system | UTM 32N    | UTM zone 33N | A=90 B=?
Datum             | ETRS89     | ED50         | A=90 B=?
Datum             | 01.02.2020 | 2020-02-01   | A=90 B=90
""")
    void aRowOfAnotherSystemIsUnknown(String heading, String first, String second, String expected) throws IOException {
        Path file = write(
                "t.csv",
                "id," + heading + ",easting,northing,tip height (m)\nA," + first + ",575000,5545000,90\nB," + second
                        + ",575100,5545000,90\n");
        assertThat(heights(with(file, "EPSG:25832", Double.NaN))).isEqualTo(expected);
    }

    @Test
    void theBandSIsNotTheSouthernHemisphere() throws IOException {
        Path file = write("t.csv", "id,UTM zone,x,y,tip height (m)\nA,14S,500000,3985000,90\n");
        assertThat(read(with(file, "EPSG:32614", Double.NaN), new LocalPlane(new LatLon(36, -99), 15_000))
                        .obstacles())
                .singleElement()
                .matches(one -> one.place().isPresent() && one.fault().isEmpty());
    }

    @Test
    void besideDegreesOnlyADatumCounts() throws IOException {
        assertThat(heights(write("t.csv", """
                        id,lat,lon,tip height (m),UTM zone,crs
                        A,50.06,10.06,90,33,25833
                        B,50.06,10.06,90,32,4258
                        C,50.06,10.06,90,32,4230
                        D,50.06,10.06,90,32,NAD27
                        """))).isEqualTo("A=90 B=90 C=? D=?");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
Height of Turbines (m)  | 149.9 | A=149.9
Consented height (m)    | 149.9 | A=50?
Hauteur totale          | 150   | A=50?
Base case tip (m)       | 150   | A=50?
Height from ground (m)  | 150   | A=50?
Planned tip             | 400ft | A=50?
Consented height (ft)   | 160   | A=50
Consented height (m)    | n/a   | A=50
Ground height (m)       | 400   | A=50
Height accuracy (m)     | 75    | A=50
""")
    void theUsualHeightDoesNotHideAGreaterOne(String heading, String cell, String expected) throws IOException {
        Path file = write("t.csv", "id,lat,lon," + heading + "\nA,50.06,10.06," + cell + "\n");
        assertThat(heights(with(file, "", 50))).isEqualTo(expected);
        assertThat(warnings).isEmpty();
    }

    @Test
    void theRefusalNamesALikelyColumn() throws IOException {
        Path file = write("t.csv", "id,lat,lon,Consented height (m)\nA,50.06,10.06,150\n");
        assertThatThrownBy(() -> heights(file)).hasMessageContaining("It may be 'Consented height (m)'.");
    }

    @ParameterizedTest
    @CsvSource({
        "Repowered tip height (m), 200, 1",
        "Tower height (m), 60, 0",
        "Height (m), 150, 1",
        "Blade length (m), 40, 1"
    })
    void anUnusedColumnThatCouldMatterIsNamed(String heading, String cell, int count) throws IOException {
        assertThat(heights(write("t.csv", "id,lat,lon,tip height (m)," + heading + "\nA,50.06,10.06,90," + cell)))
                .isEqualTo("A=90");
        assertThat(warnings).hasSize(count).allMatch(warning -> warning.contains("'" + heading + "'"));
    }
}
