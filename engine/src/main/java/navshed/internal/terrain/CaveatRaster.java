package navshed.internal.terrain;

/** Another result, with a caveat for the file that it is written to. */
record CaveatRaster<T>(ResultRaster<T> raster, String caveat) implements ResultRaster<T> {
    @Override
    public Lattice lattice() {
        return raster.lattice();
    }

    @Override
    public int width() {
        return raster.width();
    }

    @Override
    public int height() {
        return raster.height();
    }

    @Override
    public Tiles<T> tiles() {
        return raster.tiles();
    }
}
