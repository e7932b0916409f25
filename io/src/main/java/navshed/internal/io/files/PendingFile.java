package navshed.internal.io.files;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicLong;

/**
 * A file that appears whole or not at all. It is written under a temporary name beside its target and renamed by
 * {@link #commit}. Closing it before that, or Ctrl-C, leaves the target as it was.
 */
public final class PendingFile implements AutoCloseable {
    private static final String SUFFIX = ".navshed-part";
    private static final Set<Path> UNFINISHED = ConcurrentHashMap.newKeySet();
    private static final AtomicLong SERIAL = new AtomicLong();

    private static final List<Runnable> BEFORE_CLEAN_UP = new CopyOnWriteArrayList<>();

    static {
        Runtime.getRuntime().addShutdownHook(new Thread(PendingFile::cleanUp));
    }

    /** Held while files change places, so that Ctrl-C waits until all have. */
    private static final Object RENAMING = new Object();

    private static boolean ending;

    private final Path target;
    private final Path temporary;
    private final FileChannel channel;

    public PendingFile(Path target) throws IOException {
        // A link is written through, not replaced.
        this.target = Files.exists(target) ? target.toRealPath() : target;
        this.temporary = hiddenBeside(this.target);
        UNFINISHED.add(temporary);
        this.channel = FileChannel.open(
                temporary, StandardOpenOption.CREATE_NEW, StandardOpenOption.READ, StandardOpenOption.WRITE);
    }

    private static Path hiddenBeside(Path file) {
        return file.resolveSibling(
                "." + ProcessHandle.current().pid() + "-" + System.nanoTime() + SERIAL.incrementAndGet() + SUFFIX);
    }

    /** Removes what killed processes left unfinished in a folder. */
    public static void removeAbandoned(Path folder) {
        try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, ".*-*" + SUFFIX)) {
            for (Path file : files) {
                String name = file.getFileName().toString();
                // The process may be running on another machine that shares the folder, so a recent file is kept.
                if (ProcessHandle.of(Long.parseLong(name.substring(1, name.indexOf('-'))))
                                .isEmpty()
                        && System.currentTimeMillis()
                                        - Files.getLastModifiedTime(file).toMillis()
                                > 600_000) {
                    discard(file);
                }
            }
        } catch (IOException | NumberFormatException e) {
            // Tidying up is optional.
        }
    }

    /** Runs a task when the process ends, while unfinished files are still there. Hooks of its own would race them. */
    public static void beforeCleanUp(Runnable task) {
        BEFORE_CLEAN_UP.add(task);
    }

    private static void cleanUp() {
        try {
            BEFORE_CLEAN_UP.forEach(Runnable::run);
        } finally {
            synchronized (RENAMING) {
                ending = true;
                UNFINISHED.forEach(PendingFile::discard);
            }
        }
    }

    public Path target() {
        return target;
    }

    public FileChannel channel() {
        return channel;
    }

    /** Writes all of the buffer at an offset. Any thread may call it. */
    public void write(ByteBuffer bytes, long offset) throws IOException {
        for (long at = offset; bytes.hasRemaining(); ) {
            at += channel.write(bytes, at);
        }
    }

    public void commit() throws IOException {
        channel.close();
        Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
    }

    /** Gives a file another name. */
    interface Renamer {
        void rename(Path from, Path to) throws IOException;
    }

    /**
     * Commits files that belong together, or none if one fails. Every old file goes before any new one comes, so even a
     * process that is killed outright leaves no new file beside an old one. The first of the list goes first and comes
     * last: where it stands, the set is whole.
     */
    public static void commitAll(List<PendingFile> files) throws IOException {
        if (files.size() == 1) {
            files.getFirst().commit();
        } else {
            commitAll(files, (from, to) -> Files.move(from, to, StandardCopyOption.ATOMIC_MOVE));
        }
    }

    static void commitAll(List<PendingFile> files, Renamer renamer) throws IOException {
        List<Move> moves = new ArrayList<>();
        for (PendingFile file : files) {
            file.channel.close();
            if (Files.isRegularFile(file.target)) {
                moves.add(new Move(file.target, hiddenBeside(file.target)));
            }
        }
        List<Move> ofOldFiles = List.copyOf(moves);
        files.reversed().forEach(file -> moves.add(new Move(file.temporary, file.target)));
        synchronized (RENAMING) {
            if (ending) {
                throw new InterruptedIOException("the run was stopped");
            }
            int done = 0;
            try {
                for (; done < moves.size(); done++) {
                    renamer.rename(moves.get(done).from, moves.get(done).to);
                }
            } catch (IOException e) {
                for (Move move : moves.subList(0, done).reversed()) {
                    renamer.rename(move.to, move.from);
                }
                throw e;
            }
            ofOldFiles.forEach(move -> discard(move.to));
        }
    }

    private record Move(Path from, Path to) {}

    @Override
    public void close() throws IOException {
        try {
            channel.close();
        } finally {
            discard(temporary);
            UNFINISHED.remove(temporary);
        }
    }

    private static void discard(Path file) {
        try {
            Files.deleteIfExists(file);
        } catch (IOException e) {
            // Its name marks it as unfinished, so nothing will read it.
        }
    }
}
