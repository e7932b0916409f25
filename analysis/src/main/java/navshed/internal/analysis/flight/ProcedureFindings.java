package navshed.internal.analysis.flight;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import navshed.internal.analysis.published.PublishedStudy;
import navshed.internal.base.Words;
import navshed.internal.farm.Count;
import navshed.internal.farm.Verdict;
import navshed.internal.flight.FlightCheck;

/** The conclusions about a study's procedures, as sentences for the terminal and the report. */
public final class ProcedureFindings {
    private ProcedureFindings() {}

    public static List<String> of(FlightResults flights) {
        List<FlightCheck> all = flights.procedures();
        List<String> sentences = new ArrayList<>(
                flights.published().map(PublishedStudy::findings).orElse(List.of()));
        if (all.isEmpty()) {
            return sentences.isEmpty() ? List.of("No procedures were given.") : sentences;
        }
        Predicate<FlightCheck> fails = check -> check.verdict() == Verdict.FAIL;
        Count meeting = Count.of(
                all,
                check -> check.meetsSizedObstacles() || !check.behindUnsized()
                        ? Optional.of(check.meetsSizedObstacles())
                        : Optional.empty());
        boolean open = all.stream().noneMatch(fails) && flights.verdict() == Verdict.UNKNOWN;
        sentences.addAll(List.of(
                "Procedures, of " + all.size() + ", that pass over or behind an obstacle: " + meeting.inWords() + ".",
                "Procedures on which obstacles block the signal, or the space around its path "
                        + "that it needs (the first Fresnel zone): "
                        + (open ? "none for certain, but not all can be judged" : names(all, fails)) + "."));
        Map<String, Predicate<FlightCheck>> others = new LinkedHashMap<>();
        others.put(
                "The terrain itself takes line of sight from part of these, which cannot be judged there",
                check -> check.terrainBreaks(0));
        others.put("An obstacle of unknown height or place may stand in the way of these", FlightCheck::behindUnsized);
        others.put("The signal to these crosses unknown ground", check -> check.isBlind() && !check.dependsOnTheSea());
        others.put(
                "These depend on whether ground under 0 m is land or water (below_sea)", FlightCheck::dependsOnTheSea);
        others.put(
                "Obstacles touch only the wider second zone of these, which does not count",
                check -> check.verdict() == Verdict.PASS && check.loses(2));
        others.put(
                "The ground already reaches into the first zone of these, as is usual beside "
                        + "a low antenna; that excuses no obstacle",
                check -> check.terrainBreaks(1) && !check.terrainBreaks(0));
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
}
