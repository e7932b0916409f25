package navshed.internal.io.tiff;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import navshed.internal.base.InnerLoop;
import navshed.internal.terrain.ResultRaster;

/**
 * The statistics of each band's finite cells. A GIS that works them out for itself counts infinity too, which spoils
 * its stretch. Tiles are summed apart, so the result does not depend on the order in which threads add them.
 */
final class CellStatistics {
    private static final int TILE = ResultRaster.TILE;

    private record Sums(long count, float least, float greatest, double sum, double squares) {
        static final Sums NONE = new Sums(0, Float.POSITIVE_INFINITY, Float.NEGATIVE_INFINITY, 0, 0);

        Sums and(Sums other) {
            return new Sums(
                    count + other.count,
                    Math.min(least, other.least),
                    Math.max(greatest, other.greatest),
                    sum + other.sum,
                    squares + other.squares);
        }
    }

    private final int width;
    private final int height;
    private final Sums[][] byBandAndTile;

    CellStatistics(int width, int height, int bands) {
        this.width = width;
        this.height = height;
        this.byBandAndTile = new Sums[bands][Math.ceilDiv(width, TILE) * Math.ceilDiv(height, TILE)];
    }

    int bands() {
        return byBandAndTile.length;
    }

    /** Its bands are interleaved. Cells past the raster's edge do not count. */
    void add(int index, float[] tile) {
        int across = Math.ceilDiv(width, TILE);
        int cols = Math.min(TILE, width - index % across * TILE);
        int rows = Math.min(TILE, height - index / across * TILE);
        for (int band = 0; band < bands(); band++) {
            Sums sums = Sums.NONE;
            for (int row = 0; row < rows; row++) {
                sums = sums.and(sum(tile, row * TILE * bands() + band, cols, bands()));
            }
            byBandAndTile[band][index] = sums;
        }
    }

    @InnerLoop
    private static Sums sum(float[] values, int start, int cols, int step) {
        int count = 0;
        float least = Float.POSITIVE_INFINITY;
        float greatest = Float.NEGATIVE_INFINITY;
        double sum = 0;
        double squares = 0;
        for (int i = 0, at = start; i < cols; i++, at += step) {
            float value = values[at];
            if (Float.isFinite(value)) {
                count++;
                least = value < least ? value : least;
                greatest = value > greatest ? value : greatest;
                sum += value;
                squares += (double) value * value;
            }
        }
        return new Sums(count, least, greatest, sum, squares);
    }

    /** By GDAL's names, once every tile has been added. Empty if the band has no finite cell. */
    Map<String, Double> of(int band) {
        Sums all = Stream.of(byBandAndTile[band]).reduce(Sums.NONE, Sums::and);
        Map<String, Double> items = new LinkedHashMap<>();
        if (all.count > 0) {
            double mean = all.sum / all.count;
            items.put("STATISTICS_MINIMUM", (double) all.least);
            items.put("STATISTICS_MAXIMUM", (double) all.greatest);
            items.put("STATISTICS_MEAN", mean);
            items.put("STATISTICS_STDDEV", Math.sqrt(Math.max(0, all.squares / all.count - mean * mean)));
            items.put("STATISTICS_VALID_PERCENT", 100.0 * all.count / width / height);
        }
        return items;
    }
}
