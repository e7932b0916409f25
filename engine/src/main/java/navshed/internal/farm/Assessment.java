package navshed.internal.farm;

import java.util.List;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import navshed.internal.base.Doubts;
import navshed.internal.rules.Acceptance;
import navshed.internal.site.Wall;

/**
 * One obstacle's judgement, with how one beacon sees it.
 *
 * @param unshielded the judgement with no regard to shielding; the same if that is off
 * @param seen over all the beacon's signals and both readings of the sea
 * @param onLand from the first signal, with ground under 0 m as the terrain gives it
 * @param overWater the same with that ground as the bed of a sea at 0 m
 */
public record Assessment(
        Judgement judgement, Judgement unshielded, Sighting seen, Sighting onLand, Sighting overWater) {

    /**
     * Merges in the assessment for another signal of the beacon. The stricter limits hold, and the tip is visible if
     * either antenna sees it.
     */
    public Assessment and(Assessment other) {
        boolean visible = seen.visible().orElse(false) || other.seen.visible().orElse(false);
        return new Assessment(
                joined(judgement, other.judgement, Limit::and),
                joined(unshielded, other.unshielded, Limit::and),
                seen.with(other.seen, !visible && (seen.blind() || other.seen.blind())),
                onLand,
                overWater);
    }

    /** Merges in the limits with the beacon on other ground, where either may be the true one. */
    public Assessment or(Assessment other, Doubts why) {
        BinaryOperator<Limit> join = (own, others) -> own.or(others, why, judgement.heightM());
        return new Assessment(
                joined(judgement, other.judgement, join),
                joined(unshielded, other.unshielded, join),
                seen,
                onLand,
                overWater);
    }

    /** With the limits of facilities added. */
    public Assessment and(List<Limit> limits) {
        return new Assessment(judgement.and(limits), unshielded.and(limits), seen, onLand, overWater);
    }

    /** With the limits that are accepted set aside. The judgement with no shielding keeps them all. */
    public Assessment accepting(Acceptance acceptance) {
        return new Assessment(judgement.accepting(acceptance), unshielded, seen, onLand, overWater);
    }

    /** Both have one limit for each rule, in the same order. */
    private static Judgement joined(Judgement own, Judgement other, BinaryOperator<Limit> join) {
        return new Judgement(
                own.obstacle(),
                own.position(),
                own.groundM(),
                own.mayBeWater(),
                IntStream.range(0, own.limits().size())
                        .mapToObj(i ->
                                join.apply(own.limits().get(i), other.limits().get(i)))
                        .toList());
    }

    public Obstacle obstacle() {
        return judgement.obstacle();
    }

    public Verdict verdict() {
        return judgement.verdict();
    }

    /**
     * Tests the tip's elevation. Empty if that is unknown, if land and water under 0 m give different answers, or if
     * the answer is no and the obstacle's input has a fault.
     */
    public Optional<Boolean> ofTip(DoublePredicate holds) {
        boolean dry = holds.test(onLand.tipM());
        boolean unsure = Double.isNaN(onLand.tipM())
                || (!Double.isNaN(overWater.tipM()) && holds.test(overWater.tipM()) != dry)
                || (!dry && !obstacle().fault().isEmpty());
        return unsure ? Optional.empty() : Optional.of(dry);
    }

    /**
     * The obstacle as a wall, with the higher of its tips on land and on water. Empty if its place or its tip is
     * unknown.
     */
    public Optional<Wall> wall() {
        return onLand.wall()
                .map(dry -> overWater.tipM() > dry.tipM() ? onLand.wall(2 * dry.halfWidthM(), overWater.tipM()) : dry);
    }
}
