package navshed.internal.io.results;

import java.util.ArrayList;
import java.util.List;
import navshed.internal.io.drawing.Pen;
import navshed.internal.io.json.Feature;
import navshed.internal.io.json.Fields;
import navshed.internal.io.scene.Scene;
import navshed.internal.site.Screens;
import navshed.internal.terrain.ResultRaster;
import navshed.internal.units.Quantities;
import navshed.internal.zones.Coverage;
import navshed.internal.zones.Reach;
import navshed.internal.zones.Shapes;
import navshed.internal.zones.SmoothEarthOutline;
import navshed.internal.zones.Viewshed;
import org.locationtech.jts.geom.MultiPolygon;

/** Viewsheds and coverage as features. */
public final class SightFeatures {
    private SightFeatures() {}

    /** With an error above zero, also what is visible for certain and what possibly. */
    public static List<Feature> viewshed(Scene scene, Reach reach, double targetHeightM, double verticalErrorM) {
        Fields about = new Fields().number("target_height_m", targetHeightM, 4);
        Viewshed seen = Viewshed.of(scene.beacon(), scene.surroundings(), reach, targetHeightM, scene.sweep());
        List<Feature> features =
                new ArrayList<>(List.of(SceneFeatures.area("visible", seen.visible(), about, Pen.wash(Pen.BLUE))));
        if (verticalErrorM > 0) {
            features.add(SceneFeatures.area(
                    "visible-certain",
                    bound(scene, reach, targetHeightM, verticalErrorM, -1).visible(),
                    about,
                    Pen.wash(Pen.GREEN)));
            seen = bound(scene, reach, targetHeightM, verticalErrorM, 1);
            features.add(SceneFeatures.area("visible-possible", seen.visible(), about, Pen.wash(Pen.ORANGE, 0.1)));
        }
        features.addAll(SceneFeatures.blind(seen.blind(), about));
        features.addAll(SceneFeatures.unknownAndSite(scene));
        return features;
    }

    public static ResultRaster<byte[]> viewshedRaster(
            Scene scene, Reach reach, double targetHeightM, double verticalErrorM) {
        return verticalErrorM == 0
                ? Viewshed.of(scene.beacon(), scene.surroundings(), reach, targetHeightM, scene.sweep())
                        .raster()
                : bound(scene, reach, targetHeightM, verticalErrorM, 1)
                        .rasterAbove(bound(scene, reach, targetHeightM, verticalErrorM, -1));
    }

    private static Viewshed bound(Scene scene, Reach reach, double targetHeightM, double verticalErrorM, int sign) {
        return Viewshed.bound(
                scene.beacon(),
                scene.surroundings(),
                reach,
                targetHeightM,
                scene.sweep(),
                scene.verticalError(verticalErrorM),
                sign);
    }

    public static List<Feature> coverage(Scene scene, Coverage coverage, List<Double> altitudesM, Screens screens) {
        List<Feature> features = new ArrayList<>();
        for (int i = 0; i < altitudesM.size(); i++) {
            Coverage.Level level = coverage.at(altitudesM.get(i));
            Fields altitude = new Fields()
                    .number("altitude_m", level.altitudeM(), 4)
                    .number("altitude_ft", level.altitudeM() / Quantities.FOOT_M, 1);
            features.add(SceneFeatures.area(
                    "coverage",
                    level.shape(),
                    new Fields()
                            .and(altitude)
                            .number("radius_min_m", level.radiusMinM(), 1)
                            .number("radius_max_m", level.radiusMaxM(), 1)
                            .flag("range_limited", level.rangeLimited()),
                    Pen.wash(Pen.series(i + 1), 0.15)));
            features.addAll(SceneFeatures.blind(level.blind(), altitude));
        }
        if (!screens.unsized().isEmpty()) {
            MultiPolygon behind = Shapes.union(screens.unsized().stream()
                    .filter(screen -> screen.distanceM() < scene.plane().rangeM() - 1)
                    .map(screen -> SmoothEarthOutline.ringSector(screen.bearings(), screen.distanceM(), scene.plane()))
                    .toList());
            features.add(SceneFeatures.area(
                    "unknown",
                    behind,
                    new Fields().text("cause", "behind-unknown-obstacle"),
                    Pen.wash(Pen.GREY, 0.35)));
        }
        features.add(SceneFeatures.site(scene));
        return features;
    }
}
