package navshed.internal.analysis.zones;

import java.util.List;
import navshed.internal.analysis.maps.FeatureKind;
import navshed.internal.analysis.maps.MapFeature;
import navshed.internal.analysis.scene.Scene;
import navshed.internal.base.Feedback;
import navshed.internal.base.Words;
import navshed.internal.facilities.Facility;
import navshed.internal.facilities.Vicinity;
import navshed.internal.io.drawing.Pen;
import navshed.internal.io.json.Feature;
import navshed.internal.io.json.Fields;
import navshed.internal.rules.Rule;
import navshed.internal.rules.Rules;

/** Says which facilities a zone comes from, and what was assumed about them. */
final class FacilityNotes {
    private FacilityNotes() {}

    /**
     * Warns of what the rule's zones rest on, and gives a feature for each of its facilities. None for a rule about the
     * beacon.
     */
    static List<MapFeature> tell(Rule rule, Scene scene) {
        if (rule.list().isEmpty()) {
            return List.of();
        }
        Feedback feedback = scene.workspace().feedback();
        Rules.caveats(List.of(rule)).forEach(feedback::warn);
        List<Facility> facilities = rule.facilities(scene.surroundings(), Vicinity.of(scene.plane())).stream()
                .filter(facility -> Double.isFinite(facility.reachM()))
                .toList();
        if (facilities.isEmpty()) {
            feedback.warn("None of the " + rule.list().get().plainName() + " reaches the range under " + rule.text()
                    + ". Check that the list covers this place.");
        }
        List<String> noted = facilities.stream()
                .filter(facility -> !facility.notes().isEmpty())
                .map(facility -> facility.id() + " (" + facility.notes().getFirst() + ")")
                .toList();
        if (!noted.isEmpty()) {
            feedback.warn("Under " + rule.text() + ", something is assumed or missing for " + Words.some(noted, 2)
                    + ". In the zones' GeoJSON, each facility's point has a note that says what.");
        }
        return facilities.stream().map(facility -> feature(facility, rule)).toList();
    }

    private static MapFeature feature(Facility facility, Rule rule) {
        Fields about = new Fields()
                .text("rule", rule.text())
                .text("facility", facility.id())
                .text("name", facility.name().isEmpty() ? null : facility.name())
                .text("note", facility.notes().isEmpty() ? null : String.join("; ", facility.notes()));
        return MapFeature.of(
                        FeatureKind.FACILITY,
                        "Airports, radars and the middles of areas",
                        Feature.point(facility.origin().lonLat(), about, Pen.GREY))
                .named(facility.id());
    }
}
