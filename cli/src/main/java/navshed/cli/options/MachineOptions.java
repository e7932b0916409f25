package navshed.cli.options;

import java.nio.file.Path;
import java.util.List;
import navshed.cli.syntax.Arguments;
import navshed.cli.syntax.Flag;
import navshed.internal.base.Feedback;
import navshed.internal.base.Workers;
import navshed.internal.io.files.Cache;
import navshed.internal.io.files.UserPaths;
import navshed.internal.io.terrain.Workspace;
import navshed.internal.units.Quantities;

/** Options that never change a result. */
public final class MachineOptions {
    public static final Flag CACHE = Flag.file(
            "--cache", "DIR", "Where imported terrain is kept (NAVSHED_CACHE, else the user's cache folder).");
    private static final Flag THREADS = Flag.one("--threads", "N", "How many threads to use (all cores).");
    public static final List<Flag> FLAGS = List.of(THREADS, CACHE);

    private MachineOptions() {}

    public static Workspace workspace(Arguments arguments, Feedback feedback) {
        return Workspace.of(cache(arguments), workers(arguments), feedback);
    }

    public static Path cache(Arguments arguments) {
        return arguments.get(CACHE, UserPaths::parse).orElseGet(Cache::usualFolder);
    }

    public static Workers workers(Arguments arguments) {
        return arguments
                .get(THREADS, text -> new Workers(Quantities.wholeNumber(text, 1, 1024)))
                .orElseGet(Workers::allCores);
    }
}
