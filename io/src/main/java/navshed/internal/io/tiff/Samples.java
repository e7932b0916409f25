package navshed.internal.io.tiff;
import java.util.function.BiFunction;
import navshed.internal.terrain.ResultRaster;
import java.util.function.Supplier;

/** How the values of a {@link ResultRaster} are stored. */
public final class Samples<T> {
    private static final int CELLS = ResultRaster.TILE * ResultRaster.TILE;

    /** Bytes, with 255 for no answer. */
    public static final Samples<byte[]> CLASSES = new Samples<>(() -> new byte[CELLS], (encoder, values) -> values);

    /** Float32. */
    public static final Samples<float[]> METRES = new Samples<>(() -> new float[CELLS], TileEncoder::predicted);

    private final Supplier<T> newTile;
    private final BiFunction<TileEncoder, T, byte[]> toBytes;

    private Samples(Supplier<T> newTile, BiFunction<TileEncoder, T, byte[]> toBytes) {
        this.newTile = newTile;
        this.toBytes = toBytes;
    }

    Supplier<T> newTile() { return newTile; }

    BiFunction<TileEncoder, T, byte[]> toBytes() { return toBytes; }
}
