package navshed.internal.zones;

import java.util.List;
import java.util.Optional;
import navshed.internal.ceiling.Ceiling;
import navshed.internal.ceiling.SeaCeiling;
import navshed.internal.ceiling.ShadowCeiling;
import navshed.internal.horizon.Sweep;
import navshed.internal.site.Beacon;

/**
 * Some ceilings that apply together, in both readings of ground under 0 m.
 *
 * @param overWater one for each of {@code onLand}; empty unless some ground may be water
 */
record Ceilings(List<Ceiling> onLand, List<SeaCeiling> overWater) {
    static Ceilings ofShadow(ShadowCeiling shadow, Beacon beacon, Sweep sweep) {
        Optional<SeaCeiling> wet = shadow.placedTerrain()
                .sea()
                .map(sea -> SeaCeiling.of(shadow, beacon, afloat -> shadow.from(afloat, sweep), sea));
        return new Ceilings(List.of(shadow), wet.isEmpty() ? List.of() : List.of(wet.get()));
    }

    Optional<SeaCeiling> overWater(int index) {
        return overWater.isEmpty() ? Optional.empty() : Optional.of(overWater.get(index));
    }
}
