package navshed.internal.terrain;

/** Cells of metres, or NaN where unknown. Safe to read from many threads. */
public interface Raster {
    /**
     * Copies cells out. The cell {@code c} columns and {@code r} rows from the rectangle's first goes to
     * {@code into[offset + c * colStride + r * rowStride]}, so that the caller can flip and transpose for nothing.
     */
    void read(Cells cells, float[] into, int offset, int colStride, int rowStride);

    /** Bounds on the cells, found without reading them. */
    Relief relief(Cells cells);

    /** The cells, row by row. */
    default float[] read(Cells cells) {
        float[] values = new float[Math.multiplyExact(cells.width(), cells.height())];
        read(cells, values, 0, 1, cells.width());
        return values;
    }
}
