package navshed.internal.rules;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import navshed.internal.base.Setting;
import navshed.internal.ceiling.Ceiling;
import navshed.internal.ceiling.Surface;
import navshed.internal.ceiling.SurfaceCeiling;
import navshed.internal.facilities.Facility;
import navshed.internal.facilities.Vicinity;
import navshed.internal.geo.LocalPlane;
import navshed.internal.horizon.Sweep;
import navshed.internal.site.Beacon;
import navshed.internal.site.PlacedTerrain;

/**
 * A limit on obstacles around a beacon, or around airports, radars or areas. {@link Rules#parse} makes one from its
 * name.
 */
public interface Rule {
    /** The rule as the user typed it. */
    String text();

    /** Its name in sentences and legends, which starts with a capital. */
    String title();

    /** What it asks of an obstacle, as one sentence for a reader who is no engineer. */
    String meaning();

    Standing standing();

    /** The document and edition that it comes from. */
    String source();

    /**
     * What could not be confirmed in that source, as a sentence for every output that rests on it. Empty if nothing.
     */
    default String caveat() {
        return "";
    }

    /** The list of facilities that it applies to. Empty for a rule about the beacon. */
    default Optional<Setting> list() {
        return Optional.empty();
    }

    /** The facilities of that list that may reach some places. */
    default List<Facility> facilities(Surroundings surroundings, Vicinity vicinity) {
        return List.of();
    }

    /** The distance from the beacon at which the rule ends. Empty if it never does. */
    OptionalDouble reachM();

    /**
     * The ceiling round the beacon, over ground that is all at the site's elevation. None for a rule about facilities.
     */
    List<Surface> smoothEarthSurfaces(Beacon beacon);

    /**
     * The ceiling over the real terrain for each beacon, in their order. They are one beacon at several
     * elevations. For most rules the terrain makes no difference.
     */
    default List<Ceiling> ceilings(List<Beacon> beacons, PlacedTerrain terrain, Sweep sweep) {
        List<Ceiling> ceilings = new ArrayList<>();
        for (Beacon beacon : beacons) {
            ceilings.add(new SurfaceCeiling(smoothEarthSurfaces(beacon)));
        }
        return ceilings;
    }

    /** Whether the terrain's horizon shapes its ceiling. */
    default boolean dependsOnTerrain() {
        return false;
    }

    /** The highest elevation allowed to a tip even when the terrain shields it. Infinite if there is no such limit. */
    default double highestHiddenTipM(Beacon beacon, double azimuthDeg, double distanceM) {
        return Double.POSITIVE_INFINITY;
    }

    /** The distance beyond which a tip at an elevation cannot break it, over a smooth Earth at the site's ground. */
    default double reachM(Beacon beacon, double tipM) {
        double reachM = reachM().orElse(0);
        for (Surface surface : reachM().isPresent() ? List.<Surface>of() : smoothEarthSurfaces(beacon)) {
            reachM = Math.max(
                    reachM,
                    surface.spanBelow(tipM, LocalPlane.LONGEST_RANGE_M)
                            .map(Surface.Span::toM)
                            .orElse(0.0));
        }
        return reachM;
    }

    /** Whether {@link #safeAltitudeM} ever has a value. */
    default boolean publishesSafeAltitudes() {
        return false;
    }

    /** The minimum safe altitude that it publishes on a true bearing. */
    default OptionalDouble safeAltitudeM(Beacon beacon, double azimuthDeg) {
        return OptionalDouble.empty();
    }
}
