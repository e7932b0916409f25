package navshed.internal.io.tables;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import navshed.internal.base.BadInputException;
import navshed.internal.io.files.Source;
import navshed.internal.io.files.Texts;

/**
 * A table in any usual encoding and with any usual delimiter. Titles above its header and blank rows are passed over.
 */
public final class Table {
    private static final int MOST_BYTES = 256 << 20;
    private static final int ROWS_TO_SEARCH = 60;

    private final Source source;
    private final Row header;
    private final List<Row> rows;
    private final DecimalMarks marks;

    private Table(Source source, Row header, List<Row> rows, char delimiter) {
        this(source, header, rows, new DecimalMarks(rows, delimiter));
    }

    /** Empty if none of the first rows is a header. */
    public static Optional<Table> withHeader(Source source, Predicate<Row> isHeader) {
        return read(source, isHeader).map(Table::new);
    }

    /** Rows from a file that is not delimited text. Empty if none of the first is a header. */
    public static Optional<Table> of(Source source, List<Row> all, Predicate<Row> isHeader) {
        return IntStream.range(0, Math.min(all.size(), ROWS_TO_SEARCH))
                .filter(i -> isHeader.test(all.get(i)))
                .boxed()
                .findFirst()
                .map(first -> new Table(
                        source, all.get(first), all.subList(first + 1, all.size()), new DecimalMarks(List.of(), ';')));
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
                    List<Row> all = new DelimitedText(text, delimiter).all();
                    Row before = first == 0 ? new Row(0, List.of()) : all.get(first - 1);
                    return Optional.of(new Table(source, before, all.subList(first, all.size()), delimiter));
                } catch (IOException e) {
                    throw source.refusal(e.getMessage() + " Close it, or double it.");
                }
            }
        }
        return Optional.empty();
    }

    private static int firstRow(String text, char delimiter, Predicate<Row> starts) {

        DelimitedText reader = new DelimitedText(text, delimiter);
        try {
            for (int index = 0; index < ROWS_TO_SEARCH; index++) {
                Row row = reader.next();
                if (row == null || starts.test(row)) {
                    return row == null ? -1 : index;
                }
            }
        } catch (IOException e) {
            // This is not the delimiter.
        }
        return -1;
    }

    /** Takes the first row as the header. */
    private Table(Table whole) {
        this(whole.source, whole.rows.getFirst(), whole.rows.subList(1, whole.rows.size()), whole.marks);
    }

    /** With a second line of headings, such as one of units, joined to the first. */
    public Table withHeadingsFrom(Row second) {
        List<String> joined = IntStream.range(0, header.cells().size())
                .mapToObj(column -> (header.text(column) + " " + second.text(column)).strip())
                .toList();
        return new Table(source, new Row(header.line(), joined), rows.subList(1, rows.size()), marks);
    }

    private Table(Source source, Row header, List<Row> rows, DecimalMarks marks) {
        this.source = source;
        this.header = header;
        this.rows = rows;
        this.marks = marks;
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
