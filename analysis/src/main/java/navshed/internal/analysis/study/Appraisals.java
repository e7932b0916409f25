package navshed.internal.analysis.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import navshed.internal.analysis.farm.AssessJob;
import navshed.internal.analysis.farm.FarmResult;
import navshed.internal.analysis.farm.SignalView;
import navshed.internal.analysis.flight.FlightResults;
import navshed.internal.analysis.flight.ProcedureLimit;
import navshed.internal.analysis.scene.Scene;
import navshed.internal.analysis.screening.Moves;
import navshed.internal.analysis.screening.MovesJob;
import navshed.internal.analysis.screening.ScreenResult;
import navshed.internal.farm.Judgement;
import navshed.internal.farm.Judgements;
import navshed.internal.farm.Verdict;
import navshed.internal.flight.FlightCheck;
import navshed.internal.zones.Region;

/** Appraises a study's obstacles, and seeks moves for the worst. */
public final class Appraisals {
    /** The work of a search grows with their number, and with the square of its reach. */
    public static final int MOST_MOVED = 10;

    public static final double MOVE_REACH_M = 2000;

    private Appraisals() {}

    /** Of the proposed obstacles round a beacon, the worst first. */
    static List<Appraisal> of(FarmResult farm, FlightResults flights) {
        List<Appraisal> all = unmoved(farm.judgements(), ProcedureLimit.of(farm, flights.procedures())::get);
        return withMoves(all, failing -> {
            List<Moves.Move> moves = MovesJob.run(new MovesJob.Request(Optional.empty(), MOVE_REACH_M), farm, failing)
                    .moves();
            return moves.stream()
                    .map(move -> new Appraisal.Relocation(
                            move,
                            move.to()
                                    .map(there -> mayBlock(there, farm, flights))
                                    .orElse(List.of())))
                    .toList();
        });
    }

    /** Of a layout in a lease. It moves only onto the land on which a tower may stand. */
    static List<Appraisal> of(ScreenResult screened, Region usable) {
        List<Appraisal> all = unmoved(screened.tables().judgements(), row -> List.of());
        return withMoves(
                all,
                failing ->
                        MovesJob.run(new MovesJob.Request(Optional.of(usable), MOVE_REACH_M), screened, failing)
                                .moves()
                                .stream()
                                .map(move -> new Appraisal.Relocation(move, List.of()))
                                .toList());
    }

    /** The existing obstacles that make a procedure fail. No rule judges them. */
    static List<Appraisal> blockers(FarmResult existing, FlightResults flights) {
        List<FlightCheck> failing = flights.procedures().stream()
                .filter(check -> check.verdict() == Verdict.FAIL)
                .toList();
        return unmoved(existing.judgements().only(limit -> false), ProcedureLimit.of(existing, failing)::get).stream()
                .filter(one -> one.verdict() == Verdict.FAIL)
                .toList();
    }

    private static List<Appraisal> unmoved(Judgements judged, IntFunction<List<ProcedureLimit>> procedures) {
        return IntStream.range(0, judged.rows().size())
                .mapToObj(row -> new Appraisal(row, judged.rows().get(row), procedures.apply(row), Optional.empty()))
                .sorted(Appraisal.WORST_FIRST)
                .toList();
    }

    /** A search knows only the rules, so none is made for an obstacle that breaks none. */
    private static List<Appraisal> withMoves(
            List<Appraisal> worstFirst, Function<List<Judgement>, List<Appraisal.Relocation>> search) {
        List<Integer> sought = IntStream.range(0, Math.min(MOST_MOVED, worstFirst.size()))
                .filter(i -> worstFirst.get(i).judged().verdict() == Verdict.FAIL)
                .boxed()
                .toList();
        if (sought.isEmpty()) {
            return worstFirst;
        }
        List<Appraisal.Relocation> found = search.apply(
                sought.stream().map(i -> worstFirst.get(i).judged()).toList());
        List<Appraisal> all = new ArrayList<>(worstFirst);
        for (int i = 0; i < sought.size(); i++) {
            all.set(sought.get(i), all.get(sought.get(i)).with(found.get(i)));
        }
        return List.copyOf(all);
    }

    private static List<String> mayBlock(Judgement there, FarmResult farm, FlightResults flights) {
        if (flights.procedures().isEmpty()) {
            return List.of();
        }
        Scene scene = farm.scene().quiet();
        List<SignalView> views = SignalView.ofEach(
                AssessJob.source(scene), scene, List.of(there.obstacle()), FarmResult.Settings.of(List.of()));
        FarmResult alone = new FarmResult(
                scene, farm.list(), farm.settings(), SignalView.strictest(views), views, farm.judgements());
        return new Appraisal(
                        0,
                        there,
                        ProcedureLimit.ofUnflown(alone, flights.procedures()).getFirst(),
                        Optional.empty())
                .procedures(Verdict.UNKNOWN);
    }
}
