package navshed.internal.analysis.service;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import navshed.internal.analysis.JobTest;
import navshed.internal.analysis.Written;
import navshed.internal.analysis.maps.FeatureKind;
import navshed.internal.analysis.output.Format;
import navshed.internal.analysis.scene.JobContext;
import navshed.internal.geo.LatLon;
import navshed.internal.io.obstacles.ObstacleFile;
import navshed.internal.volume.ServiceVolume;
import org.junit.jupiter.api.Test;

class SitesJobTest extends JobTest {

    private SitesResult compare(
            JobContext context,
            double rangeM,
            List<Double> altitudesM,
            Optional<ServiceVolume> volume,
            String... rows) {
        ObstacleFile file = ObstacleFile.of(
                write("sites.csv", "site,lat,lon,antenna_m,ground_m\n" + String.join("\n", rows) + "\n"));
        return SitesJob.run(
                new SitesJob.Request(
                        workspace -> CandidateSite.read(
                                file, spec -> spec.withAntenna(14), OptionalDouble.of(rangeM), workspace),
                        altitudesM,
                        volume,
                        Optional.empty()),
                context);
    }

    @Test
    void twoDiscsOnASmoothEarthShareTheirLens() {
        double radiusKm = (horizonM(14) + horizonM(20)) / 1000;
        LatLon east = at(90, 1000 * radiusKm);

        SitesResult result = compare(
                flat(),
                50_000,
                List.of(30.0),
                Optional.of(ServiceVolume.T),
                "=A,40,-105,,",
                "B," + east.latDeg() + "," + east.lonDeg() + ",14,10");

        double discKm2 = Math.PI * radiusKm * radiusKm;
        double lensKm2 = radiusKm * radiusKm * (2 * Math.PI / 3 - Math.sqrt(3) / 2);
        List<Written.Row> rows = Written.rows(result);
        assertThat(rows)
                .extracting(row -> row.joined("kind", "id", "status", "volume_covered_pct"))
                .containsExactly("site '=A ok 100", "site B ok 100", "together all sites ok ");
        assertThat(rows.getFirst().number("covered_km2")).isCloseTo(discKm2, withinPercentage(0.1));
        assertThat(rows.getFirst().number("alone_km2")).isCloseTo(discKm2 - lensKm2, withinPercentage(0.1));
        assertThat(rows.getLast().number("twice_km2")).isCloseTo(lensKm2, withinPercentage(0.1));
        assertThat(rows.getLast().number("covered_km2")).isCloseTo(2 * discKm2 - lensKm2, withinPercentage(0.1));
    }

    @Test
    void sitesOnEitherSideOf180DegreesOverlap() {
        SitesResult result =
                compare(flat(), 5000, List.of(300.0), Optional.empty(), "W,10,179.999,,", "E,10,-179.999,,");

        assertThat(Written.rows(result).getLast().number("twice_km2"))
                .isCloseTo(Math.PI * 25 - 2 * 5 * 0.219, withinPercentage(0.2));
    }

    @Test
    void aSiteThatCannotBePlacedOrComputedIsUnknownAndSaysWhy() {
        SitesResult result = compare(
                on(ridgeAndVoids()),
                3000,
                List.of(300.0, 600.0),
                Optional.empty(),
                "A,40,-105,,",
                "Lost,,,,",
                "Off,41,-105,,",
                "Buried,40,-105,2,1",
                "High,40,-105,,90");

        List<Written.Row> rows = Written.rows(result).subList(0, 6);
        assertThat(rows)
                .extracting(row -> row.joined("id", "status"))
                .containsExactly(
                        "A partly-unknown",
                        "Lost unknown",
                        "Off unknown",
                        "Buried unknown",
                        "High partly-unknown",
                        "all sites partly-unknown");
        assertThat(rows.get(2).joined("covered_km2", "note"))
                .startsWith(" The site")
                .contains("off the terrain");
        assertThat(rows.getLast().joined("unknown_km2", "note")).isEqualTo(" without Lost, Off, Buried");
        assertThat(Written.unknownAt(result.areasAt(0), new LatLon(41, -105))).containsExactly("coverage-unknown");
        assertThat(Written.ofKind(result.features(), FeatureKind.SITE)).hasSize(5);
        assertThat(Written.geoJson(result).at("/inputs/sites/1/fault").asText()).contains("position is missing");
        assertThat(Written.text(result, Format.SVG)).contains("with 3 more unknown");
        assertThat(warnings()).anyMatch(text -> text.startsWith("High: its ground is given as 90 m"));
    }

    @Test
    void aFileWithNoSiteThatCanBeComputedIsRefused() {
        assertRefused(
                () -> compare(flat(), 3000, List.of(300.0), Optional.empty(), "Lost,,,,"),
                "No site can be computed. Lost: line 2");
    }
}
