package navshed.internal.horizon;

import java.util.Arrays;
import navshed.internal.geo.EffectiveEarth;
import navshed.internal.kernel.RayKernel;
import navshed.internal.kernel.Strip;
import navshed.internal.site.RayWalker;
import navshed.internal.site.Surroundings;
import navshed.internal.terrain.Cells;
import navshed.internal.terrain.Relief;

/**
 * Sweeps wedges outward, for one thread. On each leg, a bundle of lanes is skipped if the ground's maximum is under its
 * horizons, goes to the kernel if the primary layer alone gives the ground, and is otherwise walked ray by ray.
 */
final class WedgeSweeper {
    /** Stands for no horizon yet. It is finite so that lanes can be blended. */
    static final float STRAIGHT_DOWN = -1e4f;

    /** Within this many rows of the antenna, the kernel's Newton step is repeated. */
    private static final int NEAR_ROWS = 48;

    private static final int NEAR_PASSES = 4;

    /** Covers the kernel's rounding, so that skipping never changes a bit. */
    private static final double SKIP_MARGIN = 1e-6;

    /** Covers the bowing of a geodesic along a leg. */
    private static final double BOW_CELLS = 0.25;

    private final Surroundings surroundings;
    private final EffectiveEarth earth;
    private final double originM;
    private final int lanes;
    private final boolean skipping;
    private final RayWalker walker;
    private final RayHorizon ray;
    private final Strip strip;
    private final float[] slopes;
    private final boolean[] marching;
    private final Strip.Crossing[] crossings = new Strip.Crossing[Wedge.LEG_ROWS + 1];
    private float[] ground = new float[0];
    private float[] blindFromM = new float[0];
    private long laneSteps;

    private record Leg(Wedge wedge, int startRow, int endRow, Strip.Crossing start, Strip.Crossing end) {
        int firstCell(int lane) {
            return (int) Math.floor(Math.min(start.positionOf(lane), end.positionOf(lane)) - BOW_CELLS);
        }

        int lastCell(int lane) {
            return (int) Math.ceil(Math.max(start.positionOf(lane), end.positionOf(lane)) + BOW_CELLS);
        }

        Cells cellsUnder(int fromLane, int toLane) {
            return wedge.heading().toCells(startRow, endRow, firstCell(fromLane), lastCell(toLane - 1));
        }
    }

    WedgeSweeper(Surroundings surroundings, EffectiveEarth earth, double originM, int lanes, boolean skipping) {
        this.surroundings = surroundings;
        this.earth = earth;
        this.originM = originM;
        this.lanes = lanes;
        this.skipping = skipping;
        this.walker = new RayWalker(surroundings);
        this.ray = new RayHorizon(earth, originM);
        this.strip = new Strip(earth, originM);
        this.slopes = new float[lanes];
        this.marching = new boolean[lanes / Strip.BUNDLE];
    }

    WedgeHorizon sweep(Wedge wedge, RayKernel kernel) {
        laneSteps = 0;
        blindFromM = new float[lanes];
        Arrays.fill(blindFromM, Float.POSITIVE_INFINITY);
        Arrays.fill(slopes, STRAIGHT_DOWN);
        Strip.Crossing start = wedge.crossing(wedge.firstRow());
        for (int lane = 0; lane < lanes; lane++) {
            walk(wedge, lane, 0, start.distanceM(lane));
        }
        float[][] history = new float[wedge.legCount() + 1][];
        history[0] = slopes.clone();
        float slack = WedgeHorizon.greatestDoubt(slopes);
        for (int leg = 0; leg < history.length - 1; leg++) {
            Strip.Crossing end = wedge.crossing(wedge.startRow(leg + 1));
            sweepLeg(new Leg(wedge, wedge.startRow(leg), wedge.startRow(leg + 1), start, end), kernel);
            if (Arrays.equals(slopes, history[leg])) {
                history[leg + 1] = history[leg];
            } else {
                history[leg + 1] = slopes.clone();
                slack = Math.max(slack, WedgeHorizon.greatestDoubt(slopes));
            }
            start = end;
        }
        return new WedgeHorizon(wedge, history, blindFromM, slack, laneSteps);
    }

    private void sweepLeg(Leg leg, RayKernel kernel) {
        if (changesNothing(leg, 0, lanes)) {
            return;
        }
        boolean fitsKernel = leg.end().spacing() <= Strip.WIDEST_SPACING_CELLS;
        boolean allPlain = surroundings.primaryAloneBlocks(leg.cellsUnder(0, lanes));
        int fromLane = lanes;
        int toLane = 0;
        for (int lane = 0; lane < lanes; lane += Strip.BUNDLE) {
            int next = lane + Strip.BUNDLE;
            marching[lane / Strip.BUNDLE] = false;
            if (changesNothing(leg, lane, next)) {
                continue;
            }
            if (fitsKernel && (allPlain || surroundings.primaryAloneBlocks(leg.cellsUnder(lane, next)))) {
                marching[lane / Strip.BUNDLE] = true;
                fromLane = Math.min(fromLane, lane);
                toLane = next;
            } else {
                for (int one = lane; one < next; one++) {
                    walk(leg.wedge(), one, leg.start().distanceM(one), leg.end().distanceM(one));
                }
            }
        }
        if (fromLane < toLane) {
            march(leg, fromLane, toLane, kernel);
        }
    }

    private boolean changesNothing(Leg leg, int fromLane, int toLane) {
        if (!skipping) {
            return false;
        }
        Relief relief = surroundings.blockingRelief(leg.cellsUnder(fromLane, toLane));
        float lowest = Float.POSITIVE_INFINITY;
        for (int lane = fromLane; lane < toLane; lane++) {
            lowest = slopes[lane] < lowest ? slopes[lane] : lowest;
            if (relief.hasUnknown() && blindFromM[lane] == Float.POSITIVE_INFINITY) {
                return false;
            }
        }
        // The middle of a row is a little nearer than its ends.
        double nearM =
                0.999 * Math.min(leg.start().distanceM(fromLane), leg.start().distanceM(toLane - 1));
        double farM = Math.max(leg.end().distanceM(fromLane), leg.end().distanceM(toLane - 1));
        return relief.maxM() + 0.01 < earth.lowestRayElevationM(originM, lowest - SKIP_MARGIN, nearM, farM);
    }

    private void march(Leg leg, int fromLane, int toLane, RayKernel kernel) {
        int rows = leg.endRow() - leg.startRow();
        crossings[0] = leg.start();
        for (int row = 1; row < rows; row++) {
            crossings[row] = leg.wedge().crossing(leg.startRow() + row);
        }
        crossings[rows] = leg.end();
        // Positions count from lane 0 whichever lanes march, so that their rounding does not depend on skipping.
        int originCell = leg.firstCell(0) - 1;
        int firstCell = leg.firstCell(fromLane) - 1;
        int lastCell = leg.lastCell(toLane - 1);
        int width = lastCell - firstCell + 1;
        if (ground.length < (rows + 1) * width + 4 * Strip.BUNDLE) {
            ground = new float[2 * (rows + 1) * width + 4 * Strip.BUNDLE];
        }
        leg.wedge()
                .heading()
                .read(surroundings.primary().raster(), leg.startRow(), leg.endRow(), firstCell, lastCell, ground);
        for (int row = 0; row < rows; row++) {
            int nearRow = row * width + originCell - firstCell;
            strip.setGround(ground, nearRow, nearRow + width);
            strip.setRays(crossings[row], crossings[row + 1], originCell, lanes);
            int passes = leg.startRow() + row - leg.wedge().firstRow() < NEAR_ROWS ? NEAR_PASSES : 1;
            for (int pass = 0; pass < passes; pass++) {
                advanceMarchingLanes(fromLane, toLane, kernel);
            }
        }
    }

    private void advanceMarchingLanes(int fromLane, int toLane, RayKernel kernel) {
        for (int from = fromLane; from < toLane; from += Strip.BUNDLE) {
            int to = from;
            while (to < toLane && marching[to / Strip.BUNDLE]) {
                to += Strip.BUNDLE;
            }
            if (to > from) {
                kernel.advance(strip, from, to, slopes);
                laneSteps += to - from;
                from = to;
            }
        }
    }

    private void walk(Wedge wedge, int lane, double fromM, double toM) {
        walker.walk(wedge.direction(lane), fromM, toM, ray.restart(slopes[lane]));
        slopes[lane] = (float) ray.slope();
        blindFromM[lane] = Math.min(blindFromM[lane], (float) ray.blindFromM());
    }
}
