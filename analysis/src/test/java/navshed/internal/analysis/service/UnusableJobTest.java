package navshed.internal.analysis.service;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import navshed.internal.analysis.JobTest;
import navshed.internal.analysis.Written;
import navshed.internal.analysis.output.Format;
import navshed.internal.analysis.scene.SiteRequest;
import navshed.internal.base.Setting;
import navshed.internal.io.obstacles.ObstacleFile;
import navshed.internal.volume.ServiceVolume;
import org.junit.jupiter.api.Test;

class UnusableJobTest extends JobTest {
    private static final SiteRequest SITE =
            new SiteRequest(BEACON.withDeclination(10, "given"), OptionalDouble.empty());
    private static final UnusableJob.Request TERMINAL = new UnusableJob.Request(Optional.of(ServiceVolume.T), 2);

    @Test
    void aTurbineAndAnUnsizedOneEachGetARowInThePublishedWording() {
        ObstacleFile file = farm(turbine("sized", 100.5, 2000, 100), turbine("unsized", 270.5, 4000, ""));

        UnusableResult result = UnusableJob.run(SITE, Optional.of(file), TERMINAL, flat());

        long topFt = 100 * (long) Math.ceil(rayM(2000, 110, 25 * NMI_M) / FOOT_M / 100);
        assertThat(Written.text(result, Format.CSV)).startsWith("from_radial,to_radial,beyond_nmi,below_ft,");
        assertThat(Written.rows(result))
                .extracting(row -> row.joined("cause", "wording"))
                .containsExactly(
                        String.format(Locale.ROOT, "obstacles 090 to 091 beyond 3 nmi below %,d ft", topFt),
                        "unknown 260 to 261 beyond 2 nmi below 12,100 ft");
        JsonNode summary = Written.json(Written.text(result, Format.JSON));
        assertThat(summary.get("without_obstacles_covered_pct").asDouble()).isEqualTo(100);
        assertThat(summary.get("covered_pct").asDouble()).isBetween(99.7, 99.9);
        assertThat(result.findings().getLast()).contains("Flight inspection usually finds more");
        assertThat(Written.holds(result.features().getFirst(), at(100.5, 30_000)))
                .isTrue();
        assertThat(Written.text(result, Format.SVG)).contains("Not known to be usable", "12,100 ft");
        assertThat(Written.geoJson(result).get("features")).hasSize(4);
    }

    @Test
    void groundPastTheTerrainsEdgeIsNeverUsableAndAnAssumedClassIsWarnedOf() {
        UnusableResult result = UnusableJob.run(
                SITE, Optional.empty(), new UnusableJob.Request(Optional.empty(), 1), on(terrain((east, north) -> 10)));

        assertThat(result.findings()).contains("Not known to be usable: all radials beyond 2 nmi below 18,100 ft");
        assertThat(result.bare().covered()).isLessThan(0.02);
        assertThat(warnings()).anyMatch(text -> text.contains("taken as L"));
    }

    @Test
    void radialsNeedADeclination() {
        assertRefused(
                () -> UnusableJob.run(around(5000), Optional.empty(), TERMINAL, flat()),
                "Radials are magnetic",
                Setting.DECLINATION);
    }
}
