package navshed.internal.horizon;

import java.util.Arrays;
import java.util.Optional;
import navshed.internal.base.InnerLoop;
import navshed.internal.base.RowLoops;
import navshed.internal.geo.Box;
import navshed.internal.geo.Xy;
import navshed.internal.site.PlacedTerrain;
import navshed.internal.terrain.Cells;
import navshed.internal.terrain.Raster;
import navshed.internal.terrain.Relief;

/**
 * Takes the lanes of a slice over one stretch after another, with a lower and an upper bound on each one's horizon. For
 * one thread.
 *
 * <p>Bare ground on the primary lattice is sampled where a lane crosses a row. Its {@link Roughness} gives the two
 * bounds from that. Clutter and other lattices are left to the {@link LegCrosser}, which is exact.
 */
final class LaneBounds {
    private static final int LANES = Slice.LANES;

    /** An entry for each lane on each row of a stretch, and on one more for the horizons beyond it. */
    static final int MOST = (Fan.STRETCH_ROWS + 2) * LANES;

    /** Stands for the row of unknown ground that lies before the first row. */
    static final float BLIND_FROM_SITE = -Float.MAX_VALUE;

    /**
     * Ground beside the antenna that is this steeply below it is only bounded, since further ground soon overtakes it.
     */
    private static final double FAR_BELOW_SLOPE = -0.25;

    private static final float[] ROW_OF = new float[MOST];
    private static final float[] LANE_OF = new float[MOST];

    static {
        for (int i = 0; i < MOST; i++) {
            int row = i / LANES;
            ROW_OF[i] = row;
            LANE_OF[i] = i % LANES;
        }
    }

    final Roughness roughness = new Roughness();
    final Trail trail;

    /**
     * Row by row, the bounds on the horizon of all the ground before that row. Row 0 holds those at the stretch's
     * start.
     */
    final float[] lows = new float[MOST];

    final float[] highs = new float[MOST];
    final float[] runsM = new float[MOST];

    /** The row from which each lane has met unknown ground, or infinity. */
    final float[] blindFromRow = new float[LANES];

    /** Whether the lanes have passed any void or clutter, at whose sides a horizon jumps. */
    boolean mayStep;

    private final PlacedTerrain terrain;
    private final Sight sight;
    private final OwnRay ray;
    private final LegCrosser crosser;
    private final Raster layered;

    private final float[] samples = new float[MOST];
    private final float[] exactSlopes = new float[LANES];
    private final float[] blindFromM = new float[LANES];

    /** The lanes of a slice where it ends, from which its halves start. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
    record Saved(Slice slice, float[] lows, float[] highs, float[] blindFromRow, boolean mayStep, int trailLength) {}

    LaneBounds(PlacedTerrain terrain, Sight sight, OwnRay ray) {
        this.terrain = terrain;
        this.sight = sight;
        this.ray = ray;
        this.trail = new Trail(sight);
        this.crosser = new LegCrosser(terrain, sight.earth(), sight.originM(), true);
        this.layered = new LayeredRaster(terrain);
    }

    /** Takes the lanes from the antenna to the start of the first stretch. */
    void start(Leg first) {
        Xy site = terrain.primary().planeToCell().apply(0, 0);
        Relief near = reliefBeside(site);
        double firstRowM = Math.max(first.start().distanceM(0), first.start().distanceM(LANES - 1));
        float peak = (float) sight.earth().greatestSlope(sight.originM(), near.maxM(), firstRowM / 1000, firstRowM);
        Arrays.fill(blindFromRow, Float.POSITIVE_INFINITY);
        if (!near.hasUnknown() && peak < FAR_BELOW_SLOPE) {
            Arrays.fill(lows, 0, LANES, WedgeSweeper.STRAIGHT_DOWN);
            Arrays.fill(highs, 0, LANES, peak);
        } else {
            Arrays.fill(blindFromM, Float.POSITIVE_INFINITY);
            crosser.start(first, new Lanes(exactSlopes, blindFromM, null));
            System.arraycopy(exactSlopes, 0, lows, 0, LANES);
            System.arraycopy(exactSlopes, 0, highs, 0, LANES);
            for (int lane = 0; lane < LANES; lane++) {
                blindFromRow[lane] = Float.isFinite(blindFromM[lane]) ? BLIND_FROM_SITE : blindFromRow[lane];
            }
            peak = RowLoops.greatest(exactSlopes, 0, LANES - 1);
        }
        mayStep = near.hasUnknown();
        trail.start(1.05 * firstRowM, peak);
    }

    /**
     * Of all that blocks rays before the first row. Where it can, it reads the cells, whose block may hold a far higher
     * hill.
     */
    private Relief reliefBeside(Xy site) {
        Cells cells = Cells.under(Box.around(site, 2.5, 2.5));
        Relief block = terrain.blockingRelief(cells);
        Optional<Raster> sole = terrain.soleRaster(cells);
        if (block.hasUnknown() || sole.isEmpty() || !isBare(cells)) {
            return block;
        }
        float[] groundM = sole.get().read(cells);
        return new Relief(block.minM(), RowLoops.greatest(groundM, 0, groundM.length - 1), false);
    }

    Saved save(Slice slice) {
        return new Saved(
                slice,
                Arrays.copyOf(lows, LANES),
                Arrays.copyOf(highs, LANES),
                blindFromRow.clone(),
                mayStep,
                trail.length());
    }

    /**
     * Starts one half of a slice on the row where that ended. Each lane is a blend of two, and takes on their doubt.
     */
    @InnerLoop
    void inherit(Saved whole, Slice half, Crossing start) {
        trail.turnBackTo(whole.trailLength());
        mayStep = whole.mayStep();
        float[] middles = samples;
        for (int lane = 0; lane < LANES; lane++) {
            middles[lane] = 0.5f * (whole.lows()[lane] + whole.highs()[lane]);
        }
        for (int lane = 0; lane < LANES; lane++) {
            double place = whole.slice().laneOf(half.driftOf(lane));
            int gap = (int) place;
            float share = (float) (place - gap);
            int inner = Math.clamp(gap, 1, LANES - 3);
            lows[lane] = blend(whole.lows(), gap, share) - Bends.at(middles, inner, share, -1, mayStep);
            highs[lane] = blend(whole.highs(), gap, share) + Bends.at(middles, inner, share, 1, mayStep);
            highs[lane] = mayStep
                    ? Math.min(
                            highs[lane], Math.max(blend(whole.highs(), gap, share), Bends.crest(whole.highs(), inner)))
                    : highs[lane];
            float one = whole.blindFromRow()[gap];
            float other = whole.blindFromRow()[gap + 1];
            float fromRow = Math.min(one, other);
            boolean blind = Float.isFinite(fromRow)
                    && (Float.isFinite(Math.max(one, other)) || isBlind(half, lane, fromRow, start));
            blindFromRow[lane] = blind ? fromRow : Float.POSITIVE_INFINITY;
        }
    }

    private static float blend(float[] lanes, int gap, float share) {
        return lanes[gap] + share * (lanes[gap + 1] - lanes[gap]);
    }

    private boolean isBlind(Slice slice, int lane, float fromRow, Crossing upTo) {
        Xy along = slice.wedge().direction(lane);
        return trail.meetsUnknown(
                slice.driftOf(lane),
                fromRow,
                (fromM, toM) -> ray.meetsUnknown(along, fromM, Math.min(toM, upTo.distanceM(lane))));
    }

    boolean someBlind() {
        return RowLoops.least(blindFromRow, 0, LANES - 1) < Float.POSITIVE_INFINITY;
    }

    boolean allBlind() {
        return RowLoops.greatest(blindFromRow, 0, LANES - 1) < Float.POSITIVE_INFINITY;
    }

    /** Passes over a stretch on which no ground is known. */
    void passBlind(Leg leg) {
        for (int lane = 0; lane < LANES; lane++) {
            blindFromRow[lane] = Math.min(blindFromRow[lane], leg.startRow());
        }
    }

    /**
     * Loads a stretch, and gives the bounds on all its rows. {@link #leave} must follow.
     *
     * @param cells those under the lanes
     * @param relief of their ground and clutter
     */
    PassedStretch cross(Slice slice, Leg leg, Cells cells, Relief relief) {
        Optional<Raster> sole = terrain.soleRaster(cells);
        PassedStretch passed = trail.add(slice, leg);
        passed.overUnknown = relief.hasUnknown();
        passed.isPlain = sole.isPresent() && isBare(cells);
        System.arraycopy(highs, 0, passed.earlier, 0, LANES);
        Stretch ground = passed.ground;
        ground.load(sole.orElse(layered), leg, 0, LANES - 1);
        roughness.measure(ground, relief.hasUnknown());
        mayStep |= !passed.isPlain || relief.hasUnknown();
        passed.mostBend = (float) ((relief.hasUnknown() ? 1 : 0.5)
                * (relief.maxM() - relief.minM())
                * leg.end().spacing()
                / leg.nearM(0, LANES));
        int count = (leg.rows() + 1) * LANES;
        StripLoops.evaluate(ground.terms, Stretch.RUN, ROW_OF, LANE_OF, runsM, count);

        if (passed.isPlain) {
            sample(passed, relief);
        } else {
            crossExactly(leg, relief, passed.peaks);
            passed.hasPeaks = true;
        }
        return passed;
    }

    private boolean isBare(Cells cells) {
        if (terrain.clutter().isEmpty()) {
            return true;
        }
        Relief clutter = terrain.clutterRelief(cells);
        return !clutter.hasUnknown() && clutter.maxM() <= 0;
    }

    private void sample(PassedStretch passed, Relief relief) {
        Stretch ground = passed.ground;
        int count = (ground.rows + 1) * LANES;
        BoundLoops.gather(ground, roughness.metres(), samples, passed.tops);
        BoundLoops.toSlopes(
                samples,
                passed.tops,
                runsM,
                ground.curvature,
                Strips.bulgeM(ground) / 4,
                Roughness.shareBelow(ground),
                count);
        if (relief.hasUnknown()) {
            findUnknown(passed);
            BoundLoops.replaceNaN(samples, WedgeSweeper.STRAIGHT_DOWN, 0, count);
            BoundLoops.replaceNaN(passed.tops, WedgeSweeper.STRAIGHT_DOWN, 0, count);
        }
        BoundLoops.carry(lows, samples, count);
        BoundLoops.carry(highs, passed.tops, count);
    }

    /** Notes the first strip of each lane that passes over an unknown square. */
    @InnerLoop
    private void findUnknown(PassedStretch passed) {
        Stretch ground = passed.ground;
        Cells gaps = ground.unknownCells();
        for (int lane = 0; lane < LANES && !gaps.isEmpty(); lane++) {
            float first = ground.position(lane, 0);
            float last = ground.position(lane, ground.rows);
            if (blindFromRow[lane] == Float.POSITIVE_INFINITY
                    && Math.max(first, last) + 1 >= gaps.col0()
                    && Math.min(first, last) - 1 <= gaps.col1()) {
                float drift = (last - first) / ground.rows;
                int row = Math.max(0, gaps.row0() - 1);
                while (row < ground.rows
                        && ground.isKnown(row, (int) (first + row * drift), (int) (first + (row + 1) * drift))) {
                    row++;
                }
                blindFromRow[lane] = row < ground.rows ? passed.leg.startRow() + row : Float.POSITIVE_INFINITY;
            }
        }
    }

    @InnerLoop
    private void crossExactly(Leg leg, Relief relief, float[] peaks) {
        System.arraycopy(lows, 0, exactSlopes, 0, LANES);
        for (int lane = 0; lane < LANES; lane++) {
            blindFromM[lane] = Float.isFinite(blindFromRow[lane]) ? 0 : Float.POSITIVE_INFINITY;
        }
        crosser.cross(leg, relief, 0, LANES, new Lanes(exactSlopes, blindFromM, samples));
        int strips = leg.rows() * LANES;
        System.arraycopy(exactSlopes, 0, samples, strips, LANES);
        System.arraycopy(samples, 0, lows, LANES, strips + LANES);
        BoundLoops.carry(highs, samples, strips + LANES);
        for (int lane = 0; lane < LANES; lane++) {
            peaks[lane] = exactSlopes[lane] > lows[lane] ? exactSlopes[lane] : WedgeSweeper.STRAIGHT_DOWN;
            if (Float.isFinite(blindFromM[lane]) && !Float.isFinite(blindFromRow[lane])) {
                double startM = leg.start().distanceM(lane);
                double rows =
                        leg.rows() * (blindFromM[lane] - startM) / (leg.end().distanceM(lane) - startM);
                blindFromRow[lane] = leg.startRow() + Cells.floor(rows + 0.01);
            }
        }
    }

    /** Moves on from the stretch that was crossed. */
    void leave(Leg leg) {
        int beyond = (leg.rows() + 1) * LANES;
        System.arraycopy(lows, beyond, lows, 0, LANES);
        System.arraycopy(highs, beyond, highs, 0, LANES);
    }
}
