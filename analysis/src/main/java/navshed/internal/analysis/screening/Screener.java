package navshed.internal.analysis.screening;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import navshed.internal.analysis.scene.JobContext;
import navshed.internal.farm.FacilityAssessor;
import navshed.internal.farm.Judgement;
import navshed.internal.farm.Limit;
import navshed.internal.farm.Obstacle;
import navshed.internal.geo.EffectiveEarth;
import navshed.internal.rules.FacilityRule;

/**
 * The judgement of a screening, for the file's obstacles and for any other place that one might take.
 *
 * @param withNavaids whether the beacons of the navaid list are judged
 * @param context with its terrain open
 */
public record Screener(
        ScreenJob.Request request,
        boolean withNavaids,
        List<FacilityRule> rules,
        EffectiveEarth earth,
        JobContext context)
        implements PlaceJudge {
    @Override
    public List<Judgement> stand(List<Obstacle> obstacles) {
        return new ScatteredGround(context).wherever(obstacles);
    }

    @Override
    public List<Judgement> judge(List<Judgement> obstacles) {
        List<Judgement> rows =
                withNavaids ? with(obstacles, new NavaidScreening(request, context).limits(obstacles)) : obstacles;
        FacilityAssessor assessor = new FacilityAssessor(
                context.surroundings(earth),
                request.verticalErrorM(),
                context.workspace().workers());
        return with(rows, assessor.limits(rules, rows)).stream()
                .map(one -> one.accepting(request.acceptance()))
                .toList();
    }

    @Override
    public List<Screener> parts() {
        List<Screener> parts = new ArrayList<>();
        PlaceJudge.quickestFirst(rules, request.acceptance())
                .forEach(rule -> parts.add(new Screener(request, false, List.of(rule), earth, context)));
        if (withNavaids) {
            parts.add(new Screener(request, true, List.of(), earth, context));
        }
        return parts;
    }

    /** The same with no warnings, for places that are only tried. */
    Screener quiet() {
        return new Screener(request, withNavaids, rules, earth, context.quiet());
    }

    private static List<Judgement> with(List<Judgement> rows, List<List<Limit>> limits) {
        return IntStream.range(0, rows.size())
                .mapToObj(i -> rows.get(i).and(limits.get(i)))
                .toList();
    }
}
