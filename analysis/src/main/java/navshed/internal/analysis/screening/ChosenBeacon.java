package navshed.internal.analysis.screening;

import java.util.List;
import java.util.Optional;
import navshed.internal.analysis.scene.BeaconSpec;
import navshed.internal.analysis.scene.Scene;
import navshed.internal.base.BadInputException;
import navshed.internal.base.Doubt;
import navshed.internal.base.Doubts;
import navshed.internal.facilities.LimitSource;
import navshed.internal.io.navaids.Navaid;
import navshed.internal.rules.BeaconRule;
import navshed.internal.rules.Rule;

/**
 * One beacon with its rules, and the numbers of the places that those may reach.
 *
 * @param spec empty if it has no position
 * @param reachM of the furthest of its rules; infinite if it has no position
 * @param misplaced why it may not stand where it is judged; none if it does
 * @param assumed about it under any rule
 */
public record ChosenBeacon(
        Navaid navaid,
        Optional<BeaconSpec> spec,
        List<BeaconRule> rules,
        List<Integer> near,
        double reachM,
        Doubts misplaced,
        Doubts assumed) {
    public LimitSource source() {
        return new LimitSource(
                LimitSource.Kind.NAVAID,
                navaid.ident(),
                String.join(" ", navaid.tags().stream().limit(2).toList().reversed()));
    }

    /** What its limit under one rule rests on. */
    public Doubts doubtsUnder(Rule rule) {
        return misplaced
                .and(assumed)
                .and(spec.map(known -> known.signals().frequencyDoubt())
                        .orElse(Doubts.NONE)
                        .when(rule instanceof BeaconRule own && own.dependsOnFrequency()));
    }

    /** Why its limits are unknown, once its scene has been refused. */
    public Doubts notComputed(BadInputException refusal) {
        String start = navaid.ident() + " cannot be computed: ";
        return refusal instanceof Scene.NoGroundException
                ? Doubts.of(Doubt.Cause.UNKNOWN_GROUND, start + "the terrain does not give the ground at its site")
                : Doubts.of(Doubt.Cause.MISSING, start, refusal);
    }
}
