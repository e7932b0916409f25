package navshed.internal.horizon;

import java.nio.LongBuffer;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import navshed.internal.base.InnerLoop;
import navshed.internal.terrain.Cells;
import navshed.internal.terrain.ResultRaster;
import navshed.internal.terrain.Scratch;
import org.jspecify.annotations.Nullable;

/**
 * What one observer sees, in two bits for each cell of a rectangle: whether the target may be seen, and whether it may
 * be hidden. With both it is unknown, and with neither it is out of range. So adding a second reading of the same
 * question leaves unknown whatever the two disagree on.
 *
 * <p>Threads may add at once, and then read at once.
 */
public final class View {
    private static final int TILE = ResultRaster.TILE;
    private static final int WORDS_PER_LINE = TILE / Long.SIZE;

    /** The longs that hold one bit for each cell of a tile, row by row and from the lowest bit up. */
    public static final int TILE_WORDS = TILE * WORDS_PER_LINE;

    private final Cells cells;
    private final Scratch scratch;
    private final int tilesAcross;

    /**
     * Each tile as it was written by rows, and then as it was written by columns. A word of seen and one of hidden
     * alternate.
     */
    private final @Nullable LongBuffer[] tiles;

    private final Deque<LongBuffer> unused = new ArrayDeque<>();

    public View(Cells cells, Scratch scratch) {
        this.cells = cells;
        this.scratch = scratch;
        this.tilesAcross = Math.ceilDiv(cells.width(), TILE);
        this.tiles = new LongBuffer[2 * tilesAcross * Math.ceilDiv(cells.height(), TILE)];
    }

    /** On the primary lattice. */
    public Cells cells() {
        return cells;
    }

    public int tileCount() {
        return tiles.length / 2;
    }

    /** The tile that holds a cell, which counts from the rectangle's first. */
    public int tileOf(int col, int row) {
        return row / TILE * tilesAcross + col / TILE;
    }

    /** Returns whether any cell that had an answer has become unknown. */
synchronized boolean add(SortedRows rows) {
 Heading heading = rows.heading;
 boolean transposed = heading.isTransposed();
 if (heading.sidewaysSign() < 0) { rows.reverse(); }
 int firstLine = heading.forwardSign() * rows.firstRow - (transposed ? cells.col0() : cells.row0());
 int lines = transposed ? cells.width() : cells.height();
 int firstPlace = transposed ? cells.row0() : cells.col0();
 int words = Math.ceilDiv(transposed ? cells.height() : cells.width(), Long.SIZE);
 int startWord = Math.min(rows.firstCells[0], rows.firstCells[rows.count - 1]) - 1 - firstPlace >> 6;
 int endWord = Math.max(rows.firstCells[0], rows.firstCells[rows.count - 1]) + Long.SIZE - firstPlace >> 6;
 long changed = 0;
 for (int row = 0, end; row < rows.count; row = end) {
  // The rows that lie in one line of tiles go together.
  int line = firstLine + heading.forwardSign() * row;
  end = Math.min(rows.count, row + (heading.forwardSign() > 0 ? TILE - (line & (TILE - 1)) : 1 + (line & (TILE - 1))));
  for (int word = Math.max(0, startWord); line >= 0 && line / TILE * TILE < lines && word <= Math.min(words - 1, endWord); word++) {
   int index = transposed ? 2 * tileOf(line, word * Long.SIZE) + 1 : 2 * tileOf(word * Long.SIZE, line);
   LongBuffer tile = tiles[index];
   changed |= rows.addTo(tile == null ? newTile(index) : tile, 2 * (line % TILE * WORDS_PER_LINE + word % WORDS_PER_LINE),
     2 * WORDS_PER_LINE * heading.forwardSign(), row, end, firstPlace + word * Long.SIZE);
  }
 }
 return changed != 0;
}

    private LongBuffer newTile(int index) {
        LongBuffer tile = unused.isEmpty() ? scratch.zeros(2 * TILE_WORDS) : unused.pop();
        tiles[index] = tile;
        return tile;
    }

    /**
     * Reads a tile into two arrays of {@link #TILE_WORDS}. Bits beyond the rectangle mean nothing. Returns false, and
     * leaves the arrays as they are, if all of it is out of range.
     */
    public boolean read(int tile, long[] seen, long[] hidden) {
        LongBuffer byRows = tiles[2 * tile];
        LongBuffer byColumns = tiles[2 * tile + 1];
        if (byColumns != null) {
            transpose(byColumns, 0, seen);
            transpose(byColumns, 1, hidden);
        } else if (byRows != null) {
            Arrays.fill(seen, 0);
            Arrays.fill(hidden, 0);
        }
        if (byRows != null) {
            overlay(byRows, seen, hidden);
        }
        return byRows != null || byColumns != null;
    }

    /** Reads the cells of a tile that are surely seen. The second array is scratch space. */
    @InnerLoop
public void readSeen(int tile, long[] seen, long[] spare) {
        boolean any = read(tile, seen, spare);
        for (int i = 0; i < TILE_WORDS; i++) {
            seen[i] = any ? seen[i] & ~spare[i] : 0;
        }
    }

    /** A cell on a diagonal, or beside the site, is answered both by rows and by columns. The first holds. */
    @InnerLoop
private static void overlay(LongBuffer byRows, long[] seen, long[] hidden) {
        for (int i = 0; i < TILE_WORDS; i++) {
            long oneSeen = byRows.get(2 * i);
            long oneHidden = byRows.get(2 * i + 1);
            long open = ~(oneSeen | oneHidden);
            seen[i] = oneSeen | (seen[i] & open);
            hidden[i] = oneHidden | (hidden[i] & open);
        }
    }

    @InnerLoop
private static void transpose(LongBuffer from, int half, long[] into) {
        long[] square = new long[Long.SIZE];
        for (int down = 0; down < WORDS_PER_LINE; down++) {
            for (int across = 0; across < WORDS_PER_LINE; across++) {
                for (int i = 0; i < Long.SIZE; i++) {
                    square[i] = from.get(2 * ((across * Long.SIZE + i) * WORDS_PER_LINE + down) + half);
                }
                transposeSquare(square);
                for (int i = 0; i < Long.SIZE; i++) {
                    into[(down * Long.SIZE + i) * WORDS_PER_LINE + across] = square[i];
                }
            }
        }
    }

    /**
     * Swaps the two off-diagonal quarters of 64 x 64 bits, then those of each quarter, and so on down to single bits.
     */
    @InnerLoop
private static void transposeSquare(long[] square) {
        long mask = 0xffff_ffffL;
        for (int size = Long.SIZE / 2; size > 0; size /= 2, mask ^= mask << size) {
            for (int i = 0; i < Long.SIZE; i = (i + size + 1) & ~size) {
                long swapped = ((square[i] >>> size) ^ square[i + size]) & mask;
                square[i] ^= swapped << size;
                square[i + size] ^= swapped;
            }
        }
    }

    /** Empties it for another observer, which uses the same memory. */
    public void clear() {
        long[] zeros = new long[2 * TILE_WORDS];
        for (int i = 0; i < tiles.length; i++) {
            LongBuffer tile = tiles[i];
            if (tile != null) {
                unused.push(tile.put(0, zeros));
                tiles[i] = null;
            }
        }
    }
}
