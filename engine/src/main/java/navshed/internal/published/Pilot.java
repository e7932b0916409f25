package navshed.internal.published;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import navshed.internal.geo.Xy;

/**
 * Flies whole procedures, in the plane around a beacon.
 *
 * @param beacon its ident. A course with no end is flown only if it is on this beacon.
 * @param reachM how far from the beacon such a course is followed, at least
 * @param unsetM the altitude of legs for which the procedure sets none; NaN to leave them without
 */
public record Pilot(ChartPlane plane, String beacon, double reachM, double unsetM) {
    private static final double USUAL_KT = 180;
    private static final double ARRIVAL_KT = 230;

    /** A route that has been flown, and where that leaves the aircraft. */
    private record Outcome(FlownRoute flown, Optional<Pose> pose, double altitudeM) {}

    /** One for each of its routes, in their order. */
    public List<FlownRoute> fly(CodedProcedure procedure) {
        List<CodedRoute> routes = procedure.routes();
        double airportM = procedure.airportM();
        for (int i = 1; i < routes.size() && Double.isNaN(airportM); i++) {
            if (routes.get(i - 1).isFinal() && routes.get(i).kind() == RouteKind.MISSED) {
                airportM = LowestProfile.guessAirportM(routes.get(i - 1), routes.get(i));
            }
        }
        List<Outcome> done = new ArrayList<>();
        for (CodedRoute route : routes) {
            Optional<Pose> start = route.takeoff().map(takeoff -> {
                Xy end = plane.place(takeoff.end());
                return new Pose(end, plane.gridDeg(end, takeoff.courseDeg()));
            });
            double startM = start.isPresent() ? airportM : Double.NaN;
            for (Outcome earlier : done) {
                CodedRoute other = earlier.flown.route();
                if (route.kind() == RouteKind.MISSED && other.isFinal()) {
                    start = earlier.pose;
                    startM = earlier.altitudeM;
                } else if (route.kind() == RouteKind.DEPARTURE && joinIndex(other, route) == 0) {
                    startM = LowestProfile.lower(startM, earlier.altitudeM);
                }
            }
            done.add(fly(route, start, new LowestProfile(route, airportM, startM, onwardM(route, routes))));
        }
        return done.stream().map(Outcome::flown).toList();
    }

    /** Which leg of a later route has the fix at which this one ends. -1 if none has. */
    private static int joinIndex(CodedRoute route, CodedRoute later) {
        String end = route.legs().getLast().fix().ident();
        return later.stage() <= route.stage() || later.kind() != route.kind() || end.isEmpty()
                ? -1
                : later.legs().stream().map(leg -> leg.fix().ident()).toList().indexOf(end);
    }

    /** The lowest of the first floors on the ways on from a route. NaN if one of those ways has none. */
    private static double onwardM(CodedRoute route, List<CodedRoute> routes) {
        double lowestM = Double.POSITIVE_INFINITY;
        for (CodedRoute later : routes) {
            int index = joinIndex(route, later);
            if (index >= 0) {
                lowestM = Math.min(
                        lowestM,
                        later.legs().stream()
                                .skip(index)
                                .mapToDouble(leg -> leg.limits().floorM())
                                .filter(Double::isFinite)
                                .findFirst()
                                .orElseGet(() -> onwardM(later, routes)));
            }
        }
        return Double.isFinite(lowestM) ? lowestM : Double.NaN;
    }

    private Outcome fly(CodedRoute route, Optional<Pose> start, LowestProfile profile) {
        List<List<FlownRoute.Vertex>> lines = new ArrayList<>(List.of(new ArrayList<>()));
        List<FlownRoute.Skipped> skipped = new ArrayList<>();
        Optional<Pose> pose = start;
        List<CodedLeg> legs = route.legs();
        for (int i = 0; i < legs.size(); i++) {
            CodedLeg leg = legs.get(i);
            Optional<Xy> fix = leg.fix().position().map(plane::place);
            boolean endless = leg.type().equals("FM");
            boolean vectors = leg.type().equals("VM")
                    || (endless && !leg.reference().navaid().ident().equals(beacon));
            try {
                if (vectors) {
                    throw new UnflyableException("it is flown on radar vectors, and has no end");
                }
                Airspeed speed = leg.isHold()
                        ? Airspeed.holding(leg.steering().speedKt(), profile.roughM(i))
                        : Airspeed.indicated(
                                route.kind() == RouteKind.ARRIVAL ? ARRIVAL_KT : USUAL_KT, profile.roughM(i));
                Trail trail = new LegPath(plane, leg, pose, speed)
                        .draw(
                                legs.stream().skip(i + 1L).findFirst(),
                                endless ? reachM + fix.map(Xy::length).orElse(0.0) : profile.climbLengthM(i));
                extend(lines.getLast(), trail, profile.fly(i, trail.lengthM()), leg);
                pose = Optional.of(trail.pose()).filter(unused -> !endless);
            } catch (UnflyableException e) {
                // Only these are known to lead away from where they are seen.
                double nearestM = vectors
                        ? pose.map(Pose::place).or(() -> fix).map(Xy::length).orElse(0.0)
                        : route.kind() == RouteKind.AIRWAY
                                ? Stream.concat(pose.map(Pose::place).stream(), fix.stream())
                                        .mapToDouble(Xy::length)
                                        .min()
                                        .orElse(0)
                                : 0;
                skipped.add(new FlownRoute.Skipped(
                        leg.label(),
                        String.valueOf(e.getMessage()),
                        vectors ? FlownRoute.Cause.VECTORS : FlownRoute.Cause.UNFLYABLE,
                        e.unplacedFix(),
                        nearestM));
                profile.fly(i, 0);
                pose = fix.filter(unused -> !vectors && !leg.type().startsWith("F"))
                        .map(place -> new Pose(place, Double.NaN));
                lines.add(new ArrayList<>());
            }
        }
        lines.removeIf(line -> line.stream()
                .allMatch(vertex -> vertex.place().distanceTo(line.getFirst().place()) == 0));
        return new Outcome(new FlownRoute(route, lines, skipped), pose, profile.altitudeM());
    }

    /** Adds a vertex wherever the slope changes, so that altitudes between vertices are exact. */
    private void extend(List<FlownRoute.Vertex> line, Trail trail, LowestProfile.Ramp ramp, CodedLeg leg) {
        Xy last = trail.places().getFirst();
        double alongM = 0;
        for (Xy place : trail.places()) {
            double stepM = last.distanceTo(place);
            for (double bendM : new double[] {ramp.beginM(), ramp.endM()}) {
                if (bendM > alongM + 1 && bendM < alongM + stepM - 1) {
                    add(line, last.towards(place, (bendM - alongM) / stepM), ramp.altitudeM(bendM), leg);
                }
            }
            alongM += stepM;
            add(line, place, ramp.altitudeM(alongM), leg);
            last = place;
        }
        add(line, last, ramp.afterM(), leg);
    }

    private void add(List<FlownRoute.Vertex> line, Xy place, double codedM, CodedLeg leg) {
        double ceilingM = leg.limits().ceilingM();
        double altitudeM = Double.isNaN(codedM) ? (ceilingM < unsetM ? ceilingM : unsetM) : codedM;
        boolean repeats = !line.isEmpty()
                && line.getLast().place().distanceTo(place) == 0
                && (Double.isNaN(altitudeM)
                        ? Double.isNaN(line.getLast().altitudeM())
                        : Math.abs(line.getLast().altitudeM() - altitudeM) < 1e-3);
        if (!repeats) {
            line.add(new FlownRoute.Vertex(place, altitudeM, leg.label()));
        }
    }
}
