package navshed.internal.analysis.study;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import navshed.internal.analysis.flight.ProcedureLimit;
import navshed.internal.analysis.screening.Moves;
import navshed.internal.farm.Bound;
import navshed.internal.farm.Judgement;
import navshed.internal.farm.Verdict;

/**
 * One obstacle of a study against its rules and its procedures together, and the move that would make it pass.
 *
 * @param row its number among its file's judgements
 * @param move empty if none was sought
 */
public record Appraisal(int row, Judgement judged, List<ProcedureLimit> procedures, Optional<Relocation> move) {
    /** Those that fail, then those that cannot be judged, and each from the least margin up. */
    public static final Comparator<Appraisal> WORST_FIRST = Comparator.comparing(Appraisal::verdict)
            .reversed()
            .thenComparingDouble(one -> one.bound().passesM() - one.judged.heightM());

    /**
     * What a search for a move found.
     *
     * @param mayBlock the procedures that the obstacle may block at the new place
     */
    public record Relocation(Moves.Move found, List<String> mayBlock) {}

    public String id() {
        return judged.obstacle().id();
    }

    public Bound bound() {
        return procedures.stream().map(ProcedureLimit::height).reduce(judged.bound(), Bound::and);
    }

    public Verdict verdict() {
        return judged.verdict(bound());
    }

    /** The procedures on which its own verdict is this. */
    public List<String> procedures(Verdict verdict) {
        return procedures.stream()
                .filter(limit -> limit.height().verdict(judged.heightM()) == verdict)
                .map(ProcedureLimit::procedure)
                .toList();
    }

    /** The procedure that allows it least, if that is less than every rule allows. */
    public Optional<ProcedureLimit> tighterProcedure() {
        return procedures.stream()
                .filter(limit -> limit.height().passesM() < judged.bound().passesM())
                .min(Comparator.comparingDouble(limit -> limit.height().passesM()));
    }

    Appraisal with(Relocation found) {
        return new Appraisal(row, judged, procedures, Optional.of(found));
    }
}
