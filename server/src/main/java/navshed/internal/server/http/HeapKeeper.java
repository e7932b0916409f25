package navshed.internal.server.http;

import org.eclipse.jetty.http.HttpStatus;

/**
 * Keeps a long-running process's memory level. Horizons outlive a few collections and then become garbage, and with a
 * large heap allowed, the collectors would sooner grow it than look for them. What is live is a few large arrays, so a
 * full collection is quick.
 */
final class HeapKeeper {
    /** More than the launcher's young generation, so that short-lived garbage alone never calls for a collection. */
    private static final long SLACK_BYTES = 192L << 20;

    private long liveBytes;

    /** Collects if the heap has grown by half, and by the slack, since the last time. */
    synchronized void collectIfGrown() {
        if (usedBytes() > liveBytes * 3 / 2 + SLACK_BYTES) {
            collect();
        }
    }

    /** Stops a call whose body has cost more than was foreseen, before collecting takes all of the service's time. */
    void refuseIfNearlyFull() {
        long mostBytes = Runtime.getRuntime().maxMemory();
        if (usedBytes() > mostBytes / 20 * 17 && collect() > mostBytes / 4 * 3) {
            throw new Problem(
                    HttpStatus.SERVICE_UNAVAILABLE_503,
                    "The service is short of memory. Post fewer rows, run the command, or try again.");
        }
    }

    private synchronized long collect() {
        System.gc();
        liveBytes = usedBytes();
        return liveBytes;
    }

    private static long usedBytes() {
        return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
    }
}
