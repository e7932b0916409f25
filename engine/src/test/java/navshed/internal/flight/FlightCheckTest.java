package navshed.internal.flight;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import navshed.internal.MadeUp;
import navshed.internal.farm.Verdict;
import navshed.internal.geo.EffectiveEarth;
import navshed.internal.geo.Xy;
import navshed.internal.site.Beacon;
import navshed.internal.site.PlacedTerrain;
import navshed.internal.site.Wall;
import navshed.internal.site.Walls;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The antenna is at 10 m, and the aircraft starts 4 km to the east. */
class FlightCheckTest {
    private static final Beacon BEACON = MadeUp.beacon(0, 10);
    private static final Anchors ANCHORS = new Anchors(EffectiveEarth.STANDARD, new Xy(0, 0), 10);
    private static final PlacedTerrain LEVEL = MadeUp.flat(4200, 0);
    private static final PlacedTerrain HOLED = MadeUp.terrain(4200, (east, north) -> east == 3000 ? Double.NaN : 0);
    private static final DoubleBinaryOperator RIDGE = (east, north) -> Math.max(0, 160 - Math.abs(east - 2100) / 3);

    /** Line of sight over it needs 411 m, the first Fresnel zone 520 m, and the second 566 m. */
    private static final Wall TURBINE = new Wall("T1", 90, 1000, 50, 110);

    private static Transmitter signal(PlacedTerrain terrain, Wall... walls) {
        return new Transmitter(BEACON, terrain, new Walls(List.of(walls)), Optional.empty());
    }

    private static FlightCheck check(double altitudeM, Transmitter... signals) {
        List<Procedure.Fix> fixes = List.of(
                new Procedure.Fix(90, 4000, false, altitudeM, 0), new Procedure.Fix(90, 3990, false, altitudeM, 0));
        return FlightCheck.of(new Procedure("made up", "route", fixes), ANCHORS, List.of(signals), MadeUp.ONE_THREAD);
    }

    /** Beside the rotor's edge, only the part of a zone that overhangs it counts. */
    @ParameterizedTest
    @CsvSource({"0, 0", "1, 0", "2, 0", "1, 20", "2, 30"})
    void anObstacleNeedsTheRayOverItsTipAndTheZone(int zone, double besideM) {
        Wall wall =
                new Wall("T1", 90 + Math.toDegrees(Math.atan(besideM == 0 ? 0 : (50 + besideM) / 1000)), 1000, 50, 110);
        PathNeeds.Need need =
                check(600, signal(LEVEL, wall)).points().getFirst().levels().get(zone);
        assertThat(need.obstaclesM())
                .isCloseTo(MadeUp.rayM(10, 1000, 110 + Math.sqrt(zone * 750 - besideM * besideM), 4000), within(1e-3));
        assertThat(need.cause()).contains(wall);
    }

    @ParameterizedTest
    @CsvSource({"0, 0", "1, 0", "0, 12"})
    void theTerrainNeedsWhatSmallStepsAlongItFind(double ridgeShare, double treesM) {
        DoubleBinaryOperator ground = (east, north) -> ridgeShare * RIDGE.applyAsDouble(east, north);
        DoubleBinaryOperator trees = (east, north) -> east >= 885 && east <= 1005 ? treesM : 0;
        PlacedTerrain terrain = treesM > 0 ? MadeUp.cluttered(4200, ground, trees) : MadeUp.terrain(4200, ground);
        List<PathNeeds.Need> needs =
                check(600, signal(terrain)).points().getFirst().levels();
        for (int zone = 0; zone < 3; zone++) {
            int n = zone;
            DoubleBinaryOperator topM = (east, north) -> ground.applyAsDouble(east, 0)
                    + trees.applyAsDouble(east, 0)
                    + Math.sqrt(n * east * (4000 - east) / 4000);
            assertThat(needs.get(zone).bothM())
                    .as("zone %d", zone)
                    .isCloseTo(MadeUp.shadowM(10, topM, new Xy(4000, 0)), within(0.05));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "400, FAIL, true, true, true",
        "500, FAIL, false, true, true",
        "540, PASS, false, false, true",
        "600, PASS, false, false, false"
    })
    void losingSightOrTheFirstZoneFails(
            double altitudeM, Verdict verdict, boolean sight, boolean first, boolean second) {
        FlightCheck check = check(altitudeM, signal(LEVEL, TURBINE));
        assertThat(check.verdict()).isEqualTo(verdict);
        assertThat(List.of(check.loses(0), check.loses(1), check.loses(2))).containsExactly(sight, first, second);
        assertThat(check.lowestBehindM()).hasValue(altitudeM);
        assertThat(check.tightest(1, PathNeeds.Need::obstaclesM)
                        .orElseThrow()
                        .at()
                        .alongM())
                .isZero();
        assertThat(check.meetsObstacles()).isTrue();
    }

    @Test
    void anObstacleBeyondTheAircraftOrBehindTheBeaconIsNotMet() {
        FlightCheck check =
                check(100, signal(LEVEL, new Wall("far", 90, 4100, 50, 900), new Wall("back", 270, 1, 50, 900)));
        assertThat(check.verdict()).isEqualTo(Verdict.PASS);
        assertThat(check.meetsObstacles()).isFalse();
        assertThat(check.tightest(0, PathNeeds.Need::obstaclesM)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(doubles = {400, 600})
    void unknownGroundNeitherPassesNorFails(double altitudeM) {
        FlightCheck check = check(altitudeM, signal(HOLED, TURBINE));
        assertThat(check.verdict()).isEqualTo(Verdict.UNKNOWN);
        assertThat(check.isBlind()).isTrue();
    }

    @Test
    void aPointThatTheTerrainHidesIsNoPassAndNoLoss() {
        FlightCheck check = check(200, signal(MadeUp.terrain(4200, RIDGE), TURBINE));
        assertThat(check.verdict()).isEqualTo(Verdict.UNKNOWN);
        assertThat(List.of(check.terrainBreaks(0), check.loses(0), check.isBlind()))
                .containsExactly(true, false, false);
    }

    @ParameterizedTest
    @CsvSource({"90, UNKNOWN", "100, PASS"})
    void anObstacleOfUnknownHeightLeavesItsOwnBearingOpen(double azimuthDeg, Verdict verdict) {
        Walls walls = new Walls(List.of(), List.of(new Wall("T2", azimuthDeg, 1000, 50, Double.NaN)));
        FlightCheck check = check(3000, new Transmitter(BEACON, LEVEL, walls, Optional.empty()));
        assertThat(check.verdict()).isEqualTo(verdict);
        assertThat(check.meetsObstacles()).isEqualTo(verdict == Verdict.UNKNOWN);
    }

    @Test
    void theSignalThatFaresWorstCounts() {
        Transmitter lower = signal(LEVEL, new Wall("low", 90, 1000, 50, 50));
        assertThat(check(500, lower, signal(LEVEL, TURBINE)).verdict()).isEqualTo(Verdict.FAIL);
        assertThat(check(500, signal(LEVEL, TURBINE), lower).verdict()).isEqualTo(Verdict.FAIL);
        assertThat(check(600, lower, signal(LEVEL, TURBINE), lower)
                        .points()
                        .getFirst()
                        .levels()
                        .get(1)
                        .cause())
                .contains(TURBINE);
    }

    /** On water the turbine stands 20 m higher, and its first zone needs 600 m. */
    @ParameterizedTest
    @CsvSource({"500, FAIL", "560, UNKNOWN", "700, PASS"})
    void aVerdictThatWaterWouldChangeIsUnknown(double altitudeM, Verdict verdict) {
        PlacedTerrain bed = MadeUp.terrain(4200, (east, north) -> east > 500 ? -20 : 0);
        Transmitter wet = signal(LEVEL, new Wall("T1", 90, 1000, 50, 130));
        FlightCheck check =
                check(altitudeM, new Transmitter(BEACON, bed, new Walls(List.of(TURBINE)), Optional.of(wet)));
        assertThat(check.verdict()).isEqualTo(verdict);
        assertThat(check.dependsOnTheSea()).isEqualTo(verdict == Verdict.UNKNOWN);
    }

    @ParameterizedTest
    @CsvSource({"-5, UNKNOWN", "50, PASS"})
    void anAircraftUnderSeaLevelIsSeenOnlyOverLand(double altitudeM, Verdict verdict) {
        PlacedTerrain bed = MadeUp.terrain(4200, (east, north) -> east > 500 ? -20 : 0);
        assertThat(check(altitudeM, new Transmitter(BEACON, bed, Walls.NONE, Optional.of(signal(LEVEL))))
                        .verdict())
                .isEqualTo(verdict);
    }

    @Test
    void anOrbitLosesSightOnTheBearingsOfTheRotor() {
        FlightCheck check = FlightCheck.of(
                Procedure.orbit("made up", 4000, 300), ANCHORS, List.of(signal(LEVEL, TURBINE)), MadeUp.ONE_THREAD);
        double halfDeg = Math.toDegrees(Math.atan(0.05));
        assertThat(check.bearingsWhere(point -> point.loses(0))).singleElement().satisfies(run -> {
            assertThat(run.fromDeg()).isCloseTo(90 - halfDeg, within(0.01));
            assertThat(run.spanDeg()).isCloseTo(2 * halfDeg, within(0.01));
        });
        assertThat(check.bearingsWhere(point -> true)).singleElement().matches(run -> run.spanDeg() > 360 - 1e-9);
    }

    /** Over the rotor, beside it within the first zone, and clear of that zone, whose radius is the root of 750 m. */
    @ParameterizedTest
    @CsvSource({"0, true", "20, true", "30, false"})
    void aTipMayReachUpToTheFirstZoneOfThePath(double besideM, boolean limited) {
        Wall wall =
                new Wall("T1", 90 + Math.toDegrees(Math.atan(besideM == 0 ? 0 : (50 + besideM) / 1000)), 1000, 50, 110);
        Transmitter signal = signal(LEVEL, wall);
        List<Track.Waypoint> track =
                List.of(check(600, signal).points().getFirst().at());
        Map<Wall, Double> tipsM = TipLimits.under(track, LEVEL.plane(), signal);
        assertThat(tipsM).hasSize(limited ? 1 : 0);
        tipsM.values()
                .forEach(tipM -> assertThat(tipM)
                        .isCloseTo(
                                MadeUp.rayM(10, 4000, 600, 1000) - Math.sqrt(750 - besideM * besideM), within(1e-3)));
    }
}
