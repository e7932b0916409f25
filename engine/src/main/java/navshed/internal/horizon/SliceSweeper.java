package navshed.internal.horizon;

import navshed.internal.base.RowLoops;
import navshed.internal.site.PlacedTerrain;
import navshed.internal.terrain.Cells;
import navshed.internal.terrain.Relief;

/** Follows slices outward, each half in turn where they split, and adds their cells to a view. For one thread. */
final class SliceSweeper {
    private static final int LANES = Slice.LANES;

    private final PlacedTerrain terrain;
    private final Sight sight;
    private final View view;
    private final LaneBounds lanes;
    private final CellSorter sorter;
    private final SortedRows rows = new SortedRows();
    private final float[] gapDoubts = new float[LANES];

    /** No horizon in the slice is lower. NaN until it is needed. */
    private float leastSlope;

    SliceSweeper(PlacedTerrain terrain, Sight sight, View view) {
        this.terrain = terrain;
        this.sight = sight;
        this.view = view;
        OwnRay ray = new OwnRay(terrain, sight);
        this.lanes = new LaneBounds(terrain, sight, ray);
        this.sorter = new CellSorter(terrain, sight, lanes, ray, rows);
    }

    void sweep(Slice slice) {
        Wedge wedge = slice.wedge();
        Leg first = wedge.between(wedge.firstRow(), wedge.firstRow() + 1);
        lanes.start(first);
        follow(slice, first.startRow(), first.start());
    }

    private void follow(Slice slice, int firstRow, Crossing firstCrossing) {
        Wedge wedge = slice.wedge();
        int lastRow = Math.min(wedge.startRow(wedge.legCount()), (int)
                wedge.heading().farthest(view.cells().box()));
        leastSlope = Float.NaN;
        Crossing start = firstCrossing;
        for (int row = firstRow; row < lastRow; ) {
            int endRow = (row & -Fan.STRETCH_ROWS) + Fan.STRETCH_ROWS;
            Leg leg = new Leg(wedge, row, endRow, start, wedge.crossing(endRow));
            if (slice.isTooWideAt(leg.end())) {
                LaneBounds.Saved whole = lanes.save(slice);
                for (Slice half : slice.halves()) {
                    Crossing halfStart = half.wedge().crossing(row);
                    lanes.inherit(whole, half, halfStart);
                    follow(half, row, halfStart);
                }
                return;
            }
            // The roughness under the outer lanes needs a cell more on each side.
            Cells cells = wedge.heading().toCells(row, endRow, leg.firstCell(0) - 1, leg.lastCell(LANES - 1) + 1);
            if (hasLeftTheView(leg, cells)) {
                return;
            }
            cross(slice, leg, cells);
            row = endRow;
            start = leg.end();
        }
    }

    /** Whether the lanes lie to one side of the view, and are moving away from it. */
    private boolean hasLeftTheView(Leg leg, Cells cells) {
        Cells all = view.cells();
        if (!cells.intersection(all).isEmpty()) {
            return false;
        }
        Heading heading = leg.wedge().heading();
        double one = heading.sideways(all.col0(), all.row0());
        double other = heading.sideways(all.col1(), all.row1());
        // Geodesics bend, so a lane that drifts less than this may yet turn back.
        double clearCells = 0.2 * leg.rows();
        return (leg.firstCell(0) > Math.max(one, other)
                        && leg.end().position() - leg.start().position() > clearCells)
                || (leg.lastCell(LANES - 1) < Math.min(one, other)
                        && leg.start().positionOf(LANES - 1) - leg.end().positionOf(LANES - 1) > clearCells);
    }

    private void cross(Slice slice, Leg leg, Cells cells) {
        Relief relief = terrain.blockingRelief(cells);
        if (!relief.hasKnown() || Double.isNaN(sight.originM())) {
            lanes.passBlind(leg);
            sorter.sortAll(slice, leg, true, true);
            view.add(rows);
        } else if (!relief.hasUnknown() && isAllHidden(leg, relief)) {
            sorter.sortAll(slice, leg, false, true);
            add(sight.readings() == Sight.Readings.WATER);
        } else {
            lanes.cross(slice, leg, cells, relief.hasUnknown());
            sorter.start(slice, leg, relief);
            sorter.sort(sight.readings() == Sight.Readings.WATER);
            add(sight.readings() == Sight.Readings.WATER);
            if (sight.readings() == Sight.Readings.BOTH && sorter.waterMayMatter()) {
                sorter.sort(true);
                add(true);
            }
            lanes.leave();
            leastSlope = Float.NaN;
        }
    }

    private void add(boolean flooded) {
        if (view.add(rows) && flooded) {
            terrain.sea().ifPresent(sea -> sea.onDoubt().run());
        }
    }

    private boolean isAllHidden(Leg leg, Relief relief) {
        double highestM = (sight.readings() == Sight.Readings.LAND ? relief.maxM() : Math.max(0, relief.maxM()))
                + sight.targetHeightM();
        // One lane is enough to rule out most stretches.
        if (!isUnder(highestM, lanes.lows[LANES / 2], leg)) {
            return false;
        }
        if (Float.isNaN(leastSlope)) {
            WedgeHorizon.doubts(lanes.lows, gapDoubts, 0, LANES);
            leastSlope = RowLoops.least(lanes.lows, 0, LANES - 1) - RowLoops.greatest(gapDoubts, 0, LANES - 4);
        }
        return isUnder(highestM, leastSlope, leg);
    }

    private boolean isUnder(double elevationM, float slope, Leg leg) {
        return elevationM
                < sight.earth().lowestRayElevationM(sight.originM(), slope, leg.nearM(0, LANES), leg.farM(0, LANES));
    }
}
