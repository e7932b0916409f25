package navshed.internal.horizon;

import navshed.internal.base.InnerLoop;
import navshed.internal.base.RowLoops;

/**
 * Bounds on the ground under one bundle, row by row, from the cells of a loaded stretch. They are much closer than a
 * relief block's, and find the rows that need not be marched. For one thread.
 */
@InnerLoop
final class BundleRows {
    /** Covers the rounding of a march, so that passing over a row never changes a bit. */
    private static final float MARGIN_M = 5e-3f;

    private final Stretch ground;

    /** Parabolas in the row, three terms each: the outer two lanes' sideways positions, and then their runs. */
    private final float[] terms = new float[12];

    private float reach;
    private float clutterM;
    private float levelMarginM;
    private float marginPerSlopeM;

    BundleRows(Stretch ground) {
        this.ground = ground;
    }

    /**
     * Chooses the bundle.
     *
     * @param reachCells how far the strips on both sides of a row reach along it
     * @param tallestM the most clutter that may stand on the ground
     */
    void aim(int firstLane, float reachCells, float tallestM) {
        float[] all = ground.terms;
        for (int i = 0; i < terms.length; i++) {
            int at = (i >= 6 ? Stretch.RUN : 0) + 3 * (i % 3);
            float lane = i % 6 < 3 ? firstLane : firstLane + Fan.BUNDLE - 1;
            terms[i] = all[at] + lane * (all[at + 1] + lane * all[at + 2]);
        }
        reach = reachCells;
        clutterM = 1.01f * tallestM;
        // The margins cover rounding, the Earth's bulge within a strip, and the lanes between the outer two.
        float farM = at(6, ground.rows);
        float acrossM = at(9, ground.rows) - farM;
        float bowM = Fan.BUNDLE * Fan.BUNDLE / 4f * Math.abs(all[Stretch.RUN + 2] + ground.rows * all[Stretch.RUN + 5]);
        marginPerSlopeM = bowM + 2e-6f * farM;
        levelMarginM = MARGIN_M + (terms[7] * terms[7] + acrossM * acrossM + marginPerSlopeM * farM) * ground.curvature;
    }

    /**
     * The first row, from one in steps of 1 or -1, whose known ground may stand above a ray; the row past the last if
     * none does. A strip is under the ray if both its rows are.
     */
    int firstAbove(float slope, int from, int step) {
        float[] cells = ground.risesM;
        float marginM = clutterM + levelMarginM + marginPerSlopeM * Math.abs(slope);
        int row = from;
        for (; row >= 0 && row <= ground.rows; row += step) {
            float oneM = at(6, row);
            float otherM = at(9, row);
            oneM = slope * oneM + StripLoops.dropM(oneM, ground.curvature);
            otherM = slope * otherM + StripLoops.dropM(otherM, ground.curvature);
            float rayM = (oneM < otherM ? oneM : otherM) - marginM;
            for (int i = indexOf(row, at(0, row) - reach), last = indexOf(row, at(3, row) + reach + 1);
                    i <= last;
                    i++) {
                if (cells[i] >= rayM) {
                    return row;
                }
            }
        }
        return row;
    }

    /** A lower bound on the slope from the antenna to every lane on one row. The ground must be known. */
    float leastSlope(int row) {
        float lowestM =
                RowLoops.least(ground.risesM, indexOf(row, at(0, row) - 0.01f), indexOf(row, at(3, row) + 1.01f));
        float oneM = at(6, row);
        float otherM = at(9, row);
        float slope = Math.min(
                (lowestM - StripLoops.dropM(oneM, ground.curvature)) / oneM,
                (lowestM - StripLoops.dropM(otherM, ground.curvature)) / otherM);
        return slope - 2 * (levelMarginM + marginPerSlopeM * Math.abs(slope)) / oneM;
    }

    private float at(int first, float row) {
        return terms[first] + row * (terms[first + 1] + row * terms[first + 2]);
    }

    /** The loaded cell of a row that is nearest to a sideways position. */
    private int indexOf(int row, float across) {
        int start = (row + 1) * ground.width;
        return Math.min(Math.max(ground.origin + row * ground.width + (int) across, start), start + ground.width - 1);
    }
}
