package navshed.internal.limits;

import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicLongArray;
import java.util.stream.Stream;

/** What one pass over the nodes gathers for one height: the masks to trace, and counts of nodes. Threads share it. */
final class LandMasks {
    final double heightM;

    /** A limit that is at least this high allows the height. */
    final float allowsM;

    final Mask buildable;

    /** Known ground on which the height neither passes nor fails. */
    final Mask doubtful;

    /** How many buildable nodes lie no higher than 0 m. */
    final AtomicLong atSeaLevel = new AtomicLong();

    /** The rest are by the limit's number less one. */
    final List<Mask> zones;

    final AtomicLongArray taken;
    final AtomicLongArray takenAlone;
    final AtomicLongArray inDoubt;

    LandMasks(double heightM, Nodes nodes, int limits) {
        this.heightM = heightM;
        this.allowsM = (float) heightM - TileJudge.ROUNDING_M;
        this.buildable = new Mask(nodes, false);
        this.doubtful = new Mask(nodes, true);
        this.zones = Stream.generate(() -> new Mask(nodes, true)).limit(limits).toList();
        this.taken = new AtomicLongArray(limits);
        this.takenAlone = new AtomicLongArray(limits);
        this.inDoubt = new AtomicLongArray(limits);
    }
}
