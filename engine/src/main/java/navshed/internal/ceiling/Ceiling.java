package navshed.internal.ceiling;

import java.util.List;
import navshed.internal.site.Footprint;
import navshed.internal.site.PlacedTerrain;

/** The highest elevation that a rule allows, by bearing and distance. Headroom is ceiling minus ground. */
public interface Ceiling {
    /** The rule sets no limit here. */
    double UNLIMITED = Double.POSITIVE_INFINITY;

    /** Nothing may stand here, whatever the ground. */
    double NO_BUILDING = Double.NEGATIVE_INFINITY;

    /**
     * The ceiling less the ground: negative where the terrain breaks the rule, and NaN on unknown ground. Where nothing
     * may stand it is zero, whatever the ground.
     */
    static double headroomM(double ceilingM, double groundM) {
        return ceilingM == NO_BUILDING ? 0 : ceilingM - groundM;
    }

    /**
     * Whether it is the radio shadow of the site's own antenna, which has no steps but depends on all the ground before
     * it.
     */
    boolean isBeaconShadow();

    /** Whether it may be only a lower bound somewhere, as where unknown ground lies on the way from an antenna. */
    boolean hasBlindPlaces();

    /**
     * For a ceiling over water: whether it may differ from the one on dry land even where all the ground of a footprint
     * is above 0 m. It does if it counts from a beacon that the water lifts, or follows a radar's view across the
     * water.
     */
    default boolean mayMoveOver(Footprint footprint) {
        return true;
    }

    /**
     * A reader of single places, for one thread. A shadow is interpolated between rays, except where that could put the
     * headroom on the wrong side of one of these heights; there it is computed exactly.
     */
    AreaCeiling overArea(List<Double> heightsM);

    /** The same, which is also exact wherever the thresholds allow less doubt than interpolation leaves. */
    default AreaCeiling overArea(Thresholds thresholds) {
        return overArea(thresholds.heightsM());
    }

    /** A reader for one thread, of whole rows of the primary layer's cells. */
    RowCeiling overRows(PlacedTerrain terrain, Thresholds thresholds);

    /** A reader for one outward walk along a true azimuth, which asks about an obstacle of this height. */
    RayCeiling alongRay(double azimuthDeg, double heightM);
}
