package navshed.internal.echo;

import navshed.internal.farm.Tower;

/**
 * A tower cut into slices, from its foot up. Each scatters as an endless conducting cylinder of its own radius. Towers
 * of one size share an instance.
 */
final class Slices {
    private static final double THICKEST_M = 1;

    private final int count;
    private final double thicknessM;
    private final double widestKr;

    // The series' coefficients, by order and then by slice, so that the loops over slices become vector instructions.
    private final float[][] real;
    private final float[][] imaginary;

    /** Polarisation is vertical for a TACAN, and horizontal for a VOR. */
    Slices(Tower tower, double wavelengthM, BeaconType type) {
        // Slices that are thicker than a wavelength act as a grating, whose false lobes catch the steeper rays.
        count = (int) Math.max(1, Math.round(tower.hubHeightM() / Math.min(THICKEST_M, wavelengthM)));
        thicknessM = tower.hubHeightM() / count;
        widestKr = Math.PI * Math.max(tower.baseDiameterM(), tower.topDiameterM()) / wavelengthM;
        real = new float[lastOrder(widestKr) + 1][count];
        imaginary = new float[real.length][count];
        for (int slice = 0; slice < count; slice++) {
            double diameterM =
                    tower.baseDiameterM() + (tower.topDiameterM() - tower.baseDiameterM()) * (slice + 0.5) / count;
            solve(slice, Math.PI * diameterM / wavelengthM, type.isVor());
        }
    }

    private static int lastOrder(double kr) {
        return (int) (kr + 4 * Math.cbrt(kr) + 4);
    }

    private void solve(int slice, double kr, boolean horizontal) {
        int last = Math.min(lastOrder(kr), real.length - 1);
        double[] j = Bessel.firstKind(kr, last + 1);
        double[] y = Bessel.secondKind(kr, j, last + 1);
        for (int n = 0; n <= last; n++) {
            double first = horizontal ? n / kr * j[n] - j[n + 1] : j[n];
            double second = horizontal ? n / kr * y[n] - y[n + 1] : y[n];
            double scale = (n == 0 ? 1 : 2) * first / (first * first + second * second);
            real[n][slice] = (float) (scale * first);
            imaginary[n][slice] = (float) (scale * second);
        }
    }

    int count() {
        return count;
    }

    double thicknessM() {
        return thicknessM;
    }

    /** A bound on how fast the pattern's phase changes, in radians for each radian of turn. */
    double harmonics() {
        return widestKr + 2 * Math.cbrt(widestKr) + 1;
    }

    /** Writes each slice's pattern T for a horizontal turn at the tower, whose cosine is 1 for straight on. */
    void pattern(double cosTurn, float[] outReal, float[] outImaginary) {
        System.arraycopy(real[0], 0, outReal, 0, count);
        System.arraycopy(imaginary[0], 0, outImaginary, 0, count);
        double before = 1;
        double cosine = cosTurn;
        for (int n = 1; n < real.length; n++) {
            addScaled(outReal, real[n], (float) cosine);
            addScaled(outImaginary, imaginary[n], (float) cosine);
            double next = 2 * cosTurn * cosine - before;
            before = cosine;
            cosine = next;
        }
    }

    private static void addScaled(float[] sum, float[] terms, float scale) {
        for (int i = 0; i < terms.length; i++) {
            sum[i] += scale * terms[i];
        }
    }
}
