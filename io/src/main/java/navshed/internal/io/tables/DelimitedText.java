package navshed.internal.io.tables;

import java.io.IOException;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import navshed.internal.io.files.ReaderLimit;
import navshed.internal.io.files.Source;
import org.jspecify.annotations.Nullable;

/**
 * Splits text into rows and trimmed cells, with quotes as in RFC 4180. Lines must end in a line feed alone.
 *
 * <p>A line whose quotes, if any, are simple is split only when one of its cells is asked for: a national register
 * has millions of cells,
 * and a study needs few of them. Neither this reader nor its rows are thread-safe.
 */
final class DelimitedText {
    private final Source source;
    private final String text;
    private final char delimiter;
    private final List<Row> spanning = new ArrayList<>();
    private int at;
    private int nextQuote = -1;
    private long line = 1;
    private int splitLine = -1;
    private int[] splitStarts = {};
    private int[] scratch = {};
    private char[] letters = {};

    /** If the delimiter is a space, a run of spaces counts as one. */
    DelimitedText(Source source, String text, char delimiter) {
        this.source = source;
        this.text = text;
        this.delimiter = delimiter;
    }

    List<Row> all() throws IOException {
        List<Row> rows = new ArrayList<>();
        for (Row row = next(); row != null; row = next()) {
            rows.add(row);
            ReaderLimit.ROWS.check(rows.size(), source, 0);
        }
        return rows;
    }

    /** The next row that is not blank, or null at the end. */
    @Nullable
    Row next() throws IOException {
        while (at < text.length()) {
            int end = indexOf('\n', at);
            nextQuote = nextQuote < at ? indexOf('"', at) : nextQuote;
            long first = line;
            int start = at;
            ReaderLimit.ROW_LETTERS.check(end - start, source, first);
            boolean startsWithLetter =
                    Character.isLetterOrDigit(text.charAt(at == nextQuote && at + 1 < end ? at + 1 : at));
            List<String> cells = delimiter == ' ' || !hasSimpleQuotes(end) ? quotedCells() : new PlainCells(at, end);
            at = Math.max(at, end) + 1;
            line++;
            Row row = new Row(first, cells);
            // A shorter row is within every limit, and stays unsplit.
            if (at - start > ReaderLimit.COLUMNS.most()) {
                ReaderLimit.ROW_LETTERS.check(at - start - 1, source, first);
                row.checkLimits(source);
            }
            if (line > first + 1) {
                spanning.add(row);
            }
            if (startsWithLetter || !row.isBlank()) {
                return row;
            }
        }
        return null;
    }

    /** The rows so far that have a line break in a quoted cell. */
    List<Row> spanning() {
        return spanning;
    }

    /**
     * Whether each pair of quotes from {@code at} to the end of its line encloses one whole cell, and nothing but that.
     */
    private boolean hasSimpleQuotes(int end) {
        for (int open = nextQuote; open < end; ) {
            int close = text.indexOf('"', open + 1, end);
            if (close < 0
                    || (open > at && text.charAt(open - 1) != delimiter)
                    || (close + 1 < end && text.charAt(close + 1) != delimiter)) {
                return false;
            }
            open = text.indexOf('"', close + 1, end);
            open = open < 0 ? end : open;
        }
        return true;
    }

    private int indexOf(char letter, int from) {
        int index = text.indexOf(letter, from);
        return index < 0 ? text.length() : index;
    }

    /** Reads one row, and leaves {@code at} on its line feed. A quote inside a cell is plain text, as in 30'12". */
    private List<String> quotedCells() throws IOException {
        List<String> cells = new ArrayList<>();
        StringBuilder cell = new StringBuilder();
        for (; ; at++) {
            char letter = at < text.length() ? text.charAt(at) : '\n';
            if (letter == '"' && cell.chars().allMatch(Character::isWhitespace)) {
                appendQuoted(cell);
            } else if (letter != delimiter && letter != '\n') {
                cell.append(letter);
            } else {
                if (delimiter != ' ' || !cell.isEmpty()) {
                    cells.add(trimmed(cell.toString()));
                    ReaderLimit.COLUMNS.check(cells.size(), source, line);
                }
                cell.setLength(0);
                if (letter == '\n') {
                    return cells;
                }
            }
        }
    }

    /** Reads from the opening quote at {@code at}, and leaves {@code at} on the closing quote. */
    private void appendQuoted(StringBuilder cell) throws IOException {
        long opened = line;
        while (true) {
            int close = text.indexOf('"', at + 1);
            if (close < 0) {
                throw new IOException("Line " + opened + ": a quotation mark is not closed.");
            }
            ReaderLimit.CELL_LETTERS.check((long) cell.length() + close - at - 1, source, opened);
            cell.append(text, at + 1, close);
            for (int i = text.indexOf('\n', at, close); i >= 0; i = text.indexOf('\n', i + 1, close)) {
                line++;
            }
            at = close;
            if (!text.startsWith("\"\"", close)) {
                // A quote on a later line with more text after it opens another cell. Taking it as the closing quote
                // would lose the rows in between.
                if (line > opened && !endsCell(close + 1)) {
                    throw new IOException("Line " + opened + ": a quotation mark is not closed.");
                }
                return;
            }
            cell.append('"');
            at++;
        }
    }

    private boolean endsCell(int from) {
        for (int i = from; i < text.length() && text.charAt(i) != delimiter && text.charAt(i) != '\n'; i++) {
            if (!Character.isWhitespace(text.charAt(i))) {
                return false;
            }
        }
        return true;
    }

    private static String trimmed(String cell) {
        return cell.replace('\u00a0', ' ').strip();
    }

    private final class PlainCells extends AbstractList<String> {
        private final int start;
        private final int end;

        PlainCells(int start, int end) {
            this.start = start;
            this.end = end;
        }

        @Override
        public String get(int column) {
            int[] all = starts();
            int from = all[column];
            int to = all[column + 1] - 1;
            int quote = from < to && text.charAt(from) == '"' ? 1 : 0;
            return trimmed(text.substring(from + quote, to - quote));
        }

        @Override
        public int size() {
            return starts().length - 1;
        }

        /**
         * The offset of each cell in the text, and one past the end of the line. Only the latest line's offsets are
         * cached, since rows are read in order.
         */
        private int[] starts() {
            if (splitLine != start) {
                int count = 0;
                scratch = scratch.length < end - start + 2 ? new int[2 * (end - start + 2)] : scratch;
                letters = letters.length < end - start ? new char[2 * (end - start)] : letters;
                text.getChars(start, end, letters, 0);
                scratch[count++] = start;
                boolean quoted = false;
                for (int i = 0; i < end - start; i++) {
                    quoted ^= letters[i] == '"';
                    if (letters[i] == delimiter && !quoted) {
                        scratch[count++] = start + i + 1;
                    }
                }
                scratch[count] = end + 1;
                splitStarts = Arrays.copyOf(scratch, count + 1);
                splitLine = start;
            }
            return splitStarts;
        }
    }
}
