package navshed.cli.options;

import java.nio.file.Path;
import navshed.internal.base.BadInputException;
import navshed.internal.base.Feedback;
import navshed.internal.base.Workers;
import navshed.internal.io.files.Cache;
import navshed.internal.io.terrain.Workspace;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Options that never change a result. */
public final class MachineOptions {
    private static final int MOST_THREADS = 1024;

    @Option(names = "--threads", paramLabel = "N", description = "How many threads to use (all cores).")
    @Nullable
    Integer threads;

    @Option(
            names = "--cache",
            paramLabel = "DIR",
            description = "Where imported terrain is kept (NAVSHED_CACHE, else the user's cache folder).")
    @Nullable
    Path cache;

    public Workspace workspace(Feedback feedback) {
        if (threads != null && (threads < 1 || threads > MOST_THREADS)) {
            throw new BadInputException("--threads: " + threads + " is no number of threads. Give 1 to 1024.");
        }
        return Workspace.of(
                cache == null ? Cache.usualFolder() : cache,
                threads == null ? Workers.allCores() : new Workers(threads),
                feedback);
    }
}
