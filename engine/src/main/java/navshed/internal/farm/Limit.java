package navshed.internal.farm;

import navshed.internal.base.Message;
import navshed.internal.ceiling.Ceiling;
import navshed.internal.rules.Rule;

/**
 * What one rule allows at an obstacle's place, in metres above its ground. All three are NaN where that is unknown.
 *
 * @param headroomM on the terrain as it is given; negative where the terrain alone breaks the rule
 * @param passesM an obstacle no taller than this passes, whatever is in doubt
 * @param failsM one taller than this fails; positive infinity if unknown ground may hide any
 * @param doubt what is unknown about a facility, if that makes the headroom only a lower bound; else empty
 */
public record Limit(Rule rule, double headroomM, double passesM, double failsM, Message doubt) {
    /** Under a rule about the beacon. */
    public Limit(Rule rule, double headroomM, double passesM, double failsM) {
        this(rule, headroomM, passesM, failsM, Message.NONE);
    }

    /** Where the rule does not reach. */
    static Limit none(Rule rule) {
        return new Limit(rule, Ceiling.UNLIMITED, Ceiling.UNLIMITED, Ceiling.UNLIMITED);
    }

    /** Whether the headroom is only a lower bound. */
    public boolean atLeast() {
        return (failsM == Double.POSITIVE_INFINITY || !doubt.isEmpty()) && headroomM < failsM;
    }

    /** A NaN on either side makes both comparisons false, and so is unknown. */
    public Verdict verdict(double heightM) {
        return heightM <= passesM ? Verdict.PASS : heightM > failsM ? Verdict.FAIL : Verdict.UNKNOWN;
    }

    /** The limit when both must be met. One that is unknown does not hide a failure under the other. */
    Limit and(Limit other) {
        return new Limit(
                rule,
                Math.min(headroomM, other.headroomM),
                Math.min(passesM, other.passesM),
                Double.isNaN(failsM) || other.failsM < failsM ? other.failsM : failsM,
                other.headroomM < headroomM ? other.doubt : doubt);
    }

    /** The limit when one of the two is right, but it is not known which: a pass or a failure needs both to agree. */
    Limit or(Limit other) {
        return new Limit(
                rule,
                Math.min(headroomM, other.headroomM),
                Math.min(passesM, other.passesM),
                Math.max(failsM, other.failsM),
                doubt.isEmpty() ? other.doubt : doubt);
    }

    Limit raisedBy(double metres) {
        return new Limit(rule, headroomM + metres, passesM + metres, failsM + metres, doubt);
    }
}
