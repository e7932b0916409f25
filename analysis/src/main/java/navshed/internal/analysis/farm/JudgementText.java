package navshed.internal.analysis.farm;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import navshed.internal.base.Doubt;
import navshed.internal.base.Doubts;
import navshed.internal.base.Feedback;
import navshed.internal.base.Setting;
import navshed.internal.base.Vocabulary;
import navshed.internal.base.Words;
import navshed.internal.farm.Judgement;
import navshed.internal.farm.Judgements;
import navshed.internal.farm.Limit;
import navshed.internal.farm.NotChecked;
import navshed.internal.farm.Verdict;
import navshed.internal.io.json.Fields;
import navshed.internal.rules.Rule;
import navshed.internal.rules.Rules;
import navshed.internal.rules.Standing;
import org.jspecify.annotations.Nullable;

/**
 * Puts judgements into words and fields, the same for every job.
 *
 * @param vocabulary how its notes name settings
 */
public record JudgementText(Judgements judgements, Vocabulary vocabulary) {
    private static final int MOST_NAMED = 3;

    /** Null if there are none. */
    public @Nullable String spelled(Doubts doubts) {
        return doubts.isEmpty() ? null : doubts.clauses().spelledIn(vocabulary);
    }

    /** The whole file's verdict, its gaps and what was not checked. Every output that holds verdicts holds these. */
    public Fields overall() {
        return new Fields().text("verdict", judgements.verdict().label()).and(omissions());
    }

    /** The gaps, what was not checked, and what is accepted. */
    public Fields omissions() {
        NotChecked unchecked = judgements.notChecked();
        return new Fields()
                .list("not_supplied", names(unchecked.notSupplied()))
                .list("left_out", names(unchecked.leftOut()))
                .list(
                        "rules_not_applied",
                        unchecked.notApplied().stream().map(Rule::text).toList())
                .list("coverage_doubts", coverageDoubts())
                .list(
                        "gaps",
                        judgements.gaps().stream()
                                .map(gap -> new Fields()
                                        .text("cause", gap.cause().label())
                                        .count("rows", gap.rows())
                                        .flag("bars_a_pass", gap.barsAPass())
                                        .text("note", gap.sentence().toString()))
                                .toList())
                .list("accept", judgements.acceptance().texts())
                .list("flight_lists_not_supplied", names(unchecked.flightNotSupplied()));
    }

    /** The same in three columns, for every row of a table. */
    public Fields onEveryRow() {
        NotChecked unchecked = judgements.notChecked();
        return new Fields()
                .text("not_checked", joined(names(unchecked.lists())))
                .text(
                        "rules_not_applied",
                        joined(unchecked.notApplied().stream().map(Rule::text).toList()))
                .text("file_verdict", judgements.verdict().label());
    }

    /** What the user accepts, in a column of its own, since the file's verdict rests on it. */
    public Fields accept() {
        List<String> texts = judgements.acceptance().texts();
        return new Fields().text("accept", texts.isEmpty() ? null : String.join("; ", texts));
    }

    /** The accepted limits that an obstacle breaks or may break. Null if there are none. */
    public static @Nullable String acceptedBreaks(Judgement one) {
        List<String> names = one.accepted().stream()
                .filter(limit -> limit.height().verdict(one.heightM()) != Verdict.PASS)
                .map(Limit::name)
                .distinct()
                .toList();
        return names.isEmpty() ? null : String.join("; ", names);
    }

    /** What is accepted, and how many obstacles break it, as a sentence. Empty if nothing is. */
    public List<String> accepted() {
        if (judgements.acceptance().isEmpty()) {
            return List.of();
        }
        List<String> broken = judgements.rows().stream()
                .flatMap(one ->
                        one.accepted().stream().filter(limit -> limit.height().verdict(one.heightM()) != Verdict.PASS))
                .map(Limit::name)
                .distinct()
                .toList();
        return List.of("Accepted, and so in no verdict or tallest height: "
                + String.join("; ", judgements.acceptance().texts()) + ". Obstacles that break what is accepted: "
                + judgements
                        .ofAccepted()
                        .breaking(limit -> Optional.of(limit.height()))
                        .inWords()
                + (broken.isEmpty() ? "" : ", under " + Words.some(broken, 8)) + ".");
    }

    /** How many rows have each verdict. */
    public Fields counts() {
        Fields counts = new Fields();
        for (Verdict verdict : Verdict.values()) {
            counts.count(verdict.label(), judgements.count(verdict));
        }
        return counts;
    }

    /** Sentences about the lists that seem to be of some other region, or to lack a part. */
    public List<String> coverageDoubts() {
        return judgements.gaps().stream()
                .filter(gap -> gap.cause() != Doubt.Cause.NOT_REACHED)
                .map(gap -> gap.sentence().spelledIn(vocabulary))
                .toList();
    }

    /** What was not looked at, as sentences. */
    public List<String> notChecked() {
        NotChecked unchecked = judgements.notChecked();
        List<String> sentences = new ArrayList<>();
        if (!unchecked.notSupplied().isEmpty()) {
            sentences.add("Not supplied, and so not checked: " + joined(names(unchecked.notSupplied())) + ".");
        }
        if (unchecked.hasNoFlightList()) {
            sentences.add(
                    "The altitudes of instrument flight (14 CFR 77.17(a)(3) and (4)) are not checked: no vectoring "
                            + "charts, airways, CIFP or holds were supplied.");
        }
        if (!unchecked.leftOut().isEmpty()) {
            sentences.add("Supplied, but left out by the choice of rules: " + joined(names(unchecked.leftOut())) + ".");
        }
        if (!unchecked.notApplied().isEmpty()) {
            sentences.add("Rules not applied, and so not checked: "
                    + joined(unchecked.notApplied().stream().map(Rule::text).toList()) + ".");
        }
        return sentences;
    }

    /**
     * Says that a count under one standing is of the applied rules alone. Empty if all of that standing were applied.
     */
    public String notAppliedOf(Standing standing) {
        List<String> texts = judgements.notChecked().notApplied().stream()
                .filter(rule -> rule.standing() == standing)
                .map(Rule::text)
                .toList();
        return texts.isEmpty() ? "" : " under the rules applied, which leave out " + joined(texts);
    }

    /** Warns of unconfirmed thresholds, assumptions, gaps and the rows that cannot be judged. */
    public void warn(List<? extends Rule> rules, String file, Feedback feedback) {
        Rules.caveats(rules).forEach(feedback::sumUp);
        Map<String, String> assumed = new LinkedHashMap<>();
        List<String> unknown = new ArrayList<>();
        for (Judgement one : judgements.rows()) {
            for (Limit limit : one.whole().limits()) {
                if (!limit.assumed().isEmpty()) {
                    assumed.computeIfAbsent(limit.source().id(), id -> id + " (" + spelled(limit.assumed()) + ")");
                }
            }
            if (one.verdict() == Verdict.UNKNOWN) {
                unknown.add(one.obstacle().id() + " (" + spelled(one.doubts()) + ")");
            }
        }
        if (!assumed.isEmpty()) {
            feedback.sumUp("Limits rest on assumptions for " + Words.some(assumed.values(), MOST_NAMED) + ".");
        }
        // The reader of a file has warned already if none of it is in range.
        judgements.gaps().stream()
                .filter(gap -> gap.rows() > 0 || gap.cause() != Doubt.Cause.NOT_REACHED)
                .forEach(gap -> feedback.warn(gap.sentence()));
        if (!unknown.isEmpty()) {
            feedback.sumUp(Words.count(unknown.size(), "row") + " of " + file + " cannot be judged: "
                    + Words.some(unknown, MOST_NAMED) + ".");
        }
    }

    /** Whether any limit's verdict differs between land and water under 0 m. */
    public boolean seaDecides() {
        return judgements.rows().stream()
                .anyMatch(one ->
                        one.limits().stream().anyMatch(limit -> limit.doubts().has(Doubt.Cause.SEA)));
    }

    private static List<String> names(List<Setting> lists) {
        return lists.stream().map(Words::label).toList();
    }

    private static @Nullable String joined(List<String> names) {
        return names.isEmpty() ? null : String.join(", ", names);
    }
}
