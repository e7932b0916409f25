package navshed.internal.io.obstacles;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import navshed.internal.base.Words;
import navshed.internal.farm.Obstacle;
import navshed.internal.io.files.Source;
import navshed.internal.io.files.Texts;
import navshed.internal.io.tables.Row;
import navshed.internal.io.tables.Table;

/** Chooses the obstacle file in a zip file, and reports other entries that may hold obstacles too. */
final class Archives {
    private static final List<String> EXTENSIONS =
            List.of("shp", "gpkg", "geojson", "kml", "gpx", "xlsx", "xlsm", "csv", "tsv", "dat", "json", "txt");
    private static final Set<String> TEXTS = Set.of("csv", "tsv", "dat", "json", "txt", "xyz", "asc", "xml", "");
    private static final Set<String> OTHER_DATA = Set.of("kmz", "zip", "geojsonl", "ndjson", "gdbtable");
    private static final int BYTES_TO_SEARCH = 1 << 16;

    private Archives() {}

    /** The entry whose extension comes first in {@link #EXTENSIONS}. Refuses an archive with none, or with a tie. */
    static Source choose(Source archive, List<Source> entries) {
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

    /**
     * An {@link Unread} for each entry that may hold obstacles. Notes, pictures and a shapefile's sidecars get none.
     */
    static List<Obstacle> unread(List<Source> entries, ObstacleFile file) throws IOException {
        List<Obstacle> unread = new ArrayList<>();
        for (Source entry : entries) {
            String extension = entry.extension();
            if (TEXTS.contains(extension)
                    ? holdsPlaces(entry, file)
                    : EXTENSIONS.contains(extension)
                            || OTHER_DATA.contains(extension)
                            || OtherFormats.holdsData(extension)) {
                unread.add(Unread.of(
                        "",
                        entry.entry(),
                        0,
                        "this file in the archive may hold places too, and is not read; "
                                + "unpack the archive, and name each file"));
            }
        }
        return unread;
    }

    private static boolean holdsPlaces(Source entry, ObstacleFile file) throws IOException {
        byte[] head = entry.head(BYTES_TO_SEARCH);
        String text = Texts.decode(head);
        if (Stream.of("\"coordinates\"", "\"geometry\"", "<kml", "<gpx", "<osm", "<gml:pos")
                .anyMatch(text::contains)) {
            return true;
        }
        List<List<String>> lines = text.lines()
                .filter(line -> !line.isBlank())
                .limit(Table.ROWS_TO_SEARCH)
                .map(line -> List.of(line.replace("\"", "")
                        .strip()
                        .split(line.matches(".*[;\t|].*") ? " *[;\t|] *" : line.contains(",") ? " *, *" : " +", -1)))
                .toList();
        // Prose may name a latitude or hold a pair of numbers, but a table does so line after line.
        long places = lines.stream().filter(Resemblance::holdsPlace).count();
        boolean table = !entry.extension().matches("txt|xml|json|");
        return DigitalObstacleFile.starts(head)
                || 3 * places > lines.size()
                || ((table || places > 0)
                        && lines.stream().anyMatch(cells -> Columns.isHeader(new Row(0, cells), file)))
                || (table
                        && Resemblance.firstObstacle(
                                        lines.stream()
                                                .map(cells -> new Row(0, cells))
                                                .toList(),
                                        file)
                                .isPresent());
    }
}
