package navshed.internal.horizon;

import navshed.internal.base.InnerLoop;

/**
 * How far the ground of a stretch can stand above the straight line between a lane's crossings of two rows. The surface
 * is bilinear, so it does that only where the lane crosses a ridge along a column, or a cell that is twisted. For one
 * thread.
 */
final class Roughness {
    private float[] steps = new float[0];
    private float[] one = new float[0];
    private float[] other = new float[0];
    private float[] roughM = new float[0];
    private int start;
    private int end;

    /** Unknown cells count as level, which changes nothing for a lane that stays on known ground. */
void measure(Stretch ground, boolean hasUnknown) {
        if (steps.length < ground.risesM.length) {
            steps = new float[ground.risesM.length];
            one = new float[steps.length];
            other = new float[steps.length];
            roughM = new float[steps.length];
        }
        int width = ground.width;
        int inner = ground.rows * width;
        start = width;
        end = inner + 2 * width;
        System.arraycopy(ground.risesM, start + 1, steps, start, end - start);
BoundLoops.subtract(steps, ground.risesM, start, end);
if (hasUnknown) { BoundLoops.replaceNaN(steps, 0, start, end); }
        // The first row has no strip behind it and the last none ahead, so each stands in for its missing neighbour.
        System.arraycopy(steps, start + width, roughM, start, inner);
        System.arraycopy(steps, end - width, roughM, end - width, width);
        System.arraycopy(steps, start, one, start + width, inner);
        System.arraycopy(steps, start, one, start, width);
        float middleDrift = ground.terms[3] + 0.5f * Slice.LANES * ground.terms[4];
        BoundLoops.humps(steps, roughM, one, middleDrift < 0 ? -1 : 1, start, end);
        System.arraycopy(steps, start - 1, one, start, end - start);
        System.arraycopy(steps, start + 1, other, start, end - start);
        BoundLoops.addRidges(one, steps, other, roughM, ground.greatestDrift(Slice.LANES) / 4, start, end);
        // A step from the end of one row to the start of the next is no ground.
        for (int at = start; at <= end; at += width) {
            roughM[at - 2] = 0;
            roughM[at - 1] = 0;
            roughM[at] = 0;
        }
    }

    

    /** For a lane that crosses a row between a cell and the next, at the cell's index in the stretch. */
    float[] metres() {
        return roughM;
    }

    boolean exceeds(float limitM) {
        return BoundLoops.anyAbove(roughM, limitM, start, end);
    }
}
