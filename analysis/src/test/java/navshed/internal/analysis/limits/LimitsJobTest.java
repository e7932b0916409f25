package navshed.internal.analysis.limits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import navshed.internal.analysis.Written;
import navshed.internal.analysis.maps.FeatureKind;
import navshed.internal.analysis.maps.MapFeature;
import navshed.internal.analysis.output.Format;
import navshed.internal.analysis.scene.JobContext;
import navshed.internal.analysis.screening.FacilityTest;
import navshed.internal.analysis.screening.RuleChoice;
import navshed.internal.analysis.screening.ScreenJob;
import navshed.internal.farm.Judgement;
import navshed.internal.farm.Verdict;
import navshed.internal.geo.LatLon;
import navshed.internal.geo.Shapes;
import navshed.internal.geo.Xy;
import navshed.internal.rules.Acceptance;
import navshed.internal.rules.Accepted;
import navshed.internal.rules.Jurisdiction;
import navshed.internal.rules.Rule;
import navshed.internal.terrain.ResultRaster;
import navshed.internal.zones.Region;
import net.sf.geographiclib.Geodesic;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Made-up facilities in a box of about 10 by 11 km round the made-up beacon's place. */
class LimitsJobTest extends FacilityTest {
    private static final Region BOX = Region.box("39.95,-105.055,40.05,-104.945");
    private static final String VOR = "XVO,Made-up,VOR,40,-105,33";

    private static RuleChoice choice(List<Rule> rules, String... accepted) {
        return new RuleChoice(
                rules,
                List.of("VOR"),
                spec -> spec.withAntenna(14),
                Jurisdiction.ANY,
                Acceptance.of(Stream.of(accepted).map(Accepted::parse).toList()));
    }

    private static LimitsResult limits(
            Region area, RuleChoice choice, double rotorM, JobContext context, Double... heightsM) {
        return LimitsJob.run(
                new LimitsJob.Request(area, choice, List.of(heightsM), 25, rotorM, Shapes.NOTHING), context);
    }

    private static double hectares(LimitsResult result, FeatureKind kind) {
        return Written.number(Written.first(result.features(), kind), "area_ha");
    }

    /** The floor's box lies apart from the cone's disc for 30 m, so each takes all its land alone. */
    @Test
    void aConeAndAFloorTakeTheLandThatTheirClosedFormsGive() throws IOException {
        LimitsResult result = limits(
                BOX, choice(rules("faa-6820.10", "area")), 0, among(flat(), navaids(VOR), areas("50 ft AGL")), 30.0);
        double discHa = Math.PI * Math.pow(faaRadiusM(30), 2) / 1e4;
        double floorHa = Geodesic.WGS84.Inverse(40, -104.98, 40, -104.96).s12
                * Geodesic.WGS84.Inverse(39.99, -105, 40.01, -105).s12
                / 1e4;
        List<Written.Row> rows = Written.rows(result);
        assertThat(rows)
                .extracting(row -> row.joined("number", "rule", "facility"))
                .containsExactly("1 faa-6820.10 XVO", "2 area Low");
        assertThat(rows.getFirst().number("area_ha")).isCloseTo(discHa, withinPercentage(0.05));
        assertThat(rows.getFirst().number("alone_ha")).isEqualTo(rows.getFirst().number("area_ha"));
        // A step is drawn on its safe side, by up to one spacing along its 7.9 km of edge.
        assertThat(rows.getLast().number("area_ha"))
                .isBetween(floorHa, floorHa + 0.79 * result.land().survey().spacingM());
        assertThat(hectares(result, FeatureKind.BUILDABLE)
                        + rows.getFirst().number("area_ha")
                        + rows.getLast().number("area_ha"))
                .isCloseTo(hectares(result, FeatureKind.AREA), within(0.1));
        MapFeature contour =
                Written.ofKind(result.features(), FeatureKind.CONTOUR).getFirst();
        assertThat(Written.number(contour, "headroom_m")).isEqualTo(25);
        assertThat(Stream.of(contour.shape().getCoordinates()).filter(vertex -> vertex.x < -104.982))
                .isNotEmpty()
                .allSatisfy(vertex ->
                        assertThat(distanceM(new LatLon(vertex.y, vertex.x))).isCloseTo(faaRadiusM(25), within(0.5)));
        assertThat(Written.text(result, Format.SVG))
                .contains("Buildable for 30 m", "faa-6820.10 at XVO", "area at Low", ">XVO<");
        assertThat(Written.text(result, Format.XML))
                .contains("<Category>area at Low: floor 50 ft above the ground</Category>");
    }

    @Test
    void anAcceptedLimitIsListedAndTakesNoLandButARotorDoes() {
        Region small = Region.box("39.995,-104.975,40.005,-104.965");
        LimitsResult result = limits(small, choice(List.of(), "area"), 100, among(flat(), areas("50 ft AGL")), 150.0);
        double widthM = Geodesic.WGS84.Inverse(40, -104.975, 40, -104.965).s12;
        double heightM = Geodesic.WGS84.Inverse(39.995, -105, 40.005, -105).s12;
        assertThat(hectares(result, FeatureKind.BUILDABLE))
                .isCloseTo((widthM - 100) * (heightM - 100) / 1e4, within(0.01));
        assertThat(Written.rows(result))
                .extracting(row -> row.joined("facility", "accepted"))
                .containsExactly("Low true");
        assertThatThrownBy(() -> limits(small, choice(List.of()), 160, flat(), 150.0))
                .hasMessageContaining("would reach the ground");
    }

    @Test
    void unknownGroundAndABeaconThatCannotBeComputedAreNeverBuildable() {
        Path dem = terrain((east, north) -> east == 0 && north == 0 ? VOID : 10);
        Region area = Region.box("39.99,-105.01,40.01,-104.99");
        LimitsResult beside = limits(area, choice(List.of()), 0, among(on(dem), areas("50 ft AGL")), 100.0);
        // One void leaves the four cells around it unknown, which are a hundredth of the area.
        assertThat(hectares(beside, FeatureKind.UNKNOWN))
                .isCloseTo(hectares(beside, FeatureKind.AREA) / 100, withinPercentage(5));
        assertThat(Written.holds(Written.first(beside.features(), FeatureKind.BUILDABLE), at(45, 100)))
                .isFalse();
        assertThat(warnings()).anyMatch(warning -> warning.contains("never buildable"));

        LimitsResult lost = limits(area, choice(List.of()), 0, among(on(dem), navaids("XVO,Made-up,VOR,40,-105,")));
        assertThat(hectares(lost, FeatureKind.UNKNOWN)).isCloseTo(hectares(lost, FeatureKind.AREA), within(0.001));
        assertThat(Written.rows(lost).getFirst().text("note")).contains("cannot be computed");
        assertThat(Written.text(lost, Format.SVG)).contains("Cannot be judged");
    }

    /** Hills with a void and ground under 0 m, under one list at a time and then all, with and without a rotor. */
    @ParameterizedTest
    @CsvSource({"1, nav, 0", "2, sight, 0", "3, air, 0", "4, air, 30", "5, rad, 0", "6, areas, 30", "7, all, 30"})
    void itAgreesWithScreenAtCellCentresAndInsideItsPolygons(long seed, String lists, double rotorM)
            throws IOException {
        SplittableRandom random = new SplittableRandom(seed);
        double phase = random.nextDouble(6);
        Path dem = terrain((east, north) -> east == -12 && north == 9
                ? VOID
                : 10
                        + Math.min(1, Math.hypot(east, north) / 15)
                                * 16
                                * Math.sin(east / 4.0 + phase)
                                * Math.cos(north / 5.0));
        Path[] files = Stream.of(navaids(VOR), airports(), radars("psr"), areas("200 ft MSL"))
                .filter(file ->
                        lists.equals("all") || file.getFileName().toString().startsWith(lists.replace("sight", "nav")))
                .toArray(Path[]::new);
        JobContext context = among(on(dem), files);
        RuleChoice choice = lists.equals("all")
                ? choice(List.of(), "notice", "eurocontrol:psr")
                : choice(lists.equals("sight") ? rules("line-of-sight") : List.of());
        double heightM = lists.matches("sight|rad") ? 6 : lists.equals("air") ? 30 : 52;
        LimitsResult result = limits(Region.box("39.975,-105.03,40.025,-104.97"), choice, rotorM, context, heightM);
        ResultRaster<float[]> raster = result.headroom();
        float[] cells = new float[3 * ResultRaster.TILE * ResultRaster.TILE];
        raster.tiles().fill(0, 0, cells);
        List<Xy> picked = Stream.generate(
                        () -> new Xy(random.nextInt(2, raster.width() - 2), random.nextInt(2, raster.height() - 2)))
                .distinct()
                .limit(300)
                .toList();
        String[] rows = IntStream.range(0, 600)
                .mapToObj(i -> {
                    Xy cell = picked.get(i % 300);
                    Xy at = raster.lattice()
                            .toLonLat(
                                    i < 300
                                            ? cell
                                            : new Xy(cell.x() + random.nextDouble(), cell.y() + random.nextDouble()));
                    return "t" + i + "," + at.y() + "," + at.x() + "," + heightM + "," + Math.max(0.01, rotorM);
                })
                .toArray(String[]::new);
        List<Judgement> screened = ScreenJob.run(
                        new ScreenJob.Request(
                                farm(rows),
                                choice.rules(),
                                choice.types(),
                                choice.adjust(),
                                0,
                                Jurisdiction.ANY,
                                choice.acceptance()),
                        context)
                .tables()
                .judgements()
                .rows();
        for (int i = 0; i < 300; i++) {
            Judgement one = screened.get(i);
            double valueM = cells[
                    3
                            * (int) (picked.get(i).y() * ResultRaster.TILE
                                    + picked.get(i).x())];
            if (Double.isNaN(valueM)) {
                assertThat(one.bound().isExact() && one.isSound()).as("%s", one).isFalse();
            } else {
                assertThat(valueM).as("%s", one).isCloseTo(one.tallestM(), within(0.5));
            }
        }
        assertBuildableLandPasses(result, screened, heightM);
    }

    private static void assertBuildableLandPasses(LimitsResult result, List<Judgement> screened, double heightM) {
        MapFeature buildable = Written.first(result.features(), FeatureKind.BUILDABLE);
        List<Judgement> inside = screened.stream()
                .filter(one -> Written.holds(buildable, one.position().orElseThrow()))
                .toList();
        assertThat(inside)
                .isNotEmpty()
                .allSatisfy(one -> assertThat(one.tallestM()).isGreaterThan(heightM - 0.5));
        assertThat((double) inside.size())
                .isGreaterThan(0.9
                        * screened.stream()
                                .filter(one -> one.verdict() == Verdict.PASS)
                                .count());
        assertThat(result.features()).allMatch(feature -> feature.shape().isValid());
    }
}
