package navshed.internal.zones;

import java.util.Arrays;
import java.util.List;
import navshed.internal.ceiling.AreaCeiling;
import navshed.internal.ceiling.Ceiling;
import navshed.internal.contour.Field;
import navshed.internal.geo.Affine;
import navshed.internal.site.Spot;
import navshed.internal.terrain.Cells;
import navshed.internal.terrain.Lattice;
import navshed.internal.terrain.ResultRaster;

/**
 * How many metres one may build on each cell of the primary layer under all of some rules. It is negative where the
 * terrain already breaks one, positive infinity where none sets a limit, and NaN where unknown or out of range.
 */
public final class HeadroomRaster implements ResultRaster {
    private final NodeGrid grid;
    private final List<Ceiling> ceilings;
    private final List<Double> heightsM;

    HeadroomRaster(NodeGrid grid, List<Ceiling> ceilings, List<Double> heightsM) {
        this.grid = grid;
        this.ceilings = ceilings;
        this.heightsM = heightsM;
    }

    @Override
    public Lattice lattice() {
        Lattice primary = grid.surroundings().primary().lattice();
        Affine cells =
                primary.cellToCrs().from(grid.cells().col0(), grid.cells().row0());
        return new Lattice(primary.crs(), primary.projection(), cells);
    }

    @Override
    public int width() {
        return grid.cells().width();
    }

    @Override
    public int height() {
        return grid.cells().height();
    }

    @Override
    public Tiles tiles() {
        NodeBlock block = new NodeBlock(grid);
        AreaCeiling[] readers =
                ceilings.stream().map(ceiling -> ceiling.overArea(heightsM)).toArray(AreaCeiling[]::new);
        return (col, row, values) -> {
            Arrays.fill(values, Float.NaN);
            for (int y = 0; y < TILE && row + y < height(); y += Field.BLOCK) {
                for (int x = 0; x < TILE && col + x < width(); x += Field.BLOCK) {
                    Cells nodes = Cells.sized(col + x, row + y, Field.BLOCK, Field.BLOCK);
                    if (grid.footprint(nodes).nearM() <= grid.surroundings().rangeM()) {
                        block.load(col + x, row + y);
                        fillBlock(block, readers, values, y * TILE + x);
                    }
                }
            }
        };
    }

    private static void fillBlock(NodeBlock block, AreaCeiling[] readers, float[] values, int offset) {
        for (int y = 0; y < Field.BLOCK; y++) {
            for (int x = 0; x < Field.BLOCK; x++) {
                int node = y * NodeBlock.SIDE + x;
                Spot spot = block.spot(node);
                if (block.inRange(spot)) {
                    values[offset + y * TILE + x] = (float) headroomM(readers, spot, block.groundM(node));
                }
            }
        }
    }

    /** A ceiling that is only a lower bound leaves the answer unknown, unless a sure one is lower still. */
    private static double headroomM(AreaCeiling[] readers, Spot spot, double groundM) {
        double sureM = Double.POSITIVE_INFINITY;
        double unsureM = Double.POSITIVE_INFINITY;
        for (AreaCeiling reader : readers) {
            double ceilingM = reader.elevationM(spot, groundM);
            double headroomM = Ceiling.headroomM(ceilingM, groundM);
            if (Double.isNaN(groundM)) {
                if (ceilingM == Ceiling.NO_BUILDING) {
                    return headroomM;
                }
            } else if (reader.lastWasBlind()) {
                unsureM = Math.min(unsureM, headroomM);
            } else {
                sureM = Math.min(sureM, headroomM);
            }
        }
        return Double.isNaN(groundM) || unsureM < sureM ? Double.NaN : sureM;
    }
}
