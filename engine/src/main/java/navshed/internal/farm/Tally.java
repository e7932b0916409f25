package navshed.internal.farm;

import java.util.Optional;
import navshed.internal.base.Doubts;
import navshed.internal.ceiling.Ceiling;
import navshed.internal.facilities.LimitSource;
import navshed.internal.rules.Rule;
import navshed.internal.rules.Standing;

/**
 * How some obstacles fare under one rule, from one source or from all.
 *
 * @param reached how many it sets a limit on
 * @param leastMarginM negative if an obstacle is too tall; NaN if no margin is both known and finite
 * @param tightest the id of the obstacle with that margin
 * @param assumed what the first limit that rests on anything rests on
 * @param accepted whether it is of limits that the user accepts, and so counts in no verdict
 */
public record Tally(
        Rule rule,
        Optional<LimitSource> source,
        Standing standing,
        long reached,
        long failing,
        long unknown,
        double leastMarginM,
        Optional<String> tightest,
        Doubts assumed,
        boolean accepted) {

    static Tally none(Rule rule, Optional<LimitSource> source, Standing standing, long unknown) {
        return new Tally(rule, source, standing, 0, 0, unknown, Double.NaN, Optional.empty(), Doubts.NONE, false);
    }

    /** With one more obstacle. */
    Tally and(Judgement one, Bound bound, double marginM, Doubts restsOn) {
        Verdict verdict = one.verdict(bound);
        boolean tighter = Double.isFinite(marginM) && !(marginM >= leastMarginM);
        return new Tally(
                rule,
                source,
                standing,
                reached + (bound.givenM() == Ceiling.UNLIMITED ? 0 : 1),
                failing + (verdict == Verdict.FAIL ? 1 : 0),
                unknown + (verdict == Verdict.UNKNOWN ? 1 : 0),
                tighter ? marginM : leastMarginM,
                tighter ? Optional.of(one.obstacle().id()) : tightest,
                assumed.isEmpty() ? restsOn : assumed,
                accepted);
    }

    public Tally asAccepted() {
        return new Tally(rule, source, standing, reached, failing, unknown, leastMarginM, tightest, assumed, true);
    }

    /** A name for its standing or its verdict, marked if it is accepted. */
    public String marked(String name) {
        return accepted ? name + " (accepted)" : name;
    }

    /** Whether the rule is known to set no limit on any obstacle. */
    public boolean isOutOfReach() {
        return reached == 0 && unknown == 0;
    }

    public Verdict verdict() {
        return failing > 0 ? Verdict.FAIL : unknown > 0 ? Verdict.UNKNOWN : Verdict.PASS;
    }
}
