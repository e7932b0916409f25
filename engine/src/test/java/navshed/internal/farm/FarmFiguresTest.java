package navshed.internal.farm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import navshed.internal.MadeUp;
import navshed.internal.geo.EffectiveEarth;
import navshed.internal.rules.Rule;
import navshed.internal.rules.Rules;
import navshed.internal.site.Beacon;
import navshed.internal.site.PlacedTerrain;
import navshed.internal.site.Wall;
import navshed.internal.site.Walls;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FarmFiguresTest {
    /** So large an Earth is flat, and the antenna is all but on it. */
    private static final Beacon BEACON = new Beacon(
            MadeUp.SITE, 0, OptionalDouble.of(1e-6), 299.792458, OptionalDouble.of(0), new EffectiveEarth(1e9));

    private static final Wall TURBINE = new Wall("T1", 0, 1000, 20, 100);
    private static final double RADIANS = 2 * Math.atan(0.02);

    private static CumulativeEffect effect(PlacedTerrain terrain, Wall... walls) {
        return CumulativeEffect.of(
                BEACON, terrain, new Walls(List.of(walls)), List.of(50.0, 200.0, 500.0), MadeUp.ONE_THREAD);
    }

    /** The shadow's top rises 1 in 10, so it covers 200 m from 2 km on. It straddles north. */
    private static void assertOneShadow(CumulativeEffect effect) {
        assertThat(effect.shadowedDeg()).isCloseTo(Math.toDegrees(RADIANS), within(1e-9));
        assertThat(effect.shadowKm3()).isCloseTo(RADIANS * 0.1 * (27 - 1) / 3, withinPercentage(0.1));
        assertThat(effect.lostKm2().get(0)).isCloseTo(RADIANS * (9 - 1) / 2, withinPercentage(0.1));
        assertThat(effect.lostKm2().get(1)).isCloseTo(RADIANS * (9 - 4) / 2, withinPercentage(0.1));
        assertThat(effect.lostKm2().get(2)).isZero();
        assertThat(effect.blind()).isFalse();
    }

    @Test
    void aShadowIsAWedge() {
        assertOneShadow(effect(MadeUp.flat(3000, 0), TURBINE));
    }

    @Test
    void aShadowWithinAnotherCountsOnce() {
        assertOneShadow(effect(MadeUp.flat(3000, 0), TURBINE, TURBINE, new Wall("T2", 0.2, 2000, 20, 150)));
    }

    @Test
    void aShadowEndsAtTheRangeThoughAnotherObstacleStandsBeyondIt() {
        assertOneShadow(effect(MadeUp.flat(3000, 0), TURBINE, new Wall("T2", 0, 5000, 50, 150)));
    }

    @Test
    void anObstacleUnderTheSkylineTakesNothing() {
        assertThat(effect(MadeUp.terrain(3000, (east, north) -> north == 600 ? 90 : 0), TURBINE))
                .isEqualTo(new CumulativeEffect(0, 0, List.of(0.0, 0.0, 0.0), false));
    }

    @Test
    void unknownGroundUnderAShadowIsFlagged() {
        assertThat(effect(MadeUp.terrain(3000, (east, north) -> north < 1500 ? Double.NaN : 0), TURBINE)
                        .blind())
                .isTrue();
    }

    @Test
    void aTipsAnglesAndEchoFollowFromItsTriangle() {
        TipGeometry tip = new TipGeometry(BEACON, 400, 300);
        TipGeometry.Aircraft aircraft = TipGeometry.Aircraft.parse("0m@800m");
        assertThat(tip.elevationDeg()).isCloseTo(36.8699, within(1e-4));
        assertThat(tip.flatAngleDeg()).isCloseTo(36.8699, within(1e-4));
        assertThat(MadeUp.coneM(0, tip.subtendedDeg(), 400)).isCloseTo(300, within(1e-6));
        assertThat(tip.extraDelayNs(aircraft)).isCloseTo(200 / 0.299792458, within(1e-3));
        assertThat(tip.fresnelZone(new TipGeometry.Aircraft(0, 801)))
                .isEqualTo(Math.ceil(2 * (Math.hypot(401, 300) - 301)));
        assertThat(tip.clearingAltitudeM(0, 1000)).isCloseTo(600, within(1e-3));
        assertThat(tip.clearingAltitudeM(1, 1000))
                .isCloseTo(1000 * Math.sin(Math.atan2(300 + Math.sqrt(250), 400)), within(1e-3));
        assertThat(tip.clearingAltitudeM(0, 399)).isNaN();
        assertThatThrownBy(() -> TipGeometry.Aircraft.parse("3000ft")).hasMessageContaining("3000ft@25nmi");
    }

    @ParameterizedTest
    @CsvSource({"700, 1700", "701, 1800", "-50, 1000"})
    void aSafeAltitudeIs1000FeetOverTheTipRoundedUp(double tipFt, double altitudeFt) {
        assertThat(Airspace.safeAltitudeM(tipFt * 0.3048)).isCloseTo(altitudeFt * 0.3048, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({"23150, 76.2, 518.16", "46300, 304.8, 518.16", "46301, Infinity, NaN"})
    void terminalAirspaceEndsAt25Miles(double distanceM, double edgeM, double publishedM) {
        List<Rule> rules = Stream.of("msa:2000ft", "faa-6820.10", "msa:1700ft@350-010")
                .map(Rules::parse)
                .toList();
        assertThat(Airspace.lowerEdgeM(distanceM, Airspace.TERMINAL_RANGE_M)).isCloseTo(edgeM, within(1e-9));
        assertThat(Airspace.publishedSafeAltitudeM(Rules.aboutBeacon(rules), BEACON, 0, distanceM))
                .isCloseTo(publishedM, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({
        "n, none, 0",
        "yny, 2, 2",
        "n?, unknown (1 cannot be told), NaN",
        "y??, at least 1 (2 more cannot be told), 1"
    })
    void aCountNeverHidesWhatIsUnknown(String answers, String words, double number) {
        Count count = Count.of(
                List.of(answers.split("")),
                answer -> answer.equals("?") ? Optional.empty() : Optional.of(answer.equals("y")));
        assertThat(count.inWords()).isEqualTo(words);
        assertThat(count.orUnknown()).isCloseTo(number, within(0.0));
    }

    @ParameterizedTest
    @CsvSource({"PASS, PASS, pass", "PASS, UNKNOWN, unknown", "FAIL, UNKNOWN, fail", "UNKNOWN, FAIL, fail"})
    void aFailureOutranksAnUnknown(Verdict one, Verdict other, String label) {
        assertThat(Verdict.all(Stream.of(one, other)).label()).isEqualTo(label);
    }
}
