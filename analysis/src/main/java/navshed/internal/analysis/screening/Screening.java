package navshed.internal.analysis.screening;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import navshed.internal.analysis.farm.FarmResult;
import navshed.internal.analysis.scene.Phrases;
import navshed.internal.base.Feedback;
import navshed.internal.base.Vocabulary;
import navshed.internal.base.Words;
import navshed.internal.farm.Count;
import navshed.internal.farm.Finding;
import navshed.internal.farm.Limit;
import navshed.internal.farm.Screened;
import navshed.internal.farm.Verdict;
import navshed.internal.rules.Rules;
import navshed.internal.rules.Standing;

/**
 * Obstacles with everything that reaches them, and what that comes to.
 *
 * @param vocabulary how its notes name settings
 */
public record Screening(List<Screened> obstacles, Checked checked, Vocabulary vocabulary) {
    /**
     * How the obstacles fare against one facility under one rule.
     *
     * @param assumed the first assumption that one of its findings rests on; empty if there is none
     */
    public record Tally(Finding first, long reached, long failing, long unknown, double leastMarginM, String assumed) {
        private Tally and(Tally other) {
            return new Tally(
                    first,
                    reached + other.reached,
                    failing + other.failing,
                    unknown + other.unknown,
                    Double.isNaN(leastMarginM) || other.leastMarginM < leastMarginM ? other.leastMarginM : leastMarginM,
                    assumed.isEmpty() ? other.assumed : assumed);
        }

        public Standing standing() {
            return first.standing();
        }
    }

    /** Of a study's or an assessment's obstacles, against the airports, radars and areas of its rules. */
    public static Screening of(FarmResult farm) {
        return new Screening(
                farm.screened(),
                Checked.of(farm.rules(), farm.scene().facilityFiles()),
                farm.scene().workspace().feedback().vocabulary());
    }

    /** The worst of any obstacle. */
    public Verdict verdict() {
        return Verdict.all(obstacles.stream().map(Screened::verdict));
    }

    public long count(Verdict verdict) {
        return obstacles.stream().filter(one -> one.verdict() == verdict).count();
    }

    /**
     * For each facility, rule and standing that reaches an obstacle: by standing, and then from the least margin up.
     */
    public List<Tally> tallies() {
        Map<String, Tally> tallies = new LinkedHashMap<>();
        for (Screened one : obstacles) {
            for (Finding finding : one.findings()) {
                Verdict verdict = one.verdict(finding);
                tallies.merge(
                        finding.rule().text() + "\n" + finding.source().id() + "\n"
                                + finding.source().name() + "\n" + finding.standing(),
                        new Tally(
                                finding,
                                1,
                                verdict == Verdict.FAIL ? 1 : 0,
                                verdict == Verdict.UNKNOWN ? 1 : 0,
                                finding.headroomM(one.heightM()) - one.heightM(),
                                finding.assumed()),
                        Tally::and);
            }
        }
        return tallies.values().stream()
                .sorted(Comparator.comparing(Tally::standing).thenComparingDouble(Tally::leastMarginM))
                .toList();
    }

    /** Why a finding is unknown or only a bound, and what it rests on. Empty if there is nothing to say. */
    public String note(Screened one, Finding finding) {
        Limit limit = finding.limit();
        String doubt = !one.fault().isEmpty()
                ? one.fault()
                : one.heightM() <= limit.headroomM() && one.heightM() > limit.passesM()
                        ? "the vertical error could lower its limit to " + Phrases.metres(limit.passesM())
                                + " above the ground"
                        : one.heightM() > limit.failsM() && one.heightM() <= finding.bestM()
                                ? "the vertical error could raise its limit to " + Phrases.metres(finding.bestM())
                                        + " above the ground"
                                : limit.doubt().spelledIn(vocabulary);
        return doubt + (doubt.isEmpty() || finding.assumed().isEmpty() ? "" : "; ") + finding.assumed();
    }

    /** Why an obstacle's verdict is unknown, or what its tallest height rests on. Empty if there is nothing to say. */
    public String note(Screened one) {
        if (!one.fault().isEmpty()) {
            return one.fault();
        }
        Optional<Finding> open = one.findings().stream()
                .filter(finding -> one.verdict(finding) == Verdict.UNKNOWN)
                .findFirst();
        return one.governing()
                .or(() -> open)
                .map(finding -> note(one, finding))
                .orElse("nothing that was checked reaches it");
    }

    /** Warns of what was not checked, and of obstacles that cannot be judged. */
    void warn(Feedback feedback) {
        checked.sentences().forEach(feedback::warn);
        List<Screened> unknown = obstacles.stream()
                .filter(one -> one.verdict() == Verdict.UNKNOWN)
                .toList();
        if (!unknown.isEmpty()) {
            List<String> first = unknown.stream()
                    .limit(3)
                    .map(one -> one.obstacle().id() + " (" + note(one) + ")")
                    .toList();
            feedback.warn(Words.count(unknown.size(), "obstacle") + " cannot be judged: " + String.join(", ", first)
                    + (unknown.size() > 3 ? " and others." : "."));
        }
    }

    /** The answer as sentences: the verdict, whom to tell, what every obstacle could be, and what was not checked. */
    public List<String> findings() {
        List<String> sentences = new ArrayList<>();
        sentences.add("Of " + Words.count(obstacles.size(), "obstacle") + ", " + count(Verdict.FAIL) + " fail, "
                + count(Verdict.PASS) + " pass and " + count(Verdict.UNKNOWN) + " cannot be judged.");
        List<Tally> tallies = tallies();
        for (Standing standing : List.of(Standing.NOTICE, Standing.OBSTRUCTION, Standing.GUIDANCE)) {
            if (obstacles.stream()
                    .flatMap(one -> one.findings().stream())
                    .anyMatch(finding -> finding.under(standing).isPresent())) {
                sentences.add(sentence(standing, tallies));
            }
        }
        sentences.addAll(
                Rules.caveats(tallies.stream().map(tally -> tally.first.rule()).toList()));
        sentences.addAll(checked.sentences());
        sentences.add("The obstacle clearance of instrument procedures and airways (14 CFR 77.17(a)(3) and "
                + "(4)) is never checked.");
        return sentences;
    }

    private String sentence(Standing standing, List<Tally> tallies) {
        Count count = Count.of(obstacles, one -> breaks(one, standing));
        // The tallies come first for their order. They lack guidance that is broken together with a binding surface.
        Set<String> whose = tallies.stream()
                .filter(tally -> tally.failing > 0 && tally.standing() == standing)
                .map(tally -> name(tally.first))
                .collect(Collectors.toCollection(LinkedHashSet::new));
        for (Screened one : standing == Standing.GUIDANCE ? obstacles : List.<Screened>of()) {
            one.findings().stream()
                    .filter(finding -> finding.standing() != standing && one.verdict(finding, standing) == Verdict.FAIL)
                    .forEach(finding -> whose.add(name(finding)));
        }
        String kind =
                switch (standing) {
                    case NOTICE -> "Obstacles of which the FAA must be notified: ";
                    case OBSTRUCTION -> "Obstructions, which lead to a study and are not banned: ";
                    default -> "Obstacles about which guidance says to consult: ";
                };
        return kind + count.inWords() + (whose.isEmpty() ? "." : ", under " + Words.some(whose, 8) + ".");
    }

    /** Whether an obstacle breaks a rule of a standing. Empty if that is unknown. */
    static Optional<Boolean> breaks(Screened one, Standing standing) {
        Verdict worst = one.isSound() ? Verdict.PASS : Verdict.UNKNOWN;
        for (Finding finding : one.findings()) {
            worst = worst.and(one.verdict(finding, standing));
        }
        return worst == Verdict.UNKNOWN ? Optional.empty() : Optional.of(worst == Verdict.FAIL);
    }

    /** As in "part77:surfaces at SUU". */
    public static String name(Finding finding) {
        return finding.rule().text()
                + (finding.source().kind().equals("height")
                        ? " (" + finding.surface() + ")"
                        : " at " + finding.source().id());
    }
}
