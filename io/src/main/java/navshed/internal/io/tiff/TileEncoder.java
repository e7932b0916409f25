package navshed.internal.io.tiff;

import java.util.Arrays;
import java.util.zip.Deflater;
import navshed.internal.terrain.ResultRaster;

/** Compresses tiles, for one thread. */
final class TileEncoder {
    private static final int TILE = ResultRaster.TILE;

    private final GeoTiffWriter.Samples samples;
    private final byte[] plain;
    private final byte[] packed;

    TileEncoder(GeoTiffWriter.Samples samples) {
        this.samples = samples;
        this.plain = new byte[TILE * TILE * (samples == GeoTiffWriter.Samples.BYTES ? 1 : Float.BYTES)];
        this.packed = new byte[2 * plain.length];
    }

    byte[] encode(float[] values) {
        for (int row = 0; row < TILE; row++) {
            if (samples == GeoTiffWriter.Samples.BYTES) {
                putBytes(values, row * TILE);
            } else {
                putPredictedFloats(values, row * TILE);
            }
        }
        try (Deflater deflater = new Deflater(Deflater.BEST_SPEED)) {
            deflater.setInput(plain);
            deflater.finish();
            return Arrays.copyOf(packed, deflater.deflate(packed));
        }
    }

    private void putBytes(float[] values, int start) {
        for (int i = start; i < start + TILE; i++) {
            plain[i] = (byte) (Float.isNaN(values[i]) ? 255 : (int) values[i]);
        }
    }

    /** The reverse of {@link Predictors#undoFloatingPoint}. */
    private void putPredictedFloats(float[] values, int start) {
        int at = start * Float.BYTES;
        int previous = 0;
        for (int shift = 24; shift >= 0; shift -= 8) {
            for (int i = start; i < start + TILE; i++) {
                int part = Float.floatToIntBits(values[i]) >>> shift;
                plain[at++] = (byte) (part - previous);
                previous = part;
            }
        }
    }
}
