package navshed.internal.analysis.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import navshed.internal.analysis.maps.MapFeature;
import navshed.internal.analysis.maps.ShadedRelief;
import navshed.internal.base.Decimals;
import navshed.internal.base.Workers;
import navshed.internal.geo.LocalPlane;
import navshed.internal.geo.Shapes;
import navshed.internal.geo.Xy;
import navshed.internal.io.drawing.Bitmap;
import navshed.internal.io.drawing.Chart;
import navshed.internal.io.drawing.Pen;
import navshed.internal.io.json.Fields;
import navshed.internal.io.maps.UserImage;
import navshed.internal.io.terrain.Workspace;
import navshed.internal.site.PlacedTerrain;
import navshed.internal.units.Quantities;
import navshed.internal.zones.RegionCells;
import org.locationtech.jts.geom.MultiPolygon;

/**
 * The JSON from which report.js draws the map. Shapes are thinned for the screen; the GeoJSON files hold them whole.
 */
final class MapData {
    static final int IMAGE_PX = 1100;
    private static final int MOST_RINGS = 12;

    /** Hues this far apart never repeat, and neighbours differ most. */
    private static final double GOLDEN_TURN = 0.381966;

    private final MapFrame frame;
    private final List<Fields> images = new ArrayList<>();
    private final List<Fields> layers = new ArrayList<>();
    private final List<Fields> rings = new ArrayList<>();

    MapData(MapFrame frame) {
        this.frame = frame;
    }

    /** The ground that is asked about is given in longitude and latitude. */
    MapData heights(HeadroomSamples samples, List<Double> heightsM, MultiPolygon asked, String outside) {
        HeightScale scale = new HeightScale(heightsM);
        List<Fields> parts = new ArrayList<>();
        for (HeadroomSamples.Picture picture : samples.pictures()) {
            RegionCells inside = new RegionCells(asked, lonLat -> picture.square.toPixel(lonLat, picture.sidePx));
            parts.add(part(scale.paint(picture, (row, marks) -> inside.markRow(row, 0, marks)), picture.square));
        }
        List<Fields> key = new ArrayList<>(scale.key());
        key.add(new Fields().text("name", outside).text("paint", "#ffffff"));
        images.add(image("Allowed height", "heights", parts).list("key", key));
        return this;
    }

    MapData relief(PlacedTerrain terrain, Workers workers) {
        images.add(image(
                "Shaded relief",
                "relief",
                frame.squares().stream()
                        .map(square ->
                                part(ShadedRelief.of(terrain, frame.sidePx(square), square::toPlane, workers), square))
                        .toList()));
        return this;
    }

    MapData picture(UserImage.Spec spec, Workspace workspace) {
        WebSquare whole = frame.squares().getFirst();
        Bitmap warped = UserImage.warped(spec, frame.plane(), workspace, 2 * IMAGE_PX, whole::toLonLat);
        images.add(image(String.valueOf(spec.path().getFileName()), "picture", List.of(part(warped, whole))));
        return this;
    }

    /** Round the plane's site, at a round spacing of which a few lie within the first view. */
    MapData rings() {
        LocalPlane plane = frame.plane();
        double rangeNmi = plane.rangeM() / Quantities.NAUTICAL_MILE_M;
        double stepNmi = Chart.roundStep(
                Math.max(rangeNmi / MOST_RINGS, 60 * frame.view().height() / 5));
        for (int ring = 1; ring * stepNmi <= rangeNmi + 1e-9; ring++) {
            List<Double> points = new ArrayList<>();
            for (int azimuthDeg = 0; azimuthDeg <= 360; azimuthDeg += 2) {
                Xy lonLat = plane.toLonLat(Shapes.polar(azimuthDeg, ring * stepNmi * Quantities.NAUTICAL_MILE_M));
                points.addAll(List.of(lonLat.y(), lonLat.x()));
            }
            rings.add(new Fields()
                    .text("name", Decimals.trimmed(ring * stepNmi, 3) + " nmi")
                    .numbers("points", points, 5));
        }
        return this;
    }

    /**
     * A layer for each name, from the bottom up. Those that are shown keep their pens. Each of the others gets a
     * colour that no other layer has.
     *
     * @param rows what a click on a feature shows under its name
     */
    MapData layers(List<MapFeature> features, boolean shown, Function<MapFeature, List<List<String>>> rows) {
        Map<String, List<MapFeature>> byName = features.stream()
                .filter(feature -> !feature.shape().isEmpty())
                .collect(Collectors.groupingBy(MapFeature::caption, LinkedHashMap::new, Collectors.toList()));
        byName.forEach((name, own) -> {
            Pen pen = own.getFirst().pen();
            layers.add(new Fields()
                    .text("name", name)
                    .flag("shown", shown)
                    .count("dimension", own.getFirst().shape().getDimension())
                    .text("colour", shown ? pen.colour() : colour(layers.size()))
                    .number("fill", pen.fillOpacity(), 2)
                    .number("width", pen.widthPx(), 1)
                    .flag("dashed", pen.dashed())
                    .list(
                            "features",
                            own.stream()
                                    .map(feature -> new Fields()
                                            .text("name", feature.name())
                                            .list("rows", rows.apply(feature))
                                            .list(
                                                    "parts",
                                                    DisplayOutlines.of(
                                                            feature.shape(),
                                                            frame.plane().rangeM())))
                                    .toList()));
        });
        return this;
    }

    private static String colour(int layer) {
        return "hsl(" + Decimals.fixed(360 * (layer * GOLDEN_TURN % 1), 0) + " 75% " + (28 + 9 * (layer % 3)) + "%)";
    }

    Fields with(MapPlaces places) {
        return new Fields()
                .numbers("view", new WebSquare(frame.plane(), frame.view()).bounds(), 6)
                .numbers("whole", frame.squares().getFirst().bounds(), 6)
                .list("images", images)
                .list("rings", rings)
                .list("layers", layers)
                .list("points", places.layers());
    }

    private static Fields image(String name, String pane, List<Fields> parts) {
        return new Fields().text("name", name).text("pane", pane).list("parts", parts);
    }

    private static Fields part(Bitmap bitmap, WebSquare square) {
        return new Fields().text("url", bitmap.dataUrl()).numbers("bounds", square.bounds(), 7);
    }
}
