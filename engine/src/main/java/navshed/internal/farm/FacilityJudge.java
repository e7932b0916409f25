package navshed.internal.farm;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import navshed.internal.base.Decimals;
import navshed.internal.base.Doubt;
import navshed.internal.base.Doubts;
import navshed.internal.ceiling.Ceiling;
import navshed.internal.facilities.Facility;
import navshed.internal.facilities.Lookout;
import navshed.internal.facilities.Patch;
import navshed.internal.facilities.RadarSight;
import navshed.internal.facilities.Reading;
import navshed.internal.facilities.Rotor;
import navshed.internal.geo.EffectiveEarth;
import navshed.internal.geo.Xy;
import navshed.internal.rules.FacilityRule;
import navshed.internal.rules.Rule;
import navshed.internal.rules.Standing;
import navshed.internal.site.PlacedTerrain;

/** Finds what one facility allows under one rule. For one thread. */
final class FacilityJudge {
    /** No land is lower. An obstacle on unknown ground fails if it would fail even there. */
    private static final double LOWEST_GROUND_M = -500;

    private static final Doubts BLADES =
            Doubts.of(Doubt.Cause.BLADES, "its blades reach the surface before its tip does");

    /**
     * One patch at one obstacle.
     *
     * @param headroomM for the tip
     * @param sweptM the same once the blades are kept clear too
     * @param doubts why the patch may not bind; none if it does
     */
    private record Over(Patch patch, double headroomM, double sweptM, Doubts doubts, boolean beside) {}

    private final Rule rule;
    private final Facility facility;
    private final Optional<PlacedTerrain> terrain;
    private final EffectiveEarth earth;
    private final double errorM;

    /** For each reading: the dry ones and then the flooded, each by the sign of its error. */
    private final List<Optional<BiFunction<Xy, Double, RadarSight>>> sights =
            new ArrayList<>(Collections.nCopies(6, Optional.empty()));

    /** The terrain is a radar's own. */
    FacilityJudge(Rule rule, Facility facility, Optional<PlacedTerrain> terrain, EffectiveEarth earth, double errorM) {
        this.rule = rule;
        this.facility = facility;
        this.terrain = terrain;
        this.earth = earth;
        this.errorM = errorM;
    }

    /** Empty if no patch lies over the obstacle's tower or under its blades. The place is in the facility's plane. */
    Optional<Limit> of(Judgement one, Xy place) {
        // Distances from a radar are measured to the tower.
        double radiusM =
                facility.antenna().isPresent() || (rule instanceof FacilityRule listed && !listed.countsBlades())
                        ? Double.NaN
                        : one.obstacle().widthOnM(one.groundM()) / 2;
        Optional<Rotor> rotor = radiusM > 0
                ? Optional.of(Rotor.of(facility, one.position().orElseThrow(), place, radiusM))
                : Optional.empty();
        List<Patch> binding = new ArrayList<>();
        List<Patch> advisory = new ArrayList<>();
        for (Patch patch : facility.patches()) {
            if (rotor.isEmpty()
                    ? patch.outline().contains(place.x(), place.y())
                    : rotor.get().mayReach(patch.outline()) && isSwept(patch, rotor.get())) {
                (patch.force() == Patch.Force.ADVISORY ? advisory : binding).add(patch);
            }
        }
        if (binding.isEmpty() && advisory.isEmpty()) {
            return Optional.empty();
        }
        Readings readings = new Readings(
                one.obstacle(),
                one.groundM(),
                errorM,
                one.mayBeWater() || terrain.flatMap(PlacedTerrain::sea).isPresent());
        Function<List<Patch>, Limit> under = patches -> readings.limit(
                (reading, footM) -> limit(one, place, stack(one, place, rotor, patches, reading, footM)));
        if (binding.isEmpty() || advisory.isEmpty()) {
            return Optional.of(under.apply(binding.isEmpty() ? advisory : binding));
        }
        Limit whole =
                under.apply(Stream.concat(binding.stream(), advisory.stream()).toList());
        Limit.Parts parts = new Limit.Parts(
                under.apply(binding).height(), under.apply(advisory).height());
        return Optional.of(new Limit(
                rule,
                whole.source(),
                whole.standing(),
                whole.height(),
                whole.doubts(),
                whole.detail().with(parts)));
    }

    private static boolean isSwept(Patch patch, Rotor rotor) {
        return patch.outline().contains(rotor.axis().x(), rotor.axis().y())
                || rotor.highestTipBesideM(patch, 0) < Double.POSITIVE_INFINITY;
    }

    /** The patches at one obstacle in one reading, from the lowest up. */
    private List<Over> stack(
            Judgement one, Xy place, Optional<Rotor> rotor, List<Patch> patches, Reading reading, double footM) {
        RadarSight sight = sight(place, reading, footM);
        double groundM = Double.isNaN(footM) ? LOWEST_GROUND_M : reading.groundM(footM);
        boolean rotorKnown = !Double.isNaN(one.obstacle().widthM());
        List<Over> stack = new ArrayList<>();
        for (Patch patch : patches) {
            Doubts doubts = patch.isSure(place.x(), place.y(), groundM, sight) ? Doubts.NONE : whyUnsure(patch);
            if (rotor.isEmpty() || patch.outline().contains(place.x(), place.y())) {
                double headroomM = patch.headroomM(place.x(), place.y(), groundM, sight);
                stack.add(new Over(
                        patch,
                        headroomM,
                        headroomM
                                - (rotor.isPresent() && rotorKnown ? rotor.get().lossUnderM(patch, groundM) : 0),
                        doubts,
                        false));
            } else {
                double headroomM = rotor.get().highestTipBesideM(patch, groundM) - groundM;
                stack.add(new Over(
                        patch,
                        headroomM,
                        headroomM,
                        doubts.isEmpty() && !rotorKnown ? assumedRotor(rotor.get()) : doubts,
                        true));
            }
        }
        // A neighbouring surface that only carries on the one overhead is already allowed for.
        double overheadM = stack.stream()
                .filter(over -> !over.beside && over.doubts.isEmpty())
                .mapToDouble(over ->
                        over.headroomM - (rotor.isEmpty() ? 0 : rotor.get().lossUnderM(over.patch, groundM)))
                .min()
                .orElse(Ceiling.UNLIMITED);
        stack.removeIf(over -> over.beside && over.headroomM > overheadM - Rotor.ERROR_M);
        stack.sort(Comparator.comparingDouble(Over::headroomM).thenComparing(over -> !over.doubts.isEmpty()));
        return stack;
    }

    private Doubts assumedRotor(Rotor rotor) {
        return Doubts.of(
                Doubt.Cause.BLADES,
                facility.source().id() + ": its rotor is not given, and one of "
                        + Decimals.trimmed(2 * rotor.radiusM(), 0) + " m would reach in");
    }

    private Doubts whyUnsure(Patch patch) {
        Doubts why = patch.force() == Patch.Force.POSSIBLE
                ? patch.doubts()
                : new Lookout(facility, terrain, earth, Reading.AS_GIVEN).whyBlind();
        Doubt.Cause cause = why.without(Doubt.Cause.ASSUMED).all().stream()
                .map(Doubt::cause)
                .findFirst()
                .orElse(Doubt.Cause.MISSING);
        return Doubts.of(cause, facility.source().id() + ": ", why.clauses());
    }

    private RadarSight sight(Xy place, Reading reading, double footM) {
        int slot = (reading.flooded() ? 4 : 1) + reading.sign();
        if (facility.antenna().isPresent() && sights.get(slot).isEmpty()) {
            sights.set(slot, Optional.of(new Lookout(facility, terrain, earth, reading).byRays()));
        }
        return sights.get(slot).map(rays -> rays.apply(place, footM)).orElse(RadarSight.NONE);
    }

    private Limit limit(Judgement one, Xy place, List<Over> stack) {
        double passesM = Ceiling.UNLIMITED;
        double failsM = Ceiling.UNLIMITED;
        List<Over> broken = new ArrayList<>();
        for (Over over : stack.reversed()) {
            passesM = Math.min(passesM, over.sweptM);
            failsM = over.doubts.isEmpty() ? Math.min(failsM, over.sweptM) : failsM;
            if (over.doubts.isEmpty() && one.heightM() > over.sweptM) {
                broken.add(over);
            }
        }
        // Under a slope the blades touch before the tip, and a limit that is written must allow for that.
        double givenM = stack.stream().map(Over::sweptM).min(Double::compare).orElseThrow();
        Over lowest = broken.isEmpty() ? stack.getFirst() : broken.getLast();
        boolean advisory = lowest.patch.force() == Patch.Force.ADVISORY
                && broken.stream().allMatch(over -> over.patch.force() == Patch.Force.ADVISORY);
        double leastM = passesM;
        Doubts doubts = (passesM < failsM
                        ? stack.stream()
                                .filter(over -> over.sweptM == leastM)
                                .findFirst()
                                .orElseThrow()
                                .doubts
                        : Doubts.NONE)
                .and(BLADES.when(!broken.isEmpty()
                        && broken.stream().allMatch(over -> over.beside || one.heightM() <= over.headroomM)))
                .and(
                        lowest.patch.force() == Patch.Force.POSSIBLE
                                        || lowest.patch.doubts().isEmpty()
                                ? Doubts.NONE
                                : Doubts.of(
                                        Doubt.Cause.ASSUMED,
                                        lowest.patch.doubts().clauses()));
        return new Limit(
                rule,
                facility.source(),
                advisory ? Standing.GUIDANCE : rule.standing(),
                Double.isNaN(one.groundM())
                        ? new Bound(Double.NaN, Double.NaN, failsM, Double.NaN)
                        : new Bound(passesM, givenM, failsM, givenM),
                doubts,
                new Limit.Detail(
                        facility.origin().isEmpty() || !facility.source().kind().isAtAPlace()
                                ? Double.NaN
                                : place.length(),
                        lowest.patch.name(),
                        broken.stream()
                                .map(over -> over.patch.name())
                                .distinct()
                                .toList(),
                        Optional.empty(),
                        stack.stream().allMatch(Over::beside),
                        altitude(one, lowest)));
    }

    private static Optional<Limit.Altitude> altitude(Judgement one, Over over) {
        double excessM = Double.isNaN(one.groundM()) ? Double.NaN : one.heightM() - over.sweptM;
        return over.patch
                .protects()
                .map(own -> new Limit.Altitude(own.altitudeM(), excessM > 0 ? own.raisedM(excessM) : Double.NaN));
    }
}
