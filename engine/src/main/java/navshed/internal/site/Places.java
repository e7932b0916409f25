package navshed.internal.site;

/**
 * Rows of places within a footprint. The arrays belong to whoever made them, and change with its next block.
 *
 * @param groundM NaN where unknown
 */
@SuppressWarnings("ArrayRecordComponent") // Read in inner loops, and never compared.
public record Places(Footprint footprint, int rowLength, double[] eastM, double[] northM, float[] groundM) {}
