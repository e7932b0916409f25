package navshed.internal.analysis.livemap;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import navshed.internal.analysis.farm.JudgementText;
import navshed.internal.analysis.screening.ScreenTables;
import navshed.internal.base.Safely;
import navshed.internal.base.Words;
import navshed.internal.facilities.LimitSource;
import navshed.internal.farm.Bound;
import navshed.internal.farm.Gap;
import navshed.internal.farm.Judgement;
import navshed.internal.farm.Judgements;
import navshed.internal.farm.Limit;
import navshed.internal.farm.Tally;
import navshed.internal.farm.Verdict;
import navshed.internal.io.json.Fields;
import navshed.internal.rules.Rule;
import navshed.internal.rules.Standing;
import navshed.internal.units.Quantities;
import org.jspecify.annotations.Nullable;

/** A layout's verdict, what each facility does to it, and a card for each turbine. */
public record Cards(JudgedLayout layout) {
    public Fields fields() {
        JudgementText text = layout.text();
        Judgements all = text.judgements();
        return new Fields()
                .text("verdict", all.verdict().label())
                .and(Unchecked.of(text, layout.beacon().isPresent()))
                .list(
                        "gaps",
                        all.gaps().stream()
                                .filter(Gap::barsAPass)
                                .map(gap -> gap.sentence().spelledIn(text.vocabulary()))
                                .toList())
                .list("tallies", all.tallies().stream().map(this::tally).toList())
                .list("turbines", all.rows().stream().map(this::card).toList());
    }

    private Fields tally(Tally tally) {
        return named(tally.rule(), tally.source().orElseThrow(), tally.standing())
                .flag("accepted", tally.accepted())
                .count("reached", tally.reached())
                .count("fail", tally.failing())
                .count("unknown", tally.unknown())
                .object("margin", roundedDown(tally.leastMarginM()));
    }

    private Fields card(Judgement one) {
        List<Limit> shown = shown(one);
        List<Fields> limits = new ArrayList<>();
        shown.forEach(limit -> limits.add(limit(one, limit).flag("accepted", false)));
        one.ofAccepted().listedLimits().stream()
                .filter(limit -> !clears(one, limit))
                .forEach(limit -> limits.add(limit(one, limit).flag("accepted", true)));
        return new Fields()
                .count("line", one.obstacle().line())
                .text("verdict", one.verdict().label())
                .number("height_m", one.heightM(), 6)
                .number("ground_m", one.groundM(), 1)
                .object("tallest", roundedDown(one.tallestM()))
                .text("tallest_is", ScreenTables.tallestIs(one))
                .object(
                        "margin",
                        roundedDown(one.governing()
                                .filter(unused -> one.verdict() != Verdict.UNKNOWN)
                                .map(limit -> limit.height().settlingM(one.heightM()) - one.heightM())
                                .orElse(Double.NaN)))
                .text("note", layout.text().spelled(one.verdict() == Verdict.UNKNOWN ? one.doubts() : one.faults()))
                .list("limits", limits)
                .count("others_cleared", one.listedLimits().size() - shown.size());
    }

    /** The limit that governs, and then every other that counts and that it does not surely clear, lowest first. */
    static List<Limit> shown(Judgement one) {
        Optional<Limit> governing = one.governing();
        return Stream.concat(
                        governing.stream(),
                        one.listedLimits().stream()
                                .filter(limit -> !clears(one, limit) && !governing.equals(Optional.of(limit)))
                                .sorted(Comparator.comparingDouble(
                                        limit -> limit.height().failsM())))
                .toList();
    }

    private static boolean clears(Judgement one, Limit limit) {
        return limit.height().verdict(one.heightM()) == Verdict.PASS;
    }

    /** Where no bound settles the verdict, the height that surely passes is all that can be said. */
    private Fields limit(Judgement one, Limit limit) {
        Bound bound = limit.height();
        Verdict verdict = one.verdict(bound);
        double settlingM = Double.isNaN(one.groundM()) ? Double.NaN : bound.settlingM(one.heightM());
        double allowsM = Double.isNaN(settlingM) && !Double.isNaN(one.groundM()) ? bound.passesM() : settlingM;
        return named(limit.rule(), limit.source(), limit.standing())
                .text("verdict", verdict.label())
                .object("allows", roundedDown(allowsM))
                .text("allows_is", bound.isExact() ? "exact" : verdict == Verdict.FAIL ? "at most" : "at least")
                .object("margin", roundedDown(verdict == Verdict.UNKNOWN ? Double.NaN : settlingM - one.heightM()))
                .number("distance_m", limit.detail().distanceM(), 0)
                .text("surface", limit.detail().surface())
                .text("note", layout.text().spelled(limit.doubts()));
    }

    private Fields named(Rule rule, LimitSource source, Standing standing) {
        return names(rule, source, layout.shown(standing));
    }

    /** Whose limit it is, and what breaking it means. */
    static Fields names(Rule rule, LimitSource source, Standing standing) {
        return new Fields()
                .text("facility", source.id())
                .text("facility_name", source.name())
                .text("facility_kind", Words.label(source.kind()))
                .text("rule", rule.text())
                .text("rule_name", rule.title())
                .text("standing", standing.title())
                .text("meaning", standing.meaning());
    }

    /**
     * As {@code m}, to a tenth, and {@code ft}, whole. Neither is over the true value, so a turbine of a height that is
     * shown does pass, and one that is too tall is never so by 0. Null unless finite.
     */
    static @Nullable Fields roundedDown(double metres) {
        if (!Double.isFinite(metres)) {
            return null;
        }
        // The page sends typed feet as an exact decimal of metres, which may be a last bit over their product.
        double feet = Safely.DOWN.round(metres, Quantities.FOOT_M, 0);
        return new Fields()
                .number("m", Safely.DOWN.round(metres, 1), 1)
                .number("ft", feet * 3048 / 10_000 > metres ? feet - 1 : feet, 0);
    }
}
