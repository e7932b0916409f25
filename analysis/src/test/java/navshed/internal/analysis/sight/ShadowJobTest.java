package navshed.internal.analysis.sight;

import static navshed.internal.analysis.Written.json;
import static navshed.internal.analysis.Written.rows;
import static navshed.internal.analysis.Written.text;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.offset;

import java.util.List;
import java.util.OptionalDouble;
import navshed.internal.analysis.JobTest;
import navshed.internal.analysis.output.Format;
import navshed.internal.analysis.scene.FrequencySource;
import navshed.internal.base.Setting;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ShadowJobTest extends JobTest {
    private static final ShadowJob.Request AT_THE_CREST =
            new ShadowJob.Request(BEACON, CREST_DISTANCE_M, 100, 1, List.of(1000.0));

    /** Section 7 of ATDI's study of the Kingsville TACAN. */
    @ParameterizedTest
    @CsvSource({"1, 12, 640", "1, 39, 2994", "2, 17, 1119", "2, 31, 2439"})
    void clearancesAreThePublishedOnes(int zone, int rangeNmi, double expectedFt) {
        ShadowJob.Request request = new ShadowJob.Request(
                BEACON.withFrequency(1215, FrequencySource.GIVEN), 10 * NMI_M, 125, zone, List.of(rangeNmi * NMI_M));
        assertThat(rows(ShadowJob.run(request, 10)).getFirst().number("fresnel_m") / FOOT_M)
                .isCloseTo(expectedFt, offset(1.0));
    }

    @Test
    void onABearingTheObstacleStandsOnTheTerrain() {
        ShadowTable table = ShadowJob.run(AT_THE_CREST, OptionalDouble.of(0), on(ridge()));
        assertThat(json(table.summary()).get("tip_elevation_m").asDouble()).isCloseTo(310, offset(0.01));
        assertThat(text(table, Format.CSV))
                .as("short of the obstacle")
                .isEqualTo("range_nmi,shadow_m,fresnel_m\n0.54,,\n");
        assertThat(warnings()).isEmpty();
    }

    @Test
    void withNoBearingItStandsLevelWithTheSiteAndThatIsSaid() {
        assertThat(ShadowJob.run(AT_THE_CREST, OptionalDouble.empty(), on(ridge()))
                        .tip()
                        .tipM())
                .isEqualTo(110);
        assertThat(warnings())
                .singleElement()
                .asString()
                .startsWith("The obstacle is taken to stand level with the site.");
    }

    @Test
    void unknownGroundUnderItIsRefused() {
        ShadowJob.Request onTheVoid = new ShadowJob.Request(BEACON, 1110, 100, 1, List.of(5000.0));
        assertRefused(
                () -> ShadowJob.run(onTheVoid, OptionalDouble.of(0), on(ridgeAndVoids())),
                "ground under the obstacle is unknown",
                Setting.FLAT);
    }
}
