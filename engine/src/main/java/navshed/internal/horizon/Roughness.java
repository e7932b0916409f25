package navshed.internal.horizon;

/**
 * How far the ground of a stretch can stand above the straight line between a lane's crossings of two rows. The surface
 * is bilinear, so it does that only where the lane crosses a ridge along a column, or a cell that is twisted. Noise
 * between lanes is counted too. For one thread.
 */
final class Roughness {
    private float[] steps = new float[0];
    private float[] behind = new float[0];
    private float[] roughM = new float[0];
    /**
     * Between two lanes, ground that bends evenly shows in their second differences. Kinks that differ from one column
     * to the next may not, so this share of that difference is added for each cell between lanes.
     */
    private static final float NOISE = 0.1f;

    private int start;
    private int end;

    /** Unknown cells count as level, which changes nothing for a lane that stays on known ground. */
    void measure(Stretch ground, boolean hasUnknown) {
        if (steps.length < ground.risesM.length) {
            steps = new float[ground.risesM.length];
            behind = new float[steps.length];
            roughM = new float[steps.length];
        }
        int width = ground.width;
        int inner = ground.rows * width;
        start = width;
        end = inner + 2 * width;
        BoundLoops.steps(ground.risesM, ground.risesM, steps, start, end);
        if (hasUnknown) {
            BoundLoops.replaceNaN(steps, 0, start, end);
        }
        // The first row has no strip behind it and the last none ahead, so each stands in for its missing neighbour.
        System.arraycopy(steps, start + width, roughM, start, inner);
        System.arraycopy(steps, end - width, roughM, end - width, width);
        System.arraycopy(steps, start, behind, start + width, inner);
        System.arraycopy(steps, start, behind, start, width);
        float middleDrift = ground.terms[3] + 0.5f * Slice.LANES * ground.terms[4];
        BoundLoops.humps(steps, roughM, behind, middleDrift < 0 ? -1 : 1, start, end);

        BoundLoops.addRidges(
                steps,
                steps,
                steps,
                roughM,
                ground.greatestDrift(Slice.LANES) / 4,
                NOISE * ground.lastSpacing(),
                start,
                end);
        // A step from the end of one row to the start of the next is no ground.
        for (int at = start; at <= end; at += width) {
            roughM[at - 3] = 0;
            roughM[at - 2] = 0;
            roughM[at - 1] = 0;
        }
    }

    /** For a lane that crosses a row between a cell and the next, at one before the cell's index in the stretch. */
    float[] metres() {
        return roughM;
    }

    boolean exceeds(float limitM) {
        return BoundLoops.anyAbove(roughM, limitM, start, end);
    }

    /**
     * The share of it by which the ground beside a lane may lie lower, too. The rest lies along the lane, and only
     * raises it.
     */
    static float shareBelow(Stretch ground) {
        return ground.lastSpacing() / (ground.lastSpacing() + ground.greatestDrift(Slice.LANES));
    }
}
