package navshed.internal.zones;

import java.nio.LongBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import navshed.internal.base.InnerLoop;
import navshed.internal.horizon.View;
import navshed.internal.terrain.Scratch;

/**
 * A count for each cell of some tiles. Each binary digit of a tile's counts is kept as one bit for each cell, so that
 * adding a {@link View} takes a few operations for 64 cells, and a tile has only the digits that it needs.
 *
 * <p>Threads may add at once, and then read at once.
 */
@InnerLoop
final class BitCounters {
    private static final int WORDS = View.TILE_WORDS;

    private final Scratch scratch;

    /** By tile, the lowest digit first. */
    private final List<List<LongBuffer>> digits = new ArrayList<>();

    BitCounters(int tiles, Scratch scratch) {
        this.scratch = scratch;
        for (int tile = 0; tile < tiles; tile++) {
            digits.add(new ArrayList<>());
        }
    }

    /** Adds 1 to the cells whose bits are set. Both arrays are overwritten. */
    void add(int tile, long[] carries, long[] spare) {
        List<LongBuffer> own = digits.get(tile);
        synchronized (own) {
            for (int digit = 0; hasAny(carries); digit++) {
                if (digit == own.size()) {
                    own.add(scratch.longs(WORDS));
                }
                own.get(digit).get(0, spare);
                addDigit(spare, carries);
                own.get(digit).put(0, spare);
            }
        }
    }

    private static boolean hasAny(long[] bits) {
        for (long word : bits) {
            if (word != 0) {
                return true;
            }
        }
        return false;
    }

    private static void addDigit(long[] digit, long[] carries) {
        for (int i = 0; i < WORDS; i++) {
            long before = digit[i];
            long carry = carries[i];
            digit[i] = before ^ carry;
            carries[i] = before & carry;
        }
    }

    /** Of a cell, which counts row by row within its tile. */
    int count(int tile, int cell) {
        List<LongBuffer> own = digits.get(tile);
        int count = 0;
        for (int digit = 0; digit < own.size(); digit++) {
            count |= ((int) (own.get(digit).get(cell / Long.SIZE) >>> cell) & 1) << digit;
        }
        return count;
    }

    /** Adds a tile's counts to every second value, from the first or the second. */
    void addTo(int tile, float[] pairs, int band) {
        List<LongBuffer> own = digits.get(tile);
        for (int digit = 0; digit < own.size(); digit++) {
            addTo(own.get(digit), 1 << digit, pairs, band);
        }
    }

    private static void addTo(LongBuffer digit, float worth, float[] pairs, int band) {
        for (int word = 0; word < WORDS; word++) {
            for (long left = digit.get(word); left != 0; left &= left - 1) {
                pairs[2 * (word * Long.SIZE + Long.numberOfTrailingZeros(left)) + band] += worth;
            }
        }
    }

    /** The cells of a tile whose counts are at least this. */
    long[] atLeast(int tile, int least) {
        List<LongBuffer> own = digits.get(tile);
        long[] bits = new long[WORDS];
        if (least >> own.size() == 0) {
            // From the lowest digit up: a higher digit that differs from the threshold's overrules those below it.
            Arrays.fill(bits, -1);
            for (int digit = 0; digit < own.size(); digit++) {
                LongBuffer values = own.get(digit);
                boolean needed = (least >> digit & 1) != 0;
                for (int i = 0; i < WORDS; i++) {
                    bits[i] = needed ? bits[i] & values.get(i) : bits[i] | values.get(i);
                }
            }
        }
        return bits;
    }
}
