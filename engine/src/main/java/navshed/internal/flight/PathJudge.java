package navshed.internal.flight;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import navshed.internal.geo.Fresnel;
import navshed.internal.geo.LocalPlane;
import navshed.internal.geo.Sector;
import navshed.internal.geo.Xy;
import navshed.internal.site.Beacon;
import navshed.internal.site.RayWalker;
import navshed.internal.site.Wall;
import navshed.internal.site.Walls;
import org.jspecify.annotations.Nullable;

/** Finds what one signal needs to reach points of a track. For one thread. */
final class PathJudge {
    /** Nearer than this, the aircraft is overhead. */
    static final double OVERHEAD_M = 1;

    private final Beacon beacon;
    private final Walls walls;
    private final RayWalker walker;
    private final @Nullable PathJudge overWater;

    /** Whether the antenna or an obstacle stands higher if ground under 0 m is water. */
    private final boolean waterLiftsSomething;

    PathJudge(Transmitter signal) {
        this.beacon = signal.beacon();
        this.walls = signal.walls();
        this.walker = new RayWalker(signal.placedTerrain());
        this.overWater = signal.overWater().map(PathJudge::new).orElse(null);
        this.waterLiftsSomething = overWater != null
                && !(overWater.beacon.equals(beacon) && overWater.walls.all().equals(walls.all()));
    }

    /**
     * What this signal needs at a waypoint.
     *
     * @param place the waypoint in this signal's own plane
     * @param slantM the DME's reading there, which is only passed on
     */
    PathNeeds at(Track.Waypoint at, Xy place, double slantM) {
        double distanceM = Math.max(OVERHEAD_M, place.length());
        double azimuthDeg = LocalPlane.azimuthDeg(place.x(), place.y());
        FresnelHorizon terrain = new FresnelHorizon(beacon, distanceM);
        walker.walk(LocalPlane.direction(azimuthDeg), 0, distanceM, terrain);
        List<Wall> near = walls.near(new Sector(azimuthDeg, 0)
                .widened(walls.fresnelReachDeg((PathNeeds.LEVELS - 1) * beacon.wavelengthM())));
        List<PathNeeds.Need> levels = new ArrayList<>();
        for (int level = 0; level < PathNeeds.LEVELS; level++) {
            double steepest = Double.NEGATIVE_INFINITY;
            Wall cause = null;
            for (Wall wall : near) {
                double overTipM = clearanceM(beacon, wall, level, azimuthDeg, distanceM);
                double slope =
                        beacon.earth().slopeTo(beacon.antennaElevationM(), wall.distanceM(), wall.tipM() + overTipM);
                if (slope > steepest) {
                    steepest = slope;
                    cause = wall;
                }
            }
            levels.add(new PathNeeds.Need(
                    altitudeM(terrain.slope(level), distanceM),
                    altitudeM(steepest, distanceM),
                    Optional.ofNullable(cause)));
        }
        Set<PathNeeds.Doubt> doubts = EnumSet.noneOf(PathNeeds.Doubt.class);
        if (terrain.isBlind()) {
            doubts.add(PathNeeds.Doubt.TERRAIN);
        }
        if (walls.unsized().stream().anyMatch(wall -> clearanceM(beacon, wall, 1, azimuthDeg, distanceM) >= 0)) {
            doubts.add(PathNeeds.Doubt.OBSTACLE);
        }
        PathNeeds dry = new PathNeeds(at, slantM, levels, Set.copyOf(doubts));
        if (overWater != null
                && (waterLiftsSomething || terrain.seaCouldMatter())
                && overWater.at(at, place, slantM).verdict() != dry.verdict()) {
            doubts.add(PathNeeds.Doubt.SEA);
            return new PathNeeds(at, slantM, levels, doubts);
        }
        return dry;
    }

    /**
     * How far above a wall's tip a path must pass for one of its zones to be clear. Beside the wall's edge, only
     * the part of the zone that overhangs it counts. NaN if the zone misses it.
     */
    static double clearanceM(Beacon beacon, Wall wall, int zone, double azimuthDeg, double distanceM) {
        double radiusM = Fresnel.radiusM(zone * beacon.wavelengthM(), wall.distanceM(), distanceM);
        double besideM = wall.distanceM() <= distanceM ? wall.besideM(azimuthDeg) : Double.POSITIVE_INFINITY;
        return Math.sqrt(radiusM * radiusM - besideM * besideM);
    }

    private double altitudeM(double slope, double distanceM) {
        return slope == Double.NEGATIVE_INFINITY
                ? slope
                : beacon.earth().rayElevationM(beacon.antennaElevationM(), slope, distanceM);
    }
}
