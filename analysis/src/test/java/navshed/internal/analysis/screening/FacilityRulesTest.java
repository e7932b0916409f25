package navshed.internal.analysis.screening;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import navshed.internal.analysis.Written;
import navshed.internal.analysis.farm.AssessJob;
import navshed.internal.analysis.farm.FarmResult;
import navshed.internal.analysis.maps.FeatureKind;
import navshed.internal.analysis.output.Format;
import navshed.internal.analysis.scene.JobContext;
import navshed.internal.analysis.zones.AreaResult;
import navshed.internal.analysis.zones.AreaZonesJob;
import navshed.internal.analysis.zones.ZoneRequest;
import navshed.internal.analysis.zones.ZoneResult;
import navshed.internal.analysis.zones.ZonesJob;
import navshed.internal.base.Setting;
import navshed.internal.farm.Verdict;
import navshed.internal.geo.LatLon;
import navshed.internal.io.obstacles.ObstacleFile;
import navshed.internal.zones.Region;
import org.junit.jupiter.api.Test;

/** The rules about facilities, in the jobs that have a site or an area. */
class FacilityRulesTest extends FacilityTest {
    @Test
    void zonesAndHeadroomFollowAnAirportsSurfaces() throws IOException {
        ZoneRequest request = new ZoneRequest(rules("part77:notice"), List.of(40.0), 90, 0, true);
        ZoneResult result = ZonesJob.run(around(4500), request, among(on(terrain((east, north) -> 10)), airports()));
        // South of the runway, the slope of 100 to 1 reaches 40 m after 4 km.
        assertThat(result.zones().zones().getFirst().radii().get(2).radiusM()).isCloseTo(4000, within(20.0));
        Written.Raster raster = raster(result);
        LatLon cell = raster.centre(at(180, 2000));
        assertThat(raster.at(cell)).isCloseTo(distanceM(cell) / 100, within(0.2));
        assertThat(Written.ofKind(result.features(), FeatureKind.SMOOTH_EARTH)).isEmpty();
        assertThat(Written.json(result.inputs()).get("airports")).hasToString("[\"air\"]");
    }

    @Test
    void everyOutputOfAnUnconfirmedRuleSaysSo() throws IOException {
        ZoneRequest request = new ZoneRequest(rules("nexrad", "faa-6820.10"), List.of(100.0), 90, 0, true);
        JobContext context = among(on(ridge()), radars("nexrad"));
        ZoneResult result = ZonesJob.run(around(4500), request, context);
        raster(result);
        assertThat(Files.readString(folder.resolve("result.tif"), StandardCharsets.ISO_8859_1))
                .contains("unconfirmed");
        FarmResult farm = AssessJob.run(
                around(4500), farm(turbine("T", 90, 3000, 20)), FarmResult.Settings.of(request.rules()), context);
        for (Format format : List.of(Format.GEOJSON, Format.CSV, Format.KML)) {
            assertThat(Written.text(result, format)).as("%s", format).contains("unconfirmed");
            assertThat(Written.text(farm, format)).as("%s", format).contains("unconfirmed");
        }
        assertThat(Written.text(result, Format.SVG)).contains("unconfirmed");
        assertThat(Written.text(farm, Format.SVG)).contains("unconfirmed");
        assertThat(warnings()).anyMatch(warning -> warning.contains("unconfirmed"));
    }

    @Test
    void anAssessmentNamesTheFacilityThatGoverns() {
        FarmResult.Settings shielded = new FarmResult.Settings(rules("area", "faa-6820.10"), true, Optional.empty(), 0);
        FarmResult farm = AssessJob.run(
                around(4500),
                farm(turbine("in", 90, 2500, 40), turbine("out", 270, 2500, 40)),
                shielded,
                among(flat(), areas("100 ft AGL")));
        assertThat(Written.rows(farm))
                .extracting(row -> row.joined("verdict", "governing_rule", "governing_facility", "margin_m:area"))
                .containsExactly("fail area Low -9.52", "pass faa-6820.10  ");
    }

    @Test
    void aRowPastTheRangeThatAFacilityReachesBarsAPass() {
        ObstacleFile file = farm(
                turbine("near", 270, 500, 40),
                turbine("in", 90, 2500, 40),
                turbine("out", 270, 25_000, 40),
                "far,10,10,40,30");
        FarmResult farm = AssessJob.run(
                around(1000), file, FarmResult.Settings.of(rules("area")), among(flat(), areas("100 ft AGL")));
        assertThat(farm.list().unjudged()).containsExactly("in");
        assertThat(farm.verdict()).isEqualTo(Verdict.UNKNOWN);
        // The only area lies near the site, so the row on the far side of the country cannot be in it.
        assertThat(farm.judgements().notJudged()).isEqualTo(1);
    }

    @Test
    void anAreaNeedsNoNavaidsForRulesAboutFacilities() throws IOException {
        AreaZonesJob.Request area = new AreaZonesJob.Request(
                Region.box("39.98,-105.02,40.02,-104.95"),
                Optional.empty(),
                AreaZonesJob.USUAL_TYPES,
                spec -> spec,
                OptionalDouble.empty());
        JobContext context = among(on(ridge()), areas("100 ft AGL"));
        AreaResult result =
                AreaZonesJob.run(area, new ZoneRequest(rules("area"), List.of(100.0), 90, 0, true), context);
        assertThat(Written.holds(Written.first(result.features(), FeatureKind.UNION), at(90, 2500)))
                .isTrue();
        assertThat(Written.ofKind(result.features(), FeatureKind.SITE)).isEmpty();
        Written.Raster raster = raster(result);
        assertThat(raster.at(at(90, 2500))).isCloseTo(100 * FOOT_M, within(0.02));
        assertThat(raster.at(at(270, 500))).isInfinite();
        assertRefused(
                () -> AreaZonesJob.run(area, ZoneRequest.of(rules("area", "cap670:vor"), List.of(100.0)), context),
                "cap670:vor needs a list",
                Setting.NAVAIDS);
    }

    /** The floor's box lies 1.7 to 3.4 km east of the beacon, where its cone is over 29 m high. */
    @Test
    void theRasterOfAnAreaNumbersItsBeaconsFirstAndThenNamesEachRuleAndFacility() throws IOException {
        AreaZonesJob.Request area = new AreaZonesJob.Request(
                Region.box("39.98,-105.02,40.02,-104.9"),
                Optional.of(write("n.csv", "ident,type,latitude_deg,longitude_deg\nAAA,DME,40,-105\n")),
                AreaZonesJob.USUAL_TYPES,
                spec -> spec,
                OptionalDouble.empty());
        ZoneRequest request =
                new ZoneRequest(rules("icao-015:dme", "part77:obstruction", "area"), List.of(100.0), 90, 0, true);
        AreaResult result = AreaZonesJob.run(area, request, among(flat(), airports(), areas("50 ft AGL")));
        List<String> names = Pattern.compile("<Category>(.*)</Category>")
                .matcher(Written.text(result, Format.XML))
                .results()
                .map(found -> found.group(1))
                .toList();
        Written.Raster raster = raster(result);
        assertThat(raster.at(at(270, 500), 1)).isEqualTo(1);
        assertThat(names.get(1)).isEqualTo("icao-015:dme at AAA");
        assertThat(names.get((int) raster.at(at(90, 2500), 1))).isEqualTo("area at Low");
        assertThat(raster.at(at(90, 2500))).isCloseTo(50 * FOOT_M, within(0.02));
        assertThat(names.get((int) raster.at(at(90, 5000), 1))).isEqualTo("part77:obstruction at XAIR");
    }
}
