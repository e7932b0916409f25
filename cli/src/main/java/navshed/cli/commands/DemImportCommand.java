package navshed.cli.commands;

import java.io.IOException;
import java.nio.file.Path;
import navshed.cli.console.Terminal;
import navshed.internal.base.Words;
import navshed.internal.io.json.Fields;
import navshed.internal.io.terrain.Library;
import navshed.internal.io.terrain.Workspace;

/** Warms the cache. */
public final class DemImportCommand extends DemFilesCommand {
    @Override
    public String purpose() {
        return "Import elevation files into the cache now, and verify those already there.";
    }

    @Override
    void runOn(Library library, Workspace workspace, Terminal terminal) throws IOException {
        library.importAll();
        Path folder = workspace.cache().folder();
        terminal.summarise(
                "Imported " + Words.count(library.sources().size(), "raster") + " ("
                        + Words.count(library.cellCount(), "cell") + ") into " + folder + "\n",
                new Fields()
                        .count("rasters", library.sources().size())
                        .count("cells", library.cellCount())
                        .text("cache", folder.toString()));
    }
}
