package navshed.cli.commands;

import java.io.IOException;
import java.util.List;
import navshed.cli.console.Terminal;
import navshed.cli.syntax.Arguments;
import navshed.cli.syntax.Command;
import navshed.cli.syntax.Flag;

/** A beacon's published procedures. */
public final class ProceduresCommand implements Command {
    @Override
    public String purpose() {
        return "The published procedures that use a beacon.";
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
        throw new UnsupportedOperationException();
    }
}
