package navshed.internal.limits;

import java.util.Arrays;
import java.util.List;
import navshed.internal.base.InnerLoop;
import navshed.internal.base.RowLoops;
import navshed.internal.ceiling.Thresholds;
import navshed.internal.geo.Shapes;
import navshed.internal.site.PlacedTerrain;
import navshed.internal.terrain.Cells;
import navshed.internal.terrain.Lattice;
import navshed.internal.terrain.ResultRaster;
import navshed.internal.zones.Region;
import navshed.internal.zones.RegionCells;

/**
 * Three values for each of the terrain's cells over an area: how tall one may build, rounded down to 1/64 m; the number
 * of the limit that governs; and that of its surface. Where nothing limits they are positive infinity, 0 and 0. All are
 * NaN outside the area, and where the height is unknown.
 */
public final class LimitRaster implements ResultRaster<float[]> {
    private static final int BANDS = 3;

    private final LimitSet limits;
    private final PlacedTerrain terrain;
    private final List<Double> heightsM;
    private final Cells cells;
    private final RegionCells inside;

    /** @param usable the part of the area on which a tower may stand */
    public LimitRaster(Region area, Region usable, LimitSet limits, PlacedTerrain terrain, List<Double> heightsM) {
        this.limits = limits;
        this.terrain = terrain;
        this.heightsM = heightsM;
        this.cells = Cells.under(area.bounds().mapped(terrain::lonLatToCell));
        this.inside = new RegionCells(Shapes.densified(usable.shape()), terrain::lonLatToCell);
    }

    @Override
    public Lattice lattice() {
        return terrain.primary().lattice().from(cells);
    }

    @Override
    public int width() {
        return cells.width();
    }

    @Override
    public int height() {
        return cells.height();
    }

    @Override
    public Tiles<float[]> tiles() {
        TileJudge judge = new TileJudge(limits, terrain, Thresholds.forEveryCell(heightsM));
        boolean[] wanted = new boolean[TILE];
        return (col, row, values) -> {
            Cells tile = Cells.sized(cells.col0() + col, cells.row0() + row, TILE, TILE)
                    .intersection(cells);
            RegionCells near = inside.crossing(tile);
            Arrays.fill(values, Float.NaN);
            boolean judged = false;
            for (int y = 0; y < tile.height(); y++) {
                if (near.markRow(tile.row0() + y, tile.col0(), wanted)) {
                    if (!judged) {
                        judge.load(tile);
                        judge.judge();
                        judged = true;
                    }
                    interleave(judge, y * TILE, tile.width(), wanted, values);
                }
            }
        };
    }

    @InnerLoop
    private void interleave(TileJudge judge, int start, int width, boolean[] wanted, float[] values) {
        for (int x = 0, at = start; x < width; x++, at++) {
            float headroomM = judge.headroomM(at);
            if (wanted[x] && !Float.isNaN(headroomM)) {
                values[BANDS * at] = RowLoops.rounded(headroomM + TileJudge.ROUNDING_M, -1);
                values[BANDS * at + 1] = limits.limitOf(judge.surface[at]);
                values[BANDS * at + 2] = judge.surface[at];
            }
        }
    }
}
