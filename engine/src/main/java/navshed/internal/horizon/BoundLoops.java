package navshed.internal.horizon;

import navshed.internal.base.InnerLoop;

/**
 * The loops that {@link LaneBounds} and {@link Roughness} run over a whole stretch. They keep to the same rules as
 * {@link StripLoops}, so that C2 turns all but {@link #gather} and those with a branch into vector instructions. It
 * does not if it can see that a loop reads one array at neighbouring indexes, so callers pass that array again as
 * {@code before} and {@code after}.
 */
@InnerLoop
final class BoundLoops {
    /** From a lane's place on one row to its place on the next. */
    private static final int NEXT = Slice.LANES;

    /** A stretch has under 4096 cells. */
    private static final int CELL_BITS = 19;

    private static final int ONE_CELL = 1 << CELL_BITS;

    private BoundLoops() {}

    /** The step from each cell to the next. */
    static void steps(float[] cells, float[] after, float[] into, int from, int to) {
        for (int i = from; i < to; i++) {
            into[i] = after[i + 1] - cells[i];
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

    /**
     * Adds the sharper ridge at the ends of each step to its hump, and scales the sum. It replaces the hump one place
     * earlier, since a loop that reads behind its writes is not vectorised.
     *
     * @param noiseScale of the difference between those two kinks, which is added too
     */
    static void addRidges(
            float[] before,
            float[] steps,
            float[] after,
            float[] humps,
            float scale,
            float noiseScale,
            int from,
            int to) {
        for (int i = from; i < to; i++) {
            float noise = Math.abs(before[i] - 2 * steps[i + 1] + after[i + 2]);
            float twice = before[i] - after[i + 2] + noise;
            humps[i] = scale * (humps[i + 1] + 0.25f * (twice + Math.abs(twice))) + noiseScale * noise;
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

    /** Reads the ground and its roughness where each lane crosses each row. Positions are in fixed point. */
    static void gather(Stretch ground, float[] roughM, float[] groundAtM, float[] roughAtM) {
        float[] cells = ground.risesM;
        for (int row = 0; row <= ground.rows; row++) {
            float first = ground.position(0, row);
            int step = (int) ((ground.position(NEXT - 1, row) - first) * (ONE_CELL / (NEXT - 1f)) + 0.5f);
            int place = (ground.origin + row * ground.width) * ONE_CELL + (int) (first * ONE_CELL);
            for (int i = row * NEXT, end = i + NEXT; i < end; i++, place += step) {
                int at = place >> CELL_BITS;
                float leftM = cells[at];
                groundAtM[i] = leftM + (place & (ONE_CELL - 1)) * (1f / ONE_CELL) * (cells[at + 1] - leftM);
                roughAtM[i] = roughM[at - 1];
            }
        }
    }

    /** Turns rises and their roughness into a lower and an upper bound on the slope, in place. */
    static void toSlopes(
            float[] risesM, float[] roughM, float[] runsM, float curvature, float bulgeM, float below, int count) {
        for (int i = 0; i < count; i++) {
            float perM = 1 / runsM[i];
            float slope = risesM[i] * perM - dip(runsM[i] * curvature);
            float rough = (roughM[i] + bulgeM) * perM;
            risesM[i] = slope - below * rough;
            roughM[i] = slope + rough;
        }
    }

    /** The slope down to the sphere where it is this sine of an arc from the antenna's vertical. */
    private static float dip(float sine) {
        float square = sine * sine;
        return sine * (0.5f + square * (0.125f + square * 0.0625f));
    }

    /** Carries horizons from row to row. */
    static void carry(float[] horizons, float[] slopes, int count) {
        for (int i = 0; i < count; i++) {
            horizons[i + NEXT] = Math.max(horizons[i], slopes[i]);
        }
    }

    /** The rise of the ray that lies midway between each pair of bounds. */
    static void toShadows(float[] lows, float[] highs, float[] runsM, float curvature, float[] into, int from, int to) {
        for (int i = from; i < to; i++) {
            into[i] = (0.5f * (lows[i] + highs[i]) + dip(runsM[i] * curvature)) * runsM[i];
        }
    }

    /**
     * How far the shadow may lie from each lane's within half a gap of it, as the lanes on each side tell. Each is
     * written one place early.
     *
     * @param bend the share of a second difference that may lie beyond the blend of two lanes
     */
    static void spread(float[] before, float[] shadowsM, float[] after, float bend, float[] into, int from, int to) {
        for (int i = from; i < to; i++) {
            float one = before[i] - shadowsM[i + 1];
            float other = after[i + 2] - shadowsM[i + 1];
            into[i] = 0.25f * Math.abs(other - one) + (0.25f + bend) * Math.abs(one + other);
        }
    }

    /** Adds how far each lane's own shadow may lie from its middle, and takes off what is tolerated. */
    static void addOwnDoubts(
            float[] doubtsM, float[] lows, float[] highs, float[] runsM, float toleranceM, int from, int to) {
        for (int i = from; i < to; i++) {
            doubtsM[i] += 0.5f * (highs[i + 1] - lows[i + 1]) * runsM[i + 1] - toleranceM;
        }
    }

    /** Carries each lane's greatest value from row 0 to the last. */
    static void peaks(float[] values, float[] into, int lastRow) {
        System.arraycopy(values, 0, into, 0, NEXT);
        for (int i = 0; i < lastRow * NEXT; i++) {
            into[i + NEXT] = Math.max(into[i], values[i + NEXT]);
        }
    }

    static void replaceNaN(float[] values, float with, int from, int to) {
        for (int i = from; i < to; i++) {
            if (Float.isNaN(values[i])) {
                values[i] = with;
            }
        }
    }
}
