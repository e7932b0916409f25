package navshed.internal.analysis.service;

import java.util.Optional;
import navshed.internal.geo.LocalPlane;
import navshed.internal.volume.Share;
import navshed.internal.site.Beacon;
import navshed.internal.io.json.Fields;
import java.util.List;
import org.locationtech.jts.geom.MultiPolygon;
import navshed.internal.zones.Coverage;
import navshed.internal.geo.Shapes;
/**
 * What one candidate site covers.
 *
 * @param beacon empty if it was not computed
 * @param levels for each altitude; none if it was not computed
 * @param fault why it was not computed; empty if it was
 */
public record SiteCoverage(
        CandidateSite site, double rangeM, Optional<Beacon> beacon, List<Coverage.Level> levels, Optional<Share> share, String fault, Fields inputs) {

    public boolean isComputed() {
        return beacon.isPresent();
    }

    MultiPolygon covered(int level) {
        return isComputed() ? levels.get(level).shape() : Shapes.NOTHING;
    }

    /** What it may cover besides: all its range if it was not computed, and nothing that can be drawn if it has no place. */
    MultiPolygon unknown(int level) {
        return isComputed()
                ? levels.get(level).unknown()
                : site.position()
                        .filter(at -> rangeM <= LocalPlane.longestRangeM(at))
                        .map(at -> Shapes.disc(at, rangeM))
                        .orElse(Shapes.NOTHING);
    }
}
