package navshed.internal.analysis.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import navshed.internal.analysis.maps.FeatureKind;
import navshed.internal.analysis.maps.MapDrawing;
import navshed.internal.analysis.maps.MapFeature;
import navshed.internal.analysis.maps.SceneFeatures;
import navshed.internal.analysis.maps.ShadedRelief;
import navshed.internal.analysis.scene.Scene;
import navshed.internal.analysis.study.StudyResult;
import navshed.internal.base.Decimals;
import navshed.internal.geo.LocalPlane;
import navshed.internal.geo.Shapes;
import navshed.internal.geo.Xy;
import navshed.internal.io.drawing.Bitmap;
import navshed.internal.io.drawing.Chart;
import navshed.internal.io.drawing.Pen;
import navshed.internal.io.json.Fields;
import navshed.internal.io.maps.UserImage;
import navshed.internal.units.Quantities;

/**
 * The JSON from which report.js draws the map. Shapes are thinned for the screen; the GeoJSON files hold them whole.
 */
final class MapData {
    static final int IMAGE_PX = 1100;
    private static final int MOST_RINGS = 12;

    /** The properties that a click on a feature shows. */
    private static final List<String> DETAILS = List.of(
            "id",
            "verdict",
            "height_m",
            "headroom_m",
            "margin_m",
            "governing_rule",
            "distance_m",
            "azimuth_deg",
            "visible",
            "note",
            "name",
            "rule",
            "obstacle_height_m",
            "area_km2",
            "ground_m",
            "not_flown",
            "facility",
            "governing_facility",
            "caveat");

    private static final Set<FeatureKind> HIDDEN_AT_FIRST = Set.of(
            FeatureKind.COMBINED,
            FeatureKind.COVERAGE,
            FeatureKind.TERRAIN_BREACH,
            FeatureKind.ZONE_CERTAIN,
            FeatureKind.ZONE_POSSIBLE);

    private MapData() {}

    static Fields of(StudyResult result, HeadroomPicture headroom) {
        LocalPlane plane = result.scene().plane();
        List<MapFeature> focus = zonesAndObstacles(result);
        double extentM = MapDrawing.extentM(plane, focus);
        return new Fields()
                .numbers("view", new WebSquare(plane, extentM).bounds(), 6)
                .list("images", images(result, headroom))
                .list("rings", rings(plane, extentM))
                .list("layers", layers(result, focus));
    }

    /** What the map first zooms to. */
    private static List<MapFeature> zonesAndObstacles(StudyResult result) {
        return Stream.concat(result.zones().features().stream(), result.farm().features().stream())
                .filter(feature -> feature.kind() != FeatureKind.ENVELOPE)
                .toList();
    }

    /** From the bottom up: areas, then tracks, then points. */
    private static List<Fields> layers(StudyResult result, List<MapFeature> focus) {
        List<MapFeature> features = new ArrayList<>();
        focus.stream().filter(feature -> feature.shape().getDimension() == 2).forEach(features::add);
        result.effects().coverage().stream()
                .filter(feature -> feature.kind() == FeatureKind.COVERAGE)
                .forEach(features::add);
        features.addAll(result.effects().flights().features());
        focus.stream().filter(feature -> feature.kind() == FeatureKind.FACILITY).forEach(features::add);
        features.addAll(result.obstacleFeatures().reversed());
        features.add(SceneFeatures.site(result.scene()));
        features.removeIf(feature -> feature.shape().isEmpty());
        Map<String, List<MapFeature>> byName = new LinkedHashMap<>();
        for (MapFeature feature : features) {
            byName.computeIfAbsent(layerName(feature), unused -> new ArrayList<>())
                    .add(feature);
        }
        double rangeM = result.scene().plane().rangeM();
        List<Fields> layers = new ArrayList<>();
        byName.forEach((name, own) -> layers.add(layer(name, own, rangeM)));
        return layers;
    }

    private static List<Fields> images(StudyResult result, HeadroomPicture headroom) {
        Scene scene = result.scene();
        WebSquare whole = new WebSquare(scene.plane(), scene.plane().rangeM());
        List<Fields> images = new ArrayList<>();
        if (!scene.loadedTerrain().files().isFlat()) {
            Bitmap relief = ShadedRelief.of(
                    scene.placedTerrain(),
                    IMAGE_PX,
                    whole::toPlane,
                    scene.workspace().workers());
            images.add(image("Shaded relief", relief, whole, true));
        }
        result.study().cover().image().ifPresent(spec -> {
            Bitmap warped = UserImage.warped(spec, scene.plane(), scene.workspace(), 2 * IMAGE_PX, whole::toLonLat);
            images.add(image(String.valueOf(spec.path().getFileName()), warped, whole, true));
        });
        images.add(image("Headroom", headroom.bitmap(), whole, false).list("key", HeadroomPicture.key()));
        return images;
    }

    /** Range rings at a round spacing, of which about five lie within the first view. */
    private static List<Fields> rings(LocalPlane plane, double extentM) {
        double stepNmi = Chart.roundStep(extentM / Quantities.NAUTICAL_MILE_M / 5);
        int count = (int) Math.min(MOST_RINGS, plane.rangeM() / Quantities.NAUTICAL_MILE_M / stepNmi + 1e-9);
        return IntStream.rangeClosed(1, count)
                .mapToObj(ring -> ring(plane, ring * stepNmi))
                .toList();
    }

    private static String layerName(MapFeature feature) {
        return feature.kind() == FeatureKind.SMOOTH_EARTH ? "Smooth-Earth outlines" : feature.caption();
    }

    private static Fields image(String name, Bitmap bitmap, WebSquare square, boolean shown) {
        return new Fields()
                .text("name", name)
                .flag("shown", shown)
                .text("url", bitmap.dataUrl())
                .numbers("bounds", square.bounds(), 7);
    }

    private static Fields ring(LocalPlane plane, double radiusNmi) {
        List<Double> points = new ArrayList<>();
        for (int azimuthDeg = 0; azimuthDeg <= 360; azimuthDeg += 3) {
            Xy lonLat = plane.toLonLat(Shapes.polar(azimuthDeg, radiusNmi * Quantities.NAUTICAL_MILE_M));
            points.addAll(List.of(lonLat.y(), lonLat.x()));
        }
        return new Fields()
                .text("name", Decimals.trimmed(radiusNmi, 3) + " nmi")
                .numbers("points", points, 5);
    }

    private static Fields layer(String name, List<MapFeature> features, double rangeM) {
        return new Fields()
                .text("name", name)
                .flag("shown", !HIDDEN_AT_FIRST.contains(features.getFirst().kind()))
                .list(
                        "features",
                        features.stream().map(feature -> drawn(feature, rangeM)).toList());
    }

    private static Fields drawn(MapFeature feature, double rangeM) {
        Map<String, String> properties = feature.properties().texts();
        Fields details = new Fields();
        DETAILS.stream()
                .filter(key -> !properties.getOrDefault(key, "").isEmpty())
                .forEach(key -> details.text(key, properties.get(key)));
        Pen pen = feature.pen();
        return new Fields()
                .count("dimension", feature.shape().getDimension())
                .text("colour", pen.colour())
                .number("fill", pen.fillOpacity(), 2)
                .number("width", pen.widthPx(), 1)
                .flag("dashed", pen.dashed())
                .flag("site", feature.kind() == FeatureKind.SITE)
                .object("details", details)
                .list("parts", DisplayOutlines.of(feature.shape(), rangeM));
    }
}
