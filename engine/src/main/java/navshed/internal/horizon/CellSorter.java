package navshed.internal.horizon;

import static java.util.Objects.requireNonNull;

import navshed.internal.base.InnerLoop;
import navshed.internal.base.RowLoops;
import navshed.internal.geo.Xy;
import navshed.internal.site.PlacedTerrain;
import navshed.internal.terrain.Relief;
import org.jspecify.annotations.Nullable;

/** Sorts a slice's cells on one stretch into seen, hidden and unknown, from the {@link LaneBounds}. For one thread. */
@InnerLoop
final class CellSorter {
    private static final int LANES = Slice.LANES;

    /** Lanes are counted in fixed point, since converting a float for each cell takes longer than the blend. */
    private static final int LANE_BITS = 20;

    private static final int ONE_LANE = 1 << LANE_BITS;

    /** The end of the last gap that has a neighbour on each side. */
    private static final int LAST_LANE = (LANES - 2) * ONE_LANE - 1;

    /** A bound on the relative error of a distance that is read from the lanes. */
    private static final double DISTANCE_ERROR = 2e-4;

    private final PlacedTerrain terrain;
    private final Sight sight;
    private final float seaSlope;
    private final float harmlessHumpM;
    private final float toleranceM;
    private final double seaHorizonM;
    private final LaneBounds lanes;
    private final Stretch ground;
    private final OwnRay ray;
    private final SortedRows rows;

    /** The lane at the first cell of each row, and the lanes from each cell to the next. */
    private final int[] firstLanes = new int[Fan.STRETCH_ROWS];

    private final int[] laneSteps = new int[Fan.STRETCH_ROWS];
    private final long[] inRange = new long[Fan.STRETCH_ROWS];

    /**
     * The rise of the shadow's top on each lane and row; and its error in the gap after that lane, less the tolerance.
     */
    private final float[] shadowsM = new float[LaneBounds.MOST];

    private final float[] doubtsM = new float[LaneBounds.MOST];
    private final float[] before = new float[LaneBounds.MOST];
    private final float[] after = new float[LaneBounds.MOST];

    /** How far the target on each cell of the present row stands above the shadow, and which of those are in doubt. */
    private final float[] marginsM = new float[LANES];

    private long doubtful;

    private @Nullable Slice slice;

    private boolean underSea;
    private boolean humpsMatter;
    private boolean inSeaShadow;
    private float targetM;
    private int originCell;
    private float firstBlindRow;
    private float lastBlindRow;

    CellSorter(PlacedTerrain terrain, Sight sight, LaneBounds lanes, OwnRay ray, SortedRows rows) {
        this.terrain = terrain;
        this.sight = sight;
        this.seaSlope = (float) sight.seaSlope();
        this.seaHorizonM = sight.seaHorizonM();
        this.lanes = lanes;
        this.toleranceM = (float) sight.toleranceM();
        this.harmlessHumpM = (float) sight.targetHeightM() + toleranceM;
        this.ground = lanes.ground;
        this.ray = ray;
        this.rows = rows;
    }

    /** Gives every cell of a stretch the same answer. */
    void sortAll(Slice owner, Leg stretch, boolean seen, boolean hidden) {
        findCells(owner, stretch);
        for (int row = 0; row < rows.count; row++) {
            rows.seen[row] = seen ? inRange[row] : 0;
            rows.hidden[row] = hidden ? inRange[row] : 0;
        }
    }

    /** Finds the cells that the slice owns on each row after the stretch's first. */
    private void findCells(Slice owner, Leg stretch) {
        Crossing start = stretch.start();
        Crossing end = stretch.end();

        boolean atRim = stretch.farM(0, LANES) > (1 - DISTANCE_ERROR) * terrain.rangeM();
        rows.start(stretch.wedge().heading(), stretch.startRow() + 1, stretch.rows());
        double perRow = 1.0 / stretch.rows();
        for (int row = 0; row < rows.count; row++) {
            double share = (row + 1) * perRow;
            double spacing = start.spacing() + share * (end.spacing() - start.spacing());
            int first = owner.firstOwned(rows.firstRow + row, spacing);
            int length = owner.endOfOwned(rows.firstRow + row, spacing) - first;
            rows.own(row, first, length);
            double perCell = ONE_LANE / spacing;
            double lane = (first - start.position() - share * (end.position() - start.position())) * perCell;
            // The lanes are taken as straight over a stretch and the edges are not, which shows on cells of kilometres.
            firstLanes[row] = Math.min(Math.max((int) lane, ONE_LANE), LAST_LANE);
            laneSteps[row] = length < 2
                    ? 0
                    : (length - 1) * perCell < LAST_LANE - firstLanes[row]
                            ? (int) perCell
                            : (LAST_LANE - firstLanes[row]) / (length - 1);
            inRange[row] = atRim ? findInRange(stretch, row) : rows.all(row);
        }
    }

    private long findInRange(Leg stretch, int row) {
        long bits = 0;
        for (int i = 0; i < rows.lengths[row]; i++) {
            double distanceM = stretch.distanceM(laneOf(row, i), row + 1);
            if (Math.abs(distanceM - terrain.rangeM()) < DISTANCE_ERROR * distanceM) {
                distanceM = aimAt(row, i).distanceM();
            }
            bits |= distanceM <= terrain.rangeM() ? 1L << i : 0;
        }
        return bits;
    }

    private double laneOf(int row, int cell) {
        return (firstLanes[row] + cell * laneSteps[row]) * (1.0 / ONE_LANE);
    }

    private OwnRay aimAt(int row, int cell) {
        Xy place = rows.heading.toCell(rows.firstRow + row, rows.firstCells[row] + cell);
        ray.aimAt(place.x(), place.y());
        return ray;
    }

    /** Takes up the stretch that the lanes have just crossed. */
    void start(Slice owner, Leg stretch, Relief relief) {
        slice = owner;

        findCells(owner, stretch);
        originCell = stretch.firstCell(0) - 1;
        float heightM = (float) sight.targetHeightM();
        targetM = heightM * ground.risePerM(ground.riseOf((relief.minM() + relief.maxM() + heightM) / 2));
        int end = (rows.count + 1) * LANES;
        BoundLoops.centre(lanes.lows, lanes.highs, shadowsM, doubtsM, LANES, end);
        System.arraycopy(shadowsM, LANES - 1, before, LANES, end - LANES);
        System.arraycopy(shadowsM, LANES + 1, after, LANES, end - LANES);
        BoundLoops.addBends(before, shadowsM, after, doubtsM, LANES, end);
        System.arraycopy(doubtsM, LANES + 1, after, LANES, end - LANES);
        BoundLoops.toGapDoubtsM(doubtsM, after, lanes.runsM, toleranceM, LANES, end);
        // No ground is rougher than its whole range of heights.
        humpsMatter = relief.maxM() - relief.minM() > harmlessHumpM && lanes.roughness.exceeds(harmlessHumpM);
        underSea = relief.minM() < 0;
        inSeaShadow = sight.readings() != Sight.Readings.LAND
                && stretch.farM(0, LANES) > seaHorizonM
                && RowLoops.least(lanes.lows, LANES, 2 * LANES - 1) < seaSlope;
        BoundLoops.toRises(shadowsM, lanes.runsM, lanes.dropsM, LANES, end);
        firstBlindRow = RowLoops.least(lanes.blindFromRow, 0, LANES - 1);
        lastBlindRow =
                Float.isFinite(firstBlindRow) ? RowLoops.greatest(lanes.blindFromRow, 0, LANES - 1) : firstBlindRow;
    }

    /** After the dry reading, whether the flooded one could give another answer. */
    boolean waterMayMatter() {
        long hidden = 0;
        for (int row = 0; row < rows.count; row++) {
            hidden |= rows.hidden[row];
        }
        return inSeaShadow || (underSea && hidden != 0);
    }

    /** The flooded reading comes last, since it floods the stretch. */
    void sort(boolean flooded) {
        if (flooded) {
            flood();
        }

        for (int row = 0; row < rows.count; row++) {
            int at = ground.origin + (row + 1) * ground.width + rows.firstCells[row] - originCell;
            long seen = blend(row, at);
            long unknown = 0;
            for (long left = (stillDoubtful(row) | (humpsMatter ? behindHumps(seen, at) : 0)) & inRange[row];
                    left != 0;
                    left &= left - 1) {
                int cell = Long.numberOfTrailingZeros(left);
                boolean known = !Float.isNaN(ground.risesM[at + cell]);
                unknown |= known ? 0 : 1L << cell;
                seen = known && isSeen(row, cell, ground.risesM[at + cell], flooded)
                        ? seen | 1L << cell
                        : seen & ~(1L << cell);
            }
            seen &= inRange[row];
            if (firstBlindRow < rows.firstRow + row) {
                unknown |= lastBlindRow < rows.firstRow + row ? seen : findBlind(row, seen);
            }
            rows.seen[row] = seen | unknown;
            rows.hidden[row] = (inRange[row] & ~seen) | unknown;
        }
    }

    private void flood() {
        if (underSea) {
            BoundLoops.raise(ground.risesM, ground.riseOf(0), ground.width, (ground.rows + 2) * ground.width);
        }
        for (int i = LANES; inSeaShadow && i < (rows.count + 1) * LANES; i++) {
            float seaM = seaSlope * lanes.runsM[i] + lanes.dropsM[i];
            shadowsM[i] = seaM > shadowsM[i] && lanes.runsM[i] > seaHorizonM ? seaM : shadowsM[i];
        }
    }

    /**
     * The cells of a row whose targets stand above the blend of two lanes' shadows. It also finds the {@link
     * #doubtful}.
     */
    private long blend(int row, int at) {
        float[] risesM = ground.risesM;
        int length = rows.lengths[row];
        int step = laneSteps[row];
        int lane = firstLanes[row] + (row + 1) * LANES * ONE_LANE + (length - 1) * step;
        long hidden = 0;
        long unsure = 0;
        for (int i = length - 1; i >= 0; i--, lane -= step) {
            int gap = lane >> LANE_BITS;
            float oneM = shadowsM[gap];
            float marginM = risesM[at + i]
                    + targetM
                    - oneM
                    - (lane & (ONE_LANE - 1)) * (1f / ONE_LANE) * (shadowsM[gap + 1] - oneM);
            marginsM[i] = marginM;
            hidden = 2 * hidden + (Float.floatToRawIntBits(marginM) >>> 31);
            if (!(Math.abs(marginM) >= doubtsM[gap])) {
                unsure |= 1L << i;
            }
        }
        doubtful = unsure;
        return ~hidden & rows.all(row);
    }

    /**
     * Looks again at each {@link #doubtful} cell, with the error at its own place in the gap and on its own side of the
     * shadow.
     */
    private long stillDoubtful(int row) {
        long bits = 0;
        for (long left = doubtful; left != 0; left &= left - 1) {
            int cell = Long.numberOfTrailingZeros(left);
            int lane = firstLanes[row] + cell * laneSteps[row];
            int gap = (row + 1) * LANES + (lane >> LANE_BITS);
            float share = (lane & (ONE_LANE - 1)) * (1f / ONE_LANE);
            float apart = (1 - share) * (lanes.highs[gap] - lanes.lows[gap])
                    + share * (lanes.highs[gap + 1] - lanes.lows[gap + 1]);
            float errorM = 0.5f * apart * lanes.runsM[gap]
                    + BoundLoops.bend(shadowsM, gap, share, marginsM[cell] < 0 ? -1 : 1);
            bits |= Math.abs(marginsM[cell]) >= errorM - toleranceM ? 0 : 1L << cell;
        }
        return bits;
    }

    /**
     * The seen cells whose last strip may hump up in front of the target. A hump of height b hides none that is higher
     * than b, and none whose ray clears the row before by 4 b.
     */
    private long behindHumps(long seen, int at) {
        float[] roughM = lanes.roughness.metres();

        long bits = 0;
        for (long left = seen; left != 0; left &= left - 1) {
            int cell = Long.numberOfTrailingZeros(left);
            float humpM = Math.max(roughM[at + cell - 1], roughM[at + cell]);
            bits |= humpM > harmlessHumpM && marginsM[cell] < 4 * humpM ? 1L << cell : 0;
        }
        return bits;
    }

    private boolean isSeen(int row, int cell, float riseM, boolean flooded) {
        double lane = laneOf(row, cell);
        double doubtM = doubtsM[(row + 1) * LANES + (int) lane] + toleranceM;
        return !aimAt(row, cell).endOn(ground.elevationOf(riseM), flooded)
                && !lanes.trail.hides(ray, requireNonNull(slice).driftOf(lane), row + 1, doubtM / ray.distanceM());
    }

    /** Unknown ground is at least two cells wide, so a ray that meets it has a lane beside it that met it no later. */
    private long findBlind(int row, long cells) {
        long bits = 0;
        for (long left = cells; left != 0; left &= left - 1) {
            int cell = Long.numberOfTrailingZeros(left);
            int gap = (firstLanes[row] + cell * laneSteps[row]) >> LANE_BITS;
            boolean one = lanes.blindFromRow[gap] < rows.firstRow + row;
            boolean other = lanes.blindFromRow[gap + 1] < rows.firstRow + row;
            if (one == other
                    ? one
                    : lanes.trail.meetsUnknown(
                            requireNonNull(slice).driftOf(laneOf(row, cell)),
                            lanes.blindFromRow[one ? gap : gap + 1],
                            aimAt(row, cell)::meetsUnknown)) {
                bits |= 1L << cell;
            }
        }
        return bits;
    }
}
