package navshed.internal.horizon;

import static java.util.Objects.requireNonNull;

import navshed.internal.base.InnerLoop;
import navshed.internal.base.RowLoops;
import navshed.internal.geo.Xy;
import navshed.internal.terrain.Relief;
import org.jspecify.annotations.Nullable;

/** Sorts a slice's cells on one stretch into seen, hidden and unknown, from the {@link LaneBounds}. For one thread. */
final class CellSorter {
    private static final int LANES = Slice.LANES;
    private static final int LANE_BITS = OwnedCells.LANE_BITS;
    private static final int ONE_LANE = OwnedCells.ONE_LANE;

    private final Sight sight;
    private final float seaSlope;
    private final float seaHorizonM;
    private final float toleranceM;
    private final float harmlessHumpM;
    private final LaneBounds lanes;
    private final OwnRay ray;
    private final OwnedCells cells;
    private final SortedRows rows;

    /**
     * The rise of the shadow's top on each lane and row; and, one place early, its error within half a gap, less the
     * tolerance.
     */
    private final float[] shadowsM = new float[LaneBounds.MOST];

    private final float[] doubtsM = new float[LaneBounds.MOST];

    /** By row: the index in the stretch of its first cell; its cells that the bounds do not settle; and its voids. */
    private final int[] starts = new int[Fan.STRETCH_ROWS];

    private final long[] doubtful = new long[Fan.STRETCH_ROWS];
    private final long[] voids = new long[Fan.STRETCH_ROWS];

    // The present stretch.
    private @Nullable PassedStretch passed;
    private float[] risesM = new float[0];
    private float targetM;
    private int originCell;

    private float seaRiseM;

    CellSorter(Sight sight, LaneBounds lanes, OwnRay ray, OwnedCells cells) {
        this.sight = sight;
        this.seaSlope = (float) sight.seaSlope();
        this.seaHorizonM = (float) sight.seaHorizonM();
        this.toleranceM = (float) sight.toleranceM();
        this.harmlessHumpM = (float) sight.targetHeightM() + toleranceM;
        this.lanes = lanes;
        this.ray = ray;
        this.cells = cells;
        this.rows = cells.rows;
    }

    /**
     * Answers for the stretch that the lanes have just crossed. Returns whether the two readings of the sea disagree on
     * it.
     */
    boolean sort(PassedStretch stretch, Relief relief) {
        passed = stretch;
        Stretch ground = stretch.ground;
        risesM = ground.risesM;
        originCell = stretch.leg.firstCell(0) - 1;
        float heightM = (float) sight.targetHeightM();
        targetM = heightM * ground.risePerM(ground.riseOf((relief.minM() + relief.maxM() + heightM) / 2));
        seaRiseM = ground.riseOf(0);
        findShadows(ground.curvature);
        compare(ground.origin + ground.width - originCell, ground.width);
        if (relief.hasUnknown()) {
            findVoids();
        }
        lookAgain();
        // No ground is rougher than its range of heights, times the drift of the lanes.
        if ((relief.maxM() - relief.minM()) * ground.greatestDrift(LANES) > harmlessHumpM
                && lanes.roughness.exceeds(harmlessHumpM)) {
            doubtBehindHumps();
        }
        for (int row = 0; row < rows.count; row++) {
            if (doubtful[row] != 0) {
                walkOwnRays(row);
            }
            rows.hidden[row] = cells.inRange[row] & ~rows.seen[row];
        }
        boolean disagree = sight.readings() != Sight.Readings.LAND && addWater(stretch.leg, relief);
        for (int row = 0; relief.hasUnknown() && row < rows.count; row++) {
            rows.seen[row] |= voids[row];
            rows.hidden[row] |= voids[row];
            voids[row] = 0;
        }
        if (lanes.someBlind()) {
            doubtBlind();
        }
        return disagree;
    }

    private void findShadows(float curvature) {
        int end = (rows.count + 1) * LANES;
        BoundLoops.toShadows(lanes.lows, lanes.highs, lanes.runsM, curvature, shadowsM, LANES, end);
        BoundLoops.spread(shadowsM, shadowsM, shadowsM, Bends.share(lanes.mayStep), doubtsM, LANES, end - 2);
        BoundLoops.addOwnDoubts(doubtsM, lanes.lows, lanes.highs, lanes.runsM, toleranceM, LANES, end - 2);
    }

    /**
     * Takes as seen the cells whose targets stand above the shadow of the nearest lane, and finds the {@link
     * #doubtful}.
     *
     * @param origin the index in the stretch of sideways coordinate 0, on the first row of cells
     */
    @InnerLoop
    private void compare(int origin, int width) {
        for (int row = 0; row < rows.count; row++) {
            int at = origin + row * width + rows.firstCells[row];
            int step = cells.laneSteps[row];
            int lane = cells.firstLanes[row]
                    + ((row + 1) * LANES * 2 + 1) * (ONE_LANE / 2)
                    + (rows.lengths[row] - 1) * step;
            long hidden = 0;
            long sure = 0;
            for (int i = at + rows.lengths[row] - 1; i >= at; i--, lane -= step) {
                int nearest = lane >> LANE_BITS;
                float marginM = risesM[i] + targetM - shadowsM[nearest];
                hidden = 2 * hidden + (Float.floatToRawIntBits(marginM) >>> 31);
                sure = 2 * sure + (Float.floatToRawIntBits(doubtsM[nearest - 1] - Math.abs(marginM)) >>> 31);
            }
            starts[row] = at;
            doubtful[row] = ~sure & cells.inRange[row];
            rows.seen[row] = ~hidden & cells.inRange[row];
        }
    }

    /** Sets the voids aside. */
    @InnerLoop
    private void findVoids() {
        for (int row = 0; row < rows.count; row++) {
            long bits = 0;
            for (int cell = rows.lengths[row] - 1; cell >= 0; cell--) {
                bits = 2 * bits + (Float.isNaN(risesM[starts[row] + cell]) ? 1 : 0);
            }
            voids[row] = bits & cells.inRange[row];
            doubtful[row] &= ~bits;
            rows.seen[row] &= ~bits;
        }
    }

    /** Settles most of the doubtful cells, by the blend and its error at each one's own place between two lanes. */
    @InnerLoop
    private void lookAgain() {
        for (int row = 0; row < rows.count; row++) {
            for (long left = doubtful[row]; left != 0; left &= left - 1) {
                int cell = Long.numberOfTrailingZeros(left);
                float marginM = marginM(row, cell);
                long bit = left & -left;
                rows.seen[row] = (rows.seen[row] & ~bit) | (bit & ~(Float.floatToRawIntBits(marginM) >> 31));
                doubtful[row] ^= bit & (Float.floatToRawIntBits(errorM(row, cell, marginM) - Math.abs(marginM)) >> 31);
            }
        }
    }

    /** How far the target on a cell stands above the blend of two lanes' shadows. */
    @InnerLoop
    private float marginM(int row, int cell) {
        int gap = cells.gapOf(row, cell);
        return risesM[starts[row] + cell]
                + targetM
                - shadowsM[gap]
                - cells.acrossGap(row, cell) * (shadowsM[gap + 1] - shadowsM[gap]);
    }

    /** How far the shadow on a cell may lie from that blend towards a target with this margin, less the tolerance. */
    @InnerLoop
    private float errorM(int row, int cell, float marginM) {
        int gap = cells.gapOf(row, cell);
        float across = cells.acrossGap(row, cell);
        float apart = (1 - across) * (lanes.highs[gap] - lanes.lows[gap])
                + across * (lanes.highs[gap + 1] - lanes.lows[gap + 1]);
        return 0.5f * apart * lanes.runsM[gap]
                + Bends.at(shadowsM, gap, across, Math.copySign(1, marginM), lanes.mayStep)
                - toleranceM;
    }

    /**
     * Doubts the seen cells whose last strip may hump up in front of the target. A hump of height b hides none that is
     * higher than b, and none whose ray clears the row before by 4 b.
     */
    @InnerLoop
    private void doubtBehindHumps() {
        float[] roughM = lanes.roughness.metres();
        for (int row = 0; row < rows.count; row++) {
            for (long left = rows.seen[row]; left != 0; left &= left - 1) {
                int cell = Long.numberOfTrailingZeros(left);
                float humpM = Math.max(roughM[starts[row] + cell - 2], roughM[starts[row] + cell - 1]);
                doubtful[row] |= humpM > harmlessHumpM && marginM(row, cell) < 4 * humpM ? left & -left : 0;
            }
        }
    }

    private void walkOwnRays(int row) {
        for (long left = doubtful[row]; left != 0; left &= left - 1) {
            int cell = Long.numberOfTrailingZeros(left);
            rows.seen[row] = isSeen(row, cell, risesM[starts[row] + cell])
                    ? rows.seen[row] | 1L << cell
                    : rows.seen[row] & ~(1L << cell);
        }
    }

    /** By the cell's own ray, for a target on ground of this rise. */
    private boolean isSeen(int row, int cell, float riseM) {
        float lane = exactLane(row, cell);
        Stretch ground = requireNonNull(passed).ground;
        float runM = ground.runM(lane, row + 1);
        aimAt(row, cell, (riseM + targetM - StripLoops.dropM(runM, ground.curvature)) / runM);
        float bendM = Bends.at(shadowsM, cells.gapOf(row, cell), cells.acrossGap(row, cell), 1, lanes.mayStep);
        return !lanes.trail.hides(
                ray, passed.slice.driftOf(lane), row + 1, (bendM - toleranceM) / runM, errorM(row, cell, 1) / runM);
    }

    private float exactLane(int row, int cell) {
        Stretch ground = requireNonNull(passed).ground;
        float first = ground.position(0, row + 1);
        float lane = (rows.firstCells[row] + cell - originCell - first)
                * (LANES - 1)
                / (ground.position(LANES - 1, row + 1) - first);
        return lane < 1 ? 1 : lane > LANES - 2 ? LANES - 2 : lane;
    }

    private void aimAt(int row, int cell, float slope) {
        Xy place = cells.placeOf(row, cell);
        ray.aimAt(place.x(), place.y(), slope);
    }

    /**
     * Adds the reading in which ground under 0 m is water, or puts it in place of the dry one. Returns whether the two
     * differ.
     */
    private boolean addWater(Leg leg, Relief relief) {
        double farM = leg.farM(0, LANES);
        boolean inShadow = farM > seaHorizonM
                && RowLoops.least(lanes.lows, LANES, 2 * LANES - 1) < seaSlope - toleranceM / farM / 2;
        long differ = 0;
        for (int row = 0; (inShadow || relief.minM() < 0) && row < rows.count; row++) {
            long afloat = rows.seen[row];
            for (long left = rows.hidden[row] == 0 ? 0 : liftedIntoView(row); left != 0; left &= left - 1) {
                int cell = Long.numberOfTrailingZeros(left);
                float marginM = marginM(row, cell) + seaRiseM - risesM[starts[row] + cell];
                afloat |= (Math.abs(marginM) > errorM(row, cell, marginM) ? marginM > 0 : isSeen(row, cell, seaRiseM))
                        ? 1L << cell
                        : 0;
            }
            afloat = inShadow ? aboveSeaShadow(row, afloat) : afloat;
            long dry = sight.readings() == Sight.Readings.WATER ? afloat : rows.seen[row];
            differ |= dry ^ afloat;
            rows.seen[row] = dry | afloat;
            rows.hidden[row] = cells.inRange[row] & ~(dry & afloat);
        }
        return differ != 0;
    }

    /** The hidden cells of a row that water may lift out of the shadow. */
    @InnerLoop
    private long liftedIntoView(int row) {
        long bits = 0;
        for (long left = rows.hidden[row]; left != 0; left &= left - 1) {
            int cell = Long.numberOfTrailingZeros(left);
            float depthM = seaRiseM - risesM[starts[row] + cell];
            int nearest = (row + 1) * LANES + (int) (cells.laneOf(row, cell) + 0.5f);
            bits |= depthM > 0 && seaRiseM + targetM + Math.max(0, doubtsM[nearest - 1]) > shadowsM[nearest]
                    ? left & -left
                    : 0;
        }
        return bits;
    }

    @InnerLoop
    private long aboveSeaShadow(int row, long some) {
        Stretch ground = requireNonNull(passed).ground;
        long bits = some;
        for (long left = some; left != 0; left &= left - 1) {
            int cell = Long.numberOfTrailingZeros(left);
            float runM = ground.runM(cells.laneOf(row, cell), row + 1);
            float shadowM = seaSlope * runM + StripLoops.dropM(runM, ground.curvature);
            bits ^= runM > seaHorizonM && Math.max(risesM[starts[row] + cell], seaRiseM) + targetM <= shadowM
                    ? left & -left
                    : 0;
        }
        return bits;
    }

    /** A cell that would be seen, but lies behind unknown ground, may be hidden. */
    private void doubtBlind() {
        float firstBlindRow = RowLoops.least(lanes.blindFromRow, 0, LANES - 1);
        float lastBlindRow = RowLoops.greatest(lanes.blindFromRow, 0, LANES - 1);
        for (int row = 0; row < rows.count; row++) {
            if (firstBlindRow < rows.firstRow + row) {
                rows.hidden[row] |= lastBlindRow < rows.firstRow + row
                        ? rows.seen[row]
                        : blindAmong(row, ~rows.hidden[row] & rows.seen[row]);
            }
        }
    }

    /** Unknown ground is at least two cells wide, so a ray that meets it has a lane beside it that met it no later. */
    @InnerLoop
    private long blindAmong(int row, long some) {
        long bits = 0;
        for (long left = some; left != 0; left &= left - 1) {
            int cell = Long.numberOfTrailingZeros(left);
            int gap = (cells.firstLanes[row] + cell * cells.laneSteps[row]) >> LANE_BITS;
            boolean one = lanes.blindFromRow[gap] < rows.firstRow + row;
            boolean other = lanes.blindFromRow[gap + 1] < rows.firstRow + row;
            bits |= (one == other ? one : isBlind(row, cell, lanes.blindFromRow[one ? gap : gap + 1])) ? 1L << cell : 0;
        }
        return bits;
    }

    private boolean isBlind(int row, int cell, float fromRow) {
        PassedStretch stretch = requireNonNull(passed);
        float lane = exactLane(row, cell);
        int startRow = stretch.leg.startRow();
        if (stretch.isPlain && fromRow >= startRow && stretch.staysOnKnown(lane, (int) fromRow - startRow, row + 1)) {
            return false;
        }
        aimAt(row, cell, 0);
        return lanes.trail.meetsUnknown(stretch.slice.driftOf(lane), fromRow, ray::meetsUnknown);
    }
}
