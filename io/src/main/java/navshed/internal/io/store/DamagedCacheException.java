package navshed.internal.io.store;

import java.nio.file.Path;

/** Imported cells failed their checksum. Their file has been given up, so the same work can simply be tried again. */
public final class DamagedCacheException extends RuntimeException {
    /** How often to try again. Each try gives up one damaged file. */
    public static final int MOST_TRIES = 100;

    DamagedCacheException(Path file) {
        super("The cache file " + file + " is damaged. Remove it, or give another cache with --cache.");
    }
}
