package navshed.internal.horizon;

import navshed.internal.base.InnerLoop;

/**
 * The scalar twin of {@link Strips#solve}: one strip, cell by cell, with branches. It takes the few strips that the
 * vector loops cannot: those beside a void or the antenna, those that cross three cells, and those on which the clutter
 * changes. For one thread.
 */
@InnerLoop
final class ScalarStrip {
    /** A lane this near a line of cell centres is on it, and gives no weight to a void beside it. */
    private static final float ON_LINE_CELLS = 1e-4f;

    private final Stretch ground;
    private final Strips strips;
    private float unknownFrom;

    ScalarStrip(Stretch ground, Strips strips) {
        this.ground = ground;
        this.strips = strips;
    }

    /** The fraction of the last strip at which its first unknown ground starts. Infinite if there was none. */
    float unknownFrom() {
        return unknownFrom;
    }

    /**
     * The greatest slope to the known ground between two fractions of a strip, with a rise added to it. Negative
     * infinity if none is known.
     */
    float top(int strip, float from, float to, float liftM) {
        float start = strips.across[strip];
        float drift = strips.across[strip + Fan.BUNDLE] - start;
        int lastCell = (int) (start + to * drift);
        int rowStart = ground.origin + ((int) strips.rows[strip]) * ground.width;
        boolean onLine = Math.abs(start - Math.round(start)) < ON_LINE_CELLS && Math.abs(drift) < ON_LINE_CELLS;
        unknownFrom = Float.POSITIVE_INFINITY;
        if (onLine) {
            return piece(strip, rowStart + Math.round(start), 0, 0, from, to, liftM);
        }
        float top = Float.NEGATIVE_INFINITY;
        float enter = from;
        for (int cell = (int) (start + from * drift); ; cell += drift > 0 ? 1 : -1) {
            float fraction = start - cell;
            float leave = cell == lastCell ? to : ((drift > 0 ? 1 : 0) - fraction) / drift;
            top = Math.max(top, piece(strip, rowStart + cell, fraction, drift, enter, leave, liftM));
            if (cell == lastCell) {
                return top;
            }
            enter = leave;
        }
    }

    /** In one cell the ground is a parabola, whose tangent from the antenna is solved for. */
    private float piece(int strip, int near, float fraction, float drift, float enter, float leave, float liftM) {
        float[] cells = ground.risesM;
        int far = near + ground.width;
        int beside = fraction == 0 && drift == 0 ? 0 : 1;
        float sideM = cells[near + beside] - cells[near];
        float twistM = cells[far + beside] - cells[far] - sideM;
        if (Float.isNaN(twistM)) {
            unknownFrom = leave - enter > ON_LINE_CELLS ? Math.min(unknownFrom, enter) : unknownFrom;
            return Float.NEGATIVE_INFINITY;
        }
        float runM = strips.runsM[strip];
        float stepM = strips.runsM[strip + Fan.BUNDLE] - runM;
        float bulgeM = Strips.bulgeM(ground);
        float dropStepM = strips.dropsM[strip + Fan.BUNDLE] - strips.dropsM[strip] - bulgeM;
        // At fraction u of the strip, rise less drop is base + u (climb + u bend).
        float base = cells[near] + sideM * fraction - strips.dropsM[strip] + liftM;
        float climb = sideM * drift + (cells[far] - cells[near]) + twistM * fraction - dropStepM;
        float bend = twistM * drift - bulgeM;
        float top = Math.max(
                (base + enter * (climb + enter * bend)) / (runM + enter * stepM),
                (base + leave * (climb + leave * bend)) / (runM + leave * stepM));
        float gain = climb * runM - stepM * base;
        if (gain + bend * leave * (2 * runM + stepM * leave) < 0
                && gain + bend * enter * (2 * runM + stepM * enter) > 0) {
            float at = gain / ((float) Math.sqrt(bend * (bend * runM * runM - stepM * gain)) - bend * runM);
            float summit = (base + at * (climb + at * bend)) / (runM + at * stepM);
            top = summit > top && at > enter && at < leave ? summit : top;
        }
        return top;
    }
}
