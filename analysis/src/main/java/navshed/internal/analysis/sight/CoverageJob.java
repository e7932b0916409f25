package navshed.internal.analysis.sight;

import navshed.internal.terrain.ResultRaster;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import navshed.internal.analysis.farm.AssessJob;
import navshed.internal.analysis.farm.FarmResult;
import navshed.internal.analysis.maps.FeatureKind;
import navshed.internal.analysis.maps.MapFeature;
import navshed.internal.analysis.maps.SceneFeatures;
import navshed.internal.analysis.maps.UnknownCause;
import navshed.internal.analysis.output.Answer;
import navshed.internal.analysis.output.Format;
import navshed.internal.analysis.output.Output;
import navshed.internal.analysis.scene.Inputs;
import navshed.internal.analysis.scene.JobContext;
import navshed.internal.analysis.scene.Scene;
import navshed.internal.analysis.scene.SiteRequest;
import navshed.internal.base.Decimals;
import navshed.internal.base.Message;
import navshed.internal.base.Setting;
import navshed.internal.ceiling.ShadowCeiling;
import navshed.internal.geo.Shapes;
import navshed.internal.io.drawing.Pen;
import navshed.internal.io.json.Fields;
import navshed.internal.io.obstacles.ObstacleFile;
import navshed.internal.io.tiff.Samples;
import navshed.internal.site.Walls;
import navshed.internal.units.Quantities;
import navshed.internal.zones.Coverage;
import navshed.internal.zones.SmoothEarthOutline;
import org.locationtech.jts.geom.MultiPolygon;

/** Finds where an aircraft at an altitude sees the beacon, over the terrain and any obstacles. */
public final class CoverageJob {
    /** The first is the default. The raster holds the lowest altitude that sees the beacon. */
    public static final List<Format> FORMATS = ViewshedJob.FORMATS;

    /**
     * What to compute. An altitude that is given twice counts once.
     *
     * @param altitudesM above mean sea level; none if only the raster is wanted
     */
    public record Request(List<Double> altitudesM, Optional<ObstacleFile> obstacles) {
        public Request {
            altitudesM = altitudesM.stream().distinct().toList();
        }
    }

    /** Its raster is computed as it is written. */
    public record Result(
            Scene scene, Optional<FarmResult> farm, Coverage coverage, List<Coverage.Level> levels, Fields inputs, List<MapFeature> features) implements Answer {

        /** The lowest altitude above mean sea level at which the beacon is seen. */
        public ResultRaster<float[]> lowestAltitude() {
            return coverage.lowestAltitude();
        }

        @Override
        public void writeTo(Output output) throws IOException {
            if (output.format() == Format.TIF) {
                output.writeRaster(coverage.lowestAltitude(), Samples.METRES, scene.workspace());
            } else {
                output.writeMap(scene, "Coverage", inputs, features);
            }
        }

        @Override
        public Fields summary() {
            return MapFeature.summary(inputs, features);
        }
    }

    private CoverageJob() {}

    public static Result run(SiteRequest site, Request request, JobContext context) {
        Scene scene = site.openForPaths(context);
        Optional<FarmResult> farm = request.obstacles().map(file -> AssessJob.standing(scene, file));
        Walls walls = farm.map(FarmResult::walls).orElse(Walls.NONE);
        Fields inputs = Inputs.of(scene)
                .numbers("altitudes_m", request.altitudesM(), 4)
                .object("obstacles", farm.map(found -> found.list().fields()).orElse(null));
        Coverage coverage = over(scene, walls);
        List<Coverage.Level> levels = request.altitudesM().stream().map(coverage::at).toList();
 return new Result(scene, farm, coverage, levels, inputs, features(scene, coverage, levels, walls));
    }

    /**
     * Only the features, on a scene that is open already.
     *
     * @param swept the terrain's shadow for targets of any height, if another job has made it
     */
    public static List<MapFeature> on(
            Scene scene, List<Double> altitudesM, Walls walls, Optional<ShadowCeiling> swept) {
        Coverage coverage =
                new Coverage(scene.beacon(), swept.orElseGet(() -> sweep(scene)).with(walls), scene.sweep());
        return features(scene, coverage, altitudesM.stream().map(coverage::at).toList(), walls);
    }

    /** Sweeps a scene that is open already. */
    public static Coverage over(Scene scene, Walls walls) {
        return new Coverage(scene.beacon(), sweep(scene).with(walls), scene.sweep());
    }

    public static void warnIfCutOff(Coverage.Level level, Scene scene) {
        if (level.rangeLimited()) {
            scene.workspace().feedback().warn(Message.of(
                    "Coverage is cut off by the end of the range. Give a longer ", Setting.RANGE, ", such as 200nmi, to see all of it."));
        }
    }

    private static ShadowCeiling sweep(Scene scene) {
        return ShadowCeiling.of(scene.beacon(), scene.placedTerrain(), scene.sweep());
    }

    private static List<MapFeature> features(Scene scene, Coverage coverage, List<Coverage.Level> levels, Walls walls) {
        List<MapFeature> features = new ArrayList<>();
        // If all the ground is known, only obstacles of unknown size leave coverage open. One shape below shows that.
        boolean withBlind = walls.unsized().isEmpty() || coverage.crossesUnknownGround();
        for (int i = 0; i < levels.size(); i++) {
 Coverage.Level level = levels.get(i);
            features.addAll(ofLevel(level, Pen.series(i + 1), withBlind));
warnIfCutOff(level, scene);
        }
        MultiPolygon behind = Shapes.union(walls.unsized().stream()
                .filter(wall -> wall.distanceM() < scene.plane().rangeM() - 1)
                .map(wall -> SmoothEarthOutline.ringSector(wall.bearings(), wall.distanceM(), scene.plane()))
                .toList());
        features.addAll(UnknownCause.BEHIND_UNKNOWN_OBSTACLE.over(behind, new Fields()));
        features.add(SceneFeatures.site(scene));
        return features;
    }

    private static List<MapFeature> ofLevel(Coverage.Level level, String colour, boolean withBlind) {
        double altitudeFt = level.altitudeM() / Quantities.FOOT_M;
        String at = " at " + Decimals.trimmed(altitudeFt, 1) + " ft";
        Fields altitude =
                new Fields().number("altitude_m", level.altitudeM(), 4).number("altitude_ft", altitudeFt, 1);
        Fields about = new Fields()
                .and(altitude)
                .number("radius_min_m", level.radiusMinM(), 1)
                .number("radius_max_m", level.radiusMaxM(), 1)
                .flag("range_limited", level.rangeLimited());
        List<MapFeature> features = new ArrayList<>();
        features.add(
                MapFeature.area(FeatureKind.COVERAGE, "Coverage" + at, level.shape(), about, Pen.wash(colour, 0.15))
                        .reaching(level.radiusMinM(), level.radiusMaxM()));
        if (withBlind) {
            UnknownCause.BEHIND_UNKNOWN_TERRAIN
                    .over(level.blind(), altitude)
                    .forEach(blind -> features.add(blind.captioned("Unknown" + at)));
        }
        features.addAll(UnknownCause.BELOW_SEA.over(level.seaDoubt(), altitude));
        return features;
    }
}
