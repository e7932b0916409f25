package navshed.internal.io.obstacles;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.List;
import navshed.internal.base.Workers;
import navshed.internal.farm.Obstacle;
import navshed.internal.geo.LatLon;
import navshed.internal.geo.Xy;
import navshed.internal.io.terrain.Workspace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AnywhereTest extends ReaderTest {
    private static final String MAP_HEADER = "id,x,y,tip height (m)\n";

    private ObstacleList anywhere(String name, String text, String crs) throws IOException {
        return ObstacleReader.readAnywhere(
                with(write(name, text), crs, Double.NaN),
                Workspace.of(folder.resolve("cache"), new Workers(1), warnings::add));
    }

    private static List<String> unplaced(ObstacleList list) {
        return list.obstacles().stream()
                .filter(one -> one.place().isEmpty() && !one.fault().isEmpty())
                .map(Obstacle::id)
                .toList();
    }

    @Test
    void everyRowIsKeptAsLongitudeAndLatitude() throws IOException {
        ObstacleList list = anywhere("a.csv", HEADER + "A,50,10,100\nB,-33,151,100\nC,38,238,100\nD,0,0,100\n", "");
        assertThat(list.obstacles())
                .extracting(one -> one.place().orElse(null))
                .containsExactly(new Xy(10, 50), new Xy(151, -33), new Xy(-122, 38), null);
        assertThat(list.outOfRange()).isZero();
    }

    /** On a zone's central meridian, the northing is 0.9996 of the meridian's arc. */
    @Test
    void projectedRowsFarApartAreEachExact() throws IOException {
        StringBuilder text = new StringBuilder(MAP_HEADER);
        for (int latDeg : new int[] {5, 40, 70}) {
            text.append("T,500000,")
                    .append(0.9996
                            * new LatLon(0, 9).offsetTo(new LatLon(latDeg, 9)).length())
                    .append(",100\n");
        }
        List<Obstacle> read = anywhere("a.csv", text.toString(), "EPSG:32632").obstacles();
        assertThat(read.get(0).place().orElseThrow().distanceTo(new Xy(9, 5))).isLessThan(1e-7);
        assertThat(read.get(1).place().orElseThrow().distanceTo(new Xy(9, 40))).isLessThan(1e-7);
        assertThat(read.get(2).place().orElseThrow().distanceTo(new Xy(9, 70))).isLessThan(1e-7);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "-1.5,52.0|52.0,-1.5|",
                "-1.5,52.0|1.5,52.0|",
                "-97,27|97,27|",
                "-97,27|-97,-27|",
                "-97,27|97,-27|",
                "500000,5500000|5500000,500000|EPSG:32632",
                "500000,5500000|32500000,5500000|EPSG:32632",
                "500000,5500000|9,49.6|EPSG:32632"
            })
    void aSlipAmongSoundRowsHasNoPlace(String sound, String slipped, String crs) throws IOException {
        String text = MAP_HEADER + "A," + sound + ",100\nB," + sound + ",100\nS," + slipped + ",100\n";
        assertThat(unplaced(anywhere("a.csv", text, crs == null ? "" : crs))).containsExactly("S");
    }

    @Test
    void rowsThatShareASlipDoNotVouchForEachOther() throws IOException {
        assertThat(unplaced(anywhere("a.csv", HEADER + "A,27,-97,100\n".repeat(9) + "S,27,97,100\n".repeat(7), "")))
                .hasSize(7)
                .containsOnly("S");
    }

    @Test
    void aFarmAstrideGreenwichIsSound() throws IOException {
        assertThat(unplaced(anywhere("a.csv", HEADER + "A,52,-0.01,100\nB,52,0.01,100\n", "")))
                .isEmpty();
    }

    @Test
    void aLineIsUnknownWhereverItIs() throws IOException {
        String line = "{\"type\":\"Feature\",\"properties\":{\"id\":\"L\",\"height_m\":50},"
                + "\"geometry\":{\"type\":\"LineString\",\"coordinates\":[[100,1],[101,1]]}}";
        assertThat(unplaced(anywhere("a.geojson", line, ""))).containsExactly("L");
    }

    @Test
    void aFileWithNoUsablePositionIsRefused() {
        assertThatThrownBy(() -> anywhere("a.csv", HEADER + "A,-121,38,100\n", ""))
                .hasMessageContaining("No row has a usable position");
    }
}
