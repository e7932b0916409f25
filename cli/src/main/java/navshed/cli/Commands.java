package navshed.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import navshed.cli.commands.AssessCommand;
import navshed.cli.commands.BearingErrorCommand;
import navshed.cli.commands.CacheCommand;
import navshed.cli.commands.CompletionCommand;
import navshed.cli.commands.CoverageCommand;
import navshed.cli.commands.DemFetchCommand;
import navshed.cli.commands.DemImportCommand;
import navshed.cli.commands.DemInfoCommand;
import navshed.cli.commands.DemSampleCommand;
import navshed.cli.commands.HorizonCommand;
import navshed.cli.commands.InitCommand;
import navshed.cli.commands.LimitsCommand;
import navshed.cli.commands.LosCommand;
import navshed.cli.commands.ProceduresCommand;
import navshed.cli.commands.RunCommand;
import navshed.cli.commands.ScreenCommand;
import navshed.cli.commands.ShadowCommand;
import navshed.cli.commands.ViewshedCommand;
import navshed.cli.commands.ZonesCommand;
import navshed.cli.console.Terminal;
import navshed.cli.options.WithStudy;
import navshed.cli.serve.ServeCommand;
import navshed.cli.syntax.Arguments;
import navshed.cli.syntax.Command;
import navshed.cli.syntax.Flag;
import navshed.cli.syntax.Help;
import navshed.internal.analysis.scene.Inputs;
import navshed.internal.base.BadInputException;
import navshed.internal.base.Spelling;
import navshed.internal.io.files.InputFiles;

/** The table of commands. */
final class Commands {
    private Commands() {}

    static Map<String, Command> all() {
        Map<String, Command> commands = new LinkedHashMap<>();
        commands.put("zones", new ZonesCommand());
        commands.put("assess", new AssessCommand());
        commands.put("screen", new ScreenCommand());
        commands.put("limits", new LimitsCommand());
        commands.put("run", new RunCommand());
        commands.put("init", new InitCommand());
        commands.put("procedures", new ProceduresCommand());
        commands.put("horizon", new HorizonCommand());
        commands.put("viewshed", new ViewshedCommand());
        commands.put("coverage", new CoverageCommand());
        commands.put("los", new LosCommand());
        commands.put("shadow", new ShadowCommand());
        commands.put("bearing-error", new BearingErrorCommand());
        commands.put("serve", new ServeCommand());
        commands.put("dem info", new DemInfoCommand());
        commands.put("dem sample", new DemSampleCommand());
        commands.put("dem import", new DemImportCommand());
        commands.put("dem fetch", new DemFetchCommand());
        commands.put("cache info", new CacheCommand(false));
        commands.put("cache clear", new CacheCommand(true));
        commands.replaceAll(WithStudy::of);
        commands.put("completion", new CompletionCommand(commands));
        return commands;
    }

    static int run(List<String> typed, Terminal terminal) throws IOException {
        List<String> words = new ArrayList<>(typed);
        words.removeIf(Flag.JSON.name()::equals);
        if (words.isEmpty() || words.getFirst().equals("help")) {
            words = new ArrayList<>(words.subList(Math.min(1, words.size()), words.size()));
            words.add(Flag.HELP.name());
        }
        boolean help = words.contains(Flag.HELP.name()) || words.contains("-h");
        Map<String, Command> commands = all();
        for (int length = 1; length <= Math.min(2, words.size()); length++) {
            String name = String.join(" ", words.subList(0, length));
            Command command = commands.get(name);
            if (command != null && help) {
                terminal.print(Help.of(name, command));
                return 0;
            }
            if (command != null) {
                Arguments arguments = new Arguments(name, command, words.subList(length, words.size()));
                return new InputFiles().during(() -> command.run(arguments, terminal));
            }
        }
        terminal.print(withoutACommand(words.getFirst(), help, commands));
        return 0;
    }

    private static String withoutACommand(String first, boolean help, Map<String, Command> commands) {
        if (first.equals("--version") || first.equals("-V")) {
            return "navshed " + Inputs.version() + "\n";
        }
        Map<String, Command> family = new LinkedHashMap<>(commands);
        family.keySet().removeIf(name -> !name.startsWith(first + " "));
        if (help && (first.startsWith("-") || !family.isEmpty())) {
            return Help.overview(family.isEmpty() ? commands : family);
        }
        throw new BadInputException(
                family.isEmpty()
                        ? "'" + first + "' is not a command. Did you mean " + Spelling.nearest(first, commands.keySet())
                                + "? See navshed --help."
                        : "Say which command: " + String.join(", ", family.keySet()) + ".");
    }
}
