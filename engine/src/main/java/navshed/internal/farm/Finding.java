package navshed.internal.farm;

import java.util.List;
import java.util.Optional;
import navshed.internal.rules.Rule;
import navshed.internal.rules.Standing;

/**
 * What one facility or beacon allows at one obstacle, under one rule.
 *
 * @param standing notice, obstruction or guidance
 * @param distanceM from the facility; NaN for an area, or a limit that holds everywhere
 * @param bestM the headroom if a vertical error falls the best way
 * @param parts the limits under the binding part of the rule, and under the part that is only guidance
 * @param surface the one that sets the limit; empty for a beacon
 * @param breaks the surfaces that the tip surely goes through, highest first
 * @param assumed what that surface rests on, as a clause; empty if nothing
 */
public record Finding(
        Source source,
        Standing standing,
        double distanceM,
        Limit limit,
        double bestM,
        Parts parts,
        String surface,
        List<String> breaks,
        String assumed) {
    /** Limits that differ by less than this are the same. */
    private static final double EXACT_M = 0.01;

    /**
     * Whose limit it is.
     *
     * @param kind navaid, airport, radar or area; or height, for a limit that holds everywhere
     */
    public record Source(String kind, String id, String name) {}

    /** Each is empty where that part does not reach. */
    public record Parts(Optional<Limit> binding, Optional<Limit> advisory) {
        public static Parts allBinding(Limit limit) {
            return new Parts(Optional.of(limit), Optional.empty());
        }
    }

    /** The limit under whatever in the rule has this standing. A beacon's rules are all guidance to a developer. */
    public Optional<Limit> under(Standing asked) {
        Standing own = rule().list().isEmpty() ? Standing.GUIDANCE : rule().standing();
        return own == asked ? parts.binding : asked == Standing.GUIDANCE ? parts.advisory : Optional.empty();
    }

    public Rule rule() {
        return limit.rule();
    }

    /** Whether the verdict differs between land and water under 0 m. */
    public boolean dependsOnTheSea() {
        return limit.doubt().equals(Assessment.SEA_DOUBT);
    }

    /** Whether the headroom is known, and not just bounded. */
    public boolean isExact() {
        return limit.failsM() - limit.headroomM() < EXACT_M;
    }

    /**
     * The headroom, or where that is only bounded, the bound that settles the verdict on this height: the lower for
     * a pass and the upper for a failure. NaN if neither does.
     */
    public double headroomM(double heightM) {
        return isExact()
                ? limit.headroomM()
                : switch (limit.verdict(heightM)) {
                    case PASS -> limit.headroomM();
                    case FAIL -> limit.failsM();
                    case UNKNOWN -> Double.NaN;
                };
    }
}
