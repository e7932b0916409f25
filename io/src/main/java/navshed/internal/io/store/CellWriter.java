package navshed.internal.io.store;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import navshed.internal.base.InnerLoop;
import navshed.internal.io.files.PendingFile;
import navshed.internal.io.files.Stamps;
import navshed.internal.terrain.ArrayRaster;
import navshed.internal.terrain.ReliefIndex;

/** Writes a file of imported cells, a band of rows at a time and from any number of threads. */
public final class CellWriter implements AutoCloseable {
    /** Bands start on a multiple of this many rows. */
    public static final int BAND_ROWS = Layout.TILE;

    private static final int TILE = Layout.TILE;
    private static final int TILES_PER_WRITE = 64;

    private final Layout layout;
    private final long firstTileOffset;
    private final ReliefIndex index;
    private final int[] checksums;
    private final PendingFile file;

    /** Writes bands, for one thread. */
    public interface Bands {
        /** Takes whole rows of metres. Only the last band may end off a multiple of {@link #BAND_ROWS}. */
        void write(float[] cells, int firstRow, int rows);
    }

    /**
     * Starts a file. Failures to write throw {@link CacheWriteException}, to tell them from failures to read a source.
     *
     * @param label what {@link MappedRaster#open} must be given to accept the file
     */
    public CellWriter(Path target, int width, int height, String label) {
        this.layout = new Layout(width, height, label);
        this.firstTileOffset = layout.tileOffset(0);
        this.index = new ReliefIndex(width, height);
        this.checksums = new int[layout.tileCount()];
        try {
            this.file = new PendingFile(target);
        } catch (IOException e) {
            throw new CacheWriteException(e);
        }
    }

    public Bands bands() {
        ByteBuffer bytes =
                ByteBuffer.allocateDirect(TILES_PER_WRITE * Layout.TILE_BYTES).order(Layout.ORDER);
        float[] tiles = new float[TILES_PER_WRITE * Layout.TILE_CELLS];
        int across = layout.tilesAcross();
        return (cells, firstRow, rows) -> {
            for (int row = 0; row < rows; row += TILE) {
                int tileRows = Math.min(TILE, rows - row);
                index.addRows(cells, row * layout.width(), layout.width(), firstRow + row, tileRows);
                for (int first = 0; first < across; first += TILES_PER_WRITE) {
                    int count = Math.min(TILES_PER_WRITE, across - first);
                    for (int i = 0; i < count; i++) {
                        cut(cells, (first + i) * TILE, row, tileRows, tiles, i * Layout.TILE_CELLS);
                    }
                    bytes.clear().asFloatBuffer().put(tiles, 0, count * Layout.TILE_CELLS);
                    writeTiles(bytes, (firstRow + row) / TILE * across + first, count);
                }
            }
        };
    }

    @InnerLoop
    private void cut(float[] cells, int col, int row, int rows, float[] tiles, int offset) {
        int cols = Math.min(TILE, layout.width() - col);
        if (cols < TILE || rows < TILE) {
            Arrays.fill(tiles, offset, offset + Layout.TILE_CELLS, Float.NaN);
        }
        ArrayRaster.copy(cells, row * layout.width() + col, layout.width(), cols, rows, tiles, offset, 1, TILE);
    }

    private void writeTiles(ByteBuffer bytes, int firstTile, int count) {
        for (int i = 0; i < count; i++) {
            checksums[firstTile + i] = Layout.checksum(bytes, i * Layout.TILE_BYTES, Layout.TILE_BYTES);
        }
        try {
            file.write(bytes.limit(count * Layout.TILE_BYTES), firstTileOffset + (long) firstTile * Layout.TILE_BYTES);
        } catch (IOException e) {
            throw new CacheWriteException(e);
        }
    }

    /**
     * Gives the file its final name and returns its cells. They are mapped before the rename, since another process may
     * replace the file at any moment after it.
     */
    public MappedRaster commit() {
        ByteBuffer head = ByteBuffer.allocate(layout.headBytes()).order(Layout.ORDER);
        head.put(layout.labelBytes());
        index.writeTo(head);
        head.asIntBuffer().put(checksums);
        int end = head.capacity() - Integer.BYTES;
        head.putInt(end, Layout.checksum(head, 0, end));
        try {
            file.write(head.clear(), 0);
            MappedRaster cells = new MappedRaster(file.target(), file.channel(), layout, index, checksums);
            file.commit();
            return cells.watchedFrom(Stamps.of(List.of(file.target())));
        } catch (IOException e) {
            throw new CacheWriteException(e);
        }
    }

    @Override
    public void close() {
        try {
            file.close();
        } catch (IOException e) {
            throw new CacheWriteException(e);
        }
    }
}
