package navshed.internal.farm;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import navshed.internal.base.Doubt;
import navshed.internal.base.Doubts;
import navshed.internal.ceiling.Ceiling;
import navshed.internal.facilities.LimitSource;
import navshed.internal.geo.LatLon;
import navshed.internal.rules.Acceptance;
import navshed.internal.rules.Rule;
import navshed.internal.rules.Standing;

/**
 * One obstacle with every limit that reaches it. Numbers that cannot be told are NaN.
 *
 * @param position empty if its file gives none
 * @param groundM the terrain under it
 * @param mayBeWater whether that is under 0 m, and may be the bed of a sea
 * @param limits those that count
 * @param accepted those that reach it too, and count in nothing here since the user accepts them
 */
public record Judgement(
        Obstacle obstacle,
        Optional<LatLon> position,
        double groundM,
        boolean mayBeWater,
        List<Limit> limits,
        List<Limit> accepted) {
    /** With nothing accepted. */
    public Judgement(
            Obstacle obstacle, Optional<LatLon> position, double groundM, boolean mayBeWater, List<Limit> limits) {
        this(obstacle, position, groundM, mayBeWater, limits, List.of());
    }

    /** With the limits that are accepted set aside. Of a limit with two standings, one part may go and one stay. */
    public Judgement accepting(Acceptance acceptance) {
        if (acceptance.isEmpty()) {
            return this;
        }
        List<Limit> counted = new ArrayList<>();
        List<Limit> aside = new ArrayList<>(accepted);
        for (Limit limit : limits) {
            Predicate<Standing> accepts = standing -> acceptance.accepts(limit.rule(), limit.source(), standing);
            limit.part(accepts.negate()).ifPresent(counted::add);
            limit.part(accepts).ifPresent(aside::add);
        }
        return new Judgement(obstacle, position, groundM, mayBeWater, counted, aside);
    }

    /** As if nothing were accepted, for what holds whatever the user accepts, such as the duty to give notice. */
    public Judgement whole() {
        return accepted.isEmpty()
                ? this
                : under(Stream.concat(limits.stream(), accepted.stream()).toList());
    }

    /** Under its accepted limits alone, as if they counted. */
    public Judgement ofAccepted() {
        return under(accepted);
    }

    /** With only the limits that pass a test, accepted or not. */
    public Judgement only(Predicate<Limit> kept) {
        return new Judgement(
                obstacle,
                position,
                groundM,
                mayBeWater,
                limits.stream().filter(kept).toList(),
                accepted.stream().filter(kept).toList());
    }

    private Judgement under(List<Limit> others) {
        return new Judgement(obstacle, position, groundM, mayBeWater, others);
    }

    /** With more limits after its own. One from a source and rule that it has already is merged into that. */
    public Judgement and(List<Limit> more) {
        List<Limit> all = new ArrayList<>(limits);
        for (Limit limit : more) {
            int same = indexOfSame(all, limit);
            if (same < 0) {
                all.add(limit);
            } else {
                all.set(same, all.get(same).and(limit));
            }
        }
        return new Judgement(obstacle, position, groundM, mayBeWater, all, accepted);
    }

    private static int indexOfSame(List<Limit> all, Limit limit) {
        for (int i = all.size() - 1; i >= 0; i--) {
            Limit other = all.get(i);
            if (other.source().isSameAs(limit.source())
                    && other.rule().text().equals(limit.rule().text())
                    && other.source().kind() != LimitSource.Kind.AREA
                    && !(Math.abs(other.detail().distanceM() - limit.detail().distanceM()) > Bound.EXACT_M)) {
                return i;
            }
        }
        return -1;
    }

    /** Its limits, less those of surfaces beside the tower that its blades clear and that govern nothing. */
    public List<Limit> listedLimits() {
        return limits.stream()
                .filter(limit -> !limit.detail().bladesOnly()
                        || limit.height().verdict(heightM()) != Verdict.PASS
                        || limit.height().passesM() <= tallestM())
                .toList();
    }

    /** Above its foot. */
    public double heightM() {
        return obstacle.heightOnM(groundM);
    }

    /** The elevation from which its height and its limits count. */
    public double footM() {
        return obstacle.footOnM(groundM);
    }

    /** Whether its row can be trusted, and its place, ground and height are known. Only then can it pass. */
    public boolean isSound() {
        return obstacle.fault().isEmpty() && !Double.isNaN(groundM + heightM());
    }

    public Verdict verdict() {
        return verdict(bound());
    }

    /** An obstacle that is not sound can fail, but never pass. */
    public Verdict verdict(Bound bound) {
        return bound.verdict(heightM()).and(isSound() ? Verdict.PASS : Verdict.UNKNOWN);
    }

    /** Under all its limits. */
    public Bound bound() {
        return bound(limit -> Optional.of(limit.height()));
    }

    /** Under one rule, over all its facilities. */
    public Bound bound(Rule rule) {
        return bound(limit -> limit.rule().text().equals(rule.text()) ? Optional.of(limit.height()) : Optional.empty());
    }

    /** Under whatever part of each limit is picked. */
    public Bound bound(Function<Limit, Optional<Bound>> part) {
        Bound least = position.isEmpty() ? Bound.UNKNOWN : Bound.UNLIMITED;
        for (Limit limit : limits) {
            least = least.and(part.apply(limit).orElse(Bound.UNLIMITED));
        }
        return least;
    }

    /** The tallest height that surely passes. Infinite if nothing reaches it, and NaN if its ground is unknown. */
    public double tallestM() {
        return Double.isNaN(groundM) ? Double.NaN : bound().passesM();
    }

    /** The tallest height that the rules allow with no vertical error. NaN if something unknown leaves that open. */
    public double headroomM() {
        boolean open =
                lowest().filter(limit -> limit.isOpen() && !isSettledSea(limit)).isPresent() || dependsOnTheSea();
        return open || (limits.isEmpty() && Double.isNaN(groundM)) ? Double.NaN : bound().givenM();
    }

    /** Land and water may differ under one limit, and not matter since another fails. */
    private boolean isSettledSea(Limit limit) {
        return limit.reasons().without(Doubt.Cause.SEA).isEmpty() && verdict() == Verdict.FAIL;
    }

    /** How much taller it could be. Negative if it is too tall. */
    public double marginM() {
        return headroomM() - heightM();
    }

    /** The same under one rule. */
    public double marginM(Rule rule) {
        Bound bound = bound(rule);
        boolean open = !bound.isExact()
                && limits.stream()
                        .anyMatch(limit -> limit.rule().text().equals(rule.text())
                                && limit.isOpen()
                                && limit.height().givenM() == bound.givenM());
        return open ? Double.NaN : bound.givenM() - heightM();
    }

    /** The limit that decides: the lowest that it surely breaks, or else the one that sets the tallest height. */
    public Optional<Limit> governing() {
        double heightM = heightM();
        return limits.stream()
                .filter(limit -> limit.height().verdict(heightM) == Verdict.FAIL)
                .min(Comparator.comparingDouble(limit -> limit.height().failsM()))
                .or(() -> limits.stream()
                        .filter(limit -> limit.height().passesM() < Ceiling.UNLIMITED)
                        .min(Comparator.comparingDouble(limit -> limit.height().passesM())));
    }

    private Optional<Limit> lowest() {
        return limits.stream()
                .filter(limit -> limit.height().givenM() < Ceiling.UNLIMITED)
                .min(Comparator.comparingDouble((Limit limit) -> limit.height().givenM())
                        .thenComparing(Limit::isOpen));
    }

    /** Whether the verdict is unknown because it differs between land and water under 0 m. */
    public boolean dependsOnTheSea() {
        return limits.stream().anyMatch(limit -> limit.doubts().has(Doubt.Cause.SEA)) && verdict() != Verdict.FAIL;
    }

    /** Whether the vertical error could put it on either side of its limit. Empty if that cannot be told. */
    public Optional<Boolean> couldChangeSides() {
        return Double.isNaN(marginM())
                ? Optional.empty()
                : Optional.of(heightM() > bound().passesM() && heightM() <= bound().bestM());
    }

    /** Why it cannot pass whatever the rules. None if it is sound. */
    public Doubts faults() {
        Doubt.Cause cause = position.isEmpty()
                ? Doubt.Cause.UNPLACED
                : !obstacle.fault().isEmpty()
                        ? Doubt.Cause.MISSING
                        : Double.isNaN(groundM) ? Doubt.Cause.UNKNOWN_GROUND : Doubt.Cause.CONTRADICTED;
        return isSound() ? Doubts.NONE : Doubts.of(cause, obstacle.whyUnsound(groundM));
    }

    /** Why its verdict is unknown. None if it is not. */
    public Doubts doubts() {
        if (verdict() != Verdict.UNKNOWN) {
            return Doubts.NONE;
        }
        if (!isSound()) {
            return faults();
        }
        return dependsOnTheSea()
                ? Limit.SEA_DOUBT
                : limits.stream()
                        .filter(limit -> verdict(limit.height()) == Verdict.UNKNOWN)
                        .min(Comparator.comparingDouble(limit -> limit.height().passesM()))
                        .map(Limit::reasons)
                        .orElse(Doubts.NONE);
    }

    /** Why its verdict is unknown, or else why its limit is what it is. None if there is nothing to say. */
    public Doubts notes() {
        return verdict() == Verdict.UNKNOWN
                ? doubts()
                : faults().and(governing().map(Limit::reasons).orElse(Doubts.NONE))
                        .and(
                                Double.isNaN(headroomM())
                                        ? lowest().map(Limit::reasons).orElse(Doubts.NONE)
                                        : Doubts.NONE);
    }
}
