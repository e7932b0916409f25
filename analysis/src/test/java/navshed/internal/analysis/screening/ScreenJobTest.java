package navshed.internal.analysis.screening;

import static java.nio.file.StandardOpenOption.APPEND;
import static navshed.internal.units.Quantities.FOOT_M;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import navshed.internal.analysis.Written;
import navshed.internal.analysis.farm.AssessJob;
import navshed.internal.analysis.farm.FarmFindings;
import navshed.internal.analysis.farm.FarmResult;
import navshed.internal.analysis.output.Format;
import navshed.internal.analysis.scene.JobContext;
import navshed.internal.analysis.zones.AreaZonesJob;
import navshed.internal.base.Setting;
import navshed.internal.farm.Verdict;
import navshed.internal.ground.GapPolicy;
import navshed.internal.io.obstacles.ObstacleFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScreenJobTest extends FacilityTest {
    private static ScreenResult screen(ObstacleFile file, JobContext context, String... rules) {
        return ScreenJob.run(
                new ScreenJob.Request(file, rules(rules), AreaZonesJob.USUAL_TYPES, spec -> spec, 0), context);
    }

    private static Written.Row row(ScreenResult result, String facility, String rule) {
        return Written.rows(result).stream()
                .filter(row -> row.joined("facility", "rule").equals(facility + " " + rule))
                .findFirst()
                .orElseThrow();
    }

    @Test
    void everyFacilityThatReachesAnObstacleGivesItsCeiling() throws IOException {
        ScreenResult result = screen(
                farm(turbine("T", 90, 2500, 50)),
                among(
                        flat(),
                        navaids("XVO,Made-up,VOR,40,-105,", "XND,Far,NDB,40.1,-105,"),
                        airports(),
                        radars("ssr"),
                        areas("100 ft AGL")));
        assertThat(Written.text(result, Format.CSV)).startsWith("id,facility,rule,standing,limit_m,margin_m,verdict,");
        assertThat(Written.rows(result))
                .extracting(row -> row.joined("facility", "rule", "standing", "verdict"))
                .containsExactly(
                        "XVO faa-6820.10 guidance pass",
                        "XVO icao-015:cvor guidance fail",
                        "anywhere part77:notice notice pass",
                        "XAIR part77:notice notice fail",
                        "anywhere part77:obstruction obstruction pass",
                        "XAIR part77:obstruction obstruction pass",
                        "XAIR part77:surfaces obstruction pass",
                        "anywhere annex14 guidance pass",
                        "XAIR annex14 obstruction unknown",
                        "XRAD eurocontrol:ssr guidance fail",
                        "Low area guidance fail");
        assertThat(row(result, "XVO", "faa-6820.10").number("limit_m"))
                .isCloseTo(10 + faaHeadroomM(2500), within(0.01));
        assertThat(row(result, "XAIR", "part77:notice").number("limit_m")).isCloseTo(10 + 2500 / 100.0, within(0.2));
        assertThat(row(result, "XAIR", "part77:obstruction").number("limit_m"))
                .isCloseTo(20 + 200 * FOOT_M, within(0.01));
        assertThat(row(result, "XAIR", "part77:surfaces").number("margin_m"))
                .isCloseTo(20 + 150 * FOOT_M - 60, within(0.01));
        // Its tip, at 60 m, is under the inner horizontal surface from the field's 20 m, and over that from its
        // thresholds' 10 m.
        assertThat(row(result, "XAIR", "annex14").text("note")).contains("from the lowest threshold");
        assertThat(row(result, "XAIR", "annex14").joined("surface", "facility_name"))
                .isEqualTo("inner horizontal '=Made-up Field");
        assertThat(row(result, "XRAD", "eurocontrol:ssr").text("caveat")).contains("unconfirmed");
        assertThat(Written.table(result.tables()::writeObstacles)
                        .getFirst()
                        .joined(
                                "tallest_m",
                                "tallest_is",
                                "governing_facility",
                                "notice_due",
                                "tallest_without_obstruction_m",
                                "not_checked"))
                .isEqualTo("0 exact XRAD true 45 ");
        assertThat(Written.text(result, Format.GEOJSON)).contains("unconfirmed");
        assertThat(warnings()).noneMatch(warning -> warning.contains("Not supplied"));
    }

    @Test
    void whatWasNotLookedAtIsSaid() throws IOException {
        ScreenResult result = screen(
                farm(turbine("T", 270, 2500, 150), "Far,10,10,150,30"),
                among(flat(), airports(), areas("100 ft AGL")),
                "area");
        assertThat(Written.rows(result)).isEmpty();
        assertThat(result.verdict()).isEqualTo(Verdict.PASS);
        assertThat(warnings())
                .containsExactly(
                        "Not supplied, and so not checked: navaids, radars.",
                        "The altitudes of instrument flight (14 CFR 77.17(a)(3) and (4)) are not checked: no vectoring "
                                + "charts, airways, CIFP or holds were supplied.",
                        "Supplied, but left out by the choice of rules: airports.",
                        "None of the areas lies within 200 km of 1 obstacle. Check that the list covers them.");
        assertThat(Written.table(result.tables()::writeObstacles).getFirst().joined("tallest_is", "not_checked"))
                .isEqualTo("unlimited navaids, airports, radars");
        assertThat(Written.text(result, Format.GEOJSON)).contains("reaches it. None of the areas lies within 200 km");
        ScreenResult clear = screen(farm(turbine("T", 90, 2500, 50)), among(flat(), areas("500 ft AGL")));
        assertThat(Written.text(clear, Format.CSV)).contains(",\"navaids, airports, radars\"");
        assertThat(Written.text(clear, Format.SVG)).contains("Obstacle: pass (not checked: navaids, airports, radars)");
        assertThat(Written.json(result.summary()).get("not_supplied")).hasToString("[\"navaids\",\"radars\"]");
    }

    @Test
    void onlyAnAdvisorySurfaceMakesNoObstruction() throws IOException {
        ScreenResult result = screen(farm(turbine("T", 90, 12_000, 170)), among(flat(), airports()), "annex14");
        assertThat(row(result, "XAIR", "annex14").joined("standing", "limit_m", "verdict"))
                .isEqualTo("guidance 170 fail");
        assertThat(ScreenFindings.of(result.tables().text()))
                .anyMatch(sentence ->
                        sentence.endsWith("consult: 1, under annex14 (150 m above the ground), annex14 at XAIR."));
    }

    /** Beside the runway at 12 km, only the outer horizontal lies, at 170 m. At 2.5 km the inner one may be at 55 m. */
    @Test
    void anAdvisorySurfaceLimitsTheHeightUnderGuidanceInEveryJob() throws IOException {
        ObstacleFile file = farm(turbine("out", 90, 12_000, 170), turbine("in", 90, 2500, 30));
        JobContext context = among(flat(), airports());
        assertThat(Written.table(screen(file, context, "annex14").tables()::writeObstacles))
                .extracting(row -> row.joined("tallest_without_obstruction_m", "tallest_within_guidance_m"))
                .containsExactly(" 149.99", "45 149.99");
        FarmResult farm = AssessJob.run(around(15_000), file, FarmResult.Settings.of(rules("annex14")), context);
        assertThat(Written.rows(farm))
                .extracting(row -> row.text("standing"))
                .containsExactly("guidance", "obstruction");
        assertThat(FarmFindings.ofStandings(farm))
                .satisfiesExactlyInAnyOrder(
                        sentence -> assertThat(sentence)
                                .startsWith("Obstructions")
                                .endsWith(": none under the rules applied, which leave "
                                        + "out part77:obstruction, part77:surfaces."),
                        sentence -> assertThat(sentence).startsWith("Guidance").endsWith("by 1 obstacle."));
    }

    /** A second runway has no ends, so its surfaces may lie anywhere near. The outer horizontal is at 170 m. */
    @Test
    void breakingGuidanceDoesNotHideAnUnknownObstruction() throws IOException {
        Path airports = airports();
        Files.writeString(airports.resolve("runways.csv"), "2,1,XAIR,6562,100,ASP,0,09,,,,27,,,\n", APPEND);
        ObstacleFile file = farm(turbine("T", 90, 12_000, 200));
        ScreenResult result = screen(file, among(flat(), airports), "annex14");
        assertThat(ScreenFindings.of(result.tables().text()))
                .anyMatch(sentence -> sentence.startsWith("Obstructions") && sentence.contains("unknown"));
        assertThat(Written.table(result.tables()::writeObstacles).getFirst().joined("fails", "unknown"))
                .isEqualTo("annex14 (150 m above the ground); annex14 at XAIR annex14 at XAIR");
        FarmResult farm =
                AssessJob.run(around(15_000), file, FarmResult.Settings.of(rules("annex14")), among(flat(), airports));
        assertThat(FarmFindings.ofStandings(farm))
                .anyMatch(sentence -> sentence.endsWith(
                        "can be judged under the rules applied, which leave out part77:obstruction, part77:surfaces."));
        assertThat(farm.tallies().getFirst().isOutOfReach()).isFalse();
    }

    /** On ground at 10 m it is 28 m tall, under a floor of 30.48 m. On ground that is 5 m lower it would be over it. */
    @ParameterizedTest
    @CsvSource({"2, pass", "5, unknown"})
    void lowerGroundMakesAnObstacleThatIsGivenByItsTipTaller(double errorM, String verdict) {
        ObstacleFile file = ObstacleFile.of(write("t.csv", "id,lat,lon,tip elevation (m)\nT,40,-104.97,38\n"));
        ScreenJob.Request request = new ScreenJob.Request(file, List.of(), List.of(), spec -> spec, errorM);
        assertThat(Written.rows(ScreenJob.run(request, among(flat(), areas("100 ft AGL")))))
                .extracting(row -> row.text("verdict"))
                .containsExactly(verdict);
    }

    @Test
    void aFarmAcross180DegreesInAWideAreaRaisesNoFalseAlarm() {
        Path areas = write("areas.geojson", """
            {"type": "Feature", "properties": {"floor": "1000 ft AGL"}, "geometry": {"type": "Polygon",
             "coordinates": [[[170, -20], [-179, -20], [-179, -10], [170, -10], [170, -20]]]}}
            """);
        ScreenResult result = screen(farm("W,-17,179.99,100,30", "E,-17,-179.99,100,30"), among(flat(), areas));
        assertThat(Written.rows(result)).extracting(row -> row.text("verdict")).containsExactly("pass", "pass");
        assertThat(warnings()).hasSize(2).allMatch(warning -> warning.contains("not checked: n"));
    }

    /** From 1,100 m the radio horizon is at 136 km, and a tip of 150 m adds 50 km. */
    @ParameterizedTest
    @CsvSource({"'', fail unknown pass", "200, fail fail pass", "60, fail"})
    void pastSixtyMilesAPrimaryRadarOfNoStatedRangeLeavesWhatItSeesUnknown(String rangeNmi, String verdicts) {
        ScreenResult result = screen(
                farm(turbine("A", 90, 100_000, 150), turbine("B", 90, 130_000, 150), turbine("C", 90, 250_000, 150)),
                among(
                        flat(),
                        write(
                                "radars.csv",
                                "id,type,lat,lon,antenna elevation (m),range (nmi)\nR,arsr,40,-105,1100," + rangeNmi
                                        + "\n")));
        assertThat(Written.rows(result))
                .extracting(row -> row.text("verdict"))
                .containsExactly(verdicts.split(" ", -1));
    }

    @Test
    void aListOrAFileOfSomeOtherPlaceIsWarnedOfByScreenAndAssess() {
        ObstacleFile file = farm(turbine("T", 90, 2500, 50));
        Path astray = write("radar-typed.csv", "id,type,lat,lon,antenna height (m)\nBASE,psr,40,105,14\n");
        screen(file, among(flat(), radars("nexrad"), astray), "eurocontrol:psr");
        assertThat(warnings())
                .contains("Nothing in radar-typed.csv lies within 200 km of any obstacle. Check its positions.");
        AssessJob.run(around(4000), file, FarmResult.Settings.of(rules("eurocontrol:psr")), among(flat(), astray));
        assertThat(warnings()).anyMatch(warning -> warning.startsWith("None of the radars lies within 200 km"));
    }

    @Test
    void beaconsOfNoKnownTypeAreNeverTakenForClearance() {
        ObstacleFile file = farm(turbine("T", 90, 2500, 50));
        assertRefused(
                () -> screen(file, among(flat(), navaids("XAIR,Made-up,small_airport,40,-105,"))),
                "navaids.csv lists no VOR",
                Setting.NAVAIDS);
        JobContext context = among(flat(), navaids("XVO,Made-up,,40,-105,", "XND,Other,NDB,40,-105,"));
        assertThat(row(screen(file, context), "XVO", "icao-015:cvor").joined("verdict", "note"))
                .isEqualTo("fail its type is not known, so it is judged as a VOR");
        ScreenJob.Request mistyped =
                new ScreenJob.Request(file, rules("icao-015:dvor"), List.of("DVOR"), spec -> spec, 0);
        assertRefused(() -> ScreenJob.run(mistyped, context), "no type there holds DVOR");
        ScreenJob.run(new ScreenJob.Request(file, mistyped.rules(), List.of("NDB", "DVOR"), spec -> spec, 0), context);
        assertThat(warnings()).contains("No type in navaids.csv holds DVOR. Check its spelling.");
    }

    @Test
    void aRowWithNoPlaceGroundOrHeightNeverPasses() throws IOException {
        ObstacleFile file = farm(
                "nowhere,,,20,10",
                turbine("void", 0, 1110, 40),
                turbine("unsized", 90, 3000, ""),
                turbine("off", 90, 90_000, 100),
                "abroad,10,10,40,10");
        ScreenResult result = screen(
                file,
                among(on(ridgeAndVoids()), airports(), navaids("XVO,Made-up,VOR,40,-105,", "XNO,Nowhere,VOR,,,")));
        assertThat(Written.rows(result))
                .noneMatch(row -> row.text("verdict").equals("pass"))
                .extracting(row -> row.text("id"))
                .contains("nowhere", "void", "unsized", "off", "abroad");
        assertThat(Written.table(result.tables()::writeObstacles))
                .extracting(row -> row.joined("id", "verdict", "notice_due"))
                .containsExactly(
                        "nowhere unknown ", "void unknown ", "unsized unknown ", "off fail true", "abroad unknown ");
        assertThat(warnings()).anyMatch(warning -> warning.startsWith("4 rows of t.csv cannot be judged"));
        assertThat(Written.rows(result))
                .anyMatch(row -> row.joined("facility", "verdict").equals("XNO unknown"));
    }

    @Test
    void aRadarSeesOverTheTerrainAndNotPastAVoid() {
        ScreenResult result = screen(
                farm(
                        turbine("hidden", 0, 4000, 100),
                        turbine("behind", 180, 4000, 100),
                        turbine("seen", 90, 4000, 100)),
                among(on(ridgeAndVoids()), radars("psr")));
        assertThat(Written.rows(result))
                .extracting(row -> row.joined("id", "verdict", "limit_is"))
                .containsExactly("hidden pass at least", "behind unknown ", "seen fail exact");
        assertThat(Written.rows(result).getFirst().number("limit_m"))
                .isCloseTo(rayM(CREST_DISTANCE_M, 210, 4000), within(0.05));
        assertThat(Written.bytes(result, Format.SVG)).asString().contains("Obstacle: unknown");
    }

    @Test
    void aBeaconThatCannotBeComputedLeavesItsFindingsUnknown() {
        ScreenResult result = screen(
                farm(turbine("T", 90, 4000, 50)), among(on(ridge()), navaids("XOF,Off the terrain,VOR,40,-104.85,")));
        assertThat(Written.rows(result))
                .hasSize(2)
                .allMatch(row -> row.text("verdict").equals("unknown")
                        && row.text("note").contains("XOF cannot be computed"));
    }

    @Test
    void lineOfSightReachesPast25Miles() {
        ScreenJob.Request request = new ScreenJob.Request(
                farm(turbine("T", 90, 60_000, 50), turbine("far", 90, 200_000, 50)),
                rules("line-of-sight"),
                List.of("VOR"),
                spec -> spec.withAntenna(14),
                0);
        ScreenResult result =
                ScreenJob.run(request, among(flat(), navaids("XVO,Made-up,VOR,40,-105,", "XND,Other,NDB,40,-105,")));
        assertThat(Written.rows(result))
                .singleElement()
                .satisfies(row ->
                        assertThat(row.number("limit_m")).isCloseTo(rayM(horizonM(14), 10, 60_000), within(0.3)));
    }

    @Test
    void groundUnderTheSeaAndAVerticalErrorAreNamed() {
        ObstacleFile file = farm(turbine("wet", 90, 2500, 120));
        Path areas = areas("100 m MSL");
        assertThat(Written.rows(screen(file, among(on(coast()), areas)))
                        .getFirst()
                        .text("note"))
                .contains("land or water");
        ScreenJob.Request request = new ScreenJob.Request(
                farm(turbine("under", 90, 2500, 88), turbine("over", 90, 2500, 91)),
                List.of(),
                List.of(),
                spec -> spec,
                5);
        assertThat(Written.rows(ScreenJob.run(request, among(flat(), areas))))
                .extracting(row -> row.joined("verdict", "margin_m", "note"))
                .containsExactly(
                        "unknown 2 the vertical error could lower its limit to 85 m above the ground",
                        "fail -1 the vertical error could raise its limit to 95 m above the ground");
    }

    @Test
    void whatIsMissingIsRefused() {
        ObstacleFile file = farm(turbine("T", 90, 9000, 50));
        Path areas = areas("SFC");
        assertRefused(
                () -> screen(file, flat()),
                "nothing to screen against",
                Setting.NAVAIDS,
                Setting.AIRPORTS,
                Setting.RADARS,
                Setting.AREAS,
                Setting.MVA,
                Setting.AIRWAYS,
                Setting.CIFP);
        assertRefused(() -> screen(file, among(flat(), areas), "nexrad"), "nexrad needs a list", Setting.RADARS);
        assertRefused(
                () -> screen(file, among(flat(), areas), "faa-6820.10"), "needs a list of navaids", Setting.NAVAIDS);
        assertRefused(() -> screen(file, among(flat(), write("radars.csv", "id,lat,lon\nR,north,\n"))), "ine 2");
        assertRefused(
                () -> screen(file, among(on(ridge(), missing(GapPolicy.Missing.FAIL)), areas)),
                "No terrain lies under T",
                Setting.MISSING_TERRAIN);
        assertRefused(
                () -> Written.bytes(screen(farm(",,,50,30", "B,10,10,50,30"), among(on(ridge()), areas)), Format.SVG),
                "no picture",
                Setting.OUTPUT);
    }
}
