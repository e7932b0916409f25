package navshed.internal.analysis.study;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import navshed.internal.rules.Rule;

/** The values of a sound study file as text, for a job that takes some of its settings from there. */
public final class StudyValues {
    private final Section root;
    private final Function<String, Path> paths;
    private final List<Rule> rules;

    StudyValues(Section root, Function<String, Path> paths, List<Rule> rules) {
        this.root = root;
        this.paths = paths;
        this.rules = rules;
    }

    /** The items of a key, named as in "terrain.dem". None if it is absent. */
    public List<String> all(String key) {
        int dot = key.lastIndexOf('.');
        return table(key.substring(0, Math.max(0, dot))).all(key.substring(dot + 1), text -> text);
    }

    /** Those that a table has. None if it is absent. */
    public Set<String> keys(String table) {
        return table(table).keys();
    }

    /** A path as it is written there, which counts from the study file's folder. */
    public Path path(String text) {
        return paths.apply(text);
    }

    /** Every rule that the study applies, with those of its sectors, frames and jurisdiction. */
    public List<Rule> rules() {
        return rules;
    }

    private Section table(String name) {
        Section table = root;
        for (String part : name.isEmpty() ? new String[0] : name.split("\\.", -1)) {
            table = table.section(part);
        }
        return table;
    }
}
