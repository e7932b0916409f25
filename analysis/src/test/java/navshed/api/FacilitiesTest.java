package navshed.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.List;
import navshed.internal.analysis.screening.FacilityTest;
import navshed.internal.geo.LatLon;
import org.junit.jupiter.api.Test;

class FacilitiesTest extends FacilityTest {
    private Navshed terrain() {
        return Navshed.builder().flatM(10).cache(folder.resolve("cache")).open();
    }

    @Test
    void screeningGivesRowsAndWhatGovernsEachObstacle() throws IOException {
        Facilities lists = Facilities.none()
                .withNavaids(navaids("XVO,Made-up,VOR,40,-105,"))
                .withAntennaHeightM(14)
                .withAirports(airports())
                .withRadars(radars("nexrad"))
                .withAreas(areas("100 ft AGL"));
        ScreenResults results = terrain()
                .among(lists)
                .screen(writeFarm("t.csv", turbine("T", 90, 2500, 50)), List.of("area", "line-of-sight"));
        assertThat(results.verdict()).isEqualTo("fail");
        assertThat(results.rows())
                .extracting(row -> row.get("facility") + " " + row.get("limit_m"))
                .containsExactly("XVO 10.0", "Low 40.48");
        assertThat(results.obstacles().properties("obstacle").getFirst())
                .containsEntry("governing_rule", "line-of-sight");
        assertThat(results.warnings())
                .containsExactly(
                        "The altitudes of instrument flight (14 CFR 77.17(a)(3) and (4)) are not checked: no vectoring "
                                + "charts, airways, CIFP or holds were supplied.",
                        "Supplied, but left out by the choice of rules: airports, radars.",
                        "Rules not applied, and so not checked: faa-6820.10, icao-015:cvor.");
        assertThat(results.findings()).containsAll(results.warnings());
    }

    @Test
    void anAreaWithNoBeaconsTakesTheRulesAboutFacilities() {
        Area box = Area.box(39.98, -105, 40.02, -104.95);
        Result zones = terrain()
                .among(Facilities.none().withAreas(areas("100 ft AGL")))
                .zonesIn(box, List.of("area"), List.of(100.0));
        double expectedKm2 = distanceM(new LatLon(40.02, -105)) * distanceM(new LatLon(40, -104.98)) / 1e6;
        assertThat((Double) zones.properties("union").getFirst().get("area_km2"))
                .isCloseTo(expectedKm2, within(0.005));
        assertThatThrownBy(() -> terrain().zonesIn(box, List.of("area"), List.of(100.0)))
                .isInstanceOf(NavshedException.BadInput.class)
                .hasMessageContaining("Facilities.withAreas");
    }
}
