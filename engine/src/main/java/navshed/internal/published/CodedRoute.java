package navshed.internal.published;

import java.util.List;
import java.util.Optional;
import navshed.internal.geo.LatLon;

/**
 * One run of legs: a transition, a final approach, a missed approach, a hold or part of an airway.
 *
 * @param transition empty for the part that all flights share
 * @param stage routes lead into those of a later stage
 * @param takeoff where a departure leaves its runway
 * @param namesBeacon whether one of its own legs names the beacon that was asked about
 * @param oppositeItsRadial whether it is a hold whose fix lies on the reciprocal of its radial, so that either may be
 *     wrong
 */
public record CodedRoute(
        RouteKind kind,
        String transition,
        int stage,
        List<CodedLeg> legs,
        Optional<Takeoff> takeoff,
        boolean namesBeacon,
        boolean oppositeItsRadial) {

    public CodedRoute(
            RouteKind kind,
            String transition,
            int stage,
            List<CodedLeg> legs,
            Optional<Takeoff> takeoff,
            boolean namesBeacon) {
        this(kind, transition, stage, legs, takeoff, namesBeacon, false);
    }

    /** The far end of a runway, and its true bearing. */
    public record Takeoff(String runway, LatLon end, double courseDeg) {}

    public boolean isFinal() {
        return kind == RouteKind.APPROACH && transition.isEmpty();
    }
}
