package navshed.internal.limits;

import java.nio.FloatBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import navshed.internal.base.InnerLoop;
import navshed.internal.base.Workers;
import navshed.internal.geo.LatLon;
import navshed.internal.geo.LocalPlane;
import navshed.internal.geo.Xy;
import navshed.internal.site.CellRows;
import navshed.internal.site.Footprint;
import navshed.internal.site.PlacedTerrain;
import navshed.internal.terrain.Cells;
import navshed.internal.terrain.Scratch;
import navshed.internal.zones.BeaconOnRegion;
import navshed.internal.zones.Region;
import navshed.internal.zones.ZoneAnalysis;
import org.jspecify.annotations.Nullable;

/**
 * The lowest of many beacons' limits, on the tiles of an area's {@link LimitRaster} and no others. Each beacon is one
 * of its surfaces. They are taken in as their zones are computed, in any order and from any thread, so that none is
 * swept twice or need keep its horizons.
 */
public final class StoredBeacons extends CellLimit {
    private static final int SIDE = CellRows.SIDE;
    private static final int CELLS = CellBounds.CELLS;

    private final List<String> names;
    private final PlacedTerrain terrain;
    private final Scratch scratch;

    /** For each tile that a beacon reaches, the heights that pass and then whose they are. */
    private final @Nullable FloatBuffer[] stored;

    private final Cells cells;
    private final Object[] locks;

    public StoredBeacons(List<String> names, Region area, PlacedTerrain terrain, Scratch scratch) {
        this.names = List.copyOf(names);
        this.terrain = terrain;
        this.scratch = scratch;
        this.cells = LimitRaster.cellsOf(area, terrain);
        this.locks = new Object[tilesAcross() * Math.ceilDiv(cells.height(), SIDE)];
        this.stored = new FloatBuffer[locks.length];
        Arrays.setAll(locks, unused -> new Object());
    }

    @Override
    public List<String> surfaces() {
        return names;
    }

    /** Takes in the beacon that has this index among the names. On a tie the lower index wins. */
    public void add(int index, ZoneAnalysis beacon, Workers workers) {
        LocalPlane plane = beacon.placedTerrain().plane();
        update(workers, plane.site(), plane.rangeM(), () -> {
            BeaconOnRegion judge = new BeaconOnRegion(beacon, terrain);
            float[] headroomM = new float[CELLS];
            return (tile, held) -> judge.fill(tile, headroomM).ifPresent(part -> {
                int offset = (part.row0() - tile.row0()) * SIDE + part.col0() - tile.col0();
                for (int row = 0; row < part.height(); row++) {
                    lower(held, offset + row * SIDE, headroomM, row * SIDE, part.width(), index);
                }
            });
        });
    }

    @InnerLoop
    private static void lower(float[] held, int start, float[] headroomM, int from, int count, int index) {
        for (int i = 0; i < count; i++) {
            float ownM = Float.isNaN(headroomM[from + i]) ? Float.NEGATIVE_INFINITY : headroomM[from + i];
            if (ownM < held[start + i] || (ownM == held[start + i] && index < held[CELLS + start + i])) {
                held[start + i] = ownM;
                held[CELLS + start + i] = index;
            }
        }
    }

    /** Makes the ground between two distances from a beacon unknown: its rules reach there, but were not judged. */
    public void addUnjudged(LatLon site, double fromM, double toM, Workers workers) {
        // The overlap leaves no cell between this ring and the range.
        UnknownLimit ring = new UnknownLimit(site, fromM - 0.1, toM);
        update(workers, site, toM, () -> (tile, held) -> ring.lower(terrain, tile, held));
    }

    /** Changes each tile that may lie within a distance of a site. */
    private void update(
            Workers workers, LatLon site, double distanceM, Supplier<BiConsumer<Cells, float[]>> perThread) {
        Xy centre = terrain.plane().site().offsetTo(site);
        workers.run(locks.length, () -> {
            BiConsumer<Cells, float[]> change = perThread.get();
            float[] held = new float[2 * CELLS];
            return index -> {
                Cells tile = Cells.sized(index % tilesAcross() * SIDE, index / tilesAcross() * SIDE, SIDE, SIDE)
                        .shifted(cells.col0(), cells.row0())
                        .intersection(cells);
                Footprint footprint = Footprint.of(terrain, tile.box());
                if (centre.distanceTo(footprint.centre()) < 1.02 * (distanceM + footprint.radiusM())) {
                    synchronized (locks[index]) {
                        read(index, held);
                        change.accept(tile, held);
                        FloatBuffer own = stored[index];
                        stored[index] = (own == null ? scratch.floats(held.length) : own).put(0, held);
                    }
                }
            };
        });
    }

    private int tilesAcross() {
        return Math.ceilDiv(cells.width(), SIDE);
    }

    private void read(int index, float[] held) {
        FloatBuffer own = stored[index];
        if (own != null) {
            own.get(0, held);
        } else {
            Arrays.fill(held, 0, CELLS, Float.POSITIVE_INFINITY);
            Arrays.fill(held, CELLS, 2 * CELLS, 0);
        }
    }

    @Override
    double leastM(Tile tile) {
        return Double.NEGATIVE_INFINITY;
    }

    @Override
    Reader reader(Tile tile) {
        float[] held = new float[2 * CELLS];
        return (into, aboveM) -> {
            Cells own = tile.cells().shifted(-cells.col0(), -cells.row0());
            read(own.row0() / SIDE * tilesAcross() + own.col0() / SIDE, held);
            for (int start = 0; start < tile.span(); start += SIDE) {
                takeRow(held, start, into);
            }
        };
    }

    @InnerLoop
    private static void takeRow(float[] held, int start, CellBounds into) {
        for (int i = start; i < start + SIDE; i++) {
            into.passesM[i] = held[i];
            into.failsM[i] = held[i] == Float.NEGATIVE_INFINITY ? Float.POSITIVE_INFINITY : held[i];
            into.surface[i] = (short) held[CELLS + i];
        }
    }
}
