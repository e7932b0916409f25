package navshed.internal.io.tables;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import navshed.internal.base.BadInputException;
import navshed.internal.io.files.ReaderLimit;
import navshed.internal.io.files.Source;
import navshed.internal.io.files.Texts;

/**
 * A header and the rows under it. Text may have any usual encoding and delimiter. Blank rows are dropped, and rows
 * above the header are kept apart as titles.
 */
public final class Table {
    public static final int MOST_BYTES = 256 << 20;
    public static final int ROWS_TO_SEARCH = 60;

    private final Source source;
    private final List<Row> all;
    private final Row header;
    private final int firstRow;
    private final DecimalMarks marks;
    private final Optional<Delimited> delimited;

    /**
     * How a table was written as text.
     *
     * @param spanning the rows that have a line break in a quoted cell
     * @param endsLine whether its last line has a line end
     */
    public record Delimited(char delimiter, List<Row> spanning, boolean endsLine) {}

    private Table(
            Source source, List<Row> all, Row header, int firstRow, DecimalMarks marks, Optional<Delimited> delimited) {
        this.source = source;
        this.all = all;
        this.header = header;
        this.firstRow = firstRow;
        this.marks = marks;
        this.delimited = delimited;
    }

    /**
     * Reads delimited text. Empty if none of the first {@link #ROWS_TO_SEARCH} rows is a header under any delimiter.
     */
    public static Optional<Table> withHeader(Source source, Predicate<Row> isHeader) {
        return withHeader(source, text(source), isHeader);
    }

    /** The text of a file of rows, within the limits on a table. */
    public static String text(Source source) {
        return ReaderLimit.inMemory(
                source,
                () -> Texts.readRows(source, MOST_BYTES, Optional.empty()).text());
    }

    /** As {@link #withHeader(Source, Predicate)}, for text that was already read from the source. */
    public static Optional<Table> withHeader(Source source, String text, Predicate<Row> isHeader) {
        return read(source, text, isHeader)
                .map(whole -> whole.headed(whole.rows().getFirst(), 1));
    }

    /**
     * Makes a table from the rows of a workbook or a GIS file. Empty if none of the first rows is a header.
     *
     * @param storesFractions whether the file holds typed numbers with a fraction, so that a point is a decimal point
     */
    public static Optional<Table> of(Source source, List<Row> all, boolean storesFractions, Predicate<Row> isHeader) {
        ReaderLimit.ROWS.check(all.size(), source, 0);
        all.forEach(row -> row.checkLimits(source));
        return IntStream.range(0, Math.min(all.size(), ROWS_TO_SEARCH))
                .filter(i -> isHeader.test(all.get(i)))
                .boxed()
                .findFirst()
                .map(first -> new Table(
                        source,
                        all,
                        all.get(first),
                        first + 1,
                        new DecimalMarks(all.subList(first, all.size()), ';', storesFractions),
                        Optional.empty()));
    }

    /**
     * Reads delimited text from its first row that starts with two numbers. The header is the row before that, or is
     * blank. Empty if there is no such row.
     */
    public static Optional<Table> ofNumbers(Source source) {
        DecimalMarks lenient = new DecimalMarks(List.of(), ';');
        return read(
                source, text(source), row -> !Double.isNaN(lenient.number(row.text(0)) + lenient.number(row.text(1))));
    }

    /**
     * Tries each delimiter. The rows start at the first that passes {@code starts}, and the header is the row before
     * it, if there is one.
     */
    private static Optional<Table> read(Source source, String text, Predicate<Row> starts) {
        return ReaderLimit.inMemory(source, () -> split(source, text, starts));
    }

    private static Optional<Table> split(Source source, String text, Predicate<Row> starts) {
        BadInputException pastLimit = null;
        // A decimal comma would pass for a delimiter, so the comma is tried after the others.
        for (char delimiter : ";\t|, ".toCharArray()) {
            int first = -1;
            try {
                first = firstRow(source, text, delimiter, starts);
            } catch (BadInputException e) {
                // Under the wrong delimiter, a sound row is one long cell.
                pastLimit = pastLimit == null || delimiter == ',' ? e : pastLimit;
            }
            if (first >= 0) {
                try {
                    DelimitedText reader = new DelimitedText(source, text, delimiter);
                    List<Row> all = reader.all();
                    return Optional.of(new Table(
                            source,
                            all,
                            first == 0 ? new Row(0, List.of()) : all.get(first - 1),
                            first,
                            new DecimalMarks(all.subList(first, all.size()), delimiter),
                            Optional.of(new Delimited(delimiter, reader.spanning(), text.endsWith("\n")))));
                } catch (IOException e) {
                    throw source.refusal(e.getMessage() + " Close it, or double it.");
                }
            }
        }
        if (pastLimit != null) {
            throw pastLimit;
        }
        return Optional.empty();
    }

    private static int firstRow(Source source, String text, char delimiter, Predicate<Row> starts) {
        DelimitedText reader = new DelimitedText(source, text, delimiter);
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

    /** A copy with another header, and without its first {@code rowsToSkip} rows. */
    public Table headed(Row newHeader, int rowsToSkip) {
        return new Table(source, all, newHeader, firstRow + rowsToSkip, marks, delimited);
    }

    /** A copy whose first row, such as a row of units, is joined to the header cell by cell. */
    public Table withHeadingsFrom(Row second) {
        List<String> joined = IntStream.range(0, header.cells().size())
                .mapToObj(column -> (header.text(column) + " " + second.text(column)).strip())
                .toList();
        return headed(new Row(header.line(), joined), 1);
    }

    /** The rows above the header. */
    public List<Row> titles() {
        return all.stream().takeWhile(row -> row.line() < header.line()).toList();
    }

    /** Empty unless the table was read from delimited text. */
    public Optional<Delimited> delimited() {
        return delimited;
    }

    public Source source() {
        return source;
    }

    public Row header() {
        return header;
    }

    public List<Row> rows() {
        return all.subList(firstRow, all.size());
    }

    /** Reads a cell with this table's decimal mark. NaN if it is blank, not a number, or ambiguous, as 1,234 can be. */
    public double number(String cell) {
        return marks.number(cell);
    }

    /** A refusal that names the file and the line. */
    public BadInputException refusal(Row row, String causeAndMend) {
        return source.refusal("Line " + row.line() + ": " + causeAndMend);
    }
}
