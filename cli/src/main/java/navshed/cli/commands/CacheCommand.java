package navshed.cli.commands;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import navshed.cli.console.Terminal;
import navshed.cli.options.MachineOptions;
import navshed.cli.syntax.Arguments;
import navshed.cli.syntax.Command;
import navshed.cli.syntax.Flag;
import navshed.internal.base.Decimals;
import navshed.internal.base.Words;
import navshed.internal.io.files.Cache;
import navshed.internal.io.json.Fields;

/** Shows or clears the cache. */
public record CacheCommand(boolean clear) implements Command {
    @Override
    public String purpose() {
        return clear
                ? "Empty the cache. Terrain is imported again when it is next needed."
                : "Say where imported terrain is kept, and how much.";
    }

    @Override
    public List<Flag> flags() {
        return List.of(MachineOptions.CACHE);
    }

    @Override
    public String example() {
        return "";
    }

    @Override
    public int run(Arguments arguments, Terminal terminal) throws IOException {
        Cache cache = MachineOptions.workspace(arguments, terminal).cache();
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
