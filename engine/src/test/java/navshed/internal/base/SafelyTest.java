package navshed.internal.base;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SafelyTest {
    private static final double FOOT_M = 0.3048;

    @ParameterizedTest
    @CsvSource({
        "71.76, 71.7, 71.8",
        "-0.001, -0.1, 0",
        "0.001, 0, 0.1",
        "125, 125, 125",
        "NaN, NaN, NaN",
        "Infinity, Infinity, Infinity"
    })
    void eachSideIsKept(double value, double down, double up) {
        assertThat((Double) Safely.DOWN.round(value, 1)).isEqualTo((Double) down);
        assertThat((Double) Safely.UP.round(value, 1)).isEqualTo((Double) up);
    }

    @Test
    void aLimitOfWholeFeetStaysWhole() {
        for (int feet = 1; feet < 5000; feet++) {
            assertThat(Safely.DOWN.round(feet * FOOT_M, FOOT_M, 0)).isEqualTo(feet);
            assertThat(Safely.UP.round(feet * FOOT_M, FOOT_M, 0)).isEqualTo(feet);
        }
    }

    /** Half of the values lie one bit to a side of a printable figure. */
    @Test
    void thePrintedFigureTypedBackIsOnTheSafeSideByUnderOneStep() {
        SplittableRandom random = new SplittableRandom(26);
        for (int i = 0; i < 20_000; i++) {
            int places = random.nextInt(3);
            double unit = random.nextBoolean() ? 1 : FOOT_M;
            double step = unit / Math.pow(10, places);
            double value = random.nextDouble(-500, 3000);
            if (i % 2 == 0) {
                value = Math.nextAfter(Math.rint(value / step) * step, random.nextBoolean() ? 1e9 : -1e9);
            }
            assertThat(typedBack(Safely.DOWN, value, unit, places)).isBetween(value - 1.000001 * step, value);
            assertThat(typedBack(Safely.UP, value, unit, places)).isBetween(value, value + 1.000001 * step);
        }
    }

    private static double typedBack(Safely side, double value, double unit, int places) {
        return Double.parseDouble(Decimals.trimmed(side.round(value, unit, places), places)) * unit;
    }
}
