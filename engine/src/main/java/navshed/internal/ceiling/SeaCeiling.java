package navshed.internal.ceiling;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import navshed.internal.site.Beacon;
import navshed.internal.site.Footprint;
import navshed.internal.site.Sea;
import navshed.internal.site.Spot;
import navshed.internal.terrain.Relief;

/**
 * A ceiling if ground under 0 m is water, derived from the ceiling on dry ground. Obstacles then stand at 0 m or more.
 * Rays meet the given ground or the sphere at 0 m, whichever is higher. The sphere's shadow is a formula, so no second
 * sweep is needed unless the site itself is under 0 m and the water lifts the beacon.
 *
 * @param land the ceiling with all the ground dry
 * @param afloat the ceiling over the same dry ground, for the lifted beacon or for facilities over water; {@code land}
 *     itself if the water does not move it
 * @param seaShadow the shadow of the sphere at 0 m; empty unless the ceiling is the beacon's shadow
 * @param onDoubt to be run when the two readings disagree on an answer
 */
public record SeaCeiling(Ceiling land, Ceiling afloat, Optional<SurfaceCeiling> seaShadow, Runnable onDoubt) {
    /**
     * Where a cell's two headrooms differ by no more than this, a raster holds the safer; otherwise it holds NaN. No
     * polder is this deep.
     */
    public static final float FAR_APART_M = 10;

    /** {@code sweep} computes the ceiling for a lifted beacon, and is called only if the site is under 0 m. */
    public static SeaCeiling of(Ceiling land, Beacon beacon, Function<Beacon, Ceiling> sweep, Sea sea) {
        Beacon afloat = Sea.afloat(beacon);
        return new SeaCeiling(
                land,
                afloat.groundM() == beacon.groundM() ? land : sweep.apply(afloat),
                !land.isBeaconShadow()
                        ? Optional.empty()
                        : Optional.of(new SurfaceCeiling(List.of(Surface.shadowOfSphere(afloat, 0)))),
                sea.onDoubt());
    }

    @SuppressWarnings("ReferenceEquality") // Ceilings are not values.
    public boolean moves() {
        return afloat != land;
    }

    /** An upper bound on how far the headroom over water differs from that on land in a footprint: 0 if they agree. */
    public double mostApartM(Footprint footprint, CeilingBounds onLand, Relief ground) {
        if (moves()) {
            return ground.minM() < 0 || afloat.mayMoveOver(footprint) ? Double.POSITIVE_INFINITY : 0;
        }
        double seaM = seaShadow.isEmpty()
                ? Double.NEGATIVE_INFINITY
                : seaShadow.get().bounds(footprint).highM();
        return Math.max(Math.max(0, -ground.minM()), seaM - Math.max(onLand.lowM(), ground.minM()));
    }

    /** The ceiling over water, given the elevation of {@link #afloat} at the place. */
    public double elevationM(double afloatM, Spot spot) {
        return seaShadow.isEmpty() ? afloatM : Math.max(afloatM, seaShadow.get().elevationM(0, spot.distanceM()));
    }

    /** The headroom over water. {@code groundM} is the dry ground, which may be under 0 m. */
    public double headroomM(double afloatM, Spot spot, double groundM) {
        return Ceiling.headroomM(elevationM(afloatM, spot), Math.max(0, groundM));
    }
}
