package navshed.internal.io.obstacles;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import navshed.internal.io.crs.Vertical;
import navshed.internal.io.tables.Row;
import navshed.internal.io.tables.Table;

/** Finds the true header among titles, group titles, translations and rows of units. */
final class HeaderRows {
    private static final Pattern TOWER = Pattern.compile("tower( (base|bottom|foot|top|diameter))?");
    private static final Pattern SIZE =
            Pattern.compile("height|ht|hgt|((base|bottom|foot|top) ?)?(diameter|diam|dia|width)|base|bottom|foot|top");

    private HeaderRows() {}

    /** Returns the table with its true header, given one whose header is the first row that names a position. */
    static Table settle(Table table, ObstacleFile file) {
        Table settled = withoutTranslation(withUnits(withGroupTitles(underGroupTitles(table, file))), file);
        // Copy the cells. DelimitedText caches only one split line, so a lazy header would evict each data row.
        return settled.headed(
                new Row(settled.header().line(), List.copyOf(settled.header().cells())), 0);
    }

    /**
     * Whether the supposed header is only a label, such as "Location:" on a sheet of notes, with no positions below.
     */
    static boolean isCoverNote(Table table, ObstacleFile file) {
        Columns columns = new Columns(table.header(), file, false);
        return columns.has(Role.POSITION)
                && !columns.isNamed(Role.POSITION)
                && !columns.hasHeight()
                && table.rows().stream()
                        .noneMatch(row -> Resemblance.holdsPlace(row.cells())
                                || PlaceReader.isPosition(row.text(columns.of(Role.POSITION))));
    }

    /**
     * A title over several columns, such as "Location", can look like a header. This moves the header down to a row
     * that names more roles, if one comes before the data.
     */
    private static Table underGroupTitles(Table table, ObstacleFile file) {
        int best = -1;
        int bestScore = score(table.header(), file);
        List<Row> first = beforeData(table);
        for (int i = 0; i < first.size(); i++) {
            int score = score(first.get(i), file);
            if (score > bestScore) {
                best = i;
                bestScore = score;
            }
        }
        return best < 0 ? table : table.headed(first.get(best), best + 1);
    }

    private static int score(Row row, ObstacleFile file) {
        Columns columns = new Columns(row, file, false);
        return !columns.hasPosition()
                ? 0
                : 1
                        + (columns.hasHeight() ? 1 : 0)
                        + (columns.has(Role.POSITION) ? 0 : 2)
                        + (columns.hasAllNamed() ? 4 : 0);
    }

    private static List<Row> beforeData(Table table) {
        return table.rows().stream()
                .limit(Table.ROWS_TO_SEARCH)
                .takeWhile(row -> !Resemblance.holdsPlace(row.cells()))
                .toList();
    }

    /**
     * Merges the row above into the header, where a heading is blank or the two form one name, as "Hub" over "height".
     */
    private static Table withGroupTitles(Table table) {
        List<Row> titles = table.titles();
        if (titles.isEmpty()) {
            return table;
        }
        Row above = titles.getLast();
        Row header = table.header();
        int width = table.delimited().isPresent()
                ? header.cells().size()
                : Math.max(header.cells().size(), above.cells().size());
        List<String> headings = new ArrayList<>();
        String tower = "";
        for (int column = 0; column < width; column++) {
            // A title such as "Tower" spans the sizes that follow it, which are then not the tip's or the rotor's.
            tower = above.text(column).isEmpty() ? tower : above.text(column);
            tower = TOWER.matcher(Role.plain(tower)).matches()
                            && SIZE.matcher(Role.plain(header.text(column))).matches()
                    ? tower
                    : "";
            String joined = ((tower.isEmpty() ? above.text(column) : tower) + " " + header.text(column)).strip();
            boolean belongs = header.text(column).isEmpty()
                    || !tower.isEmpty()
                    || Stream.of(Role.HUB, Role.ROTOR, Role.TIP_ELEVATION)
                            .anyMatch(role -> role.rank(Role.plain(joined)) >= 0);
            headings.add(belongs ? joined : header.text(column));
        }
        return table.headed(new Row(header.line(), headings), 0);
    }

    private static Table withUnits(Table table) {
        Row first = table.rows().isEmpty() ? table.header() : table.rows().getFirst();
        boolean units = !table.rows().isEmpty()
                && first.cells().stream().noneMatch(Resemblance::hasDigit)
                && first.cells().stream().anyMatch(cell -> !Double.isNaN(Vertical.unitM(cell)));
        return units ? table.withHeadingsFrom(first) : table;
    }

    /** Skips a repeat of the header in another language, along with any titles above the repeat. */
    private static Table withoutTranslation(Table table, ObstacleFile file) {
        List<Row> first = beforeData(table);
        Columns columns = new Columns(table.header(), file, false);
        for (int i = 0; i < first.size(); i++) {
            Row row = first.get(i);
            Columns again = new Columns(row, file, false);
            boolean same = again.hasPosition()
                    && Stream.of(Role.values())
                            .allMatch(role -> role == Role.ID
                                    || role.isOfTower()
                                    || (again.of(role) == columns.of(role)
                                            && Double.compare(again.unitM(role), columns.unitM(role)) == 0));
            if (same) {
                return table.headed(table.header(), i + 1);
            }
            if (columns.measured().stream().anyMatch(column -> !Double.isNaN(table.number(row.text(column))))) {
                break;
            }
        }
        return table;
    }
}
