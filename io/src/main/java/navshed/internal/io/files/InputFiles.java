package navshed.internal.io.files;

import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The files that one job reads, so that none of its results is written over one. They are noted where they are opened,
 * which covers those that are reached through a folder, a link or another file. Threads may share it.
 */
public final class InputFiles {
    /** A job starts its own threads, so each inherits the job's record. */
    private static final ThreadLocal<@Nullable InputFiles> CURRENT = new InheritableThreadLocal<>();

    private final Set<Path> files = ConcurrentHashMap.newKeySet();

    /** Work that may read files. */
    public interface Work<T, E extends Exception> {
        T get() throws E;
    }

    /** Runs work, and notes here what it and its threads read. */
    public <T, E extends Exception> T during(Work<T, E> work) throws E {
        return notingIn(this, work);
    }

    /** Runs work whose reading makes no file an input, such as a look at what kind of file it is. */
    public static <T, E extends Exception> T unnoted(Work<T, E> work) throws E {
        return notingIn(null, work);
    }

    private static <T, E extends Exception> T notingIn(@Nullable InputFiles record, Work<T, E> work) throws E {
        InputFiles outer = CURRENT.get();
        CURRENT.set(record);
        try {
            return work.get();
        } finally {
            CURRENT.set(outer);
        }
    }

    /** The record of the job that this thread works for. Outside any job, a new one. */
    public static InputFiles current() {
        return Optional.ofNullable(CURRENT.get()).orElseGet(InputFiles::new);
    }

    /** Makes a file an input of the job that this thread works for, if there is one. */
    public static void note(Path file) {
        InputFiles record = CURRENT.get();
        if (record != null) {
            record.files.add(file);
        }
    }

    /** Adds files that the job is given, or that were read before it began. */
    public InputFiles add(Collection<Path> more) {
        files.addAll(more);
        return this;
    }

    /** Those so far, in no order. */
    public List<Path> all() {
        return List.copyOf(files);
    }
}
