package navshed.internal.zones;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import navshed.internal.geo.LocalPlane;
import navshed.internal.geo.Shapes;
import navshed.internal.rules.Rule;
import org.locationtech.jts.geom.MultiPolygon;

/**
 * Every zone of one run.
 *
 * @param zones by rule, then by height
 * @param combined one for each height where there are several rules
 * @param breaches one for each rule that the bare terrain breaks
 */
public record ZoneSet(List<Zone> zones, List<Combined> combined, List<Breach> breaches) {
    /** The ground that any of the rules forbids for one height. */
    public record Combined(
            double obstacleHeightM, MultiPolygon shape, double radiusMinM, double radiusMaxM, boolean rangeLimited) {}

    /** The ground that is above a rule's ceiling with nothing built on it. */
    public record Breach(Rule rule, MultiPolygon shape) {}

    /** Adds the zones for the same question around another antenna of the beacon. The plane is this antenna's. */
    public ZoneSet and(ZoneSet other, LocalPlane plane) {
        List<Combined> all = IntStream.range(0, combined.size())
                .mapToObj(i -> {
                    Combined own = combined.get(i);
                    MultiPolygon both = Shapes.union(List.of(own.shape, other.combined.get(i).shape));
                    StarEnvelope envelope = StarEnvelope.around(both, plane);
                    return new Combined(
                            own.obstacleHeightM,
                            both,
                            envelope.nearestM(),
                            envelope.farthestM(),
                            own.rangeLimited || other.combined.get(i).rangeLimited);
                })
                .toList();
        return new ZoneSet(
                IntStream.range(0, zones.size())
                        .mapToObj(i -> zones.get(i).and(other.zones.get(i), plane))
                        .toList(),
                all,
                Stream.concat(breaches.stream(), other.breaches.stream()).toList());
    }
}
