package navshed.internal.echo;

import static navshed.internal.echo.EchoCases.LEVEL;
import static navshed.internal.echo.EchoCases.along;
import static navshed.internal.echo.EchoCases.beacon;
import static navshed.internal.echo.EchoCases.circle;
import static navshed.internal.echo.EchoCases.turbine;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import navshed.internal.farm.Tower;
import navshed.internal.flight.Anchors;
import navshed.internal.flight.Procedure;
import navshed.internal.geo.EffectiveEarth;
import navshed.internal.geo.Xy;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The quick sum against the direct one, on made-up towers. */
class QuickSumTest {
    private static EchoModel model(BeaconType type) {
        return new EchoModel(beacon(type.isVor() ? 113 : 1200, 5, 4.0 / 3), type, LEVEL, 0);
    }

    /** Wherever the direct sum is a tenth of its greatest or more, the two are within 1%. */
    private static void assertAgree(BeaconType type, Turbine turbine, ReceiverPath flight) {
        List<BearingErrors.AtPoint> direct = along(model(type), List.of(turbine), flight, EchoModel.Method.DIRECT);
        List<BearingErrors.AtPoint> quick = along(model(type), List.of(turbine), flight, EchoModel.Method.QUICK);
        double greatest = direct.stream()
                .mapToDouble(point -> point.both().rough().rssDeg())
                .filter(Double::isFinite)
                .max()
                .orElseThrow();
        assertThat(greatest).isPositive();
        assertThat(quick.stream().map(point -> point.both().status()).toList())
                .isEqualTo(direct.stream().map(point -> point.both().status()).toList());
        assertThat(IntStream.range(0, direct.size())
                        .filter(i ->
                                Double.isFinite(direct.get(i).both().rough().rssDeg()))
                        .mapToDouble(i -> {
                            double exact = direct.get(i).both().rough().rssDeg();
                            return Math.abs(quick.get(i).both().rough().rssDeg() - exact)
                                    / Math.max(exact, greatest / 10);
                        })
                        .max()
                        .orElseThrow())
                .isLessThan(0.01);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource({
        "near the beacon, CVOR, 600, 60, 0, 0, 20000, 1500", "near the beacon, TACAN, 700, 60, 0, 0, 20000, 1000",
        "near the orbit, DVOR, 19000, 100, 0, 0, 20000, 250", "near the orbit, TACAN, 19000, 100, 0, 0, 20000, 200",
        "under the orbit, CVOR, 20000, 100, 0, 0, 20000, 400", "outside the orbit, TACAN, 21000, 100, 0, 0, 20000, 200",
        "partly hidden, DVOR, 8000, 100, 0, 61.3, 30000, 900", "all but hidden, TACAN, 8000, 100, 0, 97.5, 30000, 500",
        "on a hill, TACAN, 9000, 140, 400, 0, 40000, 800", "in a valley, CVOR, 9000, 140, -90, 0, 40000, 900",
        "past the aircraft's horizon, CVOR, 40000, 160, 0, 56, 45000, 330", "steep, TACAN, 5000, 160, 0, 0, 20000, 2400"
    })
    void awkwardTowersAgree(
            String name,
            BeaconType type,
            double distanceM,
            double hubM,
            double groundM,
            double hiddenM,
            double orbitM,
            double altitudeM) {
        assertAgree(
                type,
                turbine(20, distanceM, new Tower(hubM, 0.055 * hubM, 0.03 * hubM), groundM, hiddenM),
                type.isVor() ? circle(orbitM, altitudeM, 0.25, 210) : circle(orbitM, altitudeM, 0.05, 40));
    }

    @ParameterizedTest
    @CsvSource({"CVOR", "TACAN"})
    void aTrackWithCornersAndADescentAgrees(BeaconType type) {
        Procedure procedure = new Procedure(
                "made up",
                "approach",
                List.of(
                        new Procedure.Fix(10, 70_000, false, 1500, 0),
                        new Procedure.Fix(10, 45_000, false, 1500, 0),
                        new Procedure.Fix(10, 30_000, false, 700, 0),
                        new Procedure.Fix(50, 30_000, false, 700, 1),
                        new Procedure.Fix(0, 12_000, false, 700, 0),
                        new Procedure.Fix(0, 12_000, false, 400, 0)));
        assertAgree(
                type,
                turbine(17, 7000, EchoCases.USUAL, 0, 0),
                ReceiverPath.along(procedure, new Anchors(EffectiveEarth.STANDARD, new Xy(0, 0), 5), place -> place));
    }

    @Property(tries = 25, seed = "1")
    void anyTowerAgrees(@ForAll long seed) {
        Random random = new Random(seed);
        BeaconType type = BeaconType.values()[random.nextInt(3)];
        double orbitM = random.nextDouble(25_000, 60_000);
        Tower tower = new Tower(random.nextDouble(30, 120), random.nextDouble(3, 9), random.nextDouble(2, 4));
        Turbine turbine = turbine(
                random.nextDouble(30),
                random.nextDouble(3000, 20_000),
                tower,
                random.nextDouble(-30, 100),
                random.nextDouble(25));
        assertAgree(type, turbine, circle(orbitM, orbitM * random.nextDouble(0.012, 0.025), 0.1, 39));
    }
}
