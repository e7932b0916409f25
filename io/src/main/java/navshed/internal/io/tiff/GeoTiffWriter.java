package navshed.internal.io.tiff;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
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

/**
 * Writes a result as a tiled GeoTIFF. Each thread computes, compresses and writes one tile at a time. The bytes do not
 * depend on the number of threads.
 */
public final class GeoTiffWriter {
    /** Marks our results, so that one saved among the terrain is never taken for ground. */
    static final String SOFTWARE = "navshed";

    private static final int TILE = ResultRaster.TILE;
    /** A whole page, so that uncompressed tiles are written as whole pages. */
    private static final int HEAD_BYTES = 4096;

    private static final long LARGEST_CLASSIC_BYTES = 0xf000_0000L;

    private GeoTiffWriter() {}

    /** With no names for its bands. */
    public static <T> void write(
            ResultRaster<T> raster,
            Samples<T> samples,
            Packing packing,
            CrsFacts crs,
            Workers workers,
            Feedback feedback,
            PendingFile file)
            throws IOException {
        write(raster, samples, BandNames.NONE, packing, crs, workers, feedback, file);
    }

    public static <T> void write(
            ResultRaster<T> raster,
            Samples<T> samples,
            BandNames names,
            Packing packing,
            CrsFacts crs,
            Workers workers,
            Feedback feedback,
            PendingFile file)
            throws IOException {
        int across = Math.ceilDiv(raster.width(), TILE);
        int count = across * Math.ceilDiv(raster.height(), TILE);
        long[] offsets = new long[count];
        long[] lengths = new long[count];
        TileQueue queue = new TileQueue(file, HEAD_BYTES, offsets, lengths);
        AtomicInteger done = new AtomicInteger();
        CellStatistics statistics = new CellStatistics(raster.width(), raster.height(), samples.bands());
        // Only one thread can write to the file at a time, and an uncompressed tile takes as long to write as to
        // compute. An extra thread computes while another waits to write.
        boolean spare = packing == Packing.NONE && workers.threads() > 1;
        new Workers(workers.threads() + (spare ? 1 : 0), workers.watcher()).run(count, () -> {
            ResultRaster.Tiles<T> source = raster.tiles();
            T values = samples.newTile();
            TileEncoder<T> encoder = new TileEncoder<>(samples, packing);
            ByteBuffer plain = ByteBuffer.allocateDirect(packing == Packing.NONE ? samples.tileBytes() : 0)
                    .order(ByteOrder.LITTLE_ENDIAN);
            return i -> {
                boolean written = false;
                try {
                    source.fill(i % across * TILE, i / across * TILE, values);
                    if (values instanceof float[] floats) {
                        statistics.add(i, floats);
                    }
                    if (packing == Packing.NONE) {
                        samples.putPlain(values, plain.clear());
                        offsets[i] = HEAD_BYTES + (long) i * plain.capacity();
                        lengths[i] = plain.capacity();
                        synchronized (offsets) {
                            file.write(plain, offsets[i]);
                        }
                    } else {
                        queue.add(i, encoder.compress(values));
                    }
                    written = true;
                } catch (IOException e) {
                    throw new UncheckedIOException("Cannot write the result. Check the disk, and run again", e);
                } finally {
                    if (!written) {
                        queue.abandon();
                    }
                }
                feedback.progress("Writing the raster", done.incrementAndGet(), count);
            };
        });
        long end = offsets[count - 1] + lengths[count - 1];
        DirectoryWriter directory = new DirectoryWriter(end > LARGEST_CLASSIC_BYTES);
        directory.offsets(Tag.TILE_OFFSETS, offsets);
        directory.offsets(Tag.TILE_BYTES, lengths);
        describeCells(raster, samples, packing, directory);
        if (samples.isFloat()) {
            directory.text(Tag.GDAL_METADATA, names.metadata(statistics));
        }
        describePlace(raster.lattice().cellToCrs().from(-0.5, -0.5), crs, directory);
        directory.write(file, end + end % 2);
    }

    private static void describeCells(
            ResultRaster<?> raster, Samples<?> samples, Packing packing, DirectoryWriter directory) {
        boolean metres = samples.isFloat();
        int bands = samples.bands();
        directory.offsets(Tag.WIDTH, raster.width());
        directory.offsets(Tag.HEIGHT, raster.height());
        Map.of(
                        Tag.COMPRESSION,
                        packing.tiffCode(),
                        Tag.PHOTOMETRIC,
                        1,
                        Tag.BANDS,
                        bands,
                        Tag.PREDICTOR,
                        metres && packing != Packing.NONE ? Predictors.FLOATING_POINT : 1,
                        Tag.TILE_WIDTH,
                        TILE,
                        Tag.TILE_HEIGHT,
                        TILE)
                .forEach((tag, value) -> directory.shorts(tag, List.of(value)));
        directory.shorts(Tag.BITS, Collections.nCopies(bands, metres ? 32 : 8));
        directory.shorts(Tag.SAMPLE_FORMAT, Collections.nCopies(bands, metres ? 3 : 1));
        if (bands > 1) {
            directory.shorts(Tag.EXTRA_SAMPLES, Collections.nCopies(bands - 1, 0));
        }
        directory.text(Tag.SOFTWARE, SOFTWARE);
        if (!raster.caveat().isEmpty()) {
            directory.text(Tag.DESCRIPTION, raster.caveat());
        }
        directory.text(Tag.GDAL_NO_DATA, metres ? "nan" : "255");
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
