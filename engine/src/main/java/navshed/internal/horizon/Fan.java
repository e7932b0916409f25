package navshed.internal.horizon;

import navshed.internal.geo.Affine;
import navshed.internal.geo.Xy;
import navshed.internal.site.Footprint;
import navshed.internal.site.PlacedLayer;
import navshed.internal.site.PlacedTerrain;
import navshed.internal.terrain.Cells;
import navshed.internal.terrain.ReliefIndex;

/**
 * The layout of a sweep's lanes and wedges. Lanes are aimed evenly along the sides of a square on the primary lattice,
 * less than a cell apart at the rim. Neighbouring wedges overlap by a few spare lanes, so that every direction has two
 * lanes of one wedge on each side of it, as {@link WedgeHorizon#doubt} needs.
 */
final class Fan {
    /** Lanes are skipped or marched in groups of this many. */
    static final int BUNDLE = 16;

    static final int MOST_LANES = 8 * BUNDLE;
    private static final int MOST_LEG_ROWS = 256;

    /** A stretch is one row of relief blocks, so that its bounds are tight. */
    static final int STRETCH_ROWS = ReliefIndex.BLOCK;

    /** The greatest spacing of lanes. Unknown ground is at least two cells wide, so it cannot slip between them. */
    private static final double WIDEST_SPACING_CELLS = 0.98;

    /** The memory allowed for checkpoints. Legs are lengthened until it would do even if every leg raised a lane. */
    private static final double MOST_KEPT_BYTES = 64e6;

    /** From this target height on, legs stay short: most are deferred and keep nothing, and short ones skip more. */
    private static final double TALL_TARGET_M = 50;

    /** A wedge must be so narrow that a parabola gives the distances across it to ten parts in a million. */
    private static final int FEWEST_WEDGES_PER_SIDE = 32;

    /** From this range on there are twice as many, so that a blend of two geodesics is one to within centimetres. */
    private static final double LONG_RANGE_M = 25_000;

    private static final int SPARE_LANES = 3;
    private static final Heading[] HEADINGS = Heading.values();

    private final PlacedLayer primary;
    private final Affine tangent;
    private final double rangeM;
    private final int lanes;
    private final int wedgesPerSide;
    private final int gaps;
    private final int legRows;

    Fan(PlacedTerrain terrain, double leastHeightM) {
        this.primary = terrain.primary();
        this.tangent = primary.tangent();
        this.rangeM = terrain.rangeM();
        Cells cells = terrain.cellsInRange();
        double reachCells = Math.max(
                Math.max(cells.col1() - tangent.x0(), tangent.x0() - cells.col0()),
                Math.max(cells.row1() - tangent.y0(), tangent.y0() - cells.row0()));
        int raysPerSide = (int) Math.ceil(2 * (1.01 * reachCells + 2) / WIDEST_SPACING_CELLS);
        int fewestWedges = (rangeM < LONG_RANGE_M ? 1 : 2) * FEWEST_WEDGES_PER_SIDE;
        int wanted = Math.ceilDiv(raysPerSide, fewestWedges) + SPARE_LANES;
        this.lanes = Math.clamp(
                (long) Math.ceilDiv(wanted, BUNDLE) * BUNDLE, (rangeM < LONG_RANGE_M ? 3 : 2) * BUNDLE, MOST_LANES);
        this.gaps = lanes - SPARE_LANES;
        this.wedgesPerSide = Math.max(fewestWedges, Math.ceilDiv(raysPerSide, gaps));
        int rows = STRETCH_ROWS;
        double bytesForEveryRow = Float.BYTES * reachCells * wedgeCount() * lanes;
        while (leastHeightM < TALL_TARGET_M && rows < MOST_LEG_ROWS && bytesForEveryRow / rows > MOST_KEPT_BYTES) {
            rows *= 2;
        }
        this.legRows = rows;
    }

    int lanes() {
        return lanes;
    }

    int legRows() {
        return legRows;
    }

    int wedgeCount() {
        return HEADINGS.length * wedgesPerSide;
    }

    /** The number of gaps that belong to each wedge. The first lies between its lanes 1 and 2. */
    int gapsPerWedge() {
        return gaps;
    }

    int gapCount() {
        return wedgeCount() * gaps;
    }

    Wedge wedge(int index) {
        double driftPerLane = 2.0 / (wedgesPerSide * gaps);
        double firstDrift = -1 + ((index % wedgesPerSide) * gaps - 1) * driftPerLane;
        return new Wedge(
                primary,
                HEADINGS[index / wedgesPerSide],
                new Wedge.Spread(lanes, firstDrift, driftPerLane),
                legRows,
                rangeM);
    }

    /**
     * The gap that a direction lies in, counted round the fan from 0 up to {@link #gapCount}. The fraction is how far
     * across the gap it lies.
     */
    double gapOf(double eastM, double northM) {
        double cols = tangent.xu() * eastM + tangent.xv() * northM;
        double rows = tangent.yu() * eastM + tangent.yv() * northM;
        // Spelled out for the four headings, since this runs for every place that is read.
        boolean steep = Math.abs(rows) >= Math.abs(cols);
        double across = steep ? (rows == 0 ? -1 : cols / rows) : -rows / cols;
        int quarterTurns = steep ? (rows >= 0 ? 0 : 2) : (cols > 0 ? 1 : 3);
        double along = (across + 1) / 2;
        return (quarterTurns + (along < 1 - 1e-12 ? along : 1 - 1e-12)) * (wedgesPerSide * gaps);
    }

    /** A run of gaps, both ends included. The numbers may pass either end of the fan, and then wrap round. */
    record Gaps(int first, int last) {}

    /** Every gap that a footprint can touch. The footprint must be well clear of the site. */
    Gaps gapsUnder(Footprint footprint) {
        double middle = gapOf(footprint.centre().x(), footprint.centre().y());
        int count = gapCount();
        double before = 0;
        double after = 0;
        for (int i = 0; i < footprint.corners().size(); i++) {
            Xy corner = footprint.corners().get(i);
            double offset = gapOf(corner.x(), corner.y()) - middle;
            offset += 2 * offset > count ? -count : 2 * offset < -count ? count : 0;
            before = offset < before ? offset : before;
            after = offset > after ? offset : after;
        }
        // A gap to spare on each side, and a little more for a large footprint, whose edges bow.
        double spare = 1 + 0.01 * (after - before);
        return new Gaps((int) (middle + before - spare + count) - count, (int) (middle + after + spare));
    }
}
