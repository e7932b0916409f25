package navshed.internal.horizon;

import java.util.List;
import navshed.internal.base.Workers;
import navshed.internal.geo.Xy;
import navshed.internal.site.PlacedTerrain;
import navshed.internal.terrain.Cells;

/**
 * Finds the cells on which a target is seen, in one pass outward that keeps no horizons.
 *
 * <p>Each lane carries a lower and an upper bound on its horizon ({@link LaneBounds}), which cost a fraction of the
 * exact value. A cell is settled from the bounds of the two lanes beside it ({@link CellSorter}). Only where they could
 * be wrong by more than the tolerance is the cell's own ray walked, and then only over the rows that could block
 * it ({@link Trail}).
 */
public final class SightSweep {
    

    /** No slice starts further than this many cells from the site. */
    private static final int NEAR_CELLS = 3;

    private SightSweep() {}

    /**
 * Adds what is seen within the terrain's range to a view, in both readings of ground under 0 m if the terrain has two.
 *
 * @param groundM under the observer
 */
public static void run(PlacedTerrain terrain, Sight dry, double groundM, View into, Workers workers) {
 for (Sight sight : terrain.sea().isPresent() ? dry.onLandAndWater(groundM) : List.of(dry)) {
  workers.run(Slice.countAtSite(terrain), () -> {
   SliceSweeper sweeper = new SliceSweeper(terrain, sight, into);
   return index -> sweeper.sweep(Slice.atSite(terrain, index));
  });
  walkNearCells(terrain, sight, into);
 }
}

    /** The rows of the raster that lie between the first rows of the slices that run up and down. */
    private static void walkNearCells(PlacedTerrain terrain, Sight sight, View into) {
        Xy site = terrain.primary().planeToCell().apply(0, 0);
        OwnRay ray = new OwnRay(terrain, sight);

        SortedRows rows = new SortedRows();
        Cells near = new Cells(
                Cells.floor(site.x()) - NEAR_CELLS,
                Cells.ceil(site.y()) - 2,
                Cells.ceil(site.x()) + NEAR_CELLS,
                Cells.floor(site.y()) + 2);
        float[] groundsM = new LayeredRaster(terrain).read(near);
        for (boolean flooded : sight.floodings()) {
            rows.start(Heading.DOWN, near.row0(), near.height());
            for (int row = 0; row < rows.count; row++) {
                rows.own(row, near.col0(), near.width());
                for (int i = 0; i < rows.lengths[row]; i++) {
                    double distanceM = terrain.cellToPlane(near.col0() + i, near.row0() + row).length();
double groundM = groundsM[row * near.width() + i];
double targetM = (flooded ? Math.max(0, groundM) : groundM) + sight.targetHeightM();
// The antenna's own foot is always in view.
double slope = distanceM < 0.01 ? -WedgeSweeper.STRAIGHT_DOWN : sight.earth().slopeTo(sight.originM(), distanceM, targetM);
ray.aimAt(near.col0() + i, near.row0() + row, slope);
if (distanceM <= terrain.rangeM()) {
 boolean known = !Double.isNaN(groundM + sight.originM());
 boolean hidden = known && ((flooded && distanceM > sight.seaHorizonM() && slope <= sight.seaSlope()) || ray.isBlocked(0, distanceM));
 rows.seen[row] |= hidden ? 0 : 1L << i;
 rows.hidden[row] |= hidden || !known || ray.meetsUnknown(0, distanceM) ? 1L << i : 0;
}
                }
            }
            if (into.add(rows) && flooded) {
                terrain.sea().ifPresent(sea -> sea.onDoubt().run());
            }
        }
    }
}
