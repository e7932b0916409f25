package navshed.cli.commands;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import navshed.cli.console.Terminal;
import navshed.cli.syntax.Arguments;
import navshed.cli.syntax.Command;
import navshed.cli.syntax.Flag;
import navshed.cli.syntax.Help;

/** Prints a script for the shell. */
public record CompletionCommand(Map<String, Command> commands) implements Command {
    @Override
    public String purpose() {
        return "Print completion for bash. Load it with: source <(navshed completion)";
    }

    @Override
    public List<Flag> flags() {
        return List.of();
    }

    @Override
    public String example() {
        return "";
    }

    @Override
    public int run(Arguments arguments, Terminal terminal) throws IOException {
        terminal.print(Help.completion(commands));
        return 0;
    }
}
