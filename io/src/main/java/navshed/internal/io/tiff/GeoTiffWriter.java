package navshed.internal.io.tiff;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import navshed.internal.base.Feedback;
import navshed.internal.base.Workers;
import navshed.internal.geo.Affine;
import navshed.internal.io.crs.CrsFacts;
import navshed.internal.io.crs.GeoKeys;
import navshed.internal.io.files.PendingFile;
import navshed.internal.terrain.ResultRaster;

/** Writes a result as a tiled, Deflate-compressed GeoTIFF. The bytes do not depend on the number of threads. */
public final class GeoTiffWriter {
    /** Marks our results, so that one saved among the terrain is never taken for ground. */
    static final String SOFTWARE = "navshed";

    private static final int TILE = ResultRaster.TILE;
    /** Tiles are compressed this many at a time and then written in order. */
    private static final int BATCH = 128;

    private static final int HEAD_BYTES = 16;
    private static final long LARGEST_CLASSIC_BYTES = 0xf000_0000L;

    private GeoTiffWriter() {}

    public static <T> void write(
            ResultRaster<T> raster,
            Samples<T> samples,
            CrsFacts crs,
            Workers workers,
            Feedback feedback,
            PendingFile file)
            throws IOException {
        int across = Math.ceilDiv(raster.width(), TILE);
        int count = across * Math.ceilDiv(raster.height(), TILE);
        List<Long> offsets = new ArrayList<>();
        List<Long> lengths = new ArrayList<>();
        long end = HEAD_BYTES;
        AtomicInteger done = new AtomicInteger();
        for (int start = 0; start < count; start += BATCH) {
            int first = start;
            List<byte[]> tiles = workers.map(Math.min(BATCH, count - first), () -> {
                ResultRaster.Tiles<T> source = raster.tiles();
                TileEncoder encoder = new TileEncoder();
                T values = samples.newTile().get();
                return i -> {
                    source.fill((first + i) % across * TILE, (first + i) / across * TILE, values);
                    feedback.progress("Writing the raster", done.incrementAndGet(), count);
                    return encoder.deflate(samples.toBytes().apply(encoder, values));
                };
            });
            for (byte[] tile : tiles) {
                file.write(ByteBuffer.wrap(tile), end);
                offsets.add(end);
                lengths.add((long) tile.length);
                end += tile.length;
            }
        }
        DirectoryWriter directory = new DirectoryWriter(end > LARGEST_CLASSIC_BYTES);
        directory.offsets(Tag.TILE_OFFSETS, offsets);
        directory.offsets(Tag.TILE_BYTES, lengths);
        describeCells(raster, samples, directory);
        describePlace(raster.lattice().cellToCrs().from(-0.5, -0.5), crs, directory);
        directory.write(file, end + end % 2);
    }

    private static void describeCells(ResultRaster<?> raster, Samples<?> samples, DirectoryWriter directory) {
        boolean metres = !samples.equals(Samples.CLASSES);
        int bands = samples.equals(Samples.PAIRS) ? 2 : 1;
        directory.offsets(Tag.WIDTH, List.of((long) raster.width()));
        directory.offsets(Tag.HEIGHT, List.of((long) raster.height()));
        Map.of(
                        Tag.COMPRESSION,
                        8,
                        Tag.PHOTOMETRIC,
                        1,
                        Tag.BANDS,
                        bands,
                        Tag.PREDICTOR,
                        samples.equals(Samples.METRES) ? Predictors.FLOATING_POINT : 1,
                        Tag.TILE_WIDTH,
                        TILE,
                        Tag.TILE_HEIGHT,
                        TILE)
                .forEach((tag, value) -> directory.shorts(tag, List.of(value)));
        directory.shorts(Tag.BITS, Collections.nCopies(bands, metres ? 32 : 8));
        directory.shorts(Tag.SAMPLE_FORMAT, Collections.nCopies(bands, metres ? 3 : 1));
        if (bands == 2) {
            directory.shorts(Tag.EXTRA_SAMPLES, List.of(0));
        }
        directory.text(Tag.SOFTWARE, SOFTWARE);
        directory.text(Tag.GDAL_NO_DATA, metres ? "nan" : "255");
        if (metres) {
            directory.text(
                    Tag.GDAL_METADATA,
                    "<GDALMetadata><Item name=\"UNITTYPE\" sample=\"0\" role=\"unittype\">metre</Item>"
                            + "</GDALMetadata>");
        }
    }

    private static void describePlace(Affine corner, CrsFacts crs, DirectoryWriter directory) {
        if (corner.xv() == 0 && corner.yu() == 0 && corner.xu() > 0 && corner.yv() < 0) {
            directory.doubles(Tag.PIXEL_SCALE, List.of(corner.xu(), -corner.yv(), 0.0));
            directory.doubles(Tag.TIE_POINTS, List.of(0.0, 0.0, 0.0, corner.x0(), corner.y0(), 0.0));
        } else {
            List<Double> matrix = new ArrayList<>(List.of(corner.xu(), corner.xv(), 0.0, corner.x0()));
            matrix.addAll(List.of(corner.yu(), corner.yv(), 0.0, corner.y0()));
            matrix.addAll(Collections.nCopies(7, 0.0));
            matrix.add(1.0);
            directory.doubles(Tag.TRANSFORMATION, matrix);
        }
        GeoKeys.Tags keys = GeoKeys.of(crs.shortest(), crs.isGeographic()).tags();
        directory.shorts(GeoKeys.DIRECTORY_TAG, keys.directory());
        if (!keys.doubles().isEmpty()) {
            directory.doubles(GeoKeys.DOUBLES_TAG, keys.doubles());
        }
        if (!keys.ascii().isEmpty()) {
            directory.text(GeoKeys.ASCII_TAG, keys.ascii());
        }
    }
}
