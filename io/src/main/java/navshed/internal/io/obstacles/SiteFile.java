package navshed.internal.io.obstacles;

import navshed.internal.io.tables.Table;
import navshed.internal.geo.LatLon;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import navshed.internal.base.Words;
import java.util.ArrayList;
import java.util.regex.Pattern;
import navshed.internal.base.Message;
import navshed.internal.base.BadInputException;
import navshed.internal.io.terrain.Workspace;
import navshed.internal.io.files.Source;
import navshed.internal.farm.Obstacle;
import navshed.internal.io.tables.Row;
import navshed.internal.io.files.ReaderLimit;
import java.util.List;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.Optional;
import java.util.stream.IntStream;
import navshed.internal.base.Setting;
import navshed.internal.geo.Xy;
/** Reads candidate sites for a beacon, in any form that obstacle files take. A row that cannot be read is never dropped. */
public final class SiteFile {
    private static final String AGL = "( agl| above ground( level)?)?";
    private static final String TALL = "(height|hgt|ht)";

    /** For each role, the headings that a list of sites has and one of obstacles does not, the likeliest first. */
    private static final Map<Role, List<String>> HEADINGS = Map.of(
            Role.ID,
            List.of("(site|candidate|option|station|beacon|navaid) ?(name|id|no|nr|number)?"),
            Role.HEIGHT,
            List.of(
                    "(antenna|ant|aerial) ?" + TALL + "?" + AGL + "|" + TALL + " (of )?(the )?antenna|antennenhohe",
                    "(mast|tower) ?" + TALL + AGL + "|mast"));

    private static final Pattern OF_HEIGHT = Pattern.compile(".*(antenn|aerial|mast|height|elev|altitude|amsl|agl).*");

    private final Workspace workspace;
    private final List<Candidate> candidates = new ArrayList<>();
    private final Strays strays = new Strays();
    private final Set<String> unused = new LinkedHashSet<>();

    /**
     * One row.
     *
     * @param position empty if it has no usable one
     * @param antennaHeightM above the ground; NaN if not given
     * @param groundM above mean sea level; NaN if not given
     * @param fault why it cannot be used; empty if it can
     */
    public record Candidate(String id, long line, Optional<LatLon> position, double antennaHeightM, double groundM, String fault) {}

    private SiteFile(Workspace workspace) {
        this.workspace = workspace;
    }

    /** Of the file's settings, those about columns, units and the coordinate system count. The role "height" is the antenna's. */
    public static List<Candidate> read(ObstacleFile file, Workspace workspace) {
        try {
            return ReaderLimit.inMemory(Source.of(file.path()), () -> new SiteFile(workspace).read(file));
        } catch (BadInputException e) {
            throw new BadInputException(e.message()
                    .replacing(Setting.OBSTACLE_CRS, Setting.SITES_CRS)
                    .replacing(Setting.COLUMNS, Setting.SITES_COLUMNS));
        }
    }

    private List<Candidate> read(ObstacleFile file) {
        Source source = Source.of(file.path());
        Inventory inventory = Inventory.open(file, true);
        file.columns().values().forEach(heading -> {
            if (inventory.sheets().stream().allMatch(sheet -> Columns.indexOf(sheet.table().header(), heading) < 0)) {
                throw source.refusal(Message.of("It has no column '" + heading + "', which ", Setting.COLUMNS, " names. Correct that."));
            }
        });
        inventory.sheets().forEach(sheet -> read(sheet, withSiteHeadings(file, sheet.table().header())));
        for (Strays.Entry stray : strays.find()) {
            Candidate one = candidates.get(stray.index());
            candidates.set(stray.index(), unplaced(one.id, one.line, stray.where()
                    + ": it lies far from the other rows, but among them with its coordinates swapped or a sign changed; correct it"));
        }
        inventory.unread().forEach(this::addUnread);
        if (candidates.isEmpty()) {
            throw source.refusal("It has no rows. Add the sites.");
        }
        if (!unused.isEmpty()) {
            workspace.feedback().warn(Message.of(
                    "In " + source.fileName() + ", these columns are not used: " + Words.some(unused, 6)
                            + ". To take one as the antenna's height above the ground, give ",
                    Setting.SITES_COLUMNS.to("height=HEADING"), "."));
        }
        return List.copyOf(candidates);
    }

    private static ObstacleFile withSiteHeadings(ObstacleFile file, Row header) {
        Map<Role, String> named = new EnumMap<>(Role.class);
        HEADINGS.forEach((role, patterns) -> patterns.stream()
                .flatMap(pattern -> header.cells().stream().filter(heading -> Role.plain(heading).matches(pattern)))
                .filter(heading -> !file.columns().containsValue(heading))
                .findFirst()
                .ifPresent(heading -> named.put(role, heading)));
        named.putAll(file.columns());
        return new ObstacleFile(file.path(), named, file.crs(), file.unitM(), Double.NaN, Double.NaN, file.encoding());
    }

    private void read(ObstacleTable sheet, ObstacleFile file) {
        Table table = sheet.table();
        Columns columns = new Columns(table.header(), file, sheet.placed());
        PlaceReader places = new PlaceReader(sheet, columns, file, Optional.of(workspace.projections()));
        Placing placing = new Anywhere(places);
        Misfits misfits = new Misfits(sheet, columns, places, placing);
        Set<Message> unitFaults = new HashSet<>();
        Sizes sizes = new Sizes(table, columns, file, true, unitFaults);
        for (int i = 0; i < table.rows().size(); i++) {
            Row row = table.rows().get(i);
            if (!sheet.placed() && (ObstacleReader.isRemark(row, table.header(), places, sizes) || misfits.isTotal(row))) {
                continue;
            }
            String where = Unread.where(sheet.name(), row.line());
            String id = row.text(columns.of(Role.ID)).isEmpty() ? where : row.text(columns.of(Role.ID));
            String misfit = sheet.placed() && sheet.marks().get(i).extent().isPresent()
                    ? "it is a line or an area; give the site as a point"
                    : misfits.cause(row);
            Xy given = places.given(row);
            if (misfit.isEmpty() && places.needsSystem(given)) {
                throw table.source().refusal(Message.of(
                        "Its coordinates are not degrees. Name their system with ", Setting.OBSTACLE_CRS.to("EPSG:N"), "."));
            }
            Optional<Xy> place = misfit.isEmpty() && places.isUsable(given) ? placing.place(given) : Optional.empty();
            if (place.isEmpty()) {
                candidates.add(unplaced(id, row.line(), where + ": " + (misfit.isEmpty() ? "its position is missing, swapped or 0,0" : misfit)));
                continue;
            }
            Sizes.Length antenna = sizes.lengthOf(row, Role.HEIGHT);
            Sizes.Length ground = sizes.lengthOf(row, Role.GROUND);
            // The usual antenna stands in only for a blank, and not for a height of 0 or less.
            String fault = !antenna.fault().isEmpty() ? antenna.fault()
                    : Double.isNaN(antenna.metres()) && !Sizes.isNoValue(row.text(columns.of(Role.HEIGHT)))
                            ? "its antenna is not above the ground" : ground.fault();
            strays.add(new Strays.Entry(candidates.size(), where, places, given));
            candidates.add(new Candidate(id, row.line(), place.map(LatLon::of), antenna.metres(), ground.metres(),
                    fault.isEmpty() ? "" : where + ": " + fault));
        }
        if (!unitFaults.isEmpty()) {
            throw table.source().refusal("The unit of '" + columns.heading(Role.HEIGHT) + "' cannot be told. Add (m) or (ft) to the heading.");
        }
        misfits.unread(file).forEach(this::addUnread);
        IntStream.range(0, columns.plain().size())
                .filter(column -> column != columns.of(Role.HEIGHT) && column != columns.of(Role.GROUND)
                        && OF_HEIGHT.matcher(columns.plain().get(column)).matches())
                .forEach(column -> unused.add("'" + table.header().text(column) + "'"));
    }

    private void addUnread(Obstacle part) {
        candidates.add(unplaced(part.id(), part.line(), part.fault()));
    }

    private static Candidate unplaced(String id, long line, String fault) {
        return new Candidate(id, line, Optional.empty(), Double.NaN, Double.NaN, fault);
    }
}
