package navshed.internal.clearance;

import java.util.List;

/**
 * The minimum descent altitudes of one approach, above mean sea level. Each is NaN if it is not known, and infinite if
 * the chart publishes none.
 *
 * @param circlingM for the categories A to E
 */
public record Minima(double straightInM, List<Double> circlingM) {
    public static final Minima UNKNOWN =
            new Minima(Double.NaN, List.of(Double.NaN, Double.NaN, Double.NaN, Double.NaN, Double.NaN));

    /** The lowest to which the final approach descends. NaN if that is not known. */
    double finalM() {
        double leastM =
                Double.isInfinite(straightInM) ? circlingM.stream().reduce(straightInM, Math::min) : straightInM;
        return Double.isInfinite(leastM) ? Double.NaN : leastM;
    }
}
