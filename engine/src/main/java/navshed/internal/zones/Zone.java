package navshed.internal.zones;

import java.util.List;
import java.util.stream.IntStream;
import navshed.internal.geo.LocalPlane;
import navshed.internal.geo.Shapes;
import navshed.internal.rules.Rule;
import navshed.internal.site.Radius;
import org.locationtech.jts.geom.MultiPolygon;

/**
 * What one rule forbids for one obstacle height. Shapes are in longitude and latitude, and may run past 180 degrees.
 *
 * @param shape the forbidden ground
 * @param blind known ground where the rule cannot be judged, because unknown ground lies between it and an antenna, or
 *     something about a facility is unknown
 * @param seaDoubt ground that is forbidden in just one of the two readings of ground under 0 m
 * @param rangeLimited whether the end of the range cuts the zone off
 */
public record Zone(
        Rule rule,
        double obstacleHeightM,
        MultiPolygon shape,
        MultiPolygon blind,
        MultiPolygon seaDoubt,
        StarEnvelope envelope,
        SmoothEarthZone smoothEarth,
        List<Radius> radii,
        boolean rangeLimited) {

    /** The least radius on the reported bearings. */
    public double radiusMinM() {
        return radii.stream().mapToDouble(Radius::radiusM).min().orElse(0);
    }

    /** The greatest radius on the reported bearings. */
    public double radiusMaxM() {
        return radii.stream().mapToDouble(Radius::radiusM).max().orElse(0);
    }

    /** How many of the reported bearings cross unknown ground. */
    public long unknownBearings() {
        return radii.stream()
                .filter(radius -> radius.status() == Radius.Status.UNKNOWN_TERRAIN)
                .count();
    }

    /** Adds the same rule's zone around another antenna of the beacon. Radii still count from this antenna. */
    Zone and(Zone other, LocalPlane plane) {
        MultiPolygon both = Shapes.union(List.of(shape, other.shape));
        double[] othersM = StarEnvelope.farthestBySlice(other.shape, plane);
        List<Radius> further = IntStream.range(0, radii.size())
                .mapToObj(i -> {
                    Radius own = radii.get(i);
                    return new Radius(
                            own.azimuthDeg(),
                            own.firstClearM(),
                            Math.max(own.radiusM(), othersM[(int) (own.azimuthDeg() / 360 * othersM.length)]),
                            own.status() == Radius.Status.OK
                                    ? other.radii.get(i).status()
                                    : own.status());
                })
                .toList();
        return new Zone(
                rule,
                obstacleHeightM,
                both,
                Shapes.union(List.of(blind, other.blind)),
                Shapes.union(List.of(seaDoubt, other.seaDoubt)),
                StarEnvelope.around(both, plane),
                smoothEarth,
                further,
                rangeLimited || other.rangeLimited);
    }

    /** A zone that forbids no ground. */
    static Zone nothing(Rule rule, double obstacleHeightM, double azimuthStepDeg) {
        MultiPolygon none = Shapes.NOTHING;
        List<Radius> radii = LocalPlane.bearingsDeg(azimuthStepDeg).stream()
                .map(azimuthDeg -> new Radius(azimuthDeg, 0, 0, Radius.Status.OK))
                .toList();
        return new Zone(
                rule,
                obstacleHeightM,
                none,
                none,
                none,
                new StarEnvelope(none, 0, 0),
                new SmoothEarthZone(none, 0, 0),
                radii,
                false);
    }
}
