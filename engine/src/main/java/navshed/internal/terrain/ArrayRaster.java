package navshed.internal.terrain;

import navshed.internal.base.InnerLoop;

/** A small raster on the heap, from column and row 0. It may be read only within its bounds. */
public final class ArrayRaster implements Raster {
    private final int width;
    private final float[] values;
    private final ReliefIndex index;

    /** Takes over the array, which holds the cells row by row. */
    public ArrayRaster(int width, float[] values) {
        this.width = width;
        this.values = values;
        this.index = new ReliefIndex(width, values.length / width);
        index.addRows(values, 0, width, 0, values.length / width);
    }

    /** Copies a rectangle out of a row-major array, with the strides of {@link Raster#read}. */
    @InnerLoop
    public static void copy(
            float[] from,
            int start,
            int fromStride,
            int cols,
            int rows,
            float[] into,
            int offset,
            int colStride,
            int rowStride) {
        for (int row = 0; row < rows; row++) {
            int source = start + row * fromStride;
            int target = offset + row * rowStride;
            if (colStride == 1) {
                System.arraycopy(from, source, into, target, cols);
            } else {
                for (int col = 0; col < cols; col++) {
                    into[target + col * colStride] = from[source + col];
                }
            }
        }
    }

    @Override
    public void read(Cells cells, float[] into, int offset, int colStride, int rowStride) {
        int start = cells.row0() * width + cells.col0();
        copy(values, start, width, cells.width(), cells.height(), into, offset, colStride, rowStride);
    }

    @Override
    public Relief relief(Cells cells) {
        return index.relief(cells);
    }
}
