package navshed.cli.options;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import navshed.cli.syntax.Arguments;
import navshed.cli.syntax.Flag;
import navshed.internal.io.files.Texts;
import navshed.internal.io.files.UserPaths;
import navshed.internal.io.obstacles.ObstacleFile;
import navshed.internal.io.terrain.Overrides;
import navshed.internal.units.Quantities;
import org.geotools.referencing.CRS;

/** A file of obstacles, and how to read it. */
public final class ObstacleOptions {
    public static final Flag FILE = Flag.file(
            "--obstacles",
            "FILE",
            "CSV, Excel, GeoJSON, KML, GPX, shapefile, GeoPackage or the FAA's DOF; plain or zipped.");
    private static final Flag COLUMNS = Flag.one(
            "--columns",
            "ROLE=HEADING,...",
            "For headings that are not recognised. Roles: id, lat, "
                    + "lon, x, y, position, height, hub, rotor, tip_elevation, tower_base, tower_top.");
    private static final Flag CRS = Flag.one("--obstacle-crs", "EPSG:N", "The system of its eastings and northings.");
    private static final Flag UNIT = Flag.one("--height-unit", "m|ft", "The unit of its heights, if it states none.");
    private static final Flag HEIGHT =
            Flag.one("--obstacle-height", "LENGTH", "The tip height of obstacles that have none.");
    private static final Flag ROTOR =
            Flag.one("--rotor-diameter", "LENGTH", "The rotor of obstacles that have none (85% of the tip height).");
    private static final Flag ENCODING =
            Flag.one("--encoding", "NAME", "The code page of its text, if not Unicode (windows-1252).");
    public static final List<Flag> FLAGS = List.of(FILE, COLUMNS, CRS, UNIT, HEIGHT, ROTOR, ENCODING);

    private ObstacleOptions() {}

    public static ObstacleFile file(Arguments arguments) {
        return file(arguments, FILE);
    }

    /** The file that another option names, read in the same way. */
    public static ObstacleFile file(Arguments arguments, Flag named) {
        return new ObstacleFile(
                arguments.required(named, UserPaths::parse),
                arguments.get(COLUMNS, ObstacleFile::columns).orElse(Map.of()),
                arguments.get(CRS, Overrides::epsg).orElse(""),
                arguments.get(UNIT, Overrides::unitM).orElse(Double.NaN),
                arguments.get(HEIGHT, Quantities::heightM).orElse(Double.NaN),
                arguments.get(ROTOR, Quantities::heightM).orElse(Double.NaN),
                arguments.get(ENCODING, Texts::encoding));
    }

    /** For commands that need no obstacles. Any of the options asks for the file. */
    public static Optional<ObstacleFile> fileIfGiven(Arguments arguments) {
        return FLAGS.stream().noneMatch(arguments::has) ? Optional.empty() : Optional.of(file(arguments));
    }
}
