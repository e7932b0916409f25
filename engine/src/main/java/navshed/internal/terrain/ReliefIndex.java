package navshed.internal.terrain;

import java.nio.ByteBuffer;
import java.util.Arrays;
import navshed.internal.base.InnerLoop;

/**
 * The minimum and maximum of each block of a grid. A block is {@value #BLOCK} cells square plus the next row and
 * column, so that it bounds the whole surface between its corners.
 */
public final class ReliefIndex {
    public static final int BLOCK = 16;

    private final int blocksAcross;
    private final float[] minM;
    private final float[] maxM;
    private final byte[] hasUnknown;

    /** An index of nothing yet, for {@link #addRows} or {@link #readFrom} to fill. */
    public ReliefIndex(int width, int height) {
        this.blocksAcross = Math.ceilDiv(width, BLOCK);
        int blocks = Math.multiplyExact(blocksAcross, Math.ceilDiv(height, BLOCK));
        this.minM = new float[blocks];
        this.maxM = new float[blocks];
        this.hasUnknown = new byte[blocks];
        Arrays.fill(minM, Float.POSITIVE_INFINITY);
        Arrays.fill(maxM, Float.NEGATIVE_INFINITY);
    }

    /** Takes in whole rows, held from {@code offset} on. Threads may add different rows at once. */
    @InnerLoop
    public void addRows(float[] cells, int offset, int width, int firstRow, int rows) {
        int lastRow = firstRow + rows - 1;
        for (int blockRow = Math.max(0, firstRow - 1) / BLOCK; blockRow <= lastRow / BLOCK; blockRow++) {
            int from = Math.max(firstRow, blockRow * BLOCK) - firstRow;
            int to = Math.min(lastRow, (blockRow + 1) * BLOCK) - firstRow;
            // Down the columns first: the compiler vectorises that loop.
            float[] low = Arrays.copyOfRange(cells, offset + from * width, offset + (from + 1) * width);
            float[] high = low.clone();
            for (int row = from + 1; row <= to; row++) {
                widen(low, high, cells, offset + row * width);
            }
            for (int col = 0; col < width; col++) {
                if (Float.isNaN(low[col])) {
                    boundKnown(low, high, cells, offset + from * width + col, to - from + 1, col);
                    markUnknown(blockRow, col);
                }
            }
            merge(blockRow, low, high);
        }
    }

    /** NaN spreads into both bounds. */
    @InnerLoop
    private static void widen(float[] low, float[] high, float[] cells, int start) {
        for (int col = 0; col < low.length; col++) {
            low[col] = Math.min(low[col], cells[start + col]);
            high[col] = Math.max(high[col], cells[start + col]);
        }
    }

    private static void boundKnown(float[] low, float[] high, float[] cells, int start, int rows, int col) {
        low[col] = Float.POSITIVE_INFINITY;
        high[col] = Float.NEGATIVE_INFINITY;
        for (int row = 0; row < rows; row++) {
            float cell = cells[start + row * low.length];
            low[col] = cell < low[col] ? cell : low[col];
            high[col] = cell > high[col] ? cell : high[col];
        }
    }

    private void markUnknown(int blockRow, int col) {
        hasUnknown[blockRow * blocksAcross + col / BLOCK] = 1;
        hasUnknown[blockRow * blocksAcross + Math.max(0, col - 1) / BLOCK] = 1;
    }

    @InnerLoop
    private synchronized void merge(int blockRow, float[] low, float[] high) {
        for (int blockCol = 0; blockCol < blocksAcross; blockCol++) {
            int block = blockRow * blocksAcross + blockCol;
            int lastCol = Math.min(low.length - 1, (blockCol + 1) * BLOCK);
            for (int col = blockCol * BLOCK; col <= lastCol; col++) {
                minM[block] = Math.min(minM[block], low[col]);
                maxM[block] = Math.max(maxM[block], high[col]);
            }
        }
    }

    /** The cells must lie inside the grid. */
    @InnerLoop
    public Relief relief(Cells cells) {
        int firstCol = cells.col0() / BLOCK;
        int firstRow = cells.row0() / BLOCK;
        int lastCol = Math.max(firstCol, (cells.col1() - 1) / BLOCK);
        int lastRow = Math.max(firstRow, (cells.row1() - 1) / BLOCK);
        float low = Float.POSITIVE_INFINITY;
        float high = Float.NEGATIVE_INFINITY;
        int unknown = 0;
        for (int row = firstRow; row <= lastRow; row++) {
            for (int block = row * blocksAcross + firstCol; block <= row * blocksAcross + lastCol; block++) {
                low = minM[block] < low ? minM[block] : low;
                high = maxM[block] > high ? maxM[block] : high;
                unknown |= hasUnknown[block];
            }
        }
        return new Relief(low, high, unknown != 0);
    }

    /** How many bytes {@link #writeTo} writes for a grid of this size. */
    public static int byteSize(int width, int height) {
        return Math.toIntExact((2L * Float.BYTES + 1) * Math.ceilDiv(width, BLOCK) * Math.ceilDiv(height, BLOCK));
    }

    public void writeTo(ByteBuffer bytes) {
        bytes.asFloatBuffer().put(minM).put(maxM);
        bytes.position(bytes.position() + 2 * Float.BYTES * minM.length).put(hasUnknown);
    }

    public void readFrom(ByteBuffer bytes) {
        bytes.asFloatBuffer().get(minM).get(maxM);
        bytes.position(bytes.position() + 2 * Float.BYTES * minM.length).get(hasUnknown);
    }
}
