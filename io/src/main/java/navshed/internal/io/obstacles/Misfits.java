package navshed.internal.io.obstacles;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import navshed.internal.farm.Obstacle;
import navshed.internal.geo.Xy;
import navshed.internal.io.tables.Row;
import navshed.internal.io.tables.Table;

/**
 * Finds rows that do not fit a table's header: shifted cells, rows swallowed by a stray quote, data above the header, a
 * second table beside the first, and a last line that was cut off.
 */
final class Misfits {
    private static final Pattern TOTAL = Pattern.compile("(?i)(grand )?(totals?|sum|summe|gesamt|i alt)\\W*");
    private static final int ROWS_TO_COMPARE = 20;

    private final ObstacleTable sheet;
    private final Table table;
    private final Columns columns;
    private final PlaceReader places;
    private final Placing placing;
    private final RowSystems systems;
    private final int width;
    private final int headedWidth;
    private final int lastMeasured;
    private final List<Row> fullRows;

    Misfits(ObstacleTable sheet, Columns columns, PlaceReader places, Placing placing) {
        this.placing = placing;
        this.sheet = sheet;
        this.table = sheet.table();
        this.columns = columns;
        this.places = places;
        this.systems = new RowSystems(sheet, columns, places);
        List<String> headings = List.copyOf(table.header().cells());
        this.width = headings.size();
        this.headedWidth = IntStream.range(0, width)
                        .filter(column -> !headings.get(column).isEmpty())
                        .max()
                        .orElse(0)
                + 1;
        this.lastMeasured =
                columns.measured().stream().mapToInt(column -> column).max().orElse(0);
        this.fullRows = table.rows().stream()
                .limit(ROWS_TO_COMPARE)
                .filter(row -> row.cells().size() == width)
                .toList();
    }

    /**
     * Why the row's cells may not be under the right headings, or in the table's coordinate system, in words for the
     * user. Empty if the row fits.
     */
    String cause(Row row) {
        if (isShifted(row)) {
            return "it has more cells than the header; put quotation marks around a cell that holds the delimiter";
        }
        return lacksCell(row)
                ? "a cell is missing, since a number stands in a column of words; add it"
                : systems.cause(row);
    }

    /** Whether an unquoted delimiter inside a cell has pushed the later cells to the right. */
    private boolean isShifted(Row row) {
        int extra = row.cells().size() - width;
        if (extra <= 0 || table.delimited().isEmpty()) {
            return false;
        }
        // Extra blank cells are harmless, unless there is a number where a shift would have put the last position or
        // size.
        return IntStream.range(headedWidth, width + extra)
                        .anyMatch(column -> !row.text(column).isEmpty())
                || (!fullRows.isEmpty() && table.number(row.text(lastMeasured + extra)) > 0);
    }

    /**
     * Whether a cell is missing from the middle of a short row. Trailing blank cells may be omitted, so the sign is a
     * number in a column where complete rows have words.
     */
    private boolean lacksCell(Row row) {
        return row.cells().size() < headedWidth
                && table.delimited().isPresent()
                && !fullRows.isEmpty()
                && IntStream.range(0, lastMeasured)
                        .filter(column -> column != columns.of(Role.ID)
                                && !columns.measured().contains(column))
                        .anyMatch(column -> isNumber(row, column)
                                && fullRows.stream().noneMatch(full -> isNumber(full, column))
                                && fullRows.stream()
                                        .anyMatch(full -> !full.text(column).isEmpty()));
    }

    private boolean isNumber(Row row, int column) {
        return !Double.isNaN(table.number(row.text(column)));
    }

    /**
     * Whether the row holds totals. It must have no position, and either be labelled as a total, or have no size and
     * only numbers, three or more of them under years.
     */
    boolean isTotal(Row row) {
        if (Stream.of(Role.LAT, Role.LON, Role.X, Role.Y, Role.POSITION)
                .anyMatch(role -> !row.text(columns.of(role)).isEmpty())) {
            return false;
        }
        List<Integer> filled = IntStream.range(1, row.cells().size())
                .filter(column -> !row.text(column).isEmpty())
                .boxed()
                .toList();
        long underYears = filled.stream()
                .filter(column -> table.header().text(column).matches("\\d{4}"))
                .count();
        return isLabelledTotal(row)
                || (underYears > 2
                        && columns.measured().stream()
                                .allMatch(column -> row.text(column).isEmpty())
                        && filled.stream().allMatch(column -> isNumber(row, column)));
    }

    static boolean isLabelledTotal(Row row) {
        return TOTAL.matcher(row.text(0)).matches();
    }

    /** An {@link Unread} for each sign that the table holds obstacles outside its ordinary rows. */
    List<Obstacle> unread(ObstacleFile file) {
        List<Obstacle> unread = new ArrayList<>();
        boolean headed = false;
        for (Row title : table.titles()) {
            if (isPlaced(title) || (headed && Resemblance.holdsPlace(title.cells()))) {
                unread.add(of(title.line(), "it has a position, but stands above the header; move it below"));
            }
            headed = headed || Columns.isHeader(title, file);
        }
        if (!sheet.placed() && repeatsPosition()) {
            unread.add(of(table.header().line(), "a second table beside the first is not read; move its rows below"));
        }
        table.delimited().ifPresent(text -> {
            for (Row row : text.spanning()) {
                if (row.cells().stream().anyMatch(cell -> holdsRows(cell, text.delimiter()))) {
                    unread.add(of(
                            row.line(),
                            "a quoted cell holds what look like rows; close its quotation mark, or double it"));
                }
            }
            List<Row> rows = table.rows();
            if (!text.endsLine() && rows.size() > 1 && isCutShort(rows)) {
                unread.add(of(rows.getLast().line(), Unread.CUT_SHORT));
            }
        });
        return unread;
    }

    private boolean isCutShort(List<Row> rows) {
        Row last = rows.getLast();
        return last.cells().size() < headedWidth
                && !last.text(0).startsWith("#")
                && !isTotal(last)
                && rows.subList(Math.max(0, rows.size() - ROWS_TO_COMPARE), rows.size() - 1).stream()
                        .allMatch(row -> row.cells().size() >= headedWidth);
    }

    /**
     * Whether a heading of position appears twice over different values, which means a second table. The same position
     * in another notation would have a different heading.
     */
    private boolean repeatsPosition() {
        List<String> headings = table.header().cells();
        return Stream.of(Role.LAT, Role.Y, Role.POSITION).filter(columns::has).anyMatch(role -> {
            int again = headings.lastIndexOf(columns.heading(role));
            return again != columns.of(role)
                    && table.rows().stream()
                            .anyMatch(row -> !row.text(again).isEmpty()
                                    && !row.text(again).equals(row.text(columns.of(role))));
        });
    }

    private boolean holdsRows(String cell, char delimiter) {
        return cell.lines()
                .filter(line -> line.indexOf(delimiter) >= 0)
                .map(line -> Stream.of(line.split(Pattern.quote(String.valueOf(delimiter)), -1))
                        .map(String::strip)
                        .toList())
                .anyMatch(cells -> cells.size() > 2 && (isPlaced(new Row(0, cells)) || Resemblance.holdsPlace(cells)));
    }

    private boolean isPlaced(Row row) {
        Xy given = places.given(row);
        return places.isUsable(given)
                && (placing.place(given).isPresent()
                        || (!row.text(0).startsWith("#") && Resemblance.holdsPlace(row.cells())));
    }

    private Obstacle of(long line, String cause) {
        return Unread.of("", sheet.name(), line, cause);
    }
}
