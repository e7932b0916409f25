package navshed.internal.analysis.screening;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import navshed.internal.base.Setting;
import navshed.internal.farm.Judgement;
import navshed.internal.farm.Obstacle;
import navshed.internal.rules.Acceptance;
import navshed.internal.rules.FacilityRule;

/** Judges turbines in places that are only tried, as a job judged them where they were given. */
interface PlaceJudge {
    /** Puts obstacles, whose places are longitude and latitude, on their ground. They have no limits yet. */
    List<Judgement> stand(List<Obstacle> obstacles);

    /** Gives standing obstacles their limits. */
    List<Judgement> judge(List<Judgement> obstacles);

    /** The parts of it that count, which an obstacle must all pass. Those that follow no rays come first. */
    List<? extends PlaceJudge> parts();

    /** The rules that count, in the order for {@link #parts}. */
    static Stream<FacilityRule> quickestFirst(List<FacilityRule> rules, Acceptance acceptance) {
        return rules.stream()
                .filter(rule -> !acceptance.acceptsAllOf(rule))
                .sorted(Comparator.comparing((FacilityRule rule) -> rule.list() == Setting.RADARS)
                        .thenComparing(rule -> rule.list() != Setting.AREAS));
    }
}
