package navshed.internal.io.obstacles;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import navshed.internal.base.BadInputException;
import navshed.internal.base.Words;
import navshed.internal.io.files.Source;
import navshed.internal.io.files.Zips;
import navshed.internal.io.gdal.GdalLayer;
import navshed.internal.io.tables.Row;
import navshed.internal.io.tables.Table;
import navshed.internal.io.tables.Workbooks;

/**
 * The rows of an obstacle file, whatever its format.
 *
 * @param placed whether the first two columns are a shape's x and y
 * @param crs what the file states; empty if nothing
 * @param notes what was passed over
 */
record Inventory(Table table, boolean placed, String crs, List<String> notes) {
    private static final List<String> EXTENSIONS =
            List.of("shp", "gpkg", "geojson", "kml", "xlsx", "csv", "tsv", "dat", "json", "txt");

    static Inventory open(ObstacleFile file) {
        Source source = Source.of(file.path());
        try {
            source.head(1);
            if (source.extension().equals("kmz")) {
                return KmlPoints.read(
                        source,
                        Zips.entries(source.file()).stream()
                                .filter(entry -> entry.extension().equals("kml"))
                                .toList());
            }
            return open(source.extension().equals("zip") ? inArchive(source) : source, file);
        } catch (IOException e) {
            throw source.refusal(e);
        }
    }

    /** The one file of the likeliest kind. */
    private static Source inArchive(Source archive) throws IOException {
        List<Source> entries = Zips.entries(archive.file());
        for (String extension : EXTENSIONS) {
            List<Source> found = entries.stream()
                    .filter(entry -> entry.extension().equals(extension))
                    .toList();
            if (found.size() > 1) {
                throw archive.refusal("It holds several such files ("
                        + Words.some(found.stream().map(Source::entry).toList(), 4) + "). Unpack it and name one.");
            }
            if (found.size() == 1) {
                return found.getFirst();
            }
        }
        throw archive.refusal("It holds no table, shapefile or KML. Give one of those.");
    }

    private static Inventory open(Source source, ObstacleFile file) throws IOException {
        Predicate<Row> isHeader = row -> row.cells().size() > 1 && new Columns(row, file, false).hasPosition();
        switch (source.extension()) {
            case "shp", "gpkg" -> {
                GdalLayer layer = GdalLayer.read(source, field -> isWanted(field, file));
                return placed(source, layer.rows(), layer.crs(), List.of());
            }
            case "geojson", "json" -> {
                return GeoJsonPoints.read(source);
            }
            case "kml" -> {
                return KmlPoints.read(source, List.of(source));
            }
            case "xls", "ods" -> throw source.refusal("Its format is not read. Save it as .xlsx or .csv.");
            case "xlsx", "xlsm" -> {
                Map<String, Table> sheets = Workbooks.read(source, isHeader);
                if (sheets.size() > 1) {
                    throw source.refusal("Several sheets hold positions (" + Words.some(sheets.keySet(), 6)
                            + "). Save the one that you mean by itself.");
                }
                return new Inventory(
                        sheets.values().stream().findFirst().orElseThrow(() -> noHeader(source)), false, "", List.of());
            }
            default -> {
                return DigitalObstacleFile.starts(source.head(2000))
                        ? DigitalObstacleFile.read(source)
                        : new Inventory(
                                Table.withHeader(source, isHeader).orElseThrow(() -> noHeader(source)),
                                false,
                                "",
                                List.of());
            }
        }
    }

    /** The first row is the header. */
    static Inventory placed(Source source, List<Row> rows, String crs, List<String> notes) {
        return new Inventory(Table.of(source, rows, row -> true).orElseThrow(), true, crs, notes);
    }

    /**
     * From features that each have their own fields. {@code shapes} more, each called a {@code noun}, were no points.
     */
    static Inventory of(Source source, List<Placemark> marks, String crs, int shapes, String noun) {
        List<String> notes = shapes == 0
                ? List.of()
                : List.of(Words.count(shapes, noun) + " left out: lines and areas are not obstacles");
        List<String> names = marks.stream()
                .flatMap(mark -> mark.fields().keySet().stream())
                .distinct()
                .limit(1000)
                .toList();
        List<Row> rows = new ArrayList<>(List.of(
                new Row(0, Stream.concat(Stream.of("", ""), names.stream()).toList())));
        for (Placemark mark : marks) {
            rows.add(new Row(
                    mark.line(),
                    Stream.concat(
                                    Stream.of(mark.x(), mark.y()),
                                    names.stream().map(name -> mark.fields().getOrDefault(name, "")))
                            .toList()));
        }
        return placed(source, rows, crs, notes);
    }

    /** One point of a file of features. Its coordinates are empty if it has none. */
    record Placemark(long line, String x, String y, Map<String, String> fields) {}

    private static boolean isWanted(String field, ObstacleFile file) {
        return file.columns().values().stream().anyMatch(field::equalsIgnoreCase)
                || Stream.of(Role.values()).anyMatch(role -> role.columnIn(List.of(Role.plain(field))) == 0);
    }

    private static BadInputException noHeader(Source source) {
        return source.refusal("No row names its columns of position. Head them lat and lon (or easting and northing), "
                + "or name them with --columns lat=HEADING,lon=HEADING.");
    }
}
