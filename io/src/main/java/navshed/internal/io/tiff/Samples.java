package navshed.internal.io.tiff;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import navshed.internal.terrain.ResultRaster;

/** How the values of a {@link ResultRaster} are stored. */
public final class Samples<T> {
    private static final int CELLS = ResultRaster.TILE * ResultRaster.TILE;

    /** Bytes, with 255 for no answer. */
    public static final Samples<byte[]> CLASSES = new Samples<>(() -> new byte[CELLS], (encoder, values) -> values);

    /** Float32. */
    public static final Samples<float[]> METRES = new Samples<>(() -> new float[CELLS], TileEncoder::predicted);

    /** Two bands of Float32, cell by cell, of which the first is metres. */
    public static final Samples<float[]> PAIRS = new Samples<>(() -> new float[2 * CELLS], (encoder, values) -> {
        byte[] bytes = new byte[Float.BYTES * values.length];
        ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).asFloatBuffer().put(values);
        return bytes;
    });

    private final Supplier<T> newTile;
    private final BiFunction<TileEncoder, T, byte[]> toBytes;

    private Samples(Supplier<T> newTile, BiFunction<TileEncoder, T, byte[]> toBytes) {
        this.newTile = newTile;
        this.toBytes = toBytes;
    }

    Supplier<T> newTile() {
        return newTile;
    }

    BiFunction<TileEncoder, T, byte[]> toBytes() {
        return toBytes;
    }
}
