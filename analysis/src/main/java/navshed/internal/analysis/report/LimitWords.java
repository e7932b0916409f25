package navshed.internal.analysis.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import navshed.internal.analysis.farm.AssessJob;
import navshed.internal.base.Doubts;
import navshed.internal.base.Words;
import navshed.internal.facilities.LimitSource;
import navshed.internal.farm.Limit;
import navshed.internal.limits.AreaLimit;
import navshed.internal.rules.FacilityRule;
import navshed.internal.rules.Rule;

/** Facilities, rules and whom to tell, for a reader who has seen no study file. */
final class LimitWords {
    private LimitWords() {}

    /** As in "airport SUU". Its full name is left to the table of facilities. */
    static String facility(LimitSource source) {
        return switch (source.kind()) {
            case NAVAID -> source.id().equals(AssessJob.UNNAMED) ? source.id() : "beacon " + source.id();
            case HEIGHT -> "everywhere";
            case CHART -> "vectoring chart " + source.id();
            case AREA -> source.id();
            case AIRPORT, RADAR, AIRWAY, HOLD -> Words.label(source.kind()) + " " + source.id();
        };
    }

    /** The same to stand alone. An area keeps the spelling that its user gave it. */
    static String label(LimitSource source) {
        return source.kind() == LimitSource.Kind.AREA ? facility(source) : capital(facility(source));
    }

    /** The same with its name, to start a row. */
    static String facilityInFull(LimitSource source) {
        return label(source)
                + (source.name().isEmpty() || source.name().equals(source.id()) ? "" : ", " + source.name());
    }

    /** As in "FAA airport surfaces, at airport SUU". */
    static String name(Rule rule, LimitSource source) {
        return rule.title() + (source.kind() == LimitSource.Kind.HEIGHT ? ", " : ", at ") + facility(source);
    }

    static String name(Limit limit) {
        return name(limit.rule(), limit.source());
    }

    static String name(AreaLimit limit) {
        return name(limit.rule(), limit.source())
                + (limit.standing() == limit.rule().standing() ? "" : " (guidance)");
    }

    /**
     * What is assumed or missing, as sentences. A facility's rules share their doubts, so each is said once, and
     * facilities with the same ones share a sentence.
     */
    static List<String> notes(Stream<Map.Entry<LimitSource, Doubts>> doubts, PlainWords plain) {
        Map<String, Set<String>> byFacility = new LinkedHashMap<>();
        doubts.filter(entry -> !entry.getValue().isEmpty())
                .forEach(entry -> byFacility
                        .computeIfAbsent(label(entry.getKey()), unused -> new LinkedHashSet<>())
                        .addAll(List.of(
                                plain.of(entry.getValue(), entry.getKey()).split("; ", -1))));
        Map<String, List<String>> byClauses = new LinkedHashMap<>();
        byFacility.forEach((facility, clauses) -> byClauses
                .computeIfAbsent(String.join("; ", clauses), unused -> new ArrayList<>())
                .add(facility));
        return byClauses.entrySet().stream()
                .map(entry -> String.join(", ", entry.getValue()) + ": " + entry.getKey() + ".")
                .toList();
    }

    /** Whom to notify or consult about some limits that are broken, and about procedures. Empty if nobody. */
    static String whomToTell(List<Limit> broken, boolean blocksAProcedure) {
        Set<String> consulted = new LinkedHashSet<>();
        broken.forEach(limit -> consultee(limit).ifPresent(consulted::add));
        if (blocksAProcedure) {
            consulted.add("the procedure\u2019s owner");
        }
        boolean faa = broken.stream().anyMatch(limit -> consultee(limit).isEmpty());
        return ((faa ? "Notify the FAA. " : "")
                        + (consulted.isEmpty() ? "" : "Consult " + String.join("; ", consulted) + "."))
                .strip();
    }

    /** Empty where the way to ask is a notice to the FAA, whose study then takes in the airport. */
    private static Optional<String> consultee(Limit limit) {
        String facility = facility(limit.source());
        if (!(limit.rule() instanceof FacilityRule rule)) {
            return Optional.of("the operator of " + facility);
        }
        return switch (rule.kind()) {
            case NOTICE, OBSTRUCTION, SURFACES, VECTORING, AIRWAY, APPROACH -> Optional.empty();
            case SAFE_ALTITUDE -> Optional.of("the FAA");
            case ANNEX_14 ->
                Optional.of(
                        limit.source().kind() == LimitSource.Kind.HEIGHT
                                ? "the aviation authority"
                                : "the operator of " + facility);
            case PRIMARY, SECONDARY -> Optional.of("the operator of " + facility);
            case NEXRAD -> Optional.of("the weather service, for " + facility);
            case AREA -> Optional.of("whoever controls " + facility);
        };
    }

    static String capital(String text) {
        return text.isEmpty() ? text : text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1);
    }
}
