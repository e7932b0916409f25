package navshed.internal.published;

import navshed.internal.units.Quantities;

/**
 * How fast an aircraft flies in still air, which sets the size of its turns and its timed legs.
 *
 * @param trueMps metres a second
 */
record Airspeed(double trueMps) {
    private static final double KNOT_MPS = Quantities.NAUTICAL_MILE_M / 3600;
    private static final double STANDARD_RATE_RAD_PER_S = Math.toRadians(3);
    private static final double STEEPEST_BANK_MPS2 = 9.80665 * Math.tan(Math.toRadians(25));

    /** True airspeed gains 2% on the indicated for each 1,000 ft. An unknown altitude counts as sea level. */
    static Airspeed indicated(double knots, double altitudeM) {
        double feet = altitudeM > 0 ? altitudeM / Quantities.FOOT_M : 0;
        return new Airspeed(knots * KNOT_MPS * (1 + 0.02 * feet / 1000));
    }

    /** The given speed, or if that is NaN the most that the FAA allows in a hold at that altitude. */
    static Airspeed holding(double knots, double altitudeM) {
        double feet = altitudeM / Quantities.FOOT_M;
        double usualKt = feet > 14_000.5 ? 265 : feet > 6000.5 ? 230 : 200;
        return indicated(knots > 0 ? knots : usualKt, altitudeM);
    }

    /** At 3 degrees a second or 25 degrees of bank, whichever is the wider. */
    double turnRadiusM() {
        return Math.max(trueMps / STANDARD_RATE_RAD_PER_S, trueMps * trueMps / STEEPEST_BANK_MPS2);
    }

    double distanceM(double minutes) {
        return 60 * minutes * trueMps;
    }
}
