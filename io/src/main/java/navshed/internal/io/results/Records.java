package navshed.internal.io.results;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import navshed.internal.io.json.Fields;
import navshed.internal.io.tables.CsvWriter;

/** Rows of like fields, as a table. */
public final class Records {
    private Records() {}

    /** Null is blank. The headings are given, since there may be no rows. */
    public static void writeCsv(List<String> headings, List<Fields> rows, OutputStream out) throws IOException {
        CsvWriter csv = new CsvWriter(out, headings.toArray(new String[0]));
        for (Fields row : rows) {
            for (String heading : headings) {
                if (row.values().get(heading) instanceof String text) {
                    csv.text(text);
                } else {
                    csv.plain(row.shown(heading));
                }
            }
            csv.endRow();
        }
        csv.finish();
    }
}
