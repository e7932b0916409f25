package navshed.internal.analysis.scene;

import java.util.Optional;
import navshed.internal.units.Channel;

/**
 * Where a beacon's frequency came from.
 *
 * @param words as outputs say it
 * @param channel the one that gave it, if any
 */
public record FrequencySource(Kind kind, String words, Optional<Channel> channel) {
    public static final FrequencySource GIVEN = new FrequencySource(Kind.GIVEN, "given", Optional.empty());

    /** Whether the user typed it, it follows from a list or a channel, or nothing gave it. */
    public enum Kind {
        GIVEN,
        DERIVED,
        ASSUMED
    }

    public static FrequencySource derived(String words) {
        return new FrequencySource(Kind.DERIVED, words, Optional.empty());
    }

    public static FrequencySource assumed(String what) {
        return new FrequencySource(Kind.ASSUMED, "assumed: " + what, Optional.empty());
    }

    @Override
    public String toString() {
        return words;
    }
}
