package navshed.internal.limits;

import navshed.internal.facilities.Facility;
import navshed.internal.facilities.Outline;
import navshed.internal.geo.Biquadratic;
import navshed.internal.geo.Box;
import navshed.internal.geo.Xy;
import navshed.internal.site.CellRows;
import navshed.internal.terrain.Cells;

/** Finds the cells of a tile that lie beside an outline, by quartering the tile. */
final class OutlineWalk {

    interface Visitor {
        /** The cell's place is in the outline's plane. */
        void visit(int col, int row, Xy place, double outsideM);
    }

    private final Cells cells;
    private final Biquadratic toOwn;

    OutlineWalk(Tile tile, Facility facility) {
        this.cells = tile.cells();
        this.toOwn = tile.mapTo(facility.plane());
    }

    /** From the tile's columns and rows to the facility's plane. */
    Xy place(Xy cell) {
        return new Xy(toOwn.x(cell.x(), cell.y()), toOwn.y(cell.x(), cell.y()));
    }

    /** Visits at least the cells from one distance inside an outline to another outside it. */
    void beside(Outline outline, double insideM, double withinM, Visitor visitor) {
        walk(outline, insideM, withinM, visitor, 0, 0, CellRows.SIDE);
    }

    private void walk(Outline outline, double insideM, double withinM, Visitor visitor, int col, int row, int side) {
        if (col >= cells.width() || row >= cells.height()) {
            return;
        }
        Box square =
                new Box(col, row, Math.min(col + side, cells.width()) - 1, Math.min(row + side, cells.height()) - 1);
        Xy centre = place(square.centre());
        double radiusM =
                1.02 * Math.max(centre.distanceTo(place(square.at(0, 0))), centre.distanceTo(place(square.at(1, 0))));
        double outsideM = outline.outsideM(centre.x(), centre.y());
        if (outsideM <= -radiusM - insideM || outsideM > radiusM + withinM) {
            return;
        }
        if (side == 1) {
            visitor.visit(col, row, centre, outsideM);
            return;
        }
        for (int quarter = 0, half = side / 2; quarter < 4; quarter++) {
            walk(outline, insideM, withinM, visitor, col + (quarter & 1) * half, row + (quarter >> 1) * half, half);
        }
    }
}
