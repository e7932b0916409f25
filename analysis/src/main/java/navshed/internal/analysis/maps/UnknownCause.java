package navshed.internal.analysis.maps;

import java.util.List;
import navshed.internal.base.Words;
import navshed.internal.io.drawing.Pen;
import navshed.internal.io.json.Fields;
import org.locationtech.jts.geom.MultiPolygon;

/** Why a piece of ground could not be judged. */
public enum UnknownCause {
    NO_TERRAIN("Unknown ground"),
    BEHIND_UNKNOWN_TERRAIN("Behind unknown ground"),
    MORE_MAY_BE_SEEN("More may be seen than are counted"),
    BEHIND_UNKNOWN_OBSTACLE("Behind an obstacle of unknown height or place"),
    FACILITY_UNKNOWN("Something about an airport, radar or area is unknown"),
    BELOW_SEA("Depends on whether ground under 0 m is water"),
    COVERAGE_UNKNOWN("No site is known to cover it, and one may"),
 BEYOND_RANGE("Past the range: not judged"),
    BEACON_FAILED("Beacon not computed");

    private final String caption;

    UnknownCause(String caption) {
        this.caption = caption;
    }

    /** That ground as a feature of kind {@code unknown}, or nothing if the shape is empty. */
    public List<MapFeature> over(MultiPolygon shape, Fields about) {
        Fields cause = new Fields().text("cause", Words.label(this));
        return shape.isEmpty()
                ? List.of()
                : List.of(MapFeature.area(
                        FeatureKind.UNKNOWN,
                        caption,
                        shape,
                        cause.and(about),
                        Pen.wash(Pen.GREY, this == NO_TERRAIN ? 0.6 : 0.35)));
    }
}
