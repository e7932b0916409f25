package navshed.internal.horizon;

import navshed.internal.base.InnerLoop;
/** How far a horizon may stray, between two lanes, from their blend. */
@InnerLoop
final class Bends {
    /**
     * A kink between two lanes shows in the second differences on both sides, and bends the horizon by at most a quarter
     * of their sum. The rest is for kinks that lie close together.
     */
    private static final float KINK = 0.3f;

    /** A jump shows in full on both sides. */
    private static final float STEP = 0.5f;

    private Bends() {}

    /**
     * The most, as a share of the second differences beside a gap.
     *
     * @param mayStep whether the horizon may jump between two lanes, as it does at the side of a void or of clutter
     */
    static float share(boolean mayStep) { return mayStep ? STEP : KINK; }

    /**
     * At a share of the way across a gap, upward (side 1) or downward (side -1). Unless it may step, it lies above only where
     * the lanes show a ridge, and below only where they show a notch.
     */
    static float at(float[] lanes, int gap, float across, float side, boolean mayStep) {
        float rise = lanes[gap + 1] - lanes[gap];
        float one = side * (lanes[gap] - lanes[gap - 1] - rise);
        float other = side * (rise - (lanes[gap + 2] - lanes[gap + 1]));
        float both = Math.abs(one) + Math.abs(other);
        float step = mayStep ? 1 : 0;
        return step * STEP * both + (1 - step) * 2 * KINK * across * (1 - across) * (one + other + both);
    }

    /** Beside a step, a ridge in a gap is still no higher than where the lanes on either side of it lead. */
    static float crest(float[] lanes, int gap) {
        float led = Math.min(2 * lanes[gap] - lanes[gap - 1], 2 * lanes[gap + 1] - lanes[gap + 2]);
        return Math.max(led, Math.max(lanes[gap], lanes[gap + 1]));
    }

/** The greatest (side 1) or the least (side -1) that it can be anywhere from one lane to another. */
static float extreme(float[] lanes, int first, int last, float side, boolean mayStep) {
 float extreme = Float.NEGATIVE_INFINITY;
 float weight = 2 * share(mayStep);
 for (int lane = first; lane <= last; lane++) {
  float value = side * lanes[lane] + weight * Math.abs(lanes[lane - 1] - lanes[lane] + (lanes[lane + 1] - lanes[lane]));
  extreme = value > extreme ? value : extreme;
 }
 return side * extreme;
}
}
