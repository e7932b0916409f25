package navshed.internal.farm;

import navshed.internal.base.Decimals;
import navshed.internal.base.Doubt;
import navshed.internal.base.Doubts;
import navshed.internal.base.Safely;
import navshed.internal.facilities.GroundSpan;
import navshed.internal.facilities.Reading;

/**
 * Turns one rule's answers, under every way that the ground could truly lie, into one limit. The vertical error, the
 * sea and an obstacle's own listed ground are dealt with here for beacons and facilities alike.
 *
 * @param groundM the terrain under the obstacle; NaN if unknown
 * @param errorM of the terrain; 0 for none
 * @param mayBeFlooded whether ground under 0 m, here or on the way here, may be the bed of a sea
 */
record Readings(Obstacle obstacle, double groundM, double errorM, boolean mayBeFlooded) {
    /** Gives the limit in one reading, for an obstacle on ground that the inputs put at this elevation. */
    interface Probe {
        Limit limit(Reading reading, double footM);
    }

    Limit limit(Probe probe) {
        double footM = obstacle.footOnM(groundM);
        double heightM = obstacle.heightOnM(groundM);
        if (Double.isNaN(footM)) {
            return probe.limit(Reading.AS_GIVEN, footM);
        }
        Limit limit = overEitherSurface(probe, footM, heightM);
        if (footM > groundM + GroundSpan.AGREEING_M) {
            limit = limit.or(
                    overEitherSurface(probe, groundM, heightM),
                    Doubts.contradicted("its file puts its top at " + Decimals.trimmed(footM + heightM, 1)
                            + " m, and the terrain plus its height at " + Decimals.trimmed(groundM + heightM, 1)
                            + " m"),
                    heightM);
        }
        Bound bound = limit.height();
        boolean mayFail = heightM > bound.passesM() && heightM <= Math.min(bound.givenM(), bound.failsM());
        boolean mayPass = heightM > bound.failsM() && heightM <= bound.bestM();
        return errorM == 0 || !(mayFail || mayPass)
                ? limit
                : limit.with(
                        bound,
                        Doubts.of(
                                Doubt.Cause.VERTICAL_ERROR,
                                "the vertical error could ",
                                mayFail
                                        ? "lower its limit to " + aboveGround(bound.passesM())
                                        : Double.isInfinite(bound.bestM())
                                                ? "lift its limit altogether"
                                                : "raise its limit to " + aboveGround(bound.bestM())));
    }

    private static String aboveGround(double heightM) {
        return Decimals.trimmed(Safely.DOWN.round(heightM, 1), 1) + " m above the ground";
    }

    private Limit overEitherSurface(Probe probe, double footM, double heightM) {
        Limit dry = withError(probe, footM, false);
        if (!mayBeFlooded) {
            return dry;
        }
        Limit wet = withError(probe, footM, true);
        // An obstacle that is given by its tip's elevation is not as tall on higher ground.
        double tallerM = heightM - obstacle.heightOnM(Math.max(0, footM));
        return dry.or(
                wet.with(wet.height().raisedBy(Double.isNaN(tallerM) ? 0 : tallerM), Doubts.NONE),
                Limit.SEA_DOUBT,
                heightM);
    }

    private Limit withError(Probe probe, double footM, boolean flooded) {
        Limit limit = probe.limit(new Reading(0, flooded), footM);
        if (errorM == 0) {
            return limit;
        }
        Bound given = limit.height();
        Bound higher = probe.limit(new Reading(errorM, flooded), footM).height();
        Bound lower = probe.limit(new Reading(-errorM, flooded), footM).height();
        double worstM = Math.min(given.passesM(), higher.passesM());
        double bestM = lower.givenM();
        if (Double.isNaN(obstacle.heightM())) {
            // One that is given by its tip's elevation is taller on lower ground, which matters under a limit that
            // counts from the ground.
            worstM = Math.min(worstM, lower.passesM() - errorM);
            bestM = Math.max(bestM, higher.givenM() + errorM);
        }
        return limit.with(new Bound(worstM, given.givenM(), given.failsM(), bestM), Doubts.NONE);
    }
}
