package navshed.internal.io.tables;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import navshed.internal.base.BadInputException;
import navshed.internal.io.files.Source;
import navshed.internal.io.files.Texts;

/** A table in any usual encoding and with any usual delimiter. Titles above its header and blank rows are passed over. */
public final class Table {
    private static final int MOST_BYTES = 256 << 20;
    private static final int ROWS_TO_SEARCH = 60;

    private final Source source;
    private final Row header;
    private final List<Row> rows;
    private final DecimalMarks marks;

    private Table(Source source, Row header, List<Row> rows, char delimiter) {
        this.source = source;
        this.header = header;
        this.rows = rows;
        this.marks = new DecimalMarks(rows, delimiter);
    }

    /** Empty if none of the first rows is a header. */
    public static Optional<Table> withHeader(Source source, Predicate<Row> isHeader) {
        return read(source, isHeader).map(Table::new);
    }

    /** For a table that starts with two columns of numbers, and may have no header. Empty if it has no such row. */
    public static Optional<Table> ofNumbers(Source source) {
        DecimalMarks lenient = new DecimalMarks(List.of(), ';');
        return read(source, row -> !Double.isNaN(lenient.number(row.text(0)) + lenient.number(row.text(1))));
    }

    /** Its rows start at the first that passes the test. Its header is the row before that, if there is one. */
    private static Optional<Table> read(Source source, Predicate<Row> starts) {
        String text = Texts.read(source, MOST_BYTES);
        // A decimal comma would pass for a delimiter, so the comma is tried after the others.
        for (char delimiter : ";\t|, ".toCharArray()) {
            int first = firstRow(text, delimiter, starts);
            if (first >= 0) {
                try {
                    List<Row> all = DelimitedText.rows(text, delimiter, Integer.MAX_VALUE);
                    Row before = first == 0 ? new Row(0, List.of()) : all.get(first - 1);
                    return Optional.of(new Table(source, before, all.subList(first, all.size()), delimiter));
                } catch (IOException e) {
                    throw source.refusal(
                            "A quotation mark is not closed: " + e.getMessage() + ". Close it, or double it.");
                }
            }
        }
        return Optional.empty();
    }

    private static int firstRow(String text, char delimiter, Predicate<Row> starts) {
        // Rows are added by degrees, so that a fault further down is reported as what it is.
        for (int most = 1; most <= ROWS_TO_SEARCH; most++) {
            try {
                List<Row> rows = DelimitedText.rows(text, delimiter, most);
                if (rows.size() == most && starts.test(rows.getLast())) {
                    return most - 1;
                }
            } catch (IOException e) {
                return -1;
            }
        }
        return -1;
    }

    /** Takes the first row as the header. */
    private Table(Table whole) {
        this.source = whole.source;
        this.header = whole.rows.getFirst();
        this.rows = whole.rows.subList(1, whole.rows.size());
        this.marks = whole.marks;
    }

    public Source source() {
        return source;
    }

    public Row header() {
        return header;
    }

    public List<Row> rows() {
        return rows;
    }

    /** NaN if the text is blank, is no number, or could be either of two, as 1,234 can. */
    public double number(String cell) {
        return marks.number(cell);
    }

    /** A refusal that names the file and the line. */
    public BadInputException refusal(Row row, String causeAndMend) {
        return source.refusal("Line " + row.line() + ": " + causeAndMend);
    }
}
