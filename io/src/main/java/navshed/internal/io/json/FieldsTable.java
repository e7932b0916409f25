package navshed.internal.io.json;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Objects;
import navshed.internal.io.tables.CsvWriter;

/** Writes {@link Fields} as the rows of a CSV file. */
public final class FieldsTable {
    private FieldsTable() {}

    /** Writes one column for each heading. A field that is null or absent is blank; one with no heading is left out. */
    public static void writeCsv(List<String> headings, Iterable<Fields> rows, OutputStream out) throws IOException {
        CsvWriter csv = new CsvWriter(out, headings.toArray(new String[0]));
        for (Fields row : rows) {
            for (String heading : headings) {
                Object value = row.values().get(heading);
                if (value instanceof String text) {
                    csv.text(text);
                } else {
                    csv.plain(Objects.toString(value, ""));
                }
            }
            csv.endRow();
        }
        csv.finish();
    }
}
