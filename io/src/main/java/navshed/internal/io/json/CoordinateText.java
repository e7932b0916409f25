package navshed.internal.io.json;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import navshed.internal.base.InnerLoop;
import org.locationtech.jts.geom.Coordinate;

/**
 * Writes coordinates in degrees as decimal text, through a buffer. A county has millions of vertices, nearly all
 * multiples of 1e-7 degrees, so those are formatted here with seven places. Any other value keeps all its digits.
 */
public final class CoordinateText {
    private static final int PLACES = 7;
    private static final double STEPS_PER_DEGREE = 1e7;
    private static final int LONGEST_NUMBER = 400;

    private final OutputStream out;
    private final byte[] buffer = new byte[1 << 16];
    private int used;

    public CoordinateText(OutputStream out) {
        this.out = out;
    }

    public void put(char letter) throws IOException {
        if (used > buffer.length - LONGEST_NUMBER) {
            flush();
        }
        buffer[used++] = (byte) letter;
    }

    /** Writes longitude, a comma and latitude. Call {@link #put(char)} first, which makes room in the buffer. */
    public void put(Coordinate point) throws IOException {
        putDegrees(point.x);
        put(',');
        putDegrees(point.y);
    }

    @InnerLoop
    private void putDegrees(double degrees) {
        double steps = Math.abs(degrees) * STEPS_PER_DEGREE;
        int left = (int) (steps + 0.5);
        if (Math.abs(steps - left) > 1e-5) {
            for (char digit : BigDecimal.valueOf(degrees).toPlainString().toCharArray()) {
                buffer[used++] = (byte) digit;
            }
            return;
        }
        if (degrees < 0 && left > 0) {
            buffer[used++] = '-';
        }
        used += PLACES + (left >= 1_000_000_000 ? 4 : left >= 100_000_000 ? 3 : 2);
        int at = used;
        for (int place = 0; place <= PLACES || left > 0; place++) {
            if (place == PLACES) {
                buffer[--at] = '.';
            }
            buffer[--at] = (byte) ('0' + left % 10);
            left /= 10;
        }
    }

    /** Empties the buffer into the stream. Call it before writing to the stream directly. */
    public void flush() throws IOException {
        out.write(buffer, 0, used);
        used = 0;
    }
}
