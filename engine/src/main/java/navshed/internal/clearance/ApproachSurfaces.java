package navshed.internal.clearance;

import static navshed.internal.units.Quantities.NAUTICAL_MILE_M;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import navshed.internal.airports.Hull;
import navshed.internal.base.Doubts;
import navshed.internal.base.Words;
import navshed.internal.facilities.Facility;
import navshed.internal.facilities.Patch;
import navshed.internal.geo.LatLon;
import navshed.internal.geo.Xy;
import navshed.internal.published.ChartPlane;
import navshed.internal.published.CodedLeg;
import navshed.internal.published.CodedProcedure;
import navshed.internal.published.CodedRoute;
import navshed.internal.published.RouteKind;

/** The ceilings under one instrument approach: its feeders, its segments and its holds. */
public final class ApproachSurfaces {
    /** How far the areas overlap at a fix before the final approach. */
    private static final double FIX_ERROR_M = NAUTICAL_MILE_M;

    /** The overlap at a fix fills the outside of a smaller turn. */
    private static final double STRAIGHT_RAD = 0.1;

    private static final Doubts RNP = Doubts.missing("the areas of an RNP approach may be narrower than RNAV's");
    private static final Doubts TURN = Doubts.assumed("the area of a procedure turn is unconfirmed");
    private static final Doubts TAPER = Doubts.assumed("the widths of this intermediate segment are unconfirmed");

    private enum Segment {
        FEEDER,
        INITIAL,
        INTERMEDIATE
    }

    private final InstrumentAirport.Procedures airport;
    private final CodedProcedure coded;
    private final Minima minima;
    private final Guidance guidance;
    private final ChartPlane plane;
    private final Mountains mountains;
    private final List<RoutePath.Laid> last;
    private final List<Patch> patches = new ArrayList<>();

    private ApproachSurfaces(
            InstrumentAirport.Procedures airport,
            InstrumentAirport.Approach approach,
            ChartPlane plane,
            Mountains mountains) {
        this.airport = airport;
        this.coded = approach.coded();
        this.minima = approach.minima();
        this.guidance = Guidance.of(coded.name());
        this.plane = plane;
        this.mountains = mountains;
        this.last = RoutePath.of(
                coded.routes().stream()
                        .filter(CodedRoute::isFinal)
                        .findFirst()
                        .orElseThrow()
                        .legs(),
                plane);
    }

    /** One facility for each airport whose approaches may reach the places. Every approach has a final route. */
    public static List<Facility> of(List<InstrumentAirport> airports, Mountains mountains) {
        List<Facility> found = new ArrayList<>();
        double spreadM = mountains.vicinity().spreadM();
        for (InstrumentAirport airport : airports) {
            if (mountains.vicinity().isWithin(InstrumentAirport.REACH_M, airport.position())) {
                InstrumentAirport.Procedures procedures = airport.procedures().get();
                ChartPlane plane = new ChartPlane(airport.position());
                List<Patch> patches = new ArrayList<>(Circling.of(procedures, plane));
                for (InstrumentAirport.Approach approach : procedures.approaches()) {
                    patches.addAll(new ApproachSurfaces(procedures, approach, plane, mountains).draw());
                }
                Xy place = plane.place(mountains.vicinity().anyPlace().orElseThrow());
                patches.removeIf(patch -> patch.outline().outsideM(place.x(), place.y()) > spreadM);
                if (!patches.isEmpty()) {
                    found.add(airport.facility(patches));
                }
            }
        }
        return found;
    }

    private List<Patch> draw() {
        FinalRoute route = new FinalRoute(airport, coded, last, plane);
        for (CodedRoute other : coded.routes()) {
            if (other.kind() == RouteKind.MISSED) {
                // Of a missed approach only the hold is drawn. A leg with a fault may stand for one that is lost.
                RoutePath.of(other.legs(), plane).stream()
                        .filter(laid -> laid.leg().isHold()
                                || (laid.leg().fix().position().isEmpty()
                                        && !laid.leg().fault().isEmpty()))
                        .forEach(laid -> pattern(laid, Double.NaN));
            } else if (!other.isFinal()) {
                before(RoutePath.of(other.legs(), plane), Segment.FEEDER, route);
            }
        }
        before(last.subList(0, route.firstFinalLeg()), Segment.INTERMEDIATE, route);
        patches.addAll(route.patches(minima));
        return guidance == Guidance.RNP ? Clearance.possible(patches, RNP) : patches;
    }

    /** The legs of a route up to the final approach fix. */
    private void before(List<RoutePath.Laid> legs, Segment first, FinalRoute route) {
        Segment segment = first;
        double intermediateM = Double.NaN;
        for (int i = 0; i < legs.size(); i++) {
            RoutePath.Laid laid = legs.get(i);
            CodedLeg leg = laid.leg();
            segment = RoutePath.startsAtItsFix(leg) ? after(leg, segment) : segment;
            double floorM = floorM(legs.subList(i, legs.size()));
            if (leg.isHold() || leg.type().equals("PI")) {
                pattern(laid, floorM);
                segment = leg.type().equals("PI") ? Segment.INTERMEDIATE : segment;
            } else if (laid.chord().isEmpty() && !leg.type().equals("IF")) {
                gap(laid, floorM, segment == Segment.INTERMEDIATE ? Clearance.INTERMEDIATE : Clearance.INITIAL);
            } else if (!leg.type().equals("IF")) {
                if (segment == Segment.INTERMEDIATE && Double.isNaN(intermediateM)) {
                    intermediateM = route.toGoM(laid.chord().orElseThrow().from());
                }
                Optional<Line> onward = Stream.concat(legs.stream().skip(i + 1L), last.stream())
                        .filter(next -> next.chord()
                                .filter(line -> line.lengthM() > 0
                                        && line.from()
                                                        .distanceTo(laid.chord()
                                                                .orElseThrow()
                                                                .to())
                                                < 1)
                                .isPresent())
                        .findFirst()
                        .map(next -> next.heading(false));
                leg(laid, segment, floorM, onward, route, intermediateM);
            }
            segment = after(leg, segment);
        }
    }

    private static Segment after(CodedLeg leg, Segment segment) {
        return switch (leg.marks().role()) {
            case NONE -> segment;
            case INITIAL -> segment == Segment.FEEDER ? Segment.INITIAL : segment;
            case INTERMEDIATE, FINAL -> Segment.INTERMEDIATE;
        };
    }

    /** The first altitude that is coded from a leg on. Approaches descend, so the leg's own is no lower. */
    private double floorM(List<RoutePath.Laid> onward) {
        return Stream.concat(
                        onward.stream().mapToDouble(laid -> codedM(laid.leg())).boxed(),
                        last.stream()
                                .filter(laid -> laid.leg().marks().role() == CodedLeg.FixRole.FINAL)
                                .map(laid -> laid.leg().limits().floorM()))
                .filter(Double::isFinite)
                .findFirst()
                .orElse(Double.NaN);
    }

    /** A leg's own altitude, or else the least that the approach codes for the fix at its end. NaN if there is none. */
    private double codedM(CodedLeg leg) {
        if (!Double.isNaN(leg.limits().floorM()) || leg.fix().ident().isEmpty() || RoutePath.startsAtItsFix(leg)) {
            return leg.limits().floorM();
        }
        return coded.routes().stream()
                .filter(route -> route.kind() != RouteKind.MISSED)
                .flatMap(route -> route.legs().stream())
                .filter(other -> other.fix().ident().equals(leg.fix().ident())
                        && !other.type().startsWith("F"))
                .mapToDouble(other -> other.limits().floorM())
                .filter(Double::isFinite)
                .min()
                .orElse(Double.NaN);
    }

    private void leg(
            RoutePath.Laid laid,
            Segment segment,
            double floorM,
            Optional<Line> onward,
            FinalRoute route,
            double intermediateM) {
        String name = coded.name() + " " + Words.label(segment) + " " + laid.label();
        Line chord = laid.chord().orElseThrow();
        boolean rnav = guidance.isRnav() || laid.leg().marks().rnav();
        boolean inner = segment == Segment.INTERMEDIATE;
        Widths widths = inner
                ? route.intermediate(intermediateM)
                : segment == Segment.INITIAL && rnav ? Widths.RNAV : Widths.AIRWAY;
        Clearance clearance =
                inner ? Clearance.INTERMEDIATE : segment == Segment.INITIAL ? Clearance.INITIAL : Clearance.EN_ROUTE;
        double toGoM = route.toGoM(chord.to());
        boolean rounded = segment == Segment.FEEDER && laid.centre().isEmpty();
        double afterM = laid.leg().marks().role() == CodedLeg.FixRole.FINAL ? guidance.fixErrorM() : FIX_ERROR_M;
        Swath swath = rounded ? Swath.rounded(chord, widths, toGoM) : laid.swath(widths, toGoM, FIX_ERROR_M, afterM);
        if (Double.isNaN(floorM)) {
            patches.add(Clearance.unknown(name, swath.whole(), Doubts.missing("no altitude is coded for " + name)));
            return;
        }
        List<Patch> own = new ArrayList<>(swath.under(name, floorM, clearance));
        onward.filter(next -> !rounded
                        && next.direction().distanceTo(laid.heading(true).direction()) > STRAIGHT_RAD)
                .ifPresent(next -> own.addAll(
                        Swath.corner(laid.heading(true), next, widths, toGoM).under(name, floorM, clearance)));
        if (inner && !guidance.isRnav()) {
            own.replaceAll(patch -> patch.with(Patch.Force.BINDING, TAPER));
        }
        if (Double.isNaN(codedM(laid.leg()))) {
            own.replaceAll(patch -> Clearance.atLeast(patch, Doubts.missing("no altitude is coded for " + name)));
        }
        if (inner && !route.hasKnownWidths()) {
            own.replaceAll(patch ->
                    patch.with(Patch.Force.POSSIBLE, Doubts.missing("the width of " + name + " is not known")));
        }
        patches.addAll(segment == Segment.FEEDER ? inMountains(own, floorM, chord) : own);
    }

    private List<Patch> inMountains(List<Patch> feeder, double altitudeM, Line chord) {
        LatLon middle = plane.position(chord.at(chord.lengthM() / 2, 0));
        TangentPlane quick = new TangentPlane(plane.origin());
        return mountains.vicinity().isWithin(chord.lengthM() + Widths.AIRWAY.widestM(), middle)
                ? mountains.with(
                        feeder,
                        altitudeM,
                        quick::place,
                        place -> plane.position(place).lonLat(),
                        chord.box(Widths.AIRWAY.primaryM(0)))
                : feeder;
    }

    /** A hold or a procedure turn. */
    private void pattern(RoutePath.Laid laid, double floorM) {
        CodedLeg leg = laid.leg();
        if (leg.isHold() && leg.fix().position().isPresent()) {
            patches.addAll(HoldSurfaces.patches(coded.name() + " hold " + laid.label(), leg, plane, guidance.isRnav()));
            return;
        }
        int turn = leg.steering().turn();
        double altitudeM = leg.limits().floorM();
        if (laid.chord().isEmpty() || turn == 0 || Double.isNaN(leg.steering().courseDeg() + altitudeM)) {
            gap(laid, Double.isNaN(altitudeM) ? floorM : altitudeM, Clearance.INITIAL);
            return;
        }
        // The coded course is that of the 45 degree leg, and the coded turn is the one that leads back from it.
        Xy fix = laid.chord().get().from();
        Line outbound = Line.towards(fix, plane.gridDeg(fix, leg.steering().courseDeg() + 45 * turn), 0);
        double limitM =
                leg.steering().lengthM() > RoutePath.TURN_M ? leg.steering().lengthM() : RoutePath.TURN_M;
        Hull area = new Hull(List.of(
                new Hull.Disc(fix, 5 * NAUTICAL_MILE_M),
                new Hull.Disc(outbound.at(limitM, -turn * 2 * NAUTICAL_MILE_M), 6 * NAUTICAL_MILE_M)));
        Swath.around(area::distanceM, area.reachM())
                .under(coded.name() + " procedure turn " + laid.label(), altitudeM, Clearance.INITIAL)
                .forEach(patch -> patches.add(patch.with(Patch.Force.BINDING, TURN)));
    }

    private void gap(RoutePath.Laid laid, double floorM, Clearance clearance) {
        String name = coded.name() + " " + laid.leg().label();
        Doubts why = Doubts.missing(name + " cannot be drawn: " + laid.cause());
        patches.add(
                Double.isNaN(floorM)
                        ? Clearance.unknown(name, laid.ground(), why)
                        : Clearance.atLeast(clearance.level(name, laid.ground(), floorM), why));
    }
}
