package navshed.internal.io.facilities;

/**
 * The floor of an area.
 *
 * @param metres NaN if it cannot be trusted
 * @param note why it is unknown, or what was assumed, as a clause; empty if nothing
 */
record Floor(double metres, boolean aboveGround, String note) {
    static final Floor SURFACE = new Floor(0, true, "");

    static Floor unknown(String cause) {
        return new Floor(Double.NaN, false, cause);
    }

    boolean isKnown() {
        return !Double.isNaN(metres);
    }
}
