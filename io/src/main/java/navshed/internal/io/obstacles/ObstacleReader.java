package navshed.internal.io.obstacles;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import navshed.internal.base.BadInputException;
import navshed.internal.base.Words;
import navshed.internal.farm.Obstacle;
import navshed.internal.geo.Box;
import navshed.internal.geo.LatLon;
import navshed.internal.geo.LocalPlane;
import navshed.internal.geo.Projection;
import navshed.internal.geo.Xy;
import navshed.internal.io.crs.Projections;
import navshed.internal.io.crs.Vertical;
import navshed.internal.io.files.Source;
import navshed.internal.io.tables.Row;
import navshed.internal.io.tables.Table;
import navshed.internal.io.terrain.Workspace;
import navshed.internal.terrain.Lattice;
import navshed.internal.units.Positions;
import navshed.internal.units.Quantities;

/** Turns the rows of an obstacle file into obstacles around one beacon. */
public final class ObstacleReader {
    /** No structure is taller. A greater number is a mistake of unit or column. */
    private static final double TALLEST_M = 1000;

    /** Nearer to Greenwich, one register may hold real turbines at both signs of a longitude. */
    private static final double MIRROR_FROM_DEG = 20;

    private static final Pattern WITH_UNIT = Pattern.compile("(.*\\d) *([a-zA-Z]+|')\\.?");
    private static final Pattern EPSG = Pattern.compile("(?i)epsg\\W{0,2}(\\d{4,6})");

    private final ObstacleFile file;
    private final Table table;
    private final Columns columns;
    private final LocalPlane plane;
    private final Box domain;
    private final boolean degrees;
    private final Projection projection;
    private final Set<String> faults = new LinkedHashSet<>();
    private int swapped;
    private int raised;

    private ObstacleReader(ObstacleFile file, Inventory inventory, LocalPlane plane, Projections projections) {
        this.file = file;
        this.table = inventory.placed() ? inventory.table() : withUnitsJoined(inventory.table());
        this.columns = new Columns(table.header(), file, inventory.placed());
        this.plane = plane;
        this.domain = plane.lonLatDomain();
        Matcher headed = EPSG.matcher(columns.heading(Role.X));
        String crs = !file.crs().isEmpty()
                ? file.crs()
                : headed.find()
                        ? "EPSG:" + headed.group(1)
                        : inventory.crs().isEmpty() ? Lattice.WGS_84 : inventory.crs();
        try {
            this.degrees = !columns.has(Role.X) || projections.facts(crs).isGeographic();
            this.projection = degrees == projections.facts(crs).isGeographic()
                    ? projections.around(crs, plane)
                    : Projection.LON_LAT;
        } catch (BadInputException e) {
            throw table.source().refusal(String.valueOf(e.getMessage()).replace("--dem-crs", "--obstacle-crs"));
        }
    }

    public static ObstacleList read(ObstacleFile file, LocalPlane plane, Workspace workspace) {
        Inventory inventory = Inventory.open(file);
        ObstacleReader reader = new ObstacleReader(file, inventory, plane, workspace.projections());
        reader.checkColumns();
        List<Obstacle> obstacles = new ArrayList<>();
        int rows = 0;
        for (Row row : reader.table.rows()) {
            if (!reader.isRemark(row)) {
                rows++;
                reader.obstacle(row).ifPresent(obstacles::add);
            }
        }
        Source source = reader.table.source();
        if (rows == 0) {
            reader.faults.add("It has no rows. Add the obstacles.");
        }
        if (!reader.faults.isEmpty()) {
            throw source.refusal(String.join("\n", reader.faults));
        }
        if (reader.swapped > 0
                && obstacles.stream().allMatch(obstacle -> obstacle.place().isEmpty())) {
            throw source.refusal("Nothing in it is in range, but " + reader.swapped
                    + " would be with the coordinates swapped, or the longitude's sign changed. Correct them.");
        }
        if (reader.raised > 0) {
            workspace
                    .feedback()
                    .warn("In " + Words.count(reader.raised, "row") + " of " + source.fileName()
                            + ", the height is far below the hub plus half the rotor, which is used in its place.");
        }
        if (obstacles.isEmpty()) {
            workspace
                    .feedback()
                    .warn("Nothing in " + source.fileName()
                            + " is in range of the beacon. Check the site, --range and the file's coordinate system.");
        }
        return new ObstacleList(
                source.fileName(),
                obstacles,
                rows,
                rows - obstacles.size(),
                reader.columns.describe(),
                inventory.notes());
    }

    private static Table withUnitsJoined(Table table) {
        Row first = table.rows().isEmpty() ? table.header() : table.rows().getFirst();
        boolean units = !table.rows().isEmpty()
                && first.cells().stream().noneMatch(cell -> cell.matches(".*\\d.*"))
                && first.cells().stream().anyMatch(cell -> !Double.isNaN(Vertical.unitM(cell)));
        return units ? table.withHeadingsFrom(first) : table;
    }

    /** A comment, or the header again where files were joined. */
    private boolean isRemark(Row row) {
        String first = row.text(0);
        return (first.startsWith("#") && Double.isNaN(coordinates(row).y()))
                || (first.equals(table.header().text(0))
                        && row.cells().equals(table.header().cells()));
    }

    private void checkColumns() {
        List<String> headings = table.header().cells().stream()
                .filter(heading -> !heading.isEmpty())
                .toList();
        file.columns().forEach((role, heading) -> {
            if (!columns.has(role) && Columns.indexOf(table.header(), heading) < 0) {
                faults.add("It has no column '" + heading + "'. Use one of: " + Words.some(headings, 30) + ".");
            }
        });
        if (faults.isEmpty() && !columns.hasHeight() && Double.isNaN(file.heightM())) {
            faults.add("No column gives the tip height, or the hub height and the rotor diameter. "
                    + "Name one with --columns height=HEADING, or give all one height with --obstacle-height.");
        }
    }

    /** Empty if it is surely out of range. */
    private Optional<Obstacle> obstacle(Row row) {
        Xy given = coordinates(row);
        boolean beyond = degrees && (Math.abs(given.y()) > 90 || Math.abs(given.x()) > 360);
        if (beyond && columns.has(Role.X) && Math.abs(given.x()) > 360) {
            faults.add("Its coordinates are not degrees. Name their system with --obstacle-crs EPSG:N.");
        }
        boolean usable = !Double.isNaN(given.x() + given.y()) && !beyond && (given.x() != 0 || given.y() != 0);
        Optional<Xy> place = usable ? inRange(given) : Optional.empty();
        if (place.isEmpty()
                && degrees
                && (inRange(new Xy(given.y(), given.x())).isPresent()
                        || (Math.abs(given.x()) > MIRROR_FROM_DEG
                                && inRange(new Xy(-given.x(), given.y())).isPresent()))) {
            // A slip of one row must not pass for a turbine on another continent.
            swapped++;
            usable = false;
        }
        if (usable && place.isEmpty()) {
            return Optional.empty();
        }
        double rotorM = lengthM(row, Role.ROTOR, TALLEST_M);
        rotorM = Double.isNaN(rotorM) ? file.rotorM() : rotorM;
        double heightM = lengthM(row, Role.HEIGHT, TALLEST_M);
        double hubM = lengthM(row, Role.HUB, TALLEST_M);
        boolean belowTip = heightM < hubM + rotorM / 4;
        raised += belowTip ? 1 : 0;
        heightM = Double.isNaN(heightM) || belowTip ? hubM + rotorM / 2 : heightM;
        double tipElevationM = lengthM(row, Role.TIP_ELEVATION, 10_000);
        heightM = Double.isNaN(heightM) && Double.isNaN(tipElevationM) ? file.heightM() : heightM;
        String fault = !usable
                ? "its position is missing, swapped or 0,0"
                : Double.isNaN(heightM) && Double.isNaN(tipElevationM) ? "its height is missing or impossible" : "";
        String id = row.text(columns.of(Role.ID));
        return Optional.of(new Obstacle(
                id.isEmpty() ? "line " + row.line() : id,
                row.line(),
                place,
                heightM,
                tipElevationM,
                rotorM,
                fault.isEmpty() ? "" : "line " + row.line() + ": " + fault));
    }

    private Optional<Xy> inRange(Xy given) {
        if (degrees && Math.abs(given.y() - plane.site().latDeg()) > domain.height() + 0.1) {
            return Optional.empty();
        }
        Xy lonLat = projection.unproject(
                degrees ? new Xy(LatLon.lonNear(given.x(), plane.site().lonDeg()), given.y()) : given);
        return domain.contains(lonLat)
                ? Optional.of(plane.fromLonLat(lonLat)).filter(place -> place.length() <= plane.rangeM())
                : Optional.empty();
    }

    /** NaN where they cannot be read. */
    private Xy coordinates(Row row) {
        if (columns.has(Role.POSITION)) {
            try {
                LatLon position = Positions.parse(row.text(columns.of(Role.POSITION)));
                return position.lonLat();
            } catch (BadInputException e) {
                return new Xy(Double.NaN, Double.NaN);
            }
        }
        boolean map = columns.has(Role.X);
        return new Xy(
                coordinate(row.text(columns.of(map ? Role.X : Role.LON)), false),
                coordinate(row.text(columns.of(map ? Role.Y : Role.LAT)), true));
    }

    private double coordinate(String cell, boolean latitude) {
        double number = table.number(cell);
        // Spaces may group thousands in metres, but part minutes from degrees.
        return degrees && (Double.isNaN(number) || cell.indexOf(' ') >= 0)
                ? Positions.coordinateDeg(cell, latitude)
                : number;
    }

    /** NaN if blank, a marker for no value, or impossible. A cell may carry its own unit. */
    private double lengthM(Row row, Role role, double mostM) {
        String cell = row.text(columns.of(role));
        Matcher own = WITH_UNIT.matcher(cell);
        boolean hasUnit = own.matches();
        double number = table.number(hasUnit ? own.group(1) : cell);
        double unitM = !hasUnit
                ? columns.unitM(role)
                : own.group(2).equals("'") ? Quantities.FOOT_M : Vertical.unitM(own.group(2));
        if (number > 0 && !hasUnit && Double.isNaN(unitM)) {
            faults.add("The unit of '" + columns.heading(role)
                    + "' cannot be told. Is it metres or feet? Add (m) or (ft) to the heading, or give --height-unit.");
        }
        return number > 0 && number * unitM <= mostM ? number * unitM : Double.NaN;
    }
}
