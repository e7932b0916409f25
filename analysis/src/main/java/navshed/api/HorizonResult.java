package navshed.api;

import navshed.internal.analysis.sight.HorizonJob;
import java.util.Optional;
import navshed.internal.analysis.sight.SkylineResult;
import navshed.internal.site.Radius;
import java.util.List;
/** The skyline around an antenna. It writes .csv, .geojson, .kml, .kmz, or a .png or .svg plot. */
public final class HorizonResult extends Answer {
    private final SkylineResult skyline;

    /**
     * The highest point that is seen on one true bearing, within the range. Its numbers are NaN if no ground there is known.
     *
     * @param elevationM of that point, above mean sea level
     * @param known false if unknown ground or an obstacle of unknown height may rise higher
     * @param rangeLimited whether the point lies at the end of the range
     * @param obstacle the id of the one that forms the skyline; empty for terrain
     */
    public record Point(double azimuthDeg, double angleDeg, double distanceM, double elevationM, boolean known, boolean rangeLimited, Optional<String> obstacle) {}

    HorizonResult(Asked asked, HorizonJob.Result result) {
        super(asked, HorizonJob.FORMATS, result::writeTo);
        this.skyline = result.skyline();
    }

    /** Clockwise from true north. */
    public List<Point> points() {
        return skyline.points().stream()
                .map(point -> new Point(
                        point.azimuthDeg(), point.elevationDeg(), point.distanceM(), point.heightM(),
                        point.status() != Radius.Status.UNKNOWN_TERRAIN && !skyline.isBehindUnsized(point),
                        point.status() == Radius.Status.RANGE_LIMITED,
                        Optional.of(point.obstacle()).filter(id -> !id.isEmpty())))
                .toList();
    }
}
