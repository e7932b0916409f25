package navshed.internal.horizon;

import navshed.internal.base.InnerLoop;

/**
 * The sweep's kernel: the loops that {@link Strips} runs over a whole batch. C2 turns each but {@link #gather} into
 * vector instructions. For that, a loop must be short, must have no branch, and may read ahead of the index that it
 * writes only by a constant, which is why a bundle's width is fixed. Unlike the Vector API, such loops need no JVM
 * option and run at scalar speed until they are optimised, which is most of a short job.
 *
 * <p>{@code (x + |x|) / 2} stands for {@code max(x, 0)} throughout. It is two instructions, where a vector maximum that
 * obeys Java's rules for NaN is six.
 */
@InnerLoop
final class StripLoops {
    /** From a lane's place on one row to its place on the next. */
    private static final int NEXT = Fan.BUNDLE;

    /** Keeps a denominator from being zero, and is too small to change anything else. */
    private static final float TINY = 1e-12f;

    /** A summit counts as lying before a row only if it stands this far above the sightline to the row's ground. */
    private static final float HUMP_M = 2e-3f;

    /** And by this share of its height above or below the antenna, which covers single precision. */
    private static final float ROUNDING = 5e-7f;

    private static final float HUGE = 1e12f;

    private StripLoops() {}

    /** Turns elevations into rises, in place. */
    static void toRises(float[] cells, int from, int to, float originM, float curvature) {
        for (int i = from; i < to; i++) {
            cells[i] = (cells[i] - originM) / (1 + cells[i] * curvature);
        }
    }

    /** How far the sphere lies below the antenna's horizontal, this far from its vertical. */
    static float dropM(float runM, float curvature) {
        float sine = runM * curvature;
        float square = sine * sine;
        return runM * sine * (0.5f + square * (0.125f + square * (0.0625f + square * 0.0390625f)));
    }

    /** Evaluates the nine terms from {@code at} for each row and lane. */
    static void evaluate(float[] terms, int at, float[] rows, float[] lanes, float[] into, int count) {
        float a0 = terms[at];
        float a1 = terms[at + 1];
        float a2 = terms[at + 2];
        float b0 = terms[at + 3];
        float b1 = terms[at + 4];
        float b2 = terms[at + 5];
        float c0 = terms[at + 6];
        float c1 = terms[at + 7];
        for (int i = 0; i < count; i++) {
            float row = rows[i];
            float lane = lanes[i];
            into[i] = a0 + (lane * (a1 + lane * a2) + row * (b0 + lane * (b1 + lane * b2) + row * (c0 + lane * c1)));
        }
    }

    /** Splits each sideways position into the index of the cell before it and the fraction of the way to the next. */
    static void locate(float[] across, float[] rows, int width, int[] indexes, float[] fractions, int count) {
        float stride = width;
        for (int i = 0; i < count; i++) {
            float cell = (int) across[i];
            fractions[i] = across[i] - cell;
            indexes[i] = (int) (cell + rows[i] * stride);
        }
    }

    /**
     * Reads the cells around each crossing. This is the only scalar loop, since the addresses depend on the lanes.
     *
     * @param aheadM the change of the ground from this row to the next, at the crossing's own sideways position
     */
    static void gather(Stretch ground, Strips strips, float[] groundM, float[] sideM, float[] aheadM, int count) {
        float[] cells = ground.risesM;
        int origin = ground.origin;
        int width = ground.width;
        int[] indexes = strips.indexes;
        float[] fractions = strips.fractions;
        float[] twistM = strips.twistM;
        float[] twistBehindM = strips.twistBehindM;
        for (int i = 0; i < count; i++) {
            int at = origin + indexes[i];
            float leftM = cells[at];
            float stepM = cells[at + 1] - leftM;
            float nextM = cells[at + width];
            float twist = cells[at + width + 1] - nextM - stepM;
            twistBehindM[i] = stepM - (cells[at - width + 1] - cells[at - width]);
            groundM[i] = leftM + fractions[i] * stepM;
            aheadM[i] = nextM - leftM + fractions[i] * twist;
            sideM[i] = stepM;
            twistM[i] = twist;
        }
    }

    /** Takes the Earth's drop from each rise, in place, and keeps the drop. */
    static void lower(float[] risesM, float[] runsM, float[] dropsM, float curvature, int count) {
        for (int i = 0; i < count; i++) {
            float dropM = dropM(runsM[i], curvature);
            dropsM[i] = dropM;
            risesM[i] -= dropM;
        }
    }

    /** How far each strip moves sideways, and the fraction of it that lies in its first cell. */
    static void findKnees(float[] across, float[] fractions, float[] drifts, float[] knees, int count) {
        for (int i = 0; i < count; i++) {
            float drift = across[i + NEXT] - across[i];
            float toEdge = 0.5f * Math.abs(drift) + (0.5f - fractions[i]) * drift + TINY;
            float whole = drift * drift + TINY;
            float beyond = toEdge - whole;
            drifts[i] = drift;
            knees[i] = toEdge / (whole + 0.5f * (beyond + Math.abs(beyond)));
        }
    }

    /** The climb from the start of each strip to its knee, less the Earth's drop. It replaces {@code aheadM}. */
    static void climbToKnees(Strips strips, float[] sideM, float[] aheadM, float[] dropsM, float bulgeM, int count) {
        float[] knees = strips.knees;
        float[] drifts = strips.drifts;
        float[] twistM = strips.twistM;
        for (int i = 0; i < count; i++) {
            float climbM = sideM[i] * drifts[i] + aheadM[i] - (dropsM[i + NEXT] - dropsM[i] - bulgeM);
            aheadM[i] = knees[i] * (climbM + knees[i] * (twistM[i] * drifts[i] - bulgeM));
        }
    }

    /** The part of each strip from its start to its knee. */
    static void firstPieces(Strips strips, float[] groundM, float[] toKneeM, float bulgeM, Pieces into, int count) {
        float[] knees = strips.knees;
        float[] runsM = strips.runsM;
        float[] clutterM = strips.clutterM;
        float[] drifts = strips.drifts;
        float[] twistM = strips.twistM;
        float[] startM = into.startM;
        float[] stepM = into.stepM;
        float[] bowM = into.bowM;
        for (int i = 0; i < count; i++) {
            startM[i] = groundM[i] + clutterM[i];
            stepM[i] = knees[i] * (runsM[i + NEXT] - runsM[i]);
            bowM[i] = knees[i] * knees[i] * (bulgeM - twistM[i] * drifts[i]);
        }
        System.arraycopy(toKneeM, 0, into.climbM, 0, count);
        System.arraycopy(runsM, 0, into.runM, 0, count);
    }

    /** Moves the start of each piece to its end, in place. */
    static void advance(Pieces pieces, int count) {
        float[] startM = pieces.startM;
        float[] climbM = pieces.climbM;
        float[] runM = pieces.runM;
        float[] stepM = pieces.stepM;
        for (int i = 0; i < count; i++) {
            startM[i] += climbM[i];
            runM[i] += stepM[i];
        }
    }

    /** Replaces the part of each strip's change that comes before its knee with the part that comes after. */
    static void remainders(float[] values, float[] parts, int count) {
        for (int i = 0; i < count; i++) {
            parts[i] = values[i + NEXT] - values[i] - parts[i];
        }
    }

    /** How far each strip bows from its knee to its end. */
    static void secondBows(Strips strips, float bulgeM, float[] bowM, int count) {
        float[] knees = strips.knees;
        float[] drifts = strips.drifts;
        float[] twistBehindM = strips.twistBehindM;
        for (int i = 0; i < count; i++) {
            float rest = 1 - knees[i];
            bowM[i] = rest * rest * (bulgeM - twistBehindM[i + NEXT] * drifts[i]);
        }
    }

    /**
     * The fraction of each piece at which the sightline from the antenna touches it, or else its nearer end. On a
     * hollow piece it is some point that is seen no lower than the start.
     *
     * <p>The exact fraction has a square root, which is taken to first order. That puts the summit too low by the bow
     * over 16 times the fourth power of the rows from the antenna, which from {@link Strips#NEAR_ROWS} on is under the
     * rounding.
     */
    static void findSummits(Pieces pieces, float[] into, int count) {
        float[] startM = pieces.startM;
        float[] climbM = pieces.climbM;
        float[] runM = pieces.runM;
        float[] stepM = pieces.stepM;
        float[] bowM = pieces.bowM;
        for (int i = 0; i < count; i++) {
            float signedGain = (climbM[i] + bowM[i]) * runM[i] - stepM[i] * startM[i];
            float gain = signedGain + Math.abs(signedGain);
            float wanted = gain * runM[i];
            float whole = 4 * (Math.abs(bowM[i]) + TINY) * runM[i] * runM[i] + 0.5f * Math.abs(stepM[i]) * gain;
            into[i] = 2 * wanted / (whole + wanted + Math.abs(whole - wanted));
        }
    }

    /** Turns a fraction of each piece into the slope to that point, in place. */
    static void toSlopes(Pieces pieces, float[] fractions, int count) {
        float[] startM = pieces.startM;
        float[] climbM = pieces.climbM;
        float[] runM = pieces.runM;
        float[] stepM = pieces.stepM;
        float[] bowM = pieces.bowM;
        for (int i = 0; i < count; i++) {
            float along = fractions[i];
            fractions[i] = (startM[i] + along * (climbM[i] + (1 - along) * bowM[i])) / (runM[i] + along * stepM[i]);
        }
    }

    /** The steepest of each strip's two summits and its far end. It replaces the first summit. */
    static void tops(Strips strips, float[] groundM, float[] first, float[] second, int count) {
        float[] runsM = strips.runsM;
        float[] clutterM = strips.clutterM;
        for (int i = 0; i < count; i++) {
            float far = (groundM[i + NEXT] + clutterM[i]) / runsM[i + NEXT];
            float inner = 0.5f * (first[i] + second[i] + Math.abs(first[i] - second[i]));
            first[i] = 0.5f * (inner + far + Math.abs(inner - far));
        }
    }

    /** Each strip's top where that hides the bare ground at its far end, and elsewhere a slope far under any other. */
    static void humps(float[] tops, float[] groundM, float[] runsM, float[] into, int count) {
        for (int i = 0; i < count; i++) {
            float under =
                    (groundM[i + NEXT] + HUMP_M + ROUNDING * Math.abs(groundM[i + NEXT])) / runsM[i + NEXT] - tops[i];
            into[i] = tops[i] - HUGE * (under + Math.abs(under));
        }
    }

    /** Carries the horizons of one bundle from row to row. */
    static void carry(float[] horizons, float[] tops, int from, int to) {
        for (int i = from; i < to; i++) {
            horizons[i + NEXT] = Math.max(horizons[i], tops[i]);
        }
    }

    /** Raises each value to its bound, in place. */
    static void raise(float[] values, float[] bounds, int count) {
        for (int i = 0; i < count; i++) {
            values[i] = Math.max(values[i], bounds[i]);
        }
    }

    /**
     * Parts of strips that each lie in one cell. At fraction u of a piece its height is
     * {@code start + u climb + u (1 - u) bow}, and its run is {@code run + u step}.
     */
    static final class Pieces {
        final float[] startM = new float[Strips.MOST];
        final float[] climbM = new float[Strips.MOST];
        final float[] bowM = new float[Strips.MOST];
        final float[] runM = new float[Strips.MOST];
        final float[] stepM = new float[Strips.MOST];
    }
}
