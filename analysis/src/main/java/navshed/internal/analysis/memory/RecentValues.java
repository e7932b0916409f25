package navshed.internal.analysis.memory;

import java.util.LinkedHashMap;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;

/** Keeps the values that were last used, up to a total weight. Threads may share it. */
public final class RecentValues<K, V> {
    private final LinkedHashMap<K, V> values = new LinkedHashMap<>(16, 0.75f, true);
    private final long mostWeight;
    private final ToLongFunction<V> weigher;
    private long weight;

    public RecentValues(long mostWeight, ToLongFunction<V> weigher) {
        this.mostWeight = mostWeight;
        this.weigher = weigher;
    }

    /** A missing value is made outside the lock, so two threads may both make it. Both then get the first one's. */
    public V get(K key, Supplier<V> maker) {
        synchronized (this) {
            V held = values.get(key);
            if (held != null) {
                return held;
            }
        }
        return keep(key, maker.get());
    }

    private synchronized V keep(K key, V made) {
        if (weigher.applyAsLong(made) > mostWeight) {
            return made;
        }
        V first = values.putIfAbsent(key, made);
        if (first != null) {
            return first;
        }
        weight += weigher.applyAsLong(made);
        while (weight > mostWeight) {
            weight -= weigher.applyAsLong(values.pollFirstEntry().getValue());
        }
        return made;
    }
}
