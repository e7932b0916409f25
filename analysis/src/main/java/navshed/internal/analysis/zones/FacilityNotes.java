package navshed.internal.analysis.zones;

import java.util.List;
import navshed.internal.analysis.maps.FeatureKind;
import navshed.internal.analysis.maps.MapFeature;
import navshed.internal.analysis.scene.Scene;
import navshed.internal.base.Feedback;
import navshed.internal.base.Setting;
import navshed.internal.base.Words;
import navshed.internal.facilities.Facility;
import navshed.internal.facilities.LimitSource;
import navshed.internal.facilities.Vicinity;
import navshed.internal.io.drawing.Pen;
import navshed.internal.io.json.Feature;
import navshed.internal.io.json.Fields;
import navshed.internal.rules.FacilityRule;
import navshed.internal.rules.Rule;
import navshed.internal.rules.Rules;

/** Says which facilities a zone comes from, and what was assumed about them. */
final class FacilityNotes {
    private FacilityNotes() {}

    /**
     * Warns of what the rule's zones rest on, and gives a feature for each of its facilities. None for a rule about the
     * beacon.
     */
    static List<MapFeature> tell(Rule any, Scene scene) {
        if (!(any instanceof FacilityRule rule)) {
            return List.of();
        }
        Feedback feedback = scene.workspace().feedback();
        Rules.caveats(List.of(rule)).forEach(feedback::sumUp);
        if (rule.isAboutFlight()) {
            scene.coverageGaps(scene.facilityFiles().readBy(List.of(rule)), List.of())
                    .forEach(gap -> feedback.warn(gap.sentence()));
        }
        List<Facility> facilities = rule.facilities(scene.surroundings(), Vicinity.of(scene.plane())).stream()
                .filter(facility -> facility.source().kind() != LimitSource.Kind.HEIGHT
                        && (facility.origin().isPresent()
                                || facility.patches().stream()
                                        .anyMatch(patch -> patch.outline().outsideM(0, 0) <= 0)))
                .toList();
        if (facilities.isEmpty()) {
            feedback.warn((rule.list() == Setting.CIFP
                            ? "Nothing in the CIFP"
                            : "None of the " + rule.list().plainName())
                    + " reaches the range under " + rule.text() + ". Check that the list covers this place.");
        }
        List<String> noted = facilities.stream()
                .filter(facility -> !facility.doubts().isEmpty())
                .map(facility -> facility.source().id() + " ("
                        + facility.doubts().all().getFirst().clause() + ")")
                .toList();
        if (!noted.isEmpty()) {
            feedback.sumUp("Under " + rule.text() + ", something is assumed or missing for " + Words.some(noted, 2)
                    + ". In the zones' GeoJSON, each facility's point has a note that says what.");
        }
        return facilities.stream()
                .filter(facility -> facility.origin().isPresent())
                .map(facility -> feature(facility, rule))
                .toList();
    }

    private static MapFeature feature(Facility facility, Rule rule) {
        Fields about = new Fields()
                .text("rule", rule.text())
                .text("facility", facility.source().id())
                .text(
                        "name",
                        facility.source().name().isEmpty()
                                ? null
                                : facility.source().name())
                .text(
                        "note",
                        facility.doubts().isEmpty() ? null : facility.doubts().toString())
                .and(
                        facility.source().edition().isEmpty()
                                ? new Fields()
                                : new Fields().text("edition", facility.source().edition()));
        return MapFeature.of(
                        FeatureKind.FACILITY,
                        "Airports, radars and the middles of areas",
                        Feature.point(facility.origin().orElseThrow().lonLat(), about, Pen.GREY))
                .named(facility.source().id());
    }
}
