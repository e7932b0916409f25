package navshed.internal.terrain;

/** The same value in every cell, without bounds. */
public record ConstantRaster(float valueM) implements Raster {
    @Override
    public void read(Cells cells, float[] into, int offset, int colStride, int rowStride) {
        for (int row = 0; row < cells.height(); row++) {
            for (int col = 0; col < cells.width(); col++) {
                into[offset + col * colStride + row * rowStride] = valueM;
            }
        }
    }

    @Override
    public Relief relief(Cells cells) {
        return Float.isNaN(valueM) ? Relief.UNKNOWN : new Relief(valueM, valueM, false);
    }
}
