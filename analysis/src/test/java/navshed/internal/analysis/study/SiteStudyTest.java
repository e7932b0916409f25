package navshed.internal.analysis.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import navshed.api.Facilities;
import navshed.api.Lease;
import navshed.api.LimitResults;
import navshed.api.Navshed;
import navshed.api.Study;
import navshed.api.StudyResults;
import navshed.internal.analysis.Written;
import navshed.internal.analysis.maps.FeatureKind;
import navshed.internal.analysis.screening.FacilityTest;
import navshed.internal.base.Feedback;
import navshed.internal.base.Workers;
import navshed.internal.farm.Verdict;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** A made-up lease of about 2 km a side, with one made-up turbine in its middle and one far outside. */
class SiteStudyTest extends FacilityTest {
    private static final String STUDY = """
            format = 1
            lease = { area = "39.99,-105.012,40.01,-104.988", spacing = "500m", repower = false }
            terrain = { flat = "10m" }
            facilities = { areas = "areas.geojson" }
            existing = { file = "t.csv" }
            rules = { heights = ["150m"] }
            """;

    @BeforeEach
    void writeLists() {
        areas("50 ft AGL");
        farm(turbine("old", 0, 10, 60), turbine("far", 0, 9000, 60));
    }

    private SiteResult run(String text) {
        return SiteResult.of(
                (SiteStudy) StudyFile.read(write("s.toml", text), false),
                folder.resolve("cache"),
                new Workers(2),
                Feedback.NONE);
    }

    private static double buildableHa(SiteResult result) {
        return Written.number(Written.first(result.limits().features(), FeatureKind.BUILDABLE), "area_ha");
    }

    @Test
    void repoweringFreesTheLandRoundTheTurbinesInsideTheLease() {
        SiteResult kept = run(STUDY);
        SiteResult repowered = run(STUDY.replace("false", "true"));
        assertThat(buildableHa(repowered) - buildableHa(kept)).isCloseTo(Math.PI * 25, withinPercentage(0.1));
        assertThat(repowered.standing().orElseThrow().all())
                .extracting(one -> one.obstacle().id() + " " + one.removed())
                .containsExactly("old true");
        assertThat(kept.verdict()).isEqualTo(Verdict.PASS);
    }

    @Test
    void theApiWritesItsFolderAndALayoutGivesTheVerdict() throws IOException {
        writeFarm("new.csv", turbine("in-the-area", 90, 2500, 150));
        StudyResults results = Study.read(write("s.toml", "title = \"<A>\"\nfarm = { file = \"new.csv\" }\n" + STUDY))
                .withCache(folder.resolve("cache"))
                .run();
        results.writeTo(folder.resolve("out"));
        assertThat(results.verdict()).isEqualTo("fail");
        assertThat(folder.resolve("out/report.html"))
                .content()
                .contains("&lt;A&gt;", "For tips of 150 m", "Turbine that stays");
        assertThat(folder.resolve("out/existing.csv")).content().contains("true,kept");
        assertThat(folder.resolve("out/screen.csv")).content().contains("in-the-area,Low,area");
    }

    /** The bundled chart's lowest sector leaves far less than this over any hill. */
    @Test
    void aLeaseTakesTheListsOfInstrumentFlight() {
        SiteResult result = run("""
         format = 1
         lease = { area = "36.57,-84.28,36.59,-84.26" }
         terrain = { flat = "900m" }
         facilities = { mva = '%s' }
         rules = { heights = ["2900m"] }
         """.formatted(ROOT.resolve("data/jacksboro/made-up-mva.xml")));

        assertThat(buildableHa(result)).isZero();
        assertThat(result.limits().rows())
                .anyMatch(row -> "terps:mva".equals(row.values().get("rule")));
    }

    @Test
    void theApiGivesTheLimitsOfALease() {
        LimitResults limits = Navshed.builder()
                .flatM(10)
                .cache(folder.resolve("cache"))
                .open()
                .among(Facilities.none().withAreas(folder.resolve("areas.geojson")))
                .limits(
                        Lease.read(folder.resolve("areas.geojson"))
                                .withTipHeightsM(List.of(15.0, 20.0))
                                .withRotorDiameterM(0)
                                .withContourIntervalM(10),
                        List.of());
        List<Map<String, Object>> buildable = limits.features().properties("buildable");
        assertThat(buildable.getFirst())
                .containsEntry("area_ha", limits.rows().getLast().get("area_ha"));
        assertThat(buildable.getLast()).containsEntry("area_ha", 0.0);
        limits.writeTo(folder.resolve("h.tif"));
        assertThat(folder.resolve("h.tif.aux.xml")).content().contains("area at Low");
    }

    @Test
    void everyFaultIsNamed() {
        assertThatThrownBy(() -> run(STUDY.replace("heights = [\"150m\"]", "")
                        .replace("existing = { file = \"t.csv\" }", "beacon = { site = \"40,-105\" }")))
                .hasMessageContainingAll(
                        "beacon: It does not go with [lease]", "needs the heights of tips", "Add [existing]");
    }
}
