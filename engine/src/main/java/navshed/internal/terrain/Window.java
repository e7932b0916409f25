package navshed.internal.terrain;

import navshed.internal.base.InnerLoop;

/** A cache of the cells around the last place read, since the next is usually near. For one thread. */
public final class Window {
    /** A point this near a line of cell centres is on it, so that rounding cannot make a neighbouring void count. */
    public static final double SNAP_CELLS = 1e-4;

    private static final int ALIGN = ReliefIndex.BLOCK;

    private static final int KEPT = 8;

    private final Raster raster;
    /** A walk returns to the same few places for ray after ray, so the last few rectangles are kept. */
    private final Held[] kept = new Held[KEPT];

    private int oldest;

    // The rectangle in use.
    private Cells held = new Cells(0, 0, -1, -1);
    private float[] values = new float[0];
    private int stride;
    private int origin;

    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Held(Cells cells, float[] values) {}

    public Window(Raster raster) {
        this.raster = raster;
    }

    /** Makes these cells available to {@link #cell}. */
    public void cover(Cells cells) {
        if (held.contains(cells)) {
            return;
        }
        Held found = null;
        for (int i = 0; i < KEPT && found == null && kept[i] != null; i++) {
            found = kept[i].cells.contains(cells) ? kept[i] : null;
        }
        found = found == null ? read(cells) : found;
        held = found.cells;
        values = found.values;
        stride = held.width();
        origin = -held.row0() * stride - held.col0();
    }

    private Held read(Cells cells) {
        Cells aligned = new Cells(
                cells.col0() & -ALIGN,
                cells.row0() & -ALIGN,
                (cells.col1() + ALIGN - 1) & -ALIGN,
                (cells.row1() + ALIGN - 1) & -ALIGN);
        int count = aligned.width() * aligned.height();
        Held old = kept[oldest];
        Held fresh = new Held(aligned, old == null || old.values.length < count ? new float[count] : old.values);
        raster.read(aligned, fresh.values, 0, 1, aligned.width());
        kept[oldest] = fresh;
        oldest = (oldest + 1) % KEPT;
        return fresh;
    }

    public float cell(int col, int row) {
        return values[origin + row * stride + col];
    }

    /** The bilinear surface. NaN where a cell that has any weight is unknown. */
    @InnerLoop
    public double elevationM(double col, double row) {
        int left = Cells.floor(col + SNAP_CELLS);
        int top = Cells.floor(row + SNAP_CELLS);
        double across = col - left;
        double down = row - top;
        int right = across < SNAP_CELLS ? left : left + 1;
        int bottom = down < SNAP_CELLS ? top : top + 1;
        if (!held.contains(left, top) || !held.contains(right, bottom)) {
            cover(new Cells(left, top, right, bottom));
        }
        double upper = cell(left, top) + across * ((double) cell(right, top) - cell(left, top));
        double lower = cell(left, bottom) + across * ((double) cell(right, bottom) - cell(left, bottom));
        return upper + down * (lower - upper);
    }
}
