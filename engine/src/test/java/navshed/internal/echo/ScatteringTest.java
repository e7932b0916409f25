package navshed.internal.echo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.stream.IntStream;
import navshed.internal.base.BadInputException;
import navshed.internal.farm.Tower;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The pieces of the model against published values, time-domain receivers and a wire-grid model in nec2c. */
class ScatteringTest {
    /** From SciPy. */
    @ParameterizedTest
    @CsvSource({
        "1, 0, 0.7651976866, 0.0882569642",
        "1, 1, 0.4400505857, -0.7812128213",
        "10, 2, 0.2546303137, -0.0058680824",
        "10, 10, 0.2074861066, -0.3598141522",
        "100, 0, 0.0199858503, -0.0772443134",
        "100, 100, 0.0963666733, -0.1669214114"
    })
    void besselFunctionsHaveTheirKnownValues(double x, int order, double first, double second) {
        double[] j = Bessel.firstKind(x, order + 1);
        assertThat(j[order]).isCloseTo(first, within(1e-9));
        assertThat(Bessel.secondKind(x, j, order + 1)[order]).isCloseTo(second, within(1e-9));
    }

    @Test
    void aTinyArgumentDoesNotOverflow() {
        assertThat(Bessel.firstKind(1e-9, 5)[1]).isCloseTo(5e-10, withinPercentage(1e-6));
    }

    @ParameterizedTest
    @CsvSource({
        "CVOR, 0, 3.2132, 0.9539",
        "CVOR, 90, -0.4401, 1.5329",
        "CVOR, 180, -0.6992, -1.5192",
        "TACAN, 0, 4.7806, -1.3824",
        "TACAN, 90, 0.0132, -1.6344",
        "TACAN, 180, 1.1735, 1.3618"
    })
    void aCylinderOfKr4HasItsKnownPattern(BeaconType type, double turnDeg, double re, double im) {
        float[][] pattern = new float[2][1];
        new Slices(new Tower(1, 4, 4), Math.PI, type)
                .pattern(Math.cos(Math.toRadians(turnDeg)), pattern[0], pattern[1]);
        assertThat((double) pattern[0][0]).isCloseTo(re, within(1e-4));
        assertThat((double) pattern[1][0]).isCloseTo(im, within(1e-4));
    }

    /** Far away in free space, the cross-section is 4 pi times the square of the slices' sum over pi. */
    @ParameterizedTest
    @CsvSource({"0, 49.7", "30, 44.9", "60, 30.6", "90, 40.0", "135, 37.4", "180, 36.6"})
    void aTowersCrossSectionIsThatOfAWireGrid(double turnDeg, double dbsm) {
        float[][] pattern = new float[2][80];
        new Slices(EchoCases.USUAL, 299.792458 / 113, BeaconType.CVOR)
                .pattern(Math.cos(Math.toRadians(turnDeg)), pattern[0], pattern[1]);
        double size = IntStream.range(0, 80)
                .mapToObj(i -> new Phasor(pattern[0][i], pattern[1][i]))
                .reduce(Phasor.ZERO, Phasor::plus)
                .size();
        assertThat(10 * Math.log10(4 / Math.PI * size * size)).isCloseTo(dbsm, within(0.7));
    }

    /** For an echo of 1% that is in phase. */
    @ParameterizedTest
    @CsvSource({
        "3, 0, 0.0297, 0.0272, 0.0224,",
        "6.6, 0, 0.0652, 0.0416, 0.0006,",
        "6.6, 10, 0.0654, 0.0348, 0.0030,",
        "10, 0, , , , 0.0637",
        "13.75, 0, 0.1349, 0.0000, -0.1101,",
        "30, 0, 0.2840, 0.0183, 0.0422,",
        "90, 0, 0.5729, 0.0011, -0.1859, 0.0637"
    })
    void receiversErrAsTheyDoInTheTimeDomain(
            double apartDeg, double delayUs, Double conventional, Double limiter, Double noLimiter, Double tacan) {
        Double[] expected = {conventional, limiter, noLimiter, tacan};
        for (Receiver receiver : Receiver.values()) {
            for (int side = -1; side <= 1 && expected[receiver.ordinal()] != null; side += 2) {
                assertThat(Math.toDegrees(0.01 * sensitivity(receiver, side * apartDeg, delayUs)))
                        .as("%s", receiver)
                        .isCloseTo(side * expected[receiver.ordinal()], within(0.006));
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"CONVENTIONAL, 1", "LIMITER, 0.0726", "NO_LIMITER, 0.349", "TACAN, 0.111"})
    void eachReceiverHasItsGreatestSensitivity(Receiver receiver, double greatest) {
        assertThat(IntStream.rangeClosed(0, 18_000)
                        .mapToDouble(i -> Math.abs(sensitivity(receiver, i / 100.0, 0)))
                        .max()
                        .orElseThrow())
                .isCloseTo(greatest, withinPercentage(0.3));
    }

    @Test
    void anEchoThatIsHalfAPulseLateCountsHalf() {
        assertThat(sensitivity(Receiver.TACAN, 10, 1.75)).isCloseTo(0.5 / 9, within(1e-9));
    }

    private static double sensitivity(Receiver receiver, double apartDeg, double delayUs) {
        return receiver.sensitivity(
                Math.sin(Math.toRadians(apartDeg / 2)), Math.cos(Math.toRadians(apartDeg / 2)), delayUs);
    }

    @ParameterizedTest
    @CsvSource({
        "DME, sends no bearing signal",
        "ndb, sends no bearing signal",
        "VORTAC, does not say which",
        "ils, is not one of"
    })
    void aTypeWithNoSingleBearingSignalIsRefused(String text, String words) {
        assertThatThrownBy(() -> BeaconType.parse(text))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(words);
    }
}
