package navshed.internal.analysis.screening;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import navshed.internal.analysis.Written;
import navshed.internal.analysis.farm.AssessJob;
import navshed.internal.analysis.farm.FarmResult;
import navshed.internal.analysis.maps.FeatureKind;
import navshed.internal.analysis.maps.MapFeature;
import navshed.internal.analysis.scene.BeaconSpec;
import navshed.internal.analysis.scene.FrequencySource;
import navshed.internal.analysis.scene.JobContext;
import navshed.internal.analysis.scene.ListedBeacons;
import navshed.internal.analysis.scene.SiteRequest;
import navshed.internal.analysis.zones.AreaZonesJob;
import navshed.internal.analysis.zones.ZoneRequest;
import navshed.internal.analysis.zones.ZonesJob;
import navshed.internal.base.Doubt;
import navshed.internal.farm.Judgement;
import navshed.internal.farm.Verdict;
import navshed.internal.geo.LatLon;
import navshed.internal.io.navaids.NavaidFile;
import navshed.internal.io.obstacles.ObstacleFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Made-up inputs that contradict themselves or the terrain, which lies level at 10 m. */
class ContradictionsTest extends FacilityTest {
    private static Judgement screened(ObstacleFile file, JobContext context, String... rules) {
        return ScreenJob.run(
                        new ScreenJob.Request(
                                file, rules(rules), AreaZonesJob.USUAL_TYPES, spec -> spec.withAntenna(5), 0),
                        context)
                .tables()
                .judgements()
                .rows()
                .getFirst();
    }

    /** The floor is at 170 m, so a turbine of 150 m on the terrain clears it by 10 m. */
    @ParameterizedTest
    @CsvSource({
        "ground elevation (m), 5, PASS, 160",
        "ground elevation (m), 15, PASS, 155",
        "Elevation, 25, FAIL, 145",
        "tip elevation (m), 175, FAIL, 145",
        "AMSL (ft), 574.15, FAIL, 145",
        "tip elevation (m), 140, PASS, 160",
        "ground elevation (m), 50, UNKNOWN, 120"
    })
    void aListedTopCountsWhereItIsTheHigher(String heading, double value, Verdict verdict, double tallestM) {
        ObstacleFile file = ObstacleFile.of(
                write("t.csv", "id,lat,lon,tip height (m)," + heading + "\nT,40,-104.97,150," + value + "\n"));
        Judgement judged = screened(file, among(flat(), areas("170 m AMSL")));
        assertThat(judged.verdict()).isEqualTo(verdict);
        assertThat(judged.tallestM()).isCloseTo(tallestM, within(0.01));
    }

    /** It is 65 m tall, although the terrain is only 55 m under its top. */
    @Test
    void aListedTopAndGroundGiveTheHeight() throws IOException {
        ObstacleFile file = ObstacleFile.of(
                write("t.csv", "id,lat,lon,tip elevation (m),ground elevation (m)\nT,40.2,-105,65.5,0.5\n"));
        assertThat(screened(file, among(flat(), airports()), "part77:notice").verdict())
                .isEqualTo(Verdict.FAIL);
    }

    @Test
    void anAreaWithALostSignIsPossibleWhereItWouldLie() throws IOException {
        Path areas = areas("100 ft AGL");
        Files.writeString(areas, Files.readString(areas).replace("-104", "104"));
        assertThat(screened(farm(turbine("in", 90, 2500, 40)), among(flat(), areas))
                        .verdict())
                .isEqualTo(Verdict.UNKNOWN);
        assertThat(screened(farm(turbine("out", 90, 1000, 40)), among(flat(), areas))
                        .verdict())
                .isEqualTo(Verdict.PASS);
    }

    @Test
    void aBeaconFarFromItsDmeMayStandThere() {
        Path list = write(
                "navaids.csv",
                "ident,type,latitude_deg,longitude_deg,dme_latitude_"
                        + "deg,dme_longitude_deg\nXVO,VOR-DME,41,-105,40,-105\n");
        assertThat(screened(farm(turbine("T", 90, 2000, 100)), among(flat(), list))
                        .verdict())
                .isEqualTo(Verdict.UNKNOWN);
    }

    /** Canopy puts SRTM up to 20 m above a surveyed site. From 40 m lower, the cone is that much lower. */
    @ParameterizedTest
    @CsvSource({"33, PASS", "-20, PASS", "-100, UNKNOWN", "200, PASS"})
    void aBeaconsListedElevationIsASecondReading(double listedFt, Verdict verdict) {
        Judgement judged = screened(
                farm(turbine("T", 90, 5000, faaHeadroomM(5000) - 5)),
                among(flat(), navaids("XVO,Made-up,VOR,40,-105," + listedFt)),
                "faa-6820.10");
        assertThat(judged.verdict()).isEqualTo(verdict);
        assertThat(judged.doubts().has(Doubt.Cause.CONTRADICTED)).isEqualTo(verdict == Verdict.UNKNOWN);
    }

    @ParameterizedTest
    @CsvSource({
        "VOR, , , 108",
        "VOR, 1139000, , 108",
        "VOR-DME, , 077X, 113",
        "'', 113000, 077X, 113",
        "NDB, , , 0.15",
        "DME, 113000, 077X, 1101"
    })
    void aBeaconIsJudgedInItsOwnBand(String type, String kilohertz, String channel, double megahertz) {
        Path list = write(
                "navaids.csv",
                "ident,type,latitude_deg,longitude_deg,frequency_khz,dme_channel\nXVO," + type + ",40,-105,"
                        + Objects.toString(kilohertz, "") + "," + Objects.toString(channel, "") + "\n");
        assertThat(ListedBeacons.of(new NavaidFile(list).find("XVO")).signals().frequencyMhz())
                .isCloseTo(megahertz, within(1e-9));
    }

    @Test
    void anAirportWithNoPositionIsUnknownOnlyInItsOwnState() throws IOException {
        Path list = airports();
        for (String state : List.of("US-CO", "US-TX")) {
            Files.writeString(
                    list.resolve("airports.csv"),
                    "id,ident,type,name,latitude_deg,longitude_deg,elevation_ft,iso_country,iso_region\n1"
                            + ",XAIR,small_airport,Near,40.009,-105,66,US,US-CO\n2,XNO,small_airport,Lost,0,0,66,US,"
                            + state + "\n");
            assertThat(screened(farm(turbine("T", 90, 30_000, 50)), among(flat(), list), "part77:surfaces")
                            .verdict())
                    .isEqualTo(state.equals("US-CO") ? Verdict.UNKNOWN : Verdict.PASS);
        }
    }

    /** The runway's ends lie 1 km from the reference point, and a pad's 25:1 slope passes 10 m within 400 m more. */
    @ParameterizedTest
    @CsvSource({"1400, UNKNOWN", "1900, PASS"})
    void aHelipadWithNoPositionLiesAmongTheRunways(double eastM, Verdict verdict) throws IOException {
        Path list = airports();
        Files.writeString(list.resolve("runways.csv"), "2,1,XAIR,60,60,CON,0,H1,,,,,,,\n", StandardOpenOption.APPEND);
        LatLon place = at(Math.toDegrees(Math.atan2(eastM, 1000)), Math.hypot(eastM, 1000));
        ObstacleFile mast = ObstacleFile.of(write("t.csv", "id,lat,lon,height_m\nM," + place + ",10\n"));
        assertThat(screened(mast, among(flat(), list), "part77:notice").verdict())
                .isEqualTo(verdict);
    }

    @Test
    void aFrameOnAHillSaysThatItIsForLevelGround() {
        FarmResult farm = AssessJob.run(
                new SiteRequest(BEACON.onGround(400), OptionalDouble.empty()),
                farm(turbine("T", 90, 8000, 150)),
                FarmResult.Settings.of(rules("icao-015:cvor")),
                flat());
        assertThat(Written.rows(farm).getFirst().joined("verdict", "note"))
                .startsWith("pass its frame is for level ground");
    }

    @Test
    void everyOutputHoldsTheFilesVerdictAndWhatWasNotChecked() throws IOException {
        FarmResult farm = AssessJob.run(
                around(20_000),
                farm(turbine("near", 90, 18_000, 40), turbine("far", 90, 390_000, 200)),
                FarmResult.Settings.of(rules("part77:notice")),
                among(flat(), airports()));
        assertThat(Written.rows(farm).getFirst().joined("verdict", "file_verdict", "not_checked"))
                .isEqualTo("pass unknown radars, areas");
        JsonNode overall = Written.geoJson(farm).get("overall");
        assertThat(overall.get("verdict").asText() + " "
                        + overall.at("/gaps/0/cause").asText())
                .isEqualTo("unknown not-reached");
        assertThat(overall.get("rules_not_applied").toString()).contains("part77:obstruction");
        assertThat(ScreenTables.ofFacilities(farm).judgements().verdict()).isEqualTo(Verdict.UNKNOWN);
    }

    /** Slender masts, so that no blades come into it. Zones and headroom are read away from their outlines. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "faa-6820.10",
                "icao-015:cvor",
                "line-of-sight",
                "msa:1100ft@000-090,2000ft@090-360",
                "part77:notice",
                "part77:obstruction",
                "part77:surfaces",
                "annex14",
                "eurocontrol:psr",
                "nexrad",
                "area"
            })
    void screenAssessAndZonesAgree(String rule) throws IOException {
        JobContext context = among(
                flat(), navaids("XVO,Made-up,VOR,40,-105,33"), airports(), radars("psr+nexrad"), areas("100 ft AGL"));
        Random random = new Random(rule.hashCode());
        List<LatLon> places = Stream.generate(() -> at(random.nextDouble(360), 11_500 * random.nextDouble()))
                .limit(300)
                .toList();
        ObstacleFile file = ObstacleFile.of(write(
                "t.csv",
                "lat,lon,height_m,rotor_m\n"
                        + places.stream().map(place -> place + ",80,0.1\n").collect(Collectors.joining())));
        UnaryOperator<BeaconSpec> adjust =
                spec -> spec.withAntenna(14).withDeclination(0, "").withFrequency(113, FrequencySource.GIVEN);
        SiteRequest site = new SiteRequest(adjust.apply(BEACON), OptionalDouble.of(12_000));
        List<Judgement> screened = ScreenJob.run(
                        new ScreenJob.Request(file, rules(rule), AreaZonesJob.USUAL_TYPES, adjust, 0), context)
                .tables()
                .judgements()
                .rows();
        List<Judgement> assessed = AssessJob.run(site, file, FarmResult.Settings.of(rules(rule)), context)
                .judgements()
                .rows();
        List<MapFeature> zones = ZonesJob.run(site, ZoneRequest.of(rules(rule), List.of(80.0)), context)
                .features();
        assertThat(screened).anyMatch(one -> one.verdict() == Verdict.FAIL);
        for (int i = 0; i < places.size(); i++) {
            Judgement one = screened.get(i);
            assertThat(assessed.get(i).verdict()).isEqualTo(one.verdict());
            assertThat(assessed.get(i).tallestM()).isCloseTo(one.tallestM(), within(0.02));
            if (Math.abs(one.tallestM() - 80) > 1 && Math.abs(one.bound().failsM() - 80) > 1) {
                boolean inZone = Written.holds(Written.first(zones, FeatureKind.ZONE), places.get(i));
                assertThat(
                                inZone
                                        ? Verdict.FAIL
                                        : Written.unknownAt(zones, places.get(i))
                                                        .isEmpty()
                                                ? Verdict.PASS
                                                : Verdict.UNKNOWN)
                        .as("%s", places.get(i))
                        .isEqualTo(one.verdict());
            }
        }
    }
}
