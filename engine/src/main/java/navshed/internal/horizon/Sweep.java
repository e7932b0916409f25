package navshed.internal.horizon;

import java.util.ArrayList;
import java.util.List;
import navshed.internal.base.Workers;
import navshed.internal.geo.EffectiveEarth;
import navshed.internal.site.PlacedTerrain;

/**
 * Runs sweeps. None of its settings changes a result.
 *
 * @param skipping whether to pass over blocks that cannot raise a horizon; only tests and benchmarks turn it off
 * @param memory may hold the result of an earlier sweep that was the same in every way
 * @param keptBytes how much memory may hold the horizons at every row, so that a raster need not march them again
 * @param leastHeightM the height of the lowest target that will be asked about. Legs on which it is surely in view are
 *     deferred. Lower targets are still answered, at the cost of sweeping their wedge again.
 */
public record Sweep(Workers workers, boolean skipping, SweepMemory memory, long keptBytes, double leastHeightM) {
    /** Past this, the garbage collector takes longer to move the rows than the kernel takes to march them again. */
    private static final long RASTER_BYTES = 32 << 20;

    public Sweep(Workers workers) {
        this(workers, true);
    }

    public Sweep(Workers workers, boolean skipping) {
        this(workers, skipping, SweepMemory.NONE, 0, 0);
    }

    /** For horizons that will be read on every cell. */
    public Sweep forRasters() {
        return new Sweep(
                workers,
                skipping,
                memory,
                Math.min(RASTER_BYTES, Runtime.getRuntime().maxMemory() / 16),
                leastHeightM);
    }

    /** For horizons that will be compared with targets of at least this height. */
    public Sweep forTargets(double heightM) {
        return new Sweep(workers, skipping, memory, keptBytes, heightM);
    }

    /**
     * The horizons from antennas on one mast, in the order of their elevations in the list. The terrain is passed over
     * once for all of them.
     */
    public List<HorizonMap> run(PlacedTerrain terrain, EffectiveEarth earth, List<Double> originsM) {
        Fan fan = new Fan(terrain, leastHeightM);
        float[][][][] keptRows = new float[originsM.size()][fan.wedgeCount()][][];
        SweepMemory.Found found = memory.recall(
                new SweepMemory.Question(terrain.primary(), earth, List.copyOf(originsM), leastHeightM),
                () -> sweep(terrain, earth, originsM, fan, keptRows));
        List<HorizonMap> maps = new ArrayList<>();
        for (int i = 0; i < originsM.size(); i++) {
            maps.add(new HorizonMap(terrain, earth, originsM.get(i), leastHeightM, fan, found.wedges[i], keptRows[i]));
        }
        return maps;
    }

    private SweepMemory.Found sweep(
            PlacedTerrain terrain, EffectiveEarth earth, List<Double> originsM, Fan fan, float[][][][] keptRows) {
        WedgeHorizon[][] wedges = new WedgeHorizon[originsM.size()][fan.wedgeCount()];
        long mostKept = keptBytes / Float.BYTES / originsM.size() / fan.wedgeCount();
        workers.run(fan.wedgeCount(), () -> {
            List<WedgeSweeper> sweepers = new ArrayList<>();
            for (double originM : originsM) {
                sweepers.add(new WedgeSweeper(terrain, earth, originM, leastHeightM, fan.lanes(), skipping));
            }
            return index -> {
                WedgeGround ground = new WedgeGround(fan.wedge(index), terrain);
                for (int i = 0; i < wedges.length; i++) {
                    keptRows[i][index] =
                            mostKept == 0 ? null : new float[ground.wedge().legCount()][];
                    wedges[i][index] = sweepers.get(i).sweep(ground, keptRows[i][index], mostKept);
                }
            };
        });
        return new SweepMemory.Found(wedges);
    }
}
