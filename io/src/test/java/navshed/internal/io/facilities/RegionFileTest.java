package navshed.internal.io.facilities;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import navshed.internal.base.BadInputException;
import navshed.internal.base.Feedback;
import navshed.internal.base.Workers;
import navshed.internal.geo.Areas;
import navshed.internal.geo.Box;
import navshed.internal.io.files.FolderTestBase;
import navshed.internal.io.terrain.Workspace;
import navshed.internal.zones.Region;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Made-up outlines. SQUARE stands for a polygon from 0,0 to 2,2, and areas are in square degrees. */
class RegionFileTest extends FolderTestBase {
    private Workspace workspace() {
        return Workspace.of(folder.resolve("cache"), new Workers(1), Feedback.NONE);
    }

    private Region read(String text) throws IOException {
        String json = text.replace("SQUARE", "{'type':'Polygon','coordinates':[[[0,0],[2,0],[2,2],[0,2],[0,0]]]}");
        return RegionFile.read(Files.writeString(folder.resolve("r.geojson"), json.replace('\'', '"')), workspace());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            SQUARE                                                                                | 4
            {'type':'Feature','geometry':SQUARE}                                                  | 4
            {'features':[{'geometry':{'type':'Point','coordinates':[9,9]}},{'geometry':SQUARE}]}  | 4
            {'type':'Polygon','coordinates':[[[0,0,9],[4,0,9],[0,4,9]],[[1,1],[2,1],[1,2]]]}      | 7.5
            {'type':'Polygon','coordinates':[[[0,0],[2,2],[2,0],[0,2]]]}                          | 2
            {'type':'MultiPolygon','coordinates':[[],[[[0,0],[2,0],[0,2]]],[[[0,0],[2,0],[2,2]]]]} | 3
            {'features':[{'geometry':{'type':'Polygon','coordinates':[[[5,5],[7,5],[5,7]]]}},\
            {'geometry':{'type':'GeometryCollection','geometries':[SQUARE]}}]}                    | 6
            """)
    void unitesEveryPolygon(String text, double area) throws IOException {
        assertThat(read(text).shape().getArea()).isCloseTo(area, within(1e-12));
    }

    @Test
    void partsOnBothSidesOf180DegreesAreJoined() throws IOException {
        Region region = read(
                "{'type':'MultiPolygon','coordinates':[[[[179,0],[180,0],[180,1]]],[[[-180,0],[-179,0],[-180,1]]]]}");
        assertThat(region.bounds()).isEqualTo(new Box(179, 0, 181, 1));
        assertThat(region.shape().getNumGeometries()).isEqualTo(1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {'type':'Point','coordinates':[1,2]}                           | holds no polygon
            {'type':'Polygon','coordinates':[[[0,0],[1,1],[2,2]]]}         | holds no polygon
            {'type':'Polygon','coordinates':[[[0,0],[1,1]]]}               | fewer than three points
            {'type':'Polygon','coordinates':[[[38,-122],[1,1],[2,1]]]}     | not longitude and then latitude
            {'type':'Polygon','coordinates':[[[500000,0],[1,1],[2,1]]]}    | not longitude and then latitude
            {'type':'Polygon','coordinates':[[[0],[1,1],[2,1]]]}           | not longitude and then latitude
            {'type':'Polygon','coordinates':[[[[0,0],[1,1],[2,1]]]]}       | stands where a number should
            {'crs':{'properties':{'name':'EPSG:25832'}},'geometry':SQUARE} | not in longitude and latitude
            """)
    void refusals(String text, String words) {
        assertThatThrownBy(() -> read(text))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(words);
    }

    @Test
    void kmlKeepsItsHolesAndParts() throws IOException {
        String ring = "<%1$sBoundaryIs><LinearRing><coordinates>%2$s</coordinates></LinearRing></%1$sBoundaryIs>";
        write(
                "r.kml",
                "<kml><Document><Placemark><Polygon>" + ring.formatted("outer", "0,0 4,0 0,4 0,0")
                        + ring.formatted("inner", "1,1 2,1 1,2 1,1") + "</Polygon></Placemark><Placemark><Polygon>"
                        + ring.formatted("outer", "5,5 7,5 5,7 5,5") + "</Polygon></Placemark></Document></kml>");
        assertThat(RegionFile.readLease(folder.resolve("r.kml"), workspace())
                        .shape()
                        .getArea())
                .isCloseTo(8 - 0.5 + 2, within(1e-12));
    }

    /** On its central meridian, UTM's scale is 0.9996. */
    @Test
    void aZippedShapefileIsUnprojected() throws IOException {
        assumeGdal();
        write(
                "in.csv",
                "WKT,n\n\"POLYGON ((499000 4200000,501000 4200000,501000 4202000,499000 4202000,499000 4200000),"
                        + "(499500 4200500,500500 4200500,500500 4201500,499500 4201500,499500 4200500))\",a\n");
        tool("ogr2ogr -a_srs EPSG:32610 r.shp.zip in.csv");
        Region lease = RegionFile.readLease(folder.resolve("r.shp.zip"), workspace());
        assertThat(Areas.squareKm(lease.shape())).isCloseTo(3 / (0.9996 * 0.9996), within(1e-4));
        assertThat(lease.bounds().centre().x()).isCloseTo(-123, within(1e-7));

        tool("ogr2ogr bare.shp in.csv");
        assertRefused(() -> RegionFile.readLease(folder.resolve("bare.shp"), workspace()), "no coordinate system");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            [[0,0],[2,2],[2,0],[0,2]]                | crosses itself near 1,1
            [[0,0],[2,0],[0,2]],[[5,5],[6,5],[5,6]]  | hole does not lie within its polygon near 5,5
            """)
    void aLeaseIsNeverRepaired(String rings, String words) throws IOException {
        write("r.json", "{\"type\":\"Polygon\",\"coordinates\":[" + rings + "]}");
        assertRefused(() -> RegionFile.readLease(folder.resolve("r.json"), workspace()), words);
    }
}
