package navshed.internal.facilities;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.function.Supplier;
import navshed.internal.base.InnerLoop;
import navshed.internal.ceiling.ShadowCeiling;
import navshed.internal.site.CellRows;
import navshed.internal.terrain.Cells;
import org.jspecify.annotations.Nullable;

/**
 * The lowest elevation on each cell of a rectangle, of the patches that surely bind and of those that are only a lower
 * bound, with the number of the patch that sets each. Rows lie {@link CellRows#SIDE} apart. For one thread.
 */
public final class PatchSheet {
    private static final int CELLS = CellRows.SIDE * CellRows.SIDE;

    /** Covers rounding, so that a limit which ties with another is still drawn. */
    private static final float TIE_M = 0.01f;

    public final float[] sureM = new float[CELLS];
    public final float[] unsureM = new float[CELLS];
    public final short[] surePatch = new short[CELLS];
    public final short[] unsurePatch = new short[CELLS];

    /** Heights above the ground at which something else already stops a tip. Null if nothing does. */
    private final float @Nullable [] stoppedM;

    /** By their sweep, so that readings which share one read it once. */
    private final IdentityHashMap<ShadowCeiling, SweptShadow> shadows = new IdentityHashMap<>();

    private float askedM = Float.NEGATIVE_INFINITY;
    private boolean onlyUnderSea;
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

    /** Limits up to this height above the ground are wanted even where something else is lower. */
    public void ask(float heightM) {
        askedM = heightM;
    }

    /** The elevation above which a limit on a cell changes no answer, so that it may be rough or left out. */
    @InnerLoop
    public float mattersM(int at, float groundM) {
        return stoppedM == null
                ? Float.POSITIVE_INFINITY
                : (groundM > 0 ? groundM : 0) + (stoppedM[at] > askedM ? stoppedM[at] : askedM) + TIE_M;
    }

    /** Whether a limit at this elevation may matter on some cell of a square. */
    @InnerLoop
    boolean matters(double elevationM, Cells square, float[] groundM) {
        for (int row = square.row0(); row <= square.row1(); row++) {
            for (int at = row * CellRows.SIDE + square.col0(), end = at + square.width(); at < end; at++) {
                if (elevationM <= mattersM(at, groundM[at]) && !Float.isNaN(groundM[at])) {
                    return true;
                }
            }
        }
        return false;
    }

    /** While it is set, only the cells whose ground is under 0 m need be drawn. */
    public void wantOnlyUnderSea(boolean only) {
        onlyUnderSea = only;
    }

    /** Whether a cell with this ground must be drawn. Never for unknown ground. */
    @InnerLoop
    public boolean wants(double groundM) {
        return groundM < (onlyUnderSea ? 0 : Double.POSITIVE_INFINITY);
    }

    SweptShadow shadowOf(ShadowCeiling sweep, Supplier<SweptShadow> first) {
        return shadows.computeIfAbsent(sweep, unused -> first.get());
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
