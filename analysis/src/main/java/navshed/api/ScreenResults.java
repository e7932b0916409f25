package navshed.api;

import java.util.List;
import java.util.Map;
import navshed.internal.analysis.screening.ScreenFindings;
import navshed.internal.analysis.screening.ScreenResult;
import navshed.internal.analysis.screening.ScreenTables;

/** Obstacles against everything that reaches them, as the command {@code screen} gives it. It is immutable. */
public final class ScreenResults {
    private final ScreenTables tables;
    private final Result obstacles;

    ScreenResults(ScreenResult result, List<String> warnings) {
        this.tables = result.tables();
        this.obstacles = new Result(result.inputs(), result.features(), warnings, tables.text());
    }

    /** "pass", "fail" or "unknown" for the whole file. */
    public String verdict() {
        return tables.judgements().verdict().label();
    }

    /** What to know before trusting it, such as which lists were not supplied. */
    public List<String> warnings() {
        return obstacles.warnings();
    }

    /** The answer in sentences: who must be told, and what was not checked. */
    public List<String> findings() {
        return List.copyOf(ScreenFindings.of(tables.text()));
    }

    /**
     * A row for each obstacle, facility and rule that reaches it, by the CSV's headings. Values are as in {@link
     * Result#properties}.
     */
    public List<Map<String, Object>> rows() {
        return tables.findingRows().map(Result::known).toList();
    }

    /** A feature of kind "obstacle" for each, with what governs it and the tallest height that clears everything. */
    public Result obstacles() {
        return obstacles;
    }
}
