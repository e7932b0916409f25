package navshed.internal.limits;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import navshed.internal.base.Doubts;
import navshed.internal.base.Workers;
import navshed.internal.facilities.Facility;
import navshed.internal.facilities.LimitSource;
import navshed.internal.facilities.Patch;
import navshed.internal.facilities.Vicinity;
import navshed.internal.geo.LocalPlane;
import navshed.internal.horizon.Sweep;
import navshed.internal.rules.Acceptance;
import navshed.internal.rules.FacilityRule;
import navshed.internal.rules.Standing;
import navshed.internal.rules.Surroundings;

/**
 * Finds the limits that rules about airports, radars and areas put on an area.
 *
 * @param plane holds the area
 * @param rotorRadiusM 0 for a mast
 */
public record FacilityLimits(
        LocalPlane plane, Surroundings surroundings, Acceptance acceptance, double rotorRadiusM, Workers workers) {
    private record Key(LimitSource source, Standing standing) {}

    /** The part of a rule that is only guidance is a limit of its own, since it may be accepted by itself. */
    public List<AreaLimit> of(FacilityRule rule) {
        double bladesM = rule.countsBlades() ? rotorRadiusM : 0;
        Map<Key, List<Facility>> parts = new LinkedHashMap<>();
        for (Facility facility : rule.facilities(
                surroundings, new Vicinity(List.of(Optional.of(plane.site())), plane.rangeM() + bladesM))) {
            facility.patches().stream()
                    .collect(Collectors.groupingBy(
                            patch -> patch.force() == Patch.Force.ADVISORY ? Standing.GUIDANCE : rule.standing(),
                            TreeMap::new,
                            Collectors.toList()))
                    .forEach((standing, patches) -> parts.computeIfAbsent(
                                    new Key(facility.source(), standing), unused -> new ArrayList<>())
                            .add(facility.with(patches)));
        }
        List<AreaLimit> limits = new ArrayList<>();
        parts.forEach((key, readings) -> limits.add(new AreaLimit(
                rule,
                key.source,
                key.standing,
                acceptance.accepts(rule, key.source, key.standing),
                readings.getFirst()
                        .origin()
                        .filter(unused -> key.source.kind().isAtAPlace() || key.source.kind() == LimitSource.Kind.AREA),
                readings.stream().map(Facility::doubts).reduce(Doubts.NONE, Doubts::and),
                new FacilityLimit(readings, plane, surroundings.terrains(), new Sweep(workers), bladesM))));
        return limits;
    }
}
