package navshed.cli.options;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import navshed.cli.console.Terminal;
import navshed.cli.syntax.Arguments;
import navshed.cli.syntax.Command;
import navshed.cli.syntax.Flag;
import navshed.internal.analysis.study.StudyFile;
import navshed.internal.analysis.study.StudyValues;
import navshed.internal.io.files.UserPaths;

/** A command that takes the options which are not typed from a study file. The service never sees this option. */
public record WithStudy(String name, Command command) implements Command {
    private static final Flag STUDY =
            Flag.file("--study", "FILE", "Take the options that are not given from this study file.");

    /** The command as it is if it reads a study itself, or has no use for one. */
    public static Command of(String name, Command command) {
        List<String> options = command.flags().stream().map(Flag::name).toList();
        boolean takesData =
                options.contains(TerrainOptions.DEM.name()) || options.contains(BeaconOptions.NAVAIDS.name());
        return takesData && !options.contains(STUDY.name()) ? new WithStudy(name, command) : command;
    }

    @Override
    public String purpose() {
        return command.purpose();
    }

    @Override
    public List<Flag> flags() {
        return Flag.all(command.flags(), List.of(STUDY));
    }

    @Override
    public String example() {
        return command.example();
    }

    @Override
    public Optional<Flag> operand() {
        return command.operand();
    }

    @Override
    public int run(Arguments arguments, Terminal terminal) throws IOException {
        if (arguments.has(STUDY)) {
            // A command that downloads the terrain, or reads none, must work before the study's own is there.
            boolean terrainIsGiven = arguments.has(TerrainOptions.DEM)
                    || arguments.has(TerrainOptions.FLAT)
                    || !command.flags().contains(TerrainOptions.DEM);
            StudyValues study = StudyFile.values(arguments.required(STUDY, UserPaths::parse), terrainIsGiven);
            new StudyDefaults(name, command.flags(), study, arguments, terminal).fill();
        }
        return command.run(arguments, terminal);
    }
}
