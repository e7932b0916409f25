package navshed.internal.ground;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import navshed.internal.geo.Box;
import navshed.internal.geo.LocalPlane;
import navshed.internal.geo.SmoothMap;
import navshed.internal.geo.Xy;
import navshed.internal.site.PlacedLayer;
import navshed.internal.terrain.Cells;
import navshed.internal.terrain.Mosaic;
import navshed.internal.terrain.Relief;
import navshed.internal.terrain.Window;

/** One sheet, as seen from the lattice of another. */
record Neighbour(Mosaic cells, SmoothMap toCell) {
    /** Every sheet but {@code own}, in order. */
    static List<Neighbour> of(Sheet own, List<Sheet> sheets, LocalPlane plane) {
        List<Neighbour> neighbours = new ArrayList<>();
        for (Sheet other : sheets) {
            if (!other.equals(own)) {
                Box domain = plane.domain().mapped(point -> own.lattice().toCell(plane.toLonLat(point)));
                UnaryOperator<Xy> exact =
                        cell -> other.lattice().toCell(own.lattice().toLonLat(cell));
                neighbours.add(new Neighbour(other.cells(), PlacedLayer.fit(domain, exact, 1e-3)));
            }
        }
        return neighbours;
    }

    /** Whether this sheet may have a cell under a rectangle of the other lattice. */
    boolean touches(Cells others) {
        Relief relief = cells.coveredRelief(under(others));
        return relief.hasKnown() || relief.hasUnknown();
    }

    boolean covers(int col, int row) {
        Xy cell = toCell.apply(col, row);
        return cells.covers((int) Math.rint(cell.x()), (int) Math.rint(cell.y()));
    }

    /**
     * This sheet's surface at a cell of the other lattice. Within half a cell of this sheet's edge, or of one of its
     * voids, the nearest known cells give the value. NaN where there are none.
     */
    float elevationM(Window window, int col, int row) {
        Xy cell = toCell.apply(col, row);
        double nearestCol = Math.rint(cell.x());
        double nearestRow = Math.rint(cell.y());
        double elevationM = window.elevationM(cell.x(), cell.y());
        elevationM = Double.isNaN(elevationM) ? window.elevationM(nearestCol, cell.y()) : elevationM;
        elevationM = Double.isNaN(elevationM) ? window.elevationM(cell.x(), nearestRow) : elevationM;
        return (float) (Double.isNaN(elevationM) ? window.elevationM(nearestCol, nearestRow) : elevationM);
    }

    /** This sheet's cells under a rectangle of the other lattice, with one to spare all round. */
    Cells under(Cells others) {
        return Cells.under(others.box().mapped(toCell::apply)).padded(1);
    }
}
