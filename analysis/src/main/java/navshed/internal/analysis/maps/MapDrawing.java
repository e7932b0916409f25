package navshed.internal.analysis.maps;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import navshed.internal.analysis.scene.Scene;
import navshed.internal.base.Decimals;
import navshed.internal.geo.Box;
import navshed.internal.geo.LatLon;
import navshed.internal.geo.LocalPlane;
import navshed.internal.geo.Shapes;
import navshed.internal.geo.Xy;
import navshed.internal.io.drawing.Bitmap;
import navshed.internal.io.drawing.Chart;
import navshed.internal.io.drawing.Drawing;
import navshed.internal.io.drawing.Legend;
import navshed.internal.io.drawing.Pen;
import navshed.internal.units.Quantities;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.util.LinearComponentExtracter;

/** Features over shaded relief, with true north up, and true distances and bearings from the beacon. */
public final class MapDrawing {
    private static final int SIDE_PX = 840;
    private static final int LONGEST_LABEL = 24;
    private static final Box FRAME = new Box(30, 40, 30 + SIDE_PX, 40 + SIDE_PX);

    private final LocalPlane plane;
    private final Box domain;
    private final double halfWidthM;
    private final List<Drawing.Mark> marks = new ArrayList<>();
    private final Legend legend = new Legend();
    private final List<Box> labelled = new ArrayList<>();

    private MapDrawing(LocalPlane plane, double halfWidthM) {
        this.plane = plane;
        this.domain = plane.lonLatDomain();
        this.halfWidthM = halfWidthM;
    }

    public static Drawing of(Scene scene, String title, List<MapFeature> features) {
        return of(scene, title, features, Map.of());
    }

    /** @param labels by their places in the plane. One that would cover an earlier one is left out. */
    public static Drawing of(Scene scene, String title, List<MapFeature> features, Map<Xy, String> labels) {
        MapDrawing map = overRelief(
                scene,
                title + " around " + (scene.spec().name().isEmpty() ? scene.beacon().position() : scene.spec().name()),
                features);
        map.drawAll(features);
        map.labelAll(FeatureKind.FACILITY, features);
        if (features.stream().noneMatch(feature -> feature.kind() == FeatureKind.AREA)) {
            map.addRings();
}
labels.forEach((place, text) -> map.label(map.toPixels(place), text));
return map.finish(title);
    }

    /** The same for several sites, which are named, on a scene that only holds their terrain. */
    public static Drawing ofSites(Scene middle, String title, List<MapFeature> features) {
        MapDrawing map = overRelief(middle, title, features);
        map.drawAll(features);
        map.labelAll(FeatureKind.SITE, features);
        return map.finish(title);
    }

    private static MapDrawing overRelief(Scene scene, String heading, List<MapFeature> features) {
        MapDrawing map = new MapDrawing(scene.plane(), 1.03 * extentM(scene.plane(), features));
        map.marks.add(new Drawing.Label(new Xy(FRAME.minX(), 26), heading, 16, 0, true));
        map.marks.add(new Drawing.Backdrop(
                ShadedRelief.of(
                        scene.placedTerrain(),
                        SIDE_PX * 3 / 2,
                        at -> new Xy((2 * at.x() - 1) * map.halfWidthM, (1 - 2 * at.y()) * map.halfWidthM),
                        scene.workspace().workers()),
                FRAME));
        return map;
    }

    /**
     * The same on a blank ground, out to the plane's range. It has rings only if one of the features is the beacon.
     *
     * @param labels by their places in the plane. One that would cover an earlier one is left out.
     */
    public static Drawing withoutTerrain(
            LocalPlane plane, String title, List<MapFeature> features, Map<Xy, String> labels) {
        MapDrawing map = new MapDrawing(plane, 1.06 * plane.rangeM());
        map.marks.add(new Drawing.Label(new Xy(FRAME.minX(), 26), title, 14, 0, true));
        if (features.stream().anyMatch(feature -> feature.kind() == FeatureKind.SITE)) {
            map.addRings();
        }
        map.drawAll(features);
        labels.forEach((place, text) -> map.label(map.toPixels(place), text));
        return map.finish(title);
    }

    /**
     * Features over a square image of the plane.
     *
     * @param key the image's own colours, which lead the legend
     */
    public static Drawing over(
            Bitmap image,
            LocalPlane plane,
            double halfWidthM,
            String title,
            Map<String, Pen> key,
            List<MapFeature> features) {
        MapDrawing map = new MapDrawing(plane, halfWidthM);
        map.marks.add(new Drawing.Label(new Xy(FRAME.minX(), 26), title, 16, 0, true));
        map.marks.add(new Drawing.Backdrop(image, FRAME));
        key.forEach(map.legend::add);
        map.drawAll(features);
        map.labelAll(FeatureKind.FACILITY, features);
        return map.finish(title);
    }

    /** One that lies off the map is named on its edge, in its direction, with its distance from the middle. */
    private void labelAll(FeatureKind kind, List<MapFeature> features) {
        Set<Map.Entry<String, Xy>> places = new LinkedHashSet<>();
        features.stream()
                .filter(feature -> feature.kind() == kind && !feature.shape().isEmpty())
                .forEach(feature -> places.add(
                        Map.entry(feature.name(), toPixels(feature.shape().getCoordinate()))));
        Xy middle = FRAME.centre();
        places.stream()
                .sorted(Comparator.comparingDouble(place -> place.getValue().distanceTo(middle)))
                .forEach(place -> {
                    Xy at = place.getValue();
                    String name = place.getKey().length() > LONGEST_LABEL
                            ? place.getKey().substring(0, LONGEST_LABEL - 3).strip() + "..."
                            : place.getKey();
                    double out = 2 * Math.max(Math.abs(at.x() - middle.x()), Math.abs(at.y() - middle.y())) / SIDE_PX;
                    double awayKm = at.distanceTo(middle) * halfWidthM / SIDE_PX / 500;
                    label(
                            out <= 1 ? at : middle.towards(at, 1 / out),
                            out <= 1 ? name : "to " + name + ", " + Decimals.fixed(awayKm, 0) + " km");
                });
    }

    /** Takes the first corner beside a place that is free and on the map. With none, the label is left out. */
    private void label(Xy at, String text) {
        double widthPx = Drawing.widthOf(text) + 4;
        for (int corner = 0; corner < 4; corner++) {
            double left = corner % 2 == 0 ? at.x() + 4 : at.x() - 4 - widthPx;
            double top = corner < 2 ? at.y() - 18 : at.y() + 3;
            Box box = new Box(left, top, left + widthPx, top + 15);
            if (FRAME.contains(box) && labelled.stream().noneMatch(box::intersects)) {
                labelled.add(box);
                marks.add(new Drawing.Outline(List.of(box.corners()), new Pen(Pen.WHITE, 0.7, 0, false), FRAME));
                marks.add(Drawing.Label.of(left + widthPx / 2, top + 12, text, 0.5));
                return;
            }
        }
    }

    /** Where the zones of several rules have a union, that alone is filled, since stacked washes hide one another. */
    private void drawAll(List<MapFeature> features) {
        boolean united = features.stream().anyMatch(feature -> feature.kind() == FeatureKind.COMBINED);
        List<MapFeature> shown = features.stream()
                .filter(feature -> feature.kind() == FeatureKind.COMBINED
                        || !feature.kind().isSecondary())
                .map(feature -> feature.kind() == FeatureKind.COMBINED
                        ? feature.drawnWith(Pen.wash(Pen.SOIL, 0.3))
                        : united && feature.kind() == FeatureKind.ZONE
                                ? feature.drawnWith(Pen.line(feature.pen().colour()))
                                : feature)
                .toList();
        shown.stream()
                .sorted(Comparator.comparingDouble(feature -> -feature.shape().getArea()))
                .forEach(this::draw);
        shown.stream()
                .filter(feature -> !feature.shape().isEmpty())
                .forEach(feature -> legend.add(feature.caption(), feature.pen()));
    }

    private Drawing finish(String title) {
        addScale();
        marks.add(new Drawing.Outline(List.of(FRAME.corners()), new Pen(Pen.GREY, 0, 1, false), FRAME.padded(1, 1)));
        return new Drawing(
                SIDE_PX + 60, legend.draw(FRAME.minX(), FRAME.maxX(), FRAME.maxY() + 24, marks), title, marks);
    }

    /** Half the width of a square around the site that holds the features with a margin. At most the range. */
    public static double extentM(LocalPlane plane, List<MapFeature> features) {
        double farthestM = 0;
        for (MapFeature feature : features) {
            Envelope box = feature.shape().getEnvelopeInternal();
            if (!box.isNull() && feature.kind() != FeatureKind.UNKNOWN && feature.kind() != FeatureKind.FACILITY) {
                Box near =
                        new Box(box.getMinX(), box.getMinY(), box.getMaxX(), box.getMaxY()).mapped(plane::fromLonLat);
                farthestM = Math.max(
                        farthestM, Math.max(Math.max(-near.minX(), near.maxX()), Math.max(-near.minY(), near.maxY())));
            }
        }
        return farthestM < 10 ? plane.rangeM() : Math.min(plane.rangeM(), 1.2 * farthestM);
    }

    private void draw(MapFeature feature) {
        List<List<Xy>> parts = new ArrayList<>();
        if (feature.shape() instanceof Point point && !point.isEmpty()) {
            parts.add(Chart.dot(toPixels(point.getCoordinate())));
        }
        for (Object line : LinearComponentExtracter.getLines(feature.shape())) {
            List<Xy> part = new ArrayList<>();
            Coordinate[] vertices = ((LineString) line).getCoordinates();
            for (int i = 0; i < vertices.length; i++) {
                Xy pixel = toPixels(vertices[i]);
                if (i == 0 || i == vertices.length - 1 || part.getLast().distanceTo(pixel) > 0.4) {
                    part.add(pixel);
                }
            }
            parts.add(part);
        }
        if (!parts.isEmpty()) {
            marks.add(new Drawing.Outline(parts, feature.pen(), FRAME));
        }
    }

    private void addRings() {
        double stepNmi = Chart.roundStep(halfWidthM / Quantities.NAUTICAL_MILE_M / 5.5);
        for (int ring = 1; ring * stepNmi * Quantities.NAUTICAL_MILE_M < halfWidthM; ring++) {
            double radiusM = ring * stepNmi * Quantities.NAUTICAL_MILE_M;
            marks.add(new Drawing.Outline(
                    List.of(IntStream.rangeClosed(0, 180)
                            .mapToObj(i -> toPixels(Shapes.polar(2.0 * i, radiusM)))
                            .toList()),
                    Pen.thin(Pen.BLACK),
                    FRAME));
            Xy top = toPixels(new Xy(0, radiusM));
            marks.add(Drawing.Label.of(top.x(), top.y() + 14, Decimals.trimmed(ring * stepNmi, 3) + " nmi", 0.5));
        }
    }

    private void addScale() {
        double barKm = Chart.roundStep(halfWidthM / 6000);
        Xy start = new Xy(FRAME.minX() + 16, FRAME.maxY() - 16);
        marks.add(new Drawing.Outline(
                List.of(List.of(start, new Xy(start.x() + barKm * 500 / halfWidthM * SIDE_PX, start.y()))),
                new Pen(Pen.BLACK, 0, 3, false),
                FRAME));
        marks.add(Drawing.Label.of(start.x(), start.y() - 7, Decimals.trimmed(barKm, 3) + " km", 0));
        marks.add(Drawing.Label.of(FRAME.maxX(), 26, "True north is up", 1));
    }

    /** Outside the plane's domain, where another beacon's zones may lie, the exact geodesic is used. */
    private Xy toPixels(Coordinate vertex) {
        Xy lonLat = new Xy(LatLon.lonNear(vertex.x, plane.site().lonDeg()), vertex.y);
        return toPixels(
                domain.contains(lonLat)
                        ? plane.fromLonLat(lonLat)
                        : plane.site().offsetTo(LatLon.of(new Xy(vertex.x, vertex.y))));
    }

    private Xy toPixels(Xy point) {
        return FRAME.at((1 + point.x() / halfWidthM) / 2, (1 - point.y() / halfWidthM) / 2);
    }
}
