package navshed.internal.zones;

import navshed.internal.site.Beacon;

/** A beacon, and the height above the ground of the target that it looks for. */
public record Viewer(Beacon beacon, double targetHeightM) {}
