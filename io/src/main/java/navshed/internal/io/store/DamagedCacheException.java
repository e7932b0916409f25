package navshed.internal.io.store;

import java.nio.file.Path;
import navshed.internal.base.Message;
import navshed.internal.base.Setting;

/**
 * Imported cells failed their checksum. Their file is deleted, or else is not opened again, so the same work can be
 * retried and will import them anew.
 */
public final class DamagedCacheException extends RuntimeException implements Message.Carrier {
    /** How many times to retry. Each try discards one damaged file. */
    private static final int MOST_TRIES = 100;

    private final transient Message message;

    DamagedCacheException(Path file) {
        this(Message.of(
                "The cache file " + file + " is damaged. Remove it, or give another cache with ", Setting.CACHE, "."));
    }

    /** For work during which a cached file changed. */
    public static DamagedCacheException changedInUse() {
        return new DamagedCacheException(Message.of(
                "Files in the cache keep changing while they are read. Give a cache of its own with ",
                Setting.CACHE,
                "."));
    }

    private DamagedCacheException(Message message) {
        super(message.toString());
        this.message = message;
    }

    /** Work that may meet a damaged file. */
    public interface Work<T, E extends Exception> {
        T get() throws E;
    }

    /**
     * Runs work, and again after each damaged file that it meets. The listener hears of each before the work starts
     * again.
     */
    public static <T, E extends Exception> T retrying(Work<T, E> work, Runnable onDamage) throws E {
        for (int tries = 1; ; tries++) {
            try {
                return work.get();
            } catch (DamagedCacheException e) {
                if (tries == MOST_TRIES) {
                    throw e;
                }
                onDamage.run();
            }
        }
    }

    @Override
    public Message message() {
        return message;
    }
}
