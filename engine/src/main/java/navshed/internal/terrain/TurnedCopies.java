package navshed.internal.terrain;

import navshed.internal.base.Workers;

/**
 * A raster with a part of it held on the heap four times, once for each way in which a sweep turns it. Any rectangle of
 * that part is then read by copying whole lines, which repays the memory when many sweeps cross the same ground.
 */
public final class TurnedCopies implements Raster {
    public static final int BYTES_PER_CELL = 4 * Float.BYTES;

    private final Raster source;
    private final Cells held;
    private final ReliefIndex index;

    /** Row by row, and the same with each row reversed; then column by column, and with each column reversed. */
    private final float[][] copies = new float[4][];

    public TurnedCopies(Raster source, Cells part, Workers workers) {
        this.source = source;
        // Blocks of relief then line up with the stretches of a sweep.
        this.held =
                new Cells(part.col0() & -ReliefIndex.BLOCK, part.row0() & -ReliefIndex.BLOCK, part.col1(), part.row1());
        int width = held.width();
        int height = held.height();
        int[][] layouts = {{0, 1, width}, {width - 1, -1, width}, {0, height, 1}, {height - 1, height, -1}};
        workers.run(copies.length, () -> i -> {
            copies[i] = new float[width * height];
            source.read(held, copies[i], layouts[i][0], layouts[i][1], layouts[i][2]);
        });
        this.index = new ReliefIndex(width, height);
        index.addRows(copies[0], 0, width, 0, height);
    }

    @Override
    public void read(Cells cells, float[] into, int offset, int colStride, int rowStride) {
        int col = cells.col0() - held.col0();
        int row = cells.row0() - held.row0();
        int width = cells.width();
        int height = cells.height();
        if (!held.contains(cells) || (Math.abs(colStride) != 1 && Math.abs(rowStride) != 1)) {
            source.read(cells, into, offset, colStride, rowStride);
        } else if (colStride == 1) {
            ArrayRaster.copy(
                    copies[0], row * held.width() + col, held.width(), width, height, into, offset, 1, rowStride);
        } else if (colStride == -1) {
            ArrayRaster.copy(
                    copies[1],
                    (row + 1) * held.width() - col - width,
                    held.width(),
                    width,
                    height,
                    into,
                    offset - width + 1,
                    1,
                    rowStride);
        } else if (rowStride == 1) {
            ArrayRaster.copy(
                    copies[2], col * held.height() + row, held.height(), height, width, into, offset, 1, colStride);
        } else {
            ArrayRaster.copy(
                    copies[3],
                    (col + 1) * held.height() - row - height,
                    held.height(),
                    height,
                    width,
                    into,
                    offset - height + 1,
                    1,
                    colStride);
        }
    }

    @Override
    public Relief relief(Cells cells) {
        return held.contains(cells) ? index.relief(cells.shifted(-held.col0(), -held.row0())) : source.relief(cells);
    }
}
