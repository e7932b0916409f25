package navshed.cli.syntax;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import navshed.internal.base.BadInputException;
import navshed.internal.base.Message;
import navshed.internal.base.Spelling;
import navshed.internal.io.files.UserPaths;
import navshed.internal.units.Quantities;
import navshed.internal.units.Typed;
import org.jspecify.annotations.Nullable;

/** The options that were typed. Every refusal of a value names its option. */
public final class Arguments {
    private static final Map<String, String> SHORT_NAMES = Map.of("-h", "--help", "--output", "-o");
    /** A unit that the shell has split from its number. */
    private static final Set<String> UNITS = Set.of("m", "km", "ft", "nmi", "deg", "khz", "mhz", "ghz");

    private final Map<String, List<String>> values = new HashMap<>();

    private final Function<Flag, String> naming;

    /** Values that are told apart already, as in a query. Refusals name options without their dashes. */
    public Arguments(Map<Flag, List<String>> given) {
        this(given, Flag::bareName);
    }

    /** The same, with other names in refusals. */
    public Arguments(Map<Flag, List<String>> given, Function<Flag, String> naming) {
        this.naming = naming;
        given.forEach((flag, texts) -> texts.forEach(text -> add(flag, text)));
    }

    /** The words are those after the command's name. */
    public Arguments(String name, Command command, List<String> words) {
        this.naming = Flag::name;
        Map<String, Flag> flags = new LinkedHashMap<>();
        for (Flag flag : Flag.all(command.flags(), List.of(Flag.JSON, Flag.HELP))) {
            flags.put(flag.name(), flag);
        }
        Flag open = null;
        Deque<String> left = new ArrayDeque<>(words);
        while (!left.isEmpty()) {
            String word = left.pop();
            if (!isOption(word)) {
                Flag owner = open != null && command.operand().map(this::has).orElse(true)
                        ? open
                        : command.operand()
                                .orElseThrow(() -> new BadInputException("'" + word
                                        + "' belongs to no option. "
                                        + "Put a value that holds a space in quotes, or see navshed "
                                        + name + " --help."));
                add(owner, withUnit(word, left));
                continue;
            }
            int equals = word.indexOf('=');
            String typed = equals < 0 ? word : word.substring(0, equals);
            Flag flag = flags.get(SHORT_NAMES.getOrDefault(typed, typed));
            if (flag == null) {
                throw new BadInputException("navshed " + name + " has no option " + typed + ". Did you mean "
                        + Spelling.nearest(typed, flags.keySet()) + "? See navshed " + name + " --help.");
            }
            if (flag.arity() == Flag.Arity.NONE && equals >= 0) {
                throw new BadInputException(typed + " takes no value. Give it by itself.");
            }
            add(
                    flag,
                    flag.arity() == Flag.Arity.NONE
                            ? ""
                            : withUnit(equals >= 0 ? word.substring(equals + 1) : nextValue(left), left));
            open = flag.arity() == Flag.Arity.MANY ? flag : null;
        }
    }

    /** A negative number is a value. */
    private static boolean isOption(String word) {
        return word.length() > 1
                && word.charAt(0) == '-'
                && !Character.isDigit(word.charAt(1))
                && word.charAt(1) != '.';
    }

    private static String nextValue(Deque<String> left) {
        return left.isEmpty() || isOption(left.element()) ? "" : left.pop();
    }

    private static String withUnit(String value, Deque<String> left) {
        boolean split = !left.isEmpty()
                && !value.isEmpty()
                && Character.isDigit(value.charAt(value.length() - 1))
                && UNITS.contains(left.element().toLowerCase(Locale.ROOT));
        return split ? value + left.pop() : value;
    }

    private void add(Flag flag, String value) {
        List<String> given = values.computeIfAbsent(flag.name(), unused -> new ArrayList<>());
        if (flag.arity() != Flag.Arity.NONE && value.isBlank()) {
            throw refusal(flag, nameOf(flag) + " has no value. Write " + nameOf(flag) + " " + flag.label() + ".");
        }
        if (flag.arity() == Flag.Arity.ONE && !given.isEmpty() && !given.contains(value)) {
            throw refusal(
                    flag, nameOf(flag) + " is given twice, as " + given.getFirst() + " and " + value + ". Keep one.");
        }
        given.add(value);
    }

    /** As the user would type it. */
    public String nameOf(Flag flag) {
        return naming.apply(flag);
    }

    /** Blames one option. */
    public BadOptionException refusal(Flag flag, String causeAndMend) {
        return new BadOptionException(flag, Message.of(causeAndMend));
    }

    public boolean has(Flag flag) {
        return values.containsKey(flag.name());
    }

    /** Whether an option of this name is given, whichever command it belongs to. */
    public boolean has(String name) {
        return values.containsKey(name);
    }

    /** Gives an option values from elsewhere, unless it has some. */
    public void fill(Flag flag, List<String> texts) {
        if (!has(flag)) {
            texts.forEach(text -> add(flag, text));
        }
    }

    /** Refuses a command line that lacks any of these. */
    public void require(Flag... flags) {
        List<Flag> missing = new ArrayList<>();
        for (Flag flag : flags) {
            if (!has(flag)) {
                missing.add(flag);
            }
        }
        if (!missing.isEmpty()) {
            throw refusal(
                    missing.getFirst(),
                    "An option is missing. Give "
                            + missing.stream()
                                    .map(flag -> nameOf(flag) + " " + flag.label())
                                    .collect(Collectors.joining(" and "))
                            + ".");
        }
    }

    /** Refuses a command line that has both. */
    public void exclude(Flag one, Flag other) {
        if (has(one) && has(other)) {
            throw refusal(other, nameOf(one) + " and " + nameOf(other) + " do not go together. Keep one.");
        }
    }

    public <T> List<T> all(Flag flag, Function<String, T> reader) {
        List<T> read = new ArrayList<>();
        for (String text : values.getOrDefault(flag.name(), List.of())) {
            try {
                read.add(reader.apply(text));
            } catch (BadInputException e) {
                throw new BadOptionException(flag, Message.of(nameOf(flag) + ": ", e));
            }
        }
        return read;
    }

    public <T> Optional<T> get(Flag flag, Function<String, T> reader) {
        return has(flag) ? Optional.of(all(flag, reader).getFirst()) : Optional.empty();
    }

    public OptionalDouble number(Flag flag, Function<String, Double> reader) {
        return has(flag) ? OptionalDouble.of(required(flag, reader)) : OptionalDouble.empty();
    }

    public <T> T required(Flag flag, Function<String, T> reader) {
        require(flag);
        return all(flag, reader).getFirst();
    }

    /** Each value may be a list with commas. */
    public List<Double> numbers(Flag flag, Function<String, Double> reader) {
        List<Double> numbers = new ArrayList<>();
        all(flag, text -> Quantities.items(text).stream().map(reader).toList()).forEach(numbers::addAll);
        return numbers;
    }

    public List<Path> paths(Flag flag) {
        return all(flag, UserPaths::parse);
    }

    public @Nullable Path path(Flag flag) {
        return get(flag, UserPaths::parse).orElse(null);
    }

    /** One of the words that the option's label lists, in lower case. The first is the default. */
    public String choice(Flag flag) {
        List<String> choices = List.of(flag.label().split("\\|", -1));
        return get(flag, text -> Typed.oneOf(text, choices)).orElse(choices.getFirst());
    }
}
