package navshed.internal.analysis.report;

import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;
import navshed.internal.analysis.study.Appraisal;
import navshed.internal.base.Safely;
import navshed.internal.farm.Bound;
import navshed.internal.farm.Judgement;
import navshed.internal.farm.Verdict;
import navshed.internal.units.Quantities;

/**
 * What a bound allows one obstacle, in the words of every table and popup. The height is the one that surely passes,
 * and where the true limit may be higher the words say so.
 */
record Allowance(Judgement judged, Bound bound) {
    /** No lower height is printed. */
    private static final double LEAST_M = Quantities.FOOT_M;

    static Allowance of(Appraisal one) {
        return new Allowance(one.judged(), one.bound());
    }

    Verdict verdict() {
        return judged.verdict(bound);
    }

    /** NaN if it is unknown. A row that lacks only its height still has a limit. */
    private double tallestM() {
        return Double.isNaN(judged.groundM()) || !(judged.isSound() || Double.isNaN(judged.heightM()))
                ? Double.NaN
                : bound.passesM();
    }

    double marginM() {
        return tallestM() - judged.heightM();
    }

    private boolean isExact() {
        return bound.failsM() < bound.passesM() + 0.01;
    }

    /** The tallest height that passes. */
    String tallest() {
        double tallestM = tallestM();
        if (!Double.isFinite(tallestM)) {
            return Double.isNaN(tallestM) ? "unknown" : "no limit was found";
        }
        if (tallestM < LEAST_M) {
            return isExact() || bound.failsM() < LEAST_M ? "none" : "none for certain";
        }
        return (isExact() ? "" : "at least ") + Page.feet(Safely.DOWN, tallestM);
    }

    /** How far it is over that height, or under it. */
    String margin() {
        double marginM = marginM();
        if (!Double.isFinite(marginM)) {
            return marginM > 0 ? "out of reach" : "unknown";
        }
        if (marginM >= 0) {
            return (isExact() ? "" : "at least ") + Page.feet(Safely.DOWN, marginM) + " to spare";
        }
        return (verdict() != Verdict.FAIL ? "may be up to " : isExact() ? "" : "up to ")
                + Page.feet(Safely.UP, -marginM) + " too tall";
    }

    /** The one with the least margin that is known. */
    static Optional<Allowance> tightest(Stream<Allowance> all) {
        return all.filter(one -> Double.isFinite(one.marginM())).min(Comparator.comparingDouble(Allowance::marginM));
    }
}
