package navshed.internal.terrain;

import navshed.internal.base.InnerLoop;

/** Another raster with everything under 0 m raised to it. Unknown cells stay unknown. */
record FloodedRaster(Raster bed) implements Raster {
    @InnerLoop
    @Override
    public void read(Cells cells, float[] into, int offset, int colStride, int rowStride) {
        bed.read(cells, into, offset, colStride, rowStride);
        if (bed.relief(cells).minM() >= 0) {
            return;
        }
        for (int row = 0, height = cells.height(); row < height; row++) {
            for (int left = cells.width(), at = offset + row * rowStride; left > 0; left--, at += colStride) {
                into[at] = into[at] < 0 ? 0 : into[at];
            }
        }
    }

    @Override
    public Relief relief(Cells cells) {
        Relief relief = bed.relief(cells);
        return relief.minM() >= 0 ? relief : new Relief(0, Math.max(0, relief.maxM()), relief.hasUnknown());
    }
}
