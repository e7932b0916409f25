package navshed.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicData;
import org.junit.jupiter.api.Test;

class ProceduresTest extends CommandLineTest {
    private static final String EXAMPLE = "procedures --navaid JKB --cifp "
            + ROOT.resolve("data/jacksboro/made-up-cifp.txt").toString().replace(' ', '~');

    private static List<JsonNode> tracks(Run run) {
        return run.json()
                .get("features")
                .valueStream()
                .filter(feature -> feature.at("/properties/kind").asText().equals("procedure"))
                .toList();
    }

    @Test
    void optionsChooseTheTracks() {
        assertThat(tracks(run(EXAMPLE + " --kind missed,hold --airport XJKB --procedure vor-a")))
                .extracting(track -> track.at("/properties/name").asText())
                .containsExactly("XJKB VOR-A missed");
        refused("procedures --navaid JKB", "--cifp FILE");
        refused(EXAMPLE + " --kind star", "--kind");
    }

    /** The records put SAUSE on radial 217.1 at 7.0 nmi, and the station's declination is 4 W. */
    @Test
    void theArcsOfJekyllIslandKeepTheirDistanceAndEndOnTheirRadial() {
        List<JsonNode> tracks =
                tracks(run("procedures --navaid SSI --cifp " + real("data/procedures/cifp-2609-KSBA-09J.txt")));
        assertThat(tracks)
                .extracting(track -> track.at("/properties/transition").asText())
                .containsExactly("SSI", "TOMDY", "WIGID", "", "");
        for (JsonNode arc : tracks.subList(1, 3)) {
            List<GeodesicData> rays = arc.at("/geometry/coordinates")
                    .valueStream()
                    .map(point -> Geodesic.WGS84.Inverse(
                            31.05051389,
                            -81.44596389,
                            point.get(1).asDouble(),
                            point.get(0).asDouble()))
                    .toList();
            assertThat(rays).allSatisfy(ray -> assertThat(ray.s12 / 1852).isCloseTo(7, within(0.05)));
            assertThat(rays.getLast().azi1 + 360).isCloseTo(213.1, within(0.05));
        }
    }

    @Test
    void kingsvilleHasTenHolds() {
        assertThat(tracks(run("procedures --navaid NQI --holds " + real("data/procedures") + " --navaids "
                        + real("data/navaids/NAV_BASE.csv"))))
                .extracting(track ->
                        Math.round(track.at("/properties/altitude_min_m").asDouble() / 30.48))
                .containsExactly(30L, 30L, 30L, 20L, 30L, 40L, 170L, 180L, 150L, 160L);
    }
}
