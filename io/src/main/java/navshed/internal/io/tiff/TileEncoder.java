package navshed.internal.io.tiff;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.zip.Deflater;
import navshed.internal.terrain.ResultRaster;

/** Compresses tiles, for one thread. */
final class TileEncoder {
    private static final int TILE = ResultRaster.TILE;

    /** Most tiles of a viewshed hold one value, and need be compressed only once. */
    private final Map<Byte, byte[]> uniform = new HashMap<>();

    private byte[] predicted = new byte[0];
    private byte[] packed = new byte[0];

    byte[] deflate(byte[] plain) {
        boolean oneValue = Arrays.equals(plain, 0, plain.length - 1, plain, 1, plain.length);
        byte[] known = oneValue ? uniform.get(plain[0]) : null;
        if (known != null) {
            return known;
        }
        packed = packed.length < 2 * plain.length ? new byte[2 * plain.length] : packed;
        try (Deflater deflater = new Deflater(Deflater.BEST_SPEED)) {
            deflater.setInput(plain);
            deflater.finish();
            byte[] tile = Arrays.copyOf(packed, deflater.deflate(packed));
            if (oneValue) {
                uniform.put(plain[0], tile);
            }
            return tile;
        }
    }

    /** The reverse of {@link Predictors#undoFloatingPoint}. Valid until the next call. */
    byte[] predicted(float[] values) {
        predicted = predicted.length == 0 ? new byte[Float.BYTES * values.length] : predicted;
        for (int start = 0; start < values.length; start += TILE) {
            predictRow(values, start);
        }
        return predicted;
    }

    private void predictRow(float[] values, int start) {
        int at = start * Float.BYTES;
        int previous = 0;
        for (int shift = 24; shift >= 0; shift -= 8) {
            for (int i = start; i < start + TILE; i++) {
                int part = (Float.isNaN(values[i]) ? 0x7fc00000 : Float.floatToRawIntBits(values[i])) >>> shift;
                predicted[at++] = (byte) (part - previous);
                previous = part;
            }
        }
    }
}
