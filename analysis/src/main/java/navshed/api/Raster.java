package navshed.api;

import navshed.internal.terrain.Cells;
import navshed.internal.analysis.scene.Scene;
import navshed.internal.analysis.output.Format;
import navshed.internal.geo.Xy;
import navshed.internal.geo.Affine;
import org.jspecify.annotations.Nullable;
import navshed.internal.terrain.ResultRaster;
import navshed.internal.base.Message;
import navshed.internal.geo.LatLon;
import navshed.internal.base.Setting;
import navshed.internal.base.BadInputException;
import java.nio.FloatBuffer;
import java.util.List;
/**
 * A grid of values on the terrain's own cells, with NaN where the answer is unknown or out of range. {@link #writeTo} makes a
 * .tif tile by tile, in little memory. The first call for a value computes and keeps them all, at 4 bytes a cell.
 */
public final class Raster extends Answer {
    private static final int TILE = ResultRaster.TILE;

    private final ResultRaster<float[]> cells;
    private final Scene scene;
    private float @Nullable [] values;

    /** @param writer writes the same cells as the command does */
    Raster(Asked asked, Scene scene, ResultRaster<float[]> cells, Writer writer) {
        super(asked, List.of(Format.TIF), writer);
        this.scene = scene;
        this.cells = cells;
    }

    /** In columns. */
    public int width() {
        return cells.width();
    }

    /** In rows. */
    public int height() {
        return cells.height();
    }

    /** The coordinate system, as in "EPSG:4326", or else as the terrain's file defines it. */
    public String crs() {
        return cells.lattice().crs();
    }

    /** GDAL's six numbers, which lead from the first cell's outer corner to the coordinate system. */
    public double[] geoTransform() {
        Affine map = cells.lattice().cellToCrs().from(-0.5, -0.5);
        return new double[] {map.x0(), map.xu(), map.xv(), map.y0(), map.yu(), map.yv()};
    }

    /** Row after row, read only. */
    public FloatBuffer values() {
        return FloatBuffer.wrap(computed()).asReadOnlyBuffer();
    }

    /** That of the cell which holds a WGS 84 position; NaN if there is none. */
    public float valueAt(double latDeg, double lonDeg) {
        LatLon site = scene.plane().site();
        if (site.offsetTo(Site.position(latDeg, lonDeg)).length() > scene.plane().rangeM()) {
            return Float.NaN;
        }
        Xy cell = cells.lattice().toCell(new Xy(LatLon.lonNear(lonDeg, site.lonDeg()), latDeg));
        int col = Cells.floor(cell.x() + 0.5);
        int row = Cells.floor(cell.y() + 0.5);
        return Cells.sized(0, 0, width(), height()).contains(col, row) ? computed()[row * width() + col] : Float.NaN;
    }

    private synchronized float[] computed() {
        if (values == null) {
            values = asked.resume(this::compute);
        }
        return values;
    }

    private float[] compute() {
        long count = (long) width() * height();
        if (count > Math.min(Integer.MAX_VALUE - 8, Runtime.getRuntime().maxMemory() / Float.BYTES / 2)) {
            throw new BadInputException(Message.of(
                    "The raster's " + count / 1_000_000 + " million cells would take over half the heap. "
                    + "Use writeTo, or give a shorter ", Setting.RANGE, "."));
        }
        float[] all = new float[(int) count];
        int across = Math.ceilDiv(width(), TILE);
        scene.workspace().workers().run(across * Math.ceilDiv(height(), TILE), () -> {
            ResultRaster.Tiles<float[]> tiles = cells.tiles();
            float[] tile = new float[TILE * TILE];
            return index -> {
                int col = index % across * TILE;
                int row = index / across * TILE;
                tiles.fill(col, row, tile);
                for (int line = 0; line < Math.min(TILE, height() - row); line++) {
                    System.arraycopy(tile, line * TILE, all, (row + line) * width() + col, Math.min(TILE, width() - col));
                }
            };
        });
        return all;
    }
}
