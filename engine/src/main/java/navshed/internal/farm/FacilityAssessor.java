package navshed.internal.farm;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import navshed.internal.base.Workers;
import navshed.internal.facilities.Facility;
import navshed.internal.facilities.Patch;
import navshed.internal.facilities.Vicinity;
import navshed.internal.geo.Xy;
import navshed.internal.rules.Rule;
import navshed.internal.rules.Surroundings;
import navshed.internal.site.PlacedTerrain;

/** Judges obstacles against the rules about airports, radars and areas. A radar sees each on its own exact ray. */
public final class FacilityAssessor {
    private final Surroundings surroundings;
    private final double errorM;
    private final Workers workers;

    /** An obstacle that a facility reaches, with its place in that facility's plane. */
    private record Reached(int index, Xy place, List<Patch> patches) {}

    /** The error is the terrain's, and is 0 for none. */
    public FacilityAssessor(Surroundings surroundings, double errorM, Workers workers) {
        this.surroundings = surroundings;
        this.errorM = errorM;
        this.workers = workers;
    }

    /** The obstacles with the findings of these rules added: by rule, and then in the order of the facilities' list. */
    public List<Screened> assess(List<Rule> rules, List<Screened> obstacles) {
        Vicinity vicinity =
                new Vicinity(obstacles.stream().map(Screened::position).toList(), 0);
        List<List<Finding>> findings = new ArrayList<>();
        obstacles.forEach(unused -> findings.add(new ArrayList<>()));
        for (Rule rule : rules) {
            for (Facility facility : rule.facilities(surroundings, vicinity)) {
                List<Reached> reached = reached(facility, obstacles, vicinity);
                List<Finding> found = reached.isEmpty() ? List.of() : judge(rule, facility, reached, obstacles);
                for (int i = 0; i < found.size(); i++) {
                    findings.get(reached.get(i).index).add(found.get(i));
                }
            }
        }
        return IntStream.range(0, obstacles.size())
                .mapToObj(i -> obstacles.get(i).and(findings.get(i)))
                .toList();
    }

    private static List<Reached> reached(Facility facility, List<Screened> obstacles, Vicinity vicinity) {
        List<Reached> reached = new ArrayList<>();
        for (int index : vicinity.within(facility.reachM(), facility.origin())) {
            Xy place = facility.plane().apply(obstacles.get(index).position().orElseThrow());
            List<Patch> patches = facility.patchesAt(place);
            if (!patches.isEmpty()) {
                reached.add(new Reached(index, place, patches));
            }
        }
        return reached;
    }

    private List<Finding> judge(Rule rule, Facility facility, List<Reached> reached, List<Screened> obstacles) {
        List<Xy> standing = reached.stream()
                .filter(one -> !Double.isNaN(obstacles.get(one.index).groundM()))
                .map(Reached::place)
                .toList();
        Optional<PlacedTerrain> terrain = facility.antenna().isEmpty() || standing.isEmpty()
                ? Optional.empty()
                : surroundings.terrains().towards(facility.origin(), standing);
        // Only rays are worth starting threads for.
        return (terrain.isEmpty() ? new Workers(1) : workers).map(reached.size(), () -> {
            FacilityJudge judge = new FacilityJudge(
                    rule, facility, terrain, surroundings.terrains().earth(), errorM);
            return i -> judge.of(obstacles.get(reached.get(i).index), reached.get(i).place, reached.get(i).patches);
        });
    }
}
