package navshed.internal.horizon;

import java.util.Arrays;
import java.util.List;
import navshed.internal.base.InnerLoop;
import navshed.internal.geo.Box;
import navshed.internal.geo.Xy;
import navshed.internal.site.PlacedLayer;
import navshed.internal.site.PlacedTerrain;
import navshed.internal.terrain.Cells;
import navshed.internal.terrain.Window;

/**
 * Lays one layer of clutter on a batch of strips. A strip with one height all along it gets that height, and is solved
 * by the vector loops. On any other, each part is solved here. For one thread.
 */
final class StripClutter {
    private final PlacedTerrain terrain;
    private final PlacedLayer layer;
    private final Window heightsM;
    private final Stretch ground;
    private final Strips strips;
    private final ScalarStrip scalar;
    private final float[] partTops = new float[Strips.MOST];

    StripClutter(PlacedTerrain terrain, Stretch ground, Strips strips, ScalarStrip scalar) {
        this.terrain = terrain;
        this.layer = terrain.clutter().getFirst();
        this.heightsM = new Window(layer.raster());
        this.ground = ground;
        this.strips = strips;
        this.scalar = scalar;
    }

    float tallestM(Cells cells) {
        return Math.max(0, terrain.clutterRelief(cells).maxM());
    }

    /** For each strip on which the height changes, the greatest slope to its clutter. Far down on the others. */
    float[] partTops() {
        return partTops;
    }

    /** Call it for each run, after {@link Strips#aim}. */
    void lay(Leg stretch, LaneMarcher.Run run, Lanes lanes) {
        Arrays.fill(strips.clutterM, run.start(), run.end() + Fan.BUNDLE, 0);
        Arrays.fill(partTops, run.start(), run.end() + Fan.BUNDLE, WedgeSweeper.STRAIGHT_DOWN);
        // Over one bundle of one stretch, the two lattices differ from a bilinear map by about a centimetre.
        int lastLane = run.firstLane() + Fan.BUNDLE - 1;
        Xy nearFirst = cellAt(stretch, true, run.firstLane());
        Xy nearLast = cellAt(stretch, true, lastLane);
        Xy farFirst = cellAt(stretch, false, run.firstLane());
        Xy farLast = cellAt(stretch, false, lastLane);
        heightsM.cover(Cells.under(Box.of(List.of(nearFirst, nearLast, farFirst, farLast)))
                .padded(1));
        for (int lane = 0; lane < Fan.BUNDLE; lane++) {
            double share = lane / (Fan.BUNDLE - 1.0);
            double col = nearFirst.x() + share * (nearLast.x() - nearFirst.x());
            double row = nearFirst.y() + share * (nearLast.y() - nearFirst.y());
            double colsPerRow = (farFirst.x() + share * (farLast.x() - farFirst.x()) - col) / ground.rows;
            double rowsPerRow = (farFirst.y() + share * (farLast.y() - farFirst.y()) - row) / ground.rows;
            double unknownFrom = follow(run, lane, col + 0.5, row + 0.5, colsPerRow, rowsPerRow);
            if (unknownFrom < Double.POSITIVE_INFINITY) {
                lanes.meetUnknown(run.firstLane() + lane, stretch.distanceM(run.firstLane() + lane, unknownFrom));
            }
        }
    }

    private Xy cellAt(Leg stretch, boolean atStart, int lane) {
        Xy cell = stretch.wedge()
                .heading()
                .toCell(
                        atStart ? stretch.startRow() : stretch.endRow(),
                        (atStart ? stretch.start() : stretch.end()).positionOf(lane));
        return layer.planeToCell().apply(terrain.cellToPlane(cell.x(), cell.y()));
    }

    /**
     * Follows one lane through the clutter's cells, whose edges lie at whole values of x and y. It always starts on row
     * 0, so that skipping rows changes no rounding. Returns the row at which the clutter is first unknown, or infinity.
     */
    @InnerLoop
    private double follow(LaneMarcher.Run run, int lane, double x, double y, double xPerRow, double yPerRow) {
        int col = Cells.floor(x);
        int row = Cells.floor(y);
        double rowsPerCol = 1 / Math.abs(xPerRow);
        double rowsPerRow = 1 / Math.abs(yPerRow);
        double nextCol = xPerRow == 0 ? rowsPerCol : (xPerRow > 0 ? col + 1 - x : x - col) * rowsPerCol;
        double nextRow = yPerRow == 0 ? rowsPerRow : (yPerRow > 0 ? row + 1 - y : y - row) * rowsPerRow;
        double unknownFrom = Double.POSITIVE_INFINITY;
        double from = 0;
        float heightM = heightsM.cell(col, row);
        while (true) {
            double edge = nextCol < nextRow ? nextCol : nextRow;
            if (Float.isNaN(heightM) && unknownFrom > from) {
                unknownFrom = from;
            }
            if (edge >= run.lastRow()) {
                cover(run, lane, from, run.lastRow(), heightM);
                return unknownFrom;
            }
            if (nextCol < nextRow) {
                col += xPerRow > 0 ? 1 : -1;
                nextCol += rowsPerCol;
            } else {
                row += yPerRow > 0 ? 1 : -1;
                nextRow += rowsPerRow;
            }
            float nextM = heightsM.cell(col, row);
            if (nextM != heightM) {
                cover(run, lane, from, edge, heightM);
                from = edge;
                heightM = nextM;
            }
        }
    }

    /** Lays one height on a lane between two rows, which need not be whole. */
    @InnerLoop
    private void cover(LaneMarcher.Run run, int lane, double from, double to, float heightM) {
        for (int row = Math.max(run.firstRow(), (int) from); heightM > 0 && row < to; row++) {
            int strip = run.start() + (row - run.firstRow()) * Fan.BUNDLE + lane;
            float riseM = strips.groundM[strip] + strips.dropsM[strip];
            float liftM = heightM * ground.risePerM(Float.isNaN(riseM) ? 0 : riseM);
            if (from <= row && to >= row + 1) {
                strips.clutterM[strip] = liftM;
            } else {
                float top = scalar.top(strip, (float) Math.max(0, from - row), (float) Math.min(1, to - row), liftM);
                partTops[strip] = Math.max(partTops[strip], top);
            }
        }
    }
}
