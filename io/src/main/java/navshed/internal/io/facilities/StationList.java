package navshed.internal.io.facilities;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import navshed.internal.io.files.Source;
import navshed.internal.io.files.Texts;
import navshed.internal.io.tables.Headings;
import navshed.internal.io.tables.Row;
import navshed.internal.io.tables.Table;

/** Reads a table with fixed columns that a line of dashes marks out, as NOAA's {@code nexrad-stations.txt} is. */
final class StationList {
    private static final Pattern RULER = Pattern.compile(" *-+( +-+){2,} *");
    private static final Pattern DASHES = Pattern.compile("-+");
    private static final int BYTES_TO_SEARCH = 4096;

    private StationList() {}

    /** Empty if the file does not start with such a table. */
    static Optional<Table> read(Source source) {
        try {
            if (rulerIn(lines(Texts.decode(source.head(BYTES_TO_SEARCH)))) < 0) {
                return Optional.empty();
            }
        } catch (IOException e) {
            throw source.refusal(e);
        }
        List<String> lines = lines(Table.text(source));
        int ruler = rulerIn(lines);
        int[] starts = DASHES.matcher(lines.get(ruler))
                .results()
                .mapToInt(MatchResult::start)
                .toArray();
        List<Row> rows = new ArrayList<>();
        for (int i = ruler - 1; i < lines.size(); i++) {
            String line = lines.get(i);
            if (!line.isBlank() && !line.startsWith("#") && !RULER.matcher(line).matches()) {
                rows.add(row(source, i + 1, line, starts));
            }
        }
        return Table.of(source, rows, true, row -> true);
    }

    /** Text that was copied from a web page can be padded with no-break spaces. */
    private static List<String> lines(String text) {
        return text.replace('\u00a0', ' ').replace('\0', ' ').lines().toList();
    }

    private static int rulerIn(List<String> lines) {
        for (int i = 1; i < Math.min(lines.size(), Table.ROWS_TO_SEARCH); i++) {
            if (RULER.matcher(lines.get(i)).matches()
                    && Headings.words(lines.get(i - 1)).containsAll(List.of("lat", "lon"))) {
                return i;
            }
        }
        return -1;
    }

    private static Row row(Source source, int number, String line, int[] starts) {
        List<String> cells = new ArrayList<>();
        for (int column = 0; column < starts.length; column++) {
            int start = Math.min(starts[column], line.length());
            int end = column + 1 < starts.length ? Math.min(starts[column + 1], line.length()) : line.length();
            // A shifted line could lose a longitude's sign to the column before.
            if (starts[column] > 0 && starts[column] <= line.length() && line.charAt(start - 1) != ' ') {
                throw source.refusal("Line " + number + ": its cells are not under the dashes of the header. "
                        + "Align them, or download the file again.");
            }
            cells.add(line.substring(start, end).strip());
        }
        return new Row(number, cells);
    }
}
