package navshed.internal.echo;

import static navshed.internal.echo.EchoCases.FLAT_K;
import static navshed.internal.echo.EchoCases.LEVEL;
import static navshed.internal.echo.EchoCases.USUAL;
import static navshed.internal.echo.EchoCases.along;
import static navshed.internal.echo.EchoCases.at;
import static navshed.internal.echo.EchoCases.beacon;
import static navshed.internal.echo.EchoCases.circle;
import static navshed.internal.echo.EchoCases.point;
import static navshed.internal.echo.EchoCases.turbine;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Iterator;
import java.util.List;
import navshed.internal.farm.Tower;
import navshed.internal.site.Beacon;
import navshed.internal.units.Quantities;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.aggregator.ArgumentsAccessor;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * One tower against a separate calculation in NumPy and SciPy, which has their Bessel functions, and on the curved
 * Earth finds each point of reflection by bisection on a true sphere.
 */
class OneTowerTest {
    @ParameterizedTest
    @CsvSource({"6.6, 0.004457", "30, 0.002462", "90, 0.002283"})
    void theEchoHasItsKnownFieldRatio(double apartDeg, double ratio) {
        EchoModel model = new EchoModel(beacon(113, 5, FLAT_K), BeaconType.CVOR, LEVEL, 0);
        Estimate found = at(model, List.of(turbine(0, 5000, USUAL, 0, 0)), point(apartDeg, 46_300, 914.4))
                .both();
        assertThat(Math.toRadians(found.known().rssDeg()) / Math.sin(Math.toRadians(apartDeg)))
                .isCloseTo(ratio, withinPercentage(0.05));
    }

    /** The separate calculation has slices of 1/16 m. Those of 1 m would give 5.5, 1.8 and 1.07 times as much. */
    @ParameterizedTest
    @CsvSource({
        "1212, 5, 120, 6.6, 3.6, 1000, 18300, 2743, 0.025006",
        "1212, 10, 100, 5, 3, 5000, 18400, 2134, 0.0017214",
        "1000, 5, 80, 4.2, 2.4, 5000, 46300, 3048, 0.0059394"
    })
    void aTacansSteepRaysAreWithinFivePercentOfTheIntegral(ArgumentsAccessor row) {
        EchoModel model = new EchoModel(beacon(row.getDouble(0), row.getDouble(1), FLAT_K), BeaconType.TACAN, LEVEL, 0);
        Turbine turbine =
                turbine(0, row.getDouble(5), new Tower(row.getDouble(2), row.getDouble(3), row.getDouble(4)), 0, 0);
        ReceiverPath orbit = circle(row.getDouble(6), row.getDouble(7), 0.25, 180);
        assertThat(along(model, List.of(turbine), orbit, EchoModel.Method.QUICK).stream()
                        .mapToDouble(one -> one.both().rough().rssDeg())
                        .max()
                        .orElseThrow())
                .isCloseTo(row.getDouble(8), withinPercentage(5));
    }

    /** The errors are for a conventional VOR and a Doppler VOR's two receivers, or for a TACAN. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        # MHz | k    | antenna | hub | base | top | distance | orbit | altitude | ground | hidden | greatest errors
        113   | 1e9  | 5  | 80  | 4.2 | 2.4 | 3000  | 46300 | 304.8 | 0   | 0  | 1.2387 0.2336 0.61092
        113   | 1e9  | 5  | 80  | 4.2 | 2.4 | 3000  | 46300 | 914.4 | 0   | 0  | 0.39989 0.064399 0.14827
        113   | 1e9  | 5  | 80  | 4.2 | 2.4 | 5000  | 46300 | 304.8 | 0   | 0  | 0.52762 0.10723 0.2674
        113   | 1e9  | 5  | 80  | 4.2 | 2.4 | 5000  | 46300 | 914.4 | 0   | 0  | 0.15078 0.018596 0.041236
        113   | 1e9  | 5  | 80  | 4.2 | 2.4 | 10000 | 46300 | 304.8 | 0   | 0  | 0.148 0.034699 0.078437
        113   | 1e9  | 5  | 80  | 4.2 | 2.4 | 10000 | 46300 | 914.4 | 0   | 0  | 0.036338 0.0026028 0.0086127
        1000  | 1e9  | 5  | 80  | 4.2 | 2.4 | 3000  | 46300 | 304.8 | 0   | 0  | 0.17522
        1000  | 1e9  | 5  | 80  | 4.2 | 2.4 | 3000  | 46300 | 914.4 | 0   | 0  | 0.17198
        1000  | 1e9  | 5  | 80  | 4.2 | 2.4 | 5000  | 46300 | 304.8 | 0   | 0  | 0.11741
        1000  | 1e9  | 5  | 80  | 4.2 | 2.4 | 5000  | 46300 | 914.4 | 0   | 0  | 0.041454
        1000  | 1e9  | 5  | 80  | 4.2 | 2.4 | 10000 | 46300 | 304.8 | 0   | 0  | 0.06327
        1000  | 1e9  | 5  | 80  | 4.2 | 2.4 | 10000 | 46300 | 914.4 | 0   | 0  | 0.0034767
        108.2 | 1e9  | 4  | 160 | 9   | 4.5 | 12000 | 74080 | 1500  | 0   | 0  | 0.13441 0.017719 0.035409
        117.9 | 1e9  | 8  | 45  | 3   | 2   | 1800  | 18520 | 600   | 0   | 0  | 0.23455 0.024336 0.068971
        115   | 1e9  | 3  | 120 | 6.6 | 3.6 | 30000 | 25000 | 700   | 0   | 0  | 0.0092956 0.0002874 0.003783
        1212  | 1e9  | 14 | 100 | 5.5 | 3   | 7000  | 46300 | 1100  | 0   | 0  | 0.0092828
        962   | 1e9  | 6  | 140 | 10  | 4   | 15000 | 37040 | 500   | 0   | 0  | 0.013195
        1100  | 1e9  | 9  | 60  | 3.5 | 3.5 | 2500  | 20000 | 450   | 0   | 0  | 0.10212
        113   | 4/3  | 5  | 80  | 4.2 | 2.4 | 5000  | 46300 | 914.4 | 0   | 0  | 0.18346 0.026934 0.062914
        110   | 4/3  | 7  | 130 | 7   | 4   | 25000 | 74080 | 900   | 0   | 0  | 0.025416 0.0052014 0.0083162
        1150  | 4/3  | 14 | 100 | 5.5 | 3   | 12000 | 46300 | 500   | 0   | 0  | 0.088969
        113   | 4/3  | 5  | 80  | 4.2 | 2.4 | 6000  | 30000 | 900   | 120 | 0  | 0.24149 0.063481 0.13717
        113   | 4/3  | 5  | 80  | 4.2 | 2.4 | 6000  | 30000 | 900   | 0   | 50 | 0.07054 0.0074252 0.02312
        """)
    void theWorstErrorRoundAnOrbitIsWithinOnePercent(ArgumentsAccessor row) {
        Beacon beacon = beacon(
                row.getDouble(0),
                row.getDouble(2),
                Quantities.kFactor(row.getString(1).replace("1e9", "1000000000")));
        Turbine turbine = turbine(
                0,
                row.getDouble(6),
                new Tower(row.getDouble(3), row.getDouble(4), row.getDouble(5)),
                row.getDouble(9),
                row.getDouble(10));
        ReceiverPath orbit = circle(row.getDouble(7), row.getDouble(8), 0.25, 180);
        Iterator<String> expected = List.of(row.getString(11).split(" ", -1)).iterator();
        for (BeaconType type :
                beacon.frequencyMhz() < 200 ? List.of(BeaconType.CVOR, BeaconType.DVOR) : List.of(BeaconType.TACAN)) {
            List<BearingErrors.AtPoint> points =
                    along(new EchoModel(beacon, type, LEVEL, 0), List.of(turbine), orbit, EchoModel.Method.QUICK);
            for (int receiver = 0; receiver < type.receivers().size(); receiver++) {
                int index = receiver;
                // Straight behind a near tower, a TACAN's echo is too strong for the model.
                assertThat(points.stream()
                                .filter(one -> one.both().status() != Status.STRONG)
                                .mapToDouble(one ->
                                        one.both().byReceiver().get(index).rssDeg())
                                .max()
                                .orElseThrow())
                        .as("%s %d", type, receiver)
                        .isCloseTo(Double.parseDouble(expected.next()), withinPercentage(1));
            }
        }
    }
}
