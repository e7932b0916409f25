package navshed.internal.ceiling;

import navshed.internal.site.Footprint;
import navshed.internal.site.Spot;

/** One thread's view of a ceiling at any place. */
public interface AreaCeiling {
    /** Holds every value that {@link #elevationM} gives within the footprint, where that is above the ground. */
    CeilingBounds bounds(Footprint footprint);

    /** Never NaN. The ground may be. */
    double elevationM(Spot spot, double groundM);

    /** Whether the elevation last read is only a lower bound. */
    boolean lastWasBlind();
}
