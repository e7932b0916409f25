package navshed.internal.zones;

import java.util.ArrayList;
import java.util.List;
import navshed.internal.base.RowLoops;
import navshed.internal.ceiling.AreaCeiling;
import navshed.internal.ceiling.Ceiling;
import navshed.internal.ceiling.RowCeiling;
import navshed.internal.ceiling.SeaCeiling;
import navshed.internal.ceiling.SurfaceCeiling;
import navshed.internal.ceiling.Thresholds;
import navshed.internal.site.CellRows;
import navshed.internal.site.PlacedTerrain;
import navshed.internal.site.Spot;
import navshed.internal.terrain.Relief;
import org.jspecify.annotations.Nullable;

/** The lowest of some ceilings on rows of cells, in the reading where ground under 0 m is water. For one thread. */
final class SeaRows {
    private final PlacedTerrain terrain;
    private final List<SeaCeiling> ceilings;
    private final AreaCeiling[] readers;
    private final boolean someMove;

    /** Readers over water, in the order of {@link SurfaceCeiling#merged}. Empty if the water moves no ceiling. */
    private final List<RowCeiling> movedRows = new ArrayList<>();

    /** For each merged ceiling, whether it is a shadow, which the sea's own shadow can raise. */
    private final List<Boolean> bySight = new ArrayList<>();

    private final @Nullable RowCeiling seaShadow;
    private final float[] seaM = new float[CellRows.SIDE];
    private final float[] ownM = new float[CellRows.SIDE];
    private final float[] lowestM = new float[CellRows.SIDE];

    SeaRows(PlacedTerrain terrain, List<SeaCeiling> ceilings, Thresholds thresholds) {
        this.terrain = terrain;
        this.ceilings = ceilings;
        this.someMove = ceilings.stream().anyMatch(SeaCeiling::moves);
        this.readers = new AreaCeiling[ceilings.size()];
        List<Ceiling> afloat = new ArrayList<>();
        RowCeiling shadow = null;
        for (int i = 0; i < readers.length; i++) {
            SeaCeiling ceiling = ceilings.get(i);
            afloat.add(ceiling.afloat());
            readers[i] = ceiling.afloat().overArea(thresholds.heightsM());
            shadow = ceiling.seaShadow().isEmpty()
                    ? shadow
                    : ceiling.seaShadow().get().overRows(terrain, thresholds);
        }
        this.seaShadow = shadow;
        for (Ceiling ceiling : SurfaceCeiling.merged(afloat)) {
            bySight.add(ceiling.isBeaconShadow());
            if (someMove) {
                movedRows.add(ceiling.overRows(terrain, thresholds));
            }
        }
    }

    /** Starts on the rectangle that was last loaded, and says whether the readings can differ in it. */
    boolean start(CellRows rows) {
        Relief ground = terrain.relief(rows.cells());
        boolean differs = ground.minM() < 0;
        for (int i = 0; i < readers.length && !differs; i++) {
            differs = ceilings.get(i).mostApartM(rows.footprint(), readers[i].bounds(rows.footprint()), ground) > 0;
        }
        if (differs) {
            movedRows.forEach(reader -> reader.start(rows));
            if (seaShadow != null) {
                seaShadow.start(rows);
            }
        }
        return differs;
    }

    /**
     * Adds one ceiling to the present row, given its elevations on dry ground. Call it for each ceiling in the order of
     * {@link SurfaceCeiling#merged}.
     */
    void take(int index, CellRows rows, float[] landM) {
        float[] into = index == 0 ? lowestM : ownM;
        if (someMove) {
            movedRows.get(index).read(rows, into);
        } else {
            System.arraycopy(landM, 0, into, 0, rows.width());
        }
        if (seaShadow != null && bySight.get(index)) {
            seaShadow.read(rows, seaM);
            RowLoops.limit(into, seaM, rows.width(), 1);
        }
        if (index > 0) {
            RowLoops.limit(lowestM, ownM, rows.width(), -1);
        }
    }

    /** The lowest of the ceilings taken so far; NaN where a cell must be read singly. The caller may change it. */
    float[] elevationsM() {
        return lowestM;
    }

    double headroomM(Spot spot, double groundM) {
        double leastM = Double.POSITIVE_INFINITY;
        for (int i = 0; i < readers.length; i++) {
            leastM = Math.min(leastM, ceilings.get(i).headroomM(readers[i].elevationM(spot, groundM), spot, groundM));
        }
        return leastM;
    }

    void noteDoubt() {
        ceilings.getFirst().onDoubt().run();
    }
}
