package navshed.internal.terrain;

/** The first (0) or the second (1) band of a raster that has two. */
public record BandOfPairs(ResultRaster<float[]> pairs, int band) implements ResultRaster<float[]> {
    @Override
    public Lattice lattice() {
        return pairs.lattice();
    }

    @Override
    public int width() {
        return pairs.width();
    }

    @Override
    public int height() {
        return pairs.height();
    }

    @Override
    public Tiles<float[]> tiles() {
        Tiles<float[]> tiles = pairs.tiles();
        float[] tile = new float[2 * TILE * TILE];
        return (col, row, values) -> {
            tiles.fill(col, row, tile);
            for (int i = 0; i < TILE * TILE; i++) {
                values[i] = tile[2 * i + band];
            }
        };
    }
}
