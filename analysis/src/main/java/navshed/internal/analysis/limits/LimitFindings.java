package navshed.internal.analysis.limits;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import navshed.internal.analysis.farm.AltitudeFindings;
import navshed.internal.analysis.scene.Scene;
import navshed.internal.analysis.wording.Phrases;
import navshed.internal.base.Decimals;
import navshed.internal.base.Doubt;
import navshed.internal.base.Feedback;
import navshed.internal.base.Message;
import navshed.internal.base.Setting;
import navshed.internal.base.Words;
import navshed.internal.facilities.LimitSource;
import navshed.internal.geo.Areas;
import navshed.internal.limits.AreaLimit;
import navshed.internal.limits.AreaSurvey;

/** The conclusions about an area in words, for the terminal and the report. */
public record LimitFindings(LimitsResult result) {
    public static final List<String> HEADINGS =
            List.of("Tip", "No.", "Limit", "Standing", "Takes", "Alone", "May take");

    private static final int MOST_NAMED = 3;

    /** The buildable land for each height. */
    public List<String> ofLand() {
        LimitLand land = result.land();
        List<String> sentences = new ArrayList<>();
        for (AreaSurvey.Land one : land.survey().lands()) {
            double buildableHa = Areas.hectares(one.buildable());
            sentences.add("For tips of " + Phrases.metres(one.heightM()) + ", " + hectares(buildableHa) + " of "
                    + hectares(land.areaHa())
                    + " are buildable (" + Decimals.fixed(Math.floor(100 * buildableHa / land.areaHa() + 1e-6), 0)
                    + "%)"
                    + (one.unknown().isEmpty()
                            ? "."
                            : ", and " + hectares(Areas.hectares(one.unknown())) + " cannot be judged.")
                    + (one.atSeaLevelHa() > 0
                            ? " Of what is buildable, " + hectares(one.atSeaLevelHa())
                                    + " lie at or under 0 m, and may be water."
                            : ""));
        }
        if (sentences.isEmpty()) {
            sentences.add("The area has " + hectares(land.areaHa())
                    + ". Give a tip height to learn how much of it is buildable.");
        }
        return sentences;
    }

    /** The buildable land first, and then what was accepted, and what was not checked. */
    public List<String> sentences() {
        List<String> sentences = new ArrayList<>(ofLand());
        List<String> everywhere = listed().filter(
                        limit -> !limit.accepted() && limit.source().kind() == LimitSource.Kind.HEIGHT)
                .map(limit -> limit.rule().text() + "@" + limit.source().id())
                .toList();
        if (!everywhere.isEmpty()) {
            sentences.add("Limits on height alone hold everywhere, and call for a notice or a study: "
                    + String.join(", ", everywhere) + ". Accept them to see what else limits the land.");
        }
        List<String> accepted = result.omissions().judgements().acceptance().texts();
        if (!accepted.isEmpty()) {
            sentences.add("Accepted, and so listed but not counted: " + String.join(", ", accepted) + ".");
        }
        sentences.addAll(ofMast());
        sentences.addAll(
                AltitudeFindings.ofEditions(listed().map(AreaLimit::source).toList()));
        sentences.addAll(result.omissions().notChecked());
        return sentences;
    }

    /** A caution if no rotor is given. */
    public List<String> ofMast() {
        return result.land().question().rotorRadiusM() > 0
                ? List.of()
                : List.of("No rotor is given, so this is for a mast. A turbine's blades may reach past the area's "
                        + "edge, or into a surface beside the tower. Screening a layout assumes "
                        + "a rotor, and may not pass what is buildable here.");
    }

    /** The limits that reach the area. */
    public Stream<AreaLimit> listed() {
        return result.land().survey().listed().stream().map(result.land().limits()::numbered);
    }

    /** For each height, at most this many of the limits that take land, the greatest first. */
    public List<List<String>> rows(int most) {
        List<List<String>> rows = new ArrayList<>();
        for (AreaSurvey.Land land : result.land().survey().lands()) {
            List<AreaSurvey.Taking> takings = takings(land);
            String tip = Phrases.metres(land.heightM());
            for (AreaSurvey.Taking taking : takings.subList(0, Math.min(most, takings.size()))) {
                AreaLimit limit = result.land().limits().numbered(taking.number());
                rows.add(List.of(
                        tip,
                        Integer.toString(taking.number()),
                        limit.name(),
                        limit.standing().toADeveloper().label() + (limit.accepted() ? ", accepted" : ""),
                        hectares(taking.areaHa()),
                        hectares(taking.aloneHa()),
                        taking.unknownHa() > 0 ? hectares(taking.unknownHa()) : ""));
            }
            if (takings.size() > most) {
                rows.add(List.of(tip, "", "and " + (takings.size() - most) + " more"));
            }
        }
        return rows;
    }

    /** Those that take some land, or may, the greatest first. */
    public static List<AreaSurvey.Taking> takings(AreaSurvey.Land land) {
        return land.takings().stream()
                .filter(taking -> taking.areaHa() + taking.unknownHa() > 0)
                .sorted(Comparator.comparingDouble(taking -> -taking.areaHa() - taking.unknownHa()))
                .toList();
    }

    /** Never rounds some land to none. */
    public static String hectares(double areaHa) {
        return (areaHa > 0 && areaHa < 0.1 ? "under 0.1" : Decimals.trimmed(areaHa, areaHa < 100 ? 1 : 0)) + " ha";
    }

    /** Warns of what was not checked, is unconfirmed or assumed, and of land that cannot be judged. */
    void warn(Feedback feedback) {
        LimitLand land = result.land();
        result.omissions().notChecked().forEach(feedback::sumUp);
        result.omissions().coverageDoubts().forEach(feedback::warn);
        land.caveats().forEach(feedback::sumUp);
        Map<String, String> doubted = new LinkedHashMap<>();
        listed().filter(limit -> !limit.doubts().isEmpty())
                .sorted(Comparator.comparing(
                        limit -> limit.doubts().without(Doubt.Cause.ASSUMED).isEmpty()))
                .forEach(limit -> doubted.putIfAbsent(
                        limit.source().id(),
                        limit.source().id() + " ("
                                + limit.doubts().all().getFirst().clause().spelledIn(feedback.vocabulary()) + ")"));
        if (!doubted.isEmpty()) {
            feedback.sumUp("Something is assumed or missing for " + Words.some(doubted.values(), MOST_NAMED)
                    + ". The table's notes say what.");
        }
        AreaSurvey survey = land.survey();
        if (survey.voidsHa() > 0) {
            feedback.warn(Message.of(
                    "The terrain does not give the ground of " + hectares(survey.voidsHa())
                            + " of the area, which is never buildable. Add terrain with ",
                    Setting.DEM,
                    "."));
        }
        if (survey.seaDecides()) {
            feedback.warn(Scene.SEA_DOUBT);
        }
        if (land.question().usable().shape().isEmpty()) {
            feedback.warn("No place in the area has room for a tower. Check the rotor's diameter, and any spacing.");
        }
    }
}
