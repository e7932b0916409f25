package navshed.internal.terrain;

/** A raster of classes as numbers, with NaN where it has none. */
public record ClassNumbers(ResultRaster<byte[]> classes) implements ResultRaster<float[]> {

    @Override
    public Lattice lattice() {
        return classes.lattice();
    }

    @Override
    public int width() {
        return classes.width();
    }

    @Override
    public int height() {
        return classes.height();
    }

    @Override
    public Tiles<float[]> tiles() {
        Tiles<byte[]> tiles = classes.tiles();
        byte[] tile = new byte[TILE * TILE];
        return (col, row, values) -> {
            tiles.fill(col, row, tile);
            for (int i = 0; i < tile.length; i++) {
                values[i] = tile[i] == NO_CLASS ? Float.NaN : Byte.toUnsignedInt(tile[i]);
            }
        };
    }
}
