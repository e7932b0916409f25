package navshed.internal.io.raster;

/**
 * How stored numbers become values: {@code stored * scale + offset}.
 *
 * @param noData the stored number that marks a void; NaN if none is stated
 */
public record Coding(Kind kind, double noData, double scale, double offset) {
    /** What the format says the numbers are. */
    public enum Kind {
        /** Metres on WGS 84 by the format's definition, so that no option can say otherwise. */
        STANDARD_HEIGHTS,
        /** Eight bits each, which seldom hold heights. */
        BYTES,
        NUMBERS
    }

    public static Coding unscaled(Kind kind, double noData) {
        return new Coding(kind, noData, 1, 0);
    }
}
