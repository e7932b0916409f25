package navshed.internal.analysis.farm;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import navshed.internal.analysis.maps.FeatureKind;
import navshed.internal.analysis.maps.MapFeature;
import navshed.internal.farm.Verdict;
import navshed.internal.geo.LatLon;
import navshed.internal.geo.Shapes;
import navshed.internal.geo.Xy;
import navshed.internal.io.drawing.Pen;
import navshed.internal.io.json.Feature;
import navshed.internal.io.json.Fields;

/** Obstacles as points on a map. Each point's properties are the obstacle's row of {@link FarmColumns}. */
public final class FarmFeatures {
    private FarmFeatures() {}

    static List<MapFeature> proposed(FarmResult farm) {
        FarmColumns columns = new FarmColumns(farm);
        return IntStream.range(0, farm.assessments().size())
                .mapToObj(i -> judged(
                        lonLat(farm, i),
                        columns.row(i),
                        farm.assessments().get(i).verdict()))
                .toList();
    }

    /** An obstacle in the colour of its verdict. Its row must hold its id. */
    public static MapFeature judged(Optional<Xy> lonLat, Fields row, Verdict verdict) {
        Object unchecked = row.values().get("not_checked");
        return point(
                lonLat,
                row,
                FeatureKind.OBSTACLE,
                "Obstacle: " + verdict.label()
                        + (row.values().get("accepted_breaks") == null ? "" : ", with accepted limits")
                        + (row.values().containsKey("caveat") ? ", with unconfirmed thresholds" : "")
                        + (verdict == Verdict.PASS && unchecked instanceof String lists
                                ? " (not checked: " + lists + ")"
                                : ""),
                colour(verdict));
    }

    static List<MapFeature> existing(FarmResult farm) {
        FarmColumns columns = new FarmColumns(farm);
        return IntStream.range(0, farm.assessments().size())
                .mapToObj(i -> point(
                        lonLat(farm, i),
                        columns.row(i),
                        FeatureKind.EXISTING_OBSTACLE,
                        "Existing obstacles",
                        Pen.BLACK))
                .toList();
    }

    private static Optional<Xy> lonLat(FarmResult farm, int index) {
        return farm.judgements().rows().get(index).position().map(LatLon::lonLat);
    }

    private static MapFeature point(Optional<Xy> lonLat, Fields row, FeatureKind kind, String caption, String colour) {
        Feature point = lonLat.map(place -> Feature.point(place, row, colour))
                .orElseGet(() -> new Feature(Shapes.FACTORY.createPoint(), row, Pen.solid(colour)));
        return MapFeature.of(kind, caption, point)
                .named(String.valueOf(row.values().get("id")));
    }

    private static String colour(Verdict verdict) {
        return switch (verdict) {
            case PASS -> Pen.BLUE;
            case FAIL -> Pen.VERMILION;
            case UNKNOWN -> Pen.GREY;
        };
    }
}
