package navshed.internal.horizon;

import java.util.List;
import java.util.function.Supplier;
import navshed.internal.geo.EffectiveEarth;
import navshed.internal.site.PlacedLayer;

/** Lets a caller that runs many jobs keep what sweeps found. Any thread may use it. */
public interface SweepMemory {
    /** Keeps nothing. */
    SweepMemory NONE = (question, sweep) -> sweep.get();

    /**
     * All that a sweep's result depends on.
     *
     * @param primary stands for the whole terrain and its range: no two of those share one placed layer, unless they
     *     differ only in whether ground under 0 m is in doubt, which a sweep does not ask
     */
    record Question(PlacedLayer primary, EffectiveEarth earth, List<Double> originsM, double leastHeightM) {}

    /** The horizons from each antenna, by wedge. They never change, and hold nothing of the job that made them. */
    final class Found {

        final WedgeHorizon[][] wedges;

        Found(WedgeHorizon[][] wedges) {

            this.wedges = wedges;
        }

        /** Roughly how much of the heap they take. */
        public long bytes() {
            long floats = 0;
            for (WedgeHorizon[] fromOne : wedges) {
                for (WedgeHorizon wedge : fromOne) {
                    float[][] slopes = wedge.slopes();
                    for (int i = 0; i < slopes.length; i++) {
                        // A few words for each checkpoint, and its own array unless it shares the last one's.
                        floats += 4 + (i > 0 && slopes[i] == slopes[i - 1] ? 0 : slopes[i].length + 4);
                    }
                }
            }
            return Float.BYTES * floats;
        }
    }

    /** What was found for this question before, or else what the sweep now gives. */
    Found recall(Question question, Supplier<Found> sweep);
}
