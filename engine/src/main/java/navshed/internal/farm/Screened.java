package navshed.internal.farm;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import navshed.internal.geo.LatLon;
import navshed.internal.rules.Rule;
import navshed.internal.rules.Standing;

/**
 * One obstacle with everything that reaches it.
 *
 * @param position empty if its file gives none
 * @param groundM NaN if unknown
 * @param mayBeWater whether ground under 0 m there may be the bed of a sea
 */
public record Screened(
        Obstacle obstacle, Optional<LatLon> position, double groundM, boolean mayBeWater, List<Finding> findings) {
    /** With more findings after its own. */
    public Screened and(List<Finding> more) {
        List<Finding> all = new ArrayList<>(findings);
        all.addAll(more);
        return new Screened(obstacle, position, groundM, mayBeWater, all);
    }

    /** Above its ground. NaN if unknown. */
    public double heightM() {
        return obstacle.heightOnM(groundM);
    }

    /** Whether its row can be trusted, and its place, ground and height are known. Only then can it pass. */
    public boolean isSound() {
        return obstacle.fault().isEmpty() && !Double.isNaN(groundM + heightM());
    }

    public Verdict verdict(Finding finding) {
        return verdict(finding.limit());
    }

    /** Under whatever in a finding's rule has a standing. */
    public Verdict verdict(Finding finding, Standing standing) {
        return finding.under(standing).map(this::verdict).orElse(Verdict.PASS);
    }

    private Verdict verdict(Limit limit) {
        return limit.verdict(heightM()).and(isSound() ? Verdict.PASS : Verdict.UNKNOWN);
    }

    public Verdict verdict() {
        Verdict worst = isSound() ? Verdict.PASS : Verdict.UNKNOWN;
        for (Finding finding : findings) {
            worst = worst.and(verdict(finding));
        }
        return worst;
    }

    /** The tallest height that surely clears everything. Infinite if nothing reaches it, and NaN if it is unknown. */
    public double tallestM() {
        return leastM(finding -> finding.limit().passesM());
    }

    /** The least of a height that each finding allows. NaN if its ground is unknown. */
    public double leastM(ToDoubleFunction<Finding> allowedM) {
        double leastM = Double.isNaN(groundM) ? Double.NaN : Double.POSITIVE_INFINITY;
        for (Finding finding : findings) {
            leastM = Math.min(leastM, allowedM.applyAsDouble(finding));
        }
        return leastM;
    }

    /** The finding that sets the tallest height; or if that is unknown, the lowest that is surely broken. */
    public Optional<Finding> governing() {
        boolean known = !Double.isNaN(tallestM());
        return findings.stream()
                .filter(finding -> known || verdict(finding) == Verdict.FAIL)
                .min(Comparator.comparingDouble(finding ->
                        known ? finding.limit().passesM() : finding.limit().failsM()));
    }

    /** The limit under one rule, over all its facilities. */
    public Limit limit(Rule rule) {
        Limit least = Limit.none(rule);
        for (Finding finding : findings) {
            least = finding.rule().text().equals(rule.text()) ? least.and(finding.limit()) : least;
        }
        return least;
    }

    /** Why nothing about it can pass, as a clause. Empty if it is sound. */
    public String fault() {
        return obstacle.whyUnsound(groundM);
    }
}
