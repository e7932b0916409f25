package navshed.internal.analysis.farm;

import static navshed.internal.analysis.Written.json;
import static navshed.internal.analysis.Written.rows;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.offset;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import navshed.internal.analysis.JobTest;
import navshed.internal.analysis.Written;
import navshed.internal.analysis.maps.MapFeature;
import navshed.internal.analysis.scene.BeaconSpec;
import navshed.internal.analysis.scene.ListedBeacons;
import navshed.internal.analysis.scene.SiteRequest;
import navshed.internal.farm.Tally;
import navshed.internal.farm.TipGeometry;
import navshed.internal.farm.Verdict;
import navshed.internal.ground.BelowSea;
import navshed.internal.io.drawing.Pen;
import navshed.internal.io.navaids.NavaidFile;
import navshed.internal.io.obstacles.ObstacleFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AssessJobTest extends JobTest {
    private static final FarmResult.Settings FAA = FarmResult.Settings.of(rules("faa-6820.10"));
    private static final SiteRequest ANY_RANGE = new SiteRequest(BEACON, OptionalDouble.empty());

    private static List<String> verdicts(FarmResult farm) {
        return rows(farm).stream().map(row -> row.joined("id", "verdict")).toList();
    }

    @Test
    void aRowHoldsTheClosedFormsOfItsObstacle() {
        FarmResult farm = AssessJob.run(around(20_000), farm(turbine("A", 60, 8000, 125)), FAA, flat());
        Written.Row row = rows(farm).getFirst();
        assertThat(row.joined("distance_m", "azimuth_deg", "tip_elevation_m", "verdict", "governing_rule", "standing"))
                .isEqualTo("8000 60 135 pass faa-6820.10 siting-rule");
        assertThat(row.joined("visible", "visible_fraction", "rotor_m", "rotor_assumed", "terrain_breaks_rule", "line"))
                .isEqualTo("true 1 30 false false 2");
        Map.of(
                        "headroom_m",
                        faaHeadroomM(8000),
                        "margin_m:faa-6820.10",
                        faaHeadroomM(8000) - 125,
                        "shadow_width_m",
                        30 * 20_000 / 8000.0)
                .forEach((heading, expected) ->
                        assertThat(row.number(heading)).as(heading).isCloseTo(expected, offset(0.01)));
        Map.of(
                        "elevation_deg",
                        elevationDeg(8000, 135),
                        "flat_angle_deg",
                        Math.toDegrees(Math.atan(125 / 8000.0)),
                        "shadow_width_deg",
                        2 * Math.toDegrees(Math.atan(15 / 8000.0)))
                .forEach((heading, expected) ->
                        assertThat(row.number(heading)).as(heading).isCloseTo(expected, offset(1e-4)));
        assertThat(farm.verdict()).isEqualTo(Verdict.PASS);
    }

    @Test
    void theSummaryCountsVerdictsAndNamesTheTightestObstacle() {
        ObstacleFile file = farm(
                turbine("passes", 0, 9000, 100),
                turbine("fails", 90, 2000, 100),
                turbine("unsized", 180, 3000, ""),
                "nowhere,,,100,90");
        FarmResult farm = AssessJob.run(around(10_000), file, FAA, flat());
        JsonNode summary = json(farm.summary());
        assertThat(Stream.of(
                                "verdict",
                                "pass",
                                "fail",
                                "unknown",
                                "governing_obstacle",
                                "visible",
                                "visibility_unknown")
                        .map(name -> summary.get(name).asText()))
                .containsExactly("fail", "1", "1", "2", "fails", "2", "2");
        assertThat(summary.at("/rules/0/least_margin_m").asDouble()).isCloseTo(faaHeadroomM(2000) - 100, offset(0.01));
        assertThat(farm.features())
                .extracting(
                        MapFeature::caption,
                        feature -> feature.pen().colour(),
                        feature -> feature.shape().isEmpty())
                .containsExactly(
                        tuple("Obstacle: pass (not checked: airports, radars, areas)", Pen.BLUE, false),
                        tuple("Obstacle: fail", Pen.VERMILION, false),
                        tuple("Obstacle: unknown", Pen.GREY, false),
                        tuple("Obstacle: unknown", Pen.GREY, true));
        assertThat(warnings()).anyMatch(text -> text.startsWith("2 rows of t.csv cannot be judged: unsized ("));
    }

    @ParameterizedTest
    @CsvSource({"false, behind fail, 2", "true, behind pass, 1"})
    void shieldingExcusesOnlyWhatTerrainHides(boolean shielding, String behind, int failing) {
        ObstacleFile file =
                farm(turbine("behind", 0, 3300, 150), turbine("open", 180, 3300, 125), turbine("off", 90, 5500, 125));
        FarmResult farm = AssessJob.run(
                around(6000), file, new FarmResult.Settings(FAA.rules(), shielding, Optional.empty(), 0), on(ridge()));
        assertThat(verdicts(farm)).containsExactly(behind, "open fail", "off unknown");
        assertThat(rows(farm).getFirst().joined("visible", "shadow_width_deg", "shadow_top_m"))
                .isEqualTo("false 0 ");
        Tally tally = farm.tallies().getFirst();
        assertThat(tally.failing()).isEqualTo(failing);
        assertThat(tally.leastMarginM()).isCloseTo(faaHeadroomM(3300) - (shielding ? 125 : 150), offset(0.01));
        assertThat(json(farm.inputs()).get("shielding").asBoolean()).isEqualTo(shielding);
    }

    @Test
    void withNoRangeWhateverARuleReachesIsJudged() {
        ObstacleFile file = farm(turbine("seen", 90, 47_000, 200), turbine("hidden", 90, 90_000, 200));
        FarmResult farm = AssessJob.run(ANY_RANGE, file, FarmResult.Settings.of(rules("line-of-sight")), flat());
        assertThat(verdicts(farm)).containsExactly("seen fail");
        assertThat(rows(farm).getFirst().number("headroom_m"))
                .isCloseTo(rayM(horizonM(14), 10, 47_000) - 10, offset(0.05));
    }

    @ParameterizedTest
    @CsvSource({"icao-015:cvor, UNKNOWN, 1", "icao-015:dme, PASS, 0"})
    void anObstacleThatARuleReachesPastAGivenRangeBarsAPass(String rule, Verdict verdict, int warned) {
        FarmResult farm = AssessJob.run(
                around(10_000),
                farm(turbine("near", 90, 9000, 40), turbine("far", 90, 11_000, 200)),
                FarmResult.Settings.of(rules(rule)),
                flat());
        assertThat(farm.verdict()).isEqualTo(verdict);
        assertThat(farm.tallies().getFirst().verdict()).isEqualTo(verdict);
        assertThat(warnings())
                .filteredOn(text -> text.contains("may still break " + rule + ": far"))
                .hasSize(warned);
    }

    @Test
    void aMountainPastTheUsualRangeLiftsATurbineIntoTheAngle() {
        Path dem = grid("ground", 0.01, 80, (east, north) -> east > 56 ? 1300 : 10);
        ObstacleFile file = farm(
                turbine("near", 90, 21_000, 100), turbine("high", 90, 51_500, 150), turbine("low", 270, 51_500, 150));
        assertThat(verdicts(AssessJob.run(ANY_RANGE, file, FAA, on(dem))))
                .containsExactly("near pass", "high fail", "low pass");
    }

    @Test
    void withNothingInRangeNothingPasses() {
        FarmResult farm = AssessJob.run(around(5000), farm(turbine("far", 90, 30_000, 100)), FAA, flat());
        assertThat(farm.verdict()).isEqualTo(Verdict.UNKNOWN);
        assertThat(warnings()).singleElement().asString().startsWith("Nothing in t.csv is in range");
    }

    /** The cone is 74 m above the site at 3.5 km. A tip of 100 m is 50 m above the site on the bed, and 90 m afloat. */
    @ParameterizedTest
    @CsvSource({"UNSTATED, unknown, 1", "WATER, fail, 0", "LAND, pass, 0"})
    void anOffshoreTurbineStandsOnTheSeaBedOnlyIfThatIsSaid(BelowSea reading, String verdict, int warned) {
        FarmResult farm =
                AssessJob.run(around(5000), farm(turbine("A", 90, 3500, 100)), FAA, on(coast(), belowSea(reading)));
        assertThat(verdicts(farm)).containsExactly("A " + verdict);
        assertThat(warnings())
                .filteredOn(text -> text.startsWith("Some ground lies under 0 m"))
                .hasSize(warned);
    }

    @Test
    void aPolderNeedsNoSetting() {
        Path dem = terrain((east, north) -> -4 + Math.sin(east));
        FarmResult farm = AssessJob.run(
                around(5000), farm(turbine("near", 90, 2000, 70), turbine("far", 90, 4500, 70)), FAA, on(dem));
        assertThat(verdicts(farm)).containsExactly("near fail", "far pass");
        assertThat(warnings()).isEmpty();
    }

    @Test
    void withNoAntennaAnAngleIsStillJudgedAndShadowsAreBlank() {
        SiteRequest site = new SiteRequest(BeaconSpec.at(BEACON.position()), OptionalDouble.of(5000));
        Written.Row row = rows(AssessJob.run(site, farm(turbine("A", 0, 2000, 100)), FAA, flat()))
                .getFirst();
        assertThat(row.joined("verdict", "visible", "shadow_top_m").strip()).isEqualTo("fail");
        assertThat(warnings()).containsExactly("With no antenna height, visibility and shadows are left blank.");
    }

    /** The site's ground and the obstacle's may each be 2 m off, in opposite ways. */
    @Test
    void aMarginWithinTheVerticalErrorIsUnknown() {
        double limitM = faaHeadroomM(4000);
        ObstacleFile file =
                farm(turbine("close", 0, 4000, limitM - 3), turbine("clear", 90, 4000, limitM - 5), "nowhere,,,100,90");
        FarmResult farm = AssessJob.run(
                around(5000), file, new FarmResult.Settings(FAA.rules(), false, Optional.empty(), 2), flat());
        List<Written.Row> rows = rows(farm);
        assertThat(rows)
                .extracting(row -> row.joined("verdict", "could_change_sides"))
                .containsExactly("unknown true", "pass false", "unknown ");
        assertThat(rows.getFirst().number("headroom_worst_m")).isCloseTo(limitM - 4, offset(0.01));
        assertThat(rows.getFirst().number("headroom_best_m")).isCloseTo(limitM + 4, offset(0.01));
        assertThat(FarmFindings.ofError(farm))
                .singleElement()
                .asString()
                .endsWith("at least 1 (1 more cannot be told) (close, whose limit could fall from 85 to 81 m).");
    }

    /** The DME stands 1 km north of the VOR. Both turbines are 4 km from the VOR, where the cone is 85 m high. */
    @Test
    void theStricterOfTwoSignalsCounts() {
        Path list = write(
                "n.csv",
                "ident,type,frequency_khz,latitude_deg,longitude_deg,dme_channel,dme_latitude_deg,dme_longitude_deg\n"
                        + "TST,VORTAC,115200,40,-105,99X," + at(0, 1000).latDeg() + ",-105\n");
        SiteRequest site = new SiteRequest(
                ListedBeacons.of(new NavaidFile(list).find("TST")).withAntenna(14), OptionalDouble.of(5000));
        FarmResult farm =
                AssessJob.run(site, farm(turbine("N", 0, 4000, 80), turbine("S", 180, 4000, 80)), FAA, flat());
        assertThat(verdicts(farm)).containsExactly("N fail", "S pass");
        assertThat(farm.assessments().getFirst().judgement().headroomM()).isCloseTo(faaHeadroomM(3000), offset(0.01));
    }

    /** A safe altitude of 1,500 ft allows tips up to 500 ft, which is 142.4 m above this ground. */
    @Test
    void safeAltitudesAndServiceVolumesAreCountedBySectorAndRange() {
        SiteRequest site = new SiteRequest(BEACON.withDeclination(0, "given"), OptionalDouble.of(60_000));
        ObstacleFile file = farm(
                turbine("raises", 90, 40_000, 200),
                turbine("keeps", 90, 20_000, 100),
                turbine("no sector", 270, 40_000, 200),
                turbine("past the buffer", 90, 54_000, 200),
                "nowhere,,,100,90");
        FarmResult farm = AssessJob.run(site, file, FarmResult.Settings.of(rules("msa:1500ft@000-180")), flat());
        assertThat(rows(farm))
                .extracting(row -> row.joined(
                        "raises_msa", "msa_ft", "msa_needed_ft", "tallest_for_msa_m", "enters_ssv_t", "enters_ssv_lh"))
                .containsExactly(
                        "true 1500 1700 142.4 false true",
                        "false 1500 1400 142.4 true true",
                        "  1700  false true",
                        "  1700  false true",
                        "     ");
        JsonNode figures = json(farm.figures());
        assertThat(Stream.of("raise_msa", "raise_msa_unknown", "enter_ssv_t", "enter_ssv_lh")
                        .map(name -> figures.get(name).asInt()))
                .containsExactly(1, 1, 1, 4);
    }

    /** The longer path is h squared over 2, times the sum of the inverse distances, for a tip h off the direct ray. */
    @Test
    void anEchoIsHeardByTheAircraftThatIsGiven() {
        FarmResult.Settings settings =
                new FarmResult.Settings(FAA.rules(), false, Optional.of(new TipGeometry.Aircraft(500, 20_000)), 0);
        Written.Row row = rows(AssessJob.run(around(9000), farm(turbine("A", 0, 8000, 125)), settings, flat()))
                .getFirst();
        double extraM = Math.pow(rayM(20_000, 500, 8000) - 135, 2) / 2 * (1 / 8000.0 + 1 / 12_000.0);
        assertThat(row.number("echo_aircraft_m")).isEqualTo(500);
        assertThat(row.number("extra_delay_ns")).isCloseTo(extraM / 0.299792458, withinPercentage(0.5));
    }
}
