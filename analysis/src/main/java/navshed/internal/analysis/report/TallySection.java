package navshed.internal.analysis.report;

import java.util.List;
import navshed.internal.analysis.farm.FarmResult;
import navshed.internal.farm.Count;
import navshed.internal.farm.Tally;
import navshed.internal.farm.Verdict;
import navshed.internal.rules.Rule;

/** The report's table of rules: how the proposed obstacles fare under each, and what each means. */
final class TallySection {
    private static final List<String> HEADINGS =
            List.of("Rule", "Standing", "Verdict", "Obstacles failing", "Least margin", "At");

    private TallySection() {}

    static void add(Page page, FarmResult farm) {
        boolean noneInRange = farm.assessments().isEmpty();
        List<List<String>> rows =
                farm.tallies().stream().map(tally -> cells(tally, noneInRange)).toList();
        page.heading("Rules").table(HEADINGS, rows);
        page.list(farm.rules().stream().map(TallySection::meaning).toList());
    }

    /** With no obstacle in range, a rule has judged nothing, and its verdict is unknown as the farm's is. */
    private static List<String> cells(Tally tally, boolean noneInRange) {
        return List.of(
                tally.rule().title(),
                tally.rule().standing().title(),
                tally.marked((noneInRange ? Verdict.UNKNOWN : tally.verdict()).label()),
                new Count(tally.failing(), tally.unknown()).inWords(),
                tally.isOutOfReach() ? "out of its reach" : Page.feet(tally.leastMarginM()),
                tally.tightest().orElse(""));
    }

    private static String meaning(Rule rule) {
        return rule.title() + ". " + rule.meaning() + " Standing: "
                + rule.standing().meaning() + ".";
    }
}
