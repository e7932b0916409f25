package navshed.internal.analysis.screening;

import static java.nio.file.StandardOpenOption.APPEND;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import navshed.internal.analysis.Written;
import navshed.internal.analysis.lists.FacilityFiles;
import navshed.internal.analysis.scene.JobContext;
import navshed.internal.analysis.zones.AreaZonesJob;
import navshed.internal.farm.Verdict;
import navshed.internal.geo.LatLon;
import navshed.internal.io.obstacles.ObstacleFile;
import navshed.internal.rules.Jurisdiction;
import navshed.internal.zones.Region;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MovesTest extends FacilityTest {
    private static ScreenResult screen(ObstacleFile file, JobContext context, String accepted, String... rules) {
        return ScreenJob.run(
                new ScreenJob.Request(
                        file,
                        rules(rules),
                        AreaZonesJob.USUAL_TYPES,
                        spec -> spec,
                        0,
                        Jurisdiction.ANY,
                        AcceptedLimitsTest.accepting(accepted)),
                context);
    }

    private static List<Written.Row> moves(ScreenResult screened, Optional<Region> within, double reachM) {
        return Written.table(MovesJob.run(new MovesJob.Request(within, reachM), screened)::writeCsv);
    }

    private static LatLon place(Written.Row row) {
        return new LatLon(row.number("lat"), row.number("lon"));
    }

    @Test
    void eachTurbineMovesStraightOutToItsOwnRadiusAndPassesThere() {
        JobContext context = among(flat(), navaids("XVO,Made-up,VOR,40,-105,"));
        List<Written.Row> rows = moves(
                screen(
                        farm(
                                turbine("tall", 70, 2000, 60),
                                turbine("clear", 0, 9000, 60),
                                turbine("short", 75, 1500, 40)),
                        context,
                        "",
                        "faa-6820.10"),
                Optional.empty(),
                5000);
        assertThat(rows).extracting(row -> row.text("id")).containsExactly("tall", "short");
        assertThat(rows.getFirst().number("moved_m")).isCloseTo(faaRadiusM(60) - 2000, within(2.0));
        assertThat(place(rows.getFirst()).offsetTo(at(70, faaRadiusM(60))).length())
                .isLessThan(20);
        assertThat(place(rows.getLast()).offsetTo(at(75, faaRadiusM(40))).length())
                .isLessThan(20);
        ObstacleFile moved = farm(rows.stream()
                .map(row -> row.text("id") + "," + place(row) + "," + row.text("height_m") + ",30")
                .toArray(String[]::new));
        assertThat(screen(moved, context, "", "faa-6820.10").verdict()).isEqualTo(Verdict.PASS);
    }

    /** The area's west edge is nearest, and the outline has only the land to its east. Blades reach 15 m. */
    @Test
    void aMoveEndsInsideTheOutlineWithItsBladesClear() {
        ScreenResult screened = screen(farm("T,40,-104.975,100,30"), among(flat(), areas("SFC")), "");
        LatLon start = new LatLon(40, -104.975);
        assertThat(moves(screened, Optional.empty(), 3000).getFirst().number("moved_m"))
                .isCloseTo(start.offsetTo(new LatLon(40, -104.98)).length() + 15, within(2.0));
        Written.Row east = moves(screened, Optional.of(Region.box("39.995,-104.978,40.005,-104.9")), 3000)
                .getFirst();
        assertThat(east.number("moved_m"))
                .isCloseTo(start.offsetTo(new LatLon(40, -104.96)).length() + 15, within(2.0));
        assertThat(east.number("azimuth_deg")).isCloseTo(90, within(1.0));
        assertThat(moves(screened, Optional.empty(), 300).getFirst().joined("lat", "moved_m", "status"))
                .isEqualTo("  none-found");
        assertThat(moves(screened, Optional.of(Region.box("10,10,11,11")), 3000)
                        .getFirst()
                        .text("status"))
                .isEqualTo("none-found");
        assertThat(warnings()).anyMatch(warning -> warning.startsWith("The outline lies over 3 km"));
    }

    @Test
    void noMoveHelpsAgainstALimitThatHoldsEverywhereUnlessItIsAccepted() throws IOException {
        JobContext context = among(flat(), airports(), areas("SFC"));
        ObstacleFile file = farm("T,40,-104.961,100,30");
        Moves none = MovesJob.run(
                new MovesJob.Request(Optional.empty(), 1000), screen(file, context, "", "part77:notice", "area"));
        assertThat(Written.table(none::writeCsv).getFirst().joined("lat", "status"))
                .isEqualTo(" too-tall");
        assertThat(none.inWords()).contains("0 can move", "No move helps 1");
        Moves one = MovesJob.run(
                new MovesJob.Request(Optional.empty(), 1000), screen(file, context, "notice", "part77:notice", "area"));
        assertThat(Written.table(one::writeCsv).getFirst().joined("status", "notice_due"))
                .isEqualTo("moved true");
        assertThat(one.inWords()).contains("1 can move").doesNotContain("No move helps");
    }

    /** All that lies round the area on its west side is an area whose floor is not known. */
    @Test
    void aPlaceThatIsUnknownIsNeverOffered() {
        Path unknown = write("areas-more.geojson", """
                {"type": "FeatureCollection", "features": [
                 {"type": "Feature", "properties": {"name": "Unsaid"}, "geometry": {"type": "Polygon",
                  "coordinates": [[[-105.1, 39.9], [-104.97, 39.9], [-104.97, 40.1], [-105.1, 40.1], [-105.1, 39.9]]]}},
                 {"type": "Feature", "properties": {"floor": "SFC"}, "geometry": {"type": "Polygon",
                  "coordinates": [[[-106, 40], [-105.9, 40], [-105.9, 40.1], [-106, 40]]]}}]}
                """);
        Written.Row row = moves(
                        screen(farm("T,40,-104.979,100,30"), among(flat(), areas("SFC"), unknown), ""),
                        Optional.empty(),
                        3000)
                .getFirst();
        assertThat(row.number("lon")).isGreaterThan(-104.97);
    }

    @Test
    void theFormHasWholeFeetAndTheNearestAirportThatIsNotPrivate() throws IOException {
        Path airports = airports();
        Files.writeString(
                airports.resolve("airports.csv"),
                "2,12CO,small_airport,Made-up Ranch," + at(180, 2100) + ",33,US,no\n",
                APPEND);
        ScreenResult screened = screen(
                farm(turbine("T", 180, 2704, 100), turbine("whole", 0, 60_000, 30.48), "far,10,10,,", "lost,,,100,30"),
                among(flat(), airports),
                "notice");
        List<Written.Row> rows = Written.table(FaaNotice.of(screened)::writeCsv);
        // 10 m is 32.8 ft, 100 m is 328.1 ft, and the field's middle lies 1 km north of the origin.
        assertThat(rows.getFirst()
                        .joined(
                                "site_elevation_ft",
                                "structure_height_ft",
                                "overall_height_ft",
                                "nearest_airport",
                                "airport_distance_nmi",
                                "airport_direction",
                                "notice_due",
                                "longitude"))
                .isEqualTo("33 329 362 XAIR 2 S true 105-00-00.00W");
        assertThat(rows.get(1).joined("structure_height_ft", "airport_direction", "notice_due"))
                .isEqualTo("100 N false");
        assertThat(rows.get(2).joined("overall_height_ft", "nearest_airport", "notice_due"))
                .isBlank();
        assertThat(rows.get(3).joined("latitude", "site_elevation_ft")).isBlank();
        assertThatThrownBy(() -> FaaNotice.requireAirports(FacilityFiles.NONE)).hasMessageContaining("nearest airport");
    }

    @ParameterizedTest
    @CsvSource({"38.5125, 38-30-45.00N", "-0.9999999, 1-00-00.00S", "7.000025, 7-00-00.09N"})
    void secondsAreRoundedBeforeTheyAreCarried(double degrees, String text) {
        assertThat(FaaNotice.sexagesimal(degrees, 'N', 'S')).isEqualTo(text);
    }
}
