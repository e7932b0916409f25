package navshed.internal.rules;

import java.util.List;
import java.util.OptionalDouble;
import navshed.internal.ceiling.Ceiling;
import navshed.internal.ceiling.ShadowCeiling;
import navshed.internal.ceiling.Surface;
import navshed.internal.horizon.Sweep;
import navshed.internal.site.Beacon;
import navshed.internal.site.PlacedTerrain;

/** No obstacle may stand where the antenna would see its tip. */
record LineOfSightRule(String text) implements BeaconRule {
    @Override
    public Standing standing() {
        return Standing.CRITERION;
    }

    @Override
    public String source() {
        return "Radio line of sight from the antenna";
    }

    @Override
    public OptionalDouble reachM() {
        return OptionalDouble.empty();
    }

    @Override
    public List<Surface> smoothEarthSurfaces(Beacon beacon) {
        return List.of(Surface.shadowOfSphere(beacon, beacon.groundM()));
    }

    @Override
    public String meaning() {
        return "The terrain must hide every tip from the antenna.";
    }

    @Override
    public String title() {
        return "Line of sight from the antenna";
    }

    @Override
    public List<Ceiling> ceilings(List<Beacon> beacons, PlacedTerrain terrain, Sweep sweep) {
        return List.copyOf(ShadowCeiling.ofEach(beacons, terrain, sweep));
    }

    @Override
    public boolean dependsOnTerrain() {
        return true;
    }
}
