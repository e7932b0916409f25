package navshed.internal.horizon;

import navshed.internal.site.RayWalker;
import navshed.internal.site.Spot;

/**
 * Reads a {@link HorizonMap} at single places, for one thread. It interpolates between the two lanes beside a place at
 * the last checkpoint before it. If the leg from there raised those lanes, it walks the place's own ray over that leg.
 */
public final class HorizonReader {
    /** The most rows that one exact reading walks, which bounds its cost. Few need a tenth of this. */
    private static final int MOST_WALKED_ROWS = 512;

    /** Past this many rows of deferred legs, sweeping the wedge in full is cheaper than walking them for each place. */
    private static final int MOST_DEFERRED_ROWS = 2048;

    private final HorizonMap map;
    private final boolean inFull;
    private final Fan fan;
    private final WedgeHorizon[] wedges;
    private final double blindMarginM;
    private final RayWalker walker;
    private final RayHorizon ray;
    private Spot spot = new Spot();
    private WedgeHorizon horizon;
    private int wedgeIndex;
    private int lane;
    private double blend;
    private double forward;

    /** The leg that holds the place. Negative before the first leg, where the whole ray is walked. */
    private int leg;

    HorizonReader(HorizonMap map, boolean inFull, RayWalker walker, RayHorizon ray) {
        this.inFull = inFull;
        this.map = map;
        this.fan = map.fan();
        this.wedges = map.wedges();
        this.blindMarginM = map.blindMarginM();
        this.walker = walker;
        this.ray = ray;
        this.horizon = wedges[0];
    }

    /** Sets the place that the other methods answer for. */
    public void moveTo(Spot place) {
        spot = place;
        double gap = fan.gapOf(place.eastM(), place.northM());
        int whole = (int) gap;
        wedgeIndex = whole / fan.gapsPerWedge();
        horizon = wedges[wedgeIndex];
        lane = whole % fan.gapsPerWedge() + 1;
        blend = gap - whole;
        Wedge wedge = horizon.wedge();
        forward = wedge.heading().forward(place.col(), place.row());
        leg = forward <= wedge.firstRow() ? -1 : wedge.legOf(forward);
        if (inFull && leg >= 0 && horizon.deferred()[leg]) {
            horizon = map.inFull(wedgeIndex);
        }
    }

    /**
     * The horizon of the known terrain up to the place, within {@link #doubt}. Where the lowest target that this reader
     * was made for is in plain view, it may be any higher slope that leaves it so.
     */
    public double slope() {
        if (leg < 0) {
            return walkWholeRay().slope();
        }
        if (horizon.deferred()[leg]) {
            return Math.max(blended(leg), horizon.deferredSlopes()[leg + 1]);
        }
        return bounded(horizon.raises(leg, lane) ? walkLeg(leg, blended(leg)) : blended(leg));
    }

    /** A bound on the error of {@link #slope}, which comes from interpolating between lanes. */
    public double doubt() {
        return leg < 0 ? 0 : WedgeHorizon.doubt(horizon.slopes()[leg], lane);
    }

    /**
     * The horizon with no error from interpolation. It is slower: it walks the place's own ray over each leg that could
     * have formed the horizon. Where those are too many, the nearer ones are interpolated after all.
     */
    public double exactSlope() {
        if (leg < 0 || horizon.deferred()[leg]) {
            return slope();
        }
        double doubt = doubt();
        double slope = Math.max(blended(leg) - doubt, horizon.least(leg, lane));
        int earlier = leg;
        for (int legsLeft = Math.max(4, MOST_WALKED_ROWS / fan.legRows());
                earlier >= 0 && horizon.most(earlier + 1, lane) + doubt >= slope;
                earlier--) {
            if (horizon.deferred()[earlier] && (leg - earlier) * fan.legRows() > MOST_DEFERRED_ROWS) {
                horizon = map.inFull(wedgeIndex);
                return exactSlope();
            }
            if (horizon.raises(earlier, lane)) {
                if (!horizon.deferred()[earlier] && legsLeft-- == 0) {
                    return bounded(Math.max(slope, blended(earlier + 1)));
                }
                slope = walkLeg(earlier, slope);
            }
        }
        if (earlier < 0) {
            walker.walk(spot.direction(), 0, distanceToRowM(horizon.wedge().firstRow()), ray.restart(slope));
            slope = ray.slope();
        }
        return bounded(slope);
    }

    /** Whether unknown ground lies between the antenna and the place. */
    public boolean isBlind() {
        if (leg < 0) {
            return walkWholeRay().blindFromM() < Double.POSITIVE_INFINITY;
        }
        // Unknown ground is at least two cells wide, so a ray that meets it has a neighbouring lane that does.
        float[] blindFromM = horizon.blindFromM();
        if (Math.max(blindFromM[lane], blindFromM[lane + 1]) < spot.distanceM() - blindMarginM) {
            return true;
        }
        double fromM = Math.max(0, Math.min(blindFromM[lane], blindFromM[lane + 1]) - blindMarginM);
        if (fromM >= spot.distanceM()) {
            return false;
        }
        Wedge wedge = horizon.wedge();
        double rowsPerM = (forward - wedge.firstRow() + 2) / spot.distanceM();
        // Distance is nearly in step with rows, and the margins cover the rest.
        int first = wedge.legOf(wedge.firstRow() + 0.9 * fromM * rowsPerM) - 2;
        if (first < 0 && meetsUnknown(fromM, distanceToRowM(wedge.firstRow() + 0.5))) {
            return true;
        }
        for (int passed = Math.max(0, first); passed <= leg; passed++) {
            if (horizon.overUnknown()[passed]
                    && meetsUnknown(
                            Math.max(fromM, distanceToRowM(wedge.startRow(passed) - 0.5)),
                            distanceToRowM(wedge.startRow(passed + 1) + 0.5))) {
                return true;
            }
        }
        return false;
    }

    private boolean meetsUnknown(double fromM, double toM) {
        // With the horizon straight up, the walk reads only cells beside unknown ones.
        walker.walk(spot.direction(), fromM, Math.min(toM, spot.distanceM()), ray.restart(-WedgeSweeper.STRAIGHT_DOWN));
        return ray.blindFromM() < Double.POSITIVE_INFINITY;
    }

    private RayHorizon walkWholeRay() {
        walker.walk(spot.direction(), 0, spot.distanceM(), ray.restart(WedgeSweeper.STRAIGHT_DOWN));
        return ray;
    }

    private double walkLeg(int walked, double leastSlope) {
        // Half a row of overlap covers the error in distanceToRowM.
        double fromM = distanceToRowM(horizon.wedge().startRow(walked) - 0.5);
        double toM = Math.min(spot.distanceM(), distanceToRowM(horizon.wedge().startRow(walked + 1) + 0.5));
        walker.walk(spot.direction(), fromM, toM, ray.restart(leastSlope));
        return ray.slope();
    }

    /** The distance at which the place's own ray crosses a row: the wedge's, scaled to agree at the place. */
    private double distanceToRowM(double row) {
        return spot.distanceM()
                * horizon.wedge().distanceM(row)
                / horizon.wedge().distanceM(forward);
    }

    private double blended(int atLeg) {
        float[] slopes = horizon.slopes()[atLeg];
        return slopes[lane] + blend * ((double) slopes[lane + 1] - slopes[lane]);
    }

    /** Caps a slope at the wedge's upper bound, so that no single reading contradicts {@link HorizonMap#bounds}. */
    private double bounded(double slope) {
        double most = horizon.most(leg + 1, lane);
        return slope < most ? slope : most;
    }
}
