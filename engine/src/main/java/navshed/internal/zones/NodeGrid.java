package navshed.internal.zones;

import java.util.function.IntPredicate;
import navshed.internal.base.Bisection;
import navshed.internal.contour.Canvas;
import navshed.internal.contour.Field;
import navshed.internal.geo.Box;
import navshed.internal.geo.Shapes;
import navshed.internal.site.Footprint;
import navshed.internal.site.PlacedLayer;
import navshed.internal.site.PlacedTerrain;
import navshed.internal.terrain.Cells;
import navshed.internal.terrain.Relief;

/**
 * The places at which ceiling and ground are compared: the primary layer's cell centres over the whole range, and for
 * outlines on coarse terrain, evenly spaced places between them.
 */
final class NodeGrid {
    /** The ground of a {@link #levelled} grid, which is below all real ground. */
    static final float LEVEL_M = -1000;

    /** Outlines keep this far from nodes, which is several times the rounding of their coordinates. */
    private static final double CLEARANCE_M = 0.04;

    private final PlacedTerrain terrain;
    private final Cells cells;
    private final int nodesPerCol;
    private final int nodesPerRow;

    private final Reach reach;
    private final boolean level;

    private NodeGrid(PlacedTerrain terrain, Cells cells, int nodesPerCol, int nodesPerRow) {
        this(terrain, cells, nodesPerCol, nodesPerRow, Reach.within(terrain.rangeM()), false);
    }

    private NodeGrid(PlacedTerrain terrain, Cells cells, int nodesPerCol, int nodesPerRow, Reach reach, boolean level) {
        this.reach = reach;
        this.level = level;
        this.terrain = terrain;
        this.cells = cells;
        this.nodesPerCol = nodesPerCol;
        this.nodesPerRow = nodesPerRow;
    }

    /** One node to each cell, over the least rectangle that holds the known ground in range. */
    static NodeGrid forRaster(PlacedTerrain terrain) {
        Cells range = terrain.cellsInRange();
        Cells all = new Cells(range.col0() & -Field.BLOCK, range.row0() & -Field.BLOCK, range.col1(), range.row1());
        Cells known = !terrain.relief(all).hasKnown()
                ? all
                : new Cells(
                        edge(
                                all.col0(),
                                all.col1(),
                                col -> terrain.relief(new Cells(all.col0(), all.row0(), col, all.row1()))
                                        .hasKnown()),
                        edge(
                                all.row0(),
                                all.row1(),
                                row -> terrain.relief(new Cells(all.col0(), all.row0(), all.col1(), row))
                                        .hasKnown()),
                        edge(
                                all.col1(),
                                all.col0(),
                                col -> terrain.relief(new Cells(col, all.row0(), all.col1(), all.row1()))
                                        .hasKnown()),
                        edge(
                                all.row1(),
                                all.row0(),
                                row -> terrain.relief(new Cells(all.col0(), row, all.col1(), all.row1()))
                                        .hasKnown()));
        return new NodeGrid(terrain, known, 1, 1);
    }

    /** The outermost column or row, from {@code outer} towards {@code inner}, for which the test holds. */
    private static int edge(int outer, int inner, IntPredicate passesKnown) {
        int step = outer < inner ? 1 : -1;
        double lines = Bisection.boundary(
                count -> passesKnown.test(outer + step * (int) Math.max(0, count)), Math.abs(inner - outer), -1, 0.25);
        return outer + step * (int) Math.max(0, Math.round(lines));
    }

    NodeGrid within(Reach narrower) {
        return new NodeGrid(terrain, cells, nodesPerCol, nodesPerRow, narrower, level);
    }

    /** With more cells on every side. */
    NodeGrid padded(int more) {
        return new NodeGrid(terrain, cells.padded(more), nodesPerCol, nodesPerRow, reach, level);
    }

    /** A copy with {@link #LEVEL_M} for ground at every node, so that one height stands for one altitude. */
    NodeGrid levelled() {
        return new NodeGrid(terrain, cells, nodesPerCol, nodesPerRow, reach, true);
    }

    boolean isLevel() {
        return level;
    }

    Reach reach() {
        return reach;
    }

    Relief relief(Footprint footprint) {
        return level ? new Relief(LEVEL_M, LEVEL_M, false) : terrain.relief(Cells.under(footprint.cells()));
    }

    /** Nodes about 30 m apart or nearer, unless the range is over 120 km. */
    static NodeGrid forOutlines(PlacedTerrain terrain) {
        double rangeM = terrain.rangeM();
        double spacingM = Math.max(Math.clamp(rangeM / 300, 2, 32), rangeM / 4000);
        PlacedLayer primary = terrain.primary();
        int nodesPerCol = Math.max(1, (int) Math.ceil(primary.colWidthM() / spacingM - 0.25));
        int nodesPerRow = Math.max(1, (int) Math.ceil(primary.rowHeightM() / spacingM - 0.25));
        Cells cells = terrain.cellsInRange().padded(1);
        // Starting on a relief block makes each block of nodes read just one.
        int col0 = nodesPerCol == 1 ? cells.col0() & -Field.BLOCK : cells.col0();
        int row0 = nodesPerRow == 1 ? cells.row0() & -Field.BLOCK : cells.row0();
        return new NodeGrid(terrain, new Cells(col0, row0, cells.col1(), cells.row1()), nodesPerCol, nodesPerRow);
    }

    PlacedTerrain placedTerrain() {
        return terrain;
    }

    Cells cells() {
        return cells;
    }

    /** The primary layer's cells under some nodes of a grid that lies on their centres, less any beyond the grid. */
    Cells cellsOf(Cells nodes) {
        return nodes.shifted(cells.col0(), cells.row0()).intersection(cells);
    }

    boolean isOnCellCentres() {
        return nodesPerCol == 1 && nodesPerRow == 1;
    }

    double col(double x) {
        return cells.col0() + x / nodesPerCol;
    }

    double row(double y) {
        return cells.row0() + y / nodesPerRow;
    }

    Footprint footprint(Cells nodes) {
        return Footprint.of(
                terrain, new Box(col(nodes.col0()), row(nodes.row0()), col(nodes.col1()), row(nodes.row1())));
    }

    /** Vertices are longitude and latitude, rounded to a centimetre, or finer where nodes are under a metre apart. */
    Canvas canvas() {
        PlacedLayer primary = terrain.primary();
        double spacingM = Math.min(primary.colWidthM() / nodesPerCol, primary.rowHeightM() / nodesPerRow);
        // The finest steps span only two degrees.
        double fineSteps = terrain.plane().lonLatDomain().width() < 4 ? 1e9 : 1e8;
        return new Canvas(
                Math.ceilDiv((cells.width() - 1) * nodesPerCol, Field.BLOCK) * Field.BLOCK,
                Math.ceilDiv((cells.height() - 1) * nodesPerRow, Field.BLOCK) * Field.BLOCK,
                CLEARANCE_M / Math.max(1, spacingM),
                node -> terrain.cellToLonLat(col(node.x()), row(node.y())),
                Canvas.Rounding.around(
                        terrain.plane().site().lonLat(), spacingM < 1 ? fineSteps : Shapes.STEPS_PER_DEGREE));
    }
}
