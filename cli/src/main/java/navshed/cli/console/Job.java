package navshed.cli.console;

import java.io.IOException;

/** A command, with its options already set. */
public interface Job {
    /** Gives the exit status. */
    int run(Terminal terminal) throws IOException;
}
