package navshed.internal.io.tables;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Splits text into rows and cells. */
final class DelimitedText {

    private DelimitedText() {}

    /** The rows that are not blank, up to a number. A run of spaces is one delimiter. */
    static List<Row> rows(String text, char delimiter, int most) throws IOException {
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(delimiter)
                .setIgnoreEmptyLines(false)
                .setIgnoreSurroundingSpaces(delimiter != ' ')
                .setTrailingData(true)
                .get();
        List<Row> rows = new ArrayList<>();
        try (CSVParser parser = CSVParser.parse(text, format)) {
            long line = 1;
            for (Iterator<CSVRecord> records = parser.iterator(); rows.size() < most && records.hasNext(); ) {
                List<String> cells = new ArrayList<>();
                for (String cell : records.next().values()) {
                    if (delimiter != ' ' || !cell.isEmpty()) {
                        cells.add(cell.replace('\u00a0', ' ').strip());
                    }
                }
                Row row = new Row(line, cells);
                if (!row.isBlank()) {
                    rows.add(row);
                }
                line = parser.getCurrentLineNumber() + 1;
            }
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
        return rows;
    }
}
