package navshed.cli;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Made-up hills as a GeoTIFF in UTM, the commonest input. They dip under 0 m in the west, as most coasts do somewhere,
 * and are rough in the north, which calls for exact rays.
 * It is written here because navshed refuses its own GeoTIFFs as terrain.
 */
final class TrainingHills {
    private static final int SIDE = 700;
    private static final int SHORT = 3;
    private static final int LONG = 4;
    private static final int DOUBLE = 12;

    /** Where each part of the file starts. The directory comes before them all. */
    private static final int SCALE_AT = 256;

    private static final int TIE_AT = SCALE_AT + 3 * Double.BYTES;
    private static final int KEYS_AT = TIE_AT + 6 * Double.BYTES;
    private static final int CELLS_AT = 512;

    private TrainingHills() {}

    static byte[] geoTiff() {
        int cellBytes = SIDE * SIDE * Float.BYTES;
        // Tag, type, count and value: size, 32-bit floats in one plain strip, and then the georeferencing.
        int[][] directory = {
            {256, LONG, 1, SIDE},
            {257, LONG, 1, SIDE},
            {258, SHORT, 1, 32},
            {273, LONG, 1, CELLS_AT},
            {278, LONG, 1, SIDE},
            {279, LONG, 1, cellBytes},
            {339, SHORT, 1, 3},
            {33_550, DOUBLE, 3, SCALE_AT},
            {33_922, DOUBLE, 6, TIE_AT},
            {34_735, SHORT, 12, KEYS_AT}
        };
        ByteBuffer file = ByteBuffer.allocate(CELLS_AT + cellBytes).order(ByteOrder.LITTLE_ENDIAN);
        file.put(new byte[] {'I', 'I', 42, 0}).putInt(8).putShort((short) directory.length);
        for (int[] entry : directory) {
            file.putShort((short) entry[0])
                    .putShort((short) entry[1])
                    .putInt(entry[2])
                    .putInt(entry[3]);
        }
        file.position(SCALE_AT);
        DoubleStream.of(20, 20, 0, 0, 0, 0, 497_700, 5_001_000, 0).forEach(file::putDouble);
        IntStream.of(1, 1, 0, 2, 1024, 0, 1, 1, 3072, 0, 1, 32_632).forEach(key -> file.putShort((short) key));
        file.position(CELLS_AT);
        for (int row = 0; row < SIDE; row++) {
            for (int col = 0; col < SIDE; col++) {
                file.putFloat((float) (Math.min(200, 2 * col - 200)
                        + 70 * Math.cos(col / 47.0) * Math.sin(row / 61.0)
                        + 6 * Math.sin((col + 2 * row) / 9.0)
                        + (row < SIDE / 2 ? 3 * Math.sin(1.3 * col) * Math.sin(1.7 * row) : 0)));
            }
        }
        return file.array();
    }
}
