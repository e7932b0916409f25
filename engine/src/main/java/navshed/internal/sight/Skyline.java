package navshed.internal.sight;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import navshed.internal.base.Workers;
import navshed.internal.geo.EffectiveEarth;
import navshed.internal.geo.LocalPlane;
import navshed.internal.geo.Sector;
import navshed.internal.horizon.RayHorizon;
import navshed.internal.site.Beacon;
import navshed.internal.site.PlacedTerrain;
import navshed.internal.site.Radius;
import navshed.internal.site.RayWalker;
import navshed.internal.site.Sea;
import navshed.internal.site.Wall;
import navshed.internal.site.Walls;

/**
 * The horizon on one true bearing, within the range. Its numbers are NaN where the ray has no known ground.
 *
 * @param heightM of the point that forms it, above mean sea level
 * @param status range-limited if that point is at the end of the range; unknown-terrain if the angle is only a lower
 *     bound
 * @param obstacle the id of the obstacle that forms it; empty for terrain
 */
public record Skyline(
        double azimuthDeg,
        double elevationDeg,
        double distanceM,
        double heightM,
        Radius.Status status,
        String obstacle) {
    /** The accuracy that horizon angles are held to. */
    private static final double AGREEMENT_DEG = 0.02;

    /**
     * The skyline on each true azimuth, in their order. A bearing is unknown if its angle depends on whether ground
     * under 0 m is land or water.
     */
    public static List<Skyline> around(
            Beacon beacon, PlacedTerrain terrain, Walls walls, List<Double> azimuthsDeg, Workers workers) {
        List<Skyline> points = new ArrayList<>(onOneReading(beacon, terrain, walls, azimuthsDeg, workers));
        terrain.sea().ifPresent(sea -> {
            List<Skyline> wet = onOneReading(Sea.afloat(beacon), sea.flooded().get(), walls, azimuthsDeg, workers);
            for (int i = 0; i < points.size(); i++) {
                Skyline dry = points.get(i);
                if (Math.abs(dry.elevationDeg - wet.get(i).elevationDeg) > AGREEMENT_DEG) {
                    points.set(
                            i,
                            new Skyline(
                                    dry.azimuthDeg,
                                    dry.elevationDeg,
                                    dry.distanceM,
                                    dry.heightM,
                                    Radius.Status.UNKNOWN_TERRAIN,
                                    dry.obstacle));
                    sea.onDoubt().run();
                }
            }
        });
        return points;
    }

    private static List<Skyline> onOneReading(
            Beacon beacon, PlacedTerrain terrain, Walls walls, List<Double> azimuthsDeg, Workers workers) {
        double originM = beacon.viewpointM(terrain);
        EffectiveEarth earth = beacon.earth();
        double rangeM = terrain.rangeM();
        return workers.map(azimuthsDeg.size(), () -> {
            RayWalker walker = new RayWalker(terrain);
            RayHorizon ray = new RayHorizon(earth, originM);
            return i -> {
                double azimuthDeg = azimuthsDeg.get(i);
                walker.walk(LocalPlane.direction(azimuthDeg), 0, rangeM, ray.restart(Double.NEGATIVE_INFINITY));
                Optional<Wall> wall = walls.steepest(new Sector(azimuthDeg, 0), rangeM, earth, originM)
                        .filter(found -> earth.slopeTo(originM, found.distanceM(), found.tipM()) > ray.slope());
                double slope = wall.map(found -> earth.slopeTo(originM, found.distanceM(), found.tipM()))
                        .orElse(ray.slope());
                double distanceM = slope == Double.NEGATIVE_INFINITY
                        ? Double.NaN
                        : wall.map(Wall::distanceM).orElse(ray.distanceM());
                Radius.Status status = ray.blindFromM() <= rangeM
                        ? Radius.Status.UNKNOWN_TERRAIN
                        : distanceM > rangeM - 0.01 ? Radius.Status.RANGE_LIMITED : Radius.Status.OK;
                return new Skyline(
                        azimuthDeg,
                        Double.isNaN(distanceM) ? Double.NaN : Math.toDegrees(Math.atan(slope)),
                        distanceM,
                        earth.rayElevationM(originM, slope, distanceM),
                        status,
                        wall.map(Wall::id).orElse(""));
            };
        });
    }
}
