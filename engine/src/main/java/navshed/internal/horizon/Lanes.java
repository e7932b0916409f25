package navshed.internal.horizon;

import navshed.internal.base.RowLoops;
import org.jspecify.annotations.Nullable;

/**
 * The state of a wedge's lanes as they cross a leg.
 *
 * @param slopes each lane's horizon so far
 * @param blindFromM each lane's distance to its first unknown ground, or infinity
 * @param rows if not null, takes each lane's horizon as it arrives at each row after the leg's first: that of all the
 *     ground before the row, but not of the row's own bare ground, so that ground in view lies above it. Row by row.
 */
@SuppressWarnings("ArrayRecordComponent") // Scratch space, which is never compared.
record Lanes(float[] slopes, float[] blindFromM, float @Nullable [] rows) {
    /** Whether any lane from one to just before another has not yet met unknown ground. */
    boolean someSighted(int fromLane, int toLane) {
        return RowLoops.greatest(blindFromM, fromLane, toLane - 1) == Float.POSITIVE_INFINITY;
    }

    void meetUnknown(int lane, double distanceM) {
        blindFromM[lane] = Math.min(blindFromM[lane], (float) distanceM);
    }

    /** Records the present horizons of some lanes on some rows, which count from 0 for the one after the first. */
    void hold(int fromLane, int toLane, int fromRow, int toRow) {
        for (int row = fromRow; rows != null && row < toRow; row++) {
            System.arraycopy(slopes, fromLane, rows, row * slopes.length + fromLane, toLane - fromLane);
        }
    }
}
