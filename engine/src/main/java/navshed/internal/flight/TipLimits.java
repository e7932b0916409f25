package navshed.internal.flight;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import navshed.internal.geo.LocalPlane;
import navshed.internal.geo.Sector;
import navshed.internal.geo.Xy;
import navshed.internal.site.Beacon;
import navshed.internal.site.Wall;

/** How high each obstacle may reach under a track: the inverse of what {@link PathJudge} finds that a track needs. */
public final class TipLimits {
    private TipLimits() {}

    /**
     * The elevation above which each of a signal's walls would enter the first Fresnel zone of some waypoint. A wall
     * that lies under no path is left out. The terrain plays no part.
     *
     * @param plane that of the waypoints
     */
    public static Map<Wall, Double> under(List<Track.Waypoint> track, LocalPlane plane, Transmitter signal) {
        Beacon beacon = signal.beacon();
        LocalPlane own = signal.placedTerrain().plane();
        boolean samePlane = own.site().equals(plane.site());
        double antennaM = beacon.antennaElevationM();
        double reachDeg = signal.walls().fresnelReachDeg(beacon.wavelengthM());
        Map<Wall, Double> highestM = new HashMap<>();
        for (Track.Waypoint at : track) {
            Xy place = samePlane ? at.place() : own.fromLonLat(plane.toLonLat(at.place()));
            double distanceM = Math.max(PathJudge.OVERHEAD_M, place.length());
            double azimuthDeg = LocalPlane.azimuthDeg(place.x(), place.y());
            double slope = beacon.earth().slopeTo(antennaM, distanceM, at.altitudeM());
            for (Wall wall : signal.walls().near(new Sector(azimuthDeg, 0).widened(reachDeg))) {
                double tipM = beacon.earth().rayElevationM(antennaM, slope, wall.distanceM())
                        - PathJudge.clearanceM(beacon, wall, 1, azimuthDeg, distanceM);
                if (!Double.isNaN(tipM)) {
                    highestM.merge(wall, tipM, Math::min);
                }
            }
        }
        return highestM;
    }
}
