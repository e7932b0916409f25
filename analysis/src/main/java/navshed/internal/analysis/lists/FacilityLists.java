package navshed.internal.analysis.lists;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import navshed.internal.airports.AirportList;
import navshed.internal.analysis.memory.Remembered;
import navshed.internal.base.BadInputException;
import navshed.internal.base.Feedback;
import navshed.internal.base.Setting;
import navshed.internal.facilities.AreaFloor;
import navshed.internal.facilities.FlightArea;
import navshed.internal.facilities.Radar;
import navshed.internal.geo.LatLon;
import navshed.internal.io.airports.AirportFiles;
import navshed.internal.io.facilities.AreaFile;
import navshed.internal.io.facilities.RadarFile;
import navshed.internal.io.navaids.Navaid;
import navshed.internal.io.navaids.NavaidFile;
import navshed.internal.io.terrain.Workspace;
import org.jspecify.annotations.Nullable;

/**
 * The lists of {@link FacilityFiles}, each read when it is first asked for. Jobs and threads may share it, and each job
 * hears a list's warnings.
 */
public final class FacilityLists {
    public static final FacilityLists NONE = new FacilityLists(FacilityFiles.NONE);

    private final FacilityFiles files;
    private final FlightLists flight;
    private final Once<Navaid> navaids = new Once<>(Setting.NAVAIDS, (path, feedback) -> new NavaidFile(path).all());
    private final Once<AirportList> airports =
            new Once<>(Setting.AIRPORTS, (path, feedback) -> List.of(AirportFiles.read(path, feedback)));
    private final Once<Radar> radars = new Once<>(Setting.RADARS, RadarFile::read);
    private final Once<FlightArea> areas = new Once<>(Setting.AREAS, AreaFile::read);

    /** Reads nothing yet. */
    public FacilityLists(FacilityFiles files) {
        this.files = files;
        this.flight = new FlightLists(files);
    }

    public FlightLists flight() {
        return flight;
    }

    public FacilityFiles files() {
        return files;
    }

    public List<Navaid> navaids(Workspace workspace) {
        return navaids.read(workspace).tell(workspace.feedback());
    }

    public AirportList airports(Workspace workspace) {
        List<AirportList> lists = airports.read(workspace).tell(workspace.feedback());
        return lists.size() == 1
                ? lists.getFirst()
                : new AirportList(
                        lists.stream().flatMap(list -> list.placed().stream()).toList(),
                        lists.stream().flatMap(list -> list.unplaced().stream()).toList());
    }

    public List<Radar> radars(Workspace workspace) {
        return radars.read(workspace).tell(workspace.feedback());
    }

    public List<FlightArea> areas(Workspace workspace) {
        return areas.read(workspace).tell(workspace.feedback());
    }

    /** A circle that holds a facility. */
    public record Extent(LatLon centre, double radiusM) {}

    /**
     * Where the facilities of one list lie, file by file; empty if that says nothing of what it covers. Each stream is
     * made as it is read.
     */
    public Map<Path, Supplier<Stream<Extent>>> extents(Setting list, Workspace workspace) {
        return switch (list) {
            case NAVAIDS ->
                navaids.extents(workspace, navaid -> navaid.position().map(at -> new Extent(at, 0)).stream());
            case AIRPORTS ->
                airports.extents(
                        workspace, own -> own.placed().stream().map(airport -> new Extent(airport.position(), 0)));
            case RADARS -> radars.extents(workspace, radar -> Stream.of(new Extent(radar.position(), 0)));
            case MVA, AIRWAYS, CIFP, HOLDS, MINIMA ->
                flight.places(list)
                        .map(places -> Map.<Path, Supplier<Stream<Extent>>>of(
                                files.of(list).getFirst(), () -> places.get().map(at -> new Extent(at, 0))))
                        .orElse(Map.of());
            default ->
                areas.extents(
                        workspace,
                        area -> Stream.of(AreaFloor.of(area))
                                .map(floor -> new Extent(floor.origin().orElseThrow(), floor.reachM())));
        };
    }

    /** Reads every list now, so that a fault in one shows at once. */
    public void readAll(Workspace workspace) {
        List.of(navaids, airports, radars, areas)
                .forEach(once -> once.read(workspace).tell(workspace.feedback()));
        FacilityFiles.OF_FLIGHT.forEach(flight::read);
    }

    /**
     * Reads one of the lists ahead of its use. Its warnings, or its refusal, wait until it is asked for, so that their
     * order never depends on threads.
     */
    public void readAhead(Setting list, Workspace workspace) {
        try {
            flight.read(list);
            for (Once<?> once : List.of(navaids, airports, radars, areas)) {
                if (once.list == list) {
                    once.read(workspace);
                }
            }
        } catch (BadInputException e) {
            // Asking for the list reads it again.
        }
    }

    private final class Once<T> {
        private final Setting list;
        private final BiFunction<Path, Feedback, List<T>> reader;
        private final Map<Path, List<T>> byFile = new LinkedHashMap<>();
        private @Nullable Remembered<List<T>> found;

        Once(Setting list, BiFunction<Path, Feedback, List<T>> reader) {
            this.list = list;
            this.reader = reader;
        }

        synchronized Remembered<List<T>> read(Workspace workspace) {
            if (found == null) {
                found = Remembered.of(workspace, own -> {
                    files.of(list).stream()
                            .distinct()
                            .forEach(path -> byFile.put(path, reader.apply(path, own.feedback())));
                    return byFile.values().stream().flatMap(List::stream).toList();
                });
            }
            return found;
        }

        synchronized Map<Path, Supplier<Stream<Extent>>> extents(
                Workspace workspace, Function<T, Stream<Extent>> extent) {
            read(workspace);
            Map<Path, Supplier<Stream<Extent>>> extents = new LinkedHashMap<>();
            byFile.forEach((path, own) -> extents.put(path, () -> own.stream().flatMap(extent)));
            return extents;
        }
    }
}
