package navshed.cli.commands;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import navshed.cli.console.Job;
import navshed.cli.console.Terminal;
import navshed.cli.options.MachineOptions;
import navshed.internal.base.BadInputException;
import navshed.internal.base.Decimals;
import navshed.internal.base.Words;
import navshed.internal.io.files.Cache;
import navshed.internal.io.json.Fields;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Shows or clears the cache. */
@Command(
        description =
                "Show or clear the cache of imported terrain. Nothing in it is needed: it is made again on demand.",
        footer = {"", "Example:", "  navshed cache clear"})
public final class CacheCommands implements Job {
    @Parameters(arity = "0..1", paramLabel = "info|clear", description = "What to do (info).")
    String action = "info";

    @Mixin
    MachineOptions machine;

    @Override
    public int run(Terminal terminal) throws IOException {
        if (!action.equals("info") && !action.equals("clear")) {
            throw new BadInputException("'" + action + "' is not something to do with the cache. Use info or clear.");
        }
        Cache cache = machine.workspace(terminal).cache();
        boolean clear = action.equals("clear");
        try {
            List<Path> files = cache.files();
            long bytes = 0;
            for (Path file : files) {
                bytes += Files.size(file);
            }
            if (clear) {
                cache.clear();
            }
            terminal.summarise(
                    (clear ? "Removed " : "") + Words.count(files.size(), "file") + ", "
                            + Decimals.fixed(bytes / 1e6, 1) + " MB, " + (clear ? "from " : "in ") + cache.folder()
                            + "\n",
                    new Fields()
                            .text("cache", cache.folder().toString())
                            .count("files", files.size())
                            .count("bytes", bytes)
                            .flag("cleared", clear));
        } catch (IOException e) {
            throw new UncheckedIOException(
                    "Cannot " + (clear ? "clear " : "read ") + cache.folder() + ". Check its permissions", e);
        }
        return 0;
    }
}
