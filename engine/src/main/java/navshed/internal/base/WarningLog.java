package navshed.internal.base;

import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;

/** Keeps each warning once, in the order in which they first came, and passes it on. Threads may share it. */
public final class WarningLog implements Feedback {
    private final CopyOnWriteArrayList<String> warnings = new CopyOnWriteArrayList<>();
    private final Set<String> sums = ConcurrentHashMap.newKeySet();
    private final Feedback listener;
    private final Vocabulary vocabulary;

    /** Progress goes straight to the listener. */
    public WarningLog(Feedback listener, Vocabulary vocabulary) {
        this.listener = listener;
        this.vocabulary = vocabulary;
    }

    @Override
    public void warn(String message) {
        if (warnings.addIfAbsent(message)) {
            listener.warn(message);
        }
    }

    @Override
    public void progress(String task, long done, long total) {
        listener.progress(task, done, total);
    }

    @Override
    public Vocabulary vocabulary() {
        return vocabulary;
    }

    @Override
    public void sumUp(String message) {
        sums.add(message);
        warn(message);
    }

    /** Those so far that are in no other record of the result. */
    public List<String> withoutSums() {
        return warnings.stream().filter(message -> !sums.contains(message)).toList();
    }

    /** Those so far. */
    public List<String> warnings() {
        return List.copyOf(warnings);
    }
}
