package navshed.internal.airports;

import java.util.Arrays;
import java.util.stream.Stream;
import navshed.internal.base.Decimals;
import navshed.internal.base.Doubts;
import navshed.internal.facilities.GroundSpan;

/** The least and the most that an airport's elevations can be, given what its list says. */
final class Elevations {
    /** A missing elevation is taken to be within this gradient of a known one, and within {@link #MOST_DROP_M}. */
    private static final double STEEPEST_RUNWAY = 0.1;

    private static final double MOST_DROP_M = 80;

    /** An airport's elevation that is further than this from that of its highest end contradicts it. */
    private static final double AGREEING_M = 15;

    /** A helipad on an airfield is taken to lie at most this far under the lowest runway end. */
    private static final double APRON_DROP_M = 5;

    private final Range field;
    private final boolean known;
    private final double dropM;
    private final double fieldStatedM;
    private final GroundSpan ground;

    /** The lowest of the ends that agree with the airport. NaN if none is listed. */
    private final double lowestEndM;

    record Range(double lowM, double highM, Doubts doubt) {
        double at(boolean lowest) {
            return lowest ? lowM : highM;
        }
    }

    Elevations(Airport airport) {
        double[] ends = airport.runways().stream()
                .flatMap(runway ->
                        runway.helipad() ? Stream.of(runway.first()) : Stream.of(runway.first(), runway.second()))
                .mapToDouble(Runway.End::elevationM)
                .toArray();
        double[] given = Arrays.stream(ends).filter(Double::isFinite).toArray();
        double highestM = Arrays.stream(given).max().orElse(Double.NaN);
        double statedM = airport.elevationM();
        boolean complete = given.length == ends.length;
        this.fieldStatedM = statedM;
        this.ground = airport.ground();
        this.lowestEndM =
                Arrays.stream(given).filter(endM -> !contradicts(endM)).min().orElse(Double.NaN);
        this.dropM = Math.min(MOST_DROP_M, STEEPEST_RUNWAY * (airport.spreadM() - Runway.SLACK_M));
        this.known = !Double.isNaN(statedM) || given.length > 0;
        Range listed;
        if (!known) {
            listed = new Range(0, 0, Doubts.missing("the airport has no elevation"));
        } else if (Double.isNaN(statedM)) {
            listed = new Range(
                    highestM,
                    highestM + (complete ? 0 : dropM),
                    Doubts.missing("the airport's elevation is taken from its runway ends"));
        } else if (highestM > statedM + AGREEING_M || highestM < statedM - (complete ? AGREEING_M : MOST_DROP_M)) {
            listed = new Range(
                    Math.min(statedM, highestM),
                    Math.max(statedM, highestM),
                    Doubts.contradicted("the airport's elevation contradicts those of its runway ends"));
        } else {
            listed = new Range(statedM, statedM, Doubts.NONE);
        }
        this.field = known ? onTheTerrain(listed) : listed;
    }

    /** Surfaces that float over the terrain would pass what the real ones do not. Those under it only fail more. */
    private Range onTheTerrain(Range listed) {
        return !ground.isFarUnder(listed.lowM)
                ? listed
                : new Range(
                        ground.lowestM(),
                        listed.highM,
                        listed.doubt.and(Doubts.contradicted("its listed elevations are far above the terrain, at "
                                + Decimals.trimmed(ground.highestM(), 1) + " m")));
    }

    /** If not, the ranges count from an airport at 0 m, and serve only to give outlines. */
    boolean known() {
        return known;
    }

    Range field() {
        return field;
    }

    /** Of one end of a runway, or of a helipad. */
    Range of(Runway runway, Runway.End end, Runway.End other, double lengthM) {
        return onTheTerrain(listed(runway, end, other, lengthM));
    }

    private Range listed(Runway runway, Runway.End end, Runway.End other, double lengthM) {
        double statedM = end.elevationM();
        String name = runway.naming(runway.helipad() ? "helipad" : "runway");
        if (Double.isNaN(statedM)) {
            Doubts doubt = Doubts.missing(name + " lacks an elevation");
            if (runway.helipad() && !Double.isNaN(lowestEndM)) {
                return new Range(Math.min(field.lowM(), lowestEndM) - APRON_DROP_M, field.highM(), doubt);
            }
            if (Double.isNaN(other.elevationM()) || contradicts(other.elevationM())) {
                return new Range(field.lowM() - dropM, field.highM(), doubt);
            }
            double apartM = Math.min(MOST_DROP_M, STEEPEST_RUNWAY * lengthM);
            return new Range(
                    other.elevationM() - apartM,
                    Math.clamp(field.highM(), other.elevationM(), other.elevationM() + apartM),
                    doubt);
        }
        return contradicts(statedM)
                ? new Range(
                        Math.min(statedM, field.lowM() - dropM),
                        Math.max(statedM, field.highM()),
                        Doubts.contradicted(name + " has an elevation that contradicts the airport's"))
                : new Range(statedM, statedM, Doubts.NONE);
    }

    private boolean contradicts(double endM) {
        return endM > fieldStatedM + AGREEING_M || endM < fieldStatedM - MOST_DROP_M;
    }
}
