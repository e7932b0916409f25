package navshed.internal.analysis.zones;

import static navshed.internal.analysis.Written.first;
import static navshed.internal.analysis.Written.json;
import static navshed.internal.analysis.Written.number;
import static navshed.internal.analysis.Written.table;
import static navshed.internal.analysis.Written.text;
import static navshed.internal.analysis.Written.unknownAt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.offset;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import navshed.internal.analysis.JobTest;
import navshed.internal.analysis.Written;
import navshed.internal.analysis.maps.FeatureKind;
import navshed.internal.analysis.output.Format;
import navshed.internal.base.Setting;
import navshed.internal.geo.LatLon;
import navshed.internal.io.tiff.Samples;
import navshed.internal.zones.Region;
import org.junit.jupiter.api.Test;

class AreaZonesJobTest extends JobTest {
    private static final double CONE_SLOPE = Math.tan(Math.toRadians(1));

    /** Level ground to 17 km east and west, with a void at 104.87 W. */
    private AreaResult run(String beacons, String box, String rule, OptionalDouble rangeM) {
        Path dem = grid(
                "ground", 0.002, 100, (east, north) -> Math.abs(east - 65) <= 1 && Math.abs(north) <= 1 ? VOID : 10);
        Path list = write("n.csv", "ident,type,latitude_deg,longitude_deg\n" + beacons);
        AreaZonesJob.Request area = new AreaZonesJob.Request(
                Region.box(box), Optional.of(list), AreaZonesJob.USUAL_TYPES, spec -> spec, rangeM);
        return AreaZonesJob.run(area, new ZoneRequest(rules(rule), List.of(125.0), 180, 0, true), on(dem));
    }

    private Written.Raster headroom(AreaResult result) throws IOException {
        return raster(output -> output.writeRaster(result.headroom(), Samples.PAIRS, workspace()));
    }

    @Test
    void everyBeaconThatReachesItIsJoinedAndABadOneLeavesItsRangeUnknown() throws IOException {
        String beacons = "AAA,VOR,40,-105.04\nAAA,DME,40,-105\nBAD,VOR,40,-104.87\n"
                + "FAR,VOR,40.15,-105\nNDB,NDB,40,-105\nLOST,VOR,,\nBARE,,40,-105\n";
        AreaResult result = run(beacons, "39.97,-105.03,40.03,-104.86", "icao-015:dme", OptionalDouble.empty());
        assertThat(json(result.summary()).at("/inputs/beacons").findValuesAsText("beacon"))
                .containsExactly("AAA:2", "AAA:3", "BAD");
        assertThat(warnings())
                .anyMatch(text -> text.startsWith("BAD: its zones cannot be computed"))
                .anyMatch(text -> text.startsWith("Beacons whose type is not known are left out: BARE (line 8)."))
                .contains("Line 7 of the navaid file is left out: LOST has no usable position.");
        // Two discs of 3 km, less the lens that they share.
        double half = distanceM(new LatLon(40, -105.04)) / 6000;
        assertThat(number(first(result.features(), FeatureKind.UNION), "area_km2"))
                .isCloseTo(18 * (Math.PI - Math.acos(half) + half * Math.sqrt(1 - half * half)), offset(0.02));
        assertThat(unknownAt(result.features(), new LatLon(40, -104.89))).containsExactly("beacon-failed");
        assertThat(table(result::writeRadii))
                .extracting(row -> row.joined("beacon", "azimuth_deg", "radius_m"))
                .containsExactly("AAA:2 0 3000", "AAA:2 180 3000", "AAA:3 0 3000", "AAA:3 180 3000");
        Written.Raster headroom = headroom(result);
        LatLon near = new LatLon(40, -104.99);
        assertThat(headroom.at(near)).isCloseTo(distanceM(near) * CONE_SLOPE, offset(1 / 64.0));
        assertThat(headroom.at(near, 1)).isEqualTo(2);
        assertThat(headroom.at(new LatLon(40, -104.94))).isInfinite();
        assertThat(headroom.at(new LatLon(40, -104.89))).isNaN();
        assertThat(text(result, Format.SVG))
                .contains("Forbidden by any beacon, 125 m", "Beacon not computed")
                .doesNotContain("AAA:2:");
        assertThat(text(result, Format.KML)).contains("AAA:2: ICAO restricted area for DME, 125 m");
    }

    @Test
    void groundThatARuleReachesPastTheRangeIsUnknown() throws IOException {
        LatLon past = new LatLon(40, -105.09);
        AreaResult cut =
                run("AAA,VOR,40,-105\n", "39.98,-105.1,40.02,-105.02", "icao-015:cvor", OptionalDouble.of(5000));
        assertThat(warnings()).anyMatch(text -> text.contains("is not judged, and is unknown around AAA"));
        assertThat(unknownAt(cut.features(), past)).containsExactly("beyond-range");
        assertThat(headroom(cut).at(past)).isNaN();
    }

    @Test
    void withNoRangeEachBeaconIsJudgedAsFarAsItsRulesReach() throws IOException {
        AreaResult whole =
                run("AAA,VOR,40,-105\n", "39.98,-105.1,40.02,-105.02", "icao-015:cvor", OptionalDouble.empty());
        assertThat(headroom(whole).at(new LatLon(40, -105.09))).isEqualTo(52);
    }

    @Test
    void aListThatReachesNothingIsWarnedOf() {
        AreaResult result =
                run("FAR,VOR,45,-105\n", "39.98,-105.1,40.02,-105.02", "icao-015:dme", OptionalDouble.empty());
        assertThat(result.outcomes()).isEmpty();
        assertThat(warnings()).singleElement().asString().startsWith("No beacon of the navaid file reaches the area.");
    }

    @Test
    void anAreaOffTheTerrainAndARuleThatLacksAnAntennaAreRefused() {
        assertRefused(
                () -> run("AAA,VOR,40,-105\n", "10,10,10.1,10.1", "icao-015:dme", OptionalDouble.empty()),
                "No terrain lies in the area",
                Setting.AREA);
        assertRefused(
                () -> run("AAA,VOR,40,-105\n", "39.98,-105.1,40.02,-105.02", "line-of-sight", OptionalDouble.empty()),
                "antenna",
                Setting.ANTENNA_HEIGHT);
    }
}
