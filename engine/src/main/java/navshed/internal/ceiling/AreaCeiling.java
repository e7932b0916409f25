package navshed.internal.ceiling;

import navshed.internal.horizon.HorizonSorter;
import navshed.internal.site.Footprint;
import navshed.internal.site.Places;
import navshed.internal.site.Spot;
import navshed.internal.terrain.Relief;

/** Reads a ceiling at single places, and bounds it over footprints. For one thread. */
public interface AreaCeiling {
    /** An obstacle surely stays under the ceiling. */
    byte UNDER = HorizonSorter.HIDDEN;

    /** An obstacle surely goes through the ceiling, which is not blind there. */
    byte THROUGH = HorizonSorter.SEEN;

    /** An obstacle goes through the ceiling as known, but that is blind there: the true one may be higher. */
    byte THROUGH_BLIND = HorizonSorter.BEHIND_UNKNOWN;

    /** Bounds every value of {@link #elevationM} within the footprint that is above the ground. */
    CeilingBounds bounds(Footprint footprint);

    /**
     * The same bounds, or closer ones that hold only for telling whether one height goes through the ceiling on
     * this ground.
     * They differ for a ceiling that follows the ground, or is blind for some heights only.
     */
    default CeilingBounds narrowed(CeilingBounds bounds, Footprint footprint, Relief ground, double heightM) {
        return bounds;
    }

    /**
     * A quick first pass for an obstacle of this height. Each entry of {@code sides}, which must start at 0, becomes
     * {@link #UNDER}, {@link #THROUGH} or {@link #THROUGH_BLIND} where that is sure.
     */
    void presort(Places places, double heightM, byte[] sides);

    /** The ceiling at a place. It is never NaN, even if {@code groundM} is. */
    double elevationM(Spot spot, double groundM);

    /** The same, where an elevation that is surely above {@code enoughM} need be no more exact than any other. */
    default double elevationM(Spot spot, double groundM, double enoughM) {
        return elevationM(spot, groundM);
    }

    /** Whether the elevation last read is only a lower bound. */
    boolean lastWasBlind();

    /** If it is, the highest that the true ceiling can be. */
    default double lastUpperBoundM() {
        return Ceiling.UNLIMITED;
    }
}
