package navshed.internal.echo;

/** How a receiver turns a weak echo into an error of bearing. */
public enum Receiver {
    CONVENTIONAL,
    /** Of a Doppler VOR, with a limiter before its FM detector. */
    LIMITER,
    /** Of a Doppler VOR, without one. */
    NO_LIMITER,
    /** The 135 Hz bearing. */
    TACAN;

    private static final double SUBCARRIER_RAD_PER_US = 2 * Math.PI * 9960e-6;
    private static final double PULSE_WIDTH_US = 3.5;
    private static final double PULSE_DECAY = 4 * Math.log(2) / (PULSE_WIDTH_US * PULSE_WIDTH_US);

    /** An echo this late overlaps its pulse by less than a millionth. */
    private static final double PULSE_OVER_US = 8;

    /** One this late overlaps it by less than a billionth. */
    private static final double PULSE_GONE_US = 10;

    /** Twice a Doppler VOR's modulation index. */
    private static final int WIDEST_SWING = 32;

    /** The Bessel terms of a Doppler VOR, at steps fine enough for straight lines between them. */
    private static final class Doppler {
        static final int STEPS_PER_UNIT = 128;
        static final double[] J1 = new double[WIDEST_SWING * STEPS_PER_UNIT + 2];
        static final double[] J0_LESS_J2 = new double[J1.length];

        static {
            J0_LESS_J2[0] = 1;
            for (int i = 1; i < J1.length; i++) {
                double[] j = Bessel.firstKind((double) i / STEPS_PER_UNIT, 2);
                J1[i] = j[1];
                J0_LESS_J2[i] = j[0] - j[2];
            }
        }

        static double at(double[] table, double sinHalf) {
            double index = Math.abs(sinHalf) * WIDEST_SWING * STEPS_PER_UNIT;
            int below = (int) index;
            return table[below] + (index - below) * (table[below + 1] - table[below]);
        }
    }

    /**
     * The error in radians for each unit of an echo's field ratio, with the echo in phase.
     *
     * @param sinHalf the sine of half the angle at the beacon from the aircraft to the tower
     * @param cosHalf its cosine
     */
    double sensitivity(double sinHalf, double cosHalf, double delayUs) {
        double sine = 2 * sinHalf * cosHalf;
        return switch (this) {
            case CONVENTIONAL -> sine;
            case LIMITER ->
                Math.signum(sinHalf)
                        * Doppler.at(Doppler.J1, sinHalf)
                        * cosHalf
                        * Math.cos(SUBCARRIER_RAD_PER_US * delayUs)
                        / 8;
            case NO_LIMITER ->
                Doppler.at(Doppler.J0_LESS_J2, sinHalf) * sine * Math.cos(SUBCARRIER_RAD_PER_US * delayUs);
            case TACAN -> tripled(tripled(sine)) * overlap(delayUs) / 9;
        };
    }

    /** The share of an echo that arrives with the direct signal. Only pulses can miss each other. */
    double overlap(double delayUs) {
        return this == TACAN ? Math.exp(-PULSE_DECAY * delayUs * delayUs) : 1;
    }

    /** Whether an echo this late adds anything at all to a sum. */
    boolean counts(double delayUs) {
        return this != TACAN || delayUs < PULSE_GONE_US;
    }

    /** Whether an echo this late could matter, if its strength is not known. */
    boolean hears(double delayUs) {
        return this != TACAN || delayUs < PULSE_OVER_US;
    }

    /** The sine of three times an angle, from its sine. */
    private static double tripled(double sine) {
        return sine * (3 - 4 * sine * sine);
    }
}
