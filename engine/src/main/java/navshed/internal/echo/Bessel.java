package navshed.internal.echo;

/** Bessel functions of whole orders, all orders at once, for a positive argument. */
final class Bessel {
    private static final double EULER_GAMMA = 0.5772156649015329;
    private static final double RESCALE_ABOVE = 1e100;

    private Bessel() {}

    /** J from order 0 up to at least {@code order}, by Miller's downward recurrence. The last few are near zero. */
    static double[] firstKind(double x, int order) {
        int top = (int) Math.max(order, x + 6 * Math.cbrt(x)) + 24;
        double[] j = new double[top + 2];
        j[top] = 1 / RESCALE_ABOVE;
        for (int n = top; n > 0; n--) {
            j[n - 1] = 2 * n / x * j[n] - j[n + 1];
            if (Math.abs(j[n - 1]) > RESCALE_ABOVE) {
                divide(j, RESCALE_ABOVE);
            }
        }
        double sum = j[0];
        for (int n = 2; n <= top; n += 2) {
            sum += 2 * j[n];
        }
        divide(j, sum);
        return j;
    }

    /** Y from order 0 to {@code order}, which is at least 1, by Neumann's series over {@link #firstKind}'s result. */
    static double[] secondKind(double x, double[] j, int order) {
        double logarithm = Math.log(x / 2) + EULER_GAMMA;
        double series = logarithm * j[0];
        double slope = j[0] / x - logarithm * j[1];
        for (int k = 1; 2 * k + 1 < j.length; k++) {
            double weight = (k % 2 == 0 ? -1.0 : 1.0) / k;
            series += 2 * weight * j[2 * k];
            slope += weight * (j[2 * k - 1] - j[2 * k + 1]);
        }
        double[] y = new double[order + 1];
        y[0] = 2 / Math.PI * series;
        y[1] = -2 / Math.PI * slope;
        for (int n = 1; n < order; n++) {
            y[n + 1] = 2 * n / x * y[n] - y[n - 1];
        }
        return y;
    }

    private static void divide(double[] values, double divisor) {
        for (int i = 0; i < values.length; i++) {
            values[i] /= divisor;
        }
    }
}
