package navshed.internal.analysis.zones;

import java.util.Collections;
import java.util.List;
import navshed.internal.rules.BeaconRule;
import navshed.internal.rules.Rule;
import navshed.internal.rules.Rules;

/**
 * Which zones to compute. A rule or a height that is given twice counts once.
 *
 * @param heightsM of obstacles, above the ground
 * @param azimuthStepDeg the spacing of the bearings on which radii are reported
 * @param verticalErrorM of the terrain; 0 asks for no certain and possible zones
 * @param withHeadroom whether headroom will be read everywhere, and not just beside the zones' outlines
 */
public record ZoneRequest(
        List<Rule> rules, List<Double> heightsM, double azimuthStepDeg, double verticalErrorM, boolean withHeadroom) {
    public ZoneRequest {
        rules = Rules.distinct(rules);
        heightsM = heightsM.stream().distinct().toList();
    }

    /** With every default. */
    public static ZoneRequest of(List<Rule> rules, List<Double> heightsM) {
        return new ZoneRequest(rules, heightsM, 1, 0, false);
    }

    /** The same request, with the headroom too. */
    public ZoneRequest andHeadroom() {
        return new ZoneRequest(rules, heightsM, azimuthStepDeg, verticalErrorM, true);
    }

    /** The same request with only the rules about the beacon, or with only those about facilities. */
    ZoneRequest only(boolean aboutTheBeacon) {
        return new ZoneRequest(
                rules.stream()
                        .filter(rule -> (rule instanceof BeaconRule) == aboutTheBeacon)
                        .toList(),
                heightsM,
                azimuthStepDeg,
                verticalErrorM,
                withHeadroom);
    }

    /** What is unconfirmed in its rules. Empty if nothing. */
    String caveat() {
        return String.join(" ", Rules.caveats(rules));
    }

    double tallestM() {
        return Collections.max(heightsM);
    }

    List<String> radiusHeadings() {
        return List.of(("rule obstacle_height_m azimuth_deg first_clear_m radius_m status"
                        + (verticalErrorM == 0 ? "" : " radius_certain_m radius_possible_m")
                        + (Rules.caveats(rules).isEmpty() ? "" : " caveat"))
                .split(" ", -1));
    }
}
