package navshed.internal.io.obstacles;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import navshed.internal.io.tables.Row;

/** One row as its file has it, for a copy of the file that must lose no column. */
public final class SourceRow {
    /** Starts the heading of a column that is only carried along. No reader gives such a column a meaning. */
    public static final String AS_OPENED = "as opened: ";

    private final ObstacleTable sheet;
    private final Columns columns;
    private final ObstacleFile file;
    private final Row row;

    /**
     * One value under its heading.
     *
     * @param role empty if its column has none
     * @param hasMeaning whether a reader could make something of a column with this heading
     */
    public record Cell(String heading, String text, Optional<Role> role, boolean hasMeaning) {}

    SourceRow(ObstacleTable sheet, Columns columns, ObstacleFile file, Row row) {
        this.sheet = sheet;
        this.columns = columns;
        this.file = file;
        this.row = row;
    }

    /** As in "sheet North, line 7". */
    public String where() {
        return Unread.where(sheet.name(), row.line());
    }

    /** In the file's order, without a feature's geometry. A column with no heading is named by its number. */
    public List<Cell> cells() {
        Row header = sheet.table().header();
        Map<Integer, Role> roles = new HashMap<>();
        Stream.of(Role.values()).forEach(role -> roles.putIfAbsent(columns.of(role), role));
        return IntStream.range(
                        sheet.placed() ? 2 : 0,
                        Math.max(header.cells().size(), row.cells().size()))
                .filter(column -> !(header.text(column) + row.text(column)).isEmpty())
                .mapToObj(column -> new Cell(
                        header.text(column).isEmpty() ? "column " + (column + 1) : header.text(column),
                        row.text(column),
                        Optional.ofNullable(roles.get(column)),
                        roles.containsKey(column) || Columns.isWanted(header.text(column), file)))
                .toList();
    }
}
