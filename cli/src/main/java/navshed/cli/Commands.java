package navshed.cli;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import navshed.cli.commands.CacheCommands;
import navshed.cli.commands.DemCommands;
import navshed.cli.commands.ZonesCommand;
import navshed.cli.console.Job;
import navshed.cli.console.Terminal;
import navshed.internal.base.BadInputException;
import navshed.internal.io.results.Inputs;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParseResult;

/** The table of commands. */
@Command(
        name = "navshed",
        synopsisSubcommandLabel = "COMMAND",
        description =
                "Where a wind turbine may stand near an aviation beacon, how tall, and what it does to the signal.",
        footer = {
            "",
            "Example:",
            "  navshed zones --help",
            "",
            "Exit status: 0 done, 1 failed, 2 bad input, 3 a violation."
        })
final class Commands {
    private static final List<Map.Entry<String, Supplier<Object>>> ALL = List.of(
            Map.entry("zones", ZonesCommand::new),
            Map.entry("dem", DemCommands::new),
            Map.entry("cache", CacheCommands::new));

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = CommandLine.ScopeType.INHERIT,
            description = "Show this help.")
    boolean help;

    @Option(
            names = {"-V", "--version"},
            description = "Show the version.")
    boolean version;

    @Option(
            names = "--json",
            scope = CommandLine.ScopeType.INHERIT,
            description = "Print the summary, or the error, as one line of JSON.")
    boolean json;

    static int run(String[] args, Terminal terminal) throws IOException {
        Commands root = new Commands();
        CommandLine line = parser(root, args.length == 0 ? "" : args[0]);
        ParseResult parsed = line.parseArgs(args);
        CommandLine last = parsed.asCommandLineList().getLast();
        if (root.version) {
            terminal.print("navshed " + Inputs.version() + "\n");
            return 0;
        }
        if (args.length == 0 || parsed.asCommandLineList().stream().anyMatch(CommandLine::isUsageHelpRequested)) {
            terminal.print(last.getUsageMessage(CommandLine.Help.Ansi.OFF));
            return 0;
        }
        if (last.getCommand() instanceof Job job) {
            return job.run(terminal);
        }
        throw new BadInputException(
                "Name a command: " + String.join(", ", last.getSubcommands().keySet()) + ".");
    }

    /** Reflection on a command takes time, so only the one that is named is set up. */
    private static CommandLine parser(Commands root, String named) {
        CommandLine line = new CommandLine(root);
        boolean alone = ALL.stream().anyMatch(command -> command.getKey().equals(named));
        for (Map.Entry<String, Supplier<Object>> command : ALL) {
            if (!alone || command.getKey().equals(named)) {
                line.addSubcommand(command.getKey(), command.getValue().get());
            }
        }
        for (CommandLine command : line.getSubcommands().values()) {
            shorten(command);
        }
        return line.setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setUsageHelpWidth(100)
                .setUsageHelpLongOptionsMaxWidth(28);
    }

    private static void shorten(CommandLine command) {
        command.getCommandSpec().usageMessage().abbreviateSynopsis(true).sortOptions(false);
        command.getSubcommands().values().forEach(Commands::shorten);
    }
}
