package navshed.internal.analysis.sight;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import navshed.internal.analysis.maps.FeatureKind;
import navshed.internal.analysis.maps.MapFeature;
import navshed.internal.analysis.scene.Scene;
import navshed.internal.base.Decimals;
import navshed.internal.geo.Shapes;
import navshed.internal.geo.Xy;
import navshed.internal.io.drawing.Chart;
import navshed.internal.io.drawing.Pen;
import navshed.internal.io.json.Feature;
import navshed.internal.io.json.Fields;
import navshed.internal.io.json.FieldsTable;
import navshed.internal.sight.Skyline;
import navshed.internal.site.Radius;
import navshed.internal.site.Walls;
import navshed.internal.units.Quantities;

/** The horizon on each reported bearing. */
public record SkylineResult(Scene scene, List<Skyline> points, Walls walls) {
    private static final List<String> HEADINGS =
            List.of("azimuth_deg", "elevation_deg", "distance_m", "lat", "lon", "height_m", "status");

    /** Empty if no bearing has known ground. */
    public Optional<Skyline> highest() {
        return points.stream()
                .filter(point -> !Double.isNaN(point.elevationDeg()))
                .max(Comparator.comparingDouble(Skyline::elevationDeg));
    }

    /** How many bearings cross unknown ground, where the skyline may be higher than reported. */
    public long unknownBearings() {
        return points.stream()
                .filter(point -> point.status() == Radius.Status.UNKNOWN_TERRAIN)
                .count();
    }

    public void writeCsv(boolean withObstacles, OutputStream out) throws IOException {
        FieldsTable.writeCsv(
                withObstacles
                        ? Stream.concat(HEADINGS.stream(), Stream.of("obstacle"))
                                .toList()
                        : HEADINGS,
                points.stream().map(this::fields).toList(),
                out);
    }

    /** A point for each bearing that has known ground. */
    public List<MapFeature> features() {
        return points.stream()
                .filter(point -> !Double.isNaN(point.distanceM()))
                .map(point -> MapFeature.of(
                        FeatureKind.HORIZON,
                        "horizon",
                        Feature.point(
                                lonLat(point),
                                fields(point),
                                point.status() == Radius.Status.OK ? Pen.BLUE : Pen.GREY)))
                .toList();
    }

    /** The terrain, with each obstacle's tip. */
    public Chart chart() {
        List<Skyline> terrain = walls.isEmpty()
                ? points
                : Skyline.around(
                        scene.beacon(),
                        scene.placedTerrain(),
                        Walls.NONE,
                        points.stream().map(Skyline::azimuthDeg).toList(),
                        scene.workspace().workers());
        double antennaM = scene.beacon().antennaElevationM();
        return Chart.byBearing(
                        "Skyline from the antenna, out to "
                                + Decimals.trimmed(scene.plane().rangeM() / Quantities.NAUTICAL_MILE_M, 1) + " nmi",
                        "Elevation angle (degrees)")
                .area("Terrain", Pen.wash(Pen.SOIL, 0.5), angles(terrain, false))
                .area("At least this: some ground is unknown", Pen.wash(Pen.GREY, 0.15), angles(terrain, true))
                .dots(
                        "Obstacle tips",
                        Pen.VERMILION,
                        walls.all().stream()
                                .map(wall -> new Xy(
                                        wall.azimuthDeg(),
                                        Math.toDegrees(Math.atan(scene.beacon()
                                                .earth()
                                                .slopeTo(antennaM, wall.distanceM(), wall.tipM())))))
                                .toList());
    }

    /** The known or the unknown bearings, each drawn out to the next, so that a lone one still has a width. */
    private static List<Xy> angles(List<Skyline> points, boolean unknown) {
        List<Xy> angles = new ArrayList<>();
        for (int i = 0; i < points.size(); i++) {
            Skyline point = points.get(i);
            boolean shown = (point.status() == Radius.Status.UNKNOWN_TERRAIN) == unknown;
            angles.add(new Xy(point.azimuthDeg(), shown ? point.elevationDeg() : Double.NaN));
            angles.add(new Xy(
                    i + 1 < points.size() ? points.get(i + 1).azimuthDeg() : 360,
                    shown ? points.get((i + 1) % points.size()).elevationDeg() : Double.NaN));
        }
        return angles;
    }

    /** Whether an obstacle of unknown height or place may stand on its bearing. */
    public boolean isBehindUnsized(Skyline point) {
        return walls.unsized().stream().anyMatch(wall -> wall.bearings().contains(point.azimuthDeg()));
    }

    private Xy lonLat(Skyline point) {
        return scene.plane().toLonLat(Shapes.polar(point.azimuthDeg(), point.distanceM()));
    }

    private Fields fields(Skyline point) {
        Xy lonLat = lonLat(point);
        Fields fields = new Fields()
                .number("azimuth_deg", point.azimuthDeg(), 6)
                .number("elevation_deg", point.elevationDeg(), 5)
                .number("distance_m", point.distanceM(), 1)
                .position(lonLat)
                .number("height_m", point.heightM(), 2)
                .text(
                        "status",
                        isBehindUnsized(point)
                                ? "unknown-obstacle"
                                : point.status().label());
        return point.obstacle().isEmpty() ? fields : fields.text("obstacle", point.obstacle());
    }
}
