package navshed.internal.io.results;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import navshed.internal.base.Decimals;
import navshed.internal.base.Words;
import navshed.internal.farm.Airspace;
import navshed.internal.farm.Assessment;
import navshed.internal.farm.Verdict;
import navshed.internal.flight.FlightCheck;
import navshed.internal.rules.Rule;
import navshed.internal.rules.Standing;
import navshed.internal.site.VerticalError;
import navshed.internal.units.Quantities;

/** What results come to, in sentences. */
public final class Findings {
    private Findings() {}

    /** The verdict first, then the rule that governs, then what is unknown. */
    public static String ofObstacles(FarmResult farm) {
        long all = farm.assessments().size();
        long failing = farm.count(one -> one.verdict() == Verdict.FAIL);
        long unknown = farm.count(one -> one.verdict() == Verdict.UNKNOWN);
        if (all == 0) {
            return "No obstacle is in range.";
        }
        String text = failing > 0
                ? failing + " of " + Words.count(all, "obstacle") + " " + (failing == 1 ? "fails" : "fail") + " a rule."
                : unknown == 0
                        ? (all == 1 ? "The obstacle passes" : "All " + all + " obstacles pass") + " every rule."
                        : (all - unknown) + " of " + Words.count(all, "obstacle") + " pass every rule.";
        return text
                + farm.tightest().map(Findings::governing).orElse("")
                + (unknown == 0 ? "" : " " + unknown + " cannot be judged.");
    }

    private static String governing(Assessment one) {
        return " The governing rule is " + one.governing().map(Rule::text).orElse("") + ": "
                + one.obstacle().id() + " is " + bothUnits(Math.abs(one.marginM()))
                + (one.marginM() < 0 ? " too tall" : " under its limit")
                + (one.headroomM() < 0 ? ", on ground that is itself above the limit." : ".");
    }

    /** Authorities' rules are kept apart from frames that only call for a study, and from engineering criteria. */
    public static List<String> ofStandings(FarmResult farm) {
        List<String> sentences = new ArrayList<>();
        for (Standing standing : Standing.values()) {
            List<FarmResult.Tally> tallies = farm.tallies().stream()
                    .filter(tally -> tally.rule().standing() == standing)
                    .toList();
            List<String> broken = tallies.stream()
                    .filter(tally -> tally.failing() > 0)
                    .map(tally -> tally.rule().text() + " by " + Words.count(tally.failing(), "obstacle"))
                    .toList();
            String kind =
                    switch (standing) {
                        case SITING_RULE -> "Siting rules broken";
                        case STUDY_FRAME -> "Frames entered (a call for closer study, not a ban)";
                        case CRITERION -> "Engineering criteria not met";
                    };
            if (!tallies.isEmpty()) {
                sentences.add(kind + ": "
                        + (!broken.isEmpty()
                                ? String.join("; ", broken)
                                : tallies.stream().anyMatch(tally -> tally.unknown() > 0)
                                        ? "none by the obstacles that can be judged"
                                        : "none")
                        + ".");
            }
        }
        return sentences;
    }

    /** Nothing if no error is given. */
    public static List<String> ofError(FarmResult farm, double errorM) {
        VerticalError error = farm.scene().verticalError(errorM);
        double bothM = error.siteM() + error.terrainM();
        return errorM == 0
                ? List.of()
                : List.of("Obstacles within " + Decimals.trimmed(bothM, 1)
                        + " m of their limit, which the vertical error could put on either side: "
                        + farm.count(one -> Math.abs(one.marginM()) < bothM) + ".");
    }

    public static List<String> ofAirspace(FarmResult farm) {
        boolean published = farm.rules().stream()
                .anyMatch(rule -> IntStream.range(0, 360)
                        .anyMatch(degrees -> rule.safeAltitudeM(farm.scene().beacon(), degrees)
                                .isPresent()));
        return List.of(
                "Obstacles that enter a service volume's lower edge: "
                        + farm.count(one -> farm.entersVolume(one, Airspace.TERMINAL_RANGE_M)) + " terminal, "
                        + farm.count(one -> farm.entersVolume(one, Airspace.EN_ROUTE_RANGE_M)) + " low and high.",
                published
                        ? "Obstacles that would raise a minimum safe altitude: " + farm.count(farm::raisesMsa) + "."
                        : "No minimum safe altitudes were given.");
    }

    public static List<String> ofProcedures(FlightResults flights) {
        List<FlightCheck> all = flights.procedures();
        if (all.isEmpty()) {
            return List.of("No procedures were given.");
        }
        List<String> sentences = new ArrayList<>(List.of(
                "Procedures that pass over or behind an obstacle: "
                        + all.stream().filter(FlightCheck::meetsObstacles).count() + " of " + all.size() + ".",
                "Line of sight or the first Fresnel zone lost to obstacles: "
                        + names(all, check -> check.verdict() == Verdict.FAIL) + "."));
        Map<String, Predicate<FlightCheck>> others = new LinkedHashMap<>();
        others.put(
                "Perhaps lost, over unknown ground or behind an obstacle of unknown height",
                check -> check.verdict() == Verdict.UNKNOWN);
        others.put("Only the second zone lost", check -> check.verdict() == Verdict.PASS && check.loses(2));
        others.put("First zone already obstructed by terrain in places", check -> check.terrainBreaks(1));
        others.put("Clearance over the terrain unknown in places", FlightCheck::isBlind);
        others.forEach((label, test) -> {
            if (all.stream().anyMatch(test)) {
                sentences.add(label + ": " + names(all, test) + ".");
            }
        });
        return sentences;
    }

    private static String names(List<FlightCheck> checks, Predicate<FlightCheck> test) {
        List<String> names = checks.stream()
                .filter(test)
                .map(check -> check.procedure().name())
                .toList();
        return names.isEmpty() ? "none" : Words.some(names, 6);
    }

    /** As in 135 m (443 ft). */
    public static String bothUnits(double metres) {
        return Decimals.trimmed(metres, 1) + " m (" + Decimals.fixed(metres / Quantities.FOOT_M, 0) + " ft)";
    }
}
