package navshed.internal.horizon;

import navshed.internal.site.CellRows;
import navshed.internal.site.Footprint;
import navshed.internal.site.PlacedTerrain;
import navshed.internal.terrain.ArrayRaster;
import navshed.internal.terrain.Cells;
import navshed.internal.terrain.Raster;
import navshed.internal.terrain.Relief;
import org.jspecify.annotations.Nullable;

/** The bare ground of all of a terrain's layers, at the primary's cells. Unlike other rasters, it is for one thread. */
final class LayeredRaster implements Raster {
    private final PlacedTerrain terrain;
    private @Nullable CellRows rows;

    LayeredRaster(PlacedTerrain terrain) {
        this.terrain = terrain;
    }

    /** At most {@link CellRows#SIDE} cells each way. */
    @Override
    public void read(Cells cells, float[] into, int offset, int colStride, int rowStride) {
        if (terrain.layers().size() == 1) {
            terrain.primary().raster().read(cells, into, offset, colStride, rowStride);
            return;
        }
        if (rows == null) {
            rows = new CellRows(terrain);
        }
        rows.load(cells, Footprint.of(terrain, cells.box()));
        ArrayRaster.copy(
                rows.allGroundM(), 0, CellRows.SIDE, cells.width(), cells.height(), into, offset, colStride, rowStride);
    }

    @Override
    public Relief relief(Cells cells) {
        return terrain.relief(cells);
    }
}
