package navshed.internal.io.obstacles;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import navshed.internal.base.BadInputException;
import navshed.internal.io.tables.Row;

/**
 * A file of obstacles, with the user's settings for reading it.
 *
 * @param columns the heading to use for a role, in place of the one that would be recognised
 * @param crs the coordinate system of its positions; empty if not given
 * @param unitM the length in metres of the unit of its sizes; NaN if not given
 * @param heightM the tip height of obstacles that have none; NaN if not given
 * @param rotorM the rotor diameter of obstacles that have none; NaN if not given
 * @param encoding of its text; empty if not given
 * @param held rows that were never in a file, with their header first. If there are any, the path is only their name.
 */
public record ObstacleFile(
        Path path,
        Map<Role, String> columns,
        String crs,
        double unitM,
        double heightM,
        double rotorM,
        Optional<Charset> encoding,
        List<Row> held) {

    public ObstacleFile(
            Path path,
            Map<Role, String> columns,
            String crs,
            double unitM,
            double heightM,
            double rotorM,
            Optional<Charset> encoding) {
        this(path, columns, crs, unitM, heightM, rotorM, encoding, List.of());
    }

    public static ObstacleFile of(Path path) {
        return new ObstacleFile(path, Map.of(), "", Double.NaN, Double.NaN, Double.NaN, Optional.empty());
    }

    /** Reads {@code height=Total,lat=Y}. */
    public static Map<Role, String> columns(String text) {
        Map<Role, String> columns = new EnumMap<>(Role.class);
        for (String pair : text.split(",(?= *[A-Za-z_]+ *=)", -1)) {
            String[] parts = pair.split("=", 2);
            if (parts.length < 2) {
                throw new BadInputException(
                        "'" + pair + "' names no column. Write ROLE=HEADING, as in height=Total,lat=Y.");
            }
            columns.put(Role.parse(parts[0]), parts[1].strip());
        }
        return columns;
    }
}
