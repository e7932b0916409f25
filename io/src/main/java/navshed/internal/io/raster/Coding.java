package navshed.internal.io.raster;

/**
 * How stored numbers become values: {@code stored * scale + offset}.
 *
 * @param noData the stored number that marks a void; NaN if none is stated
 * @param unknownUnit what the file gives as its unit, if that is no known length; otherwise empty
 * @param disputedUnit what the file says, in words, if its band and its vertical system disagree; otherwise empty
 * @param revision added to the label of the cached cells, so that a copy which an older navshed misread is imported
 *     again; empty for files that every version has read alike
 */
public record Coding(
        Kind kind,
        double noData,
        double scale,
        double offset,
        String unknownUnit,
        String disputedUnit,
        String revision) {
    /** What the format says the numbers are. */
    public enum Kind {
        /** Metres on WGS 84 by the format's definition, so that no option can say otherwise. */
        STANDARD_HEIGHTS,
        /** Eight bits each, which seldom hold heights. */
        BYTES,
        NUMBERS
    }

    public Coding(Kind kind, double noData, double scale, double offset) {
        this(kind, noData, scale, offset, "", "", "");
    }

    public static Coding unscaled(Kind kind, double noData) {
        return new Coding(kind, noData, 1, 0);
    }

    /** With a reason added to {@link #revision}. */
    public Coding revised(String reason) {
        return new Coding(kind, noData, scale, offset, unknownUnit, disputedUnit, revision + " " + reason);
    }
}
