package navshed.internal.facilities;

import java.util.Arrays;
import java.util.Optional;
import navshed.internal.base.InnerLoop;
import navshed.internal.ceiling.RowCeiling;
import navshed.internal.ceiling.ShadowCeiling;
import navshed.internal.ceiling.Thresholds;
import navshed.internal.site.CellRows;
import navshed.internal.site.Footprint;
import navshed.internal.site.PlacedTerrain;
import navshed.internal.terrain.Cells;
import org.jspecify.annotations.Nullable;

/**
 * The top of the terrain's shadow from one radar, on a rectangle of a site's cells. Where the radar's sweep follows the
 * same lattice, whole rows are read from it. Other cells must be read singly, and may be kept here. For one thread.
 */
final class SweptShadow {
    private static final int SIDE = CellRows.SIDE;

    private final @Nullable Swept sweep;
    private final float[] elevationsM = new float[SIDE * SIDE];
    private final boolean[] blind = new boolean[SIDE * SIDE];
    private final float[] rowM = new float[SIDE];
    private final boolean[] rowIsRead = new boolean[SIDE];

    private Cells cells = new Cells(0, 0, -1, -1);
    private boolean started;
    private boolean inRange;

    /** The radar's own rows, and which of its cells is the site's cell (0, 0). */
    private record Swept(PlacedTerrain terrain, Cells shift, CellRows rows, RowCeiling shadow) {}

    /** @param shadow empty if what the radar sees is unknown everywhere */
    SweptShadow(PlacedTerrain site, Optional<ShadowCeiling> shadow, Thresholds thresholds) {
        this.sweep = shadow.flatMap(ceiling -> {
                    PlacedTerrain own = ceiling.placedTerrain();
                    return site.primary()
                            .lattice()
                            .shiftTo(own.primary().lattice())
                            .map(shift -> new Swept(own, shift, new CellRows(own), ceiling.overRows(own, thresholds)));
                })
                .orElse(null);
    }

    /** Moves to a rectangle. If that is the present one, what has been read is kept. */
    void start(Cells next) {
        if (!next.contains(cells) || !cells.contains(next)) {
            cells = next;
            started = false;
            Arrays.fill(rowIsRead, false);
        }
    }

    /** NaN if the cell must be read singly. */
    @InnerLoop
    float elevationM(int at) {
        if (!rowIsRead[at / SIDE]) {
            readRow(at / SIDE);
        }
        return elevationsM[at];
    }

    /** Whether more may be hidden on a cell whose elevation has been given. */
    @InnerLoop
    boolean isBlind(int at) {
        return blind[at];
    }

    @InnerLoop
    void keep(int at, double elevationM, boolean isBlind) {
        elevationsM[at] = (float) elevationM;
        blind[at] = isBlind;
    }

    private void readRow(int row) {
        rowIsRead[row] = true;
        if (sweep != null && reaches(sweep)) {
            sweep.rows.moveTo(row);
            sweep.shadow.read(sweep.rows, rowM);
            takeRow(sweep, row * SIDE);
        } else {
            Arrays.fill(elevationsM, row * SIDE, (row + 1) * SIDE, Float.NaN);
        }
    }

    /** The first call for a rectangle loads it. */
    private boolean reaches(Swept from) {
        if (!started) {
            started = true;
            Cells own = cells.shifted(from.shift.col0(), from.shift.row0());
            Footprint footprint = Footprint.of(from.terrain, own.box());
            inRange = footprint.nearM() <= from.terrain.rangeM();
            if (inRange) {
                from.rows.load(own, footprint);
                from.shadow.start(from.rows);
            }
        }
        return inRange;
    }

    @InnerLoop
    private void takeRow(Swept from, int start) {
        float[] distancesM = from.rows.distanceM();
        boolean someBlind = from.shadow.someBlind();
        float rangeM = (float) from.terrain.rangeM();
        for (int col = 0, width = from.rows.width(); col < width; col++) {
            elevationsM[start + col] = distancesM[col] > rangeM ? Float.NaN : rowM[col];
            blind[start + col] = someBlind && from.shadow.isBlind(from.rows, col);
        }
    }
}
