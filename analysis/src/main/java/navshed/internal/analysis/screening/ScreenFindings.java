package navshed.internal.analysis.screening;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import navshed.internal.analysis.farm.AltitudeFindings;
import navshed.internal.analysis.farm.JudgementText;
import navshed.internal.base.Decimals;
import navshed.internal.base.Message;
import navshed.internal.base.Safely;
import navshed.internal.base.Setting;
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
        sentences.addAll(text.accepted());
        // A duty or an obstruction remains one when it is accepted.
        JudgementText whole = new JudgementText(all.whole(), text.vocabulary());
        List<Limit> limits = whole.judgements().rows().stream()
                .flatMap(one -> one.limits().stream())
                .toList();
        for (Standing standing : List.of(
                Standing.NOTICE,
                Standing.OBSTRUCTION,
                Standing.SITING_RULE,
                Standing.STUDY_FRAME,
                Standing.CRITERION,
                Standing.GUIDANCE)) {
            if (limits.stream()
                    .anyMatch(limit -> limit.under(own -> own == standing).isPresent())) {
                sentences.add(sentence(whole, standing));
            }
        }
        sentences.addAll(AltitudeFindings.of(whole.judgements()));
        sentences.addAll(Rules.caveats(limits.stream().map(Limit::rule).toList()));
        sentences.addAll(text.notChecked());
        sentences.addAll(text.coverageDoubts());

        return sentences;
    }

    /**
     * The answer that a developer looks for first: how tall the obstacles may be once notice is given, and what sets
     * that. Empty if there are none.
     */
    public static List<String> ofHeight(JudgementText text) {
        List<Judgement> rows =
                text.judgements().rows().stream().map(ScreenTables::withNotice).toList();
        List<Judgement> known = rows.stream()
                .filter(one -> one.isSound() && !Double.isNaN(one.tallestM()))
                .sorted(Comparator.comparingDouble(Judgement::tallestM))
                .toList();
        List<String> sentences = new ArrayList<>();
        if (!known.isEmpty()) {
            Judgement least = known.getFirst();
            Judgement most = known.getLast();
            sentences.add("Tallest tip that surely clears the limits that count, notice apart: " + height(least)
                    + (height(least).equals(height(most))
                            ? ""
                            : " at " + least.obstacle().id() + ", up to " + height(most) + " at "
                                    + most.obstacle().id())
                    + (known.size() == rows.size()
                            ? "."
                            : "; unknown for " + Words.count(rows.size() - known.size(), "obstacle") + "."));
        }
        long onlyNotice = IntStream.range(0, rows.size())
                .filter(i -> rows.get(i).verdict() == Verdict.PASS
                        && text.judgements().rows().get(i).verdict() == Verdict.FAIL)
                .count();
        if (onlyNotice > 0) {
            sentences.add(Message.of(
                            "Notice is a duty and not a limit, and is the only reason for the failure of "
                                    + Words.count(onlyNotice, "obstacle") + ". ",
                            Setting.ACCEPT.to(Standing.NOTICE.label()),
                            " leaves it out of the verdicts.")
                    .spelledIn(text.vocabulary()));
        }
        return sentences;
    }

    private static String height(Judgement one) {
        double tallestM = one.tallestM();
        return Double.isInfinite(tallestM)
                ? "no limit"
                : tallestM < 0.01 ? "none" : Decimals.trimmed(Safely.DOWN.round(tallestM, 2), 2) + " m";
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
