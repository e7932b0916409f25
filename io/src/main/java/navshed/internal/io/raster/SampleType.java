package navshed.internal.io.raster;

import java.io.EOFException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Optional;
import navshed.internal.base.InnerLoop;

/** The ways in which a number is stored. */
@InnerLoop
public enum SampleType {
    INT8(1),
    UINT8(1),
    INT16(2),
    UINT16(2),
    INT32(4),
    UINT32(4),
    FLOAT32(4),
    FLOAT64(8);

    private final int bytes;

    SampleType(int bytes) {
        this.bytes = bytes;
    }

    /** Empty for a size that is not read. */
    public static Optional<SampleType> of(int bits, boolean signed, boolean floating) {
        return Optional.ofNullable(
                switch (floating ? -bits : bits) {
                    case 8 -> signed ? INT8 : UINT8;
                    case 16 -> signed ? INT16 : UINT16;
                    case 32 -> signed ? INT32 : UINT32;
                    case -32 -> FLOAT32;
                    case -64 -> FLOAT64;
                    default -> null;
                });
    }

    public int bytes() {
        return bytes;
    }

    public Coding.Kind kind() {
        return bytes == 1 ? Coding.Kind.BYTES : Coding.Kind.NUMBERS;
    }

    /** Converts a run of samples that starts at byte {@code at}. */
    public void toFloats(ByteBuffer from, int at, int count, float[] into, int offset) {
        if (this == FLOAT32) {
            from.slice(at, count * bytes).order(from.order()).asFloatBuffer().get(into, offset, count);
            return;
        }
        for (int i = 0; i < count; i++) {
            into[offset + i] = switch (this) {
                case INT8 -> from.get(at + i);
                case UINT8 -> from.get(at + i) & 0xff;
                case INT16 -> from.getShort(at + 2 * i);
                case UINT16 -> from.getChar(at + 2 * i);
                case INT32 -> (float) from.getInt(at + 4 * i);
                case UINT32 -> (float) Integer.toUnsignedLong(from.getInt(at + 4 * i));
                case FLOAT32 -> from.getFloat(at + 4 * i);
                case FLOAT64 -> (float) from.getDouble(at + 8 * i);
            };
        }
    }

    /** A reader of rows that follow each other in a stream, each {@code rowBytes} long. */
    public RasterFile.CellReader rowsOf(InputStream in, ByteOrder order, int rowBytes) {
        ByteBuffer row = ByteBuffer.allocate(rowBytes).order(order);
        return (cells, into) -> {
            for (int i = 0; i < cells.height(); i++) {
                if (in.readNBytes(row.array(), 0, rowBytes) < rowBytes) {
                    throw new EOFException();
                }
                toFloats(row, 0, cells.width(), into, i * cells.width());
            }
        };
    }
}
