package navshed.internal.io.terrain;

/**
 * What the user says of the elevation files. A unit or a system goes to the files that state none; if every file states
 * one, it replaces theirs. SRTM and DTED are fixed by their formats.
 *
 * @param unitM NaN if not given
 * @param crs empty if not given
 * @param noData a stored number that marks voids; NaN if not given
 */
public record Overrides(double unitM, String crs, double noData) {
    public static final Overrides NONE = new Overrides(Double.NaN, "", Double.NaN);
}
