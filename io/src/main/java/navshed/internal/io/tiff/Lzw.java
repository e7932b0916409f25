package navshed.internal.io.tiff;

import java.io.IOException;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import navshed.internal.base.InnerLoop;

/**
 * Decodes TIFF's LZW. Every string in the table is already in the output, so an entry is only a position there, and
 * decoding is copying. For one thread.
 */
@InnerLoop
final class Lzw {
    /** The spare bytes that arrays need past their data, since bytes are moved eight at a time. */
    static final int SLACK = 8;

    private static final VarHandle WORD = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.nativeOrder());
    private static final VarHandle CODES = MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.BIG_ENDIAN);
    private static final int CLEAR = 256;
    private static final int END = 257;
    private static final int FIRST_STRING = 258;
    private static final int TABLE = 4096;

    /**
     * Where the output of each code since the last clear code starts. Table entry {@code n} is the output from {@code
     * starts[n]} to {@code starts[n + 1]}, both included.
     */
    private final int[] starts = new int[TABLE];

    private long bit;

    /** Returns the number of bytes written, at most {@code wanted}. */
    int decode(byte[] in, int inLength, byte[] out, int wanted) throws IOException {
        bit = 0;
        int written = 0;
        while (written < wanted && bit + 9 <= 8L * inLength) {
            written = decodeUntilClear(in, 8L * inLength, out, written, wanted);
        }
        return written;
    }

    private int decodeUntilClear(byte[] in, long endBit, byte[] out, int from, int wanted) throws IOException {
        long position = bit;
        int written = from;
        int width = 9;
        for (int next = FIRST_STRING; written < wanted && position + width <= endBit; next++) {
            int code = ((int) CODES.get(in, (int) (position >>> 3)) << (position & 7)) >>> (32 - width);
            position += width;
            if (next < TABLE) {
                starts[next] = written;
            }
            if (code < CLEAR) {
                out[written++] = (byte) code;
            } else if (code <= END) {
                bit = code == CLEAR ? position : endBit;
                return written;
            } else if (code < next && code + 1 < TABLE) {
                int length = Math.min(starts[code + 1] - starts[code] + 1, wanted - written);
                copy(out, starts[code], written, length);
                written += length;
            } else {
                throw new IOException("its LZW data is unsound");
            }
            width = next + 1 == 1 << width && width < 12 ? width + 1 : width;
        }
        bit = endBit;
        return written;
    }

    /**
     * Copies a string to the end of the output. Its last byte is copied last, since that may be the first byte written.
     */
    private static void copy(byte[] out, int from, int to, int length) {
        if (length <= Long.BYTES) {
            WORD.set(out, to, (long) WORD.get(out, from));
        } else {
            System.arraycopy(out, from, out, to, length - 1);
        }
        out[to + length - 1] = out[from + length - 1];
    }
}
