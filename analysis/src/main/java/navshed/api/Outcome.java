package navshed.api;

import navshed.internal.farm.Verdict;
/** A verdict. Unknown is no pass. */
public enum Outcome {
    PASS,
    FAIL,
    UNKNOWN;

    static Outcome of(Verdict verdict) {
        return switch (verdict) {
            case PASS -> PASS;
            case FAIL -> FAIL;
            case UNKNOWN -> UNKNOWN;
        };
    }
}
