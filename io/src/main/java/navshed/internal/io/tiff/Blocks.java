package navshed.internal.io.tiff;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import navshed.internal.base.InnerLoop;
import navshed.internal.io.files.RandomBytes;
import navshed.internal.io.raster.RasterFile;
import navshed.internal.io.raster.SampleType;
import navshed.internal.terrain.Cells;

/** Decodes the blocks of a single-band TIFF. A block is a strip or a tile. */
@InnerLoop
final class Blocks {
    private static final long MOST_BLOCK_BYTES = 1L << 30;

    private final RandomBytes bytes;
    private final ByteOrder order;
    private final SampleType type;
    private final Compression compression;
    private final int predictor;
    private final int height;
    private final int blockWidth;
    private final int blockHeight;
    private final int blocksAcross;
    private final long[] offsets;
    private final long[] lengths;

    Blocks(RandomBytes bytes, Directory directory, SampleType type, Compression compression) throws IOException {
        boolean tiled = directory.has(Tag.TILE_WIDTH);
        int width = directory.integer(Tag.WIDTH, 0);
        this.bytes = bytes;
        this.order = directory.order();
        this.type = type;
        this.compression = compression;
        this.predictor = compression.takesPredictor() ? directory.integer(Tag.PREDICTOR, 1) : 1;
        this.height = directory.integer(Tag.HEIGHT, 0);
        this.blockWidth = tiled ? directory.integer(Tag.TILE_WIDTH, 0) : width;
        int rows = tiled
                ? directory.integer(Tag.TILE_HEIGHT, 0)
                : Math.min(height, directory.integer(Tag.STRIP_ROWS, height));
        this.blocksAcross = Math.ceilDiv(width, Math.max(1, blockWidth));
        long[] starts = directory.integers(directory.has(Tag.TILE_OFFSETS) ? Tag.TILE_OFFSETS : Tag.STRIP_OFFSETS);
        long[] sizes = lacksLengths(directory)
                ? plainLengths(starts, tiled, rows)
                : directory.integers(directory.has(Tag.TILE_BYTES) ? Tag.TILE_BYTES : Tag.STRIP_BYTES);
        if (blockWidth < 1
                || rows < 1
                || sizes.length != starts.length
                || starts.length < (long) blocksAcross * Math.ceilDiv(height, rows)
                || predictor < 1
                || predictor > Predictors.FLOATING_POINT) {
            throw new IOException("its table of blocks is unsound");
        }
        long end = 0;
        for (int i = 0; i < starts.length; i++) {
            end = Math.max(end, starts[i] + sizes[i]);
        }
        bytes.requireSize(end);
        // An uncompressed strip is read a row at a time, since it may hold the whole image.
        boolean byRow = compression == Compression.NONE && !tiled;
        long rowBytes = (long) blockWidth * type.bytes();
        this.blockHeight = byRow ? 1 : rows;
        this.offsets = byRow ? new long[height] : starts;
        this.lengths = byRow ? new long[height] : sizes;
        for (int row = 0; byRow && row < height; row++) {
            offsets[row] = starts[row / rows] + (row % rows) * rowBytes;
            lengths[row] =
                    sizes[row / rows] == 0 ? 0 : Math.clamp(sizes[row / rows] - (row % rows) * rowBytes, 1, rowBytes);
        }
        if (rowBytes > MOST_BLOCK_BYTES / blockHeight) {
            throw new IOException("one block of it is over 1 GB");
        }
    }

    /**
     * Whether the blocks' lengths must be worked out. Some writers leave them out, or give 0 for their only strip. A
     * strip that was never written has a length of 0 too, but its offset is also 0.
     */
    static boolean lacksLengths(Directory directory) throws IOException {
        if (!directory.has(Tag.STRIP_BYTES)) {
            return !directory.has(Tag.TILE_BYTES);
        }
        return directory.count(Tag.STRIP_BYTES) == 1
                && directory.integer(Tag.STRIP_BYTES, 0) == 0
                && directory.integer(Tag.STRIP_OFFSETS, 0) != 0;
    }

    /** Works out the length of each block, assuming no compression. A block that was never written gets 0. */
    private long[] plainLengths(long[] starts, boolean tiled, int rows) {
        long[] sizes = new long[starts.length];
        for (int i = 0; i < sizes.length; i++) {
            long held = tiled ? rows : Math.min(rows, height - (long) i * rows);
            sizes[i] = starts[i] == 0 ? 0 : Math.max(0, held) * blockWidth * type.bytes();
        }
        return sizes;
    }

    int blockHeight() {
        return blockHeight;
    }

    RasterFile.CellReader reader() {
        return new BlockReader();
    }

    private final class BlockReader implements RasterFile.CellReader {
        private final int rowBytes = blockWidth * type.bytes();
        private final int blockBytes = rowBytes * blockHeight;
        private final ByteBuffer block =
                ByteBuffer.allocate(blockBytes + Lzw.SLACK).order(order);
        private final byte[] scratch = new byte[rowBytes];
        private final Lzw lzw = new Lzw();
        private byte[] stored = new byte[0];
        private int held = -1;

        @Override
        public void read(Cells cells, float[] into) throws IOException {
            for (int down = cells.row0() / blockHeight; down <= cells.row1() / blockHeight; down++) {
                for (int across = cells.col0() / blockWidth; across <= cells.col1() / blockWidth; across++) {
                    Cells place = Cells.sized(across * blockWidth, down * blockHeight, blockWidth, blockHeight);
                    int index = down * blocksAcross + across;
                    if (lengths[index] != 0 && held != index) {
                        decode(index, Math.min(blockHeight, height - place.row0()));
                    }
                    copy(place, cells, lengths[index] == 0, into);
                }
            }
        }

        /**
         * Copies the wanted cells out of the block at {@code place}. An absent block gives NaN, where GDAL would give
         * 0.
         */
        private void copy(Cells place, Cells cells, boolean absent, float[] into) {
            Cells part = place.intersection(cells);
            for (int row = part.row0(); row <= part.row1(); row++) {
                int offset = (row - cells.row0()) * cells.width() + part.col0() - cells.col0();
                if (absent) {
                    Arrays.fill(into, offset, offset + part.width(), Float.NaN);
                } else {
                    int at = (row - place.row0()) * rowBytes + (part.col0() - place.col0()) * type.bytes();
                    type.toFloats(block, at, part.width(), into, offset);
                }
            }
        }

        private void decode(int index, int rows) throws IOException {
            if (lengths[index] < 0 || lengths[index] > blockBytes * 3L / 2 + 4096) {
                throw new IOException("a block is impossibly long");
            }
            int length = (int) lengths[index];
            if (stored.length < length + Lzw.SLACK) {
                stored = new byte[length + length / 8 + Lzw.SLACK];
            }
            bytes.read(offsets[index], stored, length);
            if (compression.decode(stored, length, block.array(), blockBytes, lzw) < rows * rowBytes) {
                throw new IOException("a block ends early");
            }
            for (int row = 0; row < rows; row++) {
                if (predictor == Predictors.HORIZONTAL) {
                    Predictors.undoHorizontal(block, row * rowBytes, blockWidth, type.bytes());
                } else if (predictor == Predictors.FLOATING_POINT) {
                    Predictors.undoFloatingPoint(block, row * rowBytes, blockWidth, type.bytes(), scratch);
                }
            }
            held = index;
        }
    }
}
