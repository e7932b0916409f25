package navshed.internal.zones;

import java.util.Arrays;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import navshed.internal.base.InnerLoop;
import navshed.internal.base.Workers;
import navshed.internal.geo.Biquadratic;
import navshed.internal.geo.LatLon;
import navshed.internal.geo.Shapes;
import navshed.internal.geo.Xy;
import navshed.internal.site.CellRows;
import navshed.internal.site.Footprint;
import navshed.internal.site.PlacedTerrain;
import navshed.internal.terrain.Cells;
import navshed.internal.terrain.Lattice;
import navshed.internal.terrain.ResultRaster;
import navshed.internal.terrain.TileStore;

/**
 * Two values for each cell of a region: the headroom under all beacons, and the number of the beacon that sets it, from
 * 1. Where none does they are positive infinity and 0. Both are NaN outside the region, on unknown ground, and wherever
 * a beacon might reach that was not judged there.
 *
 * <p>Beacons are taken in as they are computed, in any order and from any thread, so that none need keep its horizons.
 */
public final class RegionHeadroom implements ResultRaster<float[]> {
    private static final int CELLS = TILE * TILE;

    private final PlacedTerrain ground;
    private final TileStore store;
    private final Object[] locks;
    private final float[] unlimited = new float[2 * CELLS];
    private final Cells cells;
    private final RegionCells inside;

    /** The store will hold, for each tile that a beacon reaches, the least headroom and then whose it is. */
    public RegionHeadroom(Region region, PlacedTerrain ground, TileStore store) {
        this.ground = ground;
        this.store = store;

        double siteDeg = ground.plane().site().lonDeg();
        UnaryOperator<Xy> toCell =
                lonLat -> ground.primary().lattice().toCell(new Xy(LatLon.lonNear(lonLat.x(), siteDeg), lonLat.y()));
        this.cells = Cells.under(region.bounds().mapped(toCell));
        this.inside = new RegionCells(Shapes.densified(region.shape()), toCell);
        this.locks = new Object[tilesAcross() * Math.ceilDiv(height(), TILE)];
        Arrays.setAll(locks, unused -> new Object());
        Arrays.fill(unlimited, 0, CELLS, Float.POSITIVE_INFINITY);
    }

    /** Lowers each cell within a beacon's range to that beacon's headroom. On a tie the lower number wins. */
    public void add(int number, ZoneAnalysis beacon, Workers workers) {
        update(
                workers,
                beacon.placedTerrain().plane().site(),
                beacon.placedTerrain().rangeM(),
                () -> {
                    BeaconOnRegion judge = new BeaconOnRegion(beacon, ground);
                    float[] headroomM = new float[CELLS];
                    return (tile, held) -> judge.fill(tile, headroomM).ifPresent(part -> {
                        int offset = (part.row0() - tile.row0()) * TILE + part.col0() - tile.col0();
                        for (int row = 0; row < part.height(); row++) {
                            lower(held, offset + row * TILE, headroomM, row * TILE, part.width(), number);
                        }
                    });
                });
    }

    @InnerLoop
    private static void lower(float[] held, int start, float[] headroomM, int from, int count, int number) {
        for (int i = 0; i < count; i++) {
            float ownM = headroomM[from + i];
            if (ownM < held[start + i]
                    || Float.isNaN(ownM)
                    || (ownM == held[start + i] && number < held[CELLS + start + i])) {
                held[start + i] = ownM;
                held[CELLS + start + i] = number;
            }
        }
    }

    /** Makes the ground between two distances from a beacon unknown: its rules reach there, but were not judged. */
    public void addUnjudged(LatLon site, double fromM, double toM, Workers workers) {
        update(workers, site, toM, () -> (tile, held) -> {
            Biquadratic toPlane = new Biquadratic(
                    tile.box(), cell -> site.offsetTo(LatLon.of(ground.cellToLonLat(cell.x(), cell.y()))));
            // The overlap leaves no cell between this ring and the range.
            double innerM = fromM - 0.1;
            // Cells in degrees widen towards the equator, by far less than twice within one tile.
            double longestStepM =
                    2 * new Xy(toPlane.x(1, 0) - toPlane.x(0, 0), toPlane.y(1, 0) - toPlane.y(0, 0)).length();
            for (int row = 0; row < tile.height(); row++) {
                for (int col = 0; col < tile.width(); ) {
                    double distanceM = new Xy(toPlane.x(col, row), toPlane.y(col, row)).length();
                    // The cells up to this far along the row lie on the same side of both edges of the ring.
                    double clearM = Math.min(Math.abs(distanceM - innerM), Math.abs(distanceM - toM));
                    int end = (int) Math.min(tile.width(), col + 1 + clearM / longestStepM);
                    if (distanceM >= innerM && distanceM <= toM) {
                        Arrays.fill(held, row * TILE + col, row * TILE + end, Float.NaN);
                    }
                    col = end;
                }
            }
        });
    }

    /** Changes each tile that may lie within a distance of a site. */
    private void update(
            Workers workers, LatLon site, double distanceM, Supplier<BiConsumer<Cells, float[]>> perThread) {
        Xy centre = ground.plane().site().offsetTo(site);
        workers.run(locks.length, () -> {
            BiConsumer<Cells, float[]> change = perThread.get();
            float[] held = new float[2 * CELLS];
            return index -> {
                Cells tile = tile(index);
                Footprint footprint = Footprint.of(ground, tile.box());
                if (centre.distanceTo(footprint.centre()) < 1.02 * (distanceM + footprint.radiusM())) {
                    synchronized (locks[index]) {
                        read(index, held);
                        change.accept(tile, held);
                        store.write(index, held);
                    }
                }
            };
        });
    }

    private int tilesAcross() {
        return Math.ceilDiv(width(), TILE);
    }

    private Cells tile(int index) {
        return Cells.sized(index % tilesAcross() * TILE, index / tilesAcross() * TILE, TILE, TILE)
                .shifted(cells.col0(), cells.row0())
                .intersection(cells);
    }

    private void read(int index, float[] held) {
        if (!store.read(index, held)) {
            System.arraycopy(unlimited, 0, held, 0, held.length);
        }
    }

    @Override
    public Lattice lattice() {
        return ground.primary().lattice().from(cells);
    }

    @Override
    public int width() {
        return cells.width();
    }

    @Override
    public int height() {
        return cells.height();
    }

    @Override
    public Tiles<float[]> tiles() {
        CellRows rows = new CellRows(ground);
        float[] held = new float[2 * CELLS];
        boolean[] wanted = new boolean[TILE];
        float[] nothing = new float[2 * CELLS];
        Arrays.fill(nothing, Float.NaN);
        return (col, row, values) -> {
            int index = row / TILE * tilesAcross() + col / TILE;
            Cells tile = tile(index);
            RegionCells near = inside.crossing(tile);
            System.arraycopy(nothing, 0, values, 0, nothing.length);
            read(index, held);
            rows.load(tile, Footprint.of(ground, tile.box()));
            for (int y = 0; y < tile.height(); y++) {
                rows.moveTo(y);
                near.markRow(tile.row0() + y, tile.col0(), wanted);
                interleave(held, y * TILE, wanted, rows, values);
            }
        };
    }

    @InnerLoop
    private static void interleave(float[] held, int start, boolean[] wanted, CellRows rows, float[] values) {
        float[] groundM = rows.groundM();
        for (int x = 0, width = rows.width(); x < width; x++) {
            if (wanted[x] && !Float.isNaN(groundM[x]) && !Float.isNaN(held[start + x])) {
                values[2 * (start + x)] = held[start + x];
                values[2 * (start + x) + 1] = held[CELLS + start + x];
            }
        }
    }
}
