package navshed.internal.farm;

import navshed.internal.ceiling.Ceiling;

/**
 * The height that something allows at an obstacle's place, in metres above its foot, with what is not known built in.
 * Infinity is no limit, and NaN is unknown.
 *
 * @param passesM an obstacle no taller than this passes, whatever is in doubt
 * @param givenM the least in any reading of the inputs, with no vertical error; negative where the terrain alone breaks
 *     the rule
 * @param failsM one taller than this fails
 * @param bestM the same as {@code givenM} if a vertical error falls the best way
 */
public record Bound(double passesM, double givenM, double failsM, double bestM) {
    public static final Bound UNLIMITED = exactly(Ceiling.UNLIMITED);
    public static final Bound UNKNOWN = exactly(Double.NaN);

    /** Heights that differ by less than this are the same. */
    static final double EXACT_M = 0.01;

    public static Bound exactly(double heightM) {
        return new Bound(heightM, heightM, heightM, heightM);
    }

    /** The same where the limit may be any higher, or may not apply at all. */
    public Bound orMore() {
        return new Bound(passesM, givenM, Ceiling.UNLIMITED, bestM);
    }

    /** A NaN on either side makes both comparisons false, and so is unknown. */
    public Verdict verdict(double heightM) {
        return heightM <= passesM ? Verdict.PASS : heightM > failsM ? Verdict.FAIL : Verdict.UNKNOWN;
    }

    /** Whether {@link #givenM} is the limit, and not just a lower bound on it. */
    public boolean isExact() {
        return failsM < givenM + EXACT_M || givenM == Ceiling.UNLIMITED;
    }

    /**
     * The limit, or where that is only bounded, the bound that settles the verdict on a height. NaN if neither does.
     */
    public double settlingM(double heightM) {
        return isExact()
                ? givenM
                : switch (verdict(heightM)) {
                    case PASS -> givenM;
                    case FAIL -> failsM;
                    case UNKNOWN -> Double.NaN;
                };
    }

    /** The bound when both must be met. One that is unknown does not hide a failure under the other. */
    public Bound and(Bound other) {
        return new Bound(
                least(passesM, other.passesM),
                least(givenM, other.givenM),
                Double.isNaN(failsM) || other.failsM < failsM ? other.failsM : failsM,
                least(bestM, other.bestM));
    }

    /** The bound when one of the two is right, but it is not known which: a pass or a failure needs both to agree. */
    Bound or(Bound other) {
        return new Bound(
                Math.min(passesM, other.passesM),
                Math.min(givenM, other.givenM),
                Math.max(failsM, other.failsM),
                Math.min(bestM, other.bestM));
    }

    Bound raisedBy(double metres) {
        return new Bound(passesM + metres, givenM + metres, failsM + metres, bestM + metres);
    }

    /** NaN if either is, unless the other is 0 because nothing may stand there. */
    private static double least(double oneM, double otherM) {
        return Double.isNaN(oneM + otherM) && (oneM == 0 || otherM == 0) ? 0 : Math.min(oneM, otherM);
    }
}
