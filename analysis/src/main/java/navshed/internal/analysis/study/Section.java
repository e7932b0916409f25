package navshed.internal.analysis.study;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import navshed.internal.base.BadInputException;
import navshed.internal.base.Decimals;
import navshed.internal.base.Spelling;
import org.jspecify.annotations.Nullable;
import org.tomlj.TomlArray;
import org.tomlj.TomlPosition;
import org.tomlj.TomlTable;

/** One table of a study file. A value that cannot be read is noted as a fault, and comes back as absent. */
final class Section {
    private final @Nullable TomlTable table;
    private final String name;
    private final int line;
    private final Faults faults;
    private final Set<String> known = new LinkedHashSet<>();
    private final List<Section> children = new ArrayList<>();

    Section(@Nullable TomlTable table, String name, int line, Faults faults) {
        this.table = table;
        this.name = name;
        this.line = line;
        this.faults = faults;
    }

    boolean isPresent() {
        return table != null;
    }

    boolean has(String key) {
        return value(key) != null;
    }

    Set<String> keys() {
        return table == null ? Set.of() : table.keySet();
    }

    boolean isEmptyList(String key) {
        return value(key) instanceof TomlArray array && array.isEmpty();
    }

    /**
     * Reads a list, or a single value as a list of one. A number goes to the reader as text, so that one without
     * its unit
     * is refused in the same words as on the command line.
     */
    <T> List<T> all(String key, Function<String, T> reader) {
        Object value = value(key);
        List<T> read = new ArrayList<>();
        for (Object item :
                value instanceof TomlArray array ? array.toList() : value == null ? List.of() : List.of(value)) {
            try {
                if (item instanceof TomlArray || item instanceof TomlTable) {
                    throw new BadInputException("It must be text or a number. Write the value in quotes.");
                }
                read.add(reader.apply(
                        item instanceof Double number && Double.isFinite(number)
                                ? Decimals.trimmed(number, 12)
                                : item.toString()));
            } catch (BadInputException e) {
                fault(key, e.message().spelledIn(StudyKeys.VOCABULARY));
            }
        }
        return read;
    }

    <T> Optional<T> get(String key, Function<String, T> reader) {
        if (value(key) instanceof TomlArray) {
            fault(key, "It takes one value, not a list. Write the value in quotes.");
            return Optional.empty();
        }
        return all(key, reader).stream().findFirst();
    }

    <T> Optional<T> required(String key, Function<String, T> reader, String example) {
        if (!has(key)) {
            fault("it has no " + key + ". Add a line such as " + key + " = " + example + ".");
        }
        return get(key, reader);
    }

    /** The first of these keys that the table has. Having more than one is a fault. */
    Optional<String> oneOf(String... keys) {
        List<String> given = Stream.of(keys).filter(this::has).toList();
        if (given.size() > 1) {
            fault(given.get(1), "It does not go with " + given.get(0) + ". Keep one.");
        }
        return given.stream().findFirst();
    }

    Section section(String key) {
        Object value = value(key);
        if (value != null && !(value instanceof TomlTable)) {
            fault(key, "It must be a table. Head it [" + key + "].");
        }
        return child(value instanceof TomlTable inner ? inner : null, key, lineOf(key));
    }

    /** A list of tables, or a single one. */
    List<Section> sections(String key) {
        Object value = value(key);
        if (!(value instanceof TomlArray array)) {
            return value == null ? List.of() : List.of(section(key));
        }
        List<Section> sections = new ArrayList<>();
        for (int i = 0; i < array.size(); i++) {
            if (array.get(i) instanceof TomlTable inner) {
                sections.add(child(
                        inner,
                        key,
                        inner.keySet().stream()
                                .map(inside -> inner.inputPositionOf(List.of(inside)))
                                .filter(Objects::nonNull)
                                .mapToInt(TomlPosition::line)
                                .min()
                                .orElse(lineOf(key))));
            } else {
                fault(key, "Each item must be a table. Write it in braces, as in { key = \"value\" }.");
            }
        }
        return sections;
    }

    private Section child(@Nullable TomlTable inner, String key, int atLine) {
        children.add(new Section(inner, key, atLine, faults));
        return children.getLast();
    }

    void fault(String key, String text) {
        faults.add(lineOf(key), key + ": " + text);
    }

    void fault(String text) {
        faults.add(line, (name.isEmpty() ? "" : "[" + name + "]: ") + text);
    }

    /** Notes a fault for each key that no method was asked for, here or in a table within. Call it last. */
    void rejectUnknownKeys() {
        for (String key : table == null || known.isEmpty() ? Set.<String>of() : table.keySet()) {
            if (!known.contains(key)) {
                faults.add(
                        lineOf(key),
                        "'" + key + "' is an unknown key" + (name.isEmpty() ? "" : " in [" + name + "]")
                                + ". The nearest is '" + Spelling.nearest(key, known) + "'.");
            }
        }
        children.forEach(Section::rejectUnknownKeys);
    }

    private @Nullable Object value(String key) {
        known.add(key);
        return table == null ? null : table.get(List.of(key));
    }

    private int lineOf(String key) {
        TomlPosition position = table == null ? null : table.inputPositionOf(List.of(key));
        return position == null ? line : position.line();
    }
}
