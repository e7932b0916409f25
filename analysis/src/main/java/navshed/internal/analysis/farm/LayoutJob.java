package navshed.internal.analysis.farm;

import navshed.internal.farm.Obstacle;
import navshed.internal.geo.LatLon;
import navshed.internal.geo.LocalPlane;
import navshed.internal.geo.Xy;
import navshed.internal.io.json.Fields;
import navshed.internal.io.obstacles.ObstacleFile;
import navshed.internal.io.obstacles.ObstacleList;
import navshed.internal.io.obstacles.ObstacleReader;
import navshed.internal.io.terrain.Workspace;
import navshed.internal.rules.Rules;

/** Reads an obstacle file into plain rows that a user can edit and have judged again. */
public final class LayoutJob {
    private LayoutJob() {}

    /**
     * The rows as far from a site as any rule reaches, and how many lie further. A row that cannot be trusted keeps its
     * {@code fault} and loses its height, so that no copy of it can pass.
     */
    public static Fields run(LatLon site, ObstacleFile file, Workspace workspace) {
        LocalPlane plane =
                new LocalPlane(site, Math.min(Rules.LONGEST_DEFAULT_RANGE_M, LocalPlane.longestRangeM(site)));
        ObstacleList list = ObstacleReader.read(file, plane, workspace);
        return list.fields()
                .number("range_m", plane.rangeM(), 0)
                .list(
                        "obstacles",
                        list.obstacles().stream()
                                .map(obstacle -> row(obstacle, plane))
                                .toList());
    }

    private static Fields row(Obstacle obstacle, LocalPlane plane) {
        boolean sound = obstacle.fault().isEmpty();
        boolean byElevation = sound && Double.isNaN(obstacle.heightM());
        // A hub alone gives no height, but a tip that is given by its elevation must still clear it.
        boolean hubOnly = byElevation && Double.isNaN(obstacle.widthM()) && obstacle.leastHeightM() > 0;
        return new Fields()
                .text("id", obstacle.id())
                .position(obstacle.place().map(plane::toLonLat).orElse(new Xy(Double.NaN, Double.NaN)))
                .number("height_m", sound ? obstacle.heightM() : Double.NaN, 6)
                .number("tip_elevation_m", sound ? obstacle.tipElevationM() : Double.NaN, 6)
                .number("hub_height_m", hubOnly ? obstacle.leastHeightM() : Double.NaN, 6)
                .number("rotor_m", obstacle.widthM(), 6)
                .text("fault", sound ? null : obstacle.fault());
    }
}
