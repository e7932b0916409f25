package navshed.cli.commands;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import navshed.cli.console.Terminal;
import navshed.cli.options.Outputs;
import navshed.cli.syntax.Arguments;
import navshed.cli.syntax.Command;
import navshed.cli.syntax.Flag;
import navshed.internal.analysis.output.Format;
import navshed.internal.analysis.output.Output;
import navshed.internal.analysis.output.OutputSettings;
import navshed.internal.base.BadInputException;
import navshed.internal.base.Message;
import navshed.internal.io.files.Resources;
import navshed.internal.io.files.UserPaths;
import navshed.internal.io.json.Fields;

/** Writes a study to start from. */
public final class InitCommand implements Command {
    private static final Flag FILE = Flag.file(
            "-o",
            "PATH",
            "The study file to write, or a folder for it (study.toml). The option's name may be left out.");

    @Override
    public String purpose() {
        return "Write a starter study file, and a made-up layout for it.";
    }

    @Override
    public List<Flag> flags() {
        return List.of(FILE);
    }

    @Override
    public Optional<Flag> operand() {
        return Optional.of(FILE);
    }

    @Override
    public String example() {
        return "my-study";
    }

    @Override
    public int run(Arguments arguments, Terminal terminal) throws IOException {
        Path named = arguments.get(FILE, UserPaths::parse).orElse(Path.of("study.toml"));
        Path study = named.toString().endsWith(".toml") ? named : named.resolve("study.toml");
        Path layout = study.resolveSibling("turbines.csv");
        if (Files.exists(study)) {
            throw new BadInputException(study + " is there already. Name another file, or remove it first.");
        }
        try (Outputs outputs = new Outputs(terminal, List.of(), OutputSettings.USUAL)) {
            outputs.files().makeFolder(study.toAbsolutePath().resolveSibling(""));
            for (Path file : Files.exists(layout) ? List.of(study) : List.of(study, layout)) {
                Output output =
                        outputs.files().reserve(file, List.of(Format.TOML, Format.CSV), Message.of(FILE.name()));
                output.writeText(
                        Resources.text("/navshed/starter." + output.format().extension()));
            }
            outputs.finish("Edit the study, and then: navshed run " + study + " -o results\n", new Fields());
        }
        return 0;
    }
}
