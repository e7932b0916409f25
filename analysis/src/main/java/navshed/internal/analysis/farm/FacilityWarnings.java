package navshed.internal.analysis.farm;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import navshed.internal.analysis.scene.Scene;
import navshed.internal.base.Feedback;
import navshed.internal.base.Words;
import navshed.internal.farm.Finding;
import navshed.internal.farm.Screened;
import navshed.internal.rules.Rule;
import navshed.internal.rules.Rules;

/** What a user must hear about findings, whichever job made them. */
public final class FacilityWarnings {
    private FacilityWarnings() {}

    /** Warns of unconfirmed thresholds, of what was assumed about facilities, and of ground that may be water. */
    public static void tell(List<Rule> rules, List<Screened> screened, Feedback feedback) {
        Rules.caveats(rules).forEach(feedback::warn);
        Map<String, String> assumed = new LinkedHashMap<>();
        boolean seaDecides = false;
        for (Screened one : screened) {
            for (Finding finding : one.findings()) {
                seaDecides |= finding.dependsOnTheSea();
                if (!finding.assumed().isEmpty()) {
                    assumed.putIfAbsent(finding.source().id(), finding.source().id() + " (" + finding.assumed() + ")");
                }
            }
        }
        if (!assumed.isEmpty()) {
            feedback.warn("Limits rest on assumptions for " + Words.some(assumed.values(), 3) + ".");
        }
        if (seaDecides) {
            feedback.warn(Scene.SEA_DOUBT);
        }
    }
}
