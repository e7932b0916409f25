package navshed.internal.limits;

import java.util.Arrays;
import navshed.internal.base.InnerLoop;
import navshed.internal.site.CellRows;

/**
 * What a limit allows on a rectangle of cells, in metres above the ground. Rows lie {@link CellRows#SIDE} apart. Values
 * on unknown ground, and past the rectangle's edge, mean nothing.
 */
final class CellBounds {
    static final int CELLS = CellRows.SIDE * CellRows.SIDE;

    /** A tip no taller than this passes. Negative infinity where nothing is known of the limit. */
    final float[] passesM = new float[CELLS];

    /** One taller than this fails. */
    final float[] failsM = new float[CELLS];

    /** The index of the limit's surface that sets {@link #passesM}. */
    final short[] surface = new short[CELLS];

    void clear() {
        Arrays.fill(passesM, Float.POSITIVE_INFINITY);
        Arrays.fill(failsM, Float.POSITIVE_INFINITY);
        Arrays.fill(surface, (short) 0);
    }

    /** Becomes the bound when this or another reading is right: a pass or a failure needs both to agree. */
    @InnerLoop
    void or(CellBounds other, int count) {
        for (int i = 0; i < count; i++) {
            orAt(other, i);
        }
    }

    /** The same, with a reading that is given only where the ground is under 0 m. */
    @InnerLoop
    void orUnderSea(CellBounds other, float[] groundM, int count) {
        for (int i = 0; i < count; i++) {
            if (groundM[i] < 0) {
                orAt(other, i);
            }
        }
    }

    @InnerLoop
    private void orAt(CellBounds other, int i) {
        if (other.passesM[i] < passesM[i]) {
            passesM[i] = other.passesM[i];
            surface[i] = other.surface[i];
        }
        if (other.failsM[i] > failsM[i]) {
            failsM[i] = other.failsM[i];
        }
    }

    /** Becomes the bound when this and another with one surface must both be met. */
    void and(CellBounds other, int count) {
        for (int i = 0; i < count; i++) {
            passesM[i] = Math.min(passesM[i], other.passesM[i]);
            failsM[i] = Math.min(failsM[i], other.failsM[i]);
        }
    }
}
