package navshed.internal.horizon;

import navshed.internal.base.InnerLoop;

/**
 * A batch of strips of one stretch, and the steepest sightline to each. For one thread.
 *
 * <p>Entries lie bundle by bundle, then row by row, then lane by lane. An entry is a lane's crossing of a row, and also
 * the strip from there to the next row. A bundle's last row has no strip, and its results mean nothing.
 *
 * <p>The ground is bilinear, so along a strip it is a parabola in each cell. A strip that moves at most a cell sideways
 * is one or two such <em>pieces</em>, which meet at its <em>knee</em>.
 */
final class Strips {
    private static final int ROWS = Fan.STRETCH_ROWS + 1;

    /** Strips that start within this many rows of the antenna are not for the vector loops. */
    static final int NEAR_ROWS = 4;

    /** The most entries, with a spare row for the last strips to read. */
    static final int MOST = Fan.MOST_LANES * ROWS + Fan.BUNDLE;

    /** The row, and for each bundle the lane, of every entry of a bundle that is marched on all rows. */
    private static final float[] ALL_ROWS = new float[ROWS * Fan.BUNDLE];

    private static final float[][] ALL_LANES = new float[Fan.MOST_LANES / Fan.BUNDLE][ALL_ROWS.length];

    static {
        for (int i = 0; i < ALL_ROWS.length; i++) {
            int row = i / Fan.BUNDLE;
            ALL_ROWS[i] = row;
            for (int bundle = 0; bundle < ALL_LANES.length; bundle++) {
                ALL_LANES[bundle][i] = bundle * Fan.BUNDLE + i % Fan.BUNDLE;
            }
        }
    }

    final float[] rows = new float[MOST];
    final float[] lanes = new float[MOST];

    /** The sideways position in cells; the index of the cell before it; and the fraction of the way to the next. */
    final float[] across = new float[MOST];

    final int[] indexes = new int[MOST];
    final float[] fractions = new float[MOST];
    final float[] runsM = new float[MOST];
    final float[] dropsM = new float[MOST];
    final float[] drifts = new float[MOST];
    final float[] knees = new float[MOST];

    /** The twist of the cell that a strip starts in, and of the cell behind that one. */
    final float[] twistM = new float[MOST];

    final float[] twistBehindM = new float[MOST];

    /** The rise that clutter adds all along each strip. */
    final float[] clutterM = new float[MOST];

    /** The greatest slope to any point of each strip. NaN if some of it may be unknown. */
    final float[] tops = new float[MOST];

    /** The bare ground's rise at each crossing, less the Earth's drop. */
    final float[] groundM = new float[MOST];

    private final float[] sideM = new float[MOST];
    private final float[] aheadM = new float[MOST];
    private final StripLoops.Pieces pieces = new StripLoops.Pieces();

    int count;

    /** Adds a bundle's crossings from one row to another, both included, and returns the index of the first. */
    int add(int firstLane, int firstRow, int lastRow) {
        int start = count;
        int length = (lastRow - firstRow + 1) * Fan.BUNDLE;
        System.arraycopy(ALL_ROWS, firstRow * Fan.BUNDLE, rows, start, length);
        System.arraycopy(ALL_LANES[firstLane / Fan.BUNDLE], 0, lanes, start, length);
        count += length;
        return start;
    }

    /** Finds where the entries lie, and the ground there. */
    void aim(Stretch ground) {
        StripLoops.evaluate(ground.terms, 0, rows, lanes, across, count);
        StripLoops.evaluate(ground.terms, 9, rows, lanes, runsM, count);
        StripLoops.locate(across, rows, ground.width, indexes, fractions, count);
        StripLoops.gather(ground, this, groundM, sideM, aheadM, count);
        StripLoops.lower(groundM, runsM, dropsM, ground.curvature, count);
    }

    /** Finds {@link #tops}, after {@link #aim}. It does not hold for a strip that {@link #needsScalar}. */
    void solve(Stretch ground) {
        int strips = count - Fan.BUNDLE;
        float bulgeM = bulgeM(ground);
        StripLoops.findKnees(across, fractions, drifts, knees, strips);
        StripLoops.climbToKnees(this, sideM, aheadM, dropsM, bulgeM, strips);
        StripLoops.firstPieces(this, groundM, aheadM, bulgeM, pieces, strips);
        StripLoops.findSummits(pieces, tops, strips);
        StripLoops.toSlopes(pieces, tops, strips);
        StripLoops.advance(pieces, strips);
        StripLoops.remainders(groundM, pieces.climbM, strips);
        StripLoops.remainders(runsM, pieces.stepM, strips);
        StripLoops.secondBows(this, bulgeM, pieces.bowM, strips);
        float[] second = sideM;
        StripLoops.findSummits(pieces, second, strips);
        StripLoops.toSlopes(pieces, second, strips);
        StripLoops.tops(this, groundM, tops, second, strips);
    }

    /** At fraction u of a strip, the sphere stands {@code bulge u (1 - u)} above its chord. */
    static float bulgeM(Stretch ground) {
        float stepM = ground.terms[12];
        return 0.5f * stepM * stepM * ground.curvature;
    }

    /** Whether a strip may touch unknown ground, crosses three cells, or starts beside the antenna. */
    @InnerLoop
    boolean needsScalar(int strip, Stretch ground) {
        return Float.isNaN(tops[strip])
                || Math.abs(indexes[strip + Fan.BUNDLE] - indexes[strip] - ground.width) > 1
                || runsM[strip] < NEAR_ROWS * (runsM[strip + Fan.BUNDLE] - runsM[strip]);
    }
}
