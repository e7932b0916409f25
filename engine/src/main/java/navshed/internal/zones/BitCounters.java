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

    private static final long[] SPREAD = new long[256];

    static {
        for (int bits = 0; bits < SPREAD.length; bits++) {
            for (int bit = 0; bit < Byte.SIZE; bit++) {
                SPREAD[bits] |= (long) (bits >> bit & 1) << (Byte.SIZE * bit);
            }
        }
    }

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
                addCarries(spare, carries);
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

    private static void addCarries(long[] digit, long[] carries) {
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
        // Eight digits of eight cells fit in a long.
        for (int lowest = 0; lowest < own.size(); lowest += Byte.SIZE) {
            long[] bytes = new long[WORDS * Long.BYTES];
            long[] bits = new long[WORDS];
            for (int digit = lowest; digit < Math.min(own.size(), lowest + Byte.SIZE); digit++) {
                own.get(digit).get(0, bits);
                addDigit(bits, digit - lowest, bytes);
            }
            addBytes(bytes, 1 << lowest, pairs, band);
        }
    }

    private static void addDigit(long[] bits, int digit, long[] bytes) {
        for (int i = 0; i < bytes.length; i++) {
            bytes[i] |= toBytes(bits[i / Long.BYTES] >>> (i * Byte.SIZE)) << digit;
        }
    }

    private static void addBytes(long[] bytes, int worth, float[] pairs, int band) {
        for (int cell = 0; cell < bytes.length * Long.BYTES; cell++) {
            pairs[2 * cell + band] += ((int) (bytes[cell / Long.BYTES] >>> (cell * Byte.SIZE)) & 255) * worth;
        }
    }

    /** The lowest eight bits, each as a byte of 0 or 1. */
    static long toBytes(long bits) {
        return SPREAD[(int) bits & 255];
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
