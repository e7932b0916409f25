package navshed.internal.io.tables;

import de.siegmar.fastcsv.writer.LineDelimiter;
import de.siegmar.fastcsv.writer.QuoteStrategy;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/**
 * Writes CSV in UTF-8 with line feeds, through FastCSV, so that a spreadsheet never runs a user's text as a formula.
 */
public final class CsvWriter {
    /** Spreadsheets in some locales also split cells at these characters. */
    private static final QuoteStrategy OTHER_DELIMITERS = new QuoteStrategy() {
        @Override
        public boolean quoteValue(int line, int column, String value) {
            return value.indexOf(';') >= 0 || value.indexOf('\t') >= 0;
        }
    };

    private final de.siegmar.fastcsv.writer.CsvWriter csv;
    private final List<String> row = new ArrayList<>();

    /** Writes the header at once. The stream is never closed. */
    public CsvWriter(OutputStream bytes, String... headings) throws IOException {
        this.csv = de.siegmar.fastcsv.writer.CsvWriter.builder()
                .lineDelimiter(LineDelimiter.LF)
                .quoteStrategy(OTHER_DELIMITERS)
                // By default a first cell that starts with # is quoted, as an id such as #7 would be.
                .commentCharacter('\0')
                .build(bytes, StandardCharsets.UTF_8);
        for (String heading : headings) {
            text(heading);
        }
        endRow();
    }

    /**
     * Adds a cell of text. Text that a spreadsheet would run as a formula gets an apostrophe in front, and a control
     * character other than a tab or a line feed becomes a question mark.
     */
    public CsvWriter text(String text) {
        String start = text.stripLeading();
        return plain(printable(!start.isEmpty() && "=+-@".indexOf(start.charAt(0)) >= 0 ? "'" + text : text));
    }

    /** A table reaches a terminal through pipes and files too, so no name in it may be able to steer one. */
    private static String printable(String text) {
        String shown = text;
        for (int i = 0; i < text.length(); i++) {
            char letter = text.charAt(i);
            if (Character.isISOControl(letter) && letter != '\n' && letter != '\t') {
                shown = shown.replace(letter, '?');
            }
        }
        return shown;
    }

    /** Adds a number or a flag that is already formatted. A leading minus sign is left alone. */
    public CsvWriter plain(String value) {
        row.add(value);
        return this;
    }

    public void endRow() throws IOException {
        try {
            csv.writeRecord(row);
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
        row.clear();
    }

    /** Flushes the rows that were ended. */
    public void finish() throws IOException {
        csv.flush();
    }
}
