package navshed.internal.analysis.report;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import navshed.internal.analysis.farm.FarmResult;
import navshed.internal.farm.Count;
import navshed.internal.farm.Judgements;
import navshed.internal.farm.Tally;
import navshed.internal.farm.Verdict;
import navshed.internal.rules.Rule;
import navshed.internal.rules.Rules;

/** The report's table of rules: how the proposed obstacles fare under each, and what each means. */
final class TallySection {
    private static final List<String> HEADINGS =
            List.of("Rule", "Standing", "Verdict", "Obstacles failing", "Least margin", "At");

    private TallySection() {}

    static void add(Page page, FarmResult farm) {
        List<Rule> reaching = Caveats.reaching(farm.judgements());
        page.heading("Rules")
                .table(
                        HEADINGS,
                        farm.tallies().stream()
                                .map(tally -> cells(tally, farm.judgements()))
                                .toList());
        // The caveats of rules that reach an obstacle are with the verdict.
        List<String> told = Rules.caveats(reaching);
        page.list(Stream.concat(
                        farm.rules().stream().map(rule -> rule.title() + ". " + rule.meaning()),
                        Rules.caveats(farm.rules()).stream().filter(caveat -> !told.contains(caveat)))
                .toList());
    }

    /** What is accepted counts in no verdict, and is never a bare failure. */
    static String verdict(Tally tally, Verdict verdict) {
        return !tally.accepted()
                ? verdict.label()
                : switch (verdict) {
                    case FAIL -> "broken, and accepted";
                    case UNKNOWN -> "may be broken; accepted";
                    case PASS -> "not broken; accepted";
                };
    }

    /** With no obstacle in range, a rule has judged nothing, and its verdict is unknown as the farm's is. */
    private static List<String> cells(Tally tally, Judgements all) {
        Optional<Allowance> tightest = Allowance.tightest((tally.accepted() ? all.ofAccepted() : all)
                .rows().stream().map(one -> new Allowance(one, one.bound(tally.rule()))));
        return List.of(
                tally.rule().title(),
                tally.rule().standing().title(),
                verdict(tally, all.rows().isEmpty() ? Verdict.UNKNOWN : tally.verdict()),
                new Count(tally.failing(), tally.unknown()).inWords(),
                tightest.map(Allowance::margin)
                        .orElse(tally.isOutOfReach() && !all.rows().isEmpty() ? "out of its reach" : "unknown"),
                tightest.map(one -> one.judged().obstacle().id()).orElse(""));
    }
}
