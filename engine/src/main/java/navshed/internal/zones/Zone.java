package navshed.internal.zones;

import java.util.List;
import navshed.internal.geo.LocalPlane;
import navshed.internal.rules.Rule;
import org.locationtech.jts.geom.MultiPolygon;

/**
 * What one rule forbids for one obstacle height. Shapes are in longitude and latitude, and may run past 180 degrees.
 *
 * @param shape the forbidden ground
 * @param blind known ground where the rule cannot be judged, because unknown ground lies between it and the antenna
 * @param rangeLimited whether the end of the range cuts the zone off
 */
public record Zone(
        Rule rule,
        double obstacleHeightM,
        MultiPolygon shape,
        MultiPolygon blind,
        StarEnvelope envelope,
        SmoothEarthZone smoothEarth,
        List<Radius> radii,
        boolean rangeLimited) {

    /** Over the reported bearings. */
    public double radiusMinM() {
        return radii.stream().mapToDouble(Radius::radiusM).min().orElse(0);
    }

    /** Over the reported bearings. */
    public double radiusMaxM() {
        return radii.stream().mapToDouble(Radius::radiusM).max().orElse(0);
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
                new StarEnvelope(none, 0, 0),
                new SmoothEarthZone(none, 0, 0),
                radii,
                false);
    }
}
