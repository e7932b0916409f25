package navshed.internal.io.store;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.zip.CRC32C;
import navshed.internal.io.files.Cache;
import navshed.internal.terrain.ReliefIndex;

/**
 * Where things lie in a file of imported cells. It starts with a label (format version, key and the source's stamp),
 * the relief index, a checksum for each tile, and a checksum of all those. The tiles follow, row by row, each one
 * memory page of little-endian floats. Tiles make a ray to the east as cheap as one to the north.
 */
record Layout(int width, int height, String label) {
    static final int TILE_SHIFT = 5;
    static final int TILE = 1 << TILE_SHIFT;
    static final int TILE_CELLS = TILE * TILE;
    static final int TILE_BYTES = TILE_CELLS * Float.BYTES;
    static final ByteOrder ORDER = ByteOrder.LITTLE_ENDIAN;

    byte[] labelBytes() {
        return ("navshed cells " + Cache.FORMAT_VERSION + "\n" + width + " " + height + "\n" + label + "\n")
                .getBytes(StandardCharsets.UTF_8);
    }

    int tilesAcross() {
        return Math.ceilDiv(width, TILE);
    }

    int tileCount() {
        return Math.multiplyExact(tilesAcross(), Math.ceilDiv(height, TILE));
    }

    /** Everything before the tiles, in whole pages. Its last four bytes are its checksum. */
    int headBytes() {
        int used = labelBytes().length + ReliefIndex.byteSize(width, height) + (tileCount() + 1) * Integer.BYTES;
        return Math.ceilDiv(used, TILE_BYTES) * TILE_BYTES;
    }

    long tileOffset(int tile) {
        return headBytes() + (long) tile * TILE_BYTES;
    }

    static int checksum(ByteBuffer bytes, int offset, int length) {
        CRC32C checksum = new CRC32C();
        checksum.update(bytes.slice(offset, length));
        return (int) checksum.getValue();
    }
}
