package navshed.internal.horizon;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import navshed.internal.base.RowLoops;
import navshed.internal.geo.EffectiveEarth;
import navshed.internal.site.PlacedTerrain;
import navshed.internal.terrain.Relief;
import org.jspecify.annotations.Nullable;

/** Sweeps wedges outward from one antenna, leg by leg, and makes their checkpoints. For one thread. */
final class WedgeSweeper {
    /** Stands for no horizon yet. It is finite so that lanes can be blended. */
    static final float STRAIGHT_DOWN = -1e9f;

    /** A leg is deferred if this share of the target's height clears its bounds. Readers' bounds are looser. */
    private static final double PLAIN_VIEW_SHARE = 0.7;

    private final EffectiveEarth earth;
    private final double originM;
    private final double plainViewM;
    private final LegCrosser crosser;
    private final float[] slopes;
    private final float[] gapDoubts = new float[Fan.MOST_LANES];

    /** Rows that the last leg did not need to keep, for the next to use. */
    private float[] spareRows = new float[0];

    /** The least and the greatest horizon at the last checkpoint. */
    private float lowest;

    private float highest;

    private record DeferredLeg(Leg leg, Relief relief, float mostSlope) implements Comparable<DeferredLeg> {
        @Override
        public int compareTo(DeferredLeg other) {
            return Float.compare(other.mostSlope, mostSlope);
        }
    }

    WedgeSweeper(
            PlacedTerrain terrain,
            EffectiveEarth earth,
            double originM,
            double leastHeightM,
            int lanes,
            boolean skipping) {
        this.earth = earth;
        this.originM = originM;
        this.plainViewM = PLAIN_VIEW_SHARE * leastHeightM;
        this.crosser = new LegCrosser(terrain, earth, originM, skipping);
        this.slopes = new float[lanes];
    }

    /**
     * Sweeps one wedge.
     *
     * @param keptRows takes the {@link Lanes#rows} of each leg that raised a lane, from the antenna outward
     * @param mostKept how many values that may be in all
     */
    WedgeHorizon sweep(WedgeGround ground, float @Nullable [][] keptRows, long mostKept) {
        int legs = ground.wedge().legCount();
        int count = slopes.length;
        float[][] history = new float[legs + 1][];
        float[] doubts = new float[legs + 1];
        float[] deferredSlopes = new float[legs + 1];
        boolean[] deferred = new boolean[legs];
        boolean[] overUnknown = new boolean[legs];
        float[] blindFromM = new float[count];
        Arrays.fill(deferredSlopes, Float.NEGATIVE_INFINITY);
        Arrays.fill(blindFromM, Float.POSITIVE_INFINITY);
        Lanes lanes = new Lanes(slopes, blindFromM, null);
        List<DeferredLeg> waiting = new ArrayList<>();
        crosser.start(ground.leg(0), lanes);
        makeCheckpoint(0, history, doubts);
        long room = mostKept;
        for (int i = 0; i < legs; i++) {
            Leg leg = ground.leg(i);
            Relief relief = ground.relief(i);
            overUnknown[i] = relief.hasUnknown();
            boolean idle =
                    crosser.isUnder(lowest, leg, relief, 0, count) && !(overUnknown[i] && lanes.someSighted(0, count));
            if (plainViewM > 0 && !overUnknown[i] && !(idle && waiting.isEmpty())) {
                DeferredLeg candidate = new DeferredLeg(leg, relief, mostSlope(leg, relief));
                float most = Math.max(deferredSlopes[i], candidate.mostSlope());
                deferred[i] = isInPlainView(leg, relief, Math.max(most, highest));
                if (deferred[i]) {
                    deferredSlopes[i + 1] = most;
                    waiting.add(candidate);
                }
            }
            if (!deferred[i] && !waiting.isEmpty()) {
                crossDeferred(waiting, lanes);
                makeCheckpoint(i, history, doubts);
                deferredSlopes[i] = Float.NEGATIVE_INFINITY;
            }
            history[i + 1] = history[i];
            doubts[i + 1] = doubts[i];
            if (!deferred[i] && !idle) {
                float[] rows = leg.rows() * (long) count <= room ? spareRows(leg.rows() * count) : null;
                crosser.cross(leg, relief, 0, count, new Lanes(slopes, blindFromM, rows));
                if (makeCheckpoint(i + 1, history, doubts) && rows != null && keptRows != null) {
                    keptRows[i] = rows;
                    room -= rows.length;
                    spareRows = new float[0];
                }
            }
        }
        float firstBlindM = RowLoops.least(blindFromM, 0, count - 1);
        return new WedgeHorizon(
                ground.wedge(), history, doubts, deferredSlopes, deferred, overUnknown, blindFromM, firstBlindM);
    }

    /** The steepest legs go first, which lets most of the rest be skipped. */
    private void crossDeferred(List<DeferredLeg> waiting, Lanes lanes) {
        Collections.sort(waiting);
        for (DeferredLeg earlier : waiting) {
            crosser.cross(earlier.leg(), earlier.relief(), 0, slopes.length, lanes);
        }
        waiting.clear();
    }

    /** Whether the lowest target is surely seen all over a leg, if no horizon is above this slope. */
    private boolean isInPlainView(Leg leg, Relief relief, float slope) {
        return relief.minM() + plainViewM
                > earth.highestRayElevationM(originM, slope, leg.nearM(0, slopes.length), leg.farM(0, slopes.length));
    }

    /** An upper bound on the slope to any ground of a leg. */
    private float mostSlope(Leg leg, Relief relief) {
        return Math.nextUp((float) earth.greatestSlope(
                originM, relief.maxM() + 0.01, leg.nearM(0, slopes.length), leg.farM(0, slopes.length)));
    }

    /** Stores the present horizons at a checkpoint, unless it holds them already. Returns whether it did. */
    private boolean makeCheckpoint(int index, float[][] history, float[] doubts) {
        if (Arrays.equals(slopes, history[index])) {
            return false;
        }
        history[index] = slopes.clone();
        WedgeHorizon.doubts(slopes, gapDoubts, 0, slopes.length);
        doubts[index] = RowLoops.greatest(gapDoubts, 0, slopes.length - 4);
        lowest = RowLoops.least(slopes, 0, slopes.length - 1);
        highest = RowLoops.greatest(slopes, 0, slopes.length - 1);
        return true;
    }

    private float[] spareRows(int length) {
        spareRows = spareRows.length == length ? spareRows : new float[length];
        return spareRows;
    }
}
