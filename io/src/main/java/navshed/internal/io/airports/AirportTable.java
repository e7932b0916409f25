package navshed.internal.io.airports;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import navshed.internal.base.BadInputException;
import navshed.internal.geo.LatLon;
import navshed.internal.io.files.Source;
import navshed.internal.io.tables.Row;
import navshed.internal.io.tables.Table;
import navshed.internal.units.Quantities;
import navshed.internal.units.Typed;

/** One table of airports, runways or runway ends, whose rows are known to be whole. */
final class AirportTable {
    private static final double LOWEST_M = -450;
    private static final double HIGHEST_M = 6_000;
    private static final double LONGEST_RUNWAY_M = 20_000;

    private static final Set<String> BLANKS = Set.of("na", "n/a", "nan", "null");

    private final Table table;
    private final List<String> headings;

    AirportTable(Source source, String text, String name, List<String> needed) {
        List<String> wanted = needed.stream().map(Typed::normalise).toList();
        this.table = Table.withHeader(
                        source,
                        text,
                        row -> row.cells().size() > 1 && lowered(row).stream().anyMatch(wanted::contains))
                .orElseThrow(() -> source.refusal("Line 1: it lacks the headings of " + name + ", such as "
                        + needed.getFirst() + ". Download it again."));
        this.headings = lowered(table.header());
        List<String> absent =
                needed.stream().filter(heading -> column(heading) < 0).toList();
        if (!absent.isEmpty()) {
            throw table.refusal(
                    table.header(),
                    "there is no column " + String.join(" or ", absent) + ", which " + name
                            + " has. Add that, or download the table again.");
        }
        checkRows();
    }

    private static List<String> lowered(Row row) {
        return row.cells().stream().map(Typed::normalise).toList();
    }

    /** Some programs drop the blank cells that end a row. They do it to many rows, and damage does it to few. */
    private void checkRows() {
        int width = headings.size();
        while (headings.get(width - 1).isEmpty()) {
            width--;
        }
        List<Row> shorter = new ArrayList<>();
        boolean keepsBlanks = false;
        for (Row row : table.rows()) {
            int cells = row.cells().size();
            if (cells < width) {
                shorter.add(row);
            } else {
                keepsBlanks |= row.text(width - 1).isEmpty();
            }
            for (int column = width; column < cells; column++) {
                if (!row.text(column).isEmpty()) {
                    throw table.refusal(
                            row,
                            "it has " + cells + " cells under " + width
                                    + " headings. Mend the row, or download the file again.");
                }
            }
        }
        if (shorter.isEmpty()) {
            return;
        }
        boolean cut = shorter.getLast().line() == table.rows().getLast().line()
                && !table.delimited().orElseThrow().endsLine();
        if (keepsBlanks || shorter.size() == 1 || cut) {
            Row row = keepsBlanks ? shorter.getFirst() : shorter.getLast();
            throw table.refusal(
                    row,
                    "it is cut short, with " + row.cells().size() + " cells under " + width
                            + " headings. Download the file again.");
        }
    }

    List<Row> rows() {
        return table.rows();
    }

    /** -1 if there is none, which {@link Row#text} reads as blank. */
    int column(String heading) {
        return headings.indexOf(Typed.normalise(heading));
    }

    BadInputException refusal(Row row, String causeAndMend) {
        return table.refusal(row, causeAndMend);
    }

    /** A cell that must not be blank. */
    String key(Row row, int column) {
        String text = row.text(column);
        if (text.isEmpty()) {
            throw refusal(row, table.header().text(column) + " is blank. Mend the row, or download the file again.");
        }
        return text;
    }

    /** NaN if the cell is blank, or says so as R, Python or a database does. */
    double number(Row row, int column) {
        String text = row.text(column);
        if (text.isEmpty()) {
            return Double.NaN;
        }
        double number = table.number(text);
        if (Double.isNaN(number) && !BLANKS.contains(Typed.normalise(text))) {
            throw refusal(
                    row,
                    table.header().text(column) + " is '" + text
                            + "', which is not a number. Mend it, or download the file again.");
        }
        return number;
    }

    /** From feet. NaN if no airport could lie there, as at -9999. */
    double elevationM(Row row, int column) {
        double metres = number(row, column) * Quantities.FOOT_M;
        return metres >= LOWEST_M && metres <= HIGHEST_M ? metres : Double.NaN;
    }

    /** From feet. NaN if no runway could measure that, as at 0. */
    double lengthM(Row row, int column) {
        double metres = number(row, column) * Quantities.FOOT_M;
        return metres > 1 && metres <= LONGEST_RUNWAY_M ? metres : Double.NaN;
    }

    /** From feet, and 0 if there is none. */
    double displacementM(Row row, int column) {
        double metres = lengthM(row, column);
        return Double.isNaN(metres) ? 0 : metres;
    }

    /** Empty if blank or impossible, or if 0,0, which lists use for an unknown position. */
    Optional<LatLon> position(Row row, int latColumn, int lonColumn) {
        double latDeg = number(row, latColumn);
        double lonDeg = number(row, lonColumn);
        return Math.abs(latDeg) <= 90 && Math.abs(lonDeg) <= 180 && (latDeg != 0 || lonDeg != 0)
                ? Optional.of(new LatLon(latDeg, lonDeg))
                : Optional.empty();
    }

    /** The same for an airport. Empty only for 0,0, since a row without a position is damaged. */
    Optional<LatLon> referencePoint(Row row, int latColumn, int lonColumn) {
        Optional<LatLon> position = position(row, latColumn, lonColumn);
        if (position.isEmpty() && !(number(row, latColumn) == 0 && number(row, lonColumn) == 0)) {
            throw refusal(
                    row,
                    "'" + row.text(latColumn) + "', '" + row.text(lonColumn)
                            + "' is not a latitude and a longitude. Mend them, or download the file again.");
        }
        return position;
    }
}
