package navshed.internal.base;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** Numbers as text, the same in every locale and never with an exponent. */
public final class Decimals {
    private Decimals() {}

    /** With exactly this many decimal places. */
    public static String fixed(double value, int places) {
        return rounded(value, places).toPlainString();
    }

    /** With at most this many decimal places: 125, not 125.000. */
    public static String trimmed(double value, int places) {
        return rounded(value, places).stripTrailingZeros().toPlainString();
    }

    private static BigDecimal rounded(double value, int places) {
        return BigDecimal.valueOf(value).setScale(places, RoundingMode.HALF_EVEN);
    }
}
