package navshed.internal.zones;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoublePredicate;
import navshed.internal.base.Bisection;
import navshed.internal.base.InnerLoop;
import navshed.internal.base.RowLoops;
import navshed.internal.contour.Field;
import navshed.internal.geo.Xy;
import navshed.internal.site.Footprint;
import navshed.internal.site.PlacedLayer;
import navshed.internal.site.PlacedTerrain;
import navshed.internal.site.Places;
import navshed.internal.site.Spot;
import navshed.internal.terrain.Cells;
import navshed.internal.terrain.Relief;
import navshed.internal.terrain.Window;

/** The positions and the ground of one block of nodes, row by row. For one thread. */
final class NodeBlock {
    static final int SIDE = Field.BLOCK_NODES;
    static final int COUNT = SIDE * SIDE;

    private final NodeGrid grid;
    private final PlacedTerrain terrain;
    private final List<Window> windows = new ArrayList<>();
    private final double[] cols = new double[SIDE];
    private final double[] rows = new double[SIDE];
    private final double[] eastM = new double[COUNT];
    private final double[] northM = new double[COUNT];
    private final float[] groundM = new float[COUNT];
    private final float[] cellsM = new float[(SIDE + 1) * (SIDE + 1)];
    private final int[] lefts = new int[SIDE];
    private final double[] acrosses = new double[SIDE];
    private final Spot spot = new Spot();

    NodeBlock(NodeGrid grid) {
        this.grid = grid;
        this.terrain = grid.placedTerrain();
        terrain.layers().forEach(layer -> windows.add(new Window(layer.raster())));
    }

    void load(int x, int y) {
        for (int i = 0; i < SIDE; i++) {
            cols[i] = grid.col(x + i);
            rows[i] = grid.row(y + i);
        }
        locateNodes();
        if (grid.isLevel()) {
            Arrays.fill(groundM, NodeGrid.LEVEL_M);
            return;
        }
        Cells cells = Cells.under(cols[0], rows[0], cols[SIDE - 1], rows[SIDE - 1]);
        boolean direct = grid.isOnCellCentres() && terrain.primaryLeads(cells);
        if (direct) {
            terrain.primary().raster().read(cells, groundM, 0, 1, SIDE);
        } else if (terrain.primaryLeads(cells) && interpolate(cells)) {
            return;
        } else if (!terrain.relief(cells).hasKnown()) {
            Arrays.fill(groundM, Float.NaN);
            return;
        }
        for (int node = 0; node < COUNT && !(direct && windows.size() == 1); node++) {
            if (!direct || Float.isNaN(groundM[node])) {
                groundM[node] = (float) groundOfAnyLayerM(node);
            }
        }
    }

    /**
     * Fills the ground at the nodes from the primary layer, bit for bit as a {@link Window} would. False if a void
     * leaves any unknown.
     */
    private boolean interpolate(Cells cells) {
        terrain.primary().raster().read(cells, cellsM, 0, 1, SIDE + 1);
        for (int i = 0; i < SIDE; i++) {
            lefts[i] = Cells.floor(cols[i] + Window.SNAP_CELLS) - cells.col0();
            acrosses[i] = cols[i] - (lefts[i] + cells.col0());
        }
        double sum = 0;
        for (int row = 0; row < SIDE; row++) {
            int top = Cells.floor(rows[row] + Window.SNAP_CELLS);
            sum += interpolateRow((top - cells.row0()) * (SIDE + 1), rows[row] - top, row * SIDE);
        }
        return !Double.isNaN(sum);
    }

    @InnerLoop
    private double interpolateRow(int first, double down, int node) {
        int below = down < Window.SNAP_CELLS ? 0 : SIDE + 1;
        double sum = 0;
        for (int i = 0; i < SIDE; i++) {
            int left = first + lefts[i];
            int right = acrosses[i] < Window.SNAP_CELLS ? left : left + 1;
            double upper = cellsM[left] + acrosses[i] * ((double) cellsM[right] - cellsM[left]);
            double lower = cellsM[left + below] + acrosses[i] * ((double) cellsM[right + below] - cellsM[left + below]);
            groundM[node + i] = (float) (upper + down * (lower - upper));
            sum += groundM[node + i];
        }
        return sum;
    }

    /**
     * Bounds on the ground in a footprint. Where nodes lie closer than cells, a block covers so few cells that reading
     * them gives far closer bounds than the relief index.
     */
    Relief relief(Footprint footprint) {
        Relief loose = grid.relief(footprint);
        Cells cells = Cells.under(footprint.cells());
        if (grid.isLevel()
                || grid.isOnCellCentres()
                || loose.hasUnknown()
                || cells.width() * cells.height() > COUNT / 2
                || !terrain.primaryLeads(cells)) {
            return loose;
        }
        int last = cells.width() * cells.height() - 1;
        terrain.primary().raster().read(cells, cellsM, 0, 1, cells.width());
        return RowLoops.nextNaN(cellsM, 0, last + 1) <= last
                ? loose
                : new Relief(RowLoops.least(cellsM, 0, last), RowLoops.greatest(cellsM, 0, last), false);
    }

    /** Blends the corners in a form that gives a shared edge the same bits in both its blocks. */
    @InnerLoop
    private void locateNodes() {
        Xy topLeft = terrain.cellToPlane(cols[0], rows[0]);
        Xy topRight = terrain.cellToPlane(cols[SIDE - 1], rows[0]);
        Xy bottomLeft = terrain.cellToPlane(cols[0], rows[SIDE - 1]);
        Xy bottomRight = terrain.cellToPlane(cols[SIDE - 1], rows[SIDE - 1]);
        for (int row = 0; row < SIDE; row++) {
            double down = (double) row / Field.BLOCK;
            double leftEastM = blend(topLeft.x(), bottomLeft.x(), down);
            double leftNorthM = blend(topLeft.y(), bottomLeft.y(), down);
            double rightEastM = blend(topRight.x(), bottomRight.x(), down);
            double rightNorthM = blend(topRight.y(), bottomRight.y(), down);
            for (int col = 0; col < SIDE; col++) {
                double across = col * (1.0 / Field.BLOCK);
                eastM[row * SIDE + col] = leftEastM * (1 - across) + rightEastM * across;
                northM[row * SIDE + col] = leftNorthM * (1 - across) + rightNorthM * across;
            }
        }
    }

    @InnerLoop
    private double groundOfAnyLayerM(int node) {
        double col = cols[node % SIDE];
        double row = rows[node / SIDE];
        Xy point = null;
        for (int i = 0; i < windows.size(); i++) {
            PlacedLayer layer = terrain.layers().get(i);
            double elevationM;
            if (layer == terrain.primary()) {
                elevationM = windows.get(i).elevationM(col, row);
            } else {
                point = point == null ? terrain.cellToPlane(col, row) : point;
                Xy cell = layer.planeToCell().apply(point);
                elevationM = windows.get(i).elevationM(cell.x(), cell.y());
            }
            if (!Double.isNaN(elevationM)) {
                return elevationM;
            }
        }
        return Double.NaN;
    }

    Places places(Footprint footprint) {
        return new Places(footprint, SIDE, eastM, northM, groundM);
    }

    /** NaN where unknown. */
    double groundM(int node) {
        return groundM[node];
    }

    double groundM(int first, int second, double along) {
        return blend(groundM[first], groundM[second], along);
    }

    /** Valid until the next call. */
    Spot spot(int node) {
        return spot.moveTo(cols[node % SIDE], rows[node / SIDE], eastM[node], northM[node]);
    }

    /** A fraction of the way between two nodes. Valid until the next call. */
    Spot spot(int first, int second, double along) {
        return spot.moveTo(
                blend(cols[first % SIDE], cols[second % SIDE], along),
                blend(rows[first / SIDE], rows[second / SIDE], along),
                blend(eastM[first], eastM[second], along),
                blend(northM[first], northM[second], along));
    }

    boolean inRange(Spot place) {
        return grid.reach().contains(place);
    }

    /** The fraction of the way between two nodes at which a condition, true at just one of them, changes. */
    static double changeAlong(DoublePredicate condition, boolean holdsAtFirst) {
        return Bisection.boundary(condition, holdsAtFirst ? 0 : 1, holdsAtFirst ? 1 : 0, 1e-3);
    }

    private static double blend(double from, double to, double along) {
        return from * (1 - along) + to * along;
    }
}
