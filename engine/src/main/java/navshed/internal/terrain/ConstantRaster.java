package navshed.internal.terrain;

import navshed.internal.base.InnerLoop;

/** The same value in every cell, without bounds. */
public record ConstantRaster(float valueM) implements Raster {
    @InnerLoop
    @Override
    public void read(Cells cells, float[] into, int offset, int colStride, int rowStride) {
        int width = cells.width();
        for (int row = 0, height = cells.height(); row < height; row++) {
            if (row > 0 && colStride == 1) {
                System.arraycopy(into, offset, into, offset + row * rowStride, width);
                continue;
            }
            for (int col = 0; col < width; col++) {
                into[offset + col * colStride + row * rowStride] = valueM;
            }
        }
    }

    @Override
    public Relief relief(Cells cells) {
        return Float.isNaN(valueM) ? Relief.UNKNOWN : new Relief(valueM, valueM, false);
    }
}
