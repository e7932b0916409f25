package navshed.internal.io.airports;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import navshed.internal.airports.Runway;

/** Reads what the lists say of a runway in words. */
final class RunwayWords {
    private static final List<String> HARD = List.of("ASP", "CON", "PEM", "BIT", "TARMAC", "PAVED");
    private static final List<String> SOFT = List.of(
            "TURF", "GRASS", "GRS", "SOD", "DIRT", "EARTH", "GRV", "GRAV", "GVL", "GRE", "SAND", "CLAY", "SNOW", "ICE",
            "UNPAVED");

    private final Map<String, Runway.Paving> pavings = new HashMap<>();

    /** Unknown for a mixture of hard and soft, and for anything treated, matted or not understood. */
    Runway.Paving paving(String surface) {
        return pavings.computeIfAbsent(surface, RunwayWords::parse);
    }

    private static Runway.Paving parse(String surface) {
        Set<Runway.Paving> kinds = EnumSet.noneOf(Runway.Paving.class);
        for (String word : surface.toUpperCase(Locale.ROOT).split("[^A-Z]+", -1)) {
            // A single letter gives the surface's condition.
            if (word.length() > 1) {
                kinds.add(
                        word.startsWith("WAT")
                                ? Runway.Paving.WATER
                                : HARD.stream().anyMatch(word::startsWith)
                                        ? Runway.Paving.HARD
                                        : SOFT.stream().anyMatch(word::startsWith)
                                                ? Runway.Paving.SOFT
                                                : Runway.Paving.UNKNOWN);
            }
        }
        return kinds.size() == 1 ? kinds.iterator().next() : Runway.Paving.UNKNOWN;
    }

    /** Whether it is named as a helipad or a balloon pad is: H, H1, H-A or B1. */
    static boolean namesPad(String id) {
        String upper = id.toUpperCase(Locale.ROOT);
        return upper.startsWith("H")
                || (upper.length() == 2 && upper.charAt(0) == 'B' && Character.isDigit(upper.charAt(1)));
    }

    /** The same runways, and an unknown one if an airfield is left with no runway or a heliport with no pad. */
    static List<Runway> orUnknown(List<Runway> listed, boolean heliport) {
        List<Runway> runways =
                heliport ? listed.stream().map(Runway::atHeliport).toList() : listed;
        for (Runway runway : runways) {
            if (runway.helipad() == heliport) {
                return runways;
            }
        }
        List<Runway> all = new ArrayList<>(runways);
        all.add(Runway.unknown(heliport));
        return all;
    }
}
