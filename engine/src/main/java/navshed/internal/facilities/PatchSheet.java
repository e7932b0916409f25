package navshed.internal.facilities;

import java.util.Arrays;
import navshed.internal.base.InnerLoop;
import navshed.internal.site.CellRows;
import org.jspecify.annotations.Nullable;

/**
 * The lowest elevation on each cell of a rectangle, of the patches that surely bind and of those that are only a lower
 * bound, with the number of the patch that sets each. Rows lie {@link CellRows#SIDE} apart. For one thread.
 */
public final class PatchSheet {
    private static final int CELLS = CellRows.SIDE * CellRows.SIDE;

    public final float[] sureM = new float[CELLS];
    public final float[] unsureM = new float[CELLS];
    public final short[] surePatch = new short[CELLS];
    public final short[] unsurePatch = new short[CELLS];

    /** Heights above the ground at which something else already stops a tip. Null if nothing does. */
    private final float @Nullable [] stoppedM;

    private boolean someDrawn = true;
    private boolean someUnsure = true;

    /** For facilities by themselves. */
    public PatchSheet() {
        this.stoppedM = null;
    }

    /** @param stoppedM for each cell, the height that other limits surely allow at most; read as it changes */
    public PatchSheet(float[] stoppedM) {
        this.stoppedM = stoppedM;
    }

    /** The elevation above which nothing that is drawn on a cell can govern it, on land or on water. */
    @InnerLoop
    float enoughM(int at, float groundM) {
        return stoppedM == null ? Float.POSITIVE_INFINITY : Math.max(groundM, 0) + stoppedM[at];
    }

    void clear() {
        if (someDrawn) {
            Arrays.fill(sureM, Float.POSITIVE_INFINITY);
        }
        if (someUnsure) {
            Arrays.fill(unsureM, Float.POSITIVE_INFINITY);
        }
        someDrawn = false;
        someUnsure = false;
    }

    /** Call it before any cell is lowered. */
    public void willDraw(boolean mayBeUnsure) {
        someDrawn = true;
        someUnsure |= mayBeUnsure;
    }

    @InnerLoop
    public void lower(int at, float elevationM, boolean unsure, short patch) {
        float[] lowestM = unsure ? unsureM : sureM;
        if (elevationM < lowestM[at]) {
            lowestM[at] = elevationM;
            (unsure ? unsurePatch : surePatch)[at] = patch;
        }
    }

    public boolean someDrawn() {
        return someDrawn;
    }

    public boolean someUnsure() {
        return someUnsure;
    }
}
