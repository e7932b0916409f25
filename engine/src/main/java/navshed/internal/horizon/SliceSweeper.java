package navshed.internal.horizon;

import navshed.internal.base.InnerLoop;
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
    private final OwnedCells owned;
    private final Shortcuts shortcuts;

    SliceSweeper(PlacedTerrain terrain, Sight sight, View view) {
        this.terrain = terrain;
        this.sight = sight;
        this.view = view;
        OwnRay ray = new OwnRay(terrain, sight);
        this.lanes = new LaneBounds(terrain, sight, ray);
        this.shortcuts = new Shortcuts(terrain, sight, lanes);
this.owned = new OwnedCells(terrain);
this.sorter = new CellSorter(sight, lanes, ray, owned);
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
        shortcuts.lanesMoved(); Crossing start = firstCrossing;
        for (int row = firstRow; row < lastRow; ) {
            int endRow = (row & -Fan.STRETCH_ROWS) + Fan.STRETCH_ROWS;
            Leg leg = new Leg(wedge, row, endRow, start, wedge.crossing(endRow));
            if (slice.isTooWideAt(leg.end())) {
                shortcuts.catchUp(slice);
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
owned.find(slice, leg);
owned.keepInRange(leg);
boolean seaDecides = false;
if (!relief.hasKnown() || Double.isNaN(sight.originM())) {
 lanes.passBlind(leg);
 owned.answerAll(true, true);
} else if (relief.hasUnknown() || !settleWhole(slice, leg, cells, relief)) {
 shortcuts.catchUp(slice);
 seaDecides = sorter.sort(lanes.cross(slice, leg, cells, relief), relief);
 lanes.leave(leg);
 shortcuts.lanesMoved();
}
// Water that lifts the observer has a sweep of its own, which comes second.
if ((view.add(owned.rows) && sight.readings() == Sight.Readings.WATER) || seaDecides) { terrain.sea().ifPresent(sea -> sea.onDoubt().run()); }
}

    /** Answers for a stretch of known ground from its relief, if that is enough. */
private boolean settleWhole(Slice slice, Leg leg, Cells cells, Relief relief) {
 boolean hidden = shortcuts.isAllHidden(leg, relief);
 boolean blind = !hidden && lanes.someBlind();
 if (!hidden && (!blind || lanes.allBlind()) && shortcuts.deferIfInPlainView(leg, cells, relief)) {
  owned.answerAll(true, blind);
  return true;
 }
 owned.answerAll(false, true);
 return hidden || (shortcuts.catchUp(slice) && shortcuts.isAllHidden(leg, relief));
}
}
