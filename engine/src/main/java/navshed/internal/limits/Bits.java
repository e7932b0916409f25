package navshed.internal.limits;

import navshed.internal.base.InnerLoop;
import navshed.internal.site.CellRows;
import navshed.internal.terrain.Cells;

/** One bit for each node of a tile, in rows of {@link #WORDS} words. Bit i stands for entry i of the tile's arrays. */
@InnerLoop
final class Bits {
    static final int WORDS = CellRows.SIDE / Long.SIZE;
    static final int LENGTH = WORDS * (Nodes.STRIDE + 1);

    private Bits() {}

    /** Set where a value is at least a threshold, which NaN never is. */
    static long[] atLeast(float[] values, float threshold, Cells tile) {
        long[] bits = new long[LENGTH];
        for (int row = 0; row < tile.height(); row++) {
            for (int word = 0; word * Long.SIZE < tile.width(); word++) {
                int start = row * CellRows.SIDE + word * Long.SIZE;
                bits[row * WORDS + word] =
                        word(values, start, Math.min(Long.SIZE, tile.width() - word * Long.SIZE), threshold);
            }
        }
        return bits;
    }

    private static long word(float[] values, int start, int count, float threshold) {
        long word = 0;
        for (int i = count - 1; i >= 0; i--) {
            word = word << 1 | (values[start + i] >= threshold ? 1 : 0);
        }
        return word;
    }

    /** Set on the first columns of the first rows. */
    static long[] rectangle(int width, int height) {
        long[] bits = new long[LENGTH];
        for (int i = 0; i < height * WORDS; i++) {
            bits[i] = lowest(width - i % WORDS * Long.SIZE);
        }
        return bits;
    }

    /** A word with this many of its lowest bits set. */
    static long lowest(int count) {
        return count >= Long.SIZE ? -1 : count <= 0 ? 0 : (1L << count) - 1;
    }

    static long[] and(long[] one, long[] other) {
        long[] both = new long[LENGTH];
        for (int i = 0; i < LENGTH; i++) {
            both[i] = one[i] & other[i];
        }
        return both;
    }

    static long[] without(long[] one, long[] other) {
        long[] left = new long[LENGTH];
        for (int i = 0; i < LENGTH; i++) {
            left[i] = one[i] & ~other[i];
        }
        return left;
    }

    /** How many bits are set in both. */
    static int count(long[] one, long[] other) {
        int count = 0;
        for (int i = 0; i < LENGTH; i++) {
            count += Long.bitCount(one[i] & other[i]);
        }
        return count;
    }

    static boolean has(long[] bits, int at) {
        return (bits[at >> 6] >>> at & 1) != 0;
    }
}
