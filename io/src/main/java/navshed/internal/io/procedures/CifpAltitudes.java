package navshed.internal.io.procedures;

import static navshed.internal.units.Quantities.NAUTICAL_MILE_M;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import navshed.internal.clearance.Airway;
import navshed.internal.clearance.InstrumentAirport;
import navshed.internal.clearance.Minima;
import navshed.internal.geo.LatLon;
import navshed.internal.published.CodedRoute;
import navshed.internal.published.NamedPlace;

/** Reads what a CIFP file says must be kept clear: approaches, safe altitudes and airways. Threads may share it. */
public final class CifpAltitudes {
    private final CifpIndex index;
    private final Stations stations;
    private final String cycle;
    private final Map<String, List<CifpIndex.Pending>> byAirport = new LinkedHashMap<>();
    private final List<CifpIndex.Pending> airwayFixes = new ArrayList<>();
    private final Map<String, InstrumentAirport.Procedures> read = new HashMap<>();
    private final List<InstrumentAirport> airports = new ArrayList<>();
    private final List<String> unplaced = new ArrayList<>();
    private final Map<String, Map<String, Minima>> minima;
    private boolean hasSafeAltitudes;

    /** The stations supply the places that the file lacks. */
    public CifpAltitudes(CifpFile file, Stations stations, Optional<Path> minimaFile) {
        this.index = file.index();
        this.stations = stations;
        this.cycle = file.cycle().isEmpty() ? "CIFP of no stated cycle" : "CIFP " + file.cycle();
        for (CifpIndex.Pending line : index.ceilings()) {
            (line.part() == 'R' ? airwayFixes : byAirport.computeIfAbsent(line.airport(), unused -> new ArrayList<>()))
                    .add(line);
            hasSafeAltitudes |= line.part() == 'S';
        }
        byAirport.values().removeIf(lines -> lines.stream().allMatch(line -> line.part() == 'G'));
        byAirport.forEach((id, lines) -> position(lines)
                .ifPresentOrElse(
                        at -> airports.add(new InstrumentAirport(id, at, () -> procedures(id))),
                        () -> unplaced.add(id)));
        this.minima =
                minimaFile.map(path -> MinimaFile.read(path, this::listed)).orElse(Map.of());
    }

    /** Its reference point, or else a runway, or else the last fix of an approach that has a place. */
    private Optional<LatLon> position(List<CifpIndex.Pending> lines) {
        return CifpPlaces.airport(index, index.read(lines.getFirst()))
                .flatMap(airport -> airport.position(33))
                .or(() -> records(lines, 'G')
                        .flatMap(runway -> runway.position(33).stream())
                        .findFirst())
                .or(() -> records(lines, 'F')
                        .flatMap(leg -> new CifpProcedure(index, stations, leg).read(cycle).routes().stream())
                        .filter(CodedRoute::isFinal)
                        .flatMap(route -> route.legs().reversed().stream())
                        .flatMap(leg -> leg.fix().position().stream())
                        .findFirst());
    }

    private Stream<CifpRecord> records(List<CifpIndex.Pending> lines, char part) {
        return lines.stream().filter(line -> line.part() == part).map(index::read);
    }

    private Optional<MinimaFile.Listed> listed(String id) {
        return Optional.ofNullable(byAirport.get(id))
                .map(lines -> new MinimaFile.Listed(
                        elevationM(lines),
                        records(lines, 'F')
                                .map(leg -> leg.field(14, 19))
                                .distinct()
                                .toList()));
    }

    private double elevationM(List<CifpIndex.Pending> lines) {
        return CifpPlaces.airport(index, index.read(lines.getFirst()))
                .map(airport -> airport.altitudeM(57))
                .orElse(Double.NaN);
    }

    /** Those that have a place. */
    public List<InstrumentAirport> airports() {
        return airports;
    }

    /** The airports that have procedures, and no place. */
    public List<String> unplaced() {
        return unplaced;
    }

    public boolean hasSafeAltitudes() {
        return hasSafeAltitudes;
    }

    private synchronized InstrumentAirport.Procedures procedures(String id) {
        return read.computeIfAbsent(id, unused -> {
            List<CifpIndex.Pending> lines = Objects.requireNonNull(byAirport.get(id));
            Optional<CifpRecord> airport = CifpPlaces.airport(index, index.read(lines.getFirst()));
            Map<String, InstrumentAirport.Approach> approaches = new LinkedHashMap<>();
            records(lines, 'F')
                    .forEach(leg -> approaches.computeIfAbsent(
                            leg.field(14, 19),
                            name -> new InstrumentAirport.Approach(
                                    new CifpProcedure(index, stations, leg).read(cycle), minima(id, name))));
            return new InstrumentAirport.Procedures(
                    airport.map(record -> record.field(94, 123)).orElse(""),
                    cycle,
                    elevationM(lines),
                    records(lines, 'G')
                            .flatMap(runway -> runway
                                    .position(33)
                                    .map(at -> new InstrumentAirport.Threshold(
                                            runway.field(14, 18), at, runway.altitudeM(67)))
                                    .stream())
                            .toList(),
                    List.copyOf(approaches.values()),
                    records(lines, 'S')
                            .flatMap(record -> safeAltitudes(record, airport))
                            .toList());
        });
    }

    /** An ILS shares its chart, and so its minimum descent altitudes, with the localizer approach of its name. */
    private Minima minima(String airport, String approach) {
        Map<String, Minima> typed = minima.getOrDefault(airport, Map.of());
        return typed.getOrDefault(approach, typed.getOrDefault(approach.replaceFirst("^I", "L"), Minima.UNKNOWN));
    }

    private Stream<InstrumentAirport.SafeAltitude> safeAltitudes(CifpRecord record, Optional<CifpRecord> airport) {
        CifpPlaces.Found centre = new CifpPlaces(index, stations, List.of(record))
                .find(record, record.field(14, 18), record.field(19, 20), CifpPlaces.section(record, 21));
        double eastDeg = record.at(120) == 'T'
                ? 0
                : Double.isNaN(centre.eastDeg())
                        ? airport.map(own -> own.eastDeg(52)).orElse(Double.NaN)
                        : centre.eastDeg();
        return CifpFile.sectors(record, eastDeg).stream()
                .map(sector -> new InstrumentAirport.SafeAltitude(
                        centre.place(), sector.azimuths(), sector.altitudeM(), sector.radiusM()));
    }

    /** Each unbroken run of each airway whose name passes a test. */
    public synchronized List<Airway> airways(Predicate<String> wanted) {
        Map<String, SortedMap<Double, CifpRecord>> byAirway = new LinkedHashMap<>();
        for (CifpIndex.Pending line : airwayFixes) {
            CifpRecord fix = index.read(line);
            if (wanted.test(fix.field(14, 18))) {
                byAirway.computeIfAbsent(fix.field(2, 18), unused -> new TreeMap<>())
                        .putIfAbsent(fix.number(26, 29, "a sequence number"), fix);
            }
        }
        List<Airway> runs = new ArrayList<>();
        for (SortedMap<Double, CifpRecord> ordered : byAirway.values()) {
            List<CifpRecord> fixes = List.copyOf(ordered.values());
            for (int first = 0, last = 0; last < fixes.size(); last++) {
                if (fixes.get(last).at(41) == 'E' || last == fixes.size() - 1) {
                    run(fixes.subList(first, last + 1)).ifPresent(runs::add);
                    first = last + 1;
                }
            }
        }
        return runs;
    }

    /** Where the file lacks the fix that a segment leads to, a point with no place stands in the run. */
    private Optional<Airway> run(List<CifpRecord> fixes) {
        CifpPlaces places = new CifpPlaces(index, stations, fixes);
        List<Airway.AirwayPoint> points = new ArrayList<>();
        for (int i = 0; i < fixes.size(); i++) {
            CifpRecord fix = fixes.get(i);
            NamedPlace place = places.fix(fix).place();
            double lengthM = fix.number(75, 78, "a distance") / 10 * NAUTICAL_MILE_M;
            points.add(new Airway.AirwayPoint(
                    place, CifpPlaces.section(fix, 37).equals("D "), CifpAirway.lowestM(fix), lengthM, Double.NaN));
            boolean lost = i + 1 == fixes.size()
                    ? fix.at(41) != 'E'
                    : CifpAirway.skipsFixes(
                            fix, place, places.fix(fixes.get(i + 1)).place());
            if (lost) {
                points.add(new Airway.AirwayPoint(
                        new NamedPlace("the fix after " + place.ident(), Optional.empty()),
                        false,
                        Double.NaN,
                        Double.NaN,
                        Double.NaN));
            }
        }
        return points.size() < 2
                ? Optional.empty()
                : Optional.of(new Airway(fixes.getFirst().field(14, 18), cycle, true, false, points));
    }
}
