package navshed.internal.zones;

import navshed.internal.geo.LatLon;

/**
 * A point on a structure, such as a turbine's tip, whose view is counted.
 *
 * @param groundM at its foot; NaN if unknown
 * @param heightM above that; NaN if unknown
 * @param heightIsBound whether it may be anywhere under that height, so that nothing is surely seen
 */
public record Observer(LatLon position, double groundM, double heightM, boolean heightIsBound) {
    /** If not, every cell that it may see is unknown. */
    public boolean isSized() {
        return !heightIsBound && !Double.isNaN(groundM + heightM);
    }
}
