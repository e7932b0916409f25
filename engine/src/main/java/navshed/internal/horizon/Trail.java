package navshed.internal.horizon;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import navshed.internal.base.InnerLoop;

/**
 * The stretches that lie between the antenna and a sweep's present row, with an upper bound on the slope to each row of
 * each lane. It tells over which few rows one ray must be walked. For one thread.
 */
final class Trail {
    private static final int LANES = Slice.LANES;

    /** Covers the error in the distance at which a ray crosses a row. */
    private static final double SPARE_ROWS = 0.1;

    private final List<Passed> passed = new ArrayList<>();
    private int length;
    private double firstRowM;
    private float nearPeak;

    /** One stretch. Its arrays are used again for another once the sweep has turned back. */
    static final class Passed {
        /** Row by row: no ground within a strip of the lane's crossing is steeper than these and their neighbours. */
        final float[] tops = new float[LaneBounds.MOST];
        /** The greatest of each lane's tops. */
        final float[] peaks = new float[LaneBounds.MOST];

        Slice slice;
        Leg leg;
        boolean overUnknown;
        /** If not, only the peaks are known. */
        boolean hasTops;

        boolean hasPeaks;

        Passed(Slice slice, Leg leg) {
            this.slice = slice;
            this.leg = leg;
        }

        private int gapOf(double drift) {
            return Math.clamp((int) slice.laneOf(drift), 0, LANES - 2);
        }

        private boolean reaches(int gap, float slope) {
            if (!hasPeaks) {
                BoundLoops.peaks(tops, peaks, leg.rows());
                hasPeaks = true;
            }
            return peaks[gap] > slope || peaks[gap + 1] > slope;
        }

        private boolean reaches(int row, int gap, float slope) {
            return !hasTops || tops[row * LANES + gap] > slope || tops[row * LANES + gap + 1] > slope;
        }

        private double distanceM(double drift, double row) {
            return leg.distanceM(slice.laneOf(drift), row);
        }
    }

    /**
     * Starts at the antenna. No ground before the first row, which is at most this far away, is steeper than the peak.
     */
    void start(double distanceM, float peak) {
        length = 0;
        firstRowM = distanceM;
        nearPeak = peak;
    }

    /** Adds the next stretch, whose slopes the caller then gives. */
    Passed add(Slice slice, Leg leg, boolean overUnknown) {
        if (length == passed.size()) {
            passed.add(new Passed(slice, leg));
        }
        Passed next = passed.get(length++);
        next.slice = slice;
        next.leg = leg;
        next.overUnknown = overUnknown;
        return next;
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
     * @param doubt how far the slopes along the ray may exceed those along the lanes beside it
     */
    @InnerLoop
    boolean hides(OwnRay ray, double drift, int row, double doubt) {
        float least = (float) (ray.slope() - doubt);
        for (int i = length - 1; i >= 0; i--) {
            Passed stretch = passed.get(i);
            int gap = stretch.gapOf(drift);
            boolean isLast = i == length - 1;
            if (!isLast && !stretch.reaches(gap, least)) {
                continue;
            }
            // The target's own strip is always walked, since it may hump up between the lanes.
            int last = isLast ? row - 1 : stretch.leg.rows();
            while (!isLast && !stretch.reaches(last, gap, least)) {
                last--;
            }
            int first = 0;
            while (first < last && !stretch.reaches(first, gap, least)) {
                first++;
            }
            if (ray.isBlocked(
                    stretch.distanceM(drift, first - 1 - SPARE_ROWS),
                    stretch.distanceM(drift, last + 1 + SPARE_ROWS))) {
                return true;
            }
        }
        return nearPeak > least && ray.isBlocked(0, firstRowM);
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
        for (int i = 0; i < length; i++) {
            Passed stretch = passed.get(i);
            Leg leg = stretch.leg;
            if (stretch.overUnknown
                    && leg.endRow() >= fromRow - 1
                    && meets.test(
                            stretch.distanceM(drift, Math.max(0, fromRow - 1 - leg.startRow()) - SPARE_ROWS),
                            stretch.distanceM(drift, leg.rows() + SPARE_ROWS))) {
                return true;
            }
        }
        return false;
    }
}
