package navshed.internal.server.http;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import navshed.internal.analysis.output.Format;
import org.eclipse.jetty.http.HttpStatus;

/**
 * What a posted file will cost, as far as can be told before it is read.
 *
 * @param isLarge whether it is more than quick work
 * @param heapBytes about the most that its call holds at once; 0 unless it is large
 */
record BodyLoad(boolean isLarge, long heapBytes) {
    static final BodyLoad NONE = new BodyLoad(false, 0);

    /** Somewhat more than the live map posts. */
    private static final int MOST_QUICK_ROWS = 6000;

    private static final int MOST_QUICK_BYTES = 1 << 20;

    /** Measured with {@code assess}. A table is written row by row, while features are all held with their fields. */
    private static final int HEAP_BYTES_A_ROW = 1000;

    private static final int HEAP_BYTES_A_FEATURE = 5500;
    private static final int HEAP_BYTES_A_BYTE = 8;

    static BodyLoad of(PostedFile posted, Route route, Map<String, List<String>> parameters) {
        if (posted.rows() <= MOST_QUICK_ROWS && posted.bytes() <= MOST_QUICK_BYTES) {
            return NONE;
        }
        List<String> asked = parameters.getOrDefault("format", List.of());
        boolean table = asked.isEmpty()
                ? route.mediaTypes().getFirst().equals(Format.CSV.mediaType())
                : asked.getFirst().strip().toLowerCase(Locale.ROOT).equals(Format.CSV.extension());
        return new BodyLoad(
                true,
                posted.bytes() * HEAP_BYTES_A_BYTE + posted.rows() * (table ? HEAP_BYTES_A_ROW : HEAP_BYTES_A_FEATURE));
    }

    /** Refuses a body that would not fit in this much of the heap even alone. */
    BodyLoad within(long roomBytes) {
        if (heapBytes > roomBytes) {
            throw new Problem(
                    HttpStatus.PAYLOAD_TOO_LARGE_413,
                    Problem.BODY,
                    "The body needs about " + (heapBytes >> 20) + " MiB of memory, and this service has "
                            + (roomBytes >> 20) + " MiB for bodies. Post fewer rows, ask for CSV, run the command, "
                            + "or start the service with more, as in NAVSHED_OPTS=-Xmx8g.");
        }
        return this;
    }
}
