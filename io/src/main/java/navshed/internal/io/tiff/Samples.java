package navshed.internal.io.tiff;

import java.nio.ByteBuffer;
import java.util.Arrays;
import navshed.internal.terrain.ResultRaster;
import org.jspecify.annotations.Nullable;

/** How the values of a {@link ResultRaster} are stored. */
public abstract class Samples<T> {
    private static final int CELLS = ResultRaster.TILE * ResultRaster.TILE;

    /** Bytes, with 255 for no answer. */
    public static final Samples<byte[]> CLASSES = new Classes();

    /** Float32. */
    public static final Samples<float[]> METRES = new Floats(1);

    /** Two interleaved bands of Float32. */
    public static final Samples<float[]> PAIRS = new Floats(2);

    /** Three of them. */
    public static final Samples<float[]> TRIPLES = new Floats(3);

    private final int bands;
    private final int sampleBytes;

    private Samples(int bands, int sampleBytes) {
        this.bands = bands;
        this.sampleBytes = sampleBytes;
    }

    final int bands() {
        return bands;
    }

    final boolean isFloat() {
        return sampleBytes == Float.BYTES;
    }

    final int tileBytes() {
        return CELLS * bands * sampleBytes;
    }

    abstract T newTile();

    /** The bits of the one value that fills a tile, or null if the tile holds different values. */
    abstract @Nullable Integer onlyValue(T tile);

    /** Puts a tile, uncompressed, at the start of a little-endian buffer. */
    abstract void putPlain(T tile, ByteBuffer into);

    /** The bytes to compress: the tile after its predictor, in {@code scratch}, or the tile itself if it takes none. */
    abstract byte[] predicted(T tile, byte[] scratch);

    private static final class Classes extends Samples<byte[]> {
        Classes() {
            super(1, 1);
        }

        @Override
        byte[] newTile() {
            return new byte[CELLS];
        }

        @Override
        @Nullable
        Integer onlyValue(byte[] tile) {
            return Arrays.equals(tile, 0, tile.length - 1, tile, 1, tile.length) ? Integer.valueOf(tile[0]) : null;
        }

        @Override
        void putPlain(byte[] tile, ByteBuffer into) {
            into.put(0, tile);
        }

        @Override
        byte[] predicted(byte[] tile, byte[] scratch) {
            return tile;
        }
    }

    private static final class Floats extends Samples<float[]> {
        Floats(int bands) {
            super(bands, Float.BYTES);
        }

        @Override
        float[] newTile() {
            return new float[CELLS * bands()];
        }

        @Override
        @Nullable
        Integer onlyValue(float[] tile) {
            return Arrays.equals(tile, 0, tile.length - 1, tile, 1, tile.length)
                    ? Integer.valueOf(Float.floatToRawIntBits(tile[0]))
                    : null;
        }

        @Override
        void putPlain(float[] tile, ByteBuffer into) {
            into.asFloatBuffer().put(tile);
        }

        @Override
        byte[] predicted(float[] tile, byte[] scratch) {
            int count = ResultRaster.TILE * bands();
            for (int start = 0; start < tile.length; start += count) {
                Predictors.applyFloatingPoint(tile, start, count, bands(), scratch);
            }
            return scratch;
        }
    }
}
