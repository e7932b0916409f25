package navshed.internal.horizon;

import navshed.internal.base.InnerLoop;

/**
 * The answers for a run of at most 64 cells on each of some rows, a bit for each cell. A cell that is in both
 * {@link #seen} and {@link #hidden} may be either, and so is unknown. One that is in neither is out of range.
 */
@InnerLoop
final class SortedRows {
    final int[] firstCells = new int[Fan.STRETCH_ROWS];
    final int[] lengths = new int[Fan.STRETCH_ROWS];
    final long[] seen = new long[Fan.STRETCH_ROWS];
    final long[] hidden = new long[Fan.STRETCH_ROWS];
    Heading heading = Heading.DOWN;
    int firstRow;
    int count;

    void start(Heading newHeading, int newFirstRow, int rows) {
        heading = newHeading;
        firstRow = newFirstRow;
        count = rows;
    }

    /** Sets the cells of a row, which have no answers yet. */
    void own(int row, int firstCell, int length) {
        firstCells[row] = firstCell;
        lengths[row] = length;
        seen[row] = 0;
        hidden[row] = 0;
    }

    /** A bit for each cell of a row. */
    long all(int row) {
        return (1L << lengths[row]) - 1;
    }
}
