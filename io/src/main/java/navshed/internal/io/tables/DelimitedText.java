package navshed.internal.io.tables;
import java.util.ArrayList;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

import java.util.AbstractList;
/**
 * Splits text into rows and cells, with quotes as in RFC 4180. A line without quotes is split only when a cell of it is
 * asked for: a national register has millions of cells, and a study needs few of them.
 */
final class DelimitedText {
    private final String text;
    private final char delimiter;
    private int at;
    private int nextQuote = -1;
    private long line = 1;

    /** A run of spaces is one delimiter. */
    DelimitedText(String text, char delimiter) {
        this.text = text;
        this.delimiter = delimiter;
    }

    List<Row> all() throws IOException {
        List<Row> rows = new ArrayList<>();
        for (Row row = next(); row != null; row = next()) { rows.add(row); }
        return rows;
    }

    /** The next row that is not blank, or null at the end. */
    @Nullable Row next() throws IOException {
        while (at < text.length()) {
            int end = indexOf('\n', at);
            nextQuote = nextQuote < at ? indexOf('"', at) : nextQuote;
            long first = line;
            List<String> cells = nextQuote < end || delimiter == ' ' ? quotedCells() : new PlainCells(at, end);
            at = Math.max(at, end) + 1;
            line++;
            Row row = new Row(first, cells);
            if (!row.isBlank()) { return row; }
        }
        return null;
    }

    private int indexOf(char letter, int from) {
        int index = text.indexOf(letter, from);
        return index < 0 ? text.length() : index;
    }

    /** Stops on the line end that ends the row. A quote that does not start a cell is a letter, as in 30'12". */
    private List<String> quotedCells() throws IOException {
        List<String> cells = new ArrayList<>();
        StringBuilder cell = new StringBuilder();
        for (; ; at++) {
            char letter = at < text.length() ? text.charAt(at) : '\n';
            if (letter == '"' && cell.toString().isBlank()) {
                appendQuoted(cell);
            } else if (letter != delimiter && letter != '\n') {
                cell.append(letter);
            } else {
                if (delimiter != ' ' || !cell.isEmpty()) { cells.add(trimmed(cell.toString())); }
                cell.setLength(0);
                if (letter == '\n') { return cells; }
            }
        }
    }

    /** Stops on the closing quote. */
    private void appendQuoted(StringBuilder cell) throws IOException {
        while (true) {
            int close = text.indexOf('"', at + 1);
            if (close < 0) { throw new IOException("Line " + line + ": a quotation mark is not closed."); }
            cell.append(text, at + 1, close);
            for (int i = text.indexOf('\n', at, close); i >= 0; i = text.indexOf('\n', i + 1, close)) { line++; }
            at = close;
            if (!text.startsWith("\"\"", close)) { return; }
            cell.append('"');
            at++;
        }
    }

    private static String trimmed(String cell) { return cell.replace('\u00a0', ' ').strip(); }

    private final class PlainCells extends AbstractList<String> {
        private final int start;
        private final int end;
        private int count = -1;

        PlainCells(int start, int end) {
            this.start = start;
            this.end = end;
        }

        /** From the nearer end of the line. */
        @Override public String get(int column) {
            int from = start;
            if (column > size() / 2) {
                from = end + 1;
                for (int passed = size(); passed > column; passed--) { from = text.lastIndexOf(delimiter, from - 2) + 1; }
            } else {
                for (int passed = 0; passed < column; passed++) { from = text.indexOf(delimiter, from, end) + 1; }
            }
            int to = text.indexOf(delimiter, from, end);
            return trimmed(text.substring(from, to < 0 ? end : to));
        }

        @Override public int size() {
            if (count < 0) {
                int delimiters = 0;
                for (int i = start; i < end; i++) { delimiters += text.charAt(i) == delimiter ? 1 : 0; }
                count = delimiters + 1;
            }
            return count;
        }
    }
}
