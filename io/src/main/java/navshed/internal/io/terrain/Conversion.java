package navshed.internal.io.terrain;

/** Turns a file's numbers into metres, with NaN where unknown. */
interface Conversion {
    /** Differs whenever the results could. */
    String label();

    /** Converts the first cells in place, and refuses a number that cannot be right. */
    void apply(float[] cells, int count);
}
