package navshed.internal.rules;

import java.util.List;
import navshed.internal.facilities.LimitSource;

/**
 * The limits that the user accepts. They are still listed, and count in no verdict, tallest height or buildable land.
 *
 * @param beaconsAreGuidance whether "guidance" takes in the rules about beacons, as it does in the tables that are
 *     written for a developer
 */
public record Acceptance(List<Accepted> items, boolean beaconsAreGuidance) {
    public static final Acceptance NONE = of(List.of());

    /** For the jobs that write {@link Standing#toADeveloper}. */
    public static Acceptance of(List<Accepted> items) {
        return new Acceptance(List.copyOf(items), true);
    }

    /** For the jobs about one beacon, which write each rule's own standing. */
    public Acceptance byOwnStanding() {
        return new Acceptance(items, false);
    }

    public boolean isEmpty() {
        return items.isEmpty();
    }

    /**
     * Whether a limit is accepted.
     *
     * @param standing the rule's, or guidance for a part of the rule that is only that
     */
    public boolean accepts(Rule rule, LimitSource source, Standing standing) {
        for (Accepted item : items) {
            if (accepts(item, rule, source, standing)) {
                return true;
            }
        }
        return false;
    }

    /** Whether one of its items accepts a limit. */
    public boolean accepts(Accepted item, Rule rule, LimitSource source, Standing standing) {
        return item.standing()
                        .map(named -> named == standing || (beaconsAreGuidance && named == standing.toADeveloper()))
                        .orElse(true)
                && item.suits(rule)
                && item.suits(source);
    }

    /** Whether it accepts a rule at every facility, with any guidance that comes with its obstructions. */
    public boolean acceptsAllOf(Rule rule) {
        Acceptance everywhere = new Acceptance(
                items.stream()
                        .filter(item ->
                                item.facility().isEmpty() && item.areaType().isEmpty())
                        .toList(),
                beaconsAreGuidance);
        return everywhere.accepts(rule, LimitSource.ANYWHERE, rule.standing())
                && (rule.standing() != Standing.OBSTRUCTION
                        || everywhere.accepts(rule, LimitSource.ANYWHERE, Standing.GUIDANCE));
    }

    /** As they were typed, each once. */
    public List<String> texts() {
        return items.stream().map(Accepted::text).distinct().toList();
    }
}
