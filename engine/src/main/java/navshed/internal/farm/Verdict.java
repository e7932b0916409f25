package navshed.internal.farm;

import java.util.Locale;

/** Whether something keeps to the rules. They are in order of how much they matter. */
public enum Verdict {
    PASS,
    UNKNOWN,
    FAIL;

    public Verdict and(Verdict other) {
        return compareTo(other) >= 0 ? this : other;
    }

    /** The value in output files. */
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
