package navshed.internal.echo;

import java.util.List;

/**
 * The bearing error along some flights.
 *
 * @param flights in the order asked
 * @param ranking every turbine: first those whose share is unknown, and then the greatest share first
 */
public record BearingErrors(List<Along> flights, List<Share> ranking) {
    /** The error at one point from each group of turbines. */
    public record AtPoint(ReceiverPath.Point point, Estimate existing, Estimate proposed, Estimate both) {}

    /** One result for each point of a flight. */
    public record Along(ReceiverPath flight, List<AtPoint> points) {}

    /**
     * One turbine's part, over all points where the direct signal is known. Both numbers are NaN if it is unknown.
     *
     * @param share of the sum of all computed turbines' squared errors, from 0 to 1
     * @param peakDeg the greatest error that it causes alone
     */
    public record Share(Turbine turbine, double share, double peakDeg) {}
}
