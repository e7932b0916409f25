package navshed.internal.io.terrain;

import navshed.internal.base.BadInputException;
import navshed.internal.io.crs.Vertical;
import navshed.internal.units.Quantities;
import navshed.internal.units.Typed;

/**
 * What the user says of the elevation files. A unit or a system goes to the files that state none; if every file states
 * one, it replaces theirs. SRTM and DTED are fixed by their formats.
 *
 * @param unitM NaN if not given
 * @param crs empty if not given
 * @param noData a stored number that marks voids; NaN if not given; infinite if the user says that none does but
 *     those which the files declare
 */
public record Overrides(double unitM, String crs, double noData) {
    public static final Overrides NONE = new Overrides(Double.NaN, "", Double.NaN);

    /** Given as the number that marks voids, it says that zeros are true elevations. */
    public static final String NO_VOIDS = "none";

    /** Reads a number, or {@link #NO_VOIDS}. */
    public static double noData(String text) {
        return Typed.normalise(text).equals(NO_VOIDS) ? Double.POSITIVE_INFINITY : Quantities.plainNumber(text);
    }

    /** Reads m, ft or ftUS. */
    public static double unitM(String text) {
        double unitM = Vertical.unitM(text);
        if (Double.isNaN(unitM)) {
            throw new BadInputException("'" + text + "' is not a unit of height. Use m, ft or ftUS.");
        }
        return unitM;
    }

    /** Reads EPSG:32614 or 32614. */
    public static String epsg(String text) {
        String code = Typed.normalise(text).replaceFirst("^epsg *:? *", "");
        if (!code.matches("\\d{4,6}")) {
            throw new BadInputException("'" + text + "' is not an EPSG code. Write one as in EPSG:32614.");
        }
        return "EPSG:" + code;
    }
}
