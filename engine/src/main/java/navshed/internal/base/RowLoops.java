package navshed.internal.base;

/**
 * The arithmetic that is done for every cell of a raster, a row at a time.
 *
 * <p>Each method is one loop over plain arrays, and most have no branch. That is the form that the JIT turns into
 * vector instructions, and unlike the Vector API it runs at scalar speed until then.
 */
@InnerLoop
public final class RowLoops {
    /** The longest row. */
    public static final int MOST_CELLS = 256;

    /** Stored heights are whole steps of this many to the metre, which halves a compressed file. */
    private static final float STEPS_PER_M = 64;

    /** Adding and subtracting this rounds a float to a whole number. There is no vector floor for floats. */
    private static final float ROUNDER = 12_582_912f;

    /** Half a step, less a tenth of a millimetre, so that the error of a float does not cost a whole step. */
    private static final float HALF_STEP = 0.5f - 0.0064f;

    private static final float[] COLUMNS = new float[MOST_CELLS];

    static {
        for (int col = 0; col < MOST_CELLS; col++) {
            COLUMNS[col] = col;
        }
    }

    private RowLoops() {}

    /** Distances from the origin. The terms are those of x and then of y, as parabolas in the column. */
    public static void distances(float[] terms, float[] into, int count) {
        float x0 = terms[0];
        float x1 = terms[1];
        float x2 = terms[2];
        float y0 = terms[3];
        float y1 = terms[4];
        float y2 = terms[5];
        for (int i = 0; i < count; i++) {
            float col = COLUMNS[i];
            float x = x0 + col * (x1 + col * x2);
            float y = y0 + col * (y1 + col * y2);
            into[i] = (float) Math.sqrt(x * x + y * y);
        }
    }

    /**
     * Turns slopes into the elevations of their rays, in place, good to a few millimetres over 100 km.
     *
     * @param curvature one over the Earth's effective radius
     */
    public static void rayElevations(float[] slopes, float[] distancesM, int count, float originM, float curvature) {
        float scale = 2 + 2 * originM * curvature;
        for (int i = 0; i < count; i++) {
            float distanceM = distancesM[i];
            float arc = distanceM * curvature;
            float square = arc * arc;
            float liftM = distanceM
                    * (arc * (0.5f + square * (-1f / 24 + square * (1f / 720)))
                            + slopes[i] * (1 + square * (-1f / 6 + square * (1f / 120))));
            // A steep ray never gets this far round: the sum is then zero, and the elevation infinite.
            float left = 1 - liftM * curvature;
            slopes[i] = originM + scale * liftM / (left + Math.abs(left));
        }
    }

    /** Each value or its bound, whichever is greater (sign 1) or less (sign -1). NaN spreads. */
    public static void limit(float[] values, float[] bounds, int count, float sign) {
        for (int i = 0; i < count; i++) {
            values[i] = sign * Math.max(sign * values[i], sign * bounds[i]);
        }
    }

    /** Each value less its ground, rounded to a whole step upward (sign 1) or downward (sign -1). */
    public static void roundedDifferences(float[] valuesM, float[] groundM, int count, float sign) {
        for (int i = 0; i < count; i++) {
            valuesM[i] = rounded(valuesM[i] - groundM[i], sign);
        }
    }

    /** To a whole step of 1/64 m, upward (sign 1) or downward (sign -1). */
    public static float rounded(float metres, float sign) {
        return (metres * STEPS_PER_M + sign * HALF_STEP + ROUNDER - ROUNDER) * (1 / STEPS_PER_M);
    }

    /**
     * A cubic in each distance less the first of the terms. The other four are its coefficients, the constant first.
     */
    public static void cubic(float[] terms, float[] distancesM, float[] into, int count) {
        float startM = terms[0];
        float constant = terms[1];
        float linear = terms[2];
        float square = terms[3];
        float cube = terms[4];
        for (int i = 0; i < count; i++) {
            float alongM = distancesM[i] - startM;
            into[i] = constant + alongM * (linear + alongM * (square + alongM * cube));
        }
    }

    /**
     * Reads a table at each distance.
     *
     * @param table a value and its rise to the next, in pairs; the last pair holds for all beyond it
     */
    public static void lookUp(float[] table, float stepsPerM, float[] distancesM, float[] into, int from, int to) {
        int last = table.length / 2 - 1;
        for (int i = from; i < to; i++) {
            float steps = distancesM[i] * stepsPerM;
            int step = Math.min((int) steps, last);
            into[i] = table[2 * step] + (steps - step) * table[2 * step + 1];
        }
    }

    /** The greatest value from one index to another, both included. NaN is passed over. */
    public static float greatest(float[] values, int first, int last) {
        float greatest = Float.NEGATIVE_INFINITY;
        for (int i = first; i <= last; i++) {
            if (values[i] > greatest) {
                greatest = values[i];
            }
        }
        return greatest;
    }

    /** The least value from one index to another, both included. NaN is passed over. */
    public static float least(float[] values, int first, int last) {
        float least = Float.POSITIVE_INFINITY;
        for (int i = first; i <= last; i++) {
            if (values[i] < least) {
                least = values[i];
            }
        }
        return least;
    }

    /** Subtracts the ground from each value, in place. Ground under 0 m counts as 0 m. */
    public static void lessFlooded(float[] valuesM, float[] groundM, int count) {
        for (int i = 0; i < count; i++) {
            valuesM[i] -= 0.5f * (groundM[i] + Math.abs(groundM[i]));
        }
    }

    /**
     * Merges two readings of each cell into the first array, keeping the greater (sign 1) or the less (sign -1). Where
     * they differ by more than {@code farApart}, or lie on both sides of a threshold, it writes NaN and returns true.
     */
    public static boolean reconcile(
            float[] values, float[] others, int count, float sign, float farApart, float[] thresholds) {
        boolean disagree = false;
        for (int i = 0; i < count; i++) {
            float one = values[i];
            float other = others[i];
            if (one != other) {
                boolean apart = Math.abs(one - other) > farApart;
                for (float threshold : thresholds) {
                    apart |= one < threshold != other < threshold;
                }
                disagree |= apart && !Float.isNaN(one + other);
                values[i] = apart || Float.isNaN(one) ? Float.NaN : sign * one > sign * other ? one : other;
            }
        }
        return disagree;
    }

    /** The first index that holds NaN, or {@code to}. */
    public static int nextNaN(float[] values, int from, int to) {
        for (int i = from; i < to; i++) {
            if (Float.isNaN(values[i])) {
                return i;
            }
        }
        return to;
    }
}
