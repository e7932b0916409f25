package navshed.internal.analysis.livemap;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import navshed.internal.farm.Obstacle;
import navshed.internal.farm.Tower;
import navshed.internal.geo.Box;
import navshed.internal.geo.LatLon;
import navshed.internal.geo.LocalPlane;
import navshed.internal.geo.Xy;
import navshed.internal.io.json.Fields;
import navshed.internal.io.obstacles.ObstacleFile;
import navshed.internal.io.obstacles.ObstacleReader;
import navshed.internal.io.obstacles.Role;
import navshed.internal.io.obstacles.SourceRow;
import navshed.internal.io.terrain.Workspace;
import navshed.internal.rules.Rules;
import navshed.internal.zones.Region;

/** Reads an obstacle file into plain rows that a user can edit and have judged again. */
public final class LayoutJob {
    /** The map takes no more, so the other columns of a longer list are not sent. */
    private static final int MOST_ROWS = 5000;

    /** The headings under which the map writes a layout. */
    private static final Map<String, Optional<Role>> OWN_HEADINGS = Map.of(
            "id", Optional.of(Role.ID),
            "lat", Optional.of(Role.LAT),
            "lon", Optional.of(Role.LON),
            "height_m", Optional.of(Role.HEIGHT),
            "tip_elevation_m", Optional.of(Role.TIP_ELEVATION),
            "hub_height_m", Optional.of(Role.HUB),
            "rotor_m", Optional.of(Role.ROTOR),
            "tower_base_diameter_m", Optional.of(Role.TOWER_BASE),
            "tower_top_diameter_m", Optional.of(Role.TOWER_TOP),
            "fault", Optional.empty());

    private LayoutJob() {}

    /**
     * The rows, and how many are left out. A row that cannot be trusted keeps its {@code fault} and loses its height,
     * so that no copy of it can pass. Its {@code others} are the file's own cells, under headings that no reader heeds.
     *
     * @param site leaves out the rows that lie further from it than any rule reaches
     * @param within leaves out the rows that lie outside it
     */
    public static Fields run(Optional<LatLon> site, Optional<Region> within, ObstacleFile file, Workspace workspace) {
        Optional<LocalPlane> plane = site.map(
                at -> new LocalPlane(at, Math.min(Rules.LONGEST_DEFAULT_RANGE_M, LocalPlane.longestRangeM(at))));
        ObstacleReader.WithSources read = ObstacleReader.readWithSources(file, plane, workspace);
        List<Obstacle> all = read.list().obstacles().stream()
                .map(one -> plane.map(own -> one.moved(own::toLonLat)).orElse(one))
                .toList();
        List<Integer> kept = IntStream.range(0, all.size())
                .filter(i -> within.flatMap(region -> all.get(i).place().map(at -> holds(region.bounds(), at)))
                        .orElse(true))
                .boxed()
                .toList();
        List<Fields> rows = new ArrayList<>();
        for (int number : kept) {
            Optional<SourceRow> source = Optional.ofNullable(read.sources().get(number));
            rows.add(row(all.get(number))
                    .text("where", source.map(SourceRow::where).orElse(null))
                    .list(
                            "others",
                            source.filter(unused -> kept.size() <= MOST_ROWS)
                                    .map(found -> others(found, all.get(number)))
                                    .orElse(List.of())));
        }
        return read.list()
                .fields()
                .number("range_m", plane.map(LocalPlane::rangeM).orElse(Double.NaN), 0)
                .list("obstacles", rows)
                .count("outside", all.size() - kept.size())
                .count("most_rows", MOST_ROWS);
    }

    private static boolean holds(Box box, Xy lonLat) {
        return box.contains(new Xy(LatLon.lonNear(lonLat.x(), box.centre().x()), lonLat.y()));
    }

    private static Fields row(Obstacle obstacle) {
        boolean sound = obstacle.fault().isEmpty();
        Tower tower = obstacle.tower();
        return new Fields()
                .text("id", obstacle.id())
                .position(obstacle.place().orElse(new Xy(Double.NaN, Double.NaN)))
                .number("height_m", sound ? obstacle.heightM() : Double.NaN, 6)
                .number("tip_elevation_m", sound ? obstacle.tipElevationM() : Double.NaN, 6)
                .number("hub_height_m", sound ? tower.hubHeightM() : Double.NaN, 6)
                .number("rotor_m", obstacle.widthM(), 6)
                .text("fault", sound ? null : obstacle.fault())
                .number("tower_base_diameter_m", tower.baseDiameterM(), 6)
                .number("tower_top_diameter_m", tower.topDiameterM(), 6);
    }

    /** Pairs of a heading and a value. What the map writes under the same heading is not repeated. */
    private static List<List<String>> others(SourceRow source, Obstacle obstacle) {
        Set<String> taken = new HashSet<>();
        List<List<String>> pairs = new ArrayList<>();
        for (SourceRow.Cell cell : source.cells()) {
            Optional<Role> own = OWN_HEADINGS.getOrDefault(cell.heading(), Optional.empty());
            if (own.isPresent() && own.equals(cell.role()) && obstacle.fault().isEmpty()) {
                continue;
            }
            boolean marked = !cell.heading().startsWith(SourceRow.AS_OPENED)
                    && (cell.hasMeaning() || OWN_HEADINGS.containsKey(cell.heading()));
            String first = (marked ? SourceRow.AS_OPENED : "") + cell.heading();
            String heading = first;
            for (int number = 2; !taken.add(heading); number++) {
                heading = first + " (" + number + ")";
            }
            pairs.add(List.of(heading, cell.text()));
        }
        return pairs;
    }
}
