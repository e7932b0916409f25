package navshed.internal.io.terrain;

import java.lang.ref.SoftReference;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import navshed.internal.io.store.MappedRaster;

/**
 * The parts that are mapped already, so that work on terrain that stays open maps and verifies each only once. They
 * are let go when memory runs short. Threads may share it.
 */
final class KeptCells {
    private final Map<String, SoftReference<MappedRaster>> byLabel = new ConcurrentHashMap<>();

    /** Empty if it was never kept, has been let go, is damaged, or has changed in the cache. */
    Optional<MappedRaster> of(Part part) {
        return Optional.ofNullable(byLabel.get(part.label()))
                .map(SoftReference::get)
                .filter(cells -> !cells.isDamaged());
    }

    MappedRaster keep(Part part, MappedRaster cells) {
        byLabel.put(part.label(), new SoftReference<>(cells));
        return cells;
    }
}
