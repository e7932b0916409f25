package navshed.internal.farm;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import navshed.internal.base.Decimals;
import navshed.internal.base.Message;
import navshed.internal.base.Setting;
import navshed.internal.rules.Rule;
import navshed.internal.site.Wall;

/**
 * One obstacle against the rules. Numbers that cannot be told are NaN.
 *
 * @param heightM above its ground
 * @param limits one for each rule
 * @param wetTipM its tip's elevation if ground under 0 m is water; NaN unless {@link #orOverWater} found that the water
 *     changes something
 */
public record Assessment(
        Obstacle obstacle,
        double distanceM,
        double azimuthDeg,
        double groundM,
        double heightM,
        Sight sight,
        List<Limit> limits,
        Headroom headroom,
        double wetTipM) {
    /**
     * How the antenna sees the obstacle.
     *
     * @param hiddenBelowM the height above its ground up to which it is surely hidden
     * @param blind whether more may be hidden than that, as by unknown ground
     * @param shielded whether shielding is on and bare terrain hides its tip
     */
    public record Sight(double hiddenBelowM, boolean blind, boolean shielded) {}

    /** The tallest height that all the rules allow: on the terrain as given, and as a vertical error could make it. */
    public record Headroom(double givenM, double worstM, double bestM) {}

    static final Message SEA_DOUBT =
            Message.of("it depends on whether ground under 0 m is land or water; give ", Setting.BELOW_SEA);

    private static final String UNKNOWN_GROUND = "unknown ground lies between it and the antenna";
    private static final double LARGE_ROTOR_M = 170;

    static Assessment unplaced(Obstacle obstacle, List<Rule> rules) {
        double none = Double.NaN;
        return new Assessment(
                obstacle,
                none,
                none,
                none,
                obstacle.heightM(),
                new Sight(none, true, false),
                rules.stream().map(rule -> new Limit(rule, none, none, none)).toList(),
                new Headroom(none, none, none),
                none);
    }

    /**
     * Merges in the same obstacle's assessment for another signal of the beacon. The stricter limits hold, and the tip
     * is visible if either antenna sees it.
     */
    public Assessment and(Assessment other) {
        boolean seen = visible().orElse(false) || other.visible().orElse(false);
        return merged(
                other,
                Limit::and,
                !seen && (sight.blind || other.sight.blind),
                Double.isNaN(wetTipM) ? other.wetTipM : wetTipM);
    }

    /**
     * Lowers the limits of the rules about facilities, which set none round the beacon, to what their facilities allow.
     */
    public Assessment and(Screened screened) {
        List<Limit> lowered = limits.stream()
                .map(limit -> limit.and(screened.limit(limit.rule())))
                .toList();
        Headroom least = headroom;
        for (Finding finding : screened.findings()) {
            least = new Headroom(
                    Math.min(least.givenM, finding.limit().headroomM()),
                    Math.min(least.worstM, finding.limit().passesM()),
                    Math.min(least.bestM, finding.bestM()));
        }
        return new Assessment(obstacle, distanceM, azimuthDeg, groundM, heightM, sight, lowered, least, wetTipM);
    }

    /** Merges in the same obstacle's assessment with ground under 0 m as water. Whatever differs becomes unknown. */
    public Assessment orOverWater(Assessment wet) {
        boolean same = wet.groundM == groundM && wet.sight.equals(sight) && wet.limits.equals(limits);
        return same || Double.isNaN(groundM)
                ? this
                : merged(wet, Limit::or, sight.blind || !visible().equals(wet.visible()), wet.tipM());
    }

    private Assessment merged(Assessment other, BinaryOperator<Limit> join, boolean blind, double newWetTipM) {
        // An obstacle that is given by its tip's elevation is not as tall on other ground.
        double tallerM = Double.isNaN(heightM) ? 0 : heightM - other.heightM;
        return new Assessment(
                obstacle,
                distanceM,
                azimuthDeg,
                groundM,
                heightM,
                new Sight(
                        Math.min(sight.hiddenBelowM, other.sight.hiddenBelowM + tallerM),
                        blind,
                        sight.shielded && other.sight.shielded),
                IntStream.range(0, limits.size())
                        .mapToObj(i ->
                                join.apply(limits.get(i), other.limits.get(i).raisedBy(tallerM)))
                        .toList(),
                new Headroom(
                        Math.min(headroom.givenM, other.headroom.givenM + tallerM),
                        Math.min(headroom.worstM, other.headroom.worstM + tallerM),
                        Math.min(headroom.bestM, other.headroom.bestM + tallerM)),
                newWetTipM);
    }

    public double tipM() {
        return groundM + heightM;
    }

    /**
     * The tallest height that the rules allow here. Positive infinity if no rule reaches the obstacle, and NaN if
     * unknown ground or sea doubt leaves it open.
     */
    public double headroomM() {
        boolean onlyABound = lowest().map(Limit::atLeast).orElse(false);
        return onlyABound || dependsOnTheSea() || (limits.isEmpty() && Double.isNaN(groundM))
                ? Double.NaN
                : headroom.givenM;
    }

    /** How much taller the obstacle could be. Negative if it is too tall. */
    public double marginM() {
        return headroomM() - heightM;
    }

    /** How much taller it could be under one rule, with no regard to shielding. */
    public double marginM(Limit limit) {
        return limit.atLeast() || dependsOnTheSea(limit) ? Double.NaN : limit.headroomM() - heightM;
    }

    private Optional<Limit> lowest() {
        return limits.stream()
                .filter(limit -> limit.headroomM() < Double.POSITIVE_INFINITY)
                .min(Comparator.comparingDouble(Limit::headroomM));
    }

    /** The rule that leaves the least headroom. A sure failure outranks a limit that is only a lower bound. */
    public Optional<Rule> governing() {
        return limits.stream()
                .filter(limit -> limit.verdict(heightM) == Verdict.FAIL)
                .min(Comparator.comparingDouble(Limit::headroomM))
                .or(this::lowest)
                .map(Limit::rule);
    }

    /** The verdict under one rule. An obstacle whose input has a fault can fail, but never pass. */
    public Verdict verdict(Limit limit) {
        return limit.verdict(heightM).and(obstacle.fault().isEmpty() ? Verdict.PASS : Verdict.UNKNOWN);
    }

    public Verdict verdict() {
        return Verdict.all(limits.stream().map(this::verdict))
                .and(Double.isNaN(tipM()) ? Verdict.UNKNOWN : Verdict.PASS);
    }

    private boolean dependsOnTheSea(Limit limit) {
        return !Double.isNaN(wetTipM)
                && !limit.atLeast()
                && heightM > limit.headroomM()
                && limit.verdict(heightM) == Verdict.UNKNOWN;
    }

    /** Whether the verdict is unknown because it differs between land and water under 0 m. */
    public boolean dependsOnTheSea() {
        return limits.stream().anyMatch(this::dependsOnTheSea) && verdict() != Verdict.FAIL;
    }

    /** Its limits, each with the reason if it is only a lower bound. */
    public List<Limit> limitsWithDoubts() {
        return limits.stream()
                .map(limit -> new Limit(
                        limit.rule(),
                        limit.headroomM(),
                        limit.passesM(),
                        limit.failsM(),
                        dependsOnTheSea(limit)
                                ? SEA_DOUBT
                                : limit.atLeast() ? Message.of(UNKNOWN_GROUND) : limit.doubt()))
                .toList();
    }

    /** Whether the vertical error could put it on either side of its limit. Empty if that cannot be told. */
    public Optional<Boolean> couldChangeSides() {
        return Double.isNaN(marginM())
                ? Optional.empty()
                : Optional.of(heightM > headroom.worstM && heightM <= headroom.bestM);
    }

    /**
     * Tests the tip's elevation. Empty if that is unknown, if land and water under 0 m give different answers, or if
     * the answer is no and the obstacle's input has a fault.
     */
    public Optional<Boolean> ofTip(DoublePredicate holds) {
        boolean dry = holds.test(tipM());
        boolean unsure = Double.isNaN(tipM())
                || (!Double.isNaN(wetTipM) && holds.test(wetTipM) != dry)
                || (!dry && !obstacle.fault().isEmpty());
        return unsure ? Optional.empty() : Optional.of(dry);
    }

    /** Whether the antenna sees its tip. Empty if that is unknown. */
    public Optional<Boolean> visible() {
        if (heightM <= sight.hiddenBelowM) {
            return obstacle.fault().isEmpty() ? Optional.of(false) : Optional.empty();
        }
        return sight.blind || Double.isNaN(heightM + sight.hiddenBelowM) ? Optional.empty() : Optional.of(true);
    }

    /** How much of it the antenna sees, from the tip down. */
    public double visibleM() {
        return visible().map(seen -> seen ? heightM - sight.hiddenBelowM : 0).orElse(Double.NaN);
    }

    /**
     * The obstacle as a wall, with the higher of its tips on land and on water. Empty if its place or its tip is
     * unknown.
     */
    public Optional<Wall> wall() {
        double widthM = Double.isNaN(obstacle.widthM()) ? Obstacle.USUAL_ROTOR_SHARE * heightM : obstacle.widthM();
        return Double.isNaN(tipM())
                ? Optional.empty()
                : Optional.of(new Wall(
                        obstacle.id(),
                        azimuthDeg,
                        Math.max(1, distanceM),
                        widthM / 2,
                        wetTipM > tipM() ? wetTipM : tipM()));
    }

    /**
     * Walls of unknown height that stand in for the obstacle if its tip is unknown or not to be trusted. They cover
     * every bearing if its place is unknown too. Empty for a sound obstacle.
     */
    public List<Wall> unsizedWalls() {
        if (Double.isNaN(distanceM)) {
            return Wall.anywhere(obstacle.id());
        }
        double widthM = Double.isNaN(obstacle.widthM()) ? LARGE_ROTOR_M : obstacle.widthM();
        return Double.isNaN(tipM()) || !obstacle.fault().isEmpty()
                ? List.of(new Wall(obstacle.id(), azimuthDeg, Math.max(1, distanceM), widthM / 2, Double.NaN))
                : List.of();
    }

    /** Why the verdict is unknown, or else why the headroom is not a finite number. Empty if neither is so. */
    public Message note() {
        if (!doubt().isEmpty()) {
            return doubt();
        }
        Message open = lowest().map(Limit::doubt).orElse(Message.NONE);
        return !open.isEmpty()
                ? open
                : Message.of(
                        headroomM() == Double.POSITIVE_INFINITY
                                ? "no rule reaches it"
                                : Double.isNaN(headroomM()) ? "unknown ground leaves its headroom open" : "");
    }

    /** Why its verdict is unknown. Empty if it is not. */
    public Message doubt() {
        if (verdict() != Verdict.UNKNOWN) {
            return Message.NONE;
        }
        if (!obstacle.whyUnsound(groundM).isEmpty()) {
            return Message.of(obstacle.whyUnsound(groundM));
        }
        if (dependsOnTheSea()) {
            return SEA_DOUBT;
        }
        for (Limit limit : limits) {
            if (!limit.doubt().isEmpty() && heightM > limit.headroomM()) {
                return limit.doubt();
            }
        }
        return Message.of(
                heightM <= headroom.givenM && heightM > headroom.worstM
                        ? "the vertical error could lower its limit to " + Decimals.trimmed(headroom.worstM, 1) + " m"
                        : UNKNOWN_GROUND);
    }
}
