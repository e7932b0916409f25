package navshed.internal.analysis.zones;

import static navshed.internal.analysis.Written.first;
import static navshed.internal.analysis.Written.holds;
import static navshed.internal.analysis.Written.json;
import static navshed.internal.analysis.Written.number;
import static navshed.internal.analysis.Written.table;
import static navshed.internal.analysis.Written.unknownAt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.offset;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import navshed.internal.analysis.JobTest;
import navshed.internal.analysis.Written;
import navshed.internal.analysis.farm.AssessJob;
import navshed.internal.analysis.farm.FarmResult;
import navshed.internal.analysis.maps.FeatureKind;
import navshed.internal.analysis.maps.MapFeature;
import navshed.internal.analysis.scene.BeaconSpec;
import navshed.internal.analysis.scene.JobContext;
import navshed.internal.analysis.scene.ListedBeacons;
import navshed.internal.analysis.scene.SiteRequest;
import navshed.internal.farm.Assessment;
import navshed.internal.geo.LatLon;
import navshed.internal.io.navaids.NavaidFile;
import navshed.internal.io.obstacles.ObstacleFile;
import navshed.internal.io.tiff.Samples;
import net.sf.geographiclib.Geodesic;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ZonesJobTest extends JobTest {
    private static ZoneRequest request(double heightM, String... rules) {
        return new ZoneRequest(rules(rules), List.of(heightM), 90, 0, true);
    }

    @Test
    void radiiAreThoseOfTheClosedFormsAndTheCombinedZoneIsTheLarger() {
        ZoneResult result =
                ZonesJob.run(around(5000), request(40, "faa-6820.10", "icao-015:dme", "faa-6820.10"), flat());
        double frameM = 40 / Math.tan(Math.toRadians(1));
        List<Written.Row> rows = table(result::writeRadii);
        assertThat(rows).hasSize(8).allSatisfy(row -> {
            assertThat(row.number("radius_m"))
                    .isCloseTo(row.text("rule").equals("faa-6820.10") ? faaRadiusM(40) : frameM, offset(0.2));
            assertThat(row.text("status")).isEqualTo("ok");
        });
        assertThat(number(first(result.features(), FeatureKind.COMBINED), "area_km2"))
                .isCloseTo(Math.PI * frameM * frameM / 1e6, withinPercentage(0.1));
        JsonNode inputs = json(result.summary()).get("inputs");
        assertThat(inputs.get("rules").findValuesAsText("rule")).containsExactly("faa-6820.10", "icao-015:dme");
        assertThat(inputs.get("obstacle_heights_m").toString()).isEqualTo("[40]");
        assertThat(warnings()).isEmpty();
    }

    /** The site's ground and the obstacle's may each be 2 m off, in opposite ways. */
    @Test
    void aVerticalErrorGivesACertainAndAPossibleRadius() {
        ZoneRequest request = new ZoneRequest(rules("faa-6820.10"), List.of(40.0), 90, 2, false);
        ZoneResult result = ZonesJob.run(around(3000), request, flat());
        Written.Row row = table(result::writeRadii).getFirst();
        assertThat(row.number("radius_certain_m")).isCloseTo(faaRadiusM(36), offset(0.2));
        assertThat(row.number("radius_possible_m")).isCloseTo(faaRadiusM(44), offset(0.2));
        assertThat(number(first(result.features(), FeatureKind.ZONE_POSSIBLE), "radius_max_m"))
                .isCloseTo(faaRadiusM(44), offset(0.2));
    }

    @ParameterizedTest
    @CsvSource({
        "faa-6820.10, 125, The zone of faa-6820.10 is cut off",
        "icao-015:cvor, 40, icao-015:cvor reaches past the range"
    })
    void aShortRangeIsWarnedOf(String rule, double heightM, String warning) {
        ZonesJob.run(around(4000), request(heightM, rule), flat());
        assertThat(warnings()).singleElement().asString().startsWith(warning);
    }

    @Test
    void withNoRangeLineOfSightReachesAsFarAsTheObstacleIsSeen() {
        ZoneResult result = ZonesJob.run(
                new SiteRequest(BEACON, OptionalDouble.empty()),
                ZoneRequest.of(rules("line-of-sight"), List.of(125.0)),
                flat());
        assertThat(result.zones().zones().getFirst().radiusMaxM()).isCloseTo(horizonM(14) + horizonM(125), offset(5.0));
    }

    @Test
    void groundAboveTheConeIsABreachAndGroundBehindAVoidIsUnknown() {
        List<MapFeature> features = ZonesJob.run(
                        around(5000), request(40, "faa-6820.10", "line-of-sight"), on(ridgeAndVoids()))
                .features();
        MapFeature breach = first(features, FeatureKind.TERRAIN_BREACH);
        assertThat(Stream.of(at(0, CREST_DISTANCE_M), at(0, 3000)).map(place -> holds(breach, place)))
                .containsExactly(true, false);
        assertThat(unknownAt(features, at(180, 4000))).containsExactly("behind-unknown-terrain");
    }

    @Test
    void theHeadroomRasterHoldsTheConeLessTheGround() throws IOException {
        ZoneResult result = ZonesJob.run(
                around(5000), request(40, "faa-6820.10"), on(terrain((east, north) -> east == 30 ? 35 : 10)));
        Written.Raster headroom = raster(output -> output.writeRaster(result.headroom(), Samples.METRES, workspace()));
        LatLon onTheBank = new LatLon(40.01, -104.97);
        assertThat(headroom.at(onTheBank)).isCloseTo(faaHeadroomM(distanceM(onTheBank)) - 25, offset(1 / 32.0));
        assertThat(headroom.at(at(45, 6000))).isNaN();
    }

    /** The raster comes from a sweep, and each assessment from its own exact ray. The raster is rounded to 1/64 m. */
    @ParameterizedTest
    @CsvSource({"faa-6820.10, 0.02, 0.02", "line-of-sight, 0.02, 1"})
    void onRoughGroundTheHeadroomRasterAgreesWithAssessing(String rule, double medianM, double worstM)
            throws IOException {
        JobContext context = on(ROOT.resolve("data/jacksboro/jacksboro.tif"));
        SiteRequest site =
                new SiteRequest(BeaconSpec.at(new LatLon(36.5858, -84.2667)).withAntenna(14), OptionalDouble.of(5000));
        ZoneResult zones = ZonesJob.run(site, request(100, rule), context);
        Written.Raster headroom = raster(output -> output.writeRaster(zones.headroom(), Samples.METRES, workspace()));
        Random random = new Random(1);
        List<LatLon> places = Stream.generate(() -> new LatLon(
                        36.5858 + random.nextDouble(-0.03, 0.03), -84.2667 + random.nextDouble(-0.035, 0.035)))
                .map(headroom::centre)
                .limit(300)
                .toList();
        ObstacleFile file = farm(places.stream()
                .map(place -> "T," + place.latDeg() + "," + place.lonDeg() + ",100,90")
                .toArray(String[]::new));
        List<Assessment> assessed = AssessJob.run(site, file, FarmResult.Settings.of(rules(rule)), context)
                .assessments();
        double[] errorsM = IntStream.range(0, 300)
                .mapToDouble(i -> Math.abs(headroom.at(places.get(i))
                        - Math.max(0, assessed.get(i).judgement().headroomM())))
                .sorted()
                .toArray();
        assertThat(assessed).filteredOn(one -> one.judgement().headroomM() > 20).hasSizeGreaterThan(100);
        assertThat(errorsM[150]).isLessThan(medianM);
        assertThat(errorsM[299]).isLessThan(worstM);
    }

    @Test
    void whatDependsOnTheSeaIsUnknown() throws IOException {
        ZoneResult result = ZonesJob.run(around(5000), request(100, "faa-6820.10"), on(coast()));
        assertThat(unknownAt(result.features(), at(90, 3500))).containsExactly("below-sea");
        assertThat(raster(output -> output.writeRaster(result.headroom(), Samples.METRES, workspace()))
                        .at(at(90, 3500)))
                .isNaN();
        assertThat(warnings()).anyMatch(text -> text.startsWith("Some ground lies under 0 m"));
    }

    /** The DME stands 1 km north of the VOR, so the zone is two discs. */
    @Test
    void eachSignalHasAZoneAroundItsOwnPlace() throws IOException {
        LatLon dme = at(0, 1000);
        Path list = write(
                "n.csv",
                "ident,type,frequency_khz,latitude_deg,longitude_deg,dme_channel,dme_latitude_deg,dme_longitude_deg\n"
                        + "TST,VORTAC,115200,40,-105,99X," + dme.latDeg() + ",-105\n");
        SiteRequest site = new SiteRequest(ListedBeacons.of(new NavaidFile(list).find("TST")), OptionalDouble.of(4000));
        ZoneResult result =
                ZonesJob.run(site, new ZoneRequest(rules("faa-6820.10"), List.of(40.0), 180, 2, true), flat());
        List<Written.Row> rows = table(result::writeRadii);
        assertThat(rows.get(0).number("radius_m")).isCloseTo(1000 + faaRadiusM(40), offset(2.0));
        assertThat(rows.get(0).number("radius_possible_m")).isCloseTo(1000 + faaRadiusM(44), offset(2.0));
        assertThat(rows.get(1).number("radius_m")).isCloseTo(faaRadiusM(40), offset(2.0));
        Written.Raster headroom = raster(output -> output.writeRaster(result.headroom(), Samples.METRES, workspace()));
        LatLon cell = headroom.centre(at(0, 3000));
        assertThat(headroom.at(cell))
                .isCloseTo(
                        faaHeadroomM(Geodesic.WGS84.Inverse(dme.latDeg(), -105, cell.latDeg(), cell.lonDeg()).s12),
                        offset(0.3));
    }
}
