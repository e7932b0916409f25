package navshed.internal.analysis.screening;

import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import navshed.internal.analysis.farm.FarmResult;
import navshed.internal.analysis.farm.JudgementText;
import navshed.internal.base.BadInputException;
import navshed.internal.base.Decimals;
import navshed.internal.base.Feedback;
import navshed.internal.farm.Judgement;
import navshed.internal.farm.Judgements;
import navshed.internal.farm.Verdict;
import navshed.internal.geo.LatLon;
import navshed.internal.units.Quantities;
import navshed.internal.zones.Region;

/** Finds, for each obstacle that fails a screening, the nearest place at which it passes. */
public final class MovesJob {
    /** How far to look if nothing says otherwise. */
    public static final double USUAL_REACH_M = 20_000;

    /** The work grows with the square of the reach. */
    public static final double LONGEST_REACH_M = 100_000;

    /**
     * Where to look.
     *
     * @param within the outline in which the tower must stand, if any
     * @param reachM the longest move
     */
    public record Request(Optional<Region> within, double reachM) {}

    private MovesJob() {}

    /** Reads the longest move, such as 5km. */
    public static double reachM(String text) {
        double reachM = Quantities.rangeM(text);
        if (reachM > LONGEST_REACH_M) {
            throw new BadInputException("'" + text + "' is past the limit of 100km. Give a shorter move.");
        }
        return reachM;
    }

    public static Moves run(Request request, ScreenResult screened) {
        List<Judgement> failing = failing(screened.tables().judgements());
        request.within()
                .ifPresent(region -> warnIfFar(
                        region,
                        request.reachM(),
                        failing,
                        screened.context().workspace().feedback()));
        return run(request, screened, failing);
    }

    /** The same round one beacon, and within its range. */
    public static Moves run(Request request, FarmResult farm) {
        return run(request, farm, failing(farm.text().judgements()));
    }

    private static List<Judgement> failing(Judgements all) {
        return all.rows().stream().filter(one -> one.verdict() == Verdict.FAIL).toList();
    }

    /** For just some of those that fail, in their order. */
    public static Moves run(Request request, ScreenResult screened, List<Judgement> failing) {
        return run(
                request,
                screened.screener().quiet(),
                failing,
                screened.tables().text(),
                screened.context().workspace().feedback());
    }

    /** The same round one beacon, and within its range. */
    public static Moves run(Request request, FarmResult farm, List<Judgement> failing) {
        FarmJudge judge = new FarmJudge(farm.scene().quiet(), farm.settings(), farm.rules());
        return run(
                request, judge, failing, farm.text(), farm.scene().workspace().feedback());
    }

    private static Moves run(
            Request request, PlaceJudge judge, List<Judgement> failing, JudgementText text, Feedback feedback) {
        Trials trials = new Trials(judge, request.within());
        Map<Integer, Approach> approaches = search(failing, trials, request.reachM(), feedback);
        List<Judgement> placed = trials.judge(closeIn(List.copyOf(approaches.values()), trials));
        Map<Integer, Judgement> byRow = new HashMap<>();
        approaches.keySet().forEach(row -> byRow.put(row, placed.get(byRow.size())));
        List<Moves.Move> moves = IntStream.range(0, failing.size())
                .mapToObj(row -> new Moves.Move(
                        failing.get(row),
                        Optional.ofNullable(byRow.get(row)).filter(there -> there.verdict() == Verdict.PASS)))
                .toList();
        return new Moves(moves, request, text);
    }

    /** An outline of somewhere else, or with its axes swapped, would read as land on which nothing passes. */
    private static void warnIfFar(Region region, double reachM, List<Judgement> failing, Feedback feedback) {
        if (!failing.isEmpty()
                && failing.stream()
                        .flatMap(one -> one.position().stream())
                        .noneMatch(at -> region.isWithin(reachM, at))) {
            feedback.warn("The outline lies over " + Decimals.trimmed(reachM / 1000, 3)
                    + " km from every obstacle that fails, so none can move into it. Check its position.");
        }
    }

    /** By the obstacle's number, for those that have a passing point. */
    private static Map<Integer, Approach> search(
            List<Judgement> failing, Trials trials, double reachM, Feedback feedback) {
        Map<Trials.Size, List<Integer>> bySize = IntStream.range(0, failing.size())
                .filter(row -> failing.get(row).isSound()
                        && Moves.everywhere(failing.get(row)).isEmpty())
                .boxed()
                .sorted(Comparator.comparingDouble(
                                (Integer row) -> failing.get(row).heightM())
                        .thenComparingDouble(row -> failing.get(row).obstacle().widthM()))
                .collect(Collectors.groupingBy(
                        row -> Trials.Size.of(failing.get(row)), LinkedHashMap::new, Collectors.toList()));
        PassingPlaces places = new PassingPlaces(trials);
        Map<Integer, Approach> approaches = new LinkedHashMap<>();
        int done = 0;
        for (Map.Entry<Trials.Size, List<Integer>> group : bySize.entrySet()) {
            feedback.progress("Moves", done++, bySize.size());
            List<LatLon> starts = group.getValue().stream()
                    .map(row -> failing.get(row).position().orElseThrow())
                    .toList();
            List<Optional<LatLon>> found = places.nearest(group.getKey(), starts, reachM);
            for (int i = 0; i < starts.size(); i++) {
                if (found.get(i).isPresent()) {
                    approaches.put(
                            group.getValue().get(i),
                            new Approach(
                                    group.getKey(), starts.get(i), found.get(i).get()));
                }
            }
        }
        feedback.progress("Moves", done, done);
        return approaches;
    }

    /** All take each step together, since every judgement has to open the terrain and go through the lists. */
    private static List<Trials.Trial> closeIn(List<Approach> approaches, Trials trials) {
        for (int round = 0; round < Approach.ROUNDS; round++) {
            List<List<Trials.Trial>> next =
                    approaches.stream().map(Approach::next).toList();
            BitSet passed = trials.passing(next.stream().flatMap(List::stream).toList());
            int first = 0;
            for (int i = 0; i < approaches.size(); i++) {
                approaches.get(i).learn(passed.get(first, first + next.get(i).size())::get);
                first += next.get(i).size();
            }
        }
        BitSet roomy =
                trials.passing(approaches.stream().map(Approach::withRoom).toList());
        return IntStream.range(0, approaches.size())
                .mapToObj(i -> roomy.get(i)
                        ? approaches.get(i).withRoom()
                        : approaches.get(i).best())
                .toList();
    }
}
