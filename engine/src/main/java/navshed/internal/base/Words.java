package navshed.internal.base;

import java.util.Collection;
import java.util.Locale;

/** Small helpers for messages. */
public final class Words {
    private Words() {}

    /** "1 file", "2 files". */
    public static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }

    /** A constant as outputs and options spell it: BELOW_SEA is "below-sea". */
    public static String label(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** "a, b, c and 4 more". */
    public static String some(Collection<String> items, int most) {
        String shown = String.join(", ", items.stream().limit(most).toList());
        return items.size() > most ? shown + " and " + (items.size() - most) + " more" : shown;
    }

    /** An area to a sensible precision, which never rounds a real one to nothing. */
    public static String area(double squareKm) {
        return squareKm > 0 && squareKm < 0.01
                ? Decimals.fixed(Math.ceil(squareKm * 1e6), 0) + " m2"
                : Decimals.fixed(squareKm, squareKm < 100 ? 2 : 0) + " km2";
    }
}
