package navshed.internal.rules;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import navshed.internal.base.Doubts;
import navshed.internal.ceiling.Ceiling;
import navshed.internal.ceiling.Surface;
import navshed.internal.ceiling.SurfaceCeiling;
import navshed.internal.geo.LocalPlane;
import navshed.internal.horizon.Sweep;
import navshed.internal.site.Beacon;
import navshed.internal.site.PlacedTerrain;

/** A ceiling round one beacon. */
public sealed interface BeaconRule extends Rule permits AngleRule, FrameRule, FresnelRule, LineOfSightRule, MsaRule {
    /** The distance from the beacon at which the rule ends. Empty if it never does. */
    OptionalDouble reachM();

    /**
     * The ceiling round the beacon, over ground that is all at the site's elevation.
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

    /** Whether the wavelength shapes its ceiling. */
    default boolean dependsOnFrequency() {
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

    /** What is assumed in applying it to ground of this elevation. */
    default Doubts assumedOn(Beacon beacon, double groundM) {
        return Doubts.NONE;
    }

    /**
     * The lowest minimum safe altitude that a tip at a place could raise: that of a sector, or of one whose buffer
     * holds it.
     */
    default OptionalDouble protectedAltitudeM(Beacon beacon, double azimuthDeg, double distanceM) {
        return OptionalDouble.empty();
    }

    /** The minimum safe altitude that it publishes on a true bearing. */
    default OptionalDouble safeAltitudeM(Beacon beacon, double azimuthDeg) {
        return OptionalDouble.empty();
    }
}
