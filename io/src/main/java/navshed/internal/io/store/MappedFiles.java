package navshed.internal.io.store;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.WeakHashMap;

/**
 * Watches the cached files that this process has mapped. A mapping shows whatever is later written to its file, and
 * faults where the file is cut short, so a process that lasts must notice a change.
 */
public final class MappedFiles {
    private static final Set<MappedRaster> IN_USE = Collections.newSetFromMap(new WeakHashMap<>());
    private static long changes;

    private MappedFiles() {}

    static synchronized void watch(MappedRaster cells) {
        IN_USE.add(cells);
    }

    /**
     * Looks at every file, and gives how many have ever been found changed. What was mapped before a rise is unsafe.
     */
    public static synchronized long changes() {
        for (MappedRaster cells : List.copyOf(IN_USE)) {
            if (cells.isDamaged()) {
                IN_USE.remove(cells);
                changes++;
            }
        }
        return changes;
    }
}
