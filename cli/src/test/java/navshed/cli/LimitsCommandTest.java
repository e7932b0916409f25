package navshed.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;

/** On the bundled example, whose facilities and lease are made up. */
class LimitsCommandTest extends ServiceTest {
    private static final String DATA = ROOT.resolve("data/jacksboro").toString().replace(' ', '~');
    private static final String LISTS = " --navaids " + DATA + "/navaids.csv --areas " + DATA + "/areas.geojson";
    private static final String BOX = "36.54,-84.28,36.58,-84.24";

    @Test
    void theServiceGivesTheCommandsBytesOnAnyNumberOfThreads() throws IOException {
        serve(DEM + LISTS);
        run("limits --threads 1 --obstacle-height 160m --accept area -o @l.geojson "
                + "--table @l.csv --headroom @l.tif --area "
                + BOX + DEM + LISTS);
        String query = "/v1/limits?obstacle-height=160m&accept=area&area=" + BOX;
        assertThat(get(query).body()).isEqualTo(bytes("l.geojson"));
        assertThat(get(query + "&format=csv").body()).isEqualTo(bytes("l.csv"));
        assertThat(get(query + "&format=tif").body()).isEqualTo(bytes("l.tif"));
        assertThat(text("l.csv")).startsWith("obstacle_height_m,number,rule,facility,standing,area_ha,alone_ha,");
        assertThat(text("l.tif.aux.xml")).contains("faa-6820.10 at JKB");
        assertThat(get("/v1/limits?area=lease.geojson").statusCode()).isEqualTo(400);
    }

    @Test
    void theBundledLeaseRunsAsAStudy() throws IOException {
        run("run " + DATA + "/lease.toml -o @out");
        assertThat(text("out/existing.csv")).contains("E04", "true,removed", "false,kept");
        assertThat(text("out/report.html")).contains("For tips of 200 m");
    }

    /** The floor's box has 0.04 by 0.02 degrees inside the area: 3,581 m by 2,219 m at this latitude. */
    @Test
    void zonesOfAnAreaSayHowMuchLiesInsideIt() {
        Run run = run("zones --rule area --obstacle-height 160m -o @z.geojson --area " + BOX + DEM + LISTS);
        assertThat(run.out() + run.err()).contains("inside the area: 7.95 km2");
    }
}
