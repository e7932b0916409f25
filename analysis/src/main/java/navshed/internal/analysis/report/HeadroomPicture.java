package navshed.internal.analysis.report;

import java.util.List;
import java.util.stream.IntStream;
import navshed.internal.base.Decimals;
import navshed.internal.geo.LocalPlane;
import navshed.internal.geo.PixelMap;
import navshed.internal.geo.Xy;
import navshed.internal.io.drawing.Bitmap;
import navshed.internal.io.json.Fields;
import navshed.internal.terrain.Cells;
import navshed.internal.terrain.Lattice;
import navshed.internal.terrain.ResultRaster;

/**
 * The report's picture of the headroom, in six steps of the viridis scale, which stays legible in grey and to
 * colour-blind readers. It wraps the headroom raster: write this in the raster's place, and the pixels are taken from
 * the tiles as they pass, so that no tile is computed twice.
 */
public final class HeadroomPicture implements ResultRaster<float[]> {
    private static final double[] STEPS_M = {0, 50, 100, 150, 200, 300};
    private static final int[] COLOURS = {0x440154, 0x414487, 0x2a788e, 0x22a884, 0x7ad151, 0xfde725};
    static final int UNKNOWN_ARGB = 0x80666666;
    private static final int SIDE_PX = MapData.IMAGE_PX;

    private final ResultRaster<float[]> headroom;
    private final int[] argb = new int[SIDE_PX * SIDE_PX];

    /** False also past the edge of the raster, which ends where the known ground does. */
    private final boolean[] known = new boolean[argb.length];

    /** For each pixel, the index within its tile of the cell under the pixel's centre. */
    private final int[] offsets = new int[argb.length];

    /** For each tile, the head of a linked list of its pixels. A link is a pixel's index plus one; 0 ends the list. */
    private final int[] firstPixels;

    /** For each pixel, the link to the next pixel of the same tile. */
    private final int[] nextPixels = new int[argb.length];

    public HeadroomPicture(ResultRaster<float[]> headroom, LocalPlane plane) {
        this.headroom = headroom;
        this.firstPixels = new int[Math.ceilDiv(width(), TILE) * Math.ceilDiv(height(), TILE)];
        WebSquare whole = new WebSquare(plane, plane.rangeM());
        Lattice lattice = headroom.lattice();
        PixelMap toCell = new PixelMap(SIDE_PX, fraction -> lattice.toCell(whole.toLonLat(fraction)));
        for (int row = 0; row < SIDE_PX; row++) {
            chainRow(toCell, row, width(), height());
        }
    }

    private void chainRow(PixelMap toCell, int row, int width, int height) {
        for (int col = 0, pixel = row * SIDE_PX; col < SIDE_PX; col++, pixel++) {
            Xy cell = toCell.apply(col + 0.5, row + 0.5);
            int x = Cells.floor(cell.x() + 0.5);
            int y = Cells.floor(cell.y() + 0.5);
            if (x >= 0 && y >= 0 && x < width && y < height) {
                int tile = tileOf(x, y, width);
                offsets[pixel] = y % TILE * TILE + x % TILE;
                nextPixels[pixel] = firstPixels[tile];
                firstPixels[tile] = pixel + 1;
            }
        }
    }

    private static int tileOf(int col, int row, int width) {
        return row / TILE * ((width + TILE - 1) / TILE) + col / TILE;
    }

    static List<Fields> key() {
        return IntStream.range(0, STEPS_M.length)
                .mapToObj(i -> new Fields()
                        .text("colour", "#" + Integer.toHexString(COLOURS[i]))
                        .text("name", i == 0 ? "No headroom" : "up to " + Decimals.trimmed(STEPS_M[i], 0) + " m"))
                .toList();
    }

    @Override
    public String caveat() {
        return headroom.caveat();
    }

    @Override
    public Lattice lattice() {
        return headroom.lattice();
    }

    @Override
    public int width() {
        return headroom.width();
    }

    @Override
    public int height() {
        return headroom.height();
    }

    @Override
    public Tiles<float[]> tiles() {
        Tiles<float[]> source = headroom.tiles();
        return (col, row, values) -> {
            source.fill(col, row, values);
            for (int pixel = firstPixels[tileOf(col, row, width())] - 1; pixel >= 0; pixel = nextPixels[pixel] - 1) {
                argb[pixel] = colour(values[offsets[pixel]]);
                known[pixel] = !Float.isNaN(values[offsets[pixel]]);
            }
        };
    }

    /** Valid once every tile is filled. It is transparent where the headroom is unknown, or above the scale. */
    Bitmap bitmap() {
        return new Bitmap(SIDE_PX, argb);
    }

    /** The same, but grey where the headroom is unknown within the plane's range. */
    Bitmap bitmapWithUnknown(LocalPlane plane) {
        PixelMap toPlane = new PixelMap(SIDE_PX, new WebSquare(plane, plane.rangeM())::toPlane);
        int[] marked = argb.clone();
        for (int pixel = 0; pixel < marked.length; pixel++) {
            int col = pixel % SIDE_PX;
            int row = pixel / SIDE_PX;
            // A pixel just inside the rim may lie on a cell whose centre is outside it.
            if (!known[pixel] && toPlane.apply(col + 0.5, row + 0.5).length() < 0.995 * plane.rangeM()) {
                marked[pixel] = UNKNOWN_ARGB;
            }
        }
        return new Bitmap(SIDE_PX, marked);
    }

    private static int colour(float headroomM) {
        for (int i = 0; i < STEPS_M.length; i++) {
            if (headroomM <= STEPS_M[i] + 0.05) {
                return 0xb0000000 | COLOURS[i];
            }
        }
        return 0;
    }
}
