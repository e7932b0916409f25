package navshed.internal.analysis.study;

import static navshed.internal.analysis.Written.first;
import static navshed.internal.analysis.Written.json;
import static navshed.internal.analysis.Written.number;
import static navshed.internal.analysis.Written.table;
import static navshed.internal.analysis.Written.unknownAt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.offset;
import static org.assertj.core.api.Assertions.tuple;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.stream.Stream;
import navshed.internal.analysis.StudyFixture;
import navshed.internal.analysis.maps.FeatureKind;
import navshed.internal.analysis.maps.MapFeature;
import navshed.internal.analysis.wording.Phrases;
import navshed.internal.base.BadInputException;
import navshed.internal.farm.Verdict;
import navshed.internal.geo.LatLon;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StudyJobTest extends StudyFixture {
    private static final String COVERAGE = "coverage = { altitudes = [\"1000ft\"] }\n";
    private static final String EXISTING = "existing = { file = \"old.csv\" }\n";

    @Test
    void theKingsvilleStudyReachesItsPublishedConclusions() {
        JsonNode summary = json(run((StudySpec) StudyFile.read(ROOT.resolve("data/kingsville/study.toml"), false))
                .summary());
        assertThat(summary.get("verdict").asText()).isEqualTo("pass");
        assertThat(Stream.of("fail", "raise_msa", "enter_ssv_t", "enter_ssv_lh")
                        .map(name -> summary.at("/farm/" + name).asInt()))
                .containsExactly(0, 0, 28, 28);
        List<JsonNode> procedures = summary.get("procedures").valueStream().toList();
        assertThat(procedures.stream()
                        .filter(one -> one.get("meets_farm").asBoolean())
                        .map(one -> one.get("procedure").asText()))
                .containsExactly(
                        "HI-TACAN RWY 35R",
                        "TACAN RWY 35R",
                        "TACAN RWY 31L/R",
                        "Missed approach to BRAMA",
                        "Hold at BRAMA");
        assertThat(procedures)
                .noneMatch(one -> one.at("/fresnel_1/lost").asBoolean()
                        || one.at("/fresnel_2/lost").asBoolean());
        assertThat(procedures.get(2).get("lowest_over_farm_m").asDouble() / FOOT_M)
                .isCloseTo(2739, offset(0.5));
        // The aircraft's DME distance is a slant range at 3,000 ft, a little nearer than the study's 12 nmi.
        assertThat(procedures.get(2).at("/fresnel_1/turbines/needed_m").asDouble() / FOOT_M)
                .isBetween(637.0, 640.5);
    }

    @Test
    void oneTurbineShadowsWhatTheClosedFormsGive() {
        farm(turbine("A", 90, 18_800, 125), turbine("behind A", 90, 25_000, 125));
        StudyResult result =
                run(STUDY.replace("5km", "25nmi") + COVERAGE + orbit("25nmi", "1000ft") + arc("20nmi", "900ft"));
        JsonNode summary = json(result.summary());
        double widthRadians = 2 * Math.atan(15 / 18_800.0);
        double tipSlope = 111 / 18_800.0 - 18_800 / (2 * RADIO_EARTH_M);
        double groundSlope = -Math.sqrt(2 * 14 / RADIO_EARTH_M);
        double lostFromM =
                RADIO_EARTH_M * (Math.sqrt(tipSlope * tipSlope + 2 * (304.8 - 24) / RADIO_EARTH_M) - tipSlope);
        JsonNode effect = summary.at("/cumulative/0");
        assertThat(effect.get("shadowed_deg").asDouble()).isCloseTo(Math.toDegrees(widthRadians), offset(0.001));
        assertThat(effect.get("shadow_volume_km3").asDouble())
                .isCloseTo(
                        widthRadians * (tipSlope - groundSlope) * (Math.pow(46.3, 3) - Math.pow(18.8, 3)) / 3,
                        offset(0.002));
        assertThat(effect.get("coverage_lost_km2_at_1000ft").asDouble())
                .isCloseTo(widthRadians * (46.3 * 46.3 - lostFromM * lostFromM / 1e6) / 2, offset(0.01));
        assertThat(summary.at("/orbits/0/shadowed")).hasSize(1);
        assertThat(summary.at("/orbits/0/shadowed/0/from_azimuth_deg").asDouble())
                .isCloseTo(90 - Math.toDegrees(widthRadians) / 2, offset(0.002));
        assertThat(summary.at("/procedures/0/line_of_sight/turbines/obstacle").asText())
                .isEqualTo("A");
        assertThat(summary.get("verdict").asText()).isEqualTo("fail");
        MapFeature tip = result.obstacleFeatures().getFirst();
        assertThat(number(tip, "flat_angle_deg")).isCloseTo(0.381, offset(0.0005));
        double underPathM = 18_800 * ((314.8 - 24) / 46_300 - 46_300 / (2 * RADIO_EARTH_M) - tipSlope);
        assertThat(number(tip, "extra_path_m"))
                .isCloseTo(underPathM * underPathM / 2 * (1 / 18_800.0 + 1 / 27_500.0), offset(0.001));
        assertThat(result.effects().shadow().orElseThrow().tip().distanceM()).isCloseTo(18_800, offset(0.01));
    }

    @Test
    void existingObstaclesAddToTheShadowButNotToTheVerdictAndASharedPlaceIsWarnedOf() {
        farm(turbine("A", 90, 4000, 50), turbine("B", 180, 4000, 50));
        writeFarm("old.csv", turbine("too tall", 0, 2000, 150), turbine("A again", 90, 4000, 50));
        StudyResult result = run(STUDY + EXISTING);
        JsonNode summary = json(result.summary());
        double nearDeg = 2 * Math.toDegrees(Math.atan(15 / 2000.0));
        double farDeg = 2 * Math.toDegrees(Math.atan(15 / 4000.0));
        assertThat(result.effects().cumulative())
                .extracting(CumulativeRow::name, CumulativeRow::count, CumulativeRow::status)
                .containsExactly(
                        tuple("existing", 2L, CumulativeRow.Status.OK),
                        tuple("existing+proposed", 4L, CumulativeRow.Status.OK));
        assertThat(summary.at("/cumulative/0/shadowed_deg").asDouble()).isCloseTo(nearDeg + farDeg, offset(0.001));
        assertThat(summary.at("/cumulative/1/shadowed_deg").asDouble()).isCloseTo(nearDeg + 2 * farDeg, offset(0.001));
        assertThat(summary.get("verdict").asText() + " "
                        + summary.at("/existing/verdict").asText())
                .isEqualTo("pass fail");
        assertThat(result.log().warnings())
                .containsExactly("The farm and the existing obstacles share 1 place, each of which is counted twice.");
    }

    @ParameterizedTest
    @CsvSource({"90, OK", "180, UNKNOWN_TERRAIN"})
    void aShadowThatCrossesUnknownGroundIsUncertain(double azimuthDeg, CumulativeRow.Status status) {
        ridgeAndVoids();
        farm(turbine("A", azimuthDeg, 2000, 40));
        assertThat(run(ON_TERRAIN).effects().cumulative().getFirst().status()).isEqualTo(status);
    }

    @Test
    void coverageThatTheRangeCutsOffIsWarnedOfInTheSummary() {
        farm(turbine("A", 90, 4000, 50));
        assertThat(json(run(STUDY + COVERAGE).summary()).at("/warnings/0").asText())
                .isEqualTo("Coverage is cut off by the end of the range. Give a longer range, such as "
                        + "200nmi, to see all of it.");
    }

    /** The ray over the ridge reaches 304.8 m at this distance, whichever rule has swept the terrain. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "apply = [\"faa-6820.10\"]",
                "apply = [\"line-of-sight\"], vertical_error = \"5m\"",
                "apply = [\"faa-6820.10\"], show = [\"line-of-sight\"]"
            })
    void coverageDoesNotDependOnTheRules(String rules) {
        ridge();
        farm(turbine("A", 180, 4000, 50));
        StudyResult result = run(ON_TERRAIN.replace("apply = [\"faa-6820.10\"]", rules) + COVERAGE);
        double edgeM = number(first(result.effects().coverage(), FeatureKind.COVERAGE), "radius_min_m");
        assertThat(rayM(CREST_DISTANCE_M, 210, edgeM)).isCloseTo(304.8, offset(0.2));
    }

    @Test
    void anOwnFrameAndASafeAltitudeBecomeRules() {
        farm(turbine("A", 90, 4000, 125));
        String tables = "[[msa]]\naltitude = \"1400ft\"\nbearings_to = \"180-360\"\n"
                + "[[frame]]\nname = \"mine\"\nslope = \"2%\"\ncone_radius = \"5km\"\n";
        JsonNode farm = json(run(STUDY + tables).summary()).get("farm");
        assertThat(farm.get("raise_msa").asInt()).isOne();
        assertThat(farm.at("/rules/2/least_margin_m").asDouble()).isEqualTo(-45);
    }

    @Test
    void twoFramesOfOneNameKeepTheirOwnMargins() {
        farm(turbine("A", 90, 4000, 125));
        String frame = "[[frame]]\nname = \"mine\"\nslope = \"%d%%\"\ncone_radius = \"5km\"\n";
        JsonNode rules = json(run(STUDY + frame.formatted(2) + frame.formatted(4) + frame.formatted(4))
                        .summary())
                .at("/farm/rules");
        assertThat(rules.valueStream().skip(1))
                .extracting(
                        rule -> rule.get("rule").asText(),
                        rule -> rule.get("least_margin_m").asDouble())
                .containsExactly(tuple("mine", -45.0), tuple("mine (2)", 35.0));
    }

    @Test
    void clutterKeysWithNoClutterAreNoted() {
        farm(turbine("A", 90, 4000, 125));
        assertThat(read(STUDY.replace("flat", "clutter_crs = \"EPSG:4326\", flat"))
                        .cover()
                        .notes())
                .singleElement()
                .asString()
                .startsWith("clutter_crs has no effect");
    }

    @ParameterizedTest
    @CsvSource({"'', 49.2, [50]", "'', '', [150]", "'heights = [\"30m\", \"60m\"], ', 49.2, '[30,60]'"})
    void zonesAreForTheGivenHeightsOrElseTheTallestObstacle(String key, String heightM, String expected) {
        farm(turbine("A", 90, 4000, heightM));
        assertThat(json(run(STUDY.replace("apply", key + "apply")).summary())
                        .at("/inputs/obstacle_heights_m")
                        .toString())
                .isEqualTo(expected);
    }

    @Test
    void withNoRangeItGrowsToHoldTheZoneOfLineOfSight() {
        farm(turbine("A", 90, 4000, 125));
        StudyResult result = run(STUDY.replace("range = \"5km\"\n", "").replace("faa-6820.10", "line-of-sight"));
        assertThat(result.zones().zones().zones().getFirst().radiusMaxM())
                .isCloseTo(horizonM(14) + horizonM(125), offset(5.0));
    }

    @Test
    void aProcedureBehindATurbineOfUnknownHeightIsUnknown() {
        farm(turbine("A", 270, 4000, 50));
        writeFarm("old.csv", turbine("E", 90, 2000, ""));
        StudyResult result = run(STUDY + EXISTING + COVERAGE + arc("4km", "3000ft"));
        assertThat(result.verdict()).isEqualTo(Verdict.UNKNOWN);
        assertThat(table(out -> result.effects().skyline().writeCsv(true, out)))
                .filteredOn(row -> row.text("status").equals("unknown-obstacle"))
                .extracting(row -> row.text("azimuth_deg"))
                .containsExactly("90");
        assertThat(unknownAt(result.effects().coverage(), at(90, 3000))).containsExactly("behind-unknown-obstacle");
    }

    @Test
    void theFaultsOfBothObstacleFilesAreGivenTogetherInTheStudysWords() {
        write("t.csv", "id,lat,lon\nA,40.01,-105\n");
        write("old.csv", "id,height_m\nA,100\n");
        assertThatThrownBy(() -> run(STUDY + EXISTING))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll(
                        "t.csv",
                        "columns = { height = \"HEADING\" }",
                        "old.csv",
                        "columns = { lat = \"HEADING\", lon = \"HEADING\" }");
    }

    /** Trees of 30 m stand in one row of cells to the north, and the land cover ends 3.4 km east of the beacon. */
    @Test
    void landCoverRaisesTheSkylineAndItsGapsAreWarnedOf() {
        farm(turbine("A", 180, 2000, 40));
        grid("cover", 0.001, 40, (east, north) -> north == 10 ? 42 : 71);
        write("tall.csv", "class,height_m\n42,30\n71,0\n");
        StudyResult result =
                run(STUDY.replace("flat", "clutter = \"cover.asc\", clutter_heights = \"tall.csv\", flat"));
        double edgeM = distanceM(new LatLon(40.0095, -105));
        assertThat(result.effects().skyline().points().getFirst().elevationDeg())
                .isCloseTo(elevationDeg(edgeM, 40), offset(0.001));
        assertThat(result.log().warnings()).anyMatch(text -> text.startsWith("The land cover gives no height for"));
        assertThat(json(result.summary()).at("/inputs/terrain/clutter/0/file").asText())
                .isEqualTo("cover.asc");
        assertThat(Phrases.sceneRows(result.scene()).getLast().getFirst()).isEqualTo("Clutter");
    }
}
