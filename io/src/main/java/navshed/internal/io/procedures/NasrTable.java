package navshed.internal.io.procedures;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import navshed.internal.base.BadInputException;
import navshed.internal.base.Decimals;
import navshed.internal.io.files.Source;
import navshed.internal.io.tables.Row;
import navshed.internal.io.tables.Table;

/** One of NASR's tables, whose cells are asked for by heading. */
final class NasrTable {
    private final Table table;
    private final List<String> headings;

    /** Refuses a table that lacks one of the headings, or has a row that stops short of them. */
    NasrTable(Source source, String... needed) {
        this.table = Table.withHeader(
                        source,
                        row -> raised(row).contains(needed[0]) && row.cells().size() > 1)
                .orElseThrow(() -> source.refusal(
                        "Line 1: it has no column " + needed[0] + ". Give the table as the FAA publishes it."));
        this.headings = raised(table.header());
        int width = 0;
        for (String heading : needed) {
            if (!headings.contains(heading)) {
                throw table.refusal(
                        table.header(), "it has no column " + heading + ". Give the table as the FAA publishes it.");
            }
            width = Math.max(width, headings.indexOf(heading) + 1);
        }
        // Some programs leave out a row's last cell if it is empty.
        for (Row row : table.rows()) {
            if (row.cells().size() < Math.min(width, headings.size() - 1)) {
                throw table.refusal(
                        row,
                        "it has " + row.cells().size() + " of " + headings.size() + " cells. Download the file again.");
            }
        }
    }

    private static List<String> raised(Row row) {
        return row.cells().stream().map(cell -> cell.toUpperCase(Locale.ROOT)).toList();
    }

    List<Row> rows() {
        return table.rows();
    }

    /** The rows that have a value under a heading. */
    List<Row> where(String heading, String value) {
        int column = headings.indexOf(heading);
        List<Row> found = new ArrayList<>();
        for (Row row : table.rows()) {
            if (row.text(column).equalsIgnoreCase(value)) {
                found.add(row);
            }
        }
        return found;
    }

    String text(Row row, String heading) {
        return row.text(headings.indexOf(heading)).toUpperCase(Locale.ROOT);
    }

    /** The day on which it comes into force, as it writes that. Empty if it does not. */
    String effective() {
        return rows().isEmpty() ? "" : text(rows().getFirst(), "EFF_DATE");
    }

    /** Part of a cell. NaN if it is no number. */
    double parse(String text) {
        return table.number(text);
    }

    /** NaN if the cell is blank. */
    double number(Row row, String heading, double least, double most) {
        double value = table.number(text(row, heading));
        if (!text(row, heading).isEmpty() && !(value >= least && value <= most)) {
            throw damaged(
                    row, heading, "a number from " + Decimals.trimmed(least, 1) + " to " + Decimals.trimmed(most, 1));
        }
        return value;
    }

    BadInputException damaged(Row row, String heading, String what) {
        return table.refusal(
                row,
                heading + " is '" + text(row, heading) + "', which is not " + what
                        + ". Give the table as the FAA publishes it.");
    }
}
