package navshed.internal.analysis.lists;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import navshed.internal.base.Doubt;
import navshed.internal.base.Message;
import navshed.internal.base.Setting;
import navshed.internal.base.Words;
import navshed.internal.clearance.Airway;
import navshed.internal.clearance.InstrumentAirport;
import navshed.internal.clearance.PublishedAltitudes;
import navshed.internal.clearance.VectoringChart;
import navshed.internal.farm.Gap;
import navshed.internal.geo.LatLon;
import navshed.internal.io.navaids.Navaid;
import navshed.internal.io.navaids.NavaidFile;
import navshed.internal.io.procedures.AirwayTables;
import navshed.internal.io.procedures.CifpAltitudes;
import navshed.internal.io.procedures.CifpFile;
import navshed.internal.io.procedures.HoldTables;
import navshed.internal.io.procedures.Stations;
import navshed.internal.io.procedures.VectoringFile;
import navshed.internal.published.CodedProcedure;
import org.jspecify.annotations.Nullable;

/**
 * The lists of the altitudes of instrument flight, each read when it is first asked for. Jobs and threads may share it.
 */
public final class FlightLists implements PublishedAltitudes {
    private final FacilityFiles files;
    private final Lazy<Map<Path, List<VectoringChart>>> charts = new Lazy<>(this::readCharts);
    private final Lazy<Optional<HoldTables>> holdTables =
            new Lazy<>(() -> path(Setting.HOLDS).map(HoldTables::new));
    private final Lazy<List<Navaid>> navaids = new Lazy<>(this::readNavaids);
    private final Lazy<Optional<CifpFile>> cifpFile =
            new Lazy<>(() -> path(Setting.CIFP).map(CifpFile::new));
    private final Lazy<Optional<CifpAltitudes>> cifp = new Lazy<>(this::readCifp);
    private final Lazy<List<Airway>> tabled = new Lazy<>(this::readAirways);
    private final Lazy<List<Airway>> coded = new Lazy<>(this::readCodedAirways);
    private final Lazy<List<CodedProcedure>> holds = new Lazy<>(
            () -> holdTables.get().map(tables -> tables.all(navaids.get())).orElse(List.of()));

    FlightLists(FacilityFiles files) {
        this.files = files;
    }

    private Optional<Path> path(Setting list) {
        return files.of(list).stream().findFirst();
    }

    private Map<Path, List<VectoringChart>> readCharts() {
        Map<Path, List<VectoringChart>> byPath = new LinkedHashMap<>();
        files.of(Setting.MVA).forEach(path -> byPath.computeIfAbsent(path, VectoringFile::read));
        return byPath;
    }

    private List<Navaid> readNavaids() {
        return holdTables
                .get()
                .flatMap(HoldTables::navaidList)
                .or(files::navaids)
                .map(path -> new NavaidFile(path).all())
                .orElse(List.of());
    }

    private Optional<CifpAltitudes> readCifp() {
        return cifpFile.get()
                .map(file ->
                        new CifpAltitudes(file, new Stations(navaids::get, holdTables.get()), path(Setting.MINIMA)));
    }

    private List<Airway> readAirways() {
        return path(Setting.AIRWAYS)
                .map(path -> AirwayTables.read(path, files.navaids()))
                .orElse(List.of());
    }

    /** The CIFP lacks the lowest altitudes, so it supplies only the airways that NASR's tables do not. */
    private List<Airway> readCodedAirways() {
        Set<String> names = tabled.get().stream().map(Airway::name).collect(Collectors.toSet());
        return cifp.get()
                .map(file -> file.airways(name -> !names.contains(name)))
                .orElse(List.of());
    }

    /** Reads one list now. Any other setting is ignored. */
    void read(Setting list) {
        switch (list) {
            case MVA -> charts.get();
            case AIRWAYS -> tabled.get();
            case CIFP, MINIMA -> cifp.get();
            case HOLDS -> holds.get();
            default -> {}
        }
    }

    @Override
    public List<VectoringChart> charts() {
        return charts.get().values().stream().flatMap(List::stream).toList();
    }

    @Override
    public List<Airway> airways() {
        return Stream.concat(tabled.get().stream(), coded.get().stream()).toList();
    }

    @Override
    public List<InstrumentAirport> airports() {
        return cifp.get().map(CifpAltitudes::airports).orElse(List.of());
    }

    @Override
    public List<CodedProcedure> holds() {
        return holds.get().stream().filter(hold -> fix(hold).isPresent()).toList();
    }

    private static Optional<LatLon> fix(CodedProcedure hold) {
        return hold.routes().getFirst().legs().getFirst().fix().position();
    }

    @Override
    public boolean hasSafeAltitudes() {
        return cifp.get().filter(CifpAltitudes::hasSafeAltitudes).isPresent();
    }

    /** Where the contents of one list lie. Empty for the charts, whose rule says where they end, and for minima. */
    Optional<Supplier<Stream<LatLon>>> places(Setting list) {
        return switch (list) {
            case AIRWAYS -> Optional.of(() -> tabled.get().stream().flatMap(FlightLists::places));
            case CIFP -> Optional.of(() -> airports().stream().map(InstrumentAirport::position));
            case HOLDS -> Optional.of(() -> holds.get().stream().flatMap(hold -> fix(hold).stream()));
            default -> Optional.empty();
        };
    }

    private static Stream<LatLon> places(Airway run) {
        return run.points().stream().flatMap(point -> point.place().position().stream());
    }

    /** What one list lacks that no surface can show, since nothing tells where it lies. */
    public List<Gap> gaps(Setting list) {
        List<Gap> gaps = new ArrayList<>();
        List<String> unplaced =
                switch (list) {
                    case AIRWAYS ->
                        tabled.get().stream()
                                .filter(run -> places(run).findAny().isEmpty())
                                .map(Airway::name)
                                .distinct()
                                .toList();
                    case CIFP -> cifp.get().map(CifpAltitudes::unplaced).orElse(List.of());
                    case HOLDS ->
                        holds.get().stream()
                                .filter(hold -> fix(hold).isEmpty())
                                .map(CodedProcedure::name)
                                .toList();
                    default -> List.of();
                };
        if (!unplaced.isEmpty()) {
            String sentence =
                    "No file places " + Words.some(unplaced, 3) + " of " + String.join(", ", files.names(list))
                            + ", so they are not checked. Give the fixes and navaids of the same cycle.";
            // A national list always has a few beyond its borders.
            boolean hasNone = places(list).orElseThrow().get().findAny().isEmpty();
            gaps.add(new Gap(hasNone ? Doubt.Cause.UNPLACED : Doubt.Cause.ELSEWHERE, Message.of(sentence), 0));
        }
        if (list == Setting.CIFP) {
            cifpFile.get()
                    .ifPresent(file -> file.doubt()
                            .ifPresent(sentence -> gaps.add(new Gap(
                                    file.lacksRecords() ? Doubt.Cause.MISSING : Doubt.Cause.ELSEWHERE,
                                    Message.of(sentence),
                                    0))));
        }
        List<String> cutOff = list != Setting.AIRWAYS
                ? List.of()
                : tabled.get().stream()
                        .filter(Airway::isCutOff)
                        .map(Airway::name)
                        .distinct()
                        .toList();
        if (!cutOff.isEmpty()) {
            String sentence = "The table of airways stops short on " + Words.some(cutOff, 3)
                    + ", so it is an extract or has lost rows. " + "Segments that it lacks are not looked at.";
            gaps.add(new Gap(Doubt.Cause.ELSEWHERE, Message.of(sentence), 0));
        }
        if (list == Setting.HOLDS) {
            holdTables.get().stream()
                    .flatMap(tables -> tables.doubts().stream())
                    .forEach(sentence -> gaps.add(new Gap(Doubt.Cause.ELSEWHERE, Message.of(sentence), 0)));
        }
        return gaps;
    }

    /** A refusal is not kept, so asking again meets it again. */
    private static final class Lazy<T> {
        private final Supplier<T> reader;
        private @Nullable T value;

        Lazy(Supplier<T> reader) {
            this.reader = reader;
        }

        synchronized T get() {
            if (value == null) {
                value = reader.get();
            }
            return value;
        }
    }
}
