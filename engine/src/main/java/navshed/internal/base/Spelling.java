package navshed.internal.base;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.stream.IntStream;

/** Finds what a mistyped word was meant to be. */
public final class Spelling {
    private Spelling() {}

    /** The known word that the fewest edits reach. There must be at least one. */
    public static String nearest(String typed, Collection<String> known) {
        String word = typed.substring(0, Math.min(typed.length(), 100)).toLowerCase(Locale.ROOT);
        return known.stream()
                .min(Comparator.comparingInt(
                        other -> edits(word, other) - (other.contains(word) ? other.length() - word.length() : 0)))
                .orElseThrow();
    }

    private static int edits(String from, String to) {
        int[] costs = IntStream.rangeClosed(0, to.length()).toArray();
        for (int i = 0; i < from.length(); i++) {
            int diagonal = costs[0]++;
            for (int j = 0; j < to.length(); j++) {
                int replaced = diagonal + (from.charAt(i) == to.charAt(j) ? 0 : 1);
                diagonal = costs[j + 1];
                costs[j + 1] = Math.min(replaced, Math.min(costs[j], costs[j + 1]) + 1);
            }
        }
        return costs[to.length()];
    }
}
