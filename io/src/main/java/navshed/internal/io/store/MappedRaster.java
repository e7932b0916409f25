package navshed.internal.io.store;

import navshed.internal.base.InnerLoop;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.FloatBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import navshed.internal.io.files.Stamps;
import navshed.internal.terrain.ArrayRaster;
import navshed.internal.terrain.Cells;
import navshed.internal.terrain.Raster;
import navshed.internal.terrain.Relief;
import navshed.internal.terrain.ReliefIndex;

/**
 * Imported cells, mapped read-only until this object is garbage collected. A tile's checksum is verified when it is
 * first read, so a run pays only for the ground that it looks at. A mismatch throws {@link DamagedCacheException}.
 */
public final class MappedRaster implements Raster {
    private static final int TILE = Layout.TILE;

    /**
     * The file is mapped as several buffers of 1 GB. A buffer holds at most 2 GB, but is much quicker than a memory
     * segment until the JIT has warmed up.
     */
    private static final int TILES_PER_VIEW_SHIFT = 18;

    private static final int TILES_PER_VIEW = 1 << TILES_PER_VIEW_SHIFT;

    /** Damaged files that could not be removed, as from a read-only cache. */
    private static final Set<Path> GIVEN_UP = ConcurrentHashMap.newKeySet();

    private static final ThreadLocal<float[]> SCRATCH = ThreadLocal.withInitial(() -> new float[Layout.TILE_CELLS]);

    private static final ThreadLocal<ByteBuffer> TILE_COPY =
            ThreadLocal.withInitial(() -> ByteBuffer.allocate(Layout.TILE_BYTES));

    private final Path file;
    private final int tilesAcross;
    private final ReliefIndex index;
    private final int[] checksums;
    private final boolean[] verified;
    private final ByteBuffer[] bytes;
    private final FloatBuffer[] floats;

    private volatile boolean damaged;
    private volatile String stamp = "";

    MappedRaster(Path file, FileChannel channel, Layout layout, ReliefIndex index, int[] checksums) throws IOException {
        this.file = file;
        this.tilesAcross = layout.tilesAcross();
        this.index = index;
        this.checksums = checksums;
        this.verified = new boolean[checksums.length];
        this.bytes = new ByteBuffer[Math.ceilDiv(checksums.length, TILES_PER_VIEW)];
        this.floats = new FloatBuffer[bytes.length];
        for (int view = 0; view < bytes.length; view++) {
            long tiles = Math.min(TILES_PER_VIEW, checksums.length - view * TILES_PER_VIEW);
            bytes[view] = channel.map(
                    FileChannel.MapMode.READ_ONLY, layout.tileOffset(view * TILES_PER_VIEW), tiles * Layout.TILE_BYTES);
            floats[view] = bytes[view].order(Layout.ORDER).asFloatBuffer();
        }
    }

    /** Empty unless the file is there, whole, and has this size and label. */
    public static Optional<MappedRaster> open(Path file, int width, int height, String label) {
        Layout layout = new Layout(width, height, label);
        String stamp = Stamps.of(List.of(file));
        try (FileChannel channel = FileChannel.open(file)) {
            if (GIVEN_UP.contains(file) || channel.size() != layout.tileOffset(layout.tileCount())) {
                return Optional.empty();
            }
            ByteBuffer head = channel.map(FileChannel.MapMode.READ_ONLY, 0, layout.headBytes())
                    .order(Layout.ORDER);
            byte[] stated = new byte[layout.labelBytes().length];
            head.get(stated);
            int end = head.capacity() - Integer.BYTES;
            if (!Arrays.equals(stated, layout.labelBytes()) || head.getInt(end) != Layout.checksum(head, 0, end)) {
                return Optional.empty();
            }
            ReliefIndex index = new ReliefIndex(width, height);
            index.readFrom(head);
            int[] checksums = new int[layout.tileCount()];
            head.asIntBuffer().get(checksums);
            return Optional.of(new MappedRaster(file, channel, layout, index, checksums).watchedFrom(stamp));
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    /** From now on it counts as damaged once its file no longer has this stamp. */
    MappedRaster watchedFrom(String fileStamp) {
        stamp = fileStamp;
        MappedFiles.watch(this);
        return this;
    }

    @Override
    public void read(Cells cells, float[] into, int offset, int colStride, int rowStride) {
        float[] scratch = SCRATCH.get();
        for (int row = cells.row0(); row <= cells.row1(); row = (row | (TILE - 1)) + 1) {
            int rows = Math.min(cells.row1(), row | (TILE - 1)) - row + 1;
            for (int col = cells.col0(); col <= cells.col1(); col = (col | (TILE - 1)) + 1) {
                int tile = (row >> Layout.TILE_SHIFT) * tilesAcross + (col >> Layout.TILE_SHIFT);
                if (!verified[tile]) {
                    verify(tile);
                }
                FloatBuffer view = floats[tile >> TILES_PER_VIEW_SHIFT];
                int start = (tile & (TILES_PER_VIEW - 1)) * Layout.TILE_CELLS
                        + (row & (TILE - 1)) * TILE
                        + (col & (TILE - 1));
                int target = offset + (col - cells.col0()) * colStride + (row - cells.row0()) * rowStride;
                int cols = Math.min(cells.col1(), col | (TILE - 1)) - col + 1;
                // One bulk copy is quick even before the JIT has inlined a buffer's checks.
                view.get(start, scratch, 0, (rows - 1) * TILE + cols);
                copy(scratch, cols, rows, into, target, colStride, rowStride);
            }
        }
    }

    /** A sweep reads tiles turned. With constant strides, its loops need no check of each index. */
private static void copy(float[] tile, int cols, int rows, float[] into, int target, int colStride, int rowStride) {
 if (colStride == -1) {
  copyMirrored(tile, cols, rows, into, target, rowStride);
 } else if (colStride != 1 && rowStride == 1) {
  copyTransposed(tile, cols, rows, into, target, colStride);
 } else if (colStride != 1 && rowStride == -1) {
  copyTurned(tile, cols, rows, into, target, colStride);
 } else {
  ArrayRaster.copy(tile, 0, TILE, cols, rows, into, target, colStride, rowStride);
 }
}

@InnerLoop
private static void copyMirrored(float[] tile, int cols, int rows, float[] into, int target, int rowStride) {
 for (int row = 0; row < rows; row++) { int to = target + row * rowStride; int from = row * TILE;
  for (int col = 0; col < cols; col++) { into[to - col] = tile[from + col]; } }
}

@InnerLoop
private static void copyTransposed(float[] tile, int cols, int rows, float[] into, int target, int colStride) {
 for (int col = 0; col < cols; col++) { int to = target + col * colStride;
  for (int row = 0; row < rows; row++) { into[to + row] = tile[row * TILE + col]; } }
}

@InnerLoop
private static void copyTurned(float[] tile, int cols, int rows, float[] into, int target, int colStride) {
 for (int col = 0; col < cols; col++) { int to = target + col * colStride;
  for (int row = 0; row < rows; row++) { into[to - row] = tile[row * TILE + col]; } }
}

/** Two threads may verify one tile, which does no harm. */
    private void verify(int tile) {
        int offset = (tile & (TILES_PER_VIEW - 1)) * Layout.TILE_BYTES;
        // Where the file has been cut short, a copy throws, but a checksum of the mapping would end the process.
        ByteBuffer copy = TILE_COPY.get().put(0, bytes[tile >> TILES_PER_VIEW_SHIFT], offset, Layout.TILE_BYTES);
        if (Layout.checksum(copy, 0, Layout.TILE_BYTES) != checksums[tile]) {
            try {
                Files.deleteIfExists(file);
            } catch (IOException e) {
                GIVEN_UP.add(file);
            }
            damaged = true;
            throw new DamagedCacheException(file);
        }
        verified[tile] = true;
    }

    /** Checks every tile now. */
    public void verifyAll() {
        for (int tile = 0; tile < verified.length; tile++) {
            verify(tile);
        }
    }

    @Override
    public Relief relief(Cells cells) {
        return index.relief(cells);
    }

    /** Whether a tile has failed its checksum, or the file has changed since it was mapped. */
    public boolean isDamaged() {
        return damaged || !Stamps.of(List.of(file)).equals(stamp);
    }
}
