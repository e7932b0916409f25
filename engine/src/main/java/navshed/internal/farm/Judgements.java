package navshed.internal.farm;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.Stream;
import navshed.internal.base.Doubts;
import navshed.internal.rules.Acceptance;
import navshed.internal.rules.Rule;

/**
 * The obstacles of one file, judged. Every verdict, count and warning about the file comes from here.
 *
 * @param acceptance what the rows have set aside
 */
public record Judgements(List<Judgement> rows, List<Gap> gaps, NotChecked notChecked, Acceptance acceptance) {

    /** The worst of any row, and at best unknown if a gap bars a pass. */
    public Verdict verdict() {
        return Verdict.all(rows.stream().map(Judgement::verdict))
                .and(gaps.stream().anyMatch(Gap::barsAPass) ? Verdict.UNKNOWN : Verdict.PASS);
    }

    public long count(Verdict verdict) {
        return rows.stream().filter(one -> one.verdict() == verdict).count();
    }

    /** How many rows of the file a rule may reach, and were not judged. */
    public long notJudged() {
        return gaps.stream().mapToLong(Gap::rows).sum();
    }

    /** The obstacle with the least margin. Empty if no margin is both known and finite. */
    public Optional<Judgement> tightest() {
        return rows.stream()
                .filter(one -> Double.isFinite(one.marginM()))
                .min(Comparator.comparingDouble(Judgement::marginM));
    }

    /** How many obstacles break the part of a limit that is picked. Those that were not judged count as unknown. */
    public Count breaking(Function<Limit, Optional<Bound>> part) {
        return Count.of(rows, one -> one.verdict(one.bound(part)).fails()).andUnknown(notJudged());
    }

    /** Over all the rule's sources. Rows that were not judged count as unknown. */
    public Tally tally(Rule rule) {
        return tally(rule, row -> rows.get(row).marginM(rule));
    }

    /** The same with the margin of each row given by its number. */
    public Tally tally(Rule rule, IntToDoubleFunction marginM) {
        Tally tally = Tally.none(rule, Optional.empty(), rule.standing(), notJudged());
        for (int row = 0; row < rows.size(); row++) {
            tally = tally.and(rows.get(row), rows.get(row).bound(rule), marginM.applyAsDouble(row), Doubts.NONE);
        }
        return tally;
    }

    /**
     * For each source, rule and standing that reaches an obstacle: by standing, and then from the least margin up.
     * Those that are accepted come last.
     */
    public List<Tally> tallies() {
        return Stream.concat(counted().stream(), ofAccepted().counted().stream().map(Tally::asAccepted))
                .toList();
    }

    private List<Tally> counted() {
        Map<String, Tally> tallies = new LinkedHashMap<>();
        for (Judgement one : rows) {
            for (Limit limit : one.listedLimits()) {
                String key = String.join(
                        "\n",
                        limit.rule().text(),
                        limit.source().id(),
                        limit.source().name(),
                        limit.standing().label());
                Tally before = tallies.computeIfAbsent(
                        key, unused -> Tally.none(limit.rule(), Optional.of(limit.source()), limit.standing(), 0));
                tallies.put(
                        key,
                        before.and(
                                one,
                                limit.height(),
                                limit.height().settlingM(one.heightM()) - one.heightM(),
                                limit.assumed()));
            }
        }
        return tallies.values().stream()
                .sorted(Comparator.comparing((Tally tally) -> tally.standing().toADeveloper())
                        .thenComparingDouble(Tally::leastMarginM))
                .toList();
    }

    /** The same with only the limits that pass a test. */
    public Judgements only(Predicate<Limit> kept) {
        return new Judgements(rows.stream().map(one -> one.only(kept)).toList(), gaps, notChecked, acceptance);
    }

    /** The same rows under their accepted limits alone, as if those counted. */
    public Judgements ofAccepted() {
        return new Judgements(rows.stream().map(Judgement::ofAccepted).toList(), gaps, notChecked, Acceptance.NONE);
    }

    /** The same rows as if nothing were accepted. */
    public Judgements whole() {
        return new Judgements(rows.stream().map(Judgement::whole).toList(), gaps, notChecked, Acceptance.NONE);
    }
}
