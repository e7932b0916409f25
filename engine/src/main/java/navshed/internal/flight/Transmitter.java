package navshed.internal.flight;

import java.util.Optional;
import navshed.internal.site.Beacon;
import navshed.internal.site.PlacedTerrain;
import navshed.internal.site.Walls;

/**
 * One signal of a beacon, with the ground and the obstacles around its own antenna.
 *
 * @param overWater the same transmitter if ground under 0 m is water; empty unless that is in doubt
 */
public record Transmitter(Beacon beacon, PlacedTerrain placedTerrain, Walls walls, Optional<Transmitter> overWater) {}
