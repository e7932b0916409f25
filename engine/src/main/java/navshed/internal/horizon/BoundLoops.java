package navshed.internal.horizon;

import navshed.internal.base.InnerLoop;

/**
 * The loops that {@link LaneBounds} and {@link Roughness} run over a whole stretch. They keep to the same rules as
 * {@link StripLoops}, so that C2 turns all but {@link #gather} and {@link #anyAbove} into vector instructions. It does
 * not if a loop reads one array at neighbouring indexes, so the callers pass shifted copies.
 */
@InnerLoop
final class BoundLoops {
    /** From a lane's place on one row to its place on the next. */
    private static final int NEXT = Slice.LANES;

    /**
     * A kink between two lanes shows in the second differences on both sides, and bends the horizon by at most a
     * quarter of their sum. The rest is for kinks that lie close together.
     */
    static final float BEND = 0.3f;

    private BoundLoops() {}

    /**
     * How far the horizon at a share of the way across a gap may lie above (side 1) or below (side -1) the blend of its
     * two lanes. It lies above only where the lanes show a ridge, and below only where they show a notch.
     */
    static float bend(float[] lanes, int gap, float share, float side) {
        float rise = lanes[gap + 1] - lanes[gap];
        float one = side * (lanes[gap] - lanes[gap - 1] - rise);
        float other = side * (rise - (lanes[gap + 2] - lanes[gap + 1]));
        return 2 * BEND * share * (1 - share) * (one + Math.abs(one) + other + Math.abs(other));
    }

    /** Takes each value of the first array from the one in the second, in place. */
    static void subtract(float[] values, float[] from, int start, int end) {
        for (int i = start; i < end; i++) {
            values[i] = from[i] - values[i];
        }
    }

    /** Turns the steps of the rows ahead into the greater hump of the two cells beside each step, or 0, times four. */
    static void humps(float[] steps, float[] ahead, float[] behind, float driftSign, int from, int to) {
        for (int i = from; i < to; i++) {
            float one = driftSign * (steps[i] - ahead[i]);
            float other = driftSign * (behind[i] - steps[i]);
            float twice = one + other + Math.abs(one - other);
            ahead[i] = 0.25f * (twice + Math.abs(twice));
        }
    }

    /** Adds the sharper ridge at the ends of each step to its hump, and scales the sum. It replaces the hump. */
    static void addRidges(float[] before, float[] steps, float[] after, float[] humps, float scale, int from, int to) {
        for (int i = from; i < to; i++) {
            float twice = before[i] - after[i] + Math.abs(before[i] - 2 * steps[i] + after[i]);
            humps[i] = scale * (humps[i] + 0.25f * (twice + Math.abs(twice)));
        }
    }

    static boolean anyAbove(float[] values, float limit, int from, int to) {
        for (int i = from; i < to; i++) {
            if (values[i] > limit) {
                return true;
            }
        }
        return false;
    }

    /** Reads the ground and its roughness where each lane crosses each row. */
    static void gather(Stretch ground, float[] roughM, int[] indexes, float[] fractions, float[] roughAtM, int count) {
        float[] cells = ground.risesM;
        int origin = ground.origin;
        for (int i = 0; i < count; i++) {
            int at = origin + indexes[i];
            float leftM = cells[at];
            fractions[i] = leftM + fractions[i] * (cells[at + 1] - leftM);
            roughAtM[i] = roughM[at];
        }
    }

    /** Turns rises into the slopes to them, and roughness into the slopes to that much above them, in place. */
    static void toSlopes(float[] risesM, float[] roughM, float[] runsM, float[] dropsM, float bulgeM, int count) {
        for (int i = 0; i < count; i++) {
            float perM = 1 / runsM[i];
            float slope = (risesM[i] - dropsM[i]) * perM;
            risesM[i] = slope;
            roughM[i] = slope + (roughM[i] + bulgeM) * perM;
        }
    }

    static void drops(float[] runsM, float[] into, float curvature, int count) {
        for (int i = 0; i < count; i++) {
            into[i] = StripLoops.dropM(runsM[i], curvature);
        }
    }

    /** Carries horizons from row to row. */
    static void carry(float[] horizons, float[] slopes, int count) {
        for (int i = 0; i < count; i++) {
            horizons[i + NEXT] = Math.max(horizons[i], slopes[i]);
        }
    }

    /** The middle of each pair of bounds, and how far that is from either. */
    static void centre(float[] lows, float[] highs, float[] middles, float[] halves, int from, int to) {
        for (int i = from; i < to; i++) {
            float half = 0.5f * (highs[i] - lows[i]);
            middles[i] = lows[i] + half;
            halves[i] = half;
        }
    }

    /** Adds each lane's second difference to how far its bounds are from their middle, which it replaces. */
    static void addBends(float[] before, float[] middles, float[] after, float[] halves, int from, int to) {
        for (int i = from; i < to; i++) {
            halves[i] += 2 * BEND * Math.abs(before[i] - middles[i] + (after[i] - middles[i]));
        }
    }

    /**
     * Turns the doubts of lanes into the error of the shadow's height in the gap after each, less what is tolerated.
     */
    static void toGapDoubtsM(float[] doubts, float[] after, float[] runsM, float toleranceM, int from, int to) {
        for (int i = from; i < to; i++) {
            doubts[i] = 0.5f * (doubts[i] + after[i]) * runsM[i] - toleranceM;
        }
    }

    /** Turns slopes into the rises of their rays, in place. */
    static void toRises(float[] slopes, float[] runsM, float[] dropsM, int from, int to) {
        for (int i = from; i < to; i++) {
            slopes[i] = slopes[i] * runsM[i] + dropsM[i];
        }
    }

    /** Each lane's greatest value on rows 0 to the last, in the first row of {@code into}. */
    static void peaks(float[] values, float[] into, int lastRow) {
        System.arraycopy(values, 0, into, 0, NEXT);
        carryFromNext(into, values, lastRow * NEXT);
        System.arraycopy(into, lastRow * NEXT, into, 0, NEXT);
    }

    private static void carryFromNext(float[] peaks, float[] values, int count) {
        for (int i = 0; i < count; i++) {
            peaks[i + NEXT] = Math.max(peaks[i], values[i + NEXT]);
        }
    }

    /** Raises each value to a bound, in place. NaN stays. */
    static void raise(float[] values, float bound, int from, int to) {
        for (int i = from; i < to; i++) {
            values[i] = Math.max(values[i], bound);
        }
    }
}
