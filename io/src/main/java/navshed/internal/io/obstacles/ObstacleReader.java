package navshed.internal.io.obstacles;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import navshed.internal.base.BadInputException;
import navshed.internal.base.Feedback;
import navshed.internal.base.Message;
import navshed.internal.base.Setting;
import navshed.internal.base.Words;
import navshed.internal.farm.Obstacle;
import navshed.internal.geo.LocalPlane;
import navshed.internal.geo.Xy;
import navshed.internal.io.files.ReaderLimit;
import navshed.internal.io.files.Source;
import navshed.internal.io.tables.Row;
import navshed.internal.io.terrain.Workspace;

/** Turns the rows of an obstacle file into obstacles, around one beacon or wherever they are. */
public final class ObstacleReader {
    /** A KML point may be drawn this far above its tip height, as rounding, before the two count as contradictory. */
    private static final double DRAWN_ABOVE_M = 1;

    private final ObstacleFile file;
    private final Optional<LocalPlane> plane;
    private final boolean forTowers;
    private final Workspace workspace;
    private final List<Obstacle> obstacles = new ArrayList<>();
    private final Set<Message> faults = new LinkedHashSet<>();
    private final Set<String> mappings = new LinkedHashSet<>();
    private final Set<String> overruled = new LinkedHashSet<>();
    private final Set<String> unusedSizes = new LinkedHashSet<>();
    private final List<String> drawnHigher = new ArrayList<>();
    private final List<String> doubtedTowers = new ArrayList<>();
    private final Strays strays = new Strays();
    private int outOfRange;
    private int onTheGround;
    private int slips;
    private int raised;

    /** One table, with the readers of its cells. */
    private record Open(
            ObstacleTable sheet,
            Columns columns,
            PlaceReader places,
            Placing placing,
            Sizes sizes,
            TowerDiameters diameters) {}

    private ObstacleReader(ObstacleFile file, Optional<LocalPlane> plane, boolean forTowers, Workspace workspace) {
        this.forTowers = forTowers;
        this.file = file;
        this.plane = plane;
        this.workspace = workspace;
    }

    /**
     * Reads the file. A row that cannot be read or trusted is listed with a fault, and is never dropped.
     *
     * @throws BadInputException if the file as a whole is unusable: it is unreadable or empty, or its columns, units or
     *     coordinate system cannot be determined
     */
    public static ObstacleList read(ObstacleFile file, LocalPlane plane, Workspace workspace) {
        return read(file, Optional.of(plane), false, workspace);
    }

    /** As {@link #read}, but a row needs no tip or hub: a size that is blank is NaN, with no fault. */
    public static ObstacleList readTowers(ObstacleFile file, LocalPlane plane, Workspace workspace) {
        return read(file, Optional.of(plane), true, workspace);
    }

    /**
     * As {@link #read}, with no site: each place is a WGS 84 longitude, from -180 to 180, and a latitude. No row is out
     * of range. One that seems misplaced by a slip has a fault and no place.
     */
    public static ObstacleList readAnywhere(ObstacleFile file, Workspace workspace) {
        return read(file, Optional.empty(), false, workspace);
    }

    /** As {@link #readAnywhere}, but a row needs no tip or hub. */
    public static ObstacleList readTowersAnywhere(ObstacleFile file, Workspace workspace) {
        return read(file, Optional.empty(), true, workspace);
    }

    private static ObstacleList read(
            ObstacleFile file, Optional<LocalPlane> plane, boolean forTowers, Workspace workspace) {
        return ReaderLimit.inMemory(
                Source.of(file.path()),
                () -> new ObstacleReader(file, plane, forTowers, workspace).read(Inventory.open(file, true)));
    }

    private ObstacleList read(Inventory inventory) {
        Source source = inventory.sheets().isEmpty()
                        || Source.of(file.path()).extension().equals("kmz")
                ? Source.of(file.path())
                : inventory.sheets().getFirst().table().source();
        List<Open> sheets = inventory.sheets().stream()
                .filter(sheet -> !sheet.table().rows().isEmpty()
                        || !sheet.table().titles().isEmpty())
                .map(this::open)
                .toList();
        faults.addAll(MissingColumns.faults(
                sheets.stream()
                        .map(one ->
                                new MissingColumns.Sheet(one.sheet.table().header(), one.columns, one.sizes.unused()))
                        .toList(),
                file,
                forTowers,
                inventory.guessedEncoding() ? Inventory.ENCODING_MEND : Message.NONE));
        sheets.forEach(this::readRows);
        strays.find()
                .forEach(stray -> obstacles.set(stray.index(), astray(obstacles.get(stray.index()), stray.where())));
        obstacles.addAll(inventory.unread());
        if (obstacles.size() + outOfRange == 0) {
            faults.add(Message.of("It has no rows. Add the obstacles."));
        }
        if (!faults.isEmpty()) {
            throw source.refusal(Message.join("\n", faults));
        }
        if (slips > 0
                && obstacles.stream().allMatch(obstacle -> obstacle.place().isEmpty())) {
            throw nothingPlaced(source, sheets);
        }
        warn(source.fileName(), inventory.guessedEncoding());
        List<String> notes = new ArrayList<>(inventory.notes());
        if (sheets.size() > 1) {
            notes.add("read together: "
                    + Words.some(
                            sheets.stream()
                                    .map(one -> one.sheet.name().isEmpty() ? source.fileName() : one.sheet.name())
                                    .toList(),
                            6));
        }
        if (onTheGround > 0) {
            notes.add(Words.count(onTheGround, "feature")
                    + " left out: boundaries, roads and the like are not obstacles");
        }
        return new ObstacleList(
                source.fileName(),
                obstacles,
                obstacles.size() + outOfRange,
                outOfRange,
                String.join("; ", mappings),
                notes);
    }

    private BadInputException nothingPlaced(Source source, List<Open> sheets) {
        if (plane.isPresent()) {
            return source.refusal(
                    "Nothing in it is in range, but " + slips + " would be with the coordinates swapped, or a sign, "
                            + "a zone's number or the system changed. Correct them.");
        }
        return sheets.stream()
                .flatMap(one -> one.placing instanceof Anywhere anywhere ? anywhere.refusal().stream() : Stream.empty())
                .findFirst()
                .orElseGet(() -> source.refusal(Message.of(
                        "No row has a usable position. Check that the coordinates are not swapped, and "
                                + "name their system with ",
                        Setting.OBSTACLE_CRS,
                        ".")));
    }

    private static Obstacle astray(Obstacle one, String where) {
        return new Obstacle(
                one.id(),
                one.line(),
                Optional.empty(),
                one.heightM(),
                one.tipElevationM(),
                one.widthM(),
                where + ": it lies far from the other rows, but among them with its coordinates "
                        + "swapped, or a sign or a zone's number changed; correct it, or give it in a file of its own",
                one.leastHeightM(),
                one.tower());
    }

    private Open open(ObstacleTable sheet) {
        Columns columns = new Columns(sheet.table().header(), file, sheet.placed());
        PlaceReader places = new PlaceReader(sheet, columns, file, Optional.of(workspace.projections()));
        Sizes sizes = new Sizes(sheet.table(), columns, file, forTowers, faults);
        return new Open(
                sheet,
                columns,
                places,
                plane.isPresent() ? new AroundSite(places, plane.get()) : new Anywhere(places),
                sizes,
                new TowerDiameters(sheet.table(), columns, sizes));
    }

    private void warn(String name, boolean guessedEncoding) {
        Feedback feedback = workspace.feedback();
        if (raised > 0) {
            feedback.warn("In " + Words.count(raised, "row") + " of " + name
                    + ", the height is below the hub plus half the rotor, which is used in its place.");
        }
        if (!drawnHigher.isEmpty()) {
            feedback.warn(name + " draws " + Words.some(drawnHigher, 3)
                    + ", over the height that is used. Give the true tip height in the file.");
        }
        if (!doubtedTowers.isEmpty()) {
            feedback.warn(
                    "In " + name + ", the tower's diameters are left out of " + Words.count(doubtedTowers.size(), "row")
                            + ". Correct them, starting at " + doubtedTowers.getFirst() + ".");
        }
        if (!unusedSizes.isEmpty()) {
            feedback.warn(Message.of(
                    "In " + name + ", these columns are not used, and may give a size that matters: "
                            + Words.some(unusedSizes, 6) + ". To use one, name it with ",
                    Setting.COLUMNS,
                    "."));
        }
        if (!overruled.isEmpty()) {
            feedback.warn(Message.of(
                    "In " + name + ", ",
                    Setting.HEIGHT_UNIT,
                    " overrules the unit of " + Words.some(overruled, 4) + "."));
        }
        obstacles.stream()
                .map(Obstacle::id)
                .filter(id -> id.indexOf(0xfffd) >= 0
                        || (guessedEncoding && id.chars().anyMatch(letter -> letter > 127)))
                .findFirst()
                .ifPresent(id -> feedback.warn(Message.of(
                        name + " is not in Unicode, and an id was read as '" + id + "'.", Inventory.ENCODING_MEND)));
        if (obstacles.isEmpty()) {
            feedback.warn(nothingInRange(name));
        }
    }

    /** The warning that no obstacle of the named file is in range. */
    public static Message nothingInRange(String name) {
        return Message.of(
                "Nothing in " + name + " is in range of the beacon. Check the site, ",
                Setting.RANGE,
                " and the file's coordinate system.");
    }

    private void readRows(Open open) {
        ObstacleTable sheet = open.sheet;
        Misfits misfits = new Misfits(sheet, open.columns, open.places, open.placing);
        List<Row> rows = sheet.table().rows();
        for (int i = 0; i < rows.size(); i++) {
            Row row = rows.get(i);
            if (sheet.placed()) {
                Placemark mark = sheet.marks().get(i);
                if (mark.extent().isPresent()) {
                    addShape(open, row, mark);
                } else if (!misfits.cause(row).isEmpty()) {
                    addUnread(open, row, misfits.cause(row));
                } else {
                    addPoint(open, row, mark.aboveGroundM());
                }
            } else if (!isRemark(row, sheet.table().header(), open.places, open.sizes) && !(i == rows.size() - 1 && misfits.isTotal(row))) {
                String misfit = misfits.cause(row);
                if (misfit.isEmpty()) {
                    addPoint(open, row, Double.NaN);
                } else {
                    addUnread(open, row, misfit);
                }
            }
        }
        obstacles.addAll(misfits.unread(file));
        mappings.add(open.columns.describe());
        mappings.remove("");
        unusedSizes.addAll(open.sizes.unused().doubted());
        open.columns.overruled().forEach(heading -> overruled.add("'" + heading + "'"));
    }

    /** Whether the row is a # comment, or a repeat of the header where two files were joined. */
    static boolean isRemark(Row row, Row header, PlaceReader places, Sizes sizes) {
        String first = row.text(0);
        // An id such as #7 also starts with #. Such a row has a position or a height.
        return (first.startsWith("#")
                        && Double.isNaN(places.given(row).y())
                        && !(first.matches("#\\S*\\d+") && sizes.statesHeight(row)))
                || (first.equals(header.text(0)) && row.cells().equals(header.cells()));
    }

    private void addUnread(Open open, Row row, String cause) {
        obstacles.add(Unread.of(row.text(open.columns.of(Role.ID)), open.sheet.name(), row.line(), cause));
    }

    private void addShape(Open open, Row row, Placemark shape) {
        String layer = open.sheet.name().startsWith("layer ") ? open.sheet.name() : "";
        if (!(shape.aboveGroundM() > 0) && !open.sizes.statesHeight(row) && Resemblance.liesOnTheGround(shape, layer)) {
            onTheGround++;
        } else if (open.columns.of(Role.X) != 0
                || open.placing.mayReach(shape.extent().orElseThrow())) {
            addUnread(
                    open,
                    row,
                    "it is a line or an area, which is not judged; give its highest places as points, or remove it");
        } else {
            outOfRange++;
        }
    }

    private void addPoint(Open open, Row row, double drawnM) {
        Xy given = open.places.given(row);
        if (open.places.needsSystem(given)) {
            faults.add(Message.of(
                    "Its coordinates are not degrees. Name their system with ",
                    Setting.OBSTACLE_CRS.to("EPSG:N"),
                    "."));
        }
        boolean usable = open.places.isUsable(given);
        Optional<Xy> place = usable ? open.placing.place(given) : Optional.empty();
        if (place.isEmpty() && open.placing.isSlip(given)) {
            slips++;
        } else if (place.isEmpty() && usable) {
            outOfRange++;
            return;
        }
        Sizes.Size size = open.sizes.of(row);
        raised += size.raised() ? 1 : 0;
        String where = Unread.where(open.sheet.name(), row.line());
        String id = row.text(open.columns.of(Role.ID));
        id = id.isEmpty() ? where : id;
        String fault = place.isEmpty() ? "its position is missing, swapped or 0,0" : size.fault();
        if (drawnM > size.heightM() + DRAWN_ABOVE_M) {
            drawnHigher.add(id + " at " + Sizes.metres(drawnM) + " above ground");
            fault = fault.isEmpty() ? "the file says " + Sizes.metres(drawnM) + " above ground" : fault;
        }
        TowerDiameters.Read tower = open.diameters.of(row, size.hubM());
        if (!tower.doubt().isEmpty()) {
            doubtedTowers.add(where + ": " + tower.doubt());
        }
        if (plane.isEmpty() && place.isPresent()) {
            strays.add(new Strays.Entry(obstacles.size(), where, open.places, given));
        }
        obstacles.add(new Obstacle(
                id,
                row.line(),
                place,
                size.heightM(),
                size.tipElevationM(),
                size.widthM(),
                fault.isEmpty() ? "" : where + ": " + fault,
                size.leastHeightM(),
                tower.tower()));
    }
}
