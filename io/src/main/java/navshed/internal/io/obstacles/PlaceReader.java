package navshed.internal.io.obstacles;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import navshed.internal.base.BadInputException;
import navshed.internal.base.Setting;
import navshed.internal.geo.Box;
import navshed.internal.geo.LocalPlane;
import navshed.internal.geo.Projection;
import navshed.internal.geo.Xy;
import navshed.internal.io.crs.CrsFacts;
import navshed.internal.io.crs.Projections;
import navshed.internal.io.tables.Headings;
import navshed.internal.io.tables.Row;
import navshed.internal.io.tables.Table;
import navshed.internal.terrain.Lattice;
import navshed.internal.units.Positions;

/** Reads the positions of one table's rows, in its own coordinate system. */
final class PlaceReader {
    /**
     * A longitude is suspected of a wrong sign only beyond this. Nearer to Greenwich, one register may hold real
     * turbines on both sides.
     */
    private static final double MIRROR_LON_FROM_DEG = 20;

    private static final double MIRROR_LAT_FROM_DEG = 2;

    /** An easting this large has its zone's number in front. */
    private static final double WITH_ZONE_FROM_M = 1e7;

    private static final Pattern EPSG = Pattern.compile("(?i)epsg\\W{0,2}(\\d{4,6})");
    private static final Pattern PART_OF_ANGLE = Pattern.compile(
            "((lat|lon)\\w* )?(min(utes?)?|sec(onds?)?|hem(isphere)?|n ?s|e ?w)|(lat|lon)\\w* (dir(ection)?|ref|s)");

    private final Table table;
    private final Columns columns;
    private final Optional<Projections> projections;
    private final String crs;
    private final CrsFacts facts;
    private final boolean degrees;
    private final boolean wgs84;

    private final Axis across;
    private final Axis up;

    /**
     * The columns of one coordinate.
     *
     * @param count more than 1 if minutes, seconds or the hemisphere follow in columns of their own
     * @param negated whether the heading says west or south, so that the values are negative
     */
    private record Axis(int column, int count, boolean negated, boolean latitude) {}

    /** With no projections, a table in any system but WGS 84 degrees is refused. */
    PlaceReader(ObstacleTable sheet, Columns columns, ObstacleFile file, Optional<Projections> projections) {
        this.table = sheet.table();
        this.columns = columns;
        this.projections = projections;
        Matcher headed = EPSG.matcher(columns.heading(Role.X));
        this.crs = !file.crs().isEmpty()
                ? file.crs()
                : headed.find() ? "EPSG:" + headed.group(1) : sheet.crs().isEmpty() ? Lattice.WGS_84 : sheet.crs();
        if (projections.isEmpty() && !Projections.isPlainDegrees(crs)) {
            throw table.source().refusal("It is not in longitude and latitude. Export it in EPSG:4326.");
        }
        try {
            this.facts = projections.isPresent() ? projections.get().facts(crs) : new CrsFacts(crs, Double.NaN, crs);
        } catch (BadInputException e) {
            throw refusal(e);
        }
        this.degrees = !columns.has(Role.X) || facts.isGeographic();
        this.wgs84 = degrees != facts.isGeographic() || Projections.isPlainDegrees(crs);
        this.across = axis(columns.has(Role.X) ? Role.X : Role.LON, false);
        this.up = axis(columns.has(Role.X) ? Role.Y : Role.LAT, true);
    }

    private BadInputException refusal(BadInputException e) {
        return table.source().refusal(e.message().replacing(Setting.DEM_CRS, Setting.OBSTACLE_CRS));
    }

    CrsFacts system() {
        return facts;
    }

    boolean inDegrees() {
        return degrees;
    }

    /** Whether its coordinates are WGS 84 degrees as they stand. */
    boolean isWgs84() {
        return wgs84;
    }

    /** Roughly, metres in a unit of its coordinates. */
    double stepM() {
        return degrees ? 111_000 : facts.unitM();
    }

    Projection projectionAround(LocalPlane plane) {
        try {
            return wgs84 ? Projection.LON_LAT : projections.orElseThrow().around(crs, plane);
        } catch (BadInputException e) {
            throw refusal(e);
        }
    }

    /** Good to a kilometre or two. Empty outside the projection. */
    Optional<Xy> roughLonLat(Xy given) {
        Box found = projections.orElseThrow().bounds(crs, Box.around(given, 0, 0));
        return Optional.of(found.centre()).filter(lonLat -> found.width() < 1 && Math.abs(lonLat.y()) < 90);
    }

    private Axis axis(Role role, boolean latitude) {
        int column = columns.of(role);
        List<String> plain = columns.plain();
        int count = 1;
        while (degrees && !columns.heading(role).isEmpty() && column + count < plain.size() && isPart(column + count)) {
            count++;
        }
        List<String> words = Headings.words(columns.heading(role));
        boolean negated = degrees
                && words.stream().anyMatch(word -> word.matches(latitude ? "s|south" : "w|west"))
                && words.stream().noneMatch(word -> word.matches("[nemd]|north|east|negative|neg"));
        return new Axis(column, count, negated, latitude);
    }

    private boolean isPart(int column) {
        // Role.plain drops the m of lat_m as a unit, so the original heading is checked too.
        return PART_OF_ANGLE.matcher(columns.plain().get(column)).matches()
                || table.header().text(column).matches("(?i)(lat|lon)[a-z]*[ _]m");
    }

    static boolean isPosition(String text) {
        return !Double.isNaN(position(text).y());
    }

    private static Xy position(String text) {
        try {
            return Positions.parse(text).lonLat();
        } catch (BadInputException e) {
            return new Xy(Double.NaN, Double.NaN);
        }
    }

    /** The row's position in the table's own coordinates, longitude or easting first. NaN if it cannot be read. */
    Xy given(Row row) {
        return columns.has(Role.POSITION)
                ? position(row.text(columns.of(Role.POSITION)))
                : new Xy(coordinate(row, across), coordinate(row, up));
    }

    private double coordinate(Row row, Axis axis) {
        String cell = row.text(axis.column);
        for (int part = 1; part < axis.count; part++) {
            cell = (cell + " " + row.text(axis.column + part)).strip();
        }
        if (cell.startsWith("(")
                && cell.endsWith(")")
                && !Double.isNaN(table.number(cell.substring(1, cell.length() - 1)))) {
            // A spreadsheet can show a negative number in brackets, so its sign cannot be told.
            return Double.NaN;
        }
        double number = table.number(cell);
        // Spaces and marks may group thousands in metres, but never in degrees.
        if (degrees
                && (Double.isNaN(number)
                        || cell.indexOf(' ') >= 0
                        || (Math.abs(number) > 360 && cell.matches("-?1?\\d\\d?[.,]\\d{3}")))) {
            number = Positions.coordinateDeg(cell, axis.latitude);
        }
        return axis.negated && !cell.matches("(?i).*[ne].*") ? -Math.abs(number) : number;
    }

    /** Whether the coordinates are too large for degrees, although no projected system was named. */
    boolean needsSystem(Xy given) {
        return degrees && columns.has(Role.X) && Math.abs(given.x()) > 360;
    }

    /** False for NaN, for impossible degrees, and for 0,0, which registers use for an unknown position. */
    boolean isUsable(Xy given) {
        return degrees
                ? Math.abs(given.y()) <= 90 && Math.abs(given.x()) <= 360 && (given.x() != 0 || given.y() != 0)
                : !Double.isNaN(given.x() + given.y()) && (given.x() != 0 || given.y() != 0);
    }

    /**
     * What may have been meant, had a common mistake been made: swapped coordinates, a wrong sign, or a zone's number
     * before the easting.
     *
     * @param anySign whether a sign is suspected even near Greenwich or the equator
     */
    List<Xy> corrections(Xy given, boolean anySign) {
        double x = given.x();
        double y = given.y();
        List<Xy> meant = new ArrayList<>(4);
        meant.add(new Xy(y, x));
        if (degrees && (anySign || across.negated || Math.abs(x) > MIRROR_LON_FROM_DEG)) {
            meant.add(new Xy(-x, y));
        }
        if (degrees && (anySign || Math.abs(y) > MIRROR_LAT_FROM_DEG)) {
            meant.add(new Xy(x, -y));
            meant.add(new Xy(-x, -y));
        }
        if (!degrees && x >= WITH_ZONE_FROM_M) {
            meant.add(new Xy(x % 1e6, y));
        }
        return meant;
    }
}
