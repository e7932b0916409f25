package navshed.internal.analysis.echo;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import navshed.internal.base.Decimals;
import navshed.internal.echo.BearingErrors;
import navshed.internal.echo.Estimate;
import navshed.internal.echo.ReceiverPath;
import navshed.internal.echo.Status;
import navshed.internal.io.json.Fields;
import org.jspecify.annotations.Nullable;

/**
 * The greatest errors over some points of a flight.
 *
 * @param unknown how many of the points are unknown, for each reason. If any are, the errors may be greater.
 * @param beats how many of the points are marked for the 30 Hz beat
 */
public record Worst(Peak rss, Peak bound, int points, Map<Status, Integer> unknown, int beats) {
    /**
     * One greatest error. It is NaN, and has no place, if no point has a figure.
     *
     * @param rough whether it is the rough figure of a point that is unknown
     */
    public record Peak(double errorDeg, Optional<ReceiverPath.Point> at, boolean rough) {
        private static final Peak NONE = new Peak(Double.NaN, Optional.empty(), false);

        private Peak orGreater(double otherDeg, ReceiverPath.Point point, Status status) {
            return Double.isNaN(otherDeg) || otherDeg <= errorDeg
                    ? this
                    : new Peak(otherDeg, Optional.of(point), status != Status.OK);
        }

        public double azimuthDeg() {
            return at.map(ReceiverPath.Point::azimuthDeg).orElse(Double.NaN);
        }

        public double distanceM() {
            return at.map(point -> point.place().length()).orElse(Double.NaN);
        }
    }

    /** Of the existing turbines, the proposed ones or both, whichever estimate {@code group} picks. */
    public static Worst of(List<BearingErrors.AtPoint> points, Function<BearingErrors.AtPoint, Estimate> group) {
        Peak rss = Peak.NONE;
        Peak bound = Peak.NONE;
        Map<Status, Integer> unknown = new EnumMap<>(Status.class);
        int beats = 0;
        for (BearingErrors.AtPoint point : points) {
            Estimate estimate = group.apply(point);
            rss = rss.orGreater(estimate.rough().rssDeg(), point.point(), estimate.status());
            bound = bound.orGreater(estimate.rough().boundDeg(), point.point(), estimate.status());
            if (estimate.status() != Status.OK) {
                unknown.merge(estimate.status(), 1, Integer::sum);
            }
            beats += estimate.beatDeg() > 0 ? 1 : 0;
        }
        return new Worst(rss, bound, points.size(), unknown, beats);
    }

    /** Of all turbines, in each quadrant of true bearing, clockwise from north. */
    public static List<Worst> byQuadrant(List<BearingErrors.AtPoint> points) {
        return IntStream.range(0, 4)
                .mapToObj(quadrant -> of(
                        points.stream()
                                .filter(point -> (int) (point.point().azimuthDeg() / 90) == quadrant)
                                .toList(),
                        BearingErrors.AtPoint::both))
                .toList();
    }

    public int unknownPoints() {
        return unknown.values().stream().mapToInt(Integer::intValue).sum();
    }

    /** One of its peaks, as in "0.152", "0.152 or more", "about 0.152 or more" or "unknown". */
    public String inWords(Peak peak, String unit) {
        return Double.isNaN(peak.errorDeg)
                ? "unknown"
                : (peak.rough ? "about " : "")
                        + Decimals.fixed(peak.errorDeg, 3)
                        + unit
                        + (unknown.isEmpty() ? "" : " or more");
    }

    /** Whether a peak is over a budget. Null if there is no budget, or unknown points leave that open. */
    @Nullable
    Boolean isOver(Peak peak, double budgetDeg) {
        return peak.errorDeg > budgetDeg
                ? Boolean.TRUE
                : (unknown.isEmpty() && peak.errorDeg <= budgetDeg) ? Boolean.FALSE : null;
    }

    Fields fields(double budgetDeg) {
        Fields reasons = new Fields();
        unknown.forEach((status, count) -> reasons.count(status.label(), count));
        return new Fields()
                .number("rss_deg", rss.errorDeg, BearingTables.PLACES)
                .number("rss_azimuth_deg", rss.azimuthDeg(), 3)
                .number("rss_distance_m", rss.distanceM(), 0)
                .number("bound_deg", bound.errorDeg, BearingTables.PLACES)
                .number("bound_azimuth_deg", bound.azimuthDeg(), 3)
                .number("bound_distance_m", bound.distanceM(), 0)
                .flag("rough", rss.rough || bound.rough)
                .flag("may_be_greater", !unknown.isEmpty())
                .flag("rss_over_budget", isOver(rss, budgetDeg))
                .flag("bound_over_budget", isOver(bound, budgetDeg))
                .count("points", points)
                .object("unknown_points", reasons)
                .count("beat_points", beats);
    }
}
