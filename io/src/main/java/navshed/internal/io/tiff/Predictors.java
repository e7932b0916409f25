package navshed.internal.io.tiff;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import navshed.internal.base.InnerLoop;

/** The differencing that a TIFF writer applies to each row before it compresses. */
@InnerLoop
final class Predictors {
    static final int HORIZONTAL = 2;
    static final int FLOATING_POINT = 3;

    private Predictors() {}

    /** Undoes predictor 2 on one row, in place: each sample was stored as its difference from the one before. */
    static void undoHorizontal(ByteBuffer block, int start, int count, int sampleBytes) {
        long sum = 0;
        for (int at = start; at < start + count * sampleBytes; at += sampleBytes) {
            switch (sampleBytes) {
                case 1 -> {
                    sum += block.get(at);
                    block.put(at, (byte) sum);
                }
                case 2 -> {
                    sum += block.getShort(at);
                    block.putShort(at, (short) sum);
                }
                case 4 -> {
                    sum += block.getInt(at);
                    block.putInt(at, (int) sum);
                }
                default -> {
                    sum += block.getLong(at);
                    block.putLong(at, sum);
                }
            }
        }
    }

    /**
     * Applies predictor 3 to {@code count} values from {@code start}, which make one row. The bytes go to {@code into}
     * from index {@code 4 * start}.
     */
    static void applyFloatingPoint(float[] values, int start, int count, int bands, byte[] into) {
        int at = start * Float.BYTES;
        for (int i = 0; i < count; i++) {
            int bits = Float.floatToRawIntBits(values[start + i]);
            // The row's bytes are grouped by significance, and the differences run on from one group into the next.
            int before = i < bands
                    ? Float.floatToRawIntBits(values[start + count - bands + i]) >>> 8
                    : Float.floatToRawIntBits(values[start + i - bands]);
            into[at + i] = (byte) ((bits >> 24) - (before >> 24));
            into[at + count + i] = (byte) ((bits >> 16) - (before >> 16));
            into[at + 2 * count + i] = (byte) ((bits >> 8) - (before >> 8));
            into[at + 3 * count + i] = (byte) (bits - before);
        }
    }

    /**
     * Undoes predictor 3 on one row, in place: its bytes were grouped by significance, the highest first, and
     * differenced.
     */
    @SuppressWarnings("ByteBufferBackingArray") // The block is always a whole array.
    static void undoFloatingPoint(ByteBuffer block, int start, int count, int sampleBytes, byte[] scratch) {
        byte[] bytes = block.array();
        byte sum = 0;
        for (int i = 0; i < count * sampleBytes; i++) {
            sum = (byte) (sum + bytes[start + i]);
            scratch[i] = sum;
        }
        for (int plane = 0; plane < sampleBytes; plane++) {
            int first = start + (block.order() == ByteOrder.BIG_ENDIAN ? plane : sampleBytes - 1 - plane);
            for (int i = 0; i < count; i++) {
                bytes[first + i * sampleBytes] = scratch[plane * count + i];
            }
        }
    }
}
