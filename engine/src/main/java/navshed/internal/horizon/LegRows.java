package navshed.internal.horizon;

/**
 * Gives the horizons at every row of the legs that raised a lane. They are those that the sweep kept, as far as its
 * memory went. Other legs are crossed again from their checkpoints, which gives the same bits. For one thread.
 */
final class LegRows {
    /** Enough legs for a tile, so that those which it reads in several parts are crossed once. */
    private static final int MOST_HELD_ROWS = 2048;

    private final HorizonMap map;
    private final LegCrosser crosser;
    private final Held[] held;
    private final float[] slopes;

    /** With every lane blind already, none looks for unknown ground again. */
    private final float[] allBlindM;

    /** The rows of one leg, which are valid for the lanes from one to just before another. */
    private static final class Held {
        int wedge = -1;
        int leg;
        int fromLane;
        int toLane;
        float[] rows = new float[0];
    }

    LegRows(HorizonMap map) {
        this.map = map;
        this.crosser = new LegCrosser(map.placedTerrain(), map.earth(), map.originM(), true);
        this.held = new Held[Math.max(32, MOST_HELD_ROWS / map.fan().legRows())];
        this.slopes = new float[map.fan().lanes()];
        this.allBlindM = new float[slopes.length];
    }

    /** A leg's {@link Lanes#rows}, valid at least from one lane to another, both included, until the next call. */
    float[] of(int wedge, int index, float[] checkpoint, Leg leg, int firstLane, int lastLane) {
        float[] kept = map.keptRows(wedge, index);
        if (kept != null) {
            return kept;
        }
        int fromLane = firstLane & -Fan.BUNDLE;
        int toLane = (lastLane & -Fan.BUNDLE) + Fan.BUNDLE;
        int slot = (wedge * (held.length / 8 + 3) + index) % held.length;
        Held found = held[slot] == null ? new Held() : held[slot];
        held[slot] = found;
        if (found.wedge != wedge || found.leg != index) {
            found.wedge = wedge;
            found.leg = index;
            found.fromLane = fromLane;
            found.toLane = fromLane;
            int length = leg.rows() * slopes.length;
            found.rows = found.rows.length < length ? new float[length] : found.rows;
        }
        cross(found, checkpoint, leg, fromLane, found.fromLane);
        cross(found, checkpoint, leg, found.toLane, toLane);
        found.fromLane = Math.min(found.fromLane, fromLane);
        found.toLane = Math.max(found.toLane, toLane);
        return found.rows;
    }

    private void cross(Held into, float[] checkpoint, Leg leg, int fromLane, int toLane) {
        if (fromLane < toLane) {
            System.arraycopy(checkpoint, 0, slopes, 0, slopes.length);
            crosser.cross(
                    leg,
                    map.placedTerrain().blockingRelief(leg.cellsUnder(fromLane, toLane)),
                    fromLane,
                    toLane,
                    new Lanes(slopes, allBlindM, into.rows));
        }
    }
}
