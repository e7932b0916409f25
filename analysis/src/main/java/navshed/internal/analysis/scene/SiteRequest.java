package navshed.internal.analysis.scene;

import java.util.List;
import java.util.OptionalDouble;
import navshed.internal.rules.Rule;
import navshed.internal.rules.Rules;

/**
 * A beacon, and how far to look around it.
 *
 * @param rangeM empty for 25 nmi, or as far as a rule reaches if that is more
 */
public record SiteRequest(BeaconSpec beacon, OptionalDouble rangeM) {
    /** For work that follows radio paths. A beacon with no antenna is refused before any terrain is imported. */
    public Scene openForPaths(JobContext context) {
        beacon.atSeaLevel().antennaElevationM();
        return Scene.open(beacon, rangeM.orElse(Rules.USUAL_RANGE_M), 0, context);
    }

    /**
     * For the zones of obstacles up to a height. Without a range, line of sight reaches as far as the antenna could see
     * one.
     */
    public Scene openForZones(List<Rule> rules, double tallestM, JobContext context) {
        beacon.requireFor(rules);
        context.facilities().files().requireFor(rules);
        return Scene.open(
                beacon,
                leastRangeM(rules),
                rangeM.isPresent() ? 0 : Rules.defaultRangeM(rules, beacon.atSeaLevel(), tallestM),
                context);
    }

    /** The range that was given, or else the rules' own. */
    public double leastRangeM(List<Rule> rules) {
        return rangeM.orElse(Rules.defaultRangeM(rules));
    }
}
