package navshed.internal.limits;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import navshed.internal.base.InnerLoop;
import navshed.internal.ceiling.Ceiling;
import navshed.internal.ceiling.SeaCeiling;
import navshed.internal.ceiling.Thresholds;
import navshed.internal.site.CellRows;
import navshed.internal.site.PlacedTerrain;
import navshed.internal.terrain.Cells;
import org.jspecify.annotations.Nullable;

/**
 * Judges one rectangle at a time under all the limits that count. A limit is read only if it could govern some cell, or
 * stop one of the asked heights. For one thread.
 */
final class TileJudge {
    /** Covers the rounding of single precision, so that a tip of exactly 200 ft keeps to a limit of 200 ft. */
    static final float ROUNDING_M = 1e-3f;

    /** An outline is placed by the limit on both sides of it, so that is wanted this far above an asked height. */
    private static final float BESIDE_OUTLINE_M = 25;

    /** Hears of each limit that may stop an asked height. Those that count come before those that are accepted. */
    interface Listener {
        void hear(int number, CellBounds own);
    }

    private record Near(int number, double leastM) {}

    final Tile tile;

    /** As {@link CellBounds} has them, under all the limits. NaN on unknown ground. */
    final float[] passesM = new float[CellBounds.CELLS];

    final float[] failsM = new float[CellBounds.CELLS];

    /** What would pass but for the limit that governs. It is right only up to the tallest asked height. */
    final float[] nextM = new float[CellBounds.CELLS];

    /** The number of the surface that sets {@link #passesM}; 0 for none. On a tie, the lower number. */
    final int[] surface = new int[CellBounds.CELLS];

    /** The number of the first surface of the limit that sets {@link #failsM}; 0 for none. */
    final int[] failing = new int[CellBounds.CELLS];

    /** As {@link Tile#steps}, for all the limits that count. */
    final BitSet steps = new BitSet();

    private final LimitSet limits;
    private final CellLimit.@Nullable Reader[] readers;
    private final CellBounds own = new CellBounds();

    TileJudge(LimitSet limits, PlacedTerrain terrain, Thresholds thresholds) {
        this.limits = limits;
        this.tile = new Tile(terrain, thresholds, failsM);
        this.readers = new CellLimit.Reader[limits.all().size()];
    }

    /** Reads the ground of the next rectangle. */
    void load(Cells cells) {
        tile.load(cells);
    }

    /** Only for what governs. */
    void judge() {
        judge(Float.NEGATIVE_INFINITY, (number, bounds) -> {});
    }

    /** @param tallestM of the asked heights; negative infinity if there is none */
    void judge(float tallestM, Listener listener) {
        start(tile.rows.allGroundM(), tile.span());
        tile.isTraced = tallestM > Float.NEGATIVE_INFINITY;
        tile.sheet.ask(tallestM + BESIDE_OUTLINE_M);
        List<Near> near = new ArrayList<>();
        for (int number = 1; number <= readers.length && tile.relief().hasKnown(); number++) {
            double leastM = limits.numbered(number).cells().leastM(tile) - 10 * ROUNDING_M;
            if (leastM < Ceiling.UNLIMITED) {
                near.add(new Near(number, leastM));
            }
        }
        near.sort(Comparator.comparing((Near one) -> limits.numbered(one.number).accepted())
                .thenComparing(one -> limits.numbered(one.number).cells().walksRays())
                .thenComparingDouble(Near::leastM));
        float highestM = Float.POSITIVE_INFINITY;
        for (Near one : near) {
            boolean counts = !limits.numbered(one.number).accepted();
            float aboveM = counts ? Math.max(tallestM, highestM) : tallestM;
            if (one.leastM <= aboveM && aboveM > Float.NEGATIVE_INFINITY) {
                tile.steps.clear();
                reader(one.number).fill(own, aboveM);
                if (counts) {
                    steps.or(tile.steps);
                    highestM = lowerAll(limits.firstSurfaceOf(one.number));
                }
                if (one.leastM < tallestM) {
                    listener.hear(one.number, own);
                }
            }
        }
    }

    private CellLimit.Reader reader(int number) {
        CellLimit.Reader reader = readers[number - 1];
        if (reader == null) {
            reader = limits.numbered(number).cells().reader(tile);
            readers[number - 1] = reader;
        }
        return reader;
    }

    @InnerLoop
    private void start(float[] groundM, int count) {
        for (int i = 0; i < count; i++) {
            passesM[i] = groundM[i] + Float.POSITIVE_INFINITY;
        }
        System.arraycopy(passesM, 0, failsM, 0, count);
        System.arraycopy(passesM, 0, nextM, 0, count);
        Arrays.fill(surface, 0);
        Arrays.fill(failing, 0);
        steps.clear();
    }

    /** Takes in the limit that was last read, and returns the greatest of {@link #failsM}. */
    private float lowerAll(int firstSurface) {
        float highestM = Float.NEGATIVE_INFINITY;
        for (int row = 0; row < tile.cells().height(); row++) {
            int start = row * CellRows.SIDE;
            highestM = Math.max(highestM, lower(start, start + tile.cells().width(), firstSurface));
        }
        return highestM;
    }

    @InnerLoop
    private float lower(int from, int to, int firstSurface) {
        float highestM = Float.NEGATIVE_INFINITY;
        for (int i = from; i < to; i++) {
            float ownM = own.passesM[i];
            if (ownM <= nextM[i]) {
                int number = firstSurface + own.surface[i];
                if (ownM < passesM[i] || (ownM == passesM[i] && number < surface[i])) {
                    nextM[i] = passesM[i];
                    passesM[i] = ownM;
                    surface[i] = number;
                } else {
                    nextM[i] = ownM;
                }
            }
            if (own.failsM[i] < failsM[i]) {
                failsM[i] = own.failsM[i];
                failing[i] = firstSurface;
            }
            if (failsM[i] > highestM) {
                highestM = failsM[i];
            }
        }
        return highestM;
    }

    /**
     * How tall one may build on a cell: the height that surely passes. NaN on unknown ground, and where something
     * unknown could make the true limit much higher.
     */
    @InnerLoop
    float headroomM(int at) {
        return headroomM(passesM[at], failsM[at]);
    }

    @InnerLoop
    static float headroomM(float passesM, float failsM) {
        return failsM <= passesM + SeaCeiling.FAR_APART_M ? passesM : Float.NaN;
    }
}
