package navshed.internal.facilities;

import java.util.Optional;
import navshed.internal.ceiling.ShadowCeiling;
import navshed.internal.geo.EffectiveEarth;
import navshed.internal.horizon.Sweep;

/**
 * A facility in one reading of the terrain.
 *
 * @param lookout empty unless it is a radar
 * @param shadow of that radar, if what it sees is known anywhere
 */
record FacilityView(PlacedFacility placed, Optional<Lookout> lookout, Optional<ShadowCeiling> shadow) {
    /** Reuses the sweep of an earlier view of the same facility, where that is the same. */
    static FacilityView of(
            PlacedFacility placed, Reading reading, EffectiveEarth earth, Sweep sweep, Optional<FacilityView> earlier) {
        Optional<Lookout> lookout = placed.facility()
                .antenna()
                .map(unused -> new Lookout(placed.facility(), placed.terrain(), earth, reading));
        boolean same = lookout.isPresent()
                && earlier.isPresent()
                && lookout.get().seesAs(earlier.get().lookout.orElseThrow());
        return new FacilityView(
                placed, lookout, same ? earlier.get().shadow : lookout.flatMap(found -> found.sweep(sweep)));
    }

    /** Whether its limit may be only a lower bound somewhere. */
    boolean hasBlindPlaces() {
        return placed.facility().patches().stream().anyMatch(patch -> patch.force() == Patch.Force.POSSIBLE)
                || (lookout.isPresent()
                        && shadow.map(ShadowCeiling::hasBlindPlaces).orElse(true));
    }
}
