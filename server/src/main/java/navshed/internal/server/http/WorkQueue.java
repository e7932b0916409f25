package navshed.internal.server.http;

import java.io.InterruptedIOException;
import java.util.LinkedHashMap;
import java.util.Map;
import org.eclipse.jetty.http.HttpStatus;

/** Lets a few calls work at once, in the order that they came, and refuses those for which there is no room to wait. */
final class WorkQueue {
    private final int room;
    private final int seats;
    private final long mostHeapBytes;
    /** Each caller with the heap that its work needs, in order. */
    private final Map<Caller, Long> line = new LinkedHashMap<>();

    /** Those at work need no more than this much of the heap together. No single one may need more. */
    WorkQueue(int seats, int waiting, long mostHeapBytes) {
        this.mostHeapBytes = mostHeapBytes;
        this.seats = seats;
        this.room = seats + waiting;
    }

    /** Takes a place in the line, which must be given up with {@link #leave}. */
    synchronized void join(Caller caller, long heapBytes) {
        if (line.size() >= room) {
            throw new Problem(
                    HttpStatus.SERVICE_UNAVAILABLE_503,
                    "The service is busy with " + room + " calls. Try again shortly.");
        }
        line.put(caller, heapBytes);
    }

    /** Returns when it is this caller's turn, and throws if the caller leaves first. */
    synchronized void awaitTurn(Caller caller) throws InterruptedIOException {
        while (!isSeated(caller)) {
            caller.check();
            try {
                wait(50);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new InterruptedIOException();
            }
        }
    }

    private boolean isSeated(Caller caller) {
        int seated = 0;
        long heapBytes = 0;
        for (Map.Entry<Caller, Long> next : line.entrySet()) {
            heapBytes += next.getValue();
            if (++seated > seats || heapBytes > mostHeapBytes) {
                return false;
            }
            if (next.getKey().equals(caller)) {
                return true;
            }
        }
        return false;
    }

    synchronized void leave(Caller caller) {
        line.remove(caller);
        notifyAll();
    }

    /** At work or waiting. */
    synchronized int calls() {
        return line.size();
    }
}
