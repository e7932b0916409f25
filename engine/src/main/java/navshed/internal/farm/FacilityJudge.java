package navshed.internal.farm;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import navshed.internal.base.Message;
import navshed.internal.ceiling.Ceiling;
import navshed.internal.facilities.Facility;
import navshed.internal.facilities.Lookout;
import navshed.internal.facilities.Patch;
import navshed.internal.facilities.RadarSight;
import navshed.internal.facilities.Reading;
import navshed.internal.geo.EffectiveEarth;
import navshed.internal.geo.Xy;
import navshed.internal.rules.Rule;
import navshed.internal.rules.Standing;
import navshed.internal.site.PlacedTerrain;

/** Makes the findings of one facility under one rule, in every way that the terrain could truly lie. For one thread. */
final class FacilityJudge {
    /** No land is lower. An obstacle on unknown ground fails if it would fail even there. */
    private static final double LOWEST_GROUND_M = -500;

    /** One patch at one obstacle. */
    private record Over(Patch patch, double headroomM, boolean sure) {}

    /** All the patches at one obstacle in one reading, from the lowest up. */
    private record Stack(List<Over> patches) {
        double leastM() {
            return patches.getFirst().headroomM;
        }

        Optional<Over> lowestSure() {
            for (Over over : patches) {
                if (over.sure) {
                    return Optional.of(over);
                }
            }
            return Optional.empty();
        }

        double sureM() {
            return lowestSure().map(Over::headroomM).orElse(Ceiling.UNLIMITED);
        }
    }

    private final Rule rule;
    private final Facility facility;
    private final Finding.Source source;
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
        String kind = Double.isInfinite(facility.reachM())
                ? "height"
                : rule.list().orElseThrow().plainName().replaceFirst("s$", "");
        this.source = new Finding.Source(kind, facility.id(), facility.name());
    }

    /** The patches are those over its place in the facility's plane, and there is at least one. */
    Finding of(Screened one, Xy place, List<Patch> patches) {
        boolean known = !Double.isNaN(one.groundM());
        Stack given = stack(one, place, patches, false, 0);
        Limit limit = known
                ? limit(one, place, patches, given, false)
                : new Limit(rule, Double.NaN, Double.NaN, given.sureM());
        boolean mayBeWater = one.mayBeWater()
                || (known && terrain.flatMap(PlacedTerrain::sea).isPresent());
        if (mayBeWater) {
            // An obstacle that is given by its tip's elevation is not as tall on other ground.
            double tallerM = one.heightM() - one.obstacle().heightOnM(Math.max(0, one.groundM()));
            Limit wet = limit(one, place, patches, stack(one, place, patches, true, 0), true)
                    .raisedBy(Double.isNaN(tallerM) ? 0 : tallerM);
            Limit both = limit.or(wet);
            boolean decides = limit.verdict(one.heightM()) != wet.verdict(one.heightM());
            limit = decides
                    ? new Limit(rule, both.headroomM(), both.passesM(), both.failsM(), Assessment.SEA_DOUBT)
                    : both;
        }
        List<Patch> broken = new ArrayList<>();
        for (Over over : given.patches.reversed()) {
            if (over.sure && one.heightM() > over.headroomM && limit.verdict(one.heightM()) == Verdict.FAIL) {
                broken.add(over.patch);
            }
        }
        Patch lowest = broken.isEmpty() ? given.patches.getFirst().patch : broken.getLast();
        boolean advisory = lowest.force() == Patch.Force.ADVISORY
                && broken.stream().allMatch(patch -> patch.force() == Patch.Force.ADVISORY);
        boolean hasCentre = source.kind().equals("airport") || source.kind().equals("radar");
        return new Finding(
                source,
                advisory ? Standing.GUIDANCE : rule.standing(),
                hasCentre ? place.length() : Double.NaN,
                limit,
                errorM == 0 || !known ? limit.headroomM() : withErrorM(one, place, patches, false, -1),
                parts(one, place, patches, limit),
                lowest.name(),
                broken.stream().map(Patch::name).distinct().toList(),
                lowest.force() == Patch.Force.POSSIBLE ? "" : lowest.note());
    }

    private Finding.Parts parts(Screened one, Xy place, List<Patch> patches, Limit whole) {
        List<Patch> binding = new ArrayList<>();
        List<Patch> advisory = new ArrayList<>();
        patches.forEach(patch -> (patch.force() == Patch.Force.ADVISORY ? advisory : binding).add(patch));
        if (advisory.isEmpty()) {
            return Finding.Parts.allBinding(whole);
        }
        return binding.isEmpty()
                ? new Finding.Parts(Optional.empty(), Optional.of(whole))
                : new Finding.Parts(
                        Optional.of(of(one, place, binding).limit()),
                        Optional.of(of(one, place, advisory).limit()));
    }

    /**
     * The headroom if the error falls the worst way (sign 1) or the best. An obstacle that is given by its tip's
     * elevation is taller on lower ground, which matters under a limit that counts from the ground.
     */
    private double withErrorM(Screened one, Xy place, List<Patch> patches, boolean flooded, int sign) {
        double headroomM = stack(one, place, patches, flooded, sign).leastM();
        if (!Double.isNaN(one.obstacle().heightM())) {
            return headroomM;
        }
        double otherWayM = stack(one, place, patches, flooded, -sign).leastM() - sign * errorM;
        return sign > 0 ? Math.min(headroomM, otherWayM) : Math.max(headroomM, otherWayM);
    }

    private Limit limit(Screened one, Xy place, List<Patch> patches, Stack given, boolean flooded) {
        double worstM = errorM == 0 ? given.leastM() : withErrorM(one, place, patches, flooded, 1);
        Patch lowest = given.patches.getFirst().patch;
        Message doubt = given.leastM() == given.sureM()
                ? Message.NONE
                : Message.of(facility.id() + ": "
                        + (lowest.force() == Patch.Force.POSSIBLE
                                ? lowest.note()
                                : new Lookout(facility, terrain, earth, Reading.AS_GIVEN).whyBlind()));
        return new Limit(rule, given.leastM(), Math.min(given.leastM(), worstM), given.sureM(), doubt);
    }

    private Stack stack(Screened one, Xy place, List<Patch> patches, boolean flooded, int sign) {
        Reading reading = new Reading(sign * errorM, flooded);
        int slot = (flooded ? 4 : 1) + sign;
        if (facility.antenna().isPresent() && sights.get(slot).isEmpty()) {
            sights.set(slot, Optional.of(new Lookout(facility, terrain, earth, reading).byRays()));
        }
        RadarSight sight =
                sights.get(slot).map(rays -> rays.apply(place, one.groundM())).orElse(RadarSight.NONE);
        double groundM = Double.isNaN(one.groundM()) ? LOWEST_GROUND_M : reading.groundM(one.groundM());
        List<Over> stack = new ArrayList<>();
        for (Patch patch : patches) {
            stack.add(new Over(
                    patch,
                    patch.headroomM(place.x(), place.y(), groundM, sight),
                    patch.isSure(place.x(), place.y(), groundM, sight)));
        }
        stack.sort(Comparator.comparingDouble(Over::headroomM).thenComparing(over -> !over.sure));
        return new Stack(stack);
    }
}
