package navshed.cli.options;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import navshed.internal.base.BadInputException;
import navshed.internal.base.Feedback;
import navshed.internal.io.terrain.Library;
import navshed.internal.io.terrain.Workspace;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Elevation files with no site. */
public final class LibraryOptions {
    @Parameters(paramLabel = "PATH", description = "The same as --dem.")
    List<Path> paths = new ArrayList<>();

    @Mixin
    DemOptions dem;

    @Mixin
    MachineOptions machine;

    public Workspace workspace(Feedback feedback) {
        return machine.workspace(feedback);
    }

    public Library open(Workspace workspace) {
        List<Path> all = Stream.concat(dem.paths().stream(), paths.stream()).toList();
        if (all.isEmpty()) {
            throw new BadInputException("No terrain is given. Give --dem PATH.");
        }
        return Library.ofElevations(all, dem.overrides(), tile -> true, workspace);
    }
}
