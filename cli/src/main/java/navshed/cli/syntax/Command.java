package navshed.cli.syntax;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import navshed.cli.console.Terminal;

/** One thing that navshed does. */
public interface Command {
    /** One sentence. */
    String purpose();

    List<Flag> flags();

    /** The arguments of a run that works from the project's folder. */
    String example();

    /** The option that words with no option before them belong to. */
    default Optional<Flag> operand() {
        return Optional.empty();
    }

    /** Gives the exit status. */
    int run(Arguments arguments, Terminal terminal) throws IOException;
}
