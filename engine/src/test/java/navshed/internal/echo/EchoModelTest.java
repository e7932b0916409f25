package navshed.internal.echo;

import static navshed.internal.echo.EchoCases.FLAT_K;
import static navshed.internal.echo.EchoCases.LEVEL;
import static navshed.internal.echo.EchoCases.NONE;
import static navshed.internal.echo.EchoCases.USUAL;
import static navshed.internal.echo.EchoCases.along;
import static navshed.internal.echo.EchoCases.at;
import static navshed.internal.echo.EchoCases.beacon;
import static navshed.internal.echo.EchoCases.circle;
import static navshed.internal.echo.EchoCases.obstacle;
import static navshed.internal.echo.EchoCases.point;
import static navshed.internal.echo.EchoCases.turbine;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import navshed.internal.MadeUp;
import navshed.internal.base.Workers;
import navshed.internal.farm.Obstacle;
import navshed.internal.farm.Tower;
import navshed.internal.site.Beacon;
import navshed.internal.site.PlacedTerrain;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Made-up farms: how echoes add, what terrain does, and what is unknown. */
class EchoModelTest {
    private static final Beacon VOR = beacon(113, 5, FLAT_K);
    private static final EchoModel FLAT = new EchoModel(VOR, BeaconType.CVOR, LEVEL, 0);
    private static final ReceiverPath.Point EAST = point(90, 46_300, 914.4);

    // The errors at that point of the usual tower 5 km out, 90 and 30 degrees from it: its field ratio times the sine.
    private static final double AT_90_DEG = Math.toDegrees(0.002283);
    private static final double AT_30_DEG = Math.toDegrees(0.002462) / 2;

    /** A crest of 35 m at 1,500 m east, a void at 900 m north, and another at 2,400 m west. */
    private static final PlacedTerrain RIDGE = MadeUp.terrain(
            6100,
            (east, north) -> Math.hypot(east, north - 900) < 40 || Math.hypot(east + 2400, north) < 40
                    ? NONE
                    : Math.max(0, 35 - Math.abs(east - 1500) / 5));

    private static Turbine existing(Turbine one) {
        return new Turbine(
                "old",
                true,
                one.place(),
                one.groundM(),
                one.tower(),
                one.assumed(),
                one.hiddenBelowM(),
                one.rotorOnly(),
                one.status(),
                one.note());
    }

    private static Turbine stand(PlacedTerrain terrain, Obstacle obstacle, Tower usual) {
        return new Turbines(VOR, terrain, usual)
                .of(List.of(obstacle), false, MadeUp.ONE_THREAD)
                .getFirst();
    }

    @Test
    void groupsAddAsSquaresAndPlainlyAndAreRankedByTheirSquares() {
        List<Turbine> farm = List.of(turbine(60, 5000, USUAL, 0, 0), existing(turbine(0, 5000, USUAL, 0, 0)));
        BearingErrors errors = FLAT.errors(
                farm,
                List.of(new ReceiverPath("one", "route", List.of(EAST))),
                EchoModel.Method.QUICK,
                MadeUp.ONE_THREAD);
        BearingErrors.AtPoint found = errors.flights().getFirst().points().getFirst();
        assertThat(found.existing().known().boundDeg()).isCloseTo(AT_90_DEG, withinPercentage(0.1));
        assertThat(found.proposed().known().rssDeg()).isCloseTo(AT_30_DEG, withinPercentage(0.1));
        assertThat(found.both().known().rssDeg()).isCloseTo(Math.hypot(AT_90_DEG, AT_30_DEG), withinPercentage(0.1));
        assertThat(found.both().known().boundDeg()).isCloseTo(AT_90_DEG + AT_30_DEG, withinPercentage(0.1));
        BearingErrors.Share first = errors.ranking().getFirst();
        assertThat(first.turbine().id()).isEqualTo("old");
        assertThat(first.share()).isCloseTo(1 / (1 + Math.pow(AT_30_DEG / AT_90_DEG, 2)), withinPercentage(0.1));
        assertThat(first.peakDeg()).isCloseTo(AT_90_DEG, withinPercentage(0.1));
    }

    /** The case that docs/method.md sets beside the Kingsville study's Table 8, as a separate calculation gave it. */
    @ParameterizedTest
    @CsvSource({"304.8, 2.7", "1524, 0.52"})
    void fortyTowersHaveTheirKnownBound(double altitudeM, double boundDeg) {
        List<Turbine> farm = IntStream.range(0, 40)
                .mapToObj(i -> turbine(160 + 20.0 * (i % 8) / 7, 1852 * (6.8 + 3.7 * (i % 5) / 4), USUAL, 0, 0))
                .toList();
        assertThat(along(FLAT, farm, circle(74_080, altitudeM, 1, 359), EchoModel.Method.QUICK).stream()
                        .mapToDouble(one -> one.both().rough().boundDeg())
                        .max()
                        .orElseThrow())
                .isCloseTo(boundDeg, withinPercentage(2));
    }

    @Test
    void theResultIsTheSameOnAnyNumberOfThreads() {
        List<Turbine> farm = IntStream.range(0, 5)
                .mapToObj(i -> turbine(40 * i, 6000 + 900 * i, USUAL, 0, 0))
                .toList();
        List<ReceiverPath> flights = List.of(circle(30_000, 900, 0.25, 359));
        assertThat(FLAT.errors(farm, flights, EchoModel.Method.QUICK, new Workers(3)))
                .isEqualTo(FLAT.errors(farm, flights, EchoModel.Method.QUICK, MadeUp.ONE_THREAD));
    }

    /** The first null is where the slope is half a wavelength over the antenna's height: 0.265 for 5 m at 113 MHz. */
    @ParameterizedTest
    @CsvSource({
        "1.3333, 5, 90, 46300, 914, OK",
        "1.3333, 5, 90, 74000, 200, SHADOW",
        "1.3333, 5, 90, 74000, 305, HORIZON",
        "1e9, 5, 90, 74000, 305, OK",
        "1e9, 5, 90, 74000, 20, HORIZON",
        "1e9, 5, 90, 10000, 2750, NULL",
        "1e9, 50, 90, 46300, 1228, NULL",
        "1e9, 5, 90, 1000, 900, ABOVE_BEACON",
        "1e9, 5, 10, 6000, 900, ABOVE_FARM",
        "1e9, 5, 90, 76000, 900, TERRAIN"
    })
    void pointsOutsideTheModelsReachAreUnknown(
            double kFactor, double antennaM, double azimuthDeg, double distanceM, double altitudeM, Status status) {
        EchoModel model = new EchoModel(beacon(113, antennaM, kFactor), BeaconType.CVOR, LEVEL, 0);
        Estimate found = at(model, List.of(turbine(0, 5000, USUAL, 0, 0)), point(azimuthDeg, distanceM, altitudeM))
                .both();
        assertThat(found.status()).isEqualTo(status);
        assertThat(Double.isNaN(found.rough().rssDeg())).isEqualTo(status != Status.OK);
    }

    /** Each echo is 0.002283 of the direct signal. */
    @ParameterizedTest
    @CsvSource({"43, OK", "44, STRONG"})
    void echoesMayAddUpToATenth(int count, Status status) {
        assertThat(at(FLAT, Collections.nCopies(count, turbine(0, 5000, USUAL, 0, 0)), EAST)
                        .both()
                        .status())
                .isEqualTo(status);
    }

    @Test
    void turbinesAreRankedEvenWhereTheirEchoesAreTooStrong() {
        assertThat(FLAT.errors(
                                Collections.nCopies(50, turbine(0, 5000, USUAL, 0, 0)),
                                List.of(new ReceiverPath("one", "route", List.of(EAST))),
                                EchoModel.Method.QUICK,
                                MadeUp.ONE_THREAD)
                        .ranking()
                        .getFirst()
                        .share())
                .isCloseTo(0.02, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({"90, 100, SHADOW", "90, 200, OK", "0, 200, TERRAIN"})
    void terrainShadowsTheDirectPath(double azimuthDeg, double altitudeM, Status status) {
        EchoModel model = new EchoModel(VOR, BeaconType.CVOR, RIDGE, 0);
        assertThat(at(model, List.of(turbine(180, 5000, USUAL, 0, 0)), point(azimuthDeg, 6000, altitudeM))
                        .both()
                        .status())
                .isEqualTo(status);
    }

    /** Behind the crest, the shadow is 5 m plus a fiftieth of the distance high. */
    @ParameterizedTest
    @CsvSource({
        "90, 3000, 120, 80, 4, OK, true, ''",
        "90, 4500, 120, 80, 4, OK, false, but not its rotor",
        "90, 6000, 120, 80, 4, OK, false, hides it",
        "90, 6000, NaN, 80, 4, OK, false, but not its rotor",
        "90, 6000, 120, NaN, 4, OK, false, hides it",
        "90, 4500, 120, NaN, 4, OBSTACLE, false, no hub height",
        "180, 3000, 120, NaN, 4, OBSTACLE, false, no hub height",
        "180, 3000, 60, 80, 4, OBSTACLE, false, above its tip",
        "180, 3000, 120, 80, 420, OBSTACLE, false, not those of a tower",
        "180, 300, 120, 80, 4, OBSTACLE, false, so near",
        "0, 3000, 120, 80, 4, TERRAIN, false, lies between",
        "270, 2400, 120, 80, 4, TERRAIN, false, its ground is unknown"
    })
    void onlyAHiddenTowerCountsAsNothing(
            double azimuthDeg,
            double distanceM,
            double tipM,
            double hubM,
            double baseM,
            Status status,
            boolean echoes,
            String note) {
        Turbine found = stand(RIDGE, obstacle(azimuthDeg, distanceM, tipM, new Tower(hubM, baseM, 2)), Tower.UNSTATED);
        assertThat(found.status()).isEqualTo(status);
        assertThat(found.echoes()).isEqualTo(echoes);
        assertThat(found.note()).contains(note);
        if (azimuthDeg == 90) {
            assertThat(found.hiddenBelowM()).isCloseTo(5 + distanceM / 50, within(0.01));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "100, NaN, NaN, NaN, NaN, 100, 5.5, 3, '[BASE, TOP]'",
        "NaN, NaN, 2, 90, 6, 90, 6, 2, '[HUB, BASE]'",
        "100, 2, NaN, 90, 6, 100, 2, 2, [TOP]",
        "100, NaN, 7, NaN, NaN, 100, 7, 7, [BASE]",
        "100, 5, 4, 90, 6, 100, 5, 4, []"
    })
    void sizesComeFromTheRowThenTheUserThenTheHub(
            double hubM,
            double baseM,
            double topM,
            double usualHubM,
            double usualBaseM,
            double foundHubM,
            double foundBaseM,
            double foundTopM,
            String assumed) {
        Turbine found = stand(
                LEVEL, obstacle(0, 5000, NONE, new Tower(hubM, baseM, topM)), new Tower(usualHubM, usualBaseM, NONE));
        assertThat(found.tower()).isEqualTo(new Tower(foundHubM, foundBaseM, foundTopM));
        assertThat(found.assumed()).hasToString(assumed);
    }

    @Test
    void aRotorInViewLeavesTheOtherTowersFigure() {
        Turbine rotor = stand(RIDGE, obstacle(90, 4500, 120, USUAL), Tower.UNSTATED);
        assertThat(rotor.rotorOnly()).isTrue();
        assertThat(stand(RIDGE, obstacle(90, 6000, 120, USUAL), Tower.UNSTATED).rotorOnly())
                .isFalse();
        assertThat(at(FLAT, List.of(rotor, turbine(0, 5000, USUAL, 0, 0)), EAST)
                        .both()
                        .known()
                        .boundDeg())
                .isCloseTo(AT_90_DEG, withinPercentage(0.1));
    }

    /** Were they ground, trees of 30 m at 500 m would hide 255 m at the tower. */
    @ParameterizedTest
    @CsvSource({"30", "NaN"})
    void clutterHidesNoTower(double treesM) {
        PlacedTerrain wooded =
                MadeUp.cluttered(5100, (east, north) -> 0, (east, north) -> north > 500 && north < 700 ? treesM : 0);
        Turbine found = stand(wooded, obstacle(0, 5000, 120, USUAL), Tower.UNSTATED);
        assertThat(found.hiddenBelowM()).isCloseTo(0, within(1e-6));
        assertThat(at(FLAT, List.of(found), EAST).both().known().boundDeg())
                .isCloseTo(AT_90_DEG, withinPercentage(0.1));
    }

    @Test
    void aTurbineWithNoPlaceLeavesOnlyALowerBoundAndHeadsTheRanking() {
        Turbine lost = existing(
                stand(LEVEL, new Obstacle("lost", 2, Optional.empty(), 120, NONE, NONE, "", 0, USUAL), Tower.UNSTATED));
        BearingErrors errors = FLAT.errors(
                List.of(turbine(0, 5000, USUAL, 0, 0), lost),
                List.of(new ReceiverPath("one", "route", List.of(EAST))),
                EchoModel.Method.QUICK,
                MadeUp.ONE_THREAD);
        BearingErrors.AtPoint found = errors.flights().getFirst().points().getFirst();
        assertThat(List.of(
                        found.existing().status(),
                        found.proposed().status(),
                        found.both().status()))
                .containsExactly(Status.OBSTACLE, Status.OK, Status.OBSTACLE);
        assertThat(found.both().known().rssDeg()).isNaN();
        assertThat(found.both().rough().rssDeg()).isCloseTo(AT_90_DEG, withinPercentage(0.1));
        assertThat(errors.ranking()).extracting(BearingErrors.Share::share).containsExactly(NONE, 1.0);
    }

    @Test
    void noTurbineInRangeIsNotNoError() {
        assertThat(at(FLAT, List.of(), EAST).both().status()).isEqualTo(Status.OBSTACLE);
    }

    /** From 90 degrees, an echo comes 17 microseconds after its pulse. */
    @ParameterizedTest
    @CsvSource({"10, OBSTACLE", "90, OK"})
    void anUnknownTowerSpoilsATacanOnlyWhereItsEchoMeetsThePulse(double azimuthDeg, Status status) {
        Turbine unsized = stand(LEVEL, obstacle(0, 5000, 120, Tower.UNSTATED), Tower.UNSTATED);
        assertThat(at(
                                new EchoModel(beacon(1000, 5, FLAT_K), BeaconType.TACAN, LEVEL, 0),
                                List.of(unsized),
                                point(azimuthDeg, 46_300, 914.4))
                        .both()
                        .status())
                .isEqualTo(status);
    }

    @Test
    void groundThatMayBeUnderWaterLeavesATowerOnItUnknown() {
        AtomicBoolean told = new AtomicBoolean();
        PlacedTerrain coast = MadeUp.landOrWater(3100, (east, north) -> east > 900 ? -20 : 0, () -> told.set(true));
        Turbine ashore = stand(coast, obstacle(270, 3000, 120, USUAL), Tower.UNSTATED);
        assertThat(at(new EchoModel(VOR, BeaconType.CVOR, coast, 0), List.of(ashore), point(90, 3000, 300))
                        .both()
                        .status())
                .isEqualTo(Status.OK);
        assertThat(told).isFalse();
        assertThat(stand(coast, obstacle(90, 3000, 120, USUAL), Tower.UNSTATED).status())
                .isEqualTo(Status.TERRAIN);
        assertThat(told).isTrue();
    }

    /**
     * On a circle of radius R round the beacon, the path by a tower at r changes at speed times r sin(D) over the
     * distance from the tower. That is 0.108 of the speed at 90 degrees, where 30 Hz then needs 741 m/s.
     */
    @ParameterizedTest
    @CsvSource({"741, 0.436", "600, 0", "900, 0"})
    void anEchoShiftedBy30HzBeats(double speedMps, double beatDeg) {
        assertThat(at(
                                new EchoModel(VOR, BeaconType.DVOR, LEVEL, speedMps),
                                List.of(turbine(0, 5000, USUAL, 0, 0)),
                                EAST)
                        .both()
                        .beatDeg())
                .isCloseTo(beatDeg, within(0.001));
    }

    /** At 1,000 m/s the shift passes 30 Hz near 43 and 125 degrees, which steps of 30 degrees skip. */
    @Test
    void aBeatBetweenTwoPointsMarksTheNearer() {
        List<BearingErrors.AtPoint> points = along(
                new EchoModel(VOR, BeaconType.CVOR, LEVEL, 1000),
                List.of(turbine(0, 5000, USUAL, 0, 0)),
                circle(46_300, 914.4, 30, 90),
                EchoModel.Method.QUICK);
        assertThat(points).extracting(one -> one.both().beatDeg() > 0).containsExactly(false, true, true, false);
    }

    @Test
    void anOrbitIsAtASlantRangeAndARadialIsMagnetic() {
        ReceiverPath orbit = ReceiverPath.orbit(VOR, 13_000, 5005, 90);
        assertThat(orbit.points()).extracting(ReceiverPath.Point::azimuthDeg).containsExactly(0.0, 90.0, 180.0, 270.0);
        assertThat(orbit.points().get(1).place().x()).isCloseTo(12_000, within(0.01));
        ReceiverPath radial = ReceiverPath.radial(VOR, 355, 1000, 900);
        assertThat(radial.points()).hasSize(6).allMatch(one -> one.azimuthDeg() == 5);
        assertThat(radial.points().getLast().place().length()).isCloseTo(1000, within(1e-9));
        assertThatThrownBy(() -> ReceiverPath.orbit(VOR, 1000, 900, 1)).hasMessageContaining("Check their units");
    }
}
