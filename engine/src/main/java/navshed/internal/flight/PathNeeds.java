package navshed.internal.flight;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import navshed.internal.geo.EffectiveEarth;
import navshed.internal.geo.Fresnel;
import navshed.internal.geo.LocalPlane;
import navshed.internal.geo.Sector;
import navshed.internal.site.Beacon;
import navshed.internal.site.RayWalker;
import navshed.internal.site.Screen;
import navshed.internal.site.Screens;

/**
 * The altitudes that an aircraft needs at one point of a track.
 *
 * @param levels for line of sight, the first Fresnel zone and the second
 * @param blind whether unknown ground under the path makes the terrain's needs only lower bounds
 * @param behindObstacle whether the point lies over or behind an obstacle
 */
public record PathNeeds(Track.Waypoint at, double slantM, List<Need> levels, boolean blind, boolean behindObstacle) {
    public static final int LEVELS = 3;
    /** Nearer than this, the aircraft is overhead. */
    private static final double OVERHEAD_M = 1;

    /**
     * One kind of clearance. An altitude is negative infinity where nothing sets one.
     *
     * @param cause the obstacle that sets {@code obstaclesM}
     */
    public record Need(double terrainM, double obstaclesM, Optional<Screen> cause) {
        public double bothM() {
            return Math.max(terrainM, obstaclesM);
        }
    }

    static PathNeeds at(Track.Waypoint at, Beacon beacon, RayWalker walker, Screens screens) {
        EffectiveEarth earth = beacon.earth();
        double antennaM = beacon.antennaElevationM();
        double distanceM = Math.max(OVERHEAD_M, at.place().length());
        double azimuthDeg = at.azimuthDeg();
        FresnelHorizon terrain = new FresnelHorizon(beacon, distanceM);
        walker.walk(LocalPlane.direction(azimuthDeg), 0, distanceM, terrain);
        List<Screen> near = screens.near(
                new Sector(azimuthDeg, 0).widened(screens.fresnelReachDeg((LEVELS - 1) * beacon.wavelengthM())));
        List<Need> levels = new ArrayList<>();
        for (int level = 0; level < LEVELS; level++) {
            double steepest = Double.NEGATIVE_INFINITY;
            Screen cause = null;
            for (Screen screen : near) {
                double radiusM = Fresnel.radiusM(level * beacon.wavelengthM(), screen.distanceM(), distanceM);
                double besideM =
                        screen.distanceM() <= distanceM ? screen.besideM(azimuthDeg) : Double.POSITIVE_INFINITY;
                // Beside the screen's edge, only the part of the zone that overhangs it must clear the tip.
                double slope = besideM > radiusM
                        ? steepest
                        : earth.slopeTo(
                                antennaM,
                                screen.distanceM(),
                                screen.tipM() + Math.sqrt(radiusM * radiusM - besideM * besideM));
                if (slope > steepest) {
                    steepest = slope;
                    cause = screen;
                }
            }
            levels.add(new Need(
                    altitudeM(beacon, terrain.slope(level), distanceM),
                    altitudeM(beacon, steepest, distanceM),
                    Optional.ofNullable(cause)));
        }
        return new PathNeeds(
                at,
                earth.chordM(antennaM, distanceM, at.altitudeM()),
                levels,
                terrain.isBlind(),
                levels.getFirst().cause().isPresent());
    }

    private static double altitudeM(Beacon beacon, double slope, double distanceM) {
        return slope == Double.NEGATIVE_INFINITY
                ? slope
                : beacon.earth().rayElevationM(beacon.antennaElevationM(), slope, distanceM);
    }

    /** Whether obstacles take away a clearance that the known terrain leaves. */
    public boolean loses(int level) {
        return at.altitudeM() < levels.get(level).obstaclesM()
                && at.altitudeM() >= levels.get(level).terrainM();
    }

    public boolean terrainBreaks(int level) {
        return at.altitudeM() < levels.get(level).terrainM();
    }
}
