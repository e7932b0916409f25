package navshed.internal.io.obstacles;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import navshed.internal.base.BadInputException;
import navshed.internal.base.Message;
import navshed.internal.base.Setting;
import navshed.internal.farm.Obstacle;
import navshed.internal.io.files.Source;
import navshed.internal.io.files.Texts;
import navshed.internal.io.files.Zips;
import navshed.internal.io.tables.Table;
import navshed.internal.io.tables.Workbooks;

/**
 * The content of an obstacle file as tables, whatever its format.
 *
 * @param sheets one table for each sheet, layer or linked document
 * @param unread parts of the file that may hold obstacles and are in no table: see {@link Unread}
 * @param notes for the user, on what was left out on purpose
 * @param guessedEncoding whether some text was not Unicode and had no stated encoding
 */
record Inventory(List<ObstacleTable> sheets, List<Obstacle> unread, List<String> notes, boolean guessedEncoding) {
    static final Message ENCODING_MEND =
            Message.of(" If its letters are wrong, name its code page with ", Setting.ENCODING, ".");

    static Inventory of(ObstacleTable sheet, boolean guessedEncoding) {
        return new Inventory(List.of(sheet), List.of(), List.of(), guessedEncoding);
    }

    /** @param settable whether the user has settings for this file, which a refusal may then name */
    static Inventory open(ObstacleFile file, boolean settable) {
        return open(file, settable, false);
    }

    /** With the fields of a GIS layer that no verdict needs, too. */
    static Inventory withEveryField(ObstacleFile file) {
        return open(file, true, true);
    }

    private static Inventory open(ObstacleFile file, boolean settable, boolean everyField) {
        Source source = Source.of(file.path());
        if (!file.held().isEmpty()) {
            return of(
                    ObstacleTable.of(
                            "", Table.of(source, file.held(), true, row -> true).orElseThrow()),
                    false);
        }
        try {
            source.head(1);
            return source.extension().equals("zip")
                    ? inArchive(source, file, settable, everyField)
                    : open(source, file, settable, everyField);
        } catch (IOException e) {
            throw source.refusal(e);
        }
    }

    private static Inventory inArchive(Source archive, ObstacleFile file, boolean settable, boolean everyField)
            throws IOException {
        List<Source> entries = Zips.entries(archive.file());
        Source chosen = Archives.choose(archive, entries);
        Inventory read = open(chosen, file, settable, everyField);
        List<Obstacle> others = Archives.unread(
                entries.stream().filter(entry -> !entry.equals(chosen)).toList(), file);
        return new Inventory(
                read.sheets,
                Stream.concat(read.unread.stream(), others.stream()).toList(),
                read.notes,
                read.guessedEncoding);
    }

    private static Inventory open(Source source, ObstacleFile file, boolean settable, boolean everyField)
            throws IOException {
        return switch (source.extension()) {
            case "shp", "gpkg" -> GdalPoints.read(source, file, everyField);
            case "geojson", "json" -> GeoJsonPoints.read(source, file);
            case "kml", "kmz" -> KmlDocuments.read(source, file);
            case "gpx" -> GpxPoints.read(source, file);
            case "xlsx", "xlsm" -> workbook(source, file, settable);
            default -> byContent(source, file, settable);
        };
    }

    private static Inventory byContent(Source source, ObstacleFile file, boolean settable) throws IOException {
        byte[] head = source.head(2000);
        String start = Texts.decode(head).stripLeading();
        if (start.startsWith("<") && start.contains("<kml")) {
            return KmlDocuments.read(source, file);
        }
        if (start.startsWith("<") && start.contains("<gpx")) {
            return GpxPoints.read(source, file);
        }
        if (start.startsWith("{") && start.substring(1).stripLeading().startsWith("\"")) {
            return GeoJsonPoints.read(source, file);
        }
        OtherFormats.refuse(source, start);
        if (DigitalObstacleFile.starts(head)) {
            return DigitalObstacleFile.read(source);
        }
        Texts.Decoded decoded = Texts.readRows(source, Table.MOST_BYTES, file.encoding());
        Table table = Table.withHeader(source, decoded.text(), row -> Columns.isHeader(row, file))
                .orElseThrow(() -> noHeader(source, decoded.guessed(), settable));
        return of(ObstacleTable.of("", HeaderRows.settle(table, file)), decoded.guessed());
    }

    private static Inventory workbook(Source source, ObstacleFile file, boolean settable) {
        List<Workbooks.Page> pages = Workbooks.read(source).stream()
                .filter(page -> !page.rows().isEmpty())
                .toList();
        List<ObstacleTable> sheets = new ArrayList<>();
        List<Obstacle> unread = new ArrayList<>();
        for (Workbooks.Page page : pages) {
            String name = pages.size() > 1 ? "sheet " + page.name() : "";
            addTable(source, new Workbooks.Page(name, page.rows(), page.storesFractions()), file, sheets, unread);
        }
        if (sheets.isEmpty()) {
            throw noHeader(source, false, settable);
        }
        return new Inventory(sheets, unread, List.of(), false);
    }

    /**
     * Adds the page to {@code sheets} if it has a header. If not, adds it to {@code unread} if it seems to list
     * obstacles.
     */
    static void addTable(
            Source source, Workbooks.Page page, ObstacleFile file, List<ObstacleTable> sheets, List<Obstacle> unread) {
        Optional<Table> table = Table.of(
                        source, page.rows(), page.storesFractions(), row -> Columns.isHeader(row, file))
                .map(found -> HeaderRows.settle(found, file))
                .filter(found -> !HeaderRows.isCoverNote(found, file));
        if (table.isPresent()) {
            sheets.add(ObstacleTable.of(page.name(), table.get()));
        } else {
            Resemblance.firstObstacle(page.rows(), file)
                    .ifPresent(line -> unread.add(Unread.of(
                            "",
                            page.name(),
                            line,
                            "it may list places, but no row names its columns of position; "
                                    + "head them, or remove it")));
        }
    }

    private static BadInputException noHeader(Source source, boolean guessedEncoding, boolean settable) {
        if (!settable) {
            return source.refusal("No row names its columns of position. Head them lat and lon.");
        }
        return source.refusal(Message.of(
                "No row names its columns of position. Head them lat and lon (or easting and northing), "
                        + "or name them with ",
                Setting.COLUMNS.to("lat=HEADING,lon=HEADING"),
                ".",
                guessedEncoding ? ENCODING_MEND : ""));
    }
}
