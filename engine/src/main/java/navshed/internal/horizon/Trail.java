package navshed.internal.horizon;

import java.util.Arrays;
import java.util.function.BiPredicate;
import navshed.internal.base.InnerLoop;

/** The stretches that lie between the antenna and a sweep's present row. It answers for single rays. For one thread. */
final class Trail {
    private final Sight sight;
    private final Strips strips = new Strips();
    private PassedStretch[] passed = new PassedStretch[0];
    private int length;
    private double firstRowM;
    private float nearPeak;

    Trail(Sight sight) {
        this.sight = sight;
    }

    /**
     * Starts at the antenna. No ground before the first row, which is at most this far away, is steeper than the peak.
     */
    void start(double distanceM, float peak) {
        length = 0;
        firstRowM = distanceM;
        nearPeak = peak;
    }

    /**
     * Adds the next stretch, which the caller then fills. It uses the memory of one that the sweep has turned back
     * from.
     */
    PassedStretch add(Slice slice, Leg leg) {
        if (length == passed.length) {
            passed = Arrays.copyOf(passed, length + 1);
            passed[length] = new PassedStretch(slice, leg, new Stretch(sight.earth(), sight.originM()), strips);
        }
        return passed[length++].movedTo(slice, leg);
    }

    int length() {
        return length;
    }

    void turnBackTo(int earlierLength) {
        length = earlierLength;
    }

    /**
     * Whether ground hides the target of a ray.
     *
     * @param row of the target, counted from the start of the last stretch
     * @param bend how far the slopes along the ray may exceed those along the lanes beside it, less what is tolerated
     * @param earlierBend the same before the slice last split
     */
    @InnerLoop
    boolean hides(OwnRay ray, double drift, int row, float bend, float earlierBend) {
        Slice own = passed[length - 1].slice;
        float earlierLeast = (float) ray.slope() - earlierBend;
        float least = (float) ray.slope() - bend;
        double lane = own.laneOf(drift);
        for (int i = length - 1; i >= 0; i--) {
            PassedStretch stretch = passed[i];
            if (!stretch.slice.equals(own)) {
                own = stretch.slice;
                lane = own.laneOf(drift);
                least = earlierLeast;
            }
            if (i == length - 1 ? stretch.hidesOwn(ray, lane, least, row) : stretch.hides(ray, lane, least)) {
                return true;
            }
            if (!stretch.earlierReach(lane, least)) {
                return false;
            }
        }
        return nearPeak > earlierLeast && ray.isBlocked(0, firstRowM);
    }

    /**
     * Whether a ray meets unknown ground, which it cannot before a row.
     *
     * @param meets walks the ray between two distances
     */
    boolean meetsUnknown(double drift, float fromRow, BiPredicate<Double, Double> meets) {
        if (fromRow == LaneBounds.BLIND_FROM_SITE && meets.test(0.0, firstRowM)) {
            return true;
        }
        for (int i = length - 1; i >= 0 && passed[i].leg.endRow() >= fromRow - 1; i--) {
            Leg leg = passed[i].leg;
            double lane = passed[i].slice.laneOf(drift);
            if (passed[i].overUnknown
                    && meets.test(
                            leg.distanceM(lane, Math.max(0, fromRow - 1 - leg.startRow()) - PassedStretch.SPARE_ROWS),
                            leg.distanceM(lane, leg.rows() + PassedStretch.SPARE_ROWS))) {
                return true;
            }
        }
        return false;
    }
}
