package navshed.internal.horizon;

import navshed.internal.site.PlacedTerrain;
import navshed.internal.base.InnerLoop;
import navshed.internal.geo.Xy;
/** The cells that a slice owns on the rows of one stretch after its first, and where they lie among its lanes. For one thread. */
@InnerLoop
final class OwnedCells {
    /** Lanes are counted in fixed point, since converting a float for each cell takes longer than the blend. */
    static final int LANE_BITS = 19;
    static final int ONE_LANE = 1 << LANE_BITS;

    /** The end of the last gap that has a neighbour on each side. */
    private static final int LAST_LANE = (Slice.LANES - 2) * ONE_LANE - 1;

    /** A bound on the relative error of a distance that is read from the lanes. */
    private static final double DISTANCE_ERROR = 2e-4;

    final SortedRows rows = new SortedRows();

    /** The lane at the first cell of each row, and the lanes from each cell to the next. */
    final int[] firstLanes = new int[Fan.STRETCH_ROWS];
    final int[] laneSteps = new int[Fan.STRETCH_ROWS];
    final long[] inRange = new long[Fan.STRETCH_ROWS];

    private final PlacedTerrain terrain;

    OwnedCells(PlacedTerrain terrain) { this.terrain = terrain; }

    /** Moves to a stretch, whose cells have no answers yet. */
    void find(Slice owner, Leg stretch) {
        Crossing start = stretch.start();
        Crossing end = stretch.end();
        rows.start(stretch.wedge().heading(), stretch.startRow() + 1, stretch.rows());
        double perRow = 1.0 / rows.count;
owner.findEdge(true, stretch, rows.firstCells);
owner.findEdge(false, stretch, rows.lengths);
        for (int row = 0; row < rows.count; row++) {
            double share = (row + 1) * perRow;
            double spacing = start.spacing() + share * (end.spacing() - start.spacing());
            int first = rows.firstCells[row];
int length = rows.lengths[row] - first;
            rows.own(row, first, length);
            double perCell = ONE_LANE / spacing;
            double lane = (first - start.position() - share * (end.position() - start.position())) * perCell;
            // On cells of kilometres, an edge may stray from where the lanes put it.
            firstLanes[row] = Math.min(Math.max((int) lane, ONE_LANE), LAST_LANE);
            int roomLeft = LAST_LANE - firstLanes[row];
laneSteps[row] = length < 2 ? 0 : (length - 1) * perCell <= roomLeft ? (int) perCell : roomLeft / (length - 1);
            inRange[row] = rows.all(row);
        }
    }

    /** Leaves out those that are past the range. */
    void keepInRange(Leg stretch) {
        double rangeM = terrain.rangeM();
        for (int row = 0; stretch.farM(0, Slice.LANES) > (1 - DISTANCE_ERROR) * rangeM && row < rows.count; row++) {
            for (int cell = 0; cell < rows.lengths[row]; cell++) {
                double distanceM = stretch.distanceM(laneOf(row, cell), row + 1);
                if (Math.abs(distanceM - rangeM) < DISTANCE_ERROR * distanceM) {
                    Xy place = placeOf(row, cell);
                    distanceM = terrain.cellToPlane(place.x(), place.y()).length();
                }
                inRange[row] &= distanceM <= rangeM ? -1 : ~(1L << cell);
            }
        }
    }

    /** Gives all that are in range the same answer. */
    void answerAll(boolean seen, boolean hidden) {
        for (int row = 0; row < rows.count; row++) {
            rows.seen[row] = seen ? inRange[row] : 0;
            rows.hidden[row] = hidden ? inRange[row] : 0;
        }
    }

    /** The index in a stretch's arrays of the lane before a cell. */
int gapOf(int row, int cell) { return (row + 1) * Slice.LANES + ((firstLanes[row] + cell * laneSteps[row]) >> LANE_BITS); }

/** How far the cell lies from that lane to the next. */
float acrossGap(int row, int cell) { return ((firstLanes[row] + cell * laneSteps[row]) & (ONE_LANE - 1)) * (1f / ONE_LANE); }

float laneOf(int row, int cell) { return (firstLanes[row] + cell * laneSteps[row]) * (1f / ONE_LANE); }

    /** Its column and row on the raster. */
    Xy placeOf(int row, int cell) { return rows.heading.toCell(rows.firstRow + row, rows.firstCells[row] + cell); }
}
