package navshed.internal.zones;

import navshed.internal.site.Beacon;
import navshed.internal.site.PlacedTerrain;

/** A beacon, and the height above the ground of the target that it looks for. */
public record Viewer(Beacon beacon, double targetHeightM) {
    /** An error in the terrain may bury the antenna or the target. */
    boolean seesAnythingIn(PlacedTerrain terrain) {
        return targetHeightM >= 0 && !beacon.isBuriedIn(terrain);
    }
}
