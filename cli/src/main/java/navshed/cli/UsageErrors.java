package navshed.cli;

import java.util.List;
import navshed.internal.base.Words;
import picocli.CommandLine.Model;
import picocli.CommandLine.OverwrittenOptionException;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Puts the parser's complaints in one or two lines. */
final class UsageErrors {
    private UsageErrors() {}

    static String message(ParameterException error) {
        String help = "See " + error.getCommandLine().getCommandSpec().qualifiedName() + " --help.";
        if (error instanceof UnmatchedArgumentException unmatched) {
            List<String> near = unmatched.getSuggestions();
            String first = unmatched.getUnmatched().getFirst();
            String mend = !near.isEmpty()
                    ? "Did you mean " + Words.some(near, 3) + "? "
                    : first.matches("(?i)m|km|ft|nmi|deg|[-\\d].*") && !first.startsWith("--")
                            ? "Put a value that holds a space in quotes. "
                            : "";
            return "'" + first + "' is not an option or a command here. " + mend + help;
        }
        if (error instanceof OverwrittenOptionException twice
                && twice.getOverwritten() instanceof Model.OptionSpec option) {
            return option.longestName() + " is given twice. Keep one.";
        }
        return String.valueOf(error.getMessage()).lines().findFirst().orElse("") + ". " + help;
    }
}
