package navshed.internal.analysis.maps;

import java.util.List;
import navshed.internal.base.Workers;
import navshed.internal.geo.Areas;
import navshed.internal.io.drawing.Pen;
import navshed.internal.io.json.Feature;
import navshed.internal.io.json.Fields;
import navshed.internal.zones.Simplifier;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.MultiPolygon;

/**
 * A feature of a result.
 *
 * @param caption its line in a legend; features of one caption are one layer
 * @param name its own name in a list of places, which for most is the caption
 * @param written the shape, properties and pen that go into a file
 */
public record MapFeature(FeatureKind kind, String caption, String name, Extent extent, Feature written) {
    /** How large a feature is before any simplifying. What does not apply is NaN. */
    public record Extent(double areaKm2, double radiusMinM, double radiusMaxM) {
        static final Extent NONE = new Extent(Double.NaN, Double.NaN, Double.NaN);
    }

    /** A point or a line. Its kind is put first among its properties. */
    public static MapFeature of(FeatureKind kind, String caption, Feature feature) {
        Fields properties = new Fields().text("kind", kind.label()).and(feature.properties());
        return new MapFeature(
                kind, caption, caption, Extent.NONE, new Feature(feature.shape(), properties, feature.pen()));
    }

    /** Polygons, whose properties are the kind, then {@code about}, then the area. */
    public static MapFeature area(FeatureKind kind, String caption, MultiPolygon shape, Fields about, Pen pen) {
        double areaKm2 = Areas.squareKm(shape);
        Fields properties = new Fields().text("kind", kind.label()).and(about).number("area_km2", areaKm2, 6);
        return new MapFeature(
                kind,
                caption,
                caption,
                new Extent(areaKm2, Double.NaN, Double.NaN),
                new Feature(shape, properties, pen));
    }

    public Geometry shape() {
        return written.shape();
    }

    public Fields properties() {
        return written.properties();
    }

    public Pen pen() {
        return written.pen();
    }

    public MapFeature named(String ownName) {
        return new MapFeature(kind, caption, ownName, extent, written);
    }

    public MapFeature drawnWith(Pen other) {
        return new MapFeature(kind, caption, name, extent, new Feature(shape(), properties(), other));
    }

    public MapFeature captioned(String newCaption) {
        return new MapFeature(kind, newCaption, newCaption, extent, written);
    }

    /** A copy that records the least and the greatest radius of its outline around the beacon. */
    public MapFeature reaching(double leastM, double greatestM) {
        return new MapFeature(kind, caption, name, new Extent(extent.areaKm2, leastM, greatestM), written);
    }

    /** With more properties after its own. */
    public MapFeature with(Fields more) {
        return new MapFeature(
                kind,
                caption,
                name,
                extent,
                new Feature(shape(), new Fields().and(properties()).and(more), pen()));
    }

    /** A copy with fewer vertices. Outlines move by at most the tolerance, and only so that forbidden or unknown ground
     * grows and visible ground shrinks. The properties, such as the area, stay those of the original. */
    public MapFeature simplified(double toleranceM, Workers workers) {
        if (toleranceM == 0 || !(shape() instanceof MultiPolygon polygons)) {
            return this;
        }
        Geometry thinned =
                switch (kind.safeSide()) {
                    case GROW -> Simplifier.grown(polygons, toleranceM, workers);
                    case SHRINK -> Simplifier.shrunk(polygons, toleranceM, workers);
                    case ENCLOSE -> Simplifier.widened(polygons, toleranceM, workers);
                    case KEEP -> polygons;
                };
        return new MapFeature(kind, caption, name, extent, new Feature(thinned, properties(), pen()));
    }

    /** The inputs, and the features' properties without their shapes. It is the summary of most jobs. */
    public static Fields summary(Fields inputs, List<MapFeature> features) {
        return new Fields()
                .object("inputs", inputs)
                .list("features", features.stream().map(MapFeature::properties).toList());
    }
}
