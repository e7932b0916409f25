package navshed.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;

/** The command and its route, on the bundled example. */
class ObserversTest extends ServiceTest {
    private static final String VIEWSHED = "viewshed" + DEM + " --target-height 2m --range 6km --observers @t.csv";

    private byte[] farm() throws IOException {
        return Files.readAllBytes(write("t.csv", Files.readAllBytes(ROOT.resolve("data/jacksboro/turbines.csv"))));
    }

    @Test
    void theRouteGivesTheCommandsPolygons() throws IOException {
        serve(DEM);
        byte[] farm = farm();

        assertThat(run(VIEWSHED + " --bands 1,4 --k-factor 1.15 -o @v.geojson").out())
                .contains("12 counted", "1 to 3 tips seen", "4 to 12 tips seen");
        assertThat(body(post("/v1/viewshed?target-height=2m&range=6km&bands=1,4&k-factor=1.15", farm)))
                .isEqualTo(text("v.geojson").replace("t.csv", "posted.csv"));
        assertThat(post("/v1/viewshed?target-height=2m&observers=t.csv", farm).statusCode())
                .isEqualTo(400);
    }

    @Test
    void threadsChangeNoByteOfTheRaster() throws IOException {
        farm();

        assertThat(run(VIEWSHED + " --threads 1 -o @one.tif").out()).contains("--k-factor 1.15");
        run(VIEWSHED + " --threads 3 -o @three.tif");
        assertThat(bytes("three.tif")).isEqualTo(bytes("one.tif"));
    }

    @Test
    void optionsOfTheOtherFormAreRefused() throws IOException {
        farm();

        refused(VIEWSHED + " --site 36.5858,-84.2667", "--observers and --site");
        refused(VIEWSHED + " --mode height", "--observers and --mode");
        refused(VIEWSHED + " --bands 0", "--bands");
        refused(
                "viewshed" + DEM
                        + " --site 36.5858,-84.2667 --antenna-height 9m --target-height 2m --observer-part hub",
                "--observers");
    }
}
