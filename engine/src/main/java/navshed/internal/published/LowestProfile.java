package navshed.internal.published;

import java.util.List;
import navshed.internal.units.Quantities;

/** The lowest altitudes that one route's limits allow, leg after leg. NaN is an altitude that nothing sets. */
final class LowestProfile {
    private static final double FEET_PER_MILE = Quantities.FOOT_M / Quantities.NAUTICAL_MILE_M;
    /** The least climb that procedures are designed for. */
    private static final double CLIMB = 200 * FEET_PER_MILE;
    /** The steepest descent that a final approach is designed for. */
    private static final double DESCENT = 400 * FEET_PER_MILE;

    /** Above the airport: the least minimum descent height, and the least height for a first turn. */
    private static final double LEAST_FINAL_M = 250 * Quantities.FOOT_M;

    private static final double LEAST_DEPARTURE_M = 400 * Quantities.FOOT_M;
    /** Above the airport: where a departure levels off if no fix ahead has an altitude. */
    private static final double LEVEL_OFF_M = 3000 * Quantities.FOOT_M;

    /** Level, then an even slope between two distances along a leg, then level again; and the altitude after it. */
    record Ramp(double fromM, double toM, double beginM, double endM, double afterM) {
        static Ramp level(double altitudeM) {
            return new Ramp(altitudeM, altitudeM, 0, 0, altitudeM);
        }

        double altitudeM(double alongM) {
            return alongM <= beginM
                    ? fromM
                    : alongM >= endM ? toM : fromM + (toM - fromM) * (alongM - beginM) / (endM - beginM);
        }
    }

    private final CodedRoute route;
    private final List<CodedLeg> legs;
    private final double airportM;
    private final double onwardM;
    private double altitudeM;

    /**
     * Starts a route.
     *
     * @param startM where the route before it leaves a climbing aircraft
     * @param onwardM the first floor of the routes after it, for a descending one
     */
    LowestProfile(CodedRoute route, double airportM, double startM, double onwardM) {
        this.route = route;
        this.legs = route.legs();
        this.airportM = airportM;
        this.onwardM = onwardM;
        this.altitudeM = startM;
    }

    /** Without the airport's record: a missed approach's first climb is to at least 400 ft above the airport. */
    static double guessAirportM(CodedRoute approach, CodedRoute missed) {
        CodedLeg first = missed.legs().getFirst();
        return first.endsAtAltitude()
                ? Math.min(
                        approach.legs().getLast().limits().floorM(),
                        first.limits().floorM() - LEAST_DEPARTURE_M)
                : Double.NaN;
    }

    /** The lesser of those that are known. */
    static double lower(double oneM, double otherM) {
        return Double.isNaN(oneM) || otherM < oneM ? otherM : oneM;
    }

    private static double higher(double oneM, double otherM) {
        return -lower(-oneM, -otherM);
    }

    double altitudeM() {
        return altitudeM;
    }

    /** About how high a leg is flown, which sets its true airspeed. */
    double roughM(int index) {
        double floorM = legs.get(index).limits().floorM();
        return Double.isNaN(floorM)
                        || (route.kind().climbs() && !legs.get(index).isHold())
                ? altitudeM
                : floorM;
    }

    /** How far it takes to reach a leg's altitude. An aircraft that is above it already does not descend. */
    double climbLengthM(int index) {
        CodedLeg.Limits limits = legs.get(index).limits();
        return Math.max(0, lower(limits.floorM(), limits.ceilingM()) - altitudeM) / CLIMB;
    }

    /** Flies the next leg. One that could not be drawn has no length. */
    Ramp fly(int index, double lengthM) {
        if (route.kind().climbs()) {
            return climb(index, lengthM);
        }
        Ramp ramp = route.isFinal() && index == legs.size() - 1 ? lastDescent(lengthM) : Ramp.level(levelM(index));
        altitudeM = ramp.afterM;
        return ramp;
    }

    /** An aircraft may descend to a leg's floor as soon as the leg begins. A leg with none takes the next floor. */
    private double levelM(int index) {
        CodedLeg.Limits limits = legs.get(index).limits();
        if (!Double.isNaN(limits.floorM()) || route.kind() == RouteKind.AIRWAY) {
            return limits.floorM();
        }
        double nextM = onwardM;
        for (int i = legs.size() - 1; i > index; i--) {
            double floorM = route.isFinal() && i == legs.size() - 1
                    ? minimumM()
                    : legs.get(i).limits().floorM();
            nextM = Double.isNaN(floorM) ? nextM : floorM;
        }
        return Double.isNaN(nextM) ? nextM : lower(lower(nextM, altitudeM), limits.ceilingM());
    }

    private double minimumM() {
        return higher(legs.getLast().limits().floorM(), airportM + LEAST_FINAL_M);
    }

    /**
     * The altitude coded at a missed approach point is often the runway's, or lies on a slope. Nobody flies the whole
     * last leg at that, so it is reached at the steepest designed descent, or as steeply as the leg requires.
     */
    private Ramp lastDescent(double lengthM) {
        CodedLeg.Limits limits = legs.getLast().limits();
        double toM = minimumM();
        if (!(altitudeM > toM) || (limits.floorM() >= toM && !limits.onSlope())) {
            return Ramp.level(toM);
        }
        return new Ramp(altitudeM, toM, 0, Math.min(lengthM, (altitudeM - toM) / DESCENT), toM);
    }

    /**
     * At the least gradient, up to the highest floor ahead. An aircraft that is still under a fix's floor steps up
     * there.
     */
    private Ramp climb(int index, double lengthM) {
        CodedLeg leg = legs.get(index);
        double floorM = leg.limits().floorM();
        if (leg.isHold() && !leg.type().equals("HA") && !Double.isNaN(floorM)) {
            altitudeM = floorM;
            return Ramp.level(floorM);
        }
        double topM = Double.NaN;
        double ceilingM = Double.NaN;
        boolean fixHasFloor = false;
        for (CodedLeg ahead : legs.subList(index, legs.size())) {
            topM = higher(topM, ahead.limits().floorM());
            ceilingM = lower(ceilingM, ahead.limits().ceilingM());
            fixHasFloor |=
                    !ahead.endsAtAltitude() && !Double.isNaN(ahead.limits().floorM());
        }
        boolean departs = route.kind() == RouteKind.DEPARTURE;
        topM = lower(departs && !fixHasFloor ? higher(topM, airportM + LEVEL_OFF_M) : topM, ceilingM);
        double fromM = leg.limits().ceilingM() < altitudeM ? leg.limits().ceilingM() : altitudeM;
        double toM = Math.min(higher(fromM, topM), fromM + CLIMB * lengthM);
        altitudeM = higher(toM, floorM);
        double leastM = departs && fromM < airportM + LEAST_DEPARTURE_M ? airportM + LEAST_DEPARTURE_M : fromM;
        return new Ramp(
                leastM,
                Math.max(leastM, toM),
                (leastM - fromM) / CLIMB,
                (toM - fromM) / CLIMB,
                Math.max(altitudeM, Double.isNaN(leastM) ? altitudeM : leastM));
    }
}
