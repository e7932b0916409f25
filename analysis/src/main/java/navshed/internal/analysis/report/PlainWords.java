package navshed.internal.analysis.report;

import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import navshed.internal.airports.ApproachClass;
import navshed.internal.analysis.farm.JudgementText;
import navshed.internal.base.Doubts;
import navshed.internal.facilities.LimitSource;
import navshed.internal.rules.Rule;

/** Takes the codes out of warnings and notes, which are written for whoever typed the study. */
record PlainWords(List<Rule> rules, JudgementText text) {
    /** The codes of runways' classes and of the FAA's files, as notes use them. */
    private static final List<List<String>> PHRASES = List.of(
            List.of("so " + ApproachClass.PRECISION.code() + ", the most", "so a precision approach, the most"),
            List.of(
                    "so " + ApproachClass.LOW_VISIBILITY.code() + ", the most",
                    "so a low-visibility approach, the most"),
            List.of("so class C is", "so a non-precision approach is"),
            List.of("the CIFP ", "the FAA\u2019s file of procedures "),
            List.of("of CIFP ", "of the FAA\u2019s file of procedures "),
            List.of(" km2", " km\u00b2"),
            List.of(" (below_sea)", ""));

    String of(String sentence) {
        String plain = sentence;
        for (Rule rule : rules) {
            // The rule "area" is an everyday word, and a file's name may hold a rule's.
            if (!rule.text().equalsIgnoreCase("area") && plain.contains(rule.text())) {
                plain = plain.replaceAll(
                        "(?<![\\w./-])" + Pattern.quote(rule.text()) + "(?![\\w/@-]|[.:]\\w)",
                        Matcher.quoteReplacement("\u201c" + rule.title() + "\u201d"));
            }
        }
        for (List<String> phrase : PHRASES) {
            plain = plain.replace(phrase.getFirst(), phrase.getLast());
        }
        return plain;
    }

    List<String> of(List<String> sentences) {
        return sentences.stream().map(this::of).toList();
    }

    /** Empty if there are none. */
    String of(Doubts doubts) {
        return of(Objects.requireNonNullElse(text.spelled(doubts), ""));
    }

    /** The same where their facility is named already. */
    String of(Doubts doubts, LimitSource named) {
        return of(doubts).replaceAll("(^|; )" + Pattern.quote(named.id() + ": "), "$1");
    }
}
