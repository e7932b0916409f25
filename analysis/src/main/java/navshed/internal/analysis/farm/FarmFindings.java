package navshed.internal.analysis.farm;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import navshed.internal.analysis.wording.Phrases;
import navshed.internal.base.Decimals;
import navshed.internal.base.Safely;
import navshed.internal.base.Words;
import navshed.internal.farm.Airspace;
import navshed.internal.farm.Assessment;
import navshed.internal.farm.Bound;
import navshed.internal.farm.Count;
import navshed.internal.farm.Judgement;
import navshed.internal.farm.Limit;
import navshed.internal.farm.Verdict;
import navshed.internal.rules.Rule;
import navshed.internal.rules.Standing;
import navshed.internal.units.Quantities;

/** The conclusions about a farm, as sentences for the terminal and the report. */
public final class FarmFindings {
    private FarmFindings() {}

    /** The verdict first, then the rule that governs, then what is unknown. */
    public static String ofObstacles(FarmResult farm) {
        long all = farm.assessments().size();
        long failing = farm.count(one -> one.verdict() == Verdict.FAIL);
        long unknown = farm.count(one -> one.verdict() == Verdict.UNKNOWN);
        long unjudged = farm.judgements().notJudged();
        String beyond = unjudged == 0
                ? ""
                : " " + unjudged + " more, past the range but within a rule's reach, "
                        + (unjudged == 1 ? "was" : "were") + " not judged.";
        if (all == 0) {
            return "No obstacle is in range." + beyond;
        }
        return counted(all, failing, unknown, unjudged)
                + (farm.settings().acceptance().isEmpty() ? "." : " that is not accepted.")
                + farm.judgements().tightest().map(FarmFindings::governing).orElse("")
                + (unknown == 0 ? "" : " " + unknown + " cannot be judged.")
                + beyond
                + farm.text().accepted().stream()
                        .map(sentence -> " " + sentence)
                        .collect(Collectors.joining());
    }

    private static String counted(long all, long failing, long unknown, long unjudged) {
        if (failing > 0) {
            return failing + " of " + Words.count(all, "obstacle") + (failing == 1 ? " fails" : " fail") + " a rule";
        }
        if (unknown + unjudged == 0) {
            return (all == 1 ? "The obstacle passes" : "All " + all + " obstacles pass") + " every rule";
        }
        long passing = all - unknown;
        return passing + " of " + Words.count(all, "obstacle") + " in range " + (passing == 1 ? "passes" : "pass")
                + " every rule";
    }

    private static String governing(Judgement one) {
        return " The tightest limit is set by \u201c"
                + one.governing().map(limit -> limit.rule().title()).orElse("") + "\u201d: "
                + one.obstacle().id() + " is "
                + Phrases.bothUnits(one.marginM() < 0 ? Safely.UP : Safely.DOWN, Math.abs(one.marginM()))
                + (one.marginM() < 0 ? " too tall" : " under its limit")
                + (one.headroomM() < 0 ? ", on ground that is itself above the limit." : ".");
    }

    /** The rules that are broken: one sentence for each {@link Standing} that some rule has. */
    public static List<String> ofStandings(FarmResult farm) {
        List<String> sentences = new ArrayList<>();
        for (Standing standing : Standing.values()) {
            boolean applied = farm.rules().stream().anyMatch(rule -> rule.standing() == standing);
            List<String> broken = new ArrayList<>();
            long unknown = 0;
            for (Rule rule : farm.rules()) {
                // Part of a rule about airports may be only guidance.
                Function<Limit, Optional<Bound>> part =
                        limit -> limit.rule().text().equals(rule.text())
                                ? limit.under(own -> own == standing)
                                : Optional.empty();
                Count count = farm.judgements().whole().breaking(part);
                long accepted = count.yes() - farm.judgements().breaking(part).yes();
                unknown += count.unknown();
                if (count.yes() > 0) {
                    broken.add(rule.title() + ", by " + Words.count(count.yes(), "obstacle")
                            + (accepted == 0 ? "" : " (accepted for " + accepted + ")"));
                }
            }
            if (applied || !broken.isEmpty()) {
                sentences.add(heading(standing) + ": "
                        + (!broken.isEmpty()
                                ? String.join("; ", broken)
                                : (unknown > 0 ? "none by the obstacles that can be judged" : "none")
                                        + farm.text().notAppliedOf(standing))
                        + ".");
            }
        }
        return sentences;
    }

    private static String heading(Standing standing) {
        return switch (standing) {
            case SITING_RULE -> "Siting rules broken";
            case STUDY_FRAME -> "Frames entered (a call for closer study, not a ban)";
            case CRITERION -> "Engineering criteria not met";
            case NOTICE -> "Notice due";
            case OBSTRUCTION -> "Obstructions (a call for study, not a ban)";
            case GUIDANCE -> "Guidance that calls for consulting";
        };
    }

    /** The obstacles whose verdict the terrain's vertical error could change. Empty if no error is given. */
    public static List<String> ofError(FarmResult farm) {
        double errorM = farm.settings().verticalErrorM();
        if (errorM == 0) {
            return List.of();
        }
        List<String> which = farm.judgements().rows().stream()
                .filter(one -> one.couldChangeSides().orElse(false))
                .map(one -> one.obstacle().id() + ", whose limit could fall from "
                        + Decimals.trimmed(Safely.DOWN.round(one.headroomM(), 1), 1) + " to "
                        + Phrases.metres(Safely.DOWN, one.bound().passesM()))
                .toList();
        return List.of("Obstacles that an error of " + Decimals.trimmed(errorM, 1)
                + " m in the terrain could put on either side of their limit: "
                + farm.countOf(one -> one.judgement().couldChangeSides()).inWords()
                + (which.isEmpty()
                        ? "."
                        : " (" + String.join("; ", which.stream().limit(3).toList()) + ")."));
    }

    /** The obstacles that enter a service volume, and then those that raise a minimum safe altitude. */
    public static List<String> ofAirspace(FarmResult farm) {
        return List.of(
                "Obstacles that reach up into the airspace where the beacon's signal is promised. To terminal traffic, "
                        + "within 25 nmi: "
                        + farm.airspace().entering(Airspace.TERMINAL_RANGE_M).inWords()
                        + ". To en-route traffic, within 40 nmi: "
                        + farm.airspace().entering(Airspace.EN_ROUTE_RANGE_M).inWords()
                        + ". This may weaken the signal for low aircraft behind them, but is no "
                        + "rule, and does not count in the verdict.",
                ofSafeAltitudes(farm).stream().findFirst().orElse("No minimum safe altitudes were given."));
    }

    /** The obstacles that would raise a minimum safe altitude. Empty if no rule gives one. */
    public static List<String> ofSafeAltitudes(FarmResult farm) {
        FarmAirspace airspace = farm.airspace();
        if (!airspace.hasSafeAltitudes()) {
            return List.of();
        }
        Optional<Assessment> worst = farm.assessments().stream()
                .filter(one -> airspace.raisesMsa(one).orElse(false))
                .min(Comparator.comparingDouble(airspace::tallestForMsaM));
        return List.of(
                "Obstacles that would raise a minimum safe altitude, the lowest that pilots may fly in an emergency: "
                        + farm.countOf(airspace::raisesMsa).inWords() + "."
                        + worst.map(one -> raising(one, airspace)).orElse(""));
    }

    private static String raising(Assessment one, FarmAirspace airspace) {
        return " " + one.obstacle().id() + " would raise " + feet(airspace.safeAltitudeM(one)) + " to "
                + feet(Airspace.safeAltitudeM(one.seen().tipM())) + "; the tallest that would not is "
                + Phrases.bothUnits(Safely.DOWN, airspace.tallestForMsaM(one)) + ".";
    }

    private static String feet(double metres) {
        return Decimals.fixed(metres / Quantities.FOOT_M, 0) + " ft";
    }
}
