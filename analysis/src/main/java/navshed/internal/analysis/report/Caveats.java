package navshed.internal.analysis.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import navshed.internal.analysis.farm.FarmResult;
import navshed.internal.analysis.limits.LimitFindings;
import navshed.internal.analysis.scene.FrequencySource;
import navshed.internal.analysis.scene.Scene;
import navshed.internal.analysis.scene.Signals;
import navshed.internal.analysis.study.Appraisal;
import navshed.internal.analysis.study.SiteResult;
import navshed.internal.analysis.study.StudyOutcome;
import navshed.internal.analysis.study.StudyResult;
import navshed.internal.analysis.wording.Phrases;
import navshed.internal.base.Decimals;
import navshed.internal.base.Setting;
import navshed.internal.base.Words;
import navshed.internal.farm.Judgement;
import navshed.internal.farm.Judgements;
import navshed.internal.farm.NotChecked;
import navshed.internal.farm.Obstacle;
import navshed.internal.farm.Tally;
import navshed.internal.io.terrain.TerrainFiles;
import navshed.internal.limits.AreaLimit;
import navshed.internal.rules.Rule;
import navshed.internal.rules.Rules;

/** What a report's reader must know before trusting it. Each is said once. */
record Caveats(List<String> notChecked, List<String> assumed) {
    /** Of a farm round one beacon. */
    static Caveats of(StudyResult result, PlainWords plain) {
        FarmResult farm = result.farm();
        Scene scene = result.scene();
        List<String> notChecked = notChecked(farm.judgements().notChecked());
        notChecked.add("Beacons other than "
                + (scene.spec().name().isEmpty()
                        ? "the study\u2019s own"
                        : scene.spec().name()) + "."
                + (result.effects().flights().procedures().isEmpty()
                        ? " Its signal along flight procedures: the study has none."
                        : ""));
        List<String> assumed = new ArrayList<>(result.study().cover().notes());
        assumed.add(ofTerrain(scene.loadedTerrain().files(), farm.settings().verticalErrorM()));
        Signals signals = scene.spec().signals();
        if (signals.frequencySource().kind() == FrequencySource.Kind.ASSUMED) {
            assumed.add("The beacon\u2019s frequency is taken as " + Decimals.trimmed(signals.frequencyMhz(), 3)
                    + " MHz (" + signals.frequencySource() + ").");
        }
        List<Judgement> existing =
                result.existing().map(old -> old.judgements().rows()).orElse(List.of());
        assumed.addAll(ofRotors(farm.judgements().rows(), "proposed obstacle"));
        assumed.addAll(ofRotors(existing, "existing obstacle"));
        List<String> unsound = existing.stream()
                .filter(one -> !one.isSound())
                .map(one -> one.obstacle().id())
                .toList();
        if (!unsound.isEmpty()) {
            assumed.add("The height, place or ground of " + Words.count(unsound.size(), "existing obstacle")
                    + " is not known, nor is the signal behind: " + Words.some(unsound, 3) + ".");
        }
        if (farm.settings().shielding()) {
            assumed.add("Shielding is on: an obstacle whose tip the bare "
                    + "terrain hides from the beacon breaks none of its rules.");
        }
        assumed.addAll(ofMoves(result));
        assumed.addAll(Rules.caveats(reaching(farm.judgements())));
        assumed.addAll(plain.of(result.log().withoutSums()));
        return new Caveats(notChecked, assumed.stream().distinct().toList());
    }

    /** Of a lease. */
    static Caveats of(SiteResult result, PlainWords plain) {
        LimitFindings findings = new LimitFindings(result.limits());
        List<String> notChecked =
                notChecked(result.limits().omissions().judgements().notChecked());
        notChecked.add("The beacons\u2019 signals along flight procedures.");
        List<String> assumed = new ArrayList<>(result.study().cover().notes());
        assumed.add(ofTerrain(result.study().terrain(), 0));
        assumed.addAll(findings.ofMast());
        assumed.addAll(
                ofRotors(result.appraisals().stream().map(Appraisal::judged).toList(), "proposed obstacle"));
        assumed.addAll(ofMoves(result));
        assumed.addAll(Rules.caveats(Stream.concat(
                        findings.listed().map(AreaLimit::rule),
                        result.farm().stream()
                                .flatMap(farm -> reaching(farm.tables().judgements()).stream()))
                .toList()));
        assumed.addAll(plain.of(result.log().withoutSums()));
        return new Caveats(notChecked, assumed.stream().distinct().toList());
    }

    /** The rules that set a limit on some obstacle. */
    static List<Rule> reaching(Judgements all) {
        return all.tallies().stream()
                .filter(tally -> !tally.isOutOfReach())
                .map(Tally::rule)
                .toList();
    }

    private static List<String> notChecked(NotChecked unchecked) {
        List<String> sentences = new ArrayList<>();
        List<Setting> absent = Stream.concat(unchecked.notSupplied().stream(), unchecked.flightNotSupplied().stream())
                .distinct()
                .toList();
        if (!absent.isEmpty()) {
            sentences.add(lists(absent) + ": no list was given.");
        }
        if (!unchecked.leftOut().isEmpty()) {
            sentences.add(lists(unchecked.leftOut()) + ": a list was given, but no rule uses it.");
        }
        if (!unchecked.notApplied().isEmpty()) {
            sentences.add("These rules, which the study does not apply: "
                    + unchecked.notApplied().stream().map(Rule::title).collect(Collectors.joining("; ")) + ".");
        }
        return sentences;
    }

    private static String lists(List<Setting> lists) {
        return LimitWords.capital(lists.stream()
                .map(list -> switch (list) {
                    case NAVAIDS -> "beacons";
                    case AREAS -> "low-flying and other areas";
                    case MVA -> "radar vectoring altitudes";
                    case CIFP -> "the clearance under instrument approaches";
                    case HOLDS -> "the clearance under holds";
                    default -> list.plainName();
                })
                .collect(Collectors.joining(", ")));
    }

    private static String ofTerrain(TerrainFiles terrain, double errorM) {
        if (terrain.isFlat()) {
            return "The ground is taken as smooth, at " + Phrases.metres(terrain.flatM())
                    + " above the sea. No real terrain was read.";
        }
        return errorM > 0
                ? "The terrain\u2019s heights are taken to be right within " + Phrases.metres(errorM) + "."
                : "The terrain\u2019s heights are taken as exact, so a margin of a few metres may not be real.";
    }

    private static List<String> ofRotors(List<Judgement> rows, String noun) {
        long guessed = rows.stream()
                .filter(one -> Double.isNaN(one.obstacle().widthM()) && !Double.isNaN(one.heightM()))
                .count();
        return guessed == 0
                ? List.of()
                : List.of("For " + Words.count(guessed, noun) + " with no rotor given, that is taken as "
                        + Decimals.fixed(100 * Obstacle.USUAL_ROTOR_SHARE, 0) + "% of the listed height.");
    }

    private static List<String> ofMoves(StudyOutcome result) {
        return result.appraisals().stream()
                        .anyMatch(one ->
                                one.move().flatMap(move -> move.found().to()).isPresent())
                ? List.of("A move is to the nearest place that passes the rules at the same height. "
                        + "Spacing between turbines, and what else is on the ground, play no part.")
                : List.of();
    }
}
