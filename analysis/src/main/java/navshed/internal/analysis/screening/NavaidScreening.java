package navshed.internal.analysis.screening;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import navshed.internal.analysis.farm.FarmResult;
import navshed.internal.analysis.farm.SignalView;
import navshed.internal.analysis.scene.BeaconSpec;
import navshed.internal.analysis.scene.JobContext;
import navshed.internal.analysis.scene.Scene;
import navshed.internal.base.BadInputException;
import navshed.internal.base.Doubts;
import navshed.internal.base.Feedback;
import navshed.internal.base.Workers;
import navshed.internal.ceiling.Ceiling;
import navshed.internal.facilities.Vicinity;
import navshed.internal.farm.Assessment;
import navshed.internal.farm.Bound;
import navshed.internal.farm.Judgement;
import navshed.internal.farm.Limit;
import navshed.internal.farm.Obstacle;
import navshed.internal.io.terrain.Workspace;
import navshed.internal.rules.BeaconRule;
import navshed.internal.rules.Rules;

/**
 * Judges obstacles against every beacon of the navaid list that reaches them. A beacon that cannot be computed leaves
 * its limits unknown.
 */
final class NavaidScreening {
    private static final double TALLEST_M = BeaconChoice.TALLEST_M;
    private static final double SPARE_M = 100;
    private final ScreenJob.Request request;
    private final JobContext context;

    private record Found(int index, Limit limit) {}

    /** The context's files must be open. */
    NavaidScreening(ScreenJob.Request request, JobContext context) {
        this.request = request;
        this.context = context;
    }

    /** The beacons' limits on each obstacle, in the list's order. */
    List<List<Limit>> limits(List<Judgement> obstacles) {
        double highestTipM = obstacles.stream()
                .mapToDouble(one -> one.footM() + (one.heightM() > TALLEST_M ? one.heightM() : TALLEST_M))
                .filter(Double::isFinite)
                .max()
                .orElse(TALLEST_M);
        List<ChosenBeacon> tasks = new BeaconChoice(request.choice(), context)
                .near(new Vicinity(obstacles.stream().map(Judgement::position).toList(), 0), highestTipM);
        List<List<Limit>> limits = new ArrayList<>();
        obstacles.forEach(unused -> limits.add(new ArrayList<>()));
        for (List<Found> own : context.workspace()
                .workers()
                .<List<Found>>map(tasks.size(), () -> i -> judge(tasks.get(i), obstacles))) {
            own.forEach(found -> limits.get(found.index).add(found.limit));
        }
        return limits;
    }

    private List<Found> judge(ChosenBeacon task, List<Judgement> obstacles) {
        List<Found> found = new ArrayList<>();
        if (task.spec().isEmpty()) {
            task.near()
                    .forEach(index -> unknown(task, Double.NaN, task.misplaced())
                            .forEach(limit -> found.add(new Found(index, limit))));
            return found;
        }
        BeaconSpec spec = task.spec().get();
        List<Obstacle> near = task.near().stream()
                .map(obstacles::get)
                .map(one -> one.obstacle()
                        .moved(unused -> spec.position().offsetTo(one.position().orElseThrow())))
                .toList();
        IntFunction<List<Limit>> limits = assess(task, spec, near);

        for (int i = 0; i < near.size(); i++) {
            for (Limit limit : limits.apply(i)) {
                if (reaches(
                        limit,
                        limit.detail().distanceM() - spec.dmeAt().length(),
                        obstacles.get(task.near().get(i)))) {
                    found.add(new Found(
                            task.near().get(i),
                            limit.with(
                                    task.misplaced().isEmpty()
                                            ? limit.height()
                                            : limit.height().orMore(),
                                    task.doubtsUnder(limit.rule()))));
                }
            }
        }
        return found;
    }

    /** The limits on each of the obstacles, by its number. */
    private IntFunction<List<Limit>> assess(ChosenBeacon task, BeaconSpec spec, List<Obstacle> near) {
        double[] distancesM = near.stream()
                .mapToDouble(one -> one.place().orElseThrow().length())
                .toArray();
        Workspace all = context.workspace();
        Workspace quiet = new Workspace(all.cache(), all.projections(), new Workers(1), Feedback.NONE);
        try {
            Scene scene = Scene.open(
                    spec, Arrays.stream(distancesM).max().orElseThrow() + SPARE_M, 0, context.forPart(quiet));
            FarmResult.Settings settings = new FarmResult.Settings(
                    List.copyOf(task.rules()), false, Optional.empty(), request.verticalErrorM());
            List<Assessment> assessments =
                    SignalView.strictest(SignalView.ofEach(task.source(), scene, near, settings));
            return i -> assessments.get(i).judgement().limits();
        } catch (BadInputException e) {
            Doubts why = task.notComputed(e);
            return i -> unknown(task, distancesM[i], why);
        }
    }

    private static List<Limit> unknown(ChosenBeacon task, double distanceM, Doubts why) {
        return task.rules().stream()
                .map(rule -> Limit.ofBeacon(rule, task.source(), distanceM, Bound.UNKNOWN, why))
                .toList();
    }

    private static boolean reaches(Limit limit, double distanceM, Judgement one) {
        OptionalDouble endM = limit.rule() instanceof BeaconRule rule ? rule.reachM() : OptionalDouble.empty();
        Bound bound = limit.height();
        if (Double.isNaN(bound.givenM())) {
            return distanceM
                    <= endM.orElse(Double.isNaN(one.groundM()) ? Rules.USUAL_RANGE_M : Double.POSITIVE_INFINITY);
        }
        return bound.givenM() < Ceiling.UNLIMITED
                && (endM.isPresent()
                        || distanceM <= Rules.USUAL_RANGE_M
                        || bound.passesM() < TALLEST_M
                        || bound.passesM() < one.heightM());
    }
}
