package navshed.internal.zones;

import java.util.List;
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
}
