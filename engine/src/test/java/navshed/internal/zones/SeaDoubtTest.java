package navshed.internal.zones;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.Stream;
import navshed.internal.Hills;
import navshed.internal.MadeUp;
import navshed.internal.ceiling.ShadowCeiling;
import navshed.internal.geo.Xy;
import navshed.internal.rules.Rules;
import navshed.internal.site.Beacon;
import navshed.internal.site.PlacedTerrain;
import navshed.internal.site.Radius;
import navshed.internal.site.VerticalError;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.MultiPolygon;

/** A dyke runs north, 600 m east of the site. Behind it the ground is at -8 m, and may be land or water. */
class SeaDoubtTest {
    private static final double RANGE_M = 2700;
    private static final List<Xy> PLACES = MadeUp.places(RANGE_M, 250);

    private final AtomicInteger doubts = new AtomicInteger();

    private static DoubleBinaryOperator ground(double siteM) {
        return (east, north) -> east < 600
                ? Math.max(siteM, 25 - (600 - east) * (25 - siteM) / 150)
                : Math.max(-8, 25 - (east - 600) * 0.11);
    }

    /** The ceiling of a rule, with the antenna 40 m above sea level on land. */
    private static double ceilingM(String rule, double siteM, boolean water, Xy place) {
        double liftM = water ? Math.max(0, -siteM) : 0;
        DoubleBinaryOperator ground = ground(siteM);
        return switch (rule) {
            case "line-of-sight" ->
                MadeUp.shadowM(
                        40 + liftM,
                        (east, north) -> Math.max(water ? 0 : -99, ground.applyAsDouble(east, north)),
                        place);
            case "angle:0.5deg" -> MadeUp.coneM(siteM + liftM, 0.5, place.length());
            default -> throw new AssertionError(rule);
        };
    }

    private static double headroomM(String rules, double siteM, boolean water, Xy place) {
        return Stream.of(rules.split(" "))
                        .mapToDouble(rule -> ceilingM(rule, siteM, water, place))
                        .min()
                        .orElseThrow()
                - Math.max(water ? 0 : -99, ground(siteM).applyAsDouble(place.x(), place.y()));
    }

    private PlacedTerrain terrain(double siteM) {
        return MadeUp.landOrWater(RANGE_M, ground(siteM), doubts::incrementAndGet);
    }

    @ParameterizedTest
    @CsvSource({
        "line-of-sight, 10, 6",
        "line-of-sight, -5, 6",
        "angle:0.5deg, 10, 30",
        "angle:0.5deg, -5, 20",
        "angle:0.5deg line-of-sight, 10, 6"
    })
    void zonesAndHeadroomAreUnknownJustWhereTheReadingsDisagree(String rules, double siteM, double heightM) {
        ZoneQuestion question = new ZoneQuestion(
                Stream.of(rules.split(" ")).map(Rules::parse).toList(),
                List.of(),
                List.of(heightM),
                true,
                VerticalError.NONE);
        ZoneAnalysis analysis =
                new ZoneAnalysis(MadeUp.beacon(siteM, 40 - siteM), terrain(siteM), question, MadeUp.SWEEP);
        Zone zone = analysis.zones(90).zones().getLast();
        DoubleBinaryOperator raster = MadeUp.metres(analysis.headroom());
        int disagreements = 0;
        for (Xy place : PLACES) {
            double dryM = headroomM(rules, siteM, false, place);
            double wetM = headroomM(rules, siteM, true, place);
            double apartM = Math.abs(dryM - wetM);
            if (Math.abs(dryM - heightM) > 0.5 && Math.abs(wetM - heightM) > 0.5 && Math.abs(apartM - 10) > 0.5) {
                boolean disagree = dryM < heightM != wetM < heightM;
                disagreements += disagree ? 1 : 0;
                assertThat(raster.applyAsDouble(place.x(), place.y()))
                        .as("%s", place)
                        .isCloseTo(disagree || apartM > 10 ? Double.NaN : Math.min(dryM, wetM), within(0.5));
                if (!rules.contains(" ")) {
                    assertThat(MadeUp.holds(zone.shape(), place.x(), place.y()))
                            .as("%s", place)
                            .isEqualTo(dryM < heightM);
                    assertThat(MadeUp.holds(zone.seaDoubt(), place.x(), place.y()))
                            .as("%s", place)
                            .isEqualTo(disagree);
                }
            }
        }
        assertThat(disagreements).isGreaterThan(3);
        assertThat(doubts).hasPositiveValue();
    }

    @Test
    void aRadiusIsUnknownWhereWaterWouldLengthenIt() {
        ZoneQuestion question = ZoneQuestion.of(List.of(Rules.parse("angle:0.5deg")), List.of(30.0));
        Zone zone = new ZoneAnalysis(MadeUp.beacon(10, 30), terrain(10), question, MadeUp.SWEEP)
                .zones(90)
                .zones()
                .getFirst();
        assertThat(zone.radii().get(1).status()).isEqualTo(Radius.Status.UNKNOWN_TERRAIN);
        assertThat(zone.unknownBearings()).isEqualTo(1);
    }

    @ParameterizedTest
    @ValueSource(doubles = {10, -5})
    void aViewshedIsUnknownJustWhereTheReadingsDisagree(double siteM) {
        Viewshed view =
                Viewshed.of(MadeUp.beacon(siteM, 40 - siteM), terrain(siteM), Reach.within(RANGE_M), 6, MadeUp.SWEEP);
        DoubleBinaryOperator raster = MadeUp.classes(
                MadeUp.visibility(MadeUp.beacon(siteM, 40 - siteM), terrain(siteM), Reach.within(RANGE_M), 6));
        MultiPolygon visible = view.visible();
        for (Xy place : PLACES) {
            double dryM = headroomM("line-of-sight", siteM, false, place);
            double wetM = headroomM("line-of-sight", siteM, true, place);
            if (Math.abs(dryM - 6) > 0.5 && Math.abs(wetM - 6) > 0.5) {
                int expected = dryM < 6 != wetM < 6 ? 255 : dryM < 6 ? 1 : 0;
                assertThat(raster.applyAsDouble(place.x(), place.y()))
                        .as("%s", place)
                        .isEqualTo(expected);
                assertThat(MadeUp.holds(visible, place.x(), place.y()))
                        .as("%s", place)
                        .isEqualTo(expected == 1);
                assertThat(MadeUp.holds(view.seaDoubt(), place.x(), place.y()))
                        .as("%s", place)
                        .isEqualTo(expected == 255);
            }
        }
    }

    /** Over the dry bed the aircraft would be seen to the end of the range. */
    @Test
    void coverageOverADeepBedEndsAtTheHorizonOfTheSea() {
        Beacon beacon = MadeUp.beacon(0, 2);
        PlacedTerrain islet = MadeUp.landOrWater(
                12_000, (east, north) -> east == 0 && north == 0 ? 0 : -200, doubts::incrementAndGet);
        Coverage.Level level = new Coverage(beacon, ShadowCeiling.of(beacon, islet, MadeUp.SWEEP), MadeUp.SWEEP).at(1);
        assertThat(level.radiusMaxM()).isCloseTo(Math.sqrt(2 * Hills.RADIUS_M) * (Math.sqrt(2) + 1), within(30.0));
        assertThat(MadeUp.holds(level.seaDoubt(), 11_000, 0)).isTrue();
    }

    @ParameterizedTest
    @CsvSource({"10, -3", "-5, 4"})
    void coverageHoldsOnlyWhatBothReadingsSee(double siteM, double altitudeM) {
        Beacon beacon = MadeUp.beacon(siteM, 40 - siteM);
        Coverage coverage = new Coverage(beacon, ShadowCeiling.of(beacon, terrain(siteM), MadeUp.SWEEP), MadeUp.SWEEP);
        Coverage.Level level = coverage.at(altitudeM);
        DoubleBinaryOperator lowest = MadeUp.metres(coverage.lowestAltitude());
        for (Xy place : PLACES) {
            double dryM = ceilingM("line-of-sight", siteM, false, place);
            double wetM = ceilingM("line-of-sight", siteM, true, place);
            assertThat(lowest.applyAsDouble(place.x(), place.y()))
                    .as("%s", place)
                    .isCloseTo(Math.max(dryM, wetM), within(0.5));
            if (Math.abs(dryM - altitudeM) > 0.5 && Math.abs(wetM - altitudeM) > 0.5) {
                assertThat(MadeUp.holds(level.shape(), place.x(), place.y()))
                        .as("%s", place)
                        .isEqualTo(Math.max(dryM, wetM) < altitudeM);
                assertThat(MadeUp.holds(level.seaDoubt(), place.x(), place.y()))
                        .as("%s", place)
                        .isEqualTo(dryM < altitudeM != wetM < altitudeM);
            }
        }
    }
}
