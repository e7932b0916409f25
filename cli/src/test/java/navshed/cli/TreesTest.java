package navshed.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A made-up wood, 20 m tall, from 0.002 to 0.004 degrees north of a site on level ground. Its raster ends there. */
class TreesTest extends ServiceTest {
    private static final String PATH = "los --flat 0m --site 50,10 --antenna-height 10m --to 50.02,10 ";

    @BeforeEach
    void plantTheWood() throws IOException {
        grid("trees", "EPSG:4326", 9.996, 49.996, 0.001, 8, (x, y) -> y > 50.002 ? 20 : 0);
        grid("cover", "EPSG:4326", 9.996, 49.996, 0.001, 8, (x, y) -> y > 50.002 ? 24 : 41);
    }

    @ParameterizedTest
    @CsvSource({"--canopy @trees.asc", "--clutter @cover.asc --clutter-classes corine"})
    void theWoodHidesWhatItsNearEdgeDoes(String trees) {
        assertThat(run(PATH + "--target-height 150m " + trees)
                        .json()
                        .get("visible")
                        .isNull())
                .isTrue();
        JsonNode path = run(PATH + "--target-height 150m --clutter-outside bare " + trees)
                .json();
        // The edge is a tenth of the way: 10 + 10 * 10, and 2225 * (2225 - 222.5) / (2 * 8.5e6) for the curvature.
        assertThat(path.get("height_needed_m").asDouble()).isCloseTo(110.26, within(0.05));
        assertThat(path.get("visible").asBoolean()).isTrue();
    }

    @Test
    void aSweepOverBareGroundBeyondTheRasterLeavesNothingUnknown() {
        String zones = "zones --flat 0m --site 50,10 --antenna-height 10m --range 3km --rule line-of-sight "
                + "--obstacle-height 50m --canopy @trees.asc";
        assertThat(holds(features(run(zones).json(), "unknown").getFirst(), 49.98, 10))
                .isTrue();
        JsonNode bare = run(zones + " --clutter-outside bare").json();
        assertThat(features(bare, "unknown")).noneMatch(unknown -> holds(unknown, 49.98, 10));
        assertThat(holds(features(bare, "zone").getFirst(), 49.98, 10)).isTrue();
        assertThat(holds(features(bare, "zone").getFirst(), 50.02, 10)).isFalse();
    }

    @Test
    void aStudyAndTheServiceTakeThemToo() throws IOException {
        write("t.csv", "id,lat,lon,tip height (m)\nT,50.02,10,150\n");
        serve("--flat 0m --canopy @trees.asc");
        String assess = "/v1/assess?site=50,10&antenna-height=10m&rule=line-of-sight&range=3km";
        assertThat(post(assess, bytes("t.csv")).headers().firstValue("Navshed-Verdict"))
                .contains("unknown");
        assertThat(post(assess + "&clutter-outside=bare", bytes("t.csv"))
                        .headers()
                        .firstValue("Navshed-Verdict"))
                .contains("fail");
        write(
                "s.toml",
                """
                format = 1
                range = "3km"
                beacon = { site = "50,10", antenna_height = "10m" }
                farm = { file = "t.csv" }
                rules = { apply = ["line-of-sight"] }
                [terrain]
                """ + parse(body(get("/v1/terrain"))).get("study_terrain").asText());
        assertThat(run("run @s.toml -o @out").out()).contains("Verdict: UNKNOWN");
        assertThat(run("run @s.toml -o @out --clutter-outside bare").out()).contains("Verdict: FAIL");
        write("s.toml", text("s.toml") + "clutter_classes = \"corine\"\n");
        refused("run @s.toml -o @out", "does not go with canopy");
    }

    @Test
    void optionsThatCannotApplyAreRefused() {
        refused(PATH + "--target-height 9m --canopy @trees.asc --clutter @cover.asc", "do not go together");
        refused(PATH + "--target-height 9m --clutter-outside bare", "--canopy");
        refused(PATH + "--target-height 9m --clutter-classes corine", "--clutter PATH");
    }

    @ParameterizedTest
    @CsvSource({"--frequency 113MHz, h", "--frequency 113MHz --polarization v, v", "--frequency 1215MHz, v", "'', v"})
    void polarisationFollowsTheBandUnlessGiven(String options, String expected) {
        assertThat(run(PATH + "--target-height 9m " + options)
                        .json()
                        .get("polarization")
                        .asText())
                .isEqualTo(expected);
    }
}
