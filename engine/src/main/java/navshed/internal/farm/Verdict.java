package navshed.internal.farm;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** Whether something keeps to the rules. They are in order of how much they matter. */
public enum Verdict {
    PASS,
    UNKNOWN,
    FAIL;

    /** The worst of some verdicts: any failure fails, and otherwise any unknown is unknown. An empty stream passes. */
    public static Verdict all(Stream<Verdict> verdicts) {
        return verdicts.reduce(PASS, Verdict::and);
    }

    public Verdict and(Verdict other) {
        return compareTo(other) >= 0 ? this : other;
    }

    /** Whether it is a failure. Empty if that is unknown. */
    public Optional<Boolean> fails() {
        return this == UNKNOWN ? Optional.empty() : Optional.of(this == FAIL);
    }

    /** The value in output files. */
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
