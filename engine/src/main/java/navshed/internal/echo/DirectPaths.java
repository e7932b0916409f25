package navshed.internal.echo;

import navshed.internal.geo.LocalPlane;
import navshed.internal.horizon.RayHorizon;
import navshed.internal.site.Beacon;
import navshed.internal.site.PlacedTerrain;
import navshed.internal.site.RayWalker;
import navshed.internal.site.Sea;
import org.jspecify.annotations.Nullable;

/**
 * The signal that reaches an aircraft with no turbine in the way, against which echoes are measured. For one thread.
 */
final class DirectPaths {
    private static final double STEEPEST_SLOPE = Math.tan(Math.toRadians(30));

    /** Under this share of the free-space field, the depth of a null depends on ground that the model does not know. */
    private static final double NULL_SHARE = 0.25;

    /** Under this share, a path below the first lobe lies along the ground, however flat the Earth is made. */
    private static final double GRAZING_SHARE = 0.03;

    private final Beacon beacon;
    private final GroundRays.Medium medium;
    private final PlacedTerrain terrain;
    private final RayWalker walker;
    private @Nullable RayWalker overWater;

    /** The size of the direct field, which is NaN unless the status is ok. */
    record Signal(Status status, double field) {}

    DirectPaths(Beacon beacon, GroundRays.Medium medium, PlacedTerrain terrain) {
        this.beacon = beacon;
        this.medium = medium;
        this.terrain = terrain;
        this.walker = new RayWalker(terrain);
    }

    Signal at(ReceiverPath.Point point) {
        double distanceM = Math.max(1, point.place().length());
        double slope = beacon.earth().slopeTo(beacon.antennaElevationM(), distanceM, point.altitudeM());
        Status status = slope > STEEPEST_SLOPE ? Status.ABOVE_BEACON : overTerrain(walker, point, distanceM, slope);
        if (status == Status.OK && terrain.sea().isPresent()) {
            status = overWater(terrain.sea().get(), point, distanceM, slope);
        }
        double heightM = point.altitudeM() - beacon.groundM();
        if (status != Status.OK || heightM <= 0) {
            return new Signal(status == Status.OK ? Status.HORIZON : status, Double.NaN);
        }
        GroundRays rays = medium.between(beacon.antennaElevationM() - beacon.groundM(), heightM, distanceM);
        double field = rays.field(medium.radiansPerM(), rays.directM()).size();
        double share = field * rays.directM();
        if (rays.imageM() - rays.directM() > medium.wavelengthM() / 2 && share < NULL_SHARE) {
            return new Signal(Status.NULL, Double.NaN);
        }
        return rays.sinGrazing() < medium.leastGrazingRad() || share < GRAZING_SHARE
                ? new Signal(Status.HORIZON, Double.NaN)
                : new Signal(Status.OK, field);
    }

    private Status overWater(Sea sea, ReceiverPath.Point point, double distanceM, double slope) {
        if (overWater == null) {
            overWater = new RayWalker(sea.flooded().get());
        }
        if (beacon.groundM() >= 0 && overTerrain(overWater, point, distanceM, slope) == Status.OK) {
            return Status.OK;
        }
        sea.onDoubt().run();
        return Status.TERRAIN;
    }

    private Status overTerrain(RayWalker ground, ReceiverPath.Point point, double distanceM, double slope) {
        RayHorizon horizon =
                new RayHorizon(beacon.earth(), beacon.antennaElevationM()).restart(slope - medium.leastGrazingRad());
        double heldM = Math.min(distanceM, terrain.rangeM());
        ground.walk(LocalPlane.direction(point.azimuthDeg()), 0, heldM, horizon);
        if (horizon.slope() >= slope) {
            return Status.SHADOW;
        }
        if (horizon.distanceM() > 0) {
            return Status.HORIZON;
        }
        return horizon.blindFromM() < Double.POSITIVE_INFINITY || distanceM > heldM + 1 ? Status.TERRAIN : Status.OK;
    }
}
