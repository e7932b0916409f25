package navshed.internal.io.store;

import java.nio.file.Path;

/** Imported cells failed their checksum. Their file has been given up, so the same work can simply be tried again. */
public final class DamagedCacheException extends RuntimeException {
    DamagedCacheException(Path file) {
        super("The cache file " + file + " is damaged. Remove it, or give another cache with --cache.");
    }
}
