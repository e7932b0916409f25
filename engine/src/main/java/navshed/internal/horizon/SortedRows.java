package navshed.internal.horizon;
import java.nio.LongBuffer;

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

/** Turns the rows round, so that their cells count along the raster and not against it. Their lengths no longer hold. */
void reverse() {
 for (int row = 0; row < count; row++) {
  firstCells[row] = -firstCells[row] - (Long.SIZE - 1);
  seen[row] = Long.reverse(seen[row]);
  hidden[row] = Long.reverse(hidden[row]);
 }
}

/**
 * Adds the 64 cells from one on, of some rows, to pairs of words. Returns those that had an answer and have become unknown.
 *
 * @param stride from the pair of one row to that of the next
 */
long addTo(LongBuffer pairs, int firstAt, int stride, int fromRow, int toRow, int firstCell) {
 long changed = 0;
 for (int row = fromRow, at = firstAt; row < toRow; row++, at += stride) {
  int shift = firstCells[row] - firstCell;
  // A rotation puts every bit in its place, and the mask keeps those that belong to this word.
  long mask = Math.abs(shift) >= Long.SIZE ? 0 : shift >= 0 ? -1L << shift : -1L >>> -shift;
  long wasSeen = pairs.get(at);
  long wasHidden = pairs.get(at + 1);
  long nowSeen = wasSeen | (Long.rotateLeft(seen[row], shift) & mask);
  long nowHidden = wasHidden | (Long.rotateLeft(hidden[row], shift) & mask);
  pairs.put(at, nowSeen).put(at + 1, nowHidden);
  changed |= (wasSeen ^ wasHidden) & nowSeen & nowHidden;
 }
 return changed;
}
}
