package navshed.cli.syntax;

import java.util.ArrayList;
import java.util.List;

/**
 * An option.
 *
 * @param label stands for its value in help; empty if it takes none
 * @param namesAFile whether its value is a path, which the service never takes from a caller
 */
public record Flag(String name, String label, Arity arity, String help, boolean namesAFile) {
    public static final Flag HELP = toggle("--help", "Show this help.");
    public static final Flag JSON = toggle("--json", "Print the summary, or the error, as one line of JSON.");

    /** How many values it takes. */
    public enum Arity {
        NONE,
        ONE,
        MANY
    }

    public static Flag toggle(String name, String help) {
        return new Flag(name, "", Arity.NONE, help, false);
    }

    public static Flag one(String name, String label, String help) {
        return new Flag(name, label, Arity.ONE, help, false);
    }

    /** It may be repeated, and takes every word up to the next option. */
    public static Flag many(String name, String label, String help) {
        return new Flag(name, label, Arity.MANY, help, false);
    }

    /** As {@link #one}, for a path. */
    public static Flag file(String name, String label, String help) {
        return new Flag(name, label, Arity.ONE, help, true);
    }

    /** As {@link #many}, for paths. */
    public static Flag files(String name, String label, String help) {
        return new Flag(name, label, Arity.MANY, help, true);
    }

    /** Its name in a query: the same without the dashes. */
    public String bareName() {
        return name.replaceFirst("^-+", "");
    }

    @SafeVarargs
    public static List<Flag> all(List<Flag>... groups) {
        List<Flag> flags = new ArrayList<>();
        for (List<Flag> group : groups) {
            flags.addAll(group);
        }
        return flags;
    }
}
