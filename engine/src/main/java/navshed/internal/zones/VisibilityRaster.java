package navshed.internal.zones;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Optional;
import navshed.internal.base.InnerLoop;
import navshed.internal.base.Workers;
import navshed.internal.geo.Xy;
import navshed.internal.horizon.Sight;
import navshed.internal.horizon.SightSweep;
import navshed.internal.horizon.View;
import navshed.internal.site.Beacon;
import navshed.internal.site.Footprint;
import navshed.internal.site.PlacedTerrain;
import navshed.internal.site.Spot;
import navshed.internal.terrain.Cells;
import navshed.internal.terrain.ResultRaster;
import navshed.internal.terrain.Scratch;

/** Whether the antenna sees a target on each cell: 1 visible, 0 hidden, 255 unknown or out of reach. */
public final class VisibilityRaster extends GridRaster<byte[]> {
    /** The class of a cell that an error in the terrain could make either visible or hidden. */
    public static final byte POSSIBLY_VISIBLE = 2;

    /** A cell's class may be that for a target which is higher or lower by this. */
    private static final double TOLERANCE_M = 0.1;

    /** Squares of this side that lie across the edge of a sector or a ring are read cell by cell. */
    private static final int SQUARE = 16;

    private final View most;
    private final Optional<View> least;

    private VisibilityRaster(NodeGrid grid, View most, Optional<View> least) {
        super(grid);
        this.most = most;
        this.least = least;
    }

    /**
     * Sweeps the terrain.
     *
     * @param least if the terrain has an error, the case in which the least is seen; what only {@code most} sees is
     *     then {@link #POSSIBLY_VISIBLE}
     */
    public static ResultRaster<byte[]> of(
            Viewer most, Optional<Viewer> least, PlacedTerrain terrain, Reach reach, Workers workers, Scratch scratch) {
        most.beacon().viewpointM(terrain);
        NodeGrid grid = NodeGrid.forRaster(terrain).within(reach);
        return new VisibilityRaster(
                grid,
                viewOf(most, grid, workers, scratch),
                least.map(viewer -> viewOf(viewer, grid, workers, scratch)));
    }

    private static View viewOf(Viewer viewer, NodeGrid grid, Workers workers, Scratch scratch) {
        PlacedTerrain terrain = grid.placedTerrain();
        Beacon beacon = viewer.beacon();
        View view = new View(grid.cells(), scratch);
        if (viewer.seesAnythingIn(terrain)) {
            SightSweep.run(
                    terrain,
                    new Sight(beacon.earth(), beacon.antennaElevationM(), viewer.targetHeightM(), TOLERANCE_M),
                    beacon.groundM(),
                    view,
                    workers);
        }
        return view;
    }

    @Override
    public Tiles<byte[]> tiles() {
        long[] seen = new long[View.TILE_WORDS];
        long[] hidden = new long[View.TILE_WORDS];
        long[] sure = new long[View.TILE_WORDS];
        long[] classes = new long[TILE * TILE / Long.BYTES];
        return (col, row, values) -> {
            int tile = most.tileOf(col, row);
            if (least.isEmpty()) {
                Arrays.fill(sure, -1);
            } else {
                least.get().readSeen(tile, sure, hidden);
            }
            if (!most.read(tile, seen, hidden)) {
                Arrays.fill(values, NO_CLASS);
                return;
            }
            toClasses(seen, hidden, sure, classes);
            ByteBuffer.wrap(values)
                    .order(ByteOrder.LITTLE_ENDIAN)
                    .asLongBuffer()
                    .put(classes);
            if (!grid.reach().isDisc()
                    || grid.reach().toM() < grid.placedTerrain().rangeM()) {
                keepToReach(col, row, values);
            }
        };
    }

    /** Eight cells to a long. */
    @InnerLoop
    private static void toClasses(long[] seen, long[] hidden, long[] sure, long[] into) {
        for (int i = 0; i < into.length; i++) {
            int word = i / Long.BYTES;
            int shift = i * Byte.SIZE;
            long visible = seen[word] & ~hidden[word];
            into[i] = BitCounters.toBytes(visible >>> shift)
                    + BitCounters.toBytes((visible & ~sure[word]) >>> shift)
                    + 255 * BitCounters.toBytes(~(seen[word] ^ hidden[word]) >>> shift);
        }
    }

    private void keepToReach(int col, int row, byte[] values) {
        Reach reach = grid.reach();
        Spot spot = new Spot();
        for (int square = 0; square < TILE * TILE / (SQUARE * SQUARE); square++) {
            int left = square * SQUARE % TILE;
            int top = square * SQUARE / TILE * SQUARE;
            Footprint footprint = grid.footprint(Cells.sized(col + left, row + top, SQUARE, SQUARE));
            boolean allOut = reach.excludes(footprint);
            for (int i = reach.includes(footprint) ? SQUARE * SQUARE : 0; i < SQUARE * SQUARE; i++) {
                int x = left + i % SQUARE;
                int y = top + i / SQUARE;
                if (allOut || !reach.contains(moved(spot, grid.col(col + x), grid.row(row + y)))) {
                    values[y * TILE + x] = NO_CLASS;
                }
            }
        }
    }

    private Spot moved(Spot spot, double col, double row) {
        Xy place = grid.placedTerrain().cellToPlane(col, row);
        return spot.moveTo(col, row, place.x(), place.y());
    }
}
