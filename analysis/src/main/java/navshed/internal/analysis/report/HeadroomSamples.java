package navshed.internal.analysis.report;

import java.util.Arrays;
import java.util.List;
import navshed.internal.geo.PixelMap;
import navshed.internal.geo.Xy;
import navshed.internal.terrain.Cells;
import navshed.internal.terrain.Lattice;
import navshed.internal.terrain.ResultRaster;

/**
 * The allowed height under each pixel of a report's pictures: one of the whole range, and a finer one of the farm. It
 * wraps the raster. Write this in its place, and the pixels are taken from the tiles as they pass.
 */
final class HeadroomSamples implements ResultRaster<float[]> {
    private final ResultRaster<float[]> raster;
    private final int bands;
    private final List<Picture> pictures;

    /** The heights of one square picture, row by row. They are NaN where unknown, and until the raster is written. */
    final class Picture {
        final WebSquare square;
        final int sidePx;
        final float[] heightsM;

        /** For each pixel, the index within its tile of the cell under it. */
        private final int[] cells;

        /** For each tile, its first pixel plus one, or 0; and for each pixel, the next of its tile in the same way. */
        private final int[] firstPixels;

        private final int[] nextPixels;

        private Picture(WebSquare square, int sidePx) {
            this.square = square;
            this.sidePx = sidePx;
            this.heightsM = new float[sidePx * sidePx];
            this.cells = new int[heightsM.length];
            this.nextPixels = new int[heightsM.length];
            this.firstPixels = new int[Math.ceilDiv(width(), TILE) * Math.ceilDiv(height(), TILE)];
            Arrays.fill(heightsM, Float.NaN);
            Lattice lattice = lattice();
            PixelMap toCell = new PixelMap(sidePx, fraction -> lattice.toCell(square.toLonLat(fraction)));
            for (int row = 0; row < sidePx; row++) {
                chain(toCell, row, width(), height());
            }
        }

        private void chain(PixelMap toCell, int row, int width, int height) {
            for (int col = 0, pixel = row * sidePx; col < sidePx; col++, pixel++) {
                Xy cell = toCell.apply(col + 0.5, row + 0.5);
                int x = Cells.floor(cell.x() + 0.5);
                int y = Cells.floor(cell.y() + 0.5);
                if (x >= 0 && y >= 0 && x < width && y < height) {
                    int tile = tileOf(x, y, width);
                    cells[pixel] = y % TILE * TILE + x % TILE;
                    nextPixels[pixel] = firstPixels[tile];
                    firstPixels[tile] = pixel + 1;
                }
            }
        }

        private void take(int tile, float[] values) {
            for (int pixel = firstPixels[tile] - 1; pixel >= 0; pixel = nextPixels[pixel] - 1) {
                heightsM[pixel] = values[bands * cells[pixel]];
            }
        }
    }

    /** The height is the first of the raster's bands. */
    HeadroomSamples(ResultRaster<float[]> raster, int bands, MapFrame frame) {
        this.raster = raster;
        this.bands = bands;
        this.pictures = frame.squares().stream()
                .map(square -> new Picture(square, frame.sidePx(square)))
                .toList();
    }

    List<Picture> pictures() {
        return pictures;
    }

    private static int tileOf(int col, int row, int width) {
        return row / TILE * Math.ceilDiv(width, TILE) + col / TILE;
    }

    @Override
    public String caveat() {
        return raster.caveat();
    }

    @Override
    public Lattice lattice() {
        return raster.lattice();
    }

    @Override
    public int width() {
        return raster.width();
    }

    @Override
    public int height() {
        return raster.height();
    }

    @Override
    public Tiles<float[]> tiles() {
        Tiles<float[]> source = raster.tiles();
        return (col, row, values) -> {
            source.fill(col, row, values);
            pictures.forEach(picture -> picture.take(tileOf(col, row, width()), values));
        };
    }
}
