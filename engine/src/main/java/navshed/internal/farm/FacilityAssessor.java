package navshed.internal.farm;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import navshed.internal.base.Workers;
import navshed.internal.facilities.Facility;
import navshed.internal.facilities.Vicinity;
import navshed.internal.geo.Xy;
import navshed.internal.rules.FacilityRule;
import navshed.internal.rules.Surroundings;
import navshed.internal.site.PlacedTerrain;

/** Judges obstacles against the rules about airports, radars and areas. A radar sees each on its own exact ray. */
public final class FacilityAssessor {
    private final Surroundings surroundings;
    private final double errorM;
    private final Workers workers;

    /** The error is the terrain's, and is 0 for none. */
    public FacilityAssessor(Surroundings surroundings, double errorM, Workers workers) {
        this.surroundings = surroundings;
        this.errorM = errorM;
        this.workers = workers;
    }

    /** The limits on each obstacle: by rule, and then in the order of the facilities' list. */
    public List<List<Limit>> limits(List<FacilityRule> rules, List<Judgement> obstacles) {
        double widestM = 0;
        List<List<Limit>> limits = new ArrayList<>();
        for (Judgement one : obstacles) {
            double widthM = one.obstacle().widthOnM(one.groundM());
            widestM = widthM > widestM ? widthM : widestM;
            limits.add(new ArrayList<>());
        }
        Vicinity vicinity =
                new Vicinity(obstacles.stream().map(Judgement::position).toList(), widestM / 2);
        for (FacilityRule rule : rules) {
            for (Facility facility : rule.facilities(surroundings, vicinity)) {
                List<Integer> near = facility.reached(vicinity);
                List<Optional<Limit>> found =
                        judge(rule, facility, near.stream().map(obstacles::get).toList());
                for (int i = 0; i < found.size(); i++) {
                    found.get(i).ifPresent(limits.get(near.get(i))::add);
                }
            }
        }
        return limits;
    }

    private List<Optional<Limit>> judge(FacilityRule rule, Facility facility, List<Judgement> near) {
        List<Xy> places = near.stream()
                .map(one -> facility.plane().apply(one.position().orElseThrow()))
                .toList();
        List<Xy> sighted = IntStream.range(0, facility.antenna().isEmpty() ? 0 : near.size())
                .filter(i -> !Double.isNaN(near.get(i).groundM())
                        && !facility.patchesAt(places.get(i)).isEmpty())
                .mapToObj(places::get)
                .toList();
        Optional<PlacedTerrain> terrain = sighted.isEmpty()
                ? Optional.empty()
                : surroundings.terrains().towards(facility.origin().orElseThrow(), sighted);
        // Only rays are worth starting threads for.
        return (terrain.isEmpty() ? new Workers(1) : workers).map(near.size(), () -> {
            FacilityJudge judge = new FacilityJudge(
                    rule, facility, terrain, surroundings.terrains().earth(), errorM);
            return i -> judge.of(near.get(i), places.get(i));
        });
    }
}
