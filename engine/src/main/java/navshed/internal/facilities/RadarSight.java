package navshed.internal.facilities;

import navshed.internal.ceiling.Ceiling;

/**
 * How a radar sees one place.
 *
 * @param antennaM the elevation from which its patches count; NaN if that is unknown
 * @param hiddenM the height above the ground up to which the terrain hides a tip there
 * @param blind whether more may be hidden than that
 */
public record RadarSight(double antennaM, double hiddenM, boolean blind) {
    /** For a facility that is no radar: levels count from the sea, and nothing is hidden. */
    public static final RadarSight NONE = new RadarSight(0, Double.NEGATIVE_INFINITY, false);

    /** Lets a tip of exactly 200 ft keep to a limit of 200 ft, whatever its ground adds and takes in rounding. */
    private static final double ROUNDING_M = 1e-9;

    /** The height that is under a patch's level, or else hidden. */
    double headroomM(double levelM, double groundM) {
        if (levelM == Ceiling.NO_BUILDING) {
            return 0;
        }
        double underM = antennaM + levelM - groundM + ROUNDING_M;
        return underM > hiddenM ? underM : hiddenM;
    }
}
