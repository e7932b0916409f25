package navshed.internal.facilities;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import navshed.internal.base.InnerLoop;
import navshed.internal.ceiling.CeilingBounds;
import navshed.internal.ceiling.RowCeiling;
import navshed.internal.ceiling.Thresholds;
import navshed.internal.geo.Biquadratic;
import navshed.internal.geo.Box;
import navshed.internal.geo.Xy;
import navshed.internal.site.CellRows;
import navshed.internal.site.Footprint;
import navshed.internal.site.PlacedTerrain;
import navshed.internal.terrain.Cells;
import org.jspecify.annotations.Nullable;

/**
 * What the terrain hides from one radar, on a rectangle of a site's cells. Where the radar's sweep follows the same
 * lattice, whole rows are read from it. Otherwise, and beside an outline, cells are read singly. For one thread.
 */
final class RadarRows {
    private static final int SIDE = CellRows.SIDE;
    private static final int BLOCK = 32;

    private final Lookout lookout;
    private final SightReader singly;

    private final @Nullable Swept sweep;

    /** The top of the shadow on each cell; NaN until a cell that must be read singly has been. */
    private final float[] hiddenM = new float[SIDE * SIDE];

    private final boolean[] blind = new boolean[SIDE * SIDE];
    private final float[] rowM = new float[SIDE];
    /** For each block, an elevation above which nothing is hidden; NaN until it is asked for. */
    private final float[] seenAboveM = new float[SIDE / BLOCK * (SIDE / BLOCK)];

    private @Nullable CellRows site;
    private @Nullable Biquadratic toOwn;
    private boolean loaded;

    /** The radar's own rows, and which of its cells is the site's cell (0, 0). */
    private record Swept(PlacedTerrain terrain, Cells shift, CellRows rows, RowCeiling shadow) {}

    RadarRows(PlacedTerrain terrain, FacilityView view, Thresholds thresholds) {
        this.lookout = view.lookout().orElseThrow();
        this.singly = new SightReader(view, thresholds);

        this.sweep = view.shadow()
                .flatMap(shadow -> {
                    PlacedTerrain own = shadow.placedTerrain();
                    return terrain.primary()
                            .lattice()
                            .shiftTo(own.primary().lattice())
                            .map(shift -> new Swept(own, shift, new CellRows(own), shadow.overRows(own, thresholds)));
                })
                .orElse(null);
    }

    /** Moves to the rectangle that was last loaded. Nothing is read until a cell is asked for. */
    void start(CellRows rows, Biquadratic cellToOwn) {
        site = rows;
        toOwn = cellToOwn;
        loaded = false;
        Arrays.fill(seenAboveM, Float.NaN);
    }

    /** NaN if it is unknown. */
    double antennaM() {
        return lookout.antennaM();
    }

    /** Whether the radar surely sees a tip of this elevation on a cell. It is quicker than reading its shadow. */
    @InnerLoop
    boolean surelySees(int at, float tipM) {
        int block = at / SIDE / BLOCK * (SIDE / BLOCK) + at % SIDE / BLOCK;
        if (Float.isNaN(seenAboveM[block])) {
            seenAboveM[block] = seenAboveM(at % SIDE / BLOCK * BLOCK, at / SIDE / BLOCK * BLOCK);
        }
        return tipM >= seenAboveM[block];
    }

    private float seenAboveM(int col, int row) {
        Biquadratic map = requireNonNull(toOwn);
        Cells cells = requireNonNull(site).cells();
        Box own = Box.of(new Box(col, row, Math.min(col + BLOCK, cells.width()), Math.min(row + BLOCK, cells.height()))
                        .corners().stream()
                                .map(cell -> new Xy(map.x(cell.x(), cell.y()), map.y(cell.x(), cell.y())))
                                .toList())
                .padded(1, 1);
        CeilingBounds shadow = singly.shadowOver(own);
        double farM = own.centre().length() + own.width() + own.height();
        return shadow.someBlind()
                ? Float.POSITIVE_INFINITY
                : (float) Math.max(shadow.highM(), lookout.seaShadowM(farM));
    }

    /**
     * The elevation up to which a tip is hidden, on a cell of the rectangle. It is never under the surface.
     *
     * @param enoughM an answer above this elevation may be rough; the same each time for one cell
     */
    @InnerLoop
    float hiddenUpToM(int at, float enoughM) {
        if (!loaded) {
            load(requireNonNull(site));
        }
        if (Float.isNaN(hiddenM[at])) {
            readSingly(at, enoughM);
        }
        return hiddenM[at];
    }

    /** Whether more may be hidden than {@link #hiddenUpToM} last gave for this cell. */
    boolean isBlind(int at) {
        return blind[at];
    }

    @InnerLoop
    private void readSingly(int at, float enoughM) {
        float terrainM = requireNonNull(site).allGroundM()[at];
        Biquadratic map = requireNonNull(toOwn);
        int row = at / SIDE;
        Xy place = new Xy(map.x(at % SIDE, row), map.y(at % SIDE, row));
        RadarSight sight = Float.isNaN(terrainM) ? RadarSight.NONE : singly.at(place, terrainM, enoughM);
        hiddenM[at] = (float) (lookout.surfaceM(terrainM) + sight.hiddenM());
        blind[at] = sight.blind();
    }

    private void load(CellRows rows) {
        loaded = true;
        Cells cells = sweep == null ? rows.cells() : rows.cells().shifted(sweep.shift.col0(), sweep.shift.row0());
        Footprint footprint = sweep == null ? rows.footprint() : Footprint.of(sweep.terrain, cells.box());
        if (sweep == null || footprint.nearM() > sweep.terrain.rangeM()) {
            Arrays.fill(hiddenM, Float.NaN);
            return;
        }
        double seaMostM = lookout.seaShadowM(footprint.farM());
        sweep.rows.load(cells, footprint);
        sweep.shadow.start(sweep.rows);
        for (int row = 0; row < cells.height(); row++) {
            sweep.rows.moveTo(row);
            sweep.shadow.read(sweep.rows, rowM);
            takeRow(sweep, row * SIDE, seaMostM);
        }
    }

    @InnerLoop
    private void takeRow(Swept from, int start, double seaMostM) {
        float[] distancesM = from.rows.distanceM();
        float[] groundM = from.rows.groundM();
        boolean someBlind = from.shadow.someBlind();
        float rangeM = (float) from.terrain.rangeM();
        for (int col = 0, width = from.rows.width(); col < width; col++) {
            double shadowM =
                    rowM[col] < seaMostM ? Math.max(rowM[col], lookout.seaShadowM(distancesM[col])) : rowM[col];
            hiddenM[start + col] = distancesM[col] > rangeM
                    ? Float.NaN
                    : (float) (lookout.surfaceM(groundM[col]) + lookout.hiddenM(shadowM, groundM[col]));
            blind[start + col] = someBlind && from.shadow.isBlind(from.rows, col);
        }
    }
}
