package navshed.internal.analysis.scene;

import static navshed.internal.analysis.Written.json;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import navshed.internal.analysis.JobTest;
import navshed.internal.analysis.wording.Phrases;
import navshed.internal.base.Setting;
import navshed.internal.geo.LatLon;
import navshed.internal.ground.BelowSea;
import navshed.internal.io.terrain.Overrides;
import navshed.internal.io.terrain.TerrainFiles;
import navshed.internal.site.VerticalError;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SceneTest extends JobTest {
    private static final BeaconSpec ON_THE_VOID = BeaconSpec.at(new LatLon(40.01, -105));

    private Scene open(BeaconSpec spec) {
        return Scene.open(spec, 1000, 0, on(ridgeAndVoids()));
    }

    private static String ground(Scene scene) {
        JsonNode site = json(Inputs.site(scene));
        return site.get("ground_m") + " " + site.get("ground_source").asText();
    }

    @Test
    void surveyedGroundOutranksTheTerrainWhichOutranksAList() {
        assertThat(ground(open(BEACON.listedAt(15).onGround(12)))).isEqualTo("12 given");
        assertThat(ground(open(BEACON.listedAt(15)))).isEqualTo("10 terrain");
        assertThat(ground(open(ON_THE_VOID.listedAt(15)))).isEqualTo("15 navaid file");
        assertThat(warnings()).isEmpty();
    }

    @Test
    void aListedElevationFarFromTheTerrainsIsWarnedOf() {
        Scene scene = open(BEACON.named("TST").listedAt(30));
        assertThat(warnings())
                .singleElement()
                .asString()
                .startsWith("The navaid file puts TST at 30 m, and the terrain at 10 m, which is used.");
        assertThat(Phrases.sceneRows(scene).getFirst().getLast())
                .isEqualTo("TST at 40,-105, ground 10 m MSL (terrain; listed as 30 m), antenna 14 m above it");
    }

    @Test
    void aSiteWhoseGroundIsUnknownIsRefused() {
        assertRefused(() -> open(ON_THE_VOID), "is on a void", Setting.SITE_ELEVATION, Setting.VOIDS);
        assertRefused(() -> open(BeaconSpec.at(new LatLon(40.064, -105))), "terrain", Setting.SITE_ELEVATION);
    }

    @Test
    void onlyASiteOnTheTerrainsOwnGroundSharesItsError() {
        assertThat(open(BEACON).verticalError(2)).isEqualTo(new VerticalError(2, 2));
        assertThat(open(BEACON.onGround(10)).verticalError(2)).isEqualTo(new VerticalError(0, 2));
    }

    @Test
    void theInputsRecordTheTerrainAndItsGaps() {
        Path dem = ridge();
        Overrides feet = new Overrides(FOOT_M, "", Double.NaN);
        TerrainFiles files =
                new TerrainFiles(List.of(dem), Double.NaN, feet, belowSea(BelowSea.LAND), Optional.empty());
        JsonNode inputs = json(Inputs.of(Scene.open(BEACON, 1000, 0, JobContext.of(files, workspace()))));
        assertThat(Stream.of(
                                "/site/ground_m",
                                "/range_m",
                                "/terrain/below_sea",
                                "/terrain/missing_km2",
                                "/terrain/sources/0/file",
                                "/terrain/sources/0/columns",
                                "/terrain/sources/0/crs")
                        .map(path -> inputs.at(path).asText()))
                .containsExactly("3.048", "1000", "land", "0", "ground.asc", "121", "EPSG:4326");
        assertThat(inputs.at("/terrain/sources/0/heights").asText()).endsWith("(--dem-units)");
    }

    @ParameterizedTest
    @CsvSource({"5296, 5296.5, 2.86 nmi (5.30 km)", "5296, 6280, 2.86 to 3.39 nmi (5.30 to 6.28 km)"})
    void aSpanOfLessThanAMetreIsOneDistance(double leastM, double greatestM, String expected) {
        assertThat(Phrases.span(leastM, greatestM)).isEqualTo(expected);
    }
}
