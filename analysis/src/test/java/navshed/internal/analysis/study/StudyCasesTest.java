package navshed.internal.analysis.study;

import static navshed.internal.analysis.Written.json;
import static navshed.internal.analysis.Written.rows;
import static navshed.internal.analysis.Written.table;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.offset;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import navshed.internal.analysis.StudyFixture;
import navshed.internal.analysis.Written;
import navshed.internal.analysis.farm.AssessJob;
import navshed.internal.analysis.farm.FarmResult;
import navshed.internal.analysis.flight.FlightTables;
import navshed.internal.analysis.scene.SiteRequest;
import navshed.internal.analysis.wording.Phrases;
import navshed.internal.farm.Verdict;
import navshed.internal.geo.LatLon;
import navshed.internal.io.obstacles.ObstacleFile;
import net.sf.geographiclib.Geodesic;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Made-up studies that must not pass. The figures were worked out apart from navshed, from the closed forms. */
class StudyCasesTest extends StudyFixture {
    private static Path input(String path) {
        return ROOT.resolve("analysis/src/test/resources/verdicts").resolve(path);
    }

    private StudyResult study(String path) {
        return run((StudySpec) StudyFile.read(input(path), false));
    }

    private JsonNode summary(String path) {
        return json(study(path).summary());
    }

    private static List<Written.Row> profiles(StudyResult result) {
        return table(new FlightTables(result.effects().flights())::writeProfiles);
    }

    @ParameterizedTest
    @CsvSource({"high, -41.5", "low, -56", "vor, -226"})
    void groundInTheFirstZoneExcusesNoTurbine(String name, double marginM) {
        JsonNode summary = summary("fresnel-loss-masked/" + name + ".toml");
        assertThat(summary.get("verdict").asText()).isEqualTo("fail");
        assertThat(summary.at("/procedures/0/fresnel_1/turbines/margin_m").asDouble())
                .isCloseTo(marginM, offset(0.6));
    }

    @ParameterizedTest
    @CsvSource({"150m, FAIL", "blank, UNKNOWN", "noplace, UNKNOWN"})
    void anUnsizedTurbineBesideAPathLeavesItUnknown(String name, Verdict verdict) {
        assertThat(study("unsized-beside-path/" + name + ".toml").verdict()).isEqualTo(verdict);
    }

    @Test
    void unknownIsNeverCountedAsZero() {
        StudyResult result = study("unknown-counted-as-zero/study.toml");
        JsonNode summary = json(result.summary());
        assertThat(summary.at("/farm/raise_msa").isNull()).isTrue();
        assertThat(summary.at("/farm/raise_msa_unknown").asInt()).isEqualTo(1);
        assertThat(summary.at("/cumulative/0/shadowed_deg").isNull()).isTrue();
        assertThat(summary.get("findings").toString()).contains("in an emergency: unknown");
        assertThat(profiles(result)).extracting(row -> row.text("status")).containsOnly("unknown-obstacle", "ok");
        assertThat(table(new FlightTables(result.effects().flights())::writeOrbits))
                .extracting(row -> row.text("cause"))
                .containsOnly("unknown");
    }

    @Test
    void aNearRidgeLeversTheVerticalError() {
        StudyResult result = study("vertical-error-los/study.toml");
        assertThat(result.verdict()).isEqualTo(Verdict.UNKNOWN);
        assertThat(json(result.summary()).at("/farm/could_change_sides").asInt())
                .isEqualTo(1);
        SiteRequest site = new SiteRequest(BEACON.withAntenna(10), OptionalDouble.of(8000));
        FarmResult.Settings settings = new FarmResult.Settings(rules("line-of-sight"), false, Optional.empty(), 5);
        Written.Row row = rows(AssessJob.run(
                        site,
                        ObstacleFile.of(input("vertical-error-los/t.csv")),
                        settings,
                        on(input("vertical-error-los/ridge.tif"))))
                .getFirst();
        assertThat(row.number("headroom_m")).isCloseTo(217.2, offset(0.05));
        assertThat(row.number("headroom_worst_m")).isCloseTo(135.5, offset(0.05));
        assertThat(rows(result.farm())).containsExactly(row);
    }

    @Test
    void raisingASafeAltitudeFails() {
        JsonNode summary = summary("raises-msa-passes/study.toml");
        assertThat(summary.get("verdict").asText()).isEqualTo("fail");
        assertThat(summary.get("findings").toString())
                .contains("1500 ft to 1700 ft", "142.4 m")
                .doesNotContain("msa:");
    }

    @Test
    void aTrackThatCannotBeJudgedSaysWhy() {
        JsonNode summary = summary("procedure-pass-unknown/study.toml");
        assertThat(summary.get("procedures").findValuesAsText("verdict")).containsExactly("unknown", "unknown");
        assertThat(summary.get("findings").toString())
                .containsPattern("terrain itself takes line of sight[^\"]*behind a mountain")
                .containsPattern("unknown ground: over missing ground");
    }

    @Test
    void aHoldsFixIsASlantRangeFromTheRealAntenna() {
        Written.Row fix = profiles(study("hold-high-site/study.toml")).getFirst();
        assertThat(distanceM(new LatLon(fix.number("lat"), fix.number("lon")))).isCloseTo(7345.8, offset(0.1));
    }

    @Test
    void aHoldReachesItsOuterDmeOrIsRefused() throws IOException {
        String text = Files.readString(input("hold-outer-dme/study.toml"));
        Files.copy(input("hold-outer-dme/t.csv"), folder.resolve("t.csv"));
        assertThatThrownBy(() -> read(text)).hasMessageContainingAll("outer_dme", "inbound_course");
        List<Written.Row> rows = profiles(run(text.replace("inbound_course = 90", "")));
        Map.of("toward", 10.0, "normal", 20.0)
                .forEach((name, outerNmi) -> assertThat(rows)
                        .anyMatch(row -> row.text("procedure").equals(name)
                                && Math.abs(row.number("dme_m") - NMI_M * outerNmi) < 1
                                && Math.abs(row.number("azimuth_deg") - 90) < 0.01));
    }

    @Test
    void theWorstPointOfAZoneIsFoundInsideACell() {
        Written.Row start = profiles(study("fresnel-near-field/study.toml")).getFirst();
        assertThat(start.number("fresnel_1_terrain_m")).isCloseTo(1208.5, offset(0.1));
        assertThat(start.number("fresnel_2_terrain_m")).isCloseTo(2402.6, offset(0.1));
    }

    @Test
    void anOrbitCountsFromTheDme() {
        farm(turbine("A", 0, 6000, 125));
        write(
                "n.csv",
                "ident,type,frequency_khz,latitude_deg,longitude_deg,dme_channel,dme_latitude_deg,dme_longitude_deg\n"
                        + "TST,VORTAC,115200,40,-105,99X,40.009,-105\n");
        String text = STUDY.replace("site = \"40,-105\"", "navaid = \"TST\", navaids = \"n.csv\"")
                .replace("5km", "12km");
        StudyResult result = run(text + orbit("10km", "10m"));
        assertThat(profiles(result))
                .isNotEmpty()
                .allSatisfy(row -> assertThat(
                                Geodesic.WGS84.Inverse(40.009, -105, row.number("lat"), row.number("lon")).s12)
                        .isCloseTo(10_000, offset(1.0)));
        assertThat(Phrases.sceneRows(result.scene()).get(2).getLast())
                .startsWith("1123 MHz at 40.009,-105, 999.3 m away.");
    }
}
