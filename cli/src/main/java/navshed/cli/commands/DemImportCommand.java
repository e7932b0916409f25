package navshed.cli.commands;

import java.io.IOException;
import java.nio.file.Path;
import navshed.cli.console.Job;
import navshed.cli.console.Terminal;
import navshed.cli.options.LibraryOptions;
import navshed.internal.base.Words;
import navshed.internal.io.json.Fields;
import navshed.internal.io.terrain.Library;
import navshed.internal.io.terrain.Workspace;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Warms the cache. */
@Command(
        name = "import",
        description = "Import elevation files into the cache now, and verify those already there.",
        footer = {"", "Example:", "  navshed dem import --dem data/jacksboro"})
public final class DemImportCommand implements Job {
    @Mixin
    LibraryOptions options;

    @Override
    public int run(Terminal terminal) throws IOException {
        Workspace workspace = options.workspace(terminal);
        Library library = options.open(workspace);
        library.importAll();
        Path folder = workspace.cache().folder();
        terminal.summarise(
                "Imported " + Words.count(library.sources().size(), "raster") + " ("
                        + Words.count(library.cellCount(), "cell") + ") into " + folder + "\n",
                new Fields()
                        .count("rasters", library.sources().size())
                        .count("cells", library.cellCount())
                        .text("cache", folder.toString()));
        return 0;
    }
}
