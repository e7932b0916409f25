package navshed.internal.rules;

import java.util.ArrayList;
import java.util.List;
import navshed.internal.base.BadInputException;
import navshed.internal.base.Message;
import navshed.internal.base.Setting;
import navshed.internal.site.Beacon;
import navshed.internal.units.Quantities;
import navshed.internal.units.Typed;

/** Finds a rule by its name. */
public final class Rules {
    static final String STUDY =
            "'Impact of Riviera Wind Farm on Tactical Air Navigation (TACAN) Beacon at Naval Air Station Kingsville'";
    static final String VIA_STUDY = ", as quoted in ATDI's " + STUDY;

    /** How far to look when nothing says otherwise. */
    public static final double USUAL_RANGE_M = 25 * Quantities.NAUTICAL_MILE_M;

    /** No range grows past this unless it is asked for, or a rule names it. */
    public static final double LONGEST_DEFAULT_RANGE_M = 300_000;

    /** Every rule, as a user would write it. */
    public static final String EXAMPLES = "faa-6820.10, line-of-sight, angle:2.5deg, fresnel:1700ft@25nmi, "
            + "msa:1700ft@090-298,2100ft@298-090, ssv:T, icao-015:cvor, cap670:vor, part77:notice, "
            + "part77:obstruction, part77:surfaces, annex14, eurocontrol:psr, eurocontrol:ssr, nexrad, area, "
            + "terps:mva, terps:airway, terps:approach or terps:msa";

    private Rules() {}

    /** Every rule about airports, radars or areas, as this list says. */
    public static List<FacilityRule> about(Setting list) {
        return FacilityRule.about(list, kind -> true);
    }

    /** The rules that suit some lists, each once. */
    public static List<Rule> about(List<Setting> lists, Surroundings surroundings) {
        return distinct(lists.stream()
                .<Rule>flatMap(list -> about(list, surroundings).stream())
                .toList());
    }

    /** The rules that suit the airports, the radars or the areas of a list. */
    public static List<FacilityRule> about(Setting list, Surroundings surroundings) {
        return FacilityRule.about(
                list,
                kind -> kind == FacilityRule.Kind.SAFE_ALTITUDE
                        ? surroundings.altitudes().hasSafeAltitudes()
                        : list != Setting.RADARS
                                || surroundings.radars().stream().anyMatch(kind::suits));
    }

    /**
     * The rules that suit a beacon whose type is this, in capitals. A VOR may be conventional, whose frame is the
     * wider.
     */
    public static List<BeaconRule> suiting(String type) {
        List<String> texts = new ArrayList<>();
        if (type.contains("VOR") || type.contains("TAC")) {
            texts.addAll(List.of("faa-6820.10", type.contains("VOR") ? "icao-015:cvor" : "icao-015:tacan"));
        } else {
            if (type.contains("DME")) {
                texts.add("icao-015:dme");
            }
            if (type.contains("NDB")) {
                texts.add("icao-015:ndb");
            }
        }
        return aboutBeacon(texts.stream().map(Rules::parse).toList());
    }

    /** Those of some rules that are about the beacon. */
    public static List<BeaconRule> aboutBeacon(List<? extends Rule> rules) {
        List<BeaconRule> found = new ArrayList<>();
        for (Rule rule : rules) {
            if (rule instanceof BeaconRule one) {
                found.add(one);
            }
        }
        return found;
    }

    /** Those of some rules that are about airports, radars or areas. */
    public static List<FacilityRule> aboutFacilities(List<? extends Rule> rules) {
        List<FacilityRule> found = new ArrayList<>();
        for (Rule rule : rules) {
            if (rule instanceof FacilityRule one) {
                found.add(one);
            }
        }
        return found;
    }

    /** Each of the rules' caveats once. */
    public static List<String> caveats(List<? extends Rule> rules) {
        List<String> caveats = new ArrayList<>();
        for (Rule rule : rules) {
            if (!rule.caveat().isEmpty() && !caveats.contains(rule.caveat())) {
                caveats.add(rule.caveat());
            }
        }
        return caveats;
    }

    /** Case and spaces around the parts do not matter. */
    public static Rule parse(String text) {
        String[] parts = Typed.normalise(text).split(":", 2);
        String name = parts[0].strip();
        String argument = parts.length == 2 ? parts[1].strip() : "";
        try {
            if (name.equals("faa-6820.10") && argument.isEmpty()) {
                return AngleRule.faa(text);
            }
            if (name.equals("line-of-sight") && argument.isEmpty()) {
                return new LineOfSightRule(text);
            }
            return switch (name) {
                case "angle" -> AngleRule.parse(text, argument);
                case "fresnel" -> FresnelRule.parse(text, argument);
                case "msa" -> MsaRule.parse(text, argument);
                case "ssv" -> FresnelRule.serviceVolume(text, argument);
                case "icao-015" -> FrameRule.icao(text, argument);
                case "cap670" -> FrameRule.cap670(text, argument);
                default ->
                    FacilityRule.named(text, argument.isEmpty() ? name : name + ":" + argument)
                            .orElseThrow(() -> new BadInputException("It is an unknown rule. Use " + EXAMPLES + "."));
            };
        } catch (BadInputException e) {
            throw new BadInputException(Message.of("Cannot use '" + text + "'. ", e), e);
        }
    }

    /** Each rule once, in order. */
    public static List<Rule> distinct(List<Rule> rules) {
        List<Rule> distinct = new ArrayList<>();
        for (Rule rule : rules) {
            if (!isAmong(rule, distinct)) {
                distinct.add(rule);
            }
        }
        return List.copyOf(distinct);
    }

    /**
     * As {@link List#contains}, but it seldom calls a record's own equals, whose first use takes tens of milliseconds.
     */
    @SuppressWarnings("ReferenceEquality")
    public static boolean isAmong(Rule rule, List<? extends Rule> rules) {
        for (Rule other : rules) {
            if (other == rule || (other.text().equals(rule.text()) && other.equals(rule))) {
                return true;
            }
        }
        return false;
    }

    /** The rule of some minimum safe altitudes, which outputs name by this text. */
    public static BeaconRule safeAltitudes(String text, List<MsaSector> sectors) {
        return new MsaRule(text, List.copyOf(sectors));
    }

    /** A frame of the user's own. */
    public static BeaconRule frame(String name, Frame frame) {
        return new FrameRule(name, name, frame, "The user's own frame");
    }

    /** 25 nmi, or as far as one of the rules reaches if that is more. */
    public static double defaultRangeM(List<? extends Rule> rules) {
        double rangeM = USUAL_RANGE_M;
        for (BeaconRule rule : aboutBeacon(rules)) {
            rangeM = Math.max(rangeM, rule.reachM().orElse(0));
        }
        return rangeM;
    }

    /**
     * The same, but lengthened for line of sight to where an obstacle of this height is last seen over a smooth Earth,
     * up to {@link #LONGEST_DEFAULT_RANGE_M}.
     */
    public static double defaultRangeM(List<? extends Rule> rules, Beacon beacon, double heightM) {
        double rangeM = defaultRangeM(rules);
        for (BeaconRule rule : aboutBeacon(rules)) {
            // A little past the zone's edge, so that the range does not seem to cut it off.
            double seenM = rule.dependsOnTerrain() ? 1.01 * rule.reachM(beacon, beacon.groundM() + heightM) : 0;
            rangeM = Math.max(rangeM, Math.min(LONGEST_DEFAULT_RANGE_M, 100 * Math.ceil(seenM / 100)));
        }
        return rangeM;
    }
}
