package navshed.internal.analysis.maps;

import java.util.List;
import java.util.function.UnaryOperator;
import navshed.internal.base.Workers;
import navshed.internal.geo.PixelMap;
import navshed.internal.geo.Xy;
import navshed.internal.io.drawing.Bitmap;
import navshed.internal.site.PlacedTerrain;
import navshed.internal.terrain.Window;

/**
 * The terrain lit from the north-west, in greys, which leave colour to the results. Ground that is unknown or out of
 * range is transparent.
 */
public final class ShadedRelief {
    private static final int SQUARE_PX = 8;

    private ShadedRelief() {}

    /**
     * A square image.
     *
     * @param toPlane from fractions of the image, rightward and downward, to the site's plane
     */
    public static Bitmap of(PlacedTerrain terrain, int sidePx, UnaryOperator<Xy> toPlane, Workers workers) {
        int nodes = sidePx + 1;
        float[] groundM = new float[nodes * nodes];

        PixelMap places = new PixelMap(sidePx, toPlane);
        List<PixelMap> cells = terrain.layers().stream()
                .map(layer ->
                        new PixelMap(sidePx, fraction -> layer.planeToCell().apply(toPlane.apply(fraction))))
                .toList();
        // In squares, so that the cells that one pixel reads serve the pixels below it too.
        int across = Math.ceilDiv(nodes, SQUARE_PX);
        workers.run(across * across, () -> {
            List<Window> windows = terrain.layers().stream()
                    .map(layer -> new Window(layer.raster()))
                    .toList();
            return square -> {
                for (int i = 0; i < SQUARE_PX * SQUARE_PX; i++) {
                    int col = square % across * SQUARE_PX + i % SQUARE_PX;
                    int row = square / across * SQUARE_PX + i / SQUARE_PX;
                    if (col < nodes && row < nodes) {
                        boolean inRange = places.apply(col, row).length() <= terrain.rangeM();
                        groundM[row * nodes + col] = inRange ? groundM(cells, windows, col, row) : Float.NaN;
                    }
                }
            };
        });
        float[] towardLightM = new float[sidePx * sidePx];
        double squares = 0;
        int known = 0;
        for (int i = 0; i < towardLightM.length; i++) {
            float riseM = groundM[i + i / sidePx + nodes + 1] - groundM[i + i / sidePx];
            towardLightM[i] = riseM;
            squares += Float.isNaN(riseM) ? 0 : riseM * riseM;
            known += Float.isNaN(riseM) ? 0 : 1;
        }
        // Greys are scaled by the root-mean-square rise. Its floor keeps noise on a plain from looking like hills.
        double pixelM = toPlane.apply(new Xy(0, 0)).distanceTo(toPlane.apply(new Xy(1.0 / sidePx, 0)));
        double typicalM = Math.max(0.06 * pixelM, Math.sqrt(squares / Math.max(1, known)));
        int[] argb = new int[sidePx * sidePx];
        for (int i = 0; i < argb.length; i++) {
            int grey = Math.min(255, Math.max(130, (int) (238 + 24 * towardLightM[i] / typicalM))) & -4;
            argb[i] = Float.isNaN(towardLightM[i]) ? 0 : 0xff000000 | 0x010101 * grey;
        }
        return new Bitmap(sidePx, argb);
    }

    /** A colour over a pixel of the relief, which shows only faintly, so that no colour can be taken for another. */
    public static int tinted(int rgb, int relief) {
        double light = relief == 0 ? 1 : 1 + 0.35 * ((relief & 255) / 238.0 - 1);
        int argb = 0xff000000;
        for (int shift = 0; shift < 24; shift += 8) {
            argb |= Math.min(255, (int) ((rgb >> shift & 255) * light)) << shift;
        }
        return argb;
    }

    private static float groundM(List<PixelMap> cells, List<Window> windows, int col, int row) {
        double groundM = Double.NaN;
        for (int i = 0; i < cells.size() && Double.isNaN(groundM); i++) {
            Xy cell = cells.get(i).apply(col, row);
            groundM = windows.get(i).elevationM(cell.x(), cell.y());
        }
        return (float) groundM;
    }
}
