package navshed.internal.horizon;

import navshed.internal.base.InnerLoop;
import navshed.internal.base.RowLoops;
import navshed.internal.geo.EffectiveEarth;
import navshed.internal.site.PlacedTerrain;
import navshed.internal.terrain.Raster;
import navshed.internal.terrain.Relief;
import org.jspecify.annotations.Nullable;

/** Takes bundles of lanes across a stretch of ground on the primary lattice, and raises their horizons exactly. */
final class LaneMarcher {
    private static final int MOST_BUNDLES = Fan.MOST_LANES / Fan.BUNDLE;

    private final boolean skipping;
    private final Stretch ground;
    private final Strips strips = new Strips();
    private final BundleRows bounds;
    private final ScalarStrip scalar;
    private final @Nullable StripClutter clutter;
    private final float[] horizons = new float[Strips.MOST];
    private final float[] humps = new float[Strips.MOST];
    private final Run[] runs = new Run[MOST_BUNDLES];
    private int runCount;

    /** The rows of one bundle that are marched, both ends included, and its first entry in the batch. */
    record Run(int firstLane, int firstRow, int lastRow, int start) {
        /** The entry after its last strip, which is also its first entry on its last row. */
        int end() {
            return start + (lastRow - firstRow) * Fan.BUNDLE;
        }
    }

    LaneMarcher(PlacedTerrain terrain, EffectiveEarth earth, double originM, boolean skipping) {
        this.skipping = skipping;
        this.ground = new Stretch(earth, originM);
        this.bounds = new BundleRows(ground);
        this.scalar = new ScalarStrip(ground, strips);
        this.clutter = terrain.clutter().isEmpty() ? null : new StripClutter(terrain, ground, strips, scalar);
    }

    /**
     * Marches the bundles that are chosen by the bits of {@code bundles}.
     *
     * @param relief of the bare ground and its clutter under them
     * @param rowsBefore how many rows of the leg lie before this stretch
     */
    void march(Leg stretch, Raster raster, Relief relief, int bundles, Lanes lanes, int rowsBefore) {
        int firstLane = Fan.BUNDLE * Integer.numberOfTrailingZeros(bundles);
        int endLane = Fan.BUNDLE * (Integer.SIZE - Integer.numberOfLeadingZeros(bundles));
        ground.load(raster, stretch, firstLane, endLane - 1);
        float drift = ground.greatestDrift(lanes.slopes().length);
        float clutterM = clutter == null ? 0 : clutter.tallestM(stretch.cellsUnder(firstLane, endLane));
        strips.count = 0;
        runCount = 0;
        for (int lane = firstLane; lane < endLane; lane += Fan.BUNDLE) {
            if ((bundles >> (lane / Fan.BUNDLE) & 1) != 0) {
                addRun(lane, lanes, relief, drift + 0.01f, clutterM);
            }
        }
        if (runCount > 0) {
            solve(
                    stretch,
                    lanes,
                    relief.hasUnknown()
                            || drift > 0.999f
                            || stretch.startRow() < stretch.wedge().firstRow() + Strips.NEAR_ROWS);
            carry(lanes, rowsBefore);
        }
    }

    /** Adds a bundle to the batch, without the rows at each end that cannot raise any of its lanes. */
    private void addRun(int lane, Lanes lanes, Relief relief, float reach, float clutterM) {
        int first = 0;
        int last = ground.rows;
        // A lane must still find where unknown ground starts, however low that lies.
        if (skipping && !(relief.hasUnknown() && lanes.someSighted(lane, lane + Fan.BUNDLE))) {
            bounds.aim(lane, reach, clutterM);
            float least = RowLoops.least(lanes.slopes(), lane, lane + Fan.BUNDLE - 1);
            if (lanes.rows() == null && !relief.hasUnknown()) {
                // Only the horizon at the end is wanted, and that is no lower than the last row.
                least = Math.max(least, bounds.leastSlope(last));
            }
            first = bounds.firstAbove(least, 0, 1);
            if (first > last) {
                return;
            }
            last = bounds.firstAbove(least, last, -1);
            first = Math.max(0, first - 1);
            last = Math.min(ground.rows, last + 1);
        }
        runs[runCount++] = new Run(lane, first, last, strips.add(lane, first, last));
    }

    private void solve(Leg stretch, Lanes lanes, boolean mayNeedScalar) {
        strips.aim(ground);
        for (int i = 0; clutter != null && i < runCount; i++) {
            clutter.lay(stretch, runs[i], lanes);
        }
        strips.solve(ground);
        for (int i = 0; mayNeedScalar && i < runCount; i++) {
            solveTheRest(stretch, runs[i], lanes);
        }
        if (clutter != null) {
            StripLoops.raise(strips.tops, clutter.partTops(), strips.count);
        }
        if (lanes.rows() != null) {
            StripLoops.humps(strips.tops, strips.groundM, strips.runsM, humps, strips.count - Fan.BUNDLE);
            for (int i = 0; mayNeedScalar && i < strips.count; i++) {
                humps[i] = Float.isNaN(humps[i]) ? strips.tops[i] : humps[i];
            }
        }
    }

    /** Solves the strips that the vector loops cannot, and notes where each lane first meets unknown ground. */
    @InnerLoop
    private void solveTheRest(Leg stretch, Run run, Lanes lanes) {
        float[] tops = strips.tops;
        for (int strip = run.start(), end = run.end(); strip < end; strip++) {
            if (strips.needsScalar(strip, ground)) {
                float top = scalar.top(strip, 0, 1, strips.clutterM[strip]);
                tops[strip] = Math.max(top, WedgeSweeper.STRAIGHT_DOWN);
                int lane = (int) strips.lanes[strip];
                if (scalar.unknownFrom() <= 1) {
                    lanes.meetUnknown(lane, stretch.distanceM(lane, strips.rows[strip] + scalar.unknownFrom()));
                }
            }
        }
    }

    /** Takes each lane's running maximum, and records it if rows are wanted. */
    private void carry(Lanes lanes, int rowsBefore) {
        float[] slopes = lanes.slopes();
        for (int i = 0; i < runCount; i++) {
            Run run = runs[i];
            System.arraycopy(slopes, run.firstLane(), horizons, run.start(), Fan.BUNDLE);
            StripLoops.carry(horizons, strips.tops, run.start(), run.end());
            System.arraycopy(horizons, run.end(), slopes, run.firstLane(), Fan.BUNDLE);
        }
        float[] rows = lanes.rows();
        if (rows != null) {
            StripLoops.raise(humps, horizons, strips.count);
            for (int i = 0; i < runCount; i++) {
                Run run = runs[i];
                record(run, rows, (rowsBefore + run.firstRow()) * slopes.length, slopes.length);
                int lane = run.firstLane();
                lanes.hold(lane, lane + Fan.BUNDLE, rowsBefore + run.lastRow(), rowsBefore + ground.rows);
            }
        }
    }

    @InnerLoop
    private void record(Run run, float[] rows, int firstAt, int stride) {
        int at = firstAt + run.firstLane();
        for (int from = run.start(), end = run.end(); from < end; from += Fan.BUNDLE, at += stride) {
            System.arraycopy(humps, from, rows, at, Fan.BUNDLE);
        }
    }
}
