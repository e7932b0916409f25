package navshed.internal.ceiling;

import navshed.internal.site.Footprint;
import navshed.internal.site.Places;
import navshed.internal.site.Spot;

/** One thread's view of a ceiling at any place. */
public interface AreaCeiling {
    /** Holds every value that {@link #elevationM} gives within the footprint, where that is above the ground. */
    CeilingBounds bounds(Footprint footprint);

    /**
     * A quick first pass, which may leave any side at 0. It sets 1 where an obstacle surely goes through a ceiling that
     * is not in doubt, and -1 where it surely stays under.
     */
    default void screen(Places places, double heightM, byte[] sides) {}

    /** Never NaN. The ground may be. */
    double elevationM(Spot spot, double groundM);

    /** Whether the elevation last read is only a lower bound. */
    boolean lastWasBlind();
}
