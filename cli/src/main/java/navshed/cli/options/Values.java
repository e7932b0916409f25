package navshed.cli.options;

import java.util.List;
import java.util.function.Function;
import navshed.internal.base.BadInputException;
import navshed.internal.rules.Rule;
import navshed.internal.rules.Rules;
import navshed.internal.units.Quantities;
import org.jspecify.annotations.Nullable;

/** Reads options' values, and names the option in any refusal. */
public final class Values {
    private Values() {}

    public static <T> T read(String option, String text, Function<String, T> reader) {
        try {
            return reader.apply(text);
        } catch (BadInputException e) {
            throw new BadInputException(option + ": " + e.getMessage(), e);
        }
    }

    /** Each of the texts may be a list with commas. */
    public static List<Double> readAll(String option, List<String> texts, Function<String, Double> reader) {
        return texts.stream()
                .flatMap(text -> Quantities.items(text).stream())
                .map(item -> read(option, item, reader))
                .toList();
    }

    public static double readOr(double absent, String option, @Nullable String text, Function<String, Double> reader) {
        return text == null ? absent : read(option, text, reader);
    }

    /** A length that may be zero, or left out to mean zero. */
    public static double heightOrZeroM(String option, @Nullable String text) {
        return readOr(0, option, text, typed -> Quantities.lengthM(typed) == 0 ? 0 : Quantities.heightM(typed));
    }

    public static List<Rule> rules(List<String> texts) {
        return texts.stream().map(text -> read("--rule", text, Rules::parse)).toList();
    }
}
