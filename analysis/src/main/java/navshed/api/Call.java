package navshed.api;

import java.io.IOException;
import java.io.UncheckedIOException;
import navshed.internal.analysis.report.StudyFolder;
import navshed.internal.base.BadInputException;
import navshed.internal.base.Feedback;
import navshed.internal.base.Message;
import navshed.internal.io.store.DamagedCacheException;

/** One call of the API. It reports progress, checks for cancelling, and gives failures their public types. */
final class Call implements Feedback {

    private final Monitor monitor;
    private volatile Thread caller = Thread.currentThread();

    Call(Monitor monitor) {
        this.monitor = monitor;
    }

    /** From now on, an interrupt of the current thread cancels the work, and one of the earlier caller does not. */
    void resumeHere() {
        caller = Thread.currentThread();
    }

    /** Does nothing: the {@code WarningLog} that wraps this keeps the warnings for the result. */
    @Override
    public void warn(String message) {}

    @Override
    public void progress(String task, long done, long total) {
        if (monitor.isCancelled() || caller.isInterrupted()) {
            throw new NavshedException.Cancelled();
        }
        monitor.progress(task, done, total);
    }

    /** Runs work, and throws its failures as {@link NavshedException}. A damaged cache file makes it start again. */
    static <T> T typed(DamagedCacheException.Work<T, IOException> work) {
        try {
            return DamagedCacheException.retrying(work, () -> {});
        } catch (DamagedCacheException | BadInputException | UncheckedIOException | IOException e) {
            throw failure(e);
        }
    }

    private static NavshedException failure(Exception cause) {
        // An interrupt closes whatever file is being read, which is no fault of the file.
        if (Thread.currentThread().isInterrupted()) {
            return new NavshedException.Cancelled();
        }
        String text = Message.of(cause).spelledIn(MethodNames.VOCABULARY);
        return cause instanceof BadInputException && !(cause instanceof StudyFolder.UnwritableException)
                ? new NavshedException.BadInput(text, cause)
                : new NavshedException.Storage(
                        cause instanceof IOException ? "Cannot write the result (" + text + "). Check the disk." : text,
                        cause);
    }
}
