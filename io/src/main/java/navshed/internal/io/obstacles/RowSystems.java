package navshed.internal.io.obstacles;

import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import navshed.internal.geo.Xy;
import navshed.internal.io.crs.Projections;
import navshed.internal.io.tables.Headings;
import navshed.internal.io.tables.Row;
import navshed.internal.io.tables.Table;

/**
 * Finds rows whose own zone, EPSG code or datum is not that in which the table is read. Such a row is not moved, since
 * a table that was converted often keeps the column of its old zones.
 */
final class RowSystems {
    private static final Pattern ZONE_HEADING =
            Pattern.compile("((grid|map) )?(zone|zona|zon|sone|huso|fuso|fuseau)( (no|nr|number))?");
    private static final Pattern UTM_HEADING =
            Pattern.compile("(utm|mga) ?(zone?|zona|sone)?( (no|nr|number))?|(zone|zona|huso|fuso|fuseau) utm");
    private static final Pattern SYSTEM_HEADING = Pattern.compile(
            "(epsg|srid|crs|srs|wkid)( code)?|((horizontal|geodetic|map) )?datum|projection|coord(inate)? ?sys(tem)?");
    private static final Pattern ZONE =
            Pattern.compile("(?i)(?:utm)?[ _]?(?:zone)?[ _]?(\\d{1,2})(?:[.,]0+)? ?([c-x]|north|south)?");
    private static final Pattern NAMED_ZONE = Pattern.compile("(?i)(?:zone|utm)[ _]?(\\d{1,2})(?!\\d)([ns]\\b)?");
    private static final Pattern CODE = Pattern.compile("(?i)(?:epsg\\W{0,2})?(\\d{4,5})(?:[.,]0+)?");
    private static final Pattern OLD_DATUM =
            Pattern.compile("(?i)\\b(nad ?(19)?27|ed ?(19)?50|osgb|agd ?(66|84)|tokyo|dhdn|potsdam|pulkovo)");

    /** The northings of the latitude band S, which lies at 32 to 40 degrees north. */
    private static final double BAND_S_FROM_M = 3_540_000;

    private static final double BAND_S_TO_M = 4_440_000;

    private final Table table;
    private final PlaceReader places;
    private final int ownZone;
    private final boolean ownIsSouth;
    private final List<Integer> zones;
    private final List<Integer> systems;

    RowSystems(ObstacleTable sheet, Columns columns, PlaceReader places) {
        this.table = sheet.table();
        this.places = places;
        Matcher own = NAMED_ZONE.matcher(places.system().name());
        this.ownZone = !places.inDegrees() && own.find() ? Integer.parseInt(own.group(1)) : 0;
        this.ownIsSouth = ownZone > 0
                && ("S".equalsIgnoreCase(own.group(2)) || places.system().name().contains("MGA"));
        // A feature's geometry is in the system of its file, whatever its fields say.
        boolean fromCells = !sheet.placed() || columns.of(Role.X) != 0;
        this.systems = fromCells ? headed(SYSTEM_HEADING.asMatchPredicate()) : List.of();
        List<Integer> utm = headed(UTM_HEADING.asMatchPredicate());
        this.zones = !fromCells || places.inDegrees()
                ? List.of()
                : headed(UTM_HEADING.asMatchPredicate().or(ZONE_HEADING.asMatchPredicate())).stream()
                        .filter(column -> holdsMapZones(column, utm.contains(column)))
                        .toList();
    }

    /** Whether a column of this heading may give a row's zone or system. */
    static boolean isWatched(String heading) {
        return Stream.of(ZONE_HEADING, UTM_HEADING, SYSTEM_HEADING)
                .anyMatch(pattern -> pattern.matcher(words(heading)).matches());
    }

    private static String words(String heading) {
        return String.join(" ", Headings.words(heading));
    }

    private List<Integer> headed(Predicate<String> fits) {
        return IntStream.range(0, table.header().cells().size())
                .filter(column -> fits.test(words(table.header().text(column))))
                .boxed()
                .toList();
    }

    /** A plain "zone" may be a part of the farm. It is the map's if some value is at or beside the table's zone. */
    private boolean holdsMapZones(int column, boolean headedUtm) {
        return headedUtm
                || (ownZone > 0
                        && table.rows().stream()
                                .map(row -> ZONE.matcher(row.text(column)))
                                .anyMatch(zone ->
                                        zone.matches() && Math.abs(Integer.parseInt(zone.group(1)) - ownZone) <= 1));
    }

    /** Why the row cannot be placed, in words for the user. Empty if nothing in it speaks of another system. */
    String cause(Row row) {
        for (int column : zones) {
            if (isOtherZone(ZONE.matcher(row.text(column)), row)) {
                return cause(row, column);
            }
        }
        for (int column : systems) {
            if (isOtherSystem(row.text(column), row)) {
                return cause(row, column);
            }
        }
        return "";
    }

    private String cause(Row row, int column) {
        return "its '" + table.header().text(column) + "' is " + row.text(column) + ", but the file is read in "
                + (places.isWgs84() ? "WGS 84" : places.system().name())
                + "; give each zone or system in a file of its own, or remove the column if it does not apply";
    }

    private boolean isOtherZone(Matcher zone, Row row) {
        if (!zone.matches()) {
            return false;
        }
        if (Integer.parseInt(zone.group(1)) != ownZone) {
            return true;
        }
        String letters = zone.group(2);
        if (letters == null) {
            return false;
        }
        char band = Character.toUpperCase(letters.charAt(0));
        if (band == 'S') {
            Xy given = places.given(row);
            boolean mayBeBand = letters.length() == 1 && given.y() >= BAND_S_FROM_M && given.y() <= BAND_S_TO_M;
            return !ownIsSouth && !mayBeBand;
        }
        return (band < 'N') != ownIsSouth;
    }

    private boolean isOtherSystem(String cell, Row row) {
        Matcher code = CODE.matcher(cell);
        if (code.matches()) {
            return isOtherCode("EPSG:" + code.group(1));
        }
        Matcher zone = NAMED_ZONE.matcher(cell);
        if (!places.inDegrees() && zone.find() && isOtherZone(ZONE.matcher(zone.group()), row)) {
            return true;
        }
        return OLD_DATUM.matcher(cell).find()
                && (places.isWgs84() || places.system().datum().hasModernEllipsoid());
    }

    /** Beside degrees, a projected code is that of the table's eastings, and the other way round. */
    private boolean isOtherCode(String crs) {
        if (crs.matches("EPSG:4\\d{3}") != places.inDegrees()) {
            return false;
        }
        return places.isWgs84()
                ? !Projections.isPlainDegrees(crs) && !crs.matches("EPSG:(4269|4258|4283|4617|4979)")
                : !crs.equals(places.system().shortest());
    }
}
