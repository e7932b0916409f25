package navshed.internal.io.airports;

import java.util.List;
import java.util.Optional;
import navshed.internal.base.BadInputException;
import navshed.internal.geo.LatLon;
import navshed.internal.io.tables.HeadedTable;
import navshed.internal.io.tables.Row;
import navshed.internal.units.Quantities;

/** One table of airports, runways or runway ends, with the lengths and positions that can stand in it. */
final class AirportTable {
    private static final double LOWEST_M = -450;
    private static final double HIGHEST_M = 6_000;
    private static final double LONGEST_RUNWAY_M = 20_000;

    private final HeadedTable table;

    AirportTable(HeadedTable table) {
        this.table = table;
    }

    List<Row> rows() {
        return table.rows();
    }

    int column(String heading) {
        return table.column(heading);
    }

    BadInputException refusal(Row row, String causeAndMend) {
        return table.refusal(row, causeAndMend);
    }

    String key(Row row, int column) {
        return table.key(row, column);
    }

    double number(Row row, int column) {
        return table.number(row, column);
    }

    /** From feet. NaN if no airport could lie there, as at -9999. */
    double elevationM(Row row, int column) {
        double metres = number(row, column) * Quantities.FOOT_M;
        return metres >= LOWEST_M && metres <= HIGHEST_M ? metres : Double.NaN;
    }

    /** From feet. NaN if no runway could measure that, as at 0. */
    double lengthM(Row row, int column) {
        double metres = number(row, column) * Quantities.FOOT_M;
        return metres > 1 && metres <= LONGEST_RUNWAY_M ? metres : Double.NaN;
    }

    /** From feet, and 0 if there is none. */
    double displacementM(Row row, int column) {
        double metres = lengthM(row, column);
        return Double.isNaN(metres) ? 0 : metres;
    }

    /** Empty if blank or impossible, or if 0,0, which lists use for an unknown position. */
    Optional<LatLon> position(Row row, int latColumn, int lonColumn) {
        double latDeg = number(row, latColumn);
        double lonDeg = number(row, lonColumn);
        return Math.abs(latDeg) <= 90 && Math.abs(lonDeg) <= 180 && (latDeg != 0 || lonDeg != 0)
                ? Optional.of(new LatLon(latDeg, lonDeg))
                : Optional.empty();
    }

    /** The same for an airport. Empty only for 0,0, since a row without a position is damaged. */
    Optional<LatLon> referencePoint(Row row, int latColumn, int lonColumn) {
        Optional<LatLon> position = position(row, latColumn, lonColumn);
        if (position.isEmpty() && !(number(row, latColumn) == 0 && number(row, lonColumn) == 0)) {
            throw refusal(
                    row,
                    "'" + row.text(latColumn) + "', '" + row.text(lonColumn)
                            + "' is not a latitude and a longitude. Mend them, or download the file again.");
        }
        return position;
    }
}
