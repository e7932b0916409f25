package navshed.internal.zones;

import java.util.Arrays;
import java.util.function.IntFunction;
import navshed.internal.base.InnerLoop;
import navshed.internal.base.Workers;
import navshed.internal.contour.Contours;
import navshed.internal.contour.Field;
import navshed.internal.terrain.Cells;
import navshed.internal.terrain.ResultRaster;
import org.locationtech.jts.geom.MultiPolygon;

/**
 * Some cells of a raster, as a field whose outline runs halfway between those that are in it and those that are not.
 */
final class CellMask implements Field, Field.Sampler {
    private static final int TILE = ResultRaster.TILE;
    private static final int WORDS_PER_ROW = TILE / Long.SIZE;

    private final NodeGrid grid;
    private final int width;
    private final int height;
    private final int tilesAcross;
    private final long[][] tiles;

    /** @param bitsOf gives each tile, in the form of {@link View#read} */
    CellMask(NodeGrid grid, IntFunction<long[]> bitsOf) {
        this.grid = grid;
        this.width = grid.cells().width();
        this.height = grid.cells().height();
        this.tilesAcross = Math.ceilDiv(width, TILE);
        this.tiles = new long[tilesAcross * Math.ceilDiv(height, TILE)][];
        Arrays.setAll(tiles, bitsOf);
    }

    /** The nodes start a block before the cells, since those on the border must be outside. */
    MultiPolygon trace(Workers workers) {
        return Contours.trace(grid.padded(BLOCK).canvas(), this, workers);
    }

    /** The cells of a row from a multiple of 64, which may be off the raster. */
    @InnerLoop
    private long word(int col, int row) {
        if (col < 0 || row < 0 || col >= width || row >= height) {
            return 0;
        }
        long bits = tiles[row / TILE * tilesAcross + col / TILE][row % TILE * WORDS_PER_ROW + col % TILE / Long.SIZE];
        return width - col < Long.SIZE ? bits & ((1L << (width - col)) - 1) : bits;
    }

    /** The 64 nodes of a row from any one on. */
    @InnerLoop
    private long nodes(int x, int y) {
        int col = x - BLOCK;
        return word(col & -Long.SIZE, y - BLOCK) >>> col | word((col & -Long.SIZE) + Long.SIZE, y - BLOCK) << 1 << ~col;
    }

    @Override
    public boolean insideIsKnownGround() {
        return true;
    }

    @Override
    public Sampler sampler() {
        return this;
    }

    @Override
    @InnerLoop
    public boolean isUniform(Cells nodes) {
        long all = -(nodes(nodes.col0(), nodes.row0()) & 1);
        for (int y = nodes.row0(); y <= nodes.row1(); y++) {
            for (int x = nodes.col0(); x <= nodes.col1(); x += Long.SIZE) {
                if ((nodes(x, y) ^ all) << Math.max(0, x + Long.SIZE - 1 - nodes.col1()) != 0) {
                    return false;
                }
            }
        }
        return true;
    }

    @Override
    @InnerLoop
    public void fill(int x, int y, float[] values) {
        for (int row = 0; row < BLOCK_NODES; row++) {
            long bits = nodes(x, y + row);
            // The lesser weight inside parts two cells that meet at a corner, so that bands do not overlap.
            for (int col = 0; col < BLOCK_NODES; col++) {
                values[row * BLOCK_NODES + col] = (bits >>> col & 1) != 0 ? 0.5f : -1;
            }
        }
    }

    @Override
    public double crossing(int first, int second, float[] values) {
        return 0.5;
    }
}
