package navshed.cli.commands;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import navshed.cli.console.Terminal;
import navshed.cli.options.MachineOptions;
import navshed.cli.options.TerrainOptions;
import navshed.cli.syntax.Arguments;
import navshed.cli.syntax.Command;
import navshed.cli.syntax.Flag;
import navshed.internal.base.Words;
import navshed.internal.io.json.Fields;
import navshed.internal.io.terrain.Library;
import navshed.internal.io.terrain.Workspace;

/** Warms the cache. */
public final class DemImportCommand implements Command {
    @Override
    public String purpose() {
        return "Import elevation files into the cache now, and verify those already there.";
    }

    @Override
    public List<Flag> flags() {
        return Flag.all(TerrainOptions.FILE_FLAGS, MachineOptions.FLAGS);
    }

    @Override
    public String example() {
        return "--dem data/jacksboro";
    }

    @Override
    public Optional<Flag> operand() {
        return Optional.of(TerrainOptions.DEM);
    }

    @Override
    public int run(Arguments arguments, Terminal terminal) throws IOException {
        Workspace workspace = MachineOptions.workspace(arguments, terminal);
        Library library = TerrainOptions.library(arguments, workspace);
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
