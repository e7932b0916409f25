package navshed.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.util.List;
import navshed.cli.console.OptionNames;
import navshed.cli.console.Terminal;
import navshed.internal.base.BadInputException;
import navshed.internal.base.Message;
import navshed.internal.io.store.DamagedCacheException;
import org.jspecify.annotations.Nullable;

/** Runs one command, and turns whatever goes wrong into a message and an exit status. */
public final class Main {
    private static final int FAILED = 1;
    private static final int BAD_INPUT = 2;

    private Main() {}

    public static void main(String[] args) {
        System.setProperty("java.awt.headless", "true");
        boolean watched = Boolean.getBoolean("navshed.terminal");
        int status = run(args, new FileOutputStream(FileDescriptor.out), System.err, watched);
        // System.exit starts the logging system, which takes longer than returning.
        if (status != 0) {
            System.exit(status);
        }
    }

    /**
     * Gives the exit status.
     *
     * @param watched whether standard error is a terminal, where progress can be shown
     */
    static int run(String[] args, OutputStream out, OutputStream err, boolean watched) {
        Terminal terminal = new Terminal(out, err, watched, List.of(args).contains("--json"));
        try {
            return DamagedCacheException.retrying(
                    () -> Commands.run(List.of(args), terminal),
                    () -> terminal.warn("A file in the cache was damaged, so its terrain is imported again."));
        } catch (DamagedCacheException e) {
            return terminal.fail(FAILED, spelled(e));
        } catch (BadInputException e) {
            return terminal.fail(BAD_INPUT, spelled(e));
        } catch (UncheckedIOException e) {
            return terminal.fail(FAILED, spelled(e) + " (" + reason(e.getCause()) + ").");
        } catch (IOException e) {
            return terminal.fail(FAILED, "Cannot write the result (" + reason(e) + "). Check the disk, and run again.");
        } catch (OutOfMemoryError e) {
            return terminal.fail(FAILED, "Out of memory. Shorten --range, or allow more, as in NAVSHED_OPTS=-Xmx8g.");
        } catch (RuntimeException | InternalError e) {
            if (Boolean.getBoolean("navshed.debug")) {
                throw e;
            }
            return terminal.fail(
                    FAILED,
                    "A fault in navshed: " + e
                            + "\nPlease report it, with what NAVSHED_OPTS=-Dnavshed.debug=true prints.");
        }
    }

    private static String spelled(RuntimeException failure) {
        return Message.of(failure).spelledIn(OptionNames.VOCABULARY);
    }

    private static String reason(@Nullable IOException cause) {
        return cause instanceof AccessDeniedException
                ? "permission denied"
                : cause == null ? "" : String.valueOf(cause.getMessage());
    }
}
