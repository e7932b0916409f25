package navshed.internal.io.facilities;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import navshed.internal.base.Feedback;
import navshed.internal.base.Words;
import navshed.internal.facilities.Facility;
import navshed.internal.facilities.Radar;
import navshed.internal.io.files.ReaderLimit;
import navshed.internal.io.files.Source;
import navshed.internal.io.obstacles.PlacedRows;
import navshed.internal.io.tables.Row;

/** Reads radars from NOAA's station list, or from a user's table. */
public final class RadarFile {
    /** Figures that differ by no more than this are taken to agree. */
    private static final double ROUNDING_M = 2;

    private RadarFile() {}

    /**
     * Every radar of the file, in its order. Warns of those whose antenna is unknown.
     *
     * @throws BadInputException if there is none, or a row has no position or a cell that cannot be read */
    public static List<Radar> read(Path path, Feedback feedback) {
        return ReaderLimit.inMemory(Source.of(path), () -> radars(path, feedback));
    }

    private static List<Radar> radars(Path path, Feedback feedback) {
        Source source = PlacedRows.unpacked(path);
        List<PlacedRows.Sheet> sheets = StationList.read(source)
                .map(table -> List.of(PlacedRows.read(table, feedback)))
                .orElseGet(() -> PlacedRows.read(path, feedback));
        List<Radar> radars = new ArrayList<>();
        for (PlacedRows.Sheet sheet : sheets) {
            RadarColumns columns = new RadarColumns(sheet);
            List<Radar> read = sheet.rows().stream()
                    .map(placed -> radar(sheet, columns, placed))
                    .toList();
            warn(source.fileName(), columns, read, feedback);
            radars.addAll(read);
        }
        if (radars.isEmpty()) {
            throw source.refusal("It has no rows. Add the radars.");
        }
        return radars;
    }

    private static Radar radar(PlacedRows.Sheet sheet, RadarColumns columns, PlacedRows.Placed placed) {
        Row row = placed.row();
        String id = columns.id(row);
        String name = columns.name(row);
        return new Radar(
                !id.isEmpty() ? id : !name.isEmpty() ? name : sheet.where(row),
                id.isEmpty() || name.equals(id) ? "" : name,
                columns.kinds(row),
                placed.position(),
                antenna(sheet, columns, row),
                columns.value(row, RadarColumns.Figure.RANGE),
                columns.value(row, RadarColumns.Figure.LOWEST_ANGLE));
    }

    /**
     * An elevation alone is never taken as the antenna's: were it the ground's, the radar would seem to see too little.
     */
    private static Facility.Antenna antenna(PlacedRows.Sheet sheet, RadarColumns columns, Row row) {
        double elevationM = columns.value(row, RadarColumns.Figure.ANTENNA_ELEVATION);
        double heightM = columns.value(row, RadarColumns.Figure.ANTENNA_HEIGHT);
        if (Double.isNaN(heightM)) {
            if (!Double.isNaN(elevationM) && elevationM < columns.value(row, RadarColumns.Figure.GROUND) - ROUNDING_M) {
                throw sheet.refusal(
                        row,
                        "its antenna's elevation is below its ground. If that is a height above the ground, "
                                + "head it 'antenna height'.");
            }
            return new Facility.Antenna(elevationM, heightM);
        }
        double sumM = columns.value(row, RadarColumns.Figure.GROUND) + heightM;
        if (Math.abs(sumM - elevationM) > ROUNDING_M) {
            throw sheet.refusal(
                    row, "its ground plus its antenna's height is not its antenna's elevation. Correct one.");
        }
        return new Facility.Antenna(Double.isNaN(elevationM) ? sumM : elevationM, heightM);
    }

    private static void warn(String file, RadarColumns columns, List<Radar> radars, Feedback feedback) {
        if (!columns.unused().isEmpty()) {
            feedback.warn("In " + file + ", these columns are not used: " + Words.some(columns.unused(), 6)
                    + ". Those that are read are headed type, antenna elevation, antenna "
                    + "height, elevation, range and lowest angle.");
        }
        columns.mast()
                .ifPresent(heading -> feedback.warn("In " + file + ", '" + heading
                        + "' is taken as the antenna's height. If it stands higher, give 'antenna height'."));
        List<String> unknown = radars.stream()
                .filter(radar -> Double.isNaN(radar.antenna().elevationM())
                        && Double.isNaN(radar.antenna().heightM()))
                .map(Radar::id)
                .toList();
        if (!unknown.isEmpty()) {
            feedback.warn(file + " gives no antenna for " + Words.some(unknown, 5)
                    + ", so what is in sight there is unknown. "
                    + (columns.has(RadarColumns.Figure.GROUND) ? "An elevation alone may be the ground's. " : "")
                    + "Give 'antenna elevation' above sea level, or 'antenna height' above the ground.");
        }
    }
}
