package navshed.internal.zones;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import navshed.internal.base.Feedback;
import navshed.internal.base.InnerLoop;
import navshed.internal.base.Workers;
import navshed.internal.geo.EffectiveEarth;
import navshed.internal.geo.LocalPlane;
import navshed.internal.horizon.Sight;
import navshed.internal.horizon.SightSweep;
import navshed.internal.horizon.View;
import navshed.internal.site.PlacedTerrain;
import navshed.internal.terrain.Cells;
import navshed.internal.terrain.Raster;
import navshed.internal.terrain.Scratch;
import navshed.internal.terrain.TurnedCopies;
import org.locationtech.jts.geom.MultiPolygon;

/**
 * For each cell, how many observers surely see a target on it, and of how many more that is unknown. As a raster it has
 * those two bands. An observer counts in neither beyond its range.
 */
public final class ObserverCounts extends GridRaster<float[]> {
    /**
     * An observer may be counted as for a target that is higher or lower by this, which is less than terrain is ever
     * known to.
     */
    private static final double TOLERANCE_M = 0.4;

    private static final double MOST_COPIED_BYTES = 400e6;
    private static final int SWEEPS_WORTH_A_COPY = 40;

    private final Question question;
    private final View layout;
    private final BitCounters seen;
    private final BitCounters unknown;
    private volatile boolean someGaps;

    /**
     * What is counted.
     *
     * @param unplaced how many more observers there are, which could be anywhere and so are unknown everywhere
     */
    public record Question(
            List<Observer> observers, int unplaced, double targetHeightM, double rangeM, EffectiveEarth earth) {}

    private ObserverCounts(Question question, PlacedTerrain terrain, Scratch scratch) {
        super(NodeGrid.forRaster(terrain));
        this.question = question;
        this.layout = new View(grid.cells(), scratch);
        this.seen = new BitCounters(layout.tileCount(), scratch);
        this.unknown = new BitCounters(layout.tileCount(), scratch);
    }

    /**
     * The terrain's range must hold that of every observer. The feedback hears of each that is done, and may stop the
     * rest.
     */
    public static ObserverCounts of(
            Question question, PlacedTerrain terrain, Workers workers, Scratch scratch, Feedback feedback) {
        ObserverCounts counts = new ObserverCounts(question, terrain, scratch);
        List<Observer> observers = question.observers();
        Raster cells = counts.quickestCells(workers);
        // Each thread takes whole observers, unless there are too few to go round.
        Workers each = new Workers(Math.max(1, workers.threads() / Math.max(1, observers.size())));
        AtomicInteger done = new AtomicInteger();
        new Workers(workers.threads()).run(observers.size(), () -> {
            View view = new View(counts.grid.cells(), scratch);
            return i -> {
                counts.add(observers.get(i), cells, view, each);
                feedback.progress("Observers", done.incrementAndGet(), observers.size());
            };
        });
        return counts;
    }

    /** The primary's cells, copied to the heap if there is room and they will be read often enough. */
    private Raster quickestCells(Workers workers) {
        Raster stored = grid.placedTerrain().primary().raster();
        // Stretches along an edge reach this far past it.
        Cells part = grid.cells().padded(2 * Long.SIZE);
        double cells = (double) part.width() * part.height();
        double cellM = grid.placedTerrain().primary().cellM();
        double sweptCells =
                question.observers().size() * Math.min(cells, Math.PI * Math.pow(question.rangeM() / cellM, 2));
        double roomBytes = Math.min(MOST_COPIED_BYTES, Runtime.getRuntime().maxMemory() / 4.0);
        return sweptCells > SWEEPS_WORTH_A_COPY * cells && cells * TurnedCopies.BYTES_PER_CELL < roomBytes
                ? new TurnedCopies(stored, part, workers)
                : stored;
    }

    private void add(Observer observer, Raster cells, View view, Workers workers) {
        PlacedTerrain terrain =
                grid.placedTerrain().around(new LocalPlane(observer.position(), question.rangeM()), cells);
        Sight sight = new Sight(
                question.earth(), observer.groundM() + observer.heightM(), question.targetHeightM(), TOLERANCE_M);
        SightSweep.run(terrain, sight, observer.groundM(), view, workers);
        if (!someGaps && terrain.mayHaveGapsInRange()) {
            someGaps = true;
        }
        long[] maybeSeen = new long[View.TILE_WORDS];
        long[] doubted = new long[View.TILE_WORDS];
        long[] spare = new long[View.TILE_WORDS];
        for (int tile = 0; tile < view.tileCount(); tile++) {
            if (view.read(tile, maybeSeen, doubted)) {
                split(maybeSeen, doubted, observer.isSized() ? 0 : -1);
                seen.add(tile, maybeSeen, spare);
                unknown.add(tile, doubted, spare);
            }
        }
        view.clear();
    }

    /** Turns the cells that may be seen and that may be hidden into those that are surely seen and that are unknown. */
    @InnerLoop
    private static void split(long[] seen, long[] hidden, long allDoubted) {
        for (int i = 0; i < View.TILE_WORDS; i++) {
            long unsure = seen[i] & (hidden[i] | allDoubted);
            seen[i] ^= unsure;
            hidden[i] = unsure;
        }
    }

    /** Whether the range of any observer holds unknown ground or clutter, or comes within a few cells of some. */
    public boolean hasGapsInRange() {
        return someGaps;
    }

    /** How many surely see a cell of the terrain's primary lattice. 0 off the raster. */
    public int seenAt(int col, int row) {
        return countAt(seen, col, row);
    }

    /** Of how many more that is unknown. */
    public int unknownAt(int col, int row) {
        return countAt(unknown, col, row) + question.unplaced();
    }

    private int countAt(BitCounters counters, int col, int row) {
        Cells cells = grid.cells();
        int x = col - cells.col0();
        int y = row - cells.row0();
        return cells.contains(col, row) ? counters.count(layout.tileOf(x, y), y % TILE * TILE + x % TILE) : 0;
    }

    /** The cells that from one number of observers to another surely see, both included. */
    public MultiPolygon seenBy(int least, int most, Workers workers) {
        return new CellMask(grid, tile -> {
                    long[] bits = seen.atLeast(tile, least);
                    long[] tooMany = seen.atLeast(tile, most + 1);
                    Arrays.setAll(bits, i -> bits[i] & ~tooMany[i]);
                    return bits;
                })
                .trace(workers);
    }

    /** The cells that more may see than surely do. */
    public MultiPolygon inDoubt(Workers workers) {
        return new CellMask(grid, tile -> unknown.atLeast(tile, question.unplaced() > 0 ? 0 : 1)).trace(workers);
    }

    @Override
    public Tiles<float[]> tiles() {
        float[] start = new float[2 * TILE * TILE];
        for (int i = 1; question.unplaced() > 0 && i < start.length; i += 2) {
            start[i] = question.unplaced();
        }
        return (col, row, values) -> {
            System.arraycopy(start, 0, values, 0, start.length);
            seen.addTo(layout.tileOf(col, row), values, 0);
            unknown.addTo(layout.tileOf(col, row), values, 1);
        };
    }
}
