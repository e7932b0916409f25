package navshed.internal.io.procedures;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import navshed.internal.geo.Shapes;
import navshed.internal.published.ChartPlane;
import navshed.internal.published.CodedLeg;
import navshed.internal.published.CodedProcedure;
import navshed.internal.published.CodedRoute;
import navshed.internal.published.NamedPlace;
import navshed.internal.published.RouteKind;
import navshed.internal.units.Quantities;

/** Reads the legs of one approach, departure or arrival. */
final class CifpProcedure {
    private final CifpIndex index;
    private final List<CifpRecord> records;
    private final CifpPlaces places;
    private final Optional<CifpRecord> airport;
    private final boolean isApproach;

    CifpProcedure(CifpIndex index, Stations stations, CifpRecord anyLeg) {
        this.index = index;
        this.records = index.find("" + anyLeg.at(5) + anyLeg.at(13), anyLeg.field(7, 10), anyLeg.field(14, 19));
        if (records.isEmpty()) {
            throw anyLeg.damaged(7, 19, "an airport and a procedure");
        }
        this.places = new CifpPlaces(index, stations, records);
        this.airport = CifpPlaces.airport(index, anyLeg);
        this.isApproach = anyLeg.at(13) == 'F';
    }

    /** Whether a leg's fix or navaid is the beacon itself, and not another of its ident. */
    boolean namesBeacon(CifpRecord leg) {
        return places.fix(leg).isBeacon() || places.navaidOf(leg).isBeacon();
    }

    CodedProcedure read(String cycle) {
        Map<String, SortedMap<Double, CifpRecord>> byRoute = new LinkedHashMap<>();
        for (CifpRecord leg : records) {
            CifpRecord twin = byRoute.computeIfAbsent(leg.field(20, 25), unused -> new TreeMap<>())
                    .putIfAbsent(leg.number(27, 29, "a sequence number"), leg);
            if (twin != null && !twin.field(30, 120).equals(leg.field(30, 120))) {
                throw leg.source()
                        .refusal("Line " + leg.line() + ": it gives the leg of line " + twin.line()
                                + " again, with other values. Give a file of one cycle.");
            }
        }
        List<CodedRoute> routes = new ArrayList<>();
        byRoute.values().forEach(legs -> routes.addAll(routes(List.copyOf(legs.values()))));
        if (isApproach && routes.stream().noneMatch(CodedRoute::isFinal)) {
            List<CodedLeg> legs = List.of(absent("final", NamedPlace.NONE, "the file lacks the final approach"));
            routes.add(new CodedRoute(RouteKind.APPROACH, "", 1, legs, Optional.empty(), true));
        }
        routes.sort(Comparator.comparingInt(CodedRoute::stage));
        CifpRecord first = records.getFirst();
        double airportM = airport.map(record -> record.altitudeM(57))
                .or(() -> records.stream()
                        .flatMap(leg -> runways(isApproach ? leg.field(30, 34) : leg.field(21, 25)).stream())
                        .findFirst()
                        .map(runway -> runway.altitudeM(67)))
                .orElse(Double.NaN);
        return new CodedProcedure(first.field(7, 10), first.field(14, 19), airportM, cycle, routes);
    }

    /** A final route holds its missed approach, and a departure may serve parallel runways. */
    private List<CodedRoute> routes(List<CifpRecord> legs) {
        CifpRecord first = legs.getFirst();
        String transition = first.field(21, 25);
        if (isApproach && first.at(20) != 'A') {
            int missed = 0;
            while (missed < legs.size()
                    && legs.get(missed).at(42) != 'M'
                    && (missed == 0 || legs.get(missed - 1).at(43) != 'M')) {
                missed++;
            }
            List<CodedRoute> both = new ArrayList<>();
            if (missed > 0) {
                both.add(route(
                        RouteKind.APPROACH, "", 1, legs.subList(0, missed), missed == legs.size(), Optional.empty()));
            }
            if (missed < legs.size()) {
                both.add(route(
                        RouteKind.MISSED, transition, 2, legs.subList(missed, legs.size()), true, Optional.empty()));
            }
            return both;
        }
        if (isApproach) {
            return List.of(route(RouteKind.APPROACH, transition, 0, legs, true, Optional.empty()));
        }
        int stage = "147FT".indexOf(first.at(20)) >= 0 ? 0 : "369SV".indexOf(first.at(20)) >= 0 ? 2 : 1;
        if (first.at(13) == 'E') {
            return List.of(route(RouteKind.ARRIVAL, transition, stage, legs, true, Optional.empty()));
        }
        boolean startsAloft =
                first.field(48, 49).equals("IF") && !first.field(30, 34).startsWith("RW");
        List<CodedRoute> each = new ArrayList<>();
        for (CifpRecord runway : startsAloft ? List.<CifpRecord>of() : runways(transition)) {
            List<CifpRecord> aloft =
                    legs.subList(first.field(48, 49).equals("IF") && legs.size() > 1 ? 1 : 0, legs.size());
            each.add(route(RouteKind.DEPARTURE, transition, stage, aloft, true, takeoff(runway)));
        }
        return each.isEmpty()
                ? List.of(route(RouteKind.DEPARTURE, transition, stage, legs, true, Optional.empty()))
                : each;
    }

    /** RW15B stands for all the parallels. */
    private List<CifpRecord> runways(String name) {
        List<String> names = !name.startsWith("RW")
                ? List.of()
                : name.endsWith("B")
                        ? Stream.of("L", "C", "R")
                                .map(side -> name.substring(0, name.length() - 1) + side)
                                .toList()
                        : List.of(name);
        return names.stream()
                .flatMap(one -> index.find("PG", records.getFirst().field(7, 10), one).stream()
                        .limit(1))
                .toList();
    }

    /** The record gives the landing threshold, which may be displaced along the runway. */
    private Optional<CodedRoute.Takeoff> takeoff(CifpRecord runway) {
        double courseDeg = runway.trueDeg(28, airportEastDeg());
        double displacedFt = runway.number(72, 75, "a length");
        double lengthM = (runway.number(23, 27, "a length") - (displacedFt > 0 ? displacedFt : 0)) * Quantities.FOOT_M;
        return runway.position(33)
                .filter(unused -> !Double.isNaN(courseDeg + lengthM))
                .map(threshold -> new CodedRoute.Takeoff(
                        runway.field(14, 18),
                        new ChartPlane(threshold).position(Shapes.polar(courseDeg, lengthM)),
                        courseDeg));
    }

    private CodedRoute route(
            RouteKind kind,
            String transition,
            int stage,
            List<CifpRecord> own,
            boolean endsRoute,
            Optional<CodedRoute.Takeoff> takeoff) {
        List<CodedLeg> legs = new ArrayList<>();
        double trackedDeg = isApproach ? finalEastDeg() : Double.NaN;
        for (CifpRecord record : own) {
            double ownDeg = places.navaidOf(record).eastDeg();
            trackedDeg = isApproach && !Double.isNaN(ownDeg) ? ownDeg : trackedDeg;
            legs.add(leg(record, trackedDeg));
        }
        if (endsRoute && own.getLast().at(41) != 'E' && own.getLast().at(41) != 'B') {
            legs.add(absent(
                    "after",
                    new NamedPlace(legs.getLast().label(), Optional.empty()),
                    "the file lacks the rest of the route"));
        }
        return new CodedRoute(
                kind, transition, stage, legs, takeoff, own.stream().anyMatch(this::namesBeacon));
    }

    /** Stands for legs that are missing, so that they are reported. */
    private static CodedLeg absent(String label, NamedPlace place, String cause) {
        return new CodedLeg(label, place, CodedLeg.Steering.NONE, CodedLeg.Reference.NONE, CodedLeg.Limits.NONE, cause);
    }

    /** Of the navaid on which the final approach is flown. NaN if it has none. */
    private double finalEastDeg() {
        return records.stream()
                .filter(leg -> leg.at(20) != 'A')
                .takeWhile(leg -> leg.at(42) != 'M')
                .mapToDouble(leg -> places.navaidOf(leg).eastDeg())
                .filter(Double::isFinite)
                .findFirst()
                .orElse(Double.NaN);
    }

    /** An extract may lack the airport, and then a navaid of the procedure stands in. */
    private double airportEastDeg() {
        return airport.map(record -> record.eastDeg(52))
                .orElseGet(() -> records.stream()
                        .mapToDouble(leg -> places.navaidOf(leg).eastDeg())
                        .filter(Double::isFinite)
                        .findFirst()
                        .orElse(Double.NaN));
    }

    /**
     * What a leg's course counts from. A heading uses the airport's variation, and a course its navaid's declination.
     * An approach's climbs and holds often name no navaid, and yet repeat a radial of the one last tracked. A
     * localizer that the file lacks is aligned as its airport is.
     */
    private double courseEastDeg(CifpRecord record, double trackedDeg) {
        CifpPlaces.Found navaid = places.navaidOf(record);
        if (record.at(48) == 'V') {
            return airportEastDeg();
        }
        if (!navaid.place().ident().isEmpty()) {
            return record.at(80) == 'I' && Double.isNaN(navaid.eastDeg()) ? airportEastDeg() : radialEastDeg(navaid);
        }
        double fixDeg = record.at(48) == 'H' && (!Double.isNaN(trackedDeg) || airport.isEmpty())
                ? places.fix(record).eastDeg()
                : Double.NaN;
        return !Double.isNaN(fixDeg) ? fixDeg : !Double.isNaN(trackedDeg) ? trackedDeg : airportEastDeg();
    }

    /** An NDB or a DME has no radials of its own. */
    private double radialEastDeg(CifpPlaces.Found navaid) {
        return Double.isNaN(navaid.eastDeg()) && navaid.place().position().isPresent()
                ? airportEastDeg()
                : navaid.eastDeg();
    }

    private CodedLeg leg(CifpRecord record, double trackedDeg) {
        String type = record.field(48, 49);
        if (type.length() != 2) {
            throw record.damaged(48, 49, "a type of leg");
        }
        if (" LRE".indexOf(record.at(44)) < 0) {
            throw record.damaged(44, 44, "a side to turn to");
        }
        CifpPlaces.Found navaid = places.navaidOf(record);
        boolean timed = record.at(75) == 'T';
        CodedLeg.Steering steering = new CodedLeg.Steering(
                record.trueDeg(71, courseEastDeg(record, trackedDeg)),
                record.at(44) == 'R' ? 1 : record.at(44) == 'L' ? -1 : 0,
                timed ? Double.NaN : record.number(75, 78, "a distance") / 10 * Quantities.NAUTICAL_MILE_M,
                timed ? record.number(76, 78, "a time") / 10 : Double.NaN,
                record.number(100, 102, "a speed"));
        CodedLeg.Reference reference = type.equals("RF")
                ? new CodedLeg.Reference(
                        NamedPlace.NONE,
                        places.find(
                                        record,
                                        record.field(107, 111),
                                        record.field(113, 114),
                                        CifpPlaces.section(record, 115))
                                .place(),
                        Double.NaN,
                        record.number(57, 62, "a radius") / 1000 * Quantities.NAUTICAL_MILE_M)
                : new CodedLeg.Reference(
                        navaid.place(),
                        navaid.dme(),
                        record.trueDeg(63, radialEastDeg(navaid)),
                        record.number(67, 70, "a distance") / 10 * Quantities.NAUTICAL_MILE_M);
        NamedPlace fix = places.fix(record).place();
        return new CodedLeg(
                type,
                fix,
                steering,
                reference,
                limits(record),
                type.equals("RF") || record.at(79) == 'P' ? "" : mismatch(fix, reference),
                marks(record));
    }

    private static CodedLeg.Marks marks(CifpRecord record) {
        CodedLeg.FixRole role =
                switch (record.at(43)) {
                    case 'A', 'C', 'D' -> CodedLeg.FixRole.INITIAL;
                    case 'B' -> CodedLeg.FixRole.INTERMEDIATE;
                    case 'F' -> CodedLeg.FixRole.FINAL;
                    default -> CodedLeg.FixRole.NONE;
                };
        return new CodedLeg.Marks(role, !record.field(45, 47).isEmpty());
    }

    /**
     * A navaid from another file may have moved, or be another of the same ident. The leg's own distance shows that.
     */
    private static String mismatch(NamedPlace fix, CodedLeg.Reference reference) {
        double offM = fix.position()
                .flatMap(at -> reference
                        .centre()
                        .position()
                        .map(dme -> Math.abs(dme.offsetTo(at).length() - reference.radiusM())))
                .orElse(0.0);
        return offM > 2 * Quantities.NAUTICAL_MILE_M && reference.radiusM() > 0
                ? "its fix is not at the coded distance from "
                        + reference.centre().ident()
                : "";
    }

    /** The second altitude of a glide path or a descent angle is no limit. */
    private static CodedLeg.Limits limits(CifpRecord record) {
        double firstM = record.altitudeM(85);
        double secondM = record.altitudeM(90);
        boolean onSlope = record.number(103, 106, "an angle") < 0;
        return switch (record.at(83)) {
            case ' ', '@', 'G', 'I', 'X' ->
                new CodedLeg.Limits(firstM, record.at(49) == 'A' ? Double.NaN : firstM, onSlope);
            case '+', 'H', 'J', 'V' -> new CodedLeg.Limits(firstM, Double.NaN, onSlope);
            case '-', 'Y' -> new CodedLeg.Limits(Double.NaN, firstM, onSlope);
            case 'B' -> new CodedLeg.Limits(Math.min(firstM, secondM), Math.max(firstM, secondM), onSlope);
            case 'C' -> new CodedLeg.Limits(secondM, Double.NaN, onSlope);
            default -> throw record.damaged(83, 83, "a kind of altitude limit");
        };
    }
}
