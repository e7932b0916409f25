package navshed.internal.analysis.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import navshed.internal.analysis.study.Appraisal;
import navshed.internal.analysis.study.Appraisals;
import navshed.internal.analysis.study.StudyOutcome;
import navshed.internal.base.Words;
import navshed.internal.farm.Gap;
import navshed.internal.farm.Judgements;
import navshed.internal.farm.Limit;
import navshed.internal.farm.Verdict;
import navshed.internal.rules.Standing;

/** The report's first screen: the verdict, what to do about each obstacle that does not pass, and then the caveats. */
final class VerdictSection {
    private static final String DISCLAIMER =
            "This is a screening result. It does not replace an authority's determination.";
    private static final List<String> HEADINGS = List.of(
            TurbineWords.VERDICT,
            TurbineWords.MARGIN,
            TurbineWords.LIMIT,
            TurbineWords.WHOM,
            TurbineWords.TALLEST,
            TurbineWords.MOVE);

    private VerdictSection() {}

    static String headline(Verdict verdict) {
        return switch (verdict) {
            case PASS -> "The farm passes the checks that were made";
            case FAIL -> "The farm does not pass";
            case UNKNOWN -> "The farm cannot be judged in full";
        };
    }

    /** Its first sentence is the one in bold. */
    static void add(
            Page page,
            StudyOutcome result,
            String headline,
            List<String> sentences,
            Caveats caveats,
            PlainWords plain) {
        page.markup("<section id=\"verdict\" class=\"" + result.verdict().label() + "\">")
                .heading(headline)
                .markup("<p>")
                .element("strong", sentences.getFirst());
        sentences.stream().skip(1).limit(1).forEach(sentence -> page.element("span", sentence));
        page.markup("</p>").list(sentences.stream().skip(2).toList());
        List<Appraisal> open = result.appraisals().stream()
                .filter(one -> one.verdict() != Verdict.PASS)
                .toList();
        if (!open.isEmpty()) {
            page.linkedTable(
                    Stream.concat(Stream.of("Obstacle"), HEADINGS.stream()).toList(),
                    open.stream()
                            .limit(Appraisals.MOST_MOVED)
                            .map(one -> new TurbineWords(one, plain).row(HEADINGS, List.of()))
                            .toList());
        }
        if (open.size() > Appraisals.MOST_MOVED) {
            page.paragraph("These are the worst " + Appraisals.MOST_MOVED + " of " + open.size()
                    + ". The table of obstacles has all.");
        }
        page.element("h3", "What was not checked").list(caveats.notChecked()).markup("</section>\n");
        page.markup("<section id=\"caveats\">")
                .element("h3", "What is unknown or assumed")
                .list(caveats.assumed())
                .element("small", DISCLAIMER)
                .markup("</section>\n");
    }

    /** How many obstacles keep to the rules, the tightest if all do, and what is accepted. */
    static List<String> ofRules(Judgements all, List<Appraisal> worstFirst, PlainWords plain) {
        long failing = all.count(Verdict.FAIL);
        long unknown = all.count(Verdict.UNKNOWN);
        int count = all.rows().size();
        String of = " of " + Words.count(count, "obstacle");
        List<String> sentences = new ArrayList<>();
        if (failing > 0) {
            sentences.add(failing + of + (failing == 1 ? " fails" : " fail") + " a rule"
                    + (unknown > 0 ? ", and " + unknown + " cannot be judged." : "."));
        } else if (unknown > 0 || count == 0) {
            sentences.add(count == 0 ? "No obstacle is in range." : unknown + of + " cannot be judged.");
        } else {
            // A gap in the file or in a list bars a pass, whatever the rows do.
            all.gaps().stream()
                    .filter(Gap::barsAPass)
                    .findFirst()
                    .ifPresent(gap -> sentences.add(
                            gap.rows() > 0
                                    ? Words.count(all.notJudged(), "obstacle") + " out of range could not be judged."
                                    : "A list leaves something unknown, as is said below."));
            sentences.add((count == 1 ? "The obstacle" : "Each of the " + count + " obstacles")
                    + " keeps to the rules that count.");
            Appraisal tightest = worstFirst.getFirst();
            if (tightest.verdict() == Verdict.PASS
                    && Double.isFinite(Allowance.of(tightest).marginM())) {
                sentences.add("The tightest is " + tightest.id() + ", with "
                        + Allowance.of(tightest).margin() + " ("
                        + new TurbineWords(tightest, plain).byHeading().get(TurbineWords.LIMIT) + ").");
            }
        }
        if (all.breaking(limit -> limit.under(own -> own != Standing.SITING_RULE))
                        .yes()
                > 0) {
            sentences.add("To break a limit is not always a ban: the table of limits gives the standing of each.");
        }
        sentences.addAll(ofAccepted(all));
        return sentences;
    }

    /** A duty remains when its limit is accepted. */
    private static List<String> ofAccepted(Judgements all) {
        List<Limit> broken = all.rows().stream()
                .flatMap(one ->
                        one.accepted().stream().filter(limit -> limit.height().verdict(one.heightM()) != Verdict.PASS))
                .toList();
        return broken.isEmpty()
                ? List.of()
                : List.of("The study accepts limits that are or may be broken, and leaves them out of the verdict: "
                        + String.join(
                                "; ",
                                broken.stream().map(LimitWords::name).distinct().toList()) + ". "
                        + LimitWords.whomToTell(broken, false));
    }
}
