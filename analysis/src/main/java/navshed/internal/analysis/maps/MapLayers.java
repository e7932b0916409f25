package navshed.internal.analysis.maps;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import navshed.internal.io.maps.StyledLayer;

/** Sorts features into the layers of a GIS: one for each kind. */
public final class MapLayers {
    private MapLayers() {}

    /** Where buildable land is shown, the zones start unticked, since they lie on one another. */
    public static List<StyledLayer> of(List<MapFeature> features) {
        boolean hasLand = features.stream().anyMatch(feature -> feature.kind() == FeatureKind.BUILDABLE);
        Map<FeatureKind, List<MapFeature>> byKind = features.stream()
                .collect(Collectors.groupingBy(MapFeature::kind, LinkedHashMap::new, Collectors.toList()));
        List<StyledLayer> layers = new ArrayList<>();
        byKind.forEach((kind, own) -> {
            boolean shown = !kind.isSecondary() && !(hasLand && kind == FeatureKind.ZONE);
            Map<Integer, List<StyledLayer.Entry>> byShape = own.stream()
                    .sorted(Comparator.comparingDouble(
                            feature -> -feature.shape().getArea()))
                    .map(feature -> new StyledLayer.Entry(feature.caption(), shown, feature.written()))
                    .collect(Collectors.groupingBy(
                            entry -> entry.feature().shape().getDimension(), TreeMap::new, Collectors.toList()));
            byShape.forEach((dimension, entries) -> layers.add(new StyledLayer(
                    kind.label().replace('-', '_')
                            + (byShape.size() == 1
                                    ? ""
                                    : List.of("_points", "_lines", "_polygons").get(dimension)),
                    entries,
                    kind == FeatureKind.CONTOUR ? "headroom_m" : kind == FeatureKind.FACILITY ? "facility" : "")));
        });
        return layers;
    }
}
