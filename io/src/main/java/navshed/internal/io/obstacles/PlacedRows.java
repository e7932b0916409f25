package navshed.internal.io.obstacles;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import navshed.internal.base.BadInputException;
import navshed.internal.base.Feedback;
import navshed.internal.farm.Obstacle;
import navshed.internal.geo.LatLon;
import navshed.internal.geo.Xy;
import navshed.internal.io.files.Source;
import navshed.internal.io.files.Zips;
import navshed.internal.io.tables.Row;
import navshed.internal.io.tables.Table;

/**
 * Reads a list of anything that stands at a latitude and a longitude, in the forms that obstacle files take. Unlike an
 * obstacle, a row that cannot be placed refuses the file.
 */
public final class PlacedRows {
    private PlacedRows() {}

    /**
     * One table of the file.
     *
     * @param name as in "sheet North"; empty if the file has only one table
     */
    public record Sheet(String name, Table table, List<Placed> rows) {
        /** As in "sheet North, line 7". */
        public String where(Row row) {
            return Unread.where(name, row.line());
        }

        public BadInputException refusal(Row row, String causeAndMend) {
            return PlacedRows.refusal(table.source(), where(row) + ": " + causeAndMend);
        }
    }

    /** A row and its position. */
    public record Placed(Row row, LatLon position) {}

    /** The file itself, or the one list in it if it is a zip file. */
    public static Source unpacked(Path path) {
        Source source = Source.of(path);
        try {
            source.head(1);
            if (!source.extension().equals("zip")) {
                return source;
            }
            List<Source> entries = Zips.entries(path);
            Source chosen = Archives.choose(source, entries);
            refuseAny(
                    source,
                    Archives.unread(
                            entries.stream()
                                    .filter(entry -> !entry.equals(chosen))
                                    .toList(),
                            ObstacleFile.of(path)));
            return chosen;
        } catch (IOException e) {
            throw source.refusal(e);
        }
    }

    public static List<Sheet> read(Path path, Feedback feedback) {
        ObstacleFile file = ObstacleFile.of(path);
        Inventory inventory = Inventory.open(file, false);
        refuseAny(Source.of(path), inventory.unread());
        return inventory.sheets().stream()
                .filter(sheet -> !sheet.table().rows().isEmpty()
                        || !sheet.table().titles().isEmpty())
                .map(sheet -> read(sheet, file, feedback))
                .toList();
    }

    /** The same for a table that was already read. */
    public static Sheet read(Table table, Feedback feedback) {
        return read(ObstacleTable.of("", table), ObstacleFile.of(table.source().file()), feedback);
    }

    private static Sheet read(ObstacleTable sheet, ObstacleFile file, Feedback feedback) {
        Table table = sheet.table();
        Columns columns = new Columns(table.header(), file, sheet.placed());
        PlaceReader places = new PlaceReader(sheet, columns, file, Optional.empty());
        Misfits misfits = new Misfits(sheet, columns, places, new Anywhere(places));
        refuseAny(table.source(), misfits.unread(file));
        Sheet read = new Sheet(sheet.name(), table, new ArrayList<>());
        Strays strays = new Strays();
        for (Row row : table.rows()) {
            Xy given = places.given(row);
            boolean comment =
                    row.text(0).startsWith("#") && !row.text(0).matches("#\\S*\\d+") && Double.isNaN(given.y());
            if (comment || row.cells().equals(table.header().cells()) || misfits.isTotal(row)) {
                continue;
            }

            String misfit = misfits.cause(row);
            if (!misfit.isEmpty()) {
                throw read.refusal(row, misfit + ".");
            }
            if (!places.isUsable(given)) {
                throw read.refusal(
                        row,
                        "its position is missing, swapped, 0,0 or not one point in degrees. Give its "
                                + "latitude and longitude.");
            }
            if (Misfits.isLabelledTotal(row)) {
                throw read.refusal(row, "it is a row of totals, with a position. Remove it.");
            }
            strays.add(new Strays.Entry(read.rows.size(), read.where(row), places, given));
            read.rows.add(new Placed(row, LatLon.of(given)));
        }
        for (Strays.Entry stray : strays.find()) {
            feedback.warn("In " + table.source().fileName() + ", " + stray.where()
                    + " would lie beside another row with its coordinates swapped or a sign "
                    + "changed. Check its position.");
        }
        return read;
    }

    static void refuseAny(Source source, List<Obstacle> unread) {
        if (!unread.isEmpty()) {
            throw refusal(source, unread.getFirst().fault() + ".");
        }
    }

    private static BadInputException refusal(Source source, String text) {
        return source.refusal(text.replaceFirst("^line ", "Line ").replaceFirst("^sheet ", "Sheet "));
    }
}
