package navshed.internal.analysis.screening;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import navshed.internal.analysis.farm.JudgementText;
import navshed.internal.base.Words;
import navshed.internal.farm.Bound;
import navshed.internal.farm.Judgement;
import navshed.internal.farm.Judgements;
import navshed.internal.farm.Limit;
import navshed.internal.farm.Verdict;
import navshed.internal.rules.Rules;
import navshed.internal.rules.Standing;

/** The conclusions of a screening, as sentences for the terminal and the report. */
public final class ScreenFindings {
    private static final int MOST_NAMED = 8;

    private ScreenFindings() {}

    /** The verdicts, whom to tell, and what was not checked. */
    public static List<String> of(JudgementText text) {
        Judgements all = text.judgements();
        List<String> sentences = new ArrayList<>();
        sentences.add("Of " + Words.count(all.rows().size(), "obstacle") + ", " + all.count(Verdict.FAIL) + " fail, "
                + all.count(Verdict.PASS) + " pass and " + all.count(Verdict.UNKNOWN) + " cannot be judged."
                + (all.notJudged() == 0 ? "" : " " + all.notJudged() + " more were not judged."));
        List<Limit> limits =
                all.rows().stream().flatMap(one -> one.limits().stream()).toList();
        for (Standing standing : List.of(
                Standing.NOTICE,
                Standing.OBSTRUCTION,
                Standing.SITING_RULE,
                Standing.STUDY_FRAME,
                Standing.CRITERION,
                Standing.GUIDANCE)) {
            if (limits.stream()
                    .anyMatch(limit -> limit.under(own -> own == standing).isPresent())) {
                sentences.add(sentence(text, standing));
            }
        }
        sentences.addAll(Rules.caveats(limits.stream().map(Limit::rule).toList()));
        sentences.addAll(text.notChecked());
        sentences.addAll(text.coverageDoubts());
        sentences.add("The obstacle clearance of instrument procedures and "
                + "airways (14 CFR 77.17(a)(3) and (4)) is never checked.");
        return sentences;
    }

    private static String sentence(JudgementText text, Standing standing) {
        Function<Limit, Optional<Bound>> part = limit -> limit.under(own -> own == standing);
        Map<String, Double> leastMarginsM = new LinkedHashMap<>();
        for (Judgement one : text.judgements().rows()) {
            for (Limit limit : one.limits()) {
                part.apply(limit)
                        .filter(bound -> one.verdict(bound) == Verdict.FAIL)
                        .ifPresent(
                                bound -> leastMarginsM.merge(limit.name(), bound.failsM() - one.heightM(), Math::min));
            }
        }
        List<String> worstFirst = leastMarginsM.entrySet().stream()
                .sorted(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .toList();
        String kind =
                switch (standing) {
                    case NOTICE -> "Obstacles of which the FAA must be notified: ";
                    case OBSTRUCTION -> "Obstructions, which lead to a study and are not banned: ";
                    case SITING_RULE -> "Obstacles that break a beacon's siting rule: ";
                    case STUDY_FRAME -> "Obstacles in a beacon's frame, which calls for a study: ";
                    case CRITERION -> "Obstacles that miss an engineering criterion: ";
                    case GUIDANCE -> "Obstacles about which guidance says to consult: ";
                };
        return kind + text.judgements().breaking(part).inWords()
                + (worstFirst.isEmpty() ? text.notAppliedOf(standing) : ", under " + Words.some(worstFirst, MOST_NAMED))
                + ".";
    }
}
