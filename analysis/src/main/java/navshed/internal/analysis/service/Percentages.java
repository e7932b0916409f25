package navshed.internal.analysis.service;

import navshed.internal.base.Decimals;
import navshed.internal.volume.Share;
import navshed.internal.io.json.Fields;
/** Shares as they are written: what is covered is rounded down, and what is unknown up. */
final class Percentages {
    private static final int PLACES = 3;
    private static final double STEPS = 1e5;

    /** Of a step. It keeps the rounding of a long sum from costing a whole one. */
    private static final double NOISE = 1e-6;

    private Percentages() {}

    static Fields of(String prefix, Share share) {
        return new Fields()
                .number(prefix + "covered_pct", covered(share), PLACES)
                .number(prefix + "unknown_pct", unknown(share), PLACES);
    }

    /** As in "97.2% (and 1.1% unknown)". */
    static String inWords(Share share) {
        return Decimals.trimmed(covered(share), PLACES) + "%"
                + (unknown(share) > 0 ? " (and " + Decimals.trimmed(unknown(share), PLACES) + "% unknown)" : "");
    }

    private static double covered(Share share) {
        return 100 * Math.floor(share.covered() * STEPS + NOISE) / STEPS;
    }

    private static double unknown(Share share) {
        return 100 * Math.ceil(share.unknown() * STEPS - NOISE) / STEPS;
    }
}
