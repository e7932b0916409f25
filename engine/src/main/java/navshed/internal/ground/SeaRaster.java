package navshed.internal.ground;

import java.util.List;
import navshed.internal.terrain.Cells;
import navshed.internal.terrain.ConstantRaster;
import navshed.internal.terrain.Mosaic;
import navshed.internal.terrain.Raster;
import navshed.internal.terrain.Relief;
import navshed.internal.terrain.Window;

/**
 * 0 m wherever no source has a cell. Elsewhere it repeats the sources, so that their voids stay unknown and their edges
 * slope to the sea.
 */
record SeaRaster(Mosaic own, List<Neighbour> neighbours) implements Raster {
    @Override
    public void read(Cells cells, float[] into, int offset, int colStride, int rowStride) {
        if (!own.relief(cells).hasUnknown()) {
            own.read(cells, into, offset, colStride, rowStride);
        } else if (neighbours.stream().anyMatch(neighbour -> neighbour.touches(cells))) {
            readBesideNeighbours(cells, into, offset, colStride, rowStride);
        } else {
            new ConstantRaster(0).read(cells, into, offset, colStride, rowStride);
            own.readCovered(cells, into, offset, colStride, rowStride);
        }
    }

    private void readBesideNeighbours(Cells cells, float[] into, int offset, int colStride, int rowStride) {
        own.read(cells, into, offset, colStride, rowStride);
        List<Window> windows = neighbours.stream()
                .map(neighbour -> new Window(neighbour.cells()))
                .toList();
        for (int row = 0; row < cells.height(); row++) {
            for (int col = 0; col < cells.width(); col++) {
                int target = offset + col * colStride + row * rowStride;
                if (Float.isNaN(into[target]) && !own.covers(cells.col0() + col, cells.row0() + row)) {
                    into[target] = outsideM(windows, cells.col0() + col, cells.row0() + row);
                }
            }
        }
    }

    private float outsideM(List<Window> windows, int col, int row) {
        for (int i = 0; i < neighbours.size(); i++) {
            if (neighbours.get(i).covers(col, row)) {
                return neighbours.get(i).elevationM(windows.get(i), col, row);
            }
        }
        return 0;
    }

    @Override
    public Relief relief(Cells cells) {
        Relief sourced = own.relief(cells);
        if (!sourced.hasUnknown()) {
            return sourced;
        }
        Relief relief = own.coveredRelief(cells).joinedWith(new Relief(0, 0, false));
        for (Neighbour neighbour : neighbours) {
            relief = relief.joinedWith(neighbour.cells().coveredRelief(neighbour.under(cells)));
        }
        return relief;
    }
}
