package navshed.api;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import navshed.internal.io.obstacles.ObstacleFile;
import navshed.internal.io.obstacles.Role;
import navshed.internal.io.terrain.Overrides;

/**
 * Turbines or other structures, held in memory or in a file. Both get the same checks and the same answers. It is
 * immutable: each method gives a changed copy.
 *
 * <pre>{@code
 * Obstacles trial = Obstacles.of(List.of(Obstacle.at("T1", 36.61, -84.24).withHeightM(150)));
 * Obstacles survey = Obstacles.read(Path.of("survey.xlsx")).withCrs("EPSG:32616").withHeightUnit("ft");
 * }</pre>
 */
public final class Obstacles {
    final ObstacleFile file;

    private Obstacles(ObstacleFile file) {
        this.file = file;
    }

    /** At least one. Messages call them "the obstacle list", and the first of them line 1. */
    public static Obstacles of(List<Obstacle> obstacles) {
        if (obstacles.isEmpty()) {
            throw new NavshedException.BadInput("The list of obstacles is empty. Give at least one.", null);
        }
        return new Obstacles(new ObstacleFile(
                Path.of("the obstacle list"),
                Map.of(),
                "",
                Double.NaN,
                Double.NaN,
                Double.NaN,
                Optional.empty(),
                Obstacle.rows(obstacles)));
    }

    /** Any file that {@code --obstacles} takes. Each call reads it. */
    public static Obstacles read(Path file) {
        return new Obstacles(ObstacleFile.of(file));
    }

    /** For a file's headings that are not recognised, as in "height=Total,lat=Y". */
    public Obstacles withColumns(String roles) {
        return reading(Call.typed(() -> ObstacleFile.columns(roles)), file.crs(), file.unitM());
    }

    /** The system of a file's eastings and northings, as in "EPSG:32616". */
    public Obstacles withCrs(String code) {
        return reading(file.columns(), Call.typed(() -> Overrides.epsg(code)), file.unitM());
    }

    /** "m" or "ft", for a file that states none. */
    public Obstacles withHeightUnit(String name) {
        return reading(file.columns(), file.crs(), Call.typed(() -> Overrides.unitM(name)));
    }

    /** The height of the tip above the ground, for those that have none. */
    public Obstacles withUsualHeightM(double metres) {
        return usually(Site.within("An obstacle's height", metres, 1e-3, 1000), file.rotorM());
    }

    /** The rotor of those that have none. By default, 85% of the height. */
    public Obstacles withUsualRotorDiameterM(double metres) {
        return usually(file.heightM(), Site.within("The rotor's diameter", metres, 1e-3, 1000));
    }

    private Obstacles reading(Map<Role, String> columns, String crs, double unitM) {
        if (!file.held().isEmpty()) {
            throw new NavshedException.BadInput(
                    "Obstacles in memory are in metres and WGS 84. Give columns, a system or a unit only for a file.",
                    null);
        }
        return new Obstacles(
                new ObstacleFile(file.path(), columns, crs, unitM, file.heightM(), file.rotorM(), file.encoding()));
    }

    private Obstacles usually(double heightM, double rotorM) {
        return new Obstacles(new ObstacleFile(
                file.path(), file.columns(), file.crs(), file.unitM(), heightM, rotorM, file.encoding(), file.held()));
    }
}
