package navshed.internal.farm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import navshed.internal.MadeUp;
import navshed.internal.base.Setting;
import navshed.internal.facilities.LimitSource;
import navshed.internal.geo.EffectiveEarth;
import navshed.internal.geo.Xy;
import navshed.internal.rules.BeaconRule;
import navshed.internal.rules.Rules;
import navshed.internal.site.Beacon;
import navshed.internal.site.PlacedTerrain;
import navshed.internal.site.VerticalError;
import navshed.internal.site.Wall;
import navshed.internal.site.Walls;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The site is at 0 m with its antenna at 10 m. Obstacles stand due east, behind a crest of 60 m at 1500 m. */
class AssessorTest {
    private static final double NONE = Double.NaN;
    private static final Beacon BEACON = MadeUp.beacon(0, 10);
    private static final DoubleBinaryOperator GROUND = (east, north) -> Math.max(0, 60 - Math.abs(east - 1500) / 5);
    private static final PlacedTerrain RIDGE = MadeUp.terrain(3100, GROUND);
    private static final PlacedTerrain HOLED = MadeUp.terrain(
            3100, (east, north) -> east == 240 || east == 2400 ? NONE : GROUND.applyAsDouble(east, north));

    private static final PlacedTerrain POLDER =
            MadeUp.landOrWater(3100, (east, north) -> east > 500 ? -20 : 0, () -> {});

    /** At 3000 m: 110.3 m. */
    private static final double SHADOW_M = MadeUp.rayM(10, 1500, 60, 3000);

    /** At 3000 m: 63.5 m. */
    private static final double CONE_M = MadeUp.coneM(0, 1.2, 3000);

    private static Obstacle at(double eastM, double heightM) {
        return new Obstacle("T1", 2, Optional.of(new Xy(eastM, 0)), heightM, NONE, NONE, "");
    }

    private static Assessor.Criteria criteria(String rules, boolean shielding, double errorM) {
        return new Assessor.Criteria(
                Stream.of(rules.split(" "))
                        .filter(text -> !text.isEmpty())
                        .map(text -> (BeaconRule) Rules.parse(text))
                        .toList(),
                shielding,
                new VerticalError(errorM, errorM));
    }

    private static Assessment assess(
            Beacon beacon, PlacedTerrain terrain, Assessor.Criteria criteria, Obstacle obstacle) {
        return new Assessor(LimitSource.ANYWHERE, beacon, terrain, criteria)
                .assess(List.of(obstacle), MadeUp.ONE_THREAD)
                .getFirst();
    }

    private static Assessment assess(PlacedTerrain terrain, String rules, Obstacle obstacle) {
        return assess(BEACON, terrain, criteria(rules, false, 0), obstacle);
    }

    @ParameterizedTest
    @CsvSource({"63, PASS, false", "64, FAIL, false", "111, FAIL, true"})
    void theLowestCeilingGoverns(double heightM, Verdict verdict, boolean visible) {
        Assessment found = assess(RIDGE, "line-of-sight faa-6820.10 cap670:vor", at(3000, heightM));
        assertThat(found.verdict()).isEqualTo(verdict);
        assertThat(found.judgement().governing().map(limit -> limit.rule().text()))
                .contains("faa-6820.10");
        assertThat(found.judgement().marginM()).isCloseTo(CONE_M - heightM, within(1e-3));
        assertThat(found.judgement()
                        .marginM(found.judgement().limits().getFirst().rule()))
                .isCloseTo(SHADOW_M - heightM, within(0.01));
        assertThat(found.seen().visible()).contains(visible);
        assertThat(found.seen().visibleM()).isCloseTo(Math.max(0, heightM - SHADOW_M), within(0.01));
        assertThat(found.judgement().notes().isEmpty()).isTrue();
    }

    @ParameterizedTest
    @CsvSource({
        "line-of-sight, 3000, 100, PASS, NaN, unknown ground lies between it and the antenna",
        "line-of-sight, 3000, 120, UNKNOWN, NaN, unknown ground lies between it and the antenna",
        "line-of-sight faa-6820.10, 3000, 120, FAIL, 63.548, ''",
        "faa-6820.10, 2400, 1, UNKNOWN, NaN, its ground is unknown",
        "line-of-sight, 2400, 1, UNKNOWN, NaN, its ground is unknown",
        "'', 2400, 1, UNKNOWN, NaN, its ground is unknown",
        "angle:1deg faa-6820.10, 240, 1, FAIL, 0, its ground is unknown",
        "line-of-sight, 0, 1, FAIL, 0, ''",
        "cap670:vor, 3000, 500, PASS, Infinity, ''"
    })
    void unknownGroundDecidesNothing(
            String rules, double eastM, double heightM, Verdict verdict, double headroomM, String note) {
        Assessment found = assess(HOLED, rules, at(eastM, heightM));
        assertThat(found.verdict()).isEqualTo(verdict);
        assertThat(found.judgement().headroomM()).isCloseTo(headroomM, within(2e-3));
        assertThat(found.judgement().notes()).hasToString(note);
    }

    /** A safe altitude of 1300 ft allows tips up to 300 ft, seen or not. */
    @ParameterizedTest
    @CsvSource({"faa-6820.10, 100, PASS, 110.27", "faa-6820.10, 111, FAIL, 110.27", "msa:1300ft, 100, FAIL, 91.44"})
    void shieldingLiftsALimitToTheShadowButNotPastASafeAltitude(
            String rule, double heightM, Verdict verdict, double headroomM) {
        Assessment found = assess(BEACON, RIDGE, criteria(rule, true, 0), at(3000, heightM));
        assertThat(found.verdict()).isEqualTo(verdict);
        assertThat(found.judgement().headroomM()).isCloseTo(headroomM, within(0.01));
        assertThat(found.seen().shielded()).isEqualTo(heightM < SHADOW_M);
    }

    @Test
    void treesHideAnObstacleButDoNotShieldIt() {
        PlacedTerrain wooded = MadeUp.cluttered(3100, (east, north) -> 0, (east, north) -> east == 600 ? 40 : 0);
        Assessment found = assess(BEACON, wooded, criteria("faa-6820.10", true, 0), at(3000, 100));
        assertThat(found.seen().visible()).contains(false);
        assertThat(found.verdict()).isEqualTo(Verdict.FAIL);
    }

    /** With 2 m of error the cone moves by 4 m. The shadow moves by 8 m: 4 at the antenna, 4 at the tip. */
    @ParameterizedTest
    @CsvSource({
        "faa-6820.10, 59, PASS, false",
        "faa-6820.10, 60, UNKNOWN, true",
        "faa-6820.10, 67, FAIL, true",
        "faa-6820.10, 68, FAIL, false",
        "line-of-sight, 102, PASS, false",
        "line-of-sight, 103, UNKNOWN, true",
        "line-of-sight, 118, FAIL, true",
        "line-of-sight, 119, FAIL, false"
    })
    void aPassMustSurviveTheVerticalError(String rule, double heightM, Verdict verdict, boolean couldChange) {
        Assessment found = assess(BEACON, RIDGE, criteria(rule, false, 2), at(3000, heightM));
        assertThat(found.verdict()).isEqualTo(verdict);
        assertThat(found.judgement().couldChangeSides()).contains(couldChange);
        assertThat(found.judgement().doubts().toString().contains("vertical error"))
                .isEqualTo(verdict == Verdict.UNKNOWN);
    }

    @Test
    void anErrorThatBuriesTheAntennaCouldHideAnything() {
        assertThat(assess(BEACON, RIDGE, criteria("line-of-sight", false, 6), at(3000, 900))
                        .judgement()
                        .bound()
                        .bestM())
                .isEqualTo(Double.POSITIVE_INFINITY);
    }

    @Test
    void withNoAntennaHeightAnglesAreJudgedButSightIsUnknown() {
        Beacon bare = new Beacon(
                MadeUp.SITE, 0, OptionalDouble.empty(), 960, OptionalDouble.empty(), EffectiveEarth.STANDARD);
        Assessment found = assess(bare, RIDGE, criteria("faa-6820.10", false, 0), at(3000, 50));
        assertThat(found.verdict()).isEqualTo(Verdict.PASS);
        assertThat(found.seen().visible()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"50, UNKNOWN", "70, FAIL"})
    void aRowThatIsNotTrustedCanFailButNotPass(double heightM, Verdict verdict) {
        Assessment found = assess(
                RIDGE,
                "faa-6820.10",
                new Obstacle("T1", 2, Optional.of(new Xy(3000, 0)), heightM, NONE, 80, "odd height"));
        assertThat(found.verdict()).isEqualTo(verdict);
        assertThat(found.seen().visible()).isEmpty();
        assertThat(found.ofTip(tipM -> tipM > 60)).isEqualTo(heightM > 60 ? Optional.of(true) : Optional.empty());
        assertThat(found.wall()).contains(new Wall("T1", 90, 3000, 40, heightM));
        assertThat(found.seen().unsizedWalls()).containsExactly(new Wall("T1", 90, 3000, 40, NONE));
    }

    /** The ground is at 60 m. */
    @ParameterizedTest
    @CsvSource({
        "160, 0, 100, ''",
        "50, 0, NaN, its tip is not above the ground",
        "160, 120, NaN, its tip is not above the ground by as much as its hub or rotor needs"
    })
    void aTipElevationGivesAHeightOnlyIfItIsPlausible(double tipM, double leastM, double heightM, String doubt) {
        Assessment found = assess(
                RIDGE, "cap670:vor", new Obstacle("T1", 2, Optional.of(new Xy(1500, 0)), NONE, tipM, NONE, "", leastM));
        assertThat(found.judgement().heightM()).isCloseTo(heightM, within(1e-3));
        assertThat(found.judgement().doubts()).hasToString(doubt);
        assertThat(found.wall().map(Wall::halfWidthM).orElse(NONE)).isCloseTo(0.85 * heightM / 2, within(1e-3));
        assertThat(found.seen().unsizedWalls()).hasSize(Double.isNaN(heightM) ? 1 : 0);
    }

    @Test
    void anObstacleWithNoPlaceIsUnknownAndMayStandOnAnyBearing() {
        Assessment found =
                assess(RIDGE, "cap670:vor", new Obstacle("T1", 2, Optional.empty(), 100, NONE, NONE, "no position"));
        Walls walls = new Walls(List.of(), found.seen().unsizedWalls());
        assertThat(found.verdict()).isEqualTo(Verdict.UNKNOWN);
        assertThat(found.judgement().notes()).hasToString("no position");
        assertThat(found.judgement().couldChangeSides()).isEmpty();
        assertThat(found.ofTip(tipM -> true)).isEmpty();
        assertThat(IntStream.range(0, 360)).allMatch(azimuthDeg -> walls.unsizedBefore(azimuthDeg, 10));
    }

    /** On a bed at -20 m the cone allows 83.5 m, and on water 63.5 m. */
    @ParameterizedTest
    @CsvSource({"60, PASS, 63.548", "70, UNKNOWN, NaN", "90, FAIL, 63.548"})
    void aVerdictThatWaterWouldChangeIsUnknown(double heightM, Verdict verdict, double headroomM) {
        Assessment both = assess(POLDER, "faa-6820.10", at(3000, heightM));
        assertThat(both.verdict()).isEqualTo(verdict);
        assertThat(both.judgement().headroomM()).isCloseTo(headroomM, within(2e-3));
        assertThat(both.judgement().marginM(both.judgement().limits().getFirst().rule()))
                .isCloseTo(headroomM - heightM, within(2e-3));
        assertThat(both.judgement().doubts().clauses().settings())
                .isEqualTo(verdict == Verdict.UNKNOWN ? List.of(Setting.BELOW_SEA) : List.of());
        assertThat(both.wall().orElseThrow().tipM()).isEqualTo(heightM);
        assertThat(both.ofTip(tipM -> tipM > 65))
                .isEqualTo(heightM == 70 ? Optional.empty() : Optional.of(heightM > 70));
    }

    @Test
    void aTipElevationFaresTheSameOnLandAndWater() {
        Obstacle byTip = new Obstacle("T1", 2, Optional.of(new Xy(3000, 0)), NONE, 60, NONE, "");
        Assessment both = assess(POLDER, "faa-6820.10", byTip);
        assertThat(both.verdict()).isEqualTo(Verdict.PASS);
        assertThat(both.judgement().marginM()).isCloseTo(CONE_M - 60, within(1e-3));
    }

    /** From 30 m the shadow is 90.3 m high. */
    @ParameterizedTest
    @CsvSource({"80, false, PASS, false", "100, false, FAIL, true", "100, true, FAIL, true", "120, true, FAIL, true"})
    void theStricterOfTwoSignalsCountsInEitherOrder(double heightM, boolean holed, Verdict verdict, boolean visible) {
        Assessment low = assess(holed ? HOLED : RIDGE, "line-of-sight", at(3000, heightM));
        Assessment high = assess(MadeUp.beacon(0, 30), RIDGE, criteria("line-of-sight", false, 0), at(3000, heightM));
        assertThat(List.of(low.and(high), high.and(low))).allSatisfy(both -> {
            assertThat(both.verdict()).isEqualTo(verdict);
            assertThat(both.seen().visible()).contains(visible);
            assertThat(both.judgement().headroomM()).isCloseTo(MadeUp.rayM(30, 1500, 60, 3000), within(0.01));
        });
    }
}
