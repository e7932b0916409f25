package navshed.internal.base;

/**
 * Rounds a limit to its safe side, so that whoever builds to the printed figure keeps to the limit. Every height,
 * margin, needed altitude and exclusion radius that is printed or written goes through here.
 */
public enum Safely {
    /** For what is allowed, and for a margin: one under 0 never becomes 0. */
    DOWN,
    /** For what is needed or must be kept clear, and for an excess: one over 0 never becomes 0. */
    UP;

    /** NaN and the infinities stay as they are. */
    public double round(double value, int places) {
        return round(value, 1, places);
    }

    /**
     * In another unit. The figure is checked as a reader of it would compute, so a limit of whole feet stays whole.
     *
     * @param unit its size, in the value's own unit
     */
    public double round(double value, double unit, int places) {
        double scale = Math.pow(10, places);
        double steps = Math.rint(value / unit * scale);
        double typed = steps / scale * unit;
        if (this == DOWN ? typed > value : typed < value) {
            steps += this == DOWN ? -1 : 1;
        }
        return steps / scale + 0.0;
    }
}
