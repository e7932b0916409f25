package navshed.internal.io.tables;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import navshed.internal.base.BadInputException;
import navshed.internal.base.Decimals;
import navshed.internal.io.files.Source;
import navshed.internal.units.Typed;

/**
 * A table whose publisher fixes its headings, as the FAA does for NASR and OurAirports for its own. Its rows are known
 * to be whole.
 */
public final class HeadedTable {
    private static final Set<String> BLANKS = Set.of("na", "n/a", "nan", "null");

    private final Table table;
    private final Map<String, Integer> columns = new HashMap<>();
    private final Map<String, Integer> spellings = new ConcurrentHashMap<>();
    private final Map<String, Map<String, List<Row>>> indexes = new ConcurrentHashMap<>();

    /** Refuses a table of delimited text that has a row with cells lost or added. */
    public HeadedTable(Table table) {
        this.table = table;
        List<String> headings = List.copyOf(table.header().cells());
        int width = 0;
        for (int column = 0; column < headings.size(); column++) {
            columns.putIfAbsent(Typed.normalise(headings.get(column)), column);
            width = headings.get(column).isEmpty() ? width : column + 1;
        }
        checkRows(width);
    }

    /**
     * Refuses a table that lacks one of the headings, too.
     *
     * @param name of the file, as its publisher gives it
     */
    public static HeadedTable read(Source source, String text, String name, List<String> needed) {
        List<String> wanted = needed.stream().map(Typed::normalise).toList();
        Table table = Table.withHeader(
                        source,
                        text,
                        row -> row.cells().size() > 1 && lowered(row).stream().anyMatch(wanted::contains))
                .orElseThrow(() -> source.refusal("Line 1: it lacks the headings of " + name + ", such as "
                        + needed.getFirst() + ". Download it again."));
        List<String> headings = lowered(table.header());
        List<String> absent = needed.stream()
                .filter(heading -> !headings.contains(Typed.normalise(heading)))
                .toList();
        if (!absent.isEmpty()) {
            throw table.refusal(
                    table.header(),
                    "there is no column " + String.join(" or ", absent) + ", which " + name
                            + " has. Add that, or download the table again.");
        }
        return new HeadedTable(table);
    }

    /** A row's cells in the form in which headings are compared. */
    public static List<String> lowered(Row row) {
        return row.cells().stream().map(Typed::normalise).toList();
    }

    /** Some programs drop the blank cells that end a row. They do it to many rows, and damage does it to few. */
    private void checkRows(int width) {
        List<Row> shorter = new ArrayList<>();
        boolean keepsBlanks = false;
        for (Row row : table.rows()) {
            int cells = row.cells().size();
            if (cells < width) {
                shorter.add(row);
            } else {
                keepsBlanks |= row.text(width - 1).isEmpty();
            }
            for (int column = width; column < cells; column++) {
                if (!row.text(column).isEmpty()) {
                    throw table.refusal(
                            row,
                            "it has " + cells + " cells under " + width
                                    + " headings. Mend the row, or download the file again.");
                }
            }
        }
        if (shorter.isEmpty()) {
            return;
        }
        boolean cut = shorter.getLast().line() == table.rows().getLast().line()
                && !table.delimited().orElseThrow().endsLine();
        if (keepsBlanks || shorter.size() == 1 || cut) {
            Row row = keepsBlanks ? shorter.getFirst() : shorter.getLast();
            throw table.refusal(
                    row,
                    "it is cut short, with " + row.cells().size() + " cells under " + width
                            + " headings. Download the file again.");
        }
    }

    public Source source() {
        return table.source();
    }

    public List<Row> rows() {
        return table.rows();
    }

    /** The rows that have a value, in any case, under a heading. */
    public List<Row> where(String heading, String value) {
        return indexes.computeIfAbsent(
                        heading, unused -> rows().stream().collect(Collectors.groupingBy(row -> text(row, heading))))
                .getOrDefault(value.toUpperCase(Locale.ROOT), List.of());
    }

    /** -1 if there is none, which {@link Row#text} reads as blank. */
    public int column(String heading) {
        Integer asGiven = columns.get(heading);
        return asGiven != null
                ? asGiven
                : spellings.computeIfAbsent(heading, unused -> columns.getOrDefault(Typed.normalise(heading), -1));
    }

    /** A cell in upper case, as codes and idents are compared. */
    public String text(Row row, String heading) {
        return row.text(column(heading)).toUpperCase(Locale.ROOT);
    }

    /** A cell that must not be blank. */
    public String key(Row row, int column) {
        String text = row.text(column);
        if (text.isEmpty()) {
            throw refusal(row, table.header().text(column) + " is blank. Mend the row, or download the file again.");
        }
        return text;
    }

    /** A cell, or a part of one. NaN if it is no number. */
    public double parse(String text) {
        return table.number(text);
    }

    /** NaN if the cell is blank, or says so as R, Python or a database does. Refuses any other word. */
    public double number(Row row, int column) {
        String text = row.text(column);
        double number = text.isEmpty() ? Double.NaN : table.number(text);
        if (Double.isNaN(number) && !text.isEmpty() && !BLANKS.contains(Typed.normalise(text))) {
            throw damaged(row, table.header().text(column), "a number");
        }
        return number;
    }

    /** The same, and refuses a number outside the bounds. */
    public double number(Row row, String heading, double least, double most) {
        double number = number(row, column(heading));
        if (number < least || number > most) {
            throw damaged(
                    row, heading, "a number from " + Decimals.trimmed(least, 1) + " to " + Decimals.trimmed(most, 1));
        }
        return number;
    }

    /** A refusal of a cell that is not {@code what}. */
    public BadInputException damaged(Row row, String heading, String what) {
        return refusal(
                row,
                heading + " is '" + row.text(column(heading)) + "', which is not " + what
                        + ". Mend it, or download the file again.");
    }

    public BadInputException refusal(Row row, String causeAndMend) {
        return table.refusal(row, causeAndMend);
    }
}
