package navshed.internal.horizon;

import navshed.internal.kernel.RayKernel;
import navshed.internal.kernel.Strip;
import navshed.internal.terrain.Raster;

/** Takes the chosen bundles of a leg through the kernel, row by row. For one thread. */
final class LegMarcher {
    /** Within this many rows of the antenna, the kernel's Newton step is repeated. */
    private static final int NEAR_ROWS = 48;

    private static final int NEAR_PASSES = 4;
    private static final int BUNDLE = Strip.BUNDLE;

    private final Raster raster;
    private final Strip strip;
    private final boolean skipping;
    private final float[] slopes;
    private final Strip.Crossing[] crossings = new Strip.Crossing[Wedge.LEG_ROWS + 1];
    private float[] ground = new float[0];
    private long laneSteps;

    /** It raises these slopes in place. */
    LegMarcher(Raster raster, Strip strip, boolean skipping, float[] slopes) {
        this.raster = raster;
        this.strip = strip;
        this.skipping = skipping;
        this.slopes = slopes;
    }

    /** How many rows the kernel has taken single lanes across since this was last asked. */
    long takeLaneSteps() {
        long steps = laneSteps;
        laneSteps = 0;
        return steps;
    }

    /** Bit n of {@code bundles} chooses bundle n. */
    void march(Leg leg, int bundles, RayKernel kernel) {
        int rows = leg.endRow() - leg.startRow();
        crossings[0] = leg.start();
        Strip.Crossing middle = leg.wedge().crossing(leg.startRow() + rows / 2.0);
        for (int row = 1; row < rows; row++) {
            crossings[row] = Wedge.between(leg.start(), middle, leg.end(), (double) row / rows);
        }
        crossings[rows] = leg.end();
        // Positions count from lane 0 whichever lanes march, so that their rounding does not depend on skipping.
        int originCell = leg.firstCell(0) - 1;
        int firstCell = leg.firstCell(BUNDLE * Integer.numberOfTrailingZeros(bundles)) - 1;
        int lastCell = leg.lastCell(BUNDLE * (Integer.SIZE - Integer.numberOfLeadingZeros(bundles)) - 1);
        int width = lastCell - firstCell + 1;
        if (ground.length < (rows + 1) * width + 4 * BUNDLE) {
            ground = new float[2 * (rows + 1) * width + 4 * BUNDLE];
        }
        leg.wedge().heading().read(raster, leg.startRow(), leg.endRow(), firstCell, lastCell, ground);
        // The last row goes first as well. On rising ground it is the highest, and lets the others be skipped.
        for (int turn = -1; turn < rows; turn++) {
            int row = turn < 0 ? rows - 1 : turn;
            int nearRow = row * width + originCell - firstCell;
            strip.setGround(ground, nearRow, nearRow + width);
            strip.setRays(crossings[row], crossings[row + 1], originCell, slopes.length);
            // The step needs a horizon near the true one, which the first row may lack if earlier legs were put off.
            int passes = leg.startRow() + row - leg.wedge().firstRow() < NEAR_ROWS ? NEAR_PASSES : row == 0 ? 2 : 1;
            int live = skipping ? mayRise(bundles) : bundles;
            for (int pass = 0; pass < passes && live != 0; pass++) {
                advance(live, kernel);
            }
        }
    }

    private int mayRise(int bundles) {
        int live = 0;
        for (int bundle = 0; bundles >> bundle != 0; bundle++) {
            if ((bundles >> bundle & 1) != 0 && !strip.isUnderHorizons(bundle * BUNDLE, slopes)) {
                live |= 1 << bundle;
            }
        }
        return live;
    }

    private void advance(int bundles, RayKernel kernel) {
        for (int from = 0; bundles >> from != 0; from++) {
            int to = from;
            while ((bundles >> to & 1) != 0) {
                to++;
            }
            if (to > from) {
                kernel.advance(strip, from * BUNDLE, to * BUNDLE, slopes);
                laneSteps += (long) (to - from) * BUNDLE;
                from = to;
            }
        }
    }
}
