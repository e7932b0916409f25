package navshed.internal.horizon;

import navshed.internal.base.InnerLoop;

/**
 * What a sweep found in one wedge. Checkpoint n is the start of leg n, and the last is the end of the last leg.
 *
 * @param slopes each lane's horizon, by checkpoint and then by lane. The two ends of a leg that raised no lane share
 *     one array.
 * @param greatestDoubts the most that {@link #doubt} is at each checkpoint
 * @param deferredSlopes at each checkpoint, an upper bound on the horizon of the deferred legs that its {@code slopes}
 *     leave out
 * @param deferred whether each leg was deferred, as {@link Sweep#leastHeightM} allows
 * @param overUnknown whether each leg may pass over unknown ground
 * @param blindFromM each lane's distance to its first unknown ground, or infinity
 * @param firstBlindM the least of {@code blindFromM}
 */
@SuppressWarnings("ArrayRecordComponent") // Read in inner loops, and never compared or changed.
record WedgeHorizon(
        Wedge wedge,
        float[][] slopes,
        float[] greatestDoubts,
        float[] deferredSlopes,
        boolean[] deferred,
        boolean[] overUnknown,
        float[] blindFromM,
        float firstBlindM) {
    /**
     * How far the true horizon between this lane and the next may be from their blend. A kink between two samples shows
     * in the second differences on both sides, and bends the curve by at most a quarter of their sum. This is twice
     * that.
     */
    @InnerLoop
    static float doubt(float[] slopes, int lane) {
        float rise = slopes[lane + 1] - slopes[lane];
        return (Math.abs(rise - (slopes[lane] - slopes[lane - 1]))
                        + Math.abs(slopes[lane + 2] - slopes[lane + 1] - rise))
                * 0.5f;
    }

    /**
     * The {@link #doubt} of every gap that has a neighbour on each side, among the lanes from one to just before
     * another. Each is written one place early, since a loop that reads behind its writes is not vectorised.
     */
    @InnerLoop
    static void doubts(float[] slopes, float[] into, int from, int to) {
        for (int i = from; i < to - 3; i++) {
            float rise = slopes[i + 2] - slopes[i + 1];
            into[i] = (Math.abs(rise - (slopes[i + 1] - slopes[i])) + Math.abs(slopes[i + 3] - slopes[i + 2] - rise))
                    * 0.5f;
        }
    }

    /** Whether a leg raised this lane or the next, or may have. */
    boolean raises(int leg, int lane) {
        float[] before = slopes[leg];
        float[] after = slopes[leg + 1];
        return deferred[leg]
                || (before != after && (before[lane] != after[lane] || before[lane + 1] != after[lane + 1]));
    }

    /** No horizon between this lane and the next is lower, from the start of a leg on. */
    double least(int leg, int lane) {
        float[] at = slopes[leg];
        return (double) (at[lane] < at[lane + 1] ? at[lane] : at[lane + 1]) - doubt(at, lane);
    }

    /** No horizon between this lane and the next is higher, up to the start of a leg. */
    double most(int leg, int lane) {
        float[] at = slopes[leg];
        double swept = (double) (at[lane] > at[lane + 1] ? at[lane] : at[lane + 1]) + doubt(at, lane);
        return swept > deferredSlopes[leg] ? swept : deferredSlopes[leg];
    }
}
