package navshed.internal.farm;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import navshed.internal.base.Doubt;
import navshed.internal.base.Doubts;
import navshed.internal.base.Setting;
import navshed.internal.facilities.LimitSource;
import navshed.internal.rules.Rule;
import navshed.internal.rules.Standing;

/**
 * What one beacon or facility allows at one obstacle, under one rule.
 *
 * @param standing the rule's, unless only a part of it that is guidance sets the limit
 * @param doubts why the height is only bounded, and what it rests on
 */
public record Limit(Rule rule, LimitSource source, Standing standing, Bound height, Doubts doubts, Detail detail) {
    /** The doubt of a limit whose verdict differs between land and water. */
    public static final Doubts SEA_DOUBT = Doubts.of(
            Doubt.Cause.SEA, "it depends on whether ground under 0 m is land or water; give ", Setting.BELOW_SEA);

    /**
     * Where the limit comes from.
     *
     * @param distanceM from the source; NaN for an area, or a limit that holds everywhere
     * @param surface the one that sets the limit; empty for a beacon
     * @param breaks the surfaces that the tip goes through, highest first
     * @param parts empty unless both a binding part of the rule and one that is only guidance reach the obstacle
     * @param bladesOnly whether the tower stands outside every surface
     * @param altitude empty unless the surface lies under a published altitude
     */
    public record Detail(
            double distanceM,
            String surface,
            List<String> breaks,
            Optional<Parts> parts,
            boolean bladesOnly,
            Optional<Altitude> altitude) {
        Detail with(Parts both) {
            return new Detail(distanceM, surface, breaks, Optional.of(both), bladesOnly, altitude);
        }
    }

    /**
     * The published altitude that sets a limit, above mean sea level.
     *
     * @param raisedM what it would have to become; NaN if the tip is not known to go through its surface
     */
    public record Altitude(double publishedM, double raisedM) {}

    /** The bounds under the binding part of a rule, and under the part that is only guidance. */
    public record Parts(Bound binding, Bound advisory) {}

    /** Under a rule about a beacon. */
    public static Limit ofBeacon(Rule rule, LimitSource source, double distanceM, Bound height, Doubts doubts) {
        return new Limit(
                rule,
                source,
                rule.standing(),
                height,
                doubts,
                new Detail(distanceM, "", List.of(), Optional.empty(), false, Optional.empty()));
    }

    public Limit with(Bound newHeight, Doubts more) {
        return new Limit(rule, source, standing, newHeight, doubts.and(more), detail);
    }

    /** The bound under whatever in the rule has a standing that passes the test. Empty if nothing does. */
    public Optional<Bound> under(Predicate<Standing> asked) {
        if (detail.parts.isEmpty()) {
            return asked.test(standing) ? Optional.of(height) : Optional.empty();
        }
        boolean binding = asked.test(rule.standing());
        boolean advisory = asked.test(Standing.GUIDANCE);
        return binding && advisory
                ? Optional.of(height)
                : binding
                        ? detail.parts.map(Parts::binding)
                        : advisory ? detail.parts.map(Parts::advisory) : Optional.empty();
    }

    /** Whether something unknown, and not just a stated error, leaves the height only a lower bound. */
    public boolean isOpen() {
        return !height.isExact()
                && !reasons().without(Doubt.Cause.VERTICAL_ERROR).isEmpty();
    }

    /** Its doubts, less what was only assumed. */
    public Doubts reasons() {
        return doubts.without(Doubt.Cause.ASSUMED);
    }

    public Doubts assumed() {
        return doubts.only(Doubt.Cause.ASSUMED);
    }

    /** The limit when this and another of the same rule and source must both be met. */
    Limit and(Limit other) {
        Limit both =
                with(height.and(other.height), other.height.passesM() >= height.failsM() ? Doubts.NONE : other.doubts);
        if (detail.parts.isEmpty() && other.detail.parts.isEmpty() && standing == other.standing) {
            return both;
        }
        // Each part keeps its own bound, or accepting the guidance would take a binding surface with it.
        Predicate<Standing> binds = own -> own != Standing.GUIDANCE;
        Parts parts = new Parts(
                under(binds).orElse(Bound.UNLIMITED).and(other.under(binds).orElse(Bound.UNLIMITED)),
                under(binds.negate())
                        .orElse(Bound.UNLIMITED)
                        .and(other.under(binds.negate()).orElse(Bound.UNLIMITED)));
        return new Limit(rule, source, standing, both.height, both.doubts, detail.with(parts));
    }

    /** The standing of each of its parts. */
    public List<Standing> standings() {
        return detail.parts.isEmpty() ? List.of(standing) : List.of(rule.standing(), Standing.GUIDANCE);
    }

    /** Itself, or the one part of it whose standing passes the test. Empty if none does. */
    Optional<Limit> part(Predicate<Standing> asked) {
        List<Standing> kept = standings().stream().filter(asked).toList();
        if (kept.isEmpty() || kept.size() == standings().size()) {
            return kept.isEmpty() ? Optional.empty() : Optional.of(this);
        }
        // The surfaces that are named are those of the part that sets the whole limit.
        boolean setsIt = kept.getFirst() == standing;
        Detail own = new Detail(
                detail.distanceM,
                setsIt ? detail.surface : "",
                setsIt ? detail.breaks : List.of(),
                Optional.empty(),
                detail.bladesOnly,
                detail.altitude.filter(unused -> setsIt));
        return under(asked).map(bound -> new Limit(rule, source, kept.getFirst(), bound, doubts, own));
    }

    /**
     * The limit when either this reading of the inputs or another is right.
     *
     * @param why is added if the two give different verdicts on an obstacle of this height
     */
    Limit or(Limit other, Doubts why, double heightM) {
        return with(
                height.or(other.height),
                other.doubts.and(why.when(height.verdict(heightM) != other.height.verdict(heightM))));
    }

    /** As in "part77:surfaces at SUU". */
    public String name() {
        return rule.text()
                + (source.kind() == LimitSource.Kind.HEIGHT ? " (" + detail.surface + ")" : " at " + source.id());
    }
}
