package navshed.internal.horizon;

import navshed.internal.base.InnerLoop;

/**
 * A stretch that a slice has crossed: its ground, and upper bounds on the slope to each row of each lane. Those tell
 * which few strips could block a ray that runs between two lanes. Lane numbers need not be whole.
 */
@InnerLoop
final class PassedStretch {
    /** Covers the error in the distance at which a ray crosses a row. */
    static final double SPARE_ROWS = 0.1;

    private static final int LANES = Slice.LANES;

    final Stretch ground;

    /** Row by row. No ground of a strip is steeper than the greater of the tops at its two ends. */
    final float[] tops = new float[LaneBounds.MOST];

    /** The greatest of each lane's tops. */
    final float[] peaks = new float[LANES];

    /** An upper bound on each lane's horizon at the start. */
    final float[] earlier = new float[LANES];

    Slice slice;
    Leg leg;
    boolean overUnknown;

    /**
     * Whether {@link #ground} is all that blocks rays. If not, there are no tops, and a ray is walked through every
     * layer.
     */
    boolean isPlain;

    boolean hasPeaks;

    /** However doubtful a ray is, its slopes here exceed those of the lanes beside it by no more than this. */
    float mostBend;

    private final Strips strips;
    private final ScalarStrip strip;

    /** The strips are scratch space. */
    PassedStretch(Slice slice, Leg leg, Stretch ground, Strips strips) {
        this.slice = slice;
        this.leg = leg;
        this.ground = ground;
        this.strips = strips;
        this.strip = new ScalarStrip(ground, strips);
    }

    PassedStretch movedTo(Slice newSlice, Leg newLeg) {
        slice = newSlice;
        leg = newLeg;
        hasPeaks = false;
        return this;
    }

    /** Whether any ground before this stretch may be steeper than a slope. */
    boolean earlierReach(double lane, float slope) {
        return reaches(earlier, (int) lane, slope);
    }

    private static boolean reaches(float[] slopes, int gap, float slope) {
        return slopes[gap] > slope || slopes[gap + 1] > slope;
    }

    /** Whether its ground hides a target that lies beyond it. Rows that are no steeper than {@code least} cannot. */
    boolean hides(OwnRay ray, double lane, float least) {
        if (!hasPeaks) {
            findPeaks();
        }
        float closer = isPlain ? Math.max(least, (float) ray.slope() - mostBend) : least;
        return reaches(peaks, (int) lane, closer) && blocks(ray, lane, closer, ground.rows, false);
    }

    /** The same for a target on one of its own rows, whose last strip may hump up between the lanes. */
    boolean hidesOwn(OwnRay ray, double lane, float least, int row) {
        return blocks(ray, lane, least, row, true);
    }

    private void findPeaks() {
        BoundLoops.peaks(tops, strips.tops, ground.rows);
        System.arraycopy(strips.tops, ground.rows * LANES, peaks, 0, LANES);
        hasPeaks = true;
    }

    private boolean blocks(OwnRay ray, double lane, float least, int endRow, boolean endIsSteep) {
        if (!isPlain) {
            return ray.isBlocked(leg.distanceM(lane, -SPARE_ROWS), leg.distanceM(lane, endRow + SPARE_ROWS));
        }
        boolean after = endIsSteep || reaches(tops, endRow * LANES + (int) lane, least);
        for (int row = endRow - 1; row >= 0; row--) {
            boolean before = reaches(tops, row * LANES + (int) lane, least);
            if ((before || after) && top((float) lane, row) > ray.slope()) {
                return true;
            }
            after = before;
        }
        return false;
    }

    /** The exact slope to the top of one strip. */
    private float top(float lane, int row) {
        strips.rows[0] = row;
        for (int end = 0; end < 2; end++) {
            float runM = ground.runM(lane, row + end);
            strips.across[end * Fan.BUNDLE] = ground.position(lane, row + end);
            strips.runsM[end * Fan.BUNDLE] = runM;
            strips.dropsM[end * Fan.BUNDLE] = StripLoops.dropM(runM, ground.curvature);
        }
        return strip.top(0, 0, 1, 0);
    }

    /** Whether a ray passes only over known cells between two rows. It may lie along their edge. */
    boolean staysOnKnown(float lane, int fromRow, int toRow) {
        for (int row = fromRow; row < toRow; row++) {
            float start = ground.position(lane, row);
            float end = ground.position(lane, row + 1);
            float inset = start < end ? 1e-4f : -1e-4f;
            if (!ground.isKnown(row, (int) (start + inset), (int) (end - inset))) {
                return false;
            }
        }
        return true;
    }
}
