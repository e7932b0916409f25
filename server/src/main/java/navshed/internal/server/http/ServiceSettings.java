package navshed.internal.server.http;

import java.time.Duration;
import java.util.List;

/**
 * Where the service listens, and whom it answers.
 *
 * @param port 0 picks a free one
 * @param token that callers must send; empty for none, which only loopback allows
 * @param hostNames that callers may use besides the address itself
 * @param origins of other sites whose pages may call it
 */
public record ServiceSettings(
        String host, int port, String token, List<String> hostNames, List<String> origins, Limits limits) {
    /**
     * How much it takes on.
     *
     * @param bodyBytes of a posted file; an archive may unpack to four times this
     * @param waiting calls in each queue, besides those at work
     * @param time that a call may wait and work
     * @param bodyHeapBytes of the heap, for all the large bodies that are at work
     */
    public record Limits(int bodyBytes, int waiting, Duration time, long bodyHeapBytes) {
        public static final Limits USUAL = new Limits(
                16 << 20, 32, Duration.ofMinutes(2), Runtime.getRuntime().maxMemory() / 2);

        /** Of one parameter, whether repeated or listed with commas. */
        public static final int MOST_VALUES = 8;
    }

    /** On loopback, on a free port, with every default. */
    public static ServiceSettings local() {
        return new ServiceSettings("127.0.0.1", 0, "", List.of(), List.of(), Limits.USUAL);
    }
}
