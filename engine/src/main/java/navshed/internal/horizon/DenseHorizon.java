package navshed.internal.horizon;

import java.util.Arrays;
import navshed.internal.base.InnerLoop;
import navshed.internal.site.Footprint;
import navshed.internal.terrain.Cells;
import navshed.internal.terrain.ResultRaster;

/**
 * Computes the horizon at every cell of a rectangle from a finished sweep. For one thread.
 *
 * <p>Each cell interpolates between the two lanes beside it. Where a leg raised no lane, the horizons at its first
 * checkpoint hold all along it. Otherwise {@link LegRows} has them for each row. A
 * cell's own ground is no part of its horizon, so ground in view lies above it.
 */
public final class DenseHorizon {
    /**
     * The distance in the result arrays from one row to the next. It is not a power of two, so that a column spreads
     * over the processor's cache.
     */
    public static final int STRIDE = ResultRaster.TILE + 16;

    /** Neighbouring wedges overlap by this many lanes, so that no cell falls between them. */
    private static final double OVERLAP_LANES = 0.25;

    /** One parabola follows a lane over at most this many rows. */
    private static final int LONGEST_SPAN_ROWS = 128;

    private static final int LANE_BITS = 22;
    private static final int ONE_LANE = 1 << LANE_BITS;

    private final HorizonMap map;
    private final Fan fan;

    /**
     * Whether deferred legs must be swept. Their lanes are too low, which is no harm if the target is in view anyway.
     */
    private final boolean inFull;

    private final double blindMarginM;

    private final boolean withDoubts;
    private final LegRows legRows;
    private final float[] slopes = new float[STRIDE * ResultRaster.TILE];
    private final float[] doubts;
    private final boolean[] blind = new boolean[slopes.length];
    private final float[] gapDoubts;
    private boolean someRaised;
    private boolean someBlind;

    // The rectangle, turned to the present wedge's heading. Its cell on a row is at index origin + row * rowStride +
    // cell * cellStride of the results.
    private int firstRow;
    private int lastRow;
    private int firstCell;
    private int lastCell;
    private int origin;
    private int rowStride;
    private int cellStride;

    // The present run: the cells of one row that lie in the present wedge.

    private int runIndex;
    private int runLength;
    private float runLane;
    private float runLanesPerCell;

    DenseHorizon(HorizonMap map, boolean inFull, boolean withDoubts) {
        this.map = map;
        this.inFull = inFull;
        this.fan = map.fan();

        this.blindMarginM = map.blindMarginM();
        this.legRows = new LegRows(map);
        this.gapDoubts = new float[withDoubts ? fan.legRows() * fan.lanes() : 0];
        this.withDoubts = withDoubts;
        this.doubts = new float[withDoubts ? slopes.length : 0];
    }

    /**
     * Each cell's horizon, at {@code row * STRIDE + col} from the rectangle's first cell. NaN where it must be read
     * from a {@link HorizonReader}.
     */
    public float[] slopes() {
        return slopes;
    }

    /** A bound on the error of each of {@link #slopes}. Empty unless doubts were asked for. */
    public float[] doubts() {
        return doubts;
    }

    /** Whether unknown ground lies between the antenna and each cell. */
    public boolean[] blind() {
        return blind;
    }

    public boolean someBlind() {
        return someBlind;
    }

    /** Whether any ground in the rectangle raised a lane. If not, all of it is hidden or was deferred. */
    public boolean someRaised() {
        return someRaised;
    }

    /** Computes the results for a rectangle of the primary layer's cells, which is at most a tile. */
    public void fill(Cells cells, Footprint footprint) {
        if (someBlind) {
            Arrays.fill(blind, false);
            someBlind = false;
        }
        someRaised = false;
        Arrays.fill(slopes, 0, cells.width(), Float.NaN);
        for (int row = 1; row < cells.height(); row++) {
            System.arraycopy(slopes, 0, slopes, row * STRIDE, cells.width());
        }
        Fan.Gaps gaps = footprint.nearM() < footprint.radiusM()
                ? new Fan.Gaps(0, fan.gapCount() - 1)
                : fan.gapsUnder(footprint);
        int lastWedge = Math.floorDiv(gaps.last(), fan.gapsPerWedge());
        for (int index = Math.floorDiv(gaps.first(), fan.gapsPerWedge()); index <= lastWedge; index++) {
            int wedge = Math.floorMod(index, fan.wedgeCount());
            WedgeHorizon horizon = inFull ? map.inFull(wedge) : map.wedges()[wedge];
            turnTo(horizon.wedge(), cells);
            fillWedge(wedge, horizon);
        }
    }

    private void turnTo(Wedge wedge, Cells cells) {
        Heading heading = wedge.heading();
        firstRow = Math.max((int) heading.nearest(cells.box()), wedge.firstRow() + 1);
        lastRow = Math.min((int) heading.farthest(cells.box()), wedge.startRow(wedge.legCount()));
        int oneSide = (int) heading.sideways(cells.col0(), cells.row0());
        int otherSide = (int) heading.sideways(cells.col1(), cells.row1());
        firstCell = Math.min(oneSide, otherSide);
        lastCell = Math.max(oneSide, otherSide);
        rowStride = (int) heading.forward(1, STRIDE);
        cellStride = (int) heading.sideways(1, STRIDE);
        origin = -cells.row0() * STRIDE - cells.col0();
    }

    /** Fills the cells that lie in one wedge. Successive legs that raise no lane are taken together. */
    private void fillWedge(int index, WedgeHorizon horizon) {
        Wedge wedge = horizon.wedge();
        float[][] history = horizon.slopes();
        int lastLeg = firstRow > lastRow ? -1 : wedge.legOf(lastRow);
        for (int leg = Math.max(0, wedge.legOf(firstRow)), next; leg <= lastLeg; leg = next) {
            boolean raised = !horizon.deferred()[leg] && history[leg + 1] != history[leg];

            next = leg + 1;
            while (!raised
                    && next <= lastLeg
                    && history[next + 1] == history[leg]
                    && history[next] == history[leg]
                    && horizon.deferred()[next] == horizon.deferred()[leg]
                    && wedge.startRow(next + 1) - wedge.startRow(leg) <= LONGEST_SPAN_ROWS) {
                next++;
            }
            Leg span = wedge.between(wedge.startRow(leg), wedge.startRow(next));
            if (span.firstCell(0) > lastCell || span.lastCell(wedge.lanes() - 1) < firstCell) {
                continue;
            }
            Crossing middle = span.middle();
            if (raised) {
                blendRaised(index, history, leg, span, middle);
            } else {
                blend(span, middle, history[leg], 0);
            }
            if (horizon.firstBlindM() <= span.farM(0, wedge.lanes()) + blindMarginM) {
                markBlind(span, middle, horizon.blindFromM());
            }
        }
    }

    private void blendRaised(int wedge, float[][] history, int index, Leg leg, Crossing middle) {
        double leastLane = Math.min(leg.start().laneAt(firstCell), leg.end().laneAt(firstCell));
        double mostLane = Math.max(leg.start().laneAt(lastCell), leg.end().laneAt(lastCell));
        // A gap's doubt needs a lane on each side, and one more covers the bowing of the lanes.
        int firstLane = Math.clamp(Cells.floor(leastLane) - 2L, 0, fan.lanes() - 4);
        int lastLane = Math.clamp(Cells.ceil(mostLane) + 3L, 3, fan.lanes() - 1);

        if (Arrays.equals(history[index], firstLane, lastLane + 1, history[index + 1], firstLane, lastLane + 1)) {
            blend(leg, middle, history[index], 0);
        } else {
            someRaised = true;
            blend(leg, middle, legRows.of(wedge, index, history[index], leg, firstLane, lastLane), fan.lanes());
        }
    }

    /** Sets the present run to the wedge's cells on a row. */
    @InnerLoop
    private void findRun(Leg leg, Crossing middle, int row) {
        // A lane bends so little that a parabola through three rows serves.
        double share = (double) (row - leg.startRow()) / (leg.endRow() - leg.startRow());
        double ofStart = (1 - share) * (1 - 2 * share);
        double ofEnd = share * (2 * share - 1);
        double position = middle.position()
                + ofStart * (leg.start().position() - middle.position())
                + ofEnd * (leg.end().position() - middle.position());
        double spacing = middle.spacing()
                + ofStart * (leg.start().spacing() - middle.spacing())
                + ofEnd * (leg.end().spacing() - middle.spacing());
        int from = Math.max(firstCell, Cells.ceil(position + (1 - OVERLAP_LANES) * spacing));
        int to = Math.min(lastCell, Cells.floor(position + (fan.lanes() - 2 + OVERLAP_LANES) * spacing));
        runIndex = origin + row * rowStride + from * cellStride;

        runLength = to - from + 1;
        runLanesPerCell = (float) (1 / spacing);
        runLane = (float) (from - position) * runLanesPerCell;
    }

    /** Interpolates between lanes whose horizons lie this far apart from row to row; 0 if they hold on every row. */
    private void blend(Leg leg, Crossing middle, float[] lanes, int stride) {
        int first = Math.max(firstRow, leg.startRow() + 1);
        int last = Math.min(lastRow, leg.endRow());
        int start = (first - leg.startRow() - 1) * stride;
        if (withDoubts) {
            WedgeHorizon.doubts(lanes, gapDoubts, start, start + (last - first) * stride + fan.lanes());
        }
        for (int row = first; row <= last; row++, start += stride) {
            findRun(leg, middle, row);
            blendRun(lanes, start);
        }
    }

    @InnerLoop
    private void blendRun(float[] lanes, int start) {
        // Lanes are counted in fixed point, since converting a float for each cell takes longer than the blend.
        int lane = (int) (runLane * ONE_LANE);
        int step = (int) (Math.min(runLanesPerCell, Fan.MOST_LANES) * ONE_LANE);
        int lastInner = fan.lanes() - 4;
        for (int left = runLength, at = runIndex; left > 0; left--, at += cellStride) {
            int gap = lane >> LANE_BITS;
            float one = lanes[start + gap];
            slopes[at] = one + (lane & (ONE_LANE - 1)) * (1f / ONE_LANE) * (lanes[start + gap + 1] - one);
            if (withDoubts) {
                // The outer two gaps, which have no neighbour, take the doubt of the next.
                doubts[at] = gapDoubts[start + Math.min(Math.max(gap - 1, 0), lastInner)];
            }
            lane += step;
        }
    }

    /** Marks a cell blind if both its lanes are. If only one is, or either may be, its slope becomes NaN. */
    private void markBlind(Leg leg, Crossing middle, float[] blindFromM) {
        someBlind = true;
        for (int row = Math.max(firstRow, leg.startRow() + 1); row <= Math.min(lastRow, leg.endRow()); row++) {
            findRun(leg, middle, row);
            markRun(leg, (double) (row - leg.startRow()) / leg.rows(), blindFromM);
        }
    }

    @InnerLoop
    private void markRun(Leg leg, double share, float[] blindFromM) {
        double nearM = leg.nearM(0, blindFromM.length) - blindMarginM;
        double farM = leg.farM(0, blindFromM.length) + blindMarginM;
        for (int i = 0, at = runIndex; i < runLength; i++, at += cellStride) {
            int gap = (int) (runLane + i * runLanesPerCell);
            float oneM = blindFromM[gap];
            float otherM = blindFromM[gap + 1];
            if (oneM < nearM && otherM < nearM) {
                blind[at] = true;
            } else if (oneM <= farM || otherM <= farM) {
                double distanceM = (1 - share) * leg.start().distanceM(gap)
                        + share * leg.end().distanceM(gap);
                blind[at] = Math.max(oneM, otherM) < distanceM - blindMarginM;
                slopes[at] = blind[at] || Math.min(oneM, otherM) > distanceM + blindMarginM ? slopes[at] : Float.NaN;
            }
        }
    }
}
