package navshed.internal.io.facilities;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import navshed.internal.base.BadInputException;
import navshed.internal.facilities.FlightArea;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.MultiPolygon;

/** Made-up areas. SQUARE stands for a polygon from 0,0 to 2,2, and sizes are in square degrees. */
class AreaFileTest {
    private static final String SQUARE = "{'type':'Polygon','coordinates':[[[0,0],[2,0],[2,2],[0,2],[0,0]]]}";
    private static final String SOUND =
            "<Placemark><description>Floor: SFC</description>" + polygon("", "0,0 1,0 1,1") + "</Placemark>";

    @TempDir
    Path folder;

    private final List<String> warnings = new ArrayList<>();

    private List<FlightArea> read(String name, String text) throws IOException {
        return AreaFile.read(Files.writeString(folder.resolve(name), text), warnings::add);
    }

    /** The feature comes second, after a sound one. */
    private FlightArea feature(String properties, String geometry) throws IOException {
        String json = "{'features':[{'properties':{'floor':'SFC'},'geometry':SQUARE},{'properties':{'NAME':'Low',"
                + properties + "},'geometry':" + geometry + "}]}";
        return read("a.geojson", json.replace("SQUARE", SQUARE).replace('\'', '"'))
                .get(1);
    }

    private static String polygon(String settings, String ring) {
        return "<Polygon>" + settings + "<outerBoundaryIs><LinearRing><coordinates>" + ring
                + "</coordinates></LinearRing></outerBoundaryIs></Polygon>";
    }

    private FlightArea placemark(String content) throws IOException {
        return read("a.kml", "<kml>" + SOUND + "\n<Placemark><name>Low</name>" + content + "</Placemark></kml>")
                .get(1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
'floor':{'valueFt':0,'reference':'SFC'},'ceiling':{'valueFt':900,'reference':'MSL'} | 0 | true
'floor':{'valueFt':500,'reference':'MSL'}                      | 152.4 | false
'floor':{'valueFt':100,'reference':'AGL'}                      | 30.48 | true
'floor':'100 ft AGL'                                           | 30.48 | true
'Floor':'500ft MSL'                                            | 152.4 | false
'floor':'150 m above ground'                                   | 150   | true
'floor':'152,4 m (AMSL)'                                       | 152.4 | false
'floor':'150mAGL'                                              | 150   | true
'lower_limit':'GND'                                            | 0     | true
'floor':'FL50'                                                 | 1524  | false
'floor':'1,500 ft AMSL'                                        | 457.2 | false
'floor_agl_ft':100,'floor_msl_ft':null                         | 30.48 | true
'floor_m':150,'floor_ref':'MSL'                                | 150   | false
'floor_ft':500,'floor_m':152.4,'reference':'AGL'               | 152.4 | true
'floor':100,'unit':'ft','reference':'AGL'                      | 30.48 | true
'floor':'100 m MSL','unit':'ft','reference':'AIP ENR 5'        | 100   | false
'floor_m':150,'above':'ground'                                 | 150   | true
'floor':'100 ft','floor_above':'sea level'                     | 30.48 | false
'min_alt_ft_msl':1000                                          | 304.8 | false
'LOWER_VAL':'500','LOWER_UOM':'FT','LOWER_CODE':'SFC'          | 152.4 | true
'LOWER_VAL':180,'LOWER_UOM':'FL','LOWER_CODE':'STD'            | 5486.4 | false
'lowerLimit':{'value':1000,'unit':1,'referenceDatum':0}        | 304.8 | true
'lowerLimit':{'value':300,'unit':0,'referenceDatum':1}         | 300   | false
'lowerLimit':{'value':50,'unit':6,'referenceDatum':2}          | 1524  | false
'lowerCeiling':{'value':500,'unit':'FT','referenceDatum':'MSL'} | 152.4 | false
""")
    void floorsAreReadAsPeopleWriteThem(String properties, double floorM, boolean aboveGround) throws IOException {
        FlightArea area = feature(properties, "SQUARE");
        assertThat(area.floorM()).isCloseTo(floorM, within(1e-9));
        assertThat(area.aboveGround()).isEqualTo(aboveGround);
        assertThat(warnings).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
'ceiling':'500 ft AGL'                                | has no floor
'floor':500                                           | no unit
'floor':'500MSL'                                      | no unit
'floor_ft':500                                        | ground or the sea
'floor':'1.500 ft MSL'                                | cannot be read
'floor':'500 ft AGL or 2000 ft MSL'                   | cannot be read
'floor':'500 mm AGL'                                  | cannot be read
'floor':[500]                                         | cannot be read
'floor_m':'500 ft AGL'                                | two units
'floor_agl':'FL50'                                    | two references
'floor_agl_ft':500,'floor_msl_ft':500                 | disagree
'floor':'SFC','floor_ft':500                          | ground or the sea
'floor':{'valueFt':null,'reference':'SFC'}            | no number
'floor':{'value':5,'unit':1,'reference':'MSL'}        | not understood
'floor_ft':500,'floor_datum':'WGS84'                  | not understood
'LOWER_VAL':-9998,'LOWER_UOM':'FT','LOWER_CODE':'MSL' | impossible
'floor':'FL5000'                                      | impossible
""")
    void aDoubtfulFloorIsUnknownWithAWarning(String properties, String words) throws IOException {
        FlightArea area = feature(properties, "SQUARE");
        assertThat(area.floorM()).isNaN();
        assertThat(area.note()).contains(words);
        assertThat(warnings).singleElement().asString().contains("feature 2 (Low)", words, "100 ft AGL");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
{'type':'Polygon','coordinates':[[[0,0],[4,0],[0,4]],[[1,1],[2,1],[1,2]]]}                     | 7.5 | 0
{'type':'MultiPolygon','coordinates':[[[[0,0],[2,0],[0,2]]],[[[0,0],[2,0],[2,2]]]]}            | 3   | 0
{'type':'GeometryCollection','geometries':[SQUARE,{'type':'Point','coordinates':[1,1]}]}       | 4   | 0
{'type':'Polygon','coordinates':[[[179,0],[-179,0],[-179,4],[179,4]],[[-179.5,1],[179.5,1],[180,2]]]} | 7.5 | 0
{'type':'Polygon','coordinates':[[[179,0],[180,0],[-180,0],[-179,0],[-179,1],[179,1]]]}        | 2   | 0
{'type':'Polygon','coordinates':[[[-180,0],[180,0],[180,1],[-180,1]]]}                         | 360 | 0
{'type':'Polygon','coordinates':[[[0,0],[2,2],[2,0],[0,2]]]}                                   | 2   | 1
""")
    void shapesAreValid(String geometry, double size, int warned) throws IOException {
        MultiPolygon shape = feature("'floor':'SFC'", geometry).shape();
        assertThat(shape.getArea()).isCloseTo(size, within(1e-9));
        assertThat(shape.isValid()).isTrue();
        assertThat(warnings).hasSize(warned);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
{'type':'LineString','coordinates':[[0,0],[1,1]]}                                        | buffer a route
{'type':'MultiPoint','coordinates':[[0,0]]}                                              | a point or a line
{'type':'GeometryCollection','geometries':[SQUARE,{'type':'Point','coordinates':[9,9]}]} | a point or a line
null                                                                                     | it has no outline
{'type':'Polygon','coordinates':[]}                                                      | it has no outline
{'type':'MultiPolygon','coordinates':[[[[0,0],[2,0],[0,2]]],[[[5,5],[6,6],[7,7]]]]}      | encloses no ground
{'type':'Polygon','coordinates':[[[0,0],[1,1]]]}                                         | fewer than three
{'type':'Polygon','coordinates':[[[0,5,0,5],[1,5,0,5],[1,5,1,5]]]}                       | not a comma
{'type':'Polygon','coordinates':[[[0,80],[120,80],[-120,80]]]}                           | round the Earth
""")
    void whatIsNoAreaIsRefusedByName(String geometry, String words) {
        assertThatThrownBy(() -> feature("'floor':'SFC'", geometry))
                .hasMessageContaining("Feature 2 (Low): ")
                .hasMessageContaining(words);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
<altitudeMode>relativeToGround</altitudeMode>             | 0,0,90 1,0,30 1,1,90 | 30  | true
<altitudeMode>absolute</altitudeMode>                     | 0,0,90 1,0,90 1,1,90 | 90  | false
<altitudeMode>absolute</altitudeMode><extrude>1</extrude> | 0,0,90 1,0,90 1,1,90 | NaN | false
<altitudeMode>relativeToGround</altitudeMode>             | 0,0,0 1,0,0 1,1,0    | NaN | false
<altitudeMode>absolute</altitudeMode>                     | 0,0,90 1,0 1,1,90    | NaN | false
<tessellate>1</tessellate>                                | 0,0,90 1,0,90 1,1,90 | NaN | false
""")
    void onlyARingThatHangsInTheAirIsAFloor(String settings, String ring, Double floorM, boolean aboveGround)
            throws IOException {
        FlightArea area = placemark(polygon(settings, ring));
        assertThat(Double.valueOf(area.floorM())).isEqualTo(floorM);
        assertThat(area.aboveGround()).isEqualTo(aboveGround);
        assertThat(warnings).singleElement().asString().contains("line 2 (Low)");
    }

    @Test
    void manyUnknownFloorsAreCounted() throws IOException {
        read("a.kml", "<kml>" + SOUND + SOUND.replace("SFC", "low").repeat(12) + "</kml>");
        assertThat(warnings).hasSize(11).last().asString().contains("2 more unknown floors");
    }

    @Test
    void aVolumeHasItsBottomAsItsFloor() throws IOException {
        String mode = "<altitudeMode>absolute</altitudeMode>";
        FlightArea area = placemark("<MultiGeometry>" + polygon(mode, "0,0,900 2,0,900 2,2,900")
                + polygon(mode, "0,0,100 2,0,100 2,0,900 0,0,900 0,0,100") + "</MultiGeometry>");
        assertThat(area.floorM()).isEqualTo(100);
        assertThat(area.shape().getArea()).isEqualTo(2);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
100 ft AGL                           | 30.48
{"valueFt": 100, "reference": "AGL"} | 30.48
100                                  | NaN
""")
    void aFieldOutranksTheRingsAltitude(String value, Double floorM) throws IOException {
        String hole = "<innerBoundaryIs><LinearRing><coordinates>1,1,9 2,1,9 "
                + "1,2,9</coordinates></LinearRing></innerBoundaryIs>";
        FlightArea area =
                placemark("<ExtendedData><Data name='floor'><value>" + value + "</value></Data></ExtendedData>"
                        + polygon("<altitudeMode>absolute</altitudeMode>" + hole, "0,0,9 4,0,9 0,4,9"));
        assertThat(Double.valueOf(area.floorM())).isEqualTo(floorM);
        assertThat(area.shape().getArea()).isEqualTo(7.5);
    }

    @ParameterizedTest
    @CsvSource({"a.kmz", "a.zip"})
    void archivesAreOpened(String name) throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(folder.resolve(name)))) {
            zip.putNextEntry(new ZipEntry("doc.kml"));
            zip.write(("<kml>" + SOUND + "</kml>").getBytes(StandardCharsets.UTF_8));
        }
        assertThat(AreaFile.read(folder.resolve(name), warnings::add))
                .extracting(area -> area.shape().getArea())
                .containsExactly(0.5);
    }

    @Test
    void whatLiesOutsideAPlacemarkIsNotLost() throws IOException {
        List<FlightArea> areas =
                read("a.kml", "<kml>" + SOUND + "<GroundOverlay/><Old>" + polygon("", "0,0 2,0 2,2") + "</Old></kml>");
        assertThat(areas).extracting(area -> area.shape().getArea()).containsExactly(0.5, 2.0);
        assertThat(warnings.getFirst()).contains("a picture");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
a.kml | <kml>SOUND<NetworkLink><Link><href>gone.kml</href></Link></NetworkLink></kml> | Line 1: its link to
a.kml | <kml>SOUND<Placemark><Point><coordinates>1,1</coordinates></Point></Placemark></kml> | a point or a line
a.kml | <kml>SOUND<Placemark><Polygon/></Placemark></kml> | fewer than three
a.kml | <kml></kml>                                       | holds no polygon
a.csv | id,lat,lon                                        | not GeoJSON, KML or KMZ
a.txt | SQUARE                                            | it has no floor. Give it
""")
    void refusals(String name, String text, String words) {
        assertThatThrownBy(() -> read(name, text.replace("SOUND", SOUND).replace("SQUARE", SQUARE.replace('\'', '"'))))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(words);
    }

    @Test
    void specialUseAirspaceIsReadWhole() {
        Path file = Path.of(System.getProperty("navshed.root"))
                .resolveSibling("shared/data/areas/special-use-airspace.geojson");
        assumeTrue(Files.exists(file), "The real data is not beside this checkout");
        List<FlightArea> areas = AreaFile.read(file, warnings::add);
        assertThat(areas).hasSize(239).allMatch(area -> area.shape().isValid() && area.floorM() >= 0);
        assertThat(areas).filteredOn(FlightArea::aboveGround).hasSize(168);
    }
}
