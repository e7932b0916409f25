package navshed.internal.io.fetch;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.net.URI;
import java.net.UnknownHostException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import navshed.internal.base.BadInputException;
import navshed.internal.base.Feedback;
import navshed.internal.geo.Box;
import navshed.internal.geo.DegreeTile;
import navshed.internal.io.catalog.Formats;
import navshed.internal.io.files.Source;
import navshed.internal.io.raster.RasterFile;
import navshed.internal.io.raster.RasterHeader;
import navshed.internal.terrain.Cells;

/**
 * Fetches tiles into a folder. A file gets its real name only once every cell of it has been decoded.
 *
 * @param server the address that the publisher's paths are added to
 * @param firstPause before the second try; it doubles after each one that brings nothing
 */
public record Fetcher(Publisher publisher, String server, Path folder, Duration firstPause, Feedback feedback) {
    private static final int FRUITLESS_TRIES = 4;
    private static final int MOST_TRIES = 50;

    /** What became of one tile. */
    public enum Outcome {
        FETCHED,
        ALREADY_THERE,
        NOT_PUBLISHED
    }

    public URI address(DegreeTile tile) {
        return URI.create(server.replaceAll("/+$", "") + publisher.path(tile));
    }

    public Path file(DegreeTile tile) {
        String path = publisher.path(tile);
        return folder.resolve(path.substring(path.lastIndexOf('/') + 1));
    }

    public Outcome fetch(DegreeTile tile) throws IOException {
        Path target = file(tile);
        if (Files.exists(target) && isSound(target, tile)) {
            return Outcome.ALREADY_THERE;
        }
        Files.createDirectories(folder);
        Download download = new Download(address(tile), target);
        int fruitless = 0;
        for (int tries = 1; ; tries++) {
            long held = download.bytesHeld();
            try {
                return tryOnce(download, tile);
            } catch (IOException e) {
                fruitless = download.bytesHeld() > held ? 0 : fruitless + 1;
                if (fruitless == FRUITLESS_TRIES || tries == MOST_TRIES) {
                    throw new IOException(
                            e instanceof UnknownHostException ? "the server's name cannot be found" : e.getMessage(),
                            e);
                }
                pause(firstPause.multipliedBy(1L << Math.max(0, fruitless - 1)));
            }
        }
    }

    private Outcome tryOnce(Download download, DegreeTile tile) throws IOException {
        if (!download.resume(feedback)) {
            return Outcome.NOT_PUBLISHED;
        }
        try {
            if (!isSound(download.partial(), tile)) {
                throw new IOException("what the server sent is not a sound GeoTIFF of that tile");
            }
            Files.move(download.partial(), file(tile), StandardCopyOption.ATOMIC_MOVE);
            return Outcome.FETCHED;
        } finally {
            download.discard();
        }
    }

    private static boolean isSound(Path path, DegreeTile tile) {
        try (RasterFile file = Formats.open(Source.of(path))) {
            RasterHeader header = file.header();
            Box square = tile.boxNear(tile.westDeg());
            if (!header.bounds().intersects(square.padded(-0.01, -0.01)) || header.width() > 50_000) {
                return false;
            }
            RasterFile.CellReader reader = file.reader();
            int bandRows = Math.clamp(file.blockRows(), 1, 1024);
            float[] cells = new float[bandRows * header.width()];
            for (int row = 0; row < header.height(); row += bandRows) {
                reader.read(Cells.sized(0, row, header.width(), Math.min(bandRows, header.height() - row)), cells);
            }
            file.finish();
            return true;
        } catch (IOException | BadInputException e) {
            return false;
        }
    }

    private static void pause(Duration time) throws InterruptedIOException {
        try {
            Thread.sleep(time);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("it was interrupted");
        }
    }
}
