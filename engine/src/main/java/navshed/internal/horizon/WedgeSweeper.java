package navshed.internal.horizon;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import navshed.internal.geo.EffectiveEarth;
import navshed.internal.kernel.RayKernel;
import navshed.internal.kernel.Strip;
import navshed.internal.site.RayWalker;
import navshed.internal.site.Surroundings;
import navshed.internal.terrain.Relief;

/**
 * Sweeps wedges outward, for one thread. On each leg, a bundle of lanes is skipped if the ground's maximum is under its
 * horizons, goes to the kernel if the primary layer alone gives the ground, and is otherwise walked ray by ray.
 */
final class WedgeSweeper {
    /** Stands for no horizon yet. It is finite so that lanes can be blended. */
    static final float STRAIGHT_DOWN = -1e9f;

    /** Covers the kernel's rounding, so that skipping never changes a bit. */
    private static final double SKIP_MARGIN = 1e-6;

    /**
     * This much of a target must clear the bounds for it to be in plain view; readers' bounds are looser than a leg's.
     */
    private static final double PLAIN_VIEW_SHARE = 0.7;

    private final Surroundings surroundings;
    private final EffectiveEarth earth;
    private final double originM;
    private final int lanes;
    private final boolean skipping;
    private final double plainViewM;
    private final RayWalker walker;
    private final RayHorizon ray;
    private final LegMarcher marcher;
    private final float[] slopes;

    private float[] blindFromM = new float[0];

    private float slack;
    /** Of the horizons that were last kept. */
    private float lowest;

    private float highest;

    private record Waiting(Leg leg, float mostSlope) implements Comparable<Waiting> {
        @Override
        public int compareTo(Waiting other) {
            return Float.compare(other.mostSlope, mostSlope);
        }
    }

    WedgeSweeper(Surroundings surroundings, EffectiveEarth earth, double originM, int lanes, Sweep sweep) {
        this.surroundings = surroundings;
        this.earth = earth;
        this.originM = originM;
        this.lanes = lanes;
        this.skipping = sweep.skipping();
        this.plainViewM = PLAIN_VIEW_SHARE * sweep.leastHeightM();
        this.walker = new RayWalker(surroundings);
        this.ray = new RayHorizon(earth, originM);
        this.slopes = new float[lanes];
        this.marcher = new LegMarcher(surroundings.primary().raster(), new Strip(earth, originM), skipping, slopes);
    }

    WedgeHorizon sweep(Wedge wedge, RayKernel kernel) {

        blindFromM = new float[lanes];
        Arrays.fill(blindFromM, Float.POSITIVE_INFINITY);
        Arrays.fill(slopes, STRAIGHT_DOWN);
        Strip.Crossing start = wedge.crossing(wedge.firstRow());
        for (int lane = 0; lane < lanes; lane++) {
            walk(wedge, lane, 0, start.distanceM(lane));
        }
        return sweepLegs(wedge, start, kernel);
    }

    private WedgeHorizon sweepLegs(Wedge wedge, Strip.Crossing first, RayKernel kernel) {
        int legs = wedge.legCount();
        float[][] history = new float[legs + 1][];
        boolean[] putOff = new boolean[legs];
        float[] owed = new float[legs + 1];
        Arrays.fill(owed, Float.NEGATIVE_INFINITY);
        List<Waiting> waiting = new ArrayList<>();
        slack = 0;
        history[0] = keep(new float[0]);
        Strip.Crossing start = first;
        for (int i = 0; i < legs; i++) {
            Leg leg = new Leg(
                    wedge, wedge.startRow(i), wedge.startRow(i + 1), start, wedge.crossing(wedge.startRow(i + 1)));
            start = leg.end();
            Relief relief = surroundings.blockingRelief(leg.cellsUnder(0, lanes));
            boolean idle = skipping && !relief.hasUnknown() && isUnder(lowest, leg, relief, 0, lanes);
            if (plainViewM > 0 && !relief.hasUnknown() && !(idle && waiting.isEmpty())) {
                float own = mostSlope(leg, relief);
                float most = Math.max(owed[i], own);
                putOff[i] = relief.minM() + plainViewM
                        > earth.highestRayElevationM(
                                originM, Math.max(most, highest), leg.nearM(0, lanes), leg.farM(0, lanes));
                if (putOff[i]) {
                    owed[i + 1] = most;
                    history[i + 1] = history[i];
                    waiting.add(new Waiting(leg, own));
                    continue;
                }
            }
            if (!waiting.isEmpty()) {
                // The steepest go first, and then let the rest be skipped.
                Collections.sort(waiting);
                waiting.forEach(earlier -> sweepLeg(earlier.leg(), kernel));
                waiting.clear();
                history[i] = keep(history[i]);
                owed[i] = Float.NEGATIVE_INFINITY;
            }
            if (!idle) {
                sweepLeg(leg, kernel);
            }
            history[i + 1] = idle ? history[i] : keep(history[i]);
        }
        return new WedgeHorizon(wedge, history, putOff, owed, blindFromM, slack, marcher.takeLaneSteps());
    }

    /** The horizons as they now stand, in the previous array if they have not changed. */
    private float[] keep(float[] previous) {
        if (Arrays.equals(slopes, previous)) {
            return previous;
        }
        slack = Math.max(slack, WedgeHorizon.greatestDoubt(slopes));
        lowest = Float.POSITIVE_INFINITY;
        highest = Float.NEGATIVE_INFINITY;
        for (float slope : slopes) {
            lowest = slope < lowest ? slope : lowest;
            highest = slope > highest ? slope : highest;
        }
        return slopes.clone();
    }

    private float mostSlope(Leg leg, Relief relief) {
        return Math.nextUp(
                (float) earth.greatestSlope(originM, relief.maxM() + 0.01, leg.nearM(0, lanes), leg.farM(0, lanes)));
    }

    private void sweepLeg(Leg leg, RayKernel kernel) {
        if (changesNothing(leg, 0, lanes)) {
            return;
        }
        boolean fitsKernel = leg.end().spacing() <= Strip.WIDEST_SPACING_CELLS;
        boolean allPlain = surroundings.primaryAloneBlocks(leg.cellsUnder(0, lanes));
        int bundles = 0;
        for (int lane = 0; lane < lanes; lane += Strip.BUNDLE) {
            int next = lane + Strip.BUNDLE;

            if (changesNothing(leg, lane, next)) {
                continue;
            }
            if (fitsKernel && (allPlain || surroundings.primaryAloneBlocks(leg.cellsUnder(lane, next)))) {
                bundles |= 1 << (lane / Strip.BUNDLE);
            } else {
                for (int one = lane; one < next; one++) {
                    walk(leg.wedge(), one, leg.start().distanceM(one), leg.end().distanceM(one));
                }
            }
        }
        if (bundles != 0) {
            marcher.march(leg, bundles, kernel);
        }
    }

    private boolean changesNothing(Leg leg, int fromLane, int toLane) {
        if (!skipping) {
            return false;
        }
        Relief relief = surroundings.blockingRelief(leg.cellsUnder(fromLane, toLane));
        float least = Float.POSITIVE_INFINITY;
        for (int lane = fromLane; lane < toLane; lane++) {
            least = slopes[lane] < least ? slopes[lane] : least;
            if (relief.hasUnknown() && blindFromM[lane] == Float.POSITIVE_INFINITY) {
                return false;
            }
        }
        return isUnder(least, leg, relief, fromLane, toLane);
    }

    private boolean isUnder(float slope, Leg leg, Relief relief, int fromLane, int toLane) {
        return relief.maxM() + 0.01
                < earth.lowestRayElevationM(
                        originM, slope - SKIP_MARGIN, leg.nearM(fromLane, toLane), leg.farM(fromLane, toLane));
    }

    private void walk(Wedge wedge, int lane, double fromM, double toM) {
        walker.walk(wedge.direction(lane), fromM, toM, ray.restart(slopes[lane]));
        slopes[lane] = (float) ray.slope();
        blindFromM[lane] = Math.min(blindFromM[lane], (float) ray.blindFromM());
    }
}
