package navshed.internal.analysis.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import navshed.internal.analysis.lists.FacilityFiles;
import navshed.internal.analysis.published.PublishedStudy;
import navshed.internal.analysis.scene.BeaconSpec;
import navshed.internal.base.BadInputException;
import navshed.internal.geo.LocalPlane;
import navshed.internal.geo.Sector;
import navshed.internal.rules.Frame;
import navshed.internal.rules.Jurisdiction;
import navshed.internal.rules.Rule;
import navshed.internal.rules.Rules;
import navshed.internal.units.Quantities;

/**
 * The rules of a study file: named ones, minimum safe altitudes by sector, and the user's own frames.
 *
 * @param beaconType in capitals, which picks a jurisdiction's rules about the beacon
 */
record RuleSections(BeaconSpec beacon, String beaconType) {
    /** The rule of the published safe altitudes, if there is one, comes last. */
    List<Rule> applied(Section root, Section rules, Section lists, Optional<Rule> published) {
        List<Rule> applied = new ArrayList<>(rules.all("apply", this::parse));
        rules.oneOf("apply", "jurisdiction");
        rules.get("jurisdiction", text -> ofJurisdiction(Jurisdiction.parse(text), lists))
                .ifPresent(applied::addAll);
        List<Section> sectors = root.sections("msa");
        List<Section> frames = root.sections("frame");
        List<String> parts =
                sectors.stream().flatMap(sector -> sector(sector).stream()).toList();
        if (!parts.isEmpty()) {
            try {
                applied.add(parse("msa:" + String.join(",", parts)));
            } catch (BadInputException e) {
                sectors.getFirst().fault(e.message().spelledIn(StudyKeys.VOCABULARY));
            }
        }
        frames.forEach(frame -> applied.add(frame(frame, applied)));
        published.ifPresent(applied::add);
        if ((!rules.has("apply") || rules.isEmptyList("apply"))
                && !rules.has("jurisdiction")
                && sectors.isEmpty()
                && frames.isEmpty()
                && published.isEmpty()) {
            rules.fault("no rule is given. Add apply = [\"faa-6820.10\"].");
        }
        return Rules.distinct(applied);
    }

    /** Those about the beacon, and those about each list that is given. */
    private List<Rule> ofJurisdiction(Jurisdiction jurisdiction, Section lists) {
        List<Rule> suiting = new ArrayList<>(Rules.suiting(beaconType));
        FacilityFiles.AROUND_A_SITE.stream()
                .filter(list -> FacilitySection.has(lists, list))
                .forEach(list -> suiting.addAll(Rules.about(list)));
        List<Rule> own = jurisdiction.among(suiting);
        if (Rules.aboutBeacon(own).isEmpty()) {
            throw new BadInputException("It has no rule about a beacon of type " + beaconType
                    + ". Name the rules with apply in its place.");
        }
        beacon.requireFor(own);
        return own;
    }

    /** Also refuses a rule that needs what the beacon lacks, so that this is reported with the file's other faults. */
    Rule parse(String text) {
        Rule rule = Rules.parse(text);
        beacon.requireFor(List.of(rule));
        return rule;
    }

    /** One sector in the syntax of the msa rule. A chart's bearings to the station become radials from it. */
    private static Optional<String> sector(Section section) {
        Optional<String> altitude = section.required(
                "altitude",
                text -> {
                    Quantities.altitudeM(text);
                    return text.strip();
                },
                "\"1700ft\"");
        Optional<String> key = section.oneOf("radials", "bearings_to");
        Sector typed =
                key.flatMap(found -> section.get(found, Quantities::sector)).orElse(Sector.ALL_ROUND);
        double fromDeg =
                typed.isAllRound() ? 0 : (typed.fromDeg() + (key.equals(Optional.of("bearings_to")) ? 180 : 0)) % 360;
        return altitude.map(text -> text + "@" + PublishedStudy.radials(fromDeg, typed.spanDeg()));
    }

    /** A name that another rule has gets a number, since results are keyed by it. */
    private static Rule frame(Section section, List<Rule> earlier) {
        double coreM = section.get("core_radius", Quantities::heightOrZeroM).orElse(0.0);
        double coneM =
                section.required("cone_radius", Quantities::rangeM, "\"3km\"").orElse(Double.MAX_VALUE);
        double slope = section.required("slope", RuleSections::slope, "\"1deg\" or \"2%\"")
                .orElse(0.0);
        double lidM = section.get("lid_radius", Quantities::rangeM).orElse(0.0);
        double lidHeightM = (section.has("lid_radius")
                        ? section.required("lid_height", Quantities::heightM, "\"52m\"")
                        : section.get("lid_height", Quantities::heightM))
                .orElse(0.0);
        if (coneM <= coreM || (lidM > 0 && lidM <= coreM)) {
            section.fault("core_radius", "The cone and the lid must reach past the core. Make it smaller.");
        }
        if (lidHeightM > 0 && !section.has("lid_radius")) {
            section.fault("lid_height", "It needs a radius. Add lid_radius.");
        }
        Frame frame = new Frame(
                coreM,
                section.get("cone_foot", Quantities::heightOrZeroM).orElse(0.0),
                slope,
                Math.min(coneM, LocalPlane.LONGEST_RANGE_M),
                lidM,
                lidHeightM);
        String name = section.required("name", text -> text, "\"own frame\"").orElse("");
        List<String> taken = earlier.stream().map(Rule::text).toList();
        Rule rule = Rules.frame(name, frame);
        for (int number = 2; taken.contains(rule.text()) && !Rules.isAmong(rule, earlier); number++) {
            rule = Rules.frame(name + " (" + number + ")", frame);
        }
        return rule;
    }

    private static double slope(String text) {
        boolean percent = text.strip().endsWith("%");
        double slope = percent
                ? Quantities.plainNumber(text.replace("%", "")) / 100
                : Math.tan(Math.toRadians(Math.clamp(Quantities.angleDeg(text), -1, 89)));
        if (slope < 0 || slope > 2) {
            throw new BadInputException(
                    "'" + text + "' is not a slope from level to 60 degrees. Write one as in 1deg or 2%.");
        }
        return slope;
    }
}
