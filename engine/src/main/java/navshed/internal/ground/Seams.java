package navshed.internal.ground;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import navshed.internal.geo.LocalPlane;
import navshed.internal.terrain.ArrayRaster;
import navshed.internal.terrain.Cells;
import navshed.internal.terrain.ConstantRaster;
import navshed.internal.terrain.Mosaic;
import navshed.internal.terrain.Window;

/**
 * Closes the gap between sources that abut on different lattices. A surface ends at its outer cell centres, so half a
 * cell is left on each side. Each sheet gets a hem, one cell wide, of its neighbours' values.
 */
final class Seams {
    private Seams() {}

    /** The sheets that gained a hem, with it. */
    static List<Sheet> hemmed(List<Sheet> sheets, LocalPlane plane) {
        List<Sheet> hemmed = new ArrayList<>();
        for (Sheet sheet : sheets.size() > 1 ? sheets : List.<Sheet>of()) {
            List<Neighbour> neighbours = Neighbour.of(sheet, sheets, plane);
            Cells inRange = sheet.lattice().cellsInRange(plane).padded(1);
            List<Mosaic.Piece> hems = new ArrayList<>();
            for (Mosaic.Piece piece : sheet.cells().pieces()) {
                Cells outer = piece.place().padded(1);
                for (Cells side : List.of(
                        new Cells(outer.col0(), outer.row0(), outer.col1(), outer.row0()),
                        new Cells(outer.col0(), outer.row1(), outer.col1(), outer.row1()),
                        new Cells(outer.col0(), outer.row0(), outer.col0(), outer.row1()),
                        new Cells(outer.col1(), outer.row0(), outer.col1(), outer.row1()))) {
                    hem(sheet, neighbours, side.intersection(inRange)).ifPresent(hems::add);
                }
            }
            if (!hems.isEmpty()) {
                hemmed.add(sheet.backedBy(hems));
            }
        }
        return hemmed;
    }

    private static Optional<Mosaic.Piece> hem(Sheet sheet, List<Neighbour> neighbours, Cells side) {
        if (side.isEmpty()) {
            return Optional.empty();
        }
        float[] values = new ConstantRaster(Float.NaN).read(side);
        boolean found = false;
        for (Neighbour neighbour : neighbours) {
            Window window = new Window(neighbour.cells());
            for (int i = 0; i < values.length; i++) {
                int col = side.col0() + i % side.width();
                int row = side.row0() + i / side.width();
                if (Float.isNaN(values[i]) && !sheet.cells().covers(col, row) && neighbour.covers(col, row)) {
                    values[i] = neighbour.elevationM(window, col, row);
                    found |= !Float.isNaN(values[i]);
                }
            }
        }
        return found ? Optional.of(new Mosaic.Piece(side, new ArrayRaster(side.width(), values))) : Optional.empty();
    }
}
