package navshed.internal.rules;

import java.util.List;
import navshed.internal.base.BadInputException;
import navshed.internal.units.Quantities;
import navshed.internal.units.Typed;

/** Finds a rule by its name. */
public final class Rules {
    static final String STUDY =
            "'Impact of Riviera Wind Farm on Tactical Air Navigation (TACAN) Beacon at Naval Air Station Kingsville'";
    static final String VIA_STUDY = ", as quoted in ATDI's " + STUDY;

    /** How far to look when nothing says otherwise. */
    public static final double USUAL_RANGE_M = 25 * Quantities.NAUTICAL_MILE_M;

    private Rules() {}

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
                    throw new BadInputException("It is an unknown rule. Use faa-6820.10, line-of-sight, angle:2.5deg, "
                            + "fresnel:1700ft@25nmi, msa:1700ft@090-298, ssv:T, icao-015:cvor or cap670:vor.");
            };
        } catch (BadInputException e) {
            throw new BadInputException("Cannot use '" + text + "'. " + e.getMessage(), e);
        }
    }

    /** A frame of the user's own. */
    public static Rule frame(String name, Frame frame) {
        return new FrameRule(name, frame, "The user's own frame");
    }

    /** 25 nmi, or as far as one of the rules reaches if that is more. */
    public static double defaultRangeM(List<Rule> rules) {
        double rangeM = USUAL_RANGE_M;
        for (Rule rule : rules) {
            rangeM = Math.max(rangeM, rule.reachM().orElse(0));
        }
        return rangeM;
    }
}
