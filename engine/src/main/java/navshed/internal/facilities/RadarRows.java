package navshed.internal.facilities;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.function.Supplier;
import navshed.internal.base.InnerLoop;
import navshed.internal.ceiling.CeilingBounds;
import navshed.internal.ceiling.Thresholds;
import navshed.internal.geo.Biquadratic;
import navshed.internal.geo.Box;
import navshed.internal.geo.Xy;
import navshed.internal.site.CellRows;
import navshed.internal.site.PlacedTerrain;
import navshed.internal.terrain.Cells;
import org.jspecify.annotations.Nullable;

/**
 * What the terrain and the sea hide from one radar in one reading, on a rectangle of a site's cells. For one thread.
 */
final class RadarRows {
    /** The shadow is bounded on blocks of this side. */
    static final int BLOCK = 32;

    private static final int SIDE = CellRows.SIDE;

    private final Lookout lookout;
    private final SightReader singly;
    private final SweptShadow shadow;

    /** The bounds on each block; null until it is asked for. */
    private final @Nullable Block[] blocks = new Block[SIDE / BLOCK * (SIDE / BLOCK)];

    private Block block = new Block(0, 0, 0);
    private @Nullable CellRows site;
    private @Nullable Biquadratic toOwn;
    private boolean lastWasBlind;

    /**
     * Elevations that hold on all of a block.
     *
     * @param seaMostM the sea's own shadow is no higher
     */
    private record Block(double hiddenAtLeastM, float seenAboveM, double seaMostM) {}

    RadarRows(PlacedTerrain terrain, FacilityView view, Thresholds thresholds, PatchSheet sheet) {
        this.lookout = view.lookout().orElseThrow();
        this.singly = new SightReader(view, thresholds);
        Supplier<SweptShadow> fresh = () -> new SweptShadow(terrain, view.shadow(), thresholds);
        this.shadow = view.shadow().map(sweep -> sheet.shadowOf(sweep, fresh)).orElseGet(fresh);
    }

    /** Moves to the rectangle that was last loaded. Nothing is read until a cell is asked for. */
    void start(CellRows rows, Biquadratic cellToOwn) {
        site = rows;
        toOwn = cellToOwn;
        shadow.start(rows.cells());
        Arrays.fill(blocks, null);
    }

    /** Moves to a square of the rectangle that lies in one block. The methods that follow answer for its cells. */
    void moveTo(Cells square) {
        int index = square.row0() / BLOCK * (SIDE / BLOCK) + square.col0() / BLOCK;
        Block known = blocks[index];
        block = known == null ? bounded(square.col0() / BLOCK * BLOCK, square.row0() / BLOCK * BLOCK) : known;
        blocks[index] = block;
    }

    /** NaN if it is unknown. */
    double antennaM() {
        return lookout.antennaM();
    }

    /** An elevation up to which a tip is surely hidden. */
    double hiddenAtLeastM() {
        return block.hiddenAtLeastM;
    }

    /** Whether the radar surely sees a tip of this elevation. It is quicker than reading its shadow. */
    @InnerLoop
    boolean surelySees(float tipM) {
        return tipM >= block.seenAboveM;
    }

    private Block bounded(int col, int row) {
        Biquadratic map = requireNonNull(toOwn);
        Cells cells = requireNonNull(site).cells();
        Box own = Box.of(new Box(col, row, Math.min(col + BLOCK, cells.width()), Math.min(row + BLOCK, cells.height()))
                        .corners().stream()
                                .map(cell -> new Xy(map.x(cell.x(), cell.y()), map.y(cell.x(), cell.y())))
                                .toList())
                .padded(1, 1);
        CeilingBounds bounds = singly.shadowOver(own);
        double seaMostM = lookout.seaShadowM(own.centre().length() + own.width() + own.height());
        return new Block(
                bounds.lowM(),
                bounds.someBlind() ? Float.POSITIVE_INFINITY : (float) Math.max(bounds.highM(), seaMostM),
                seaMostM);
    }

    /**
     * The elevation up to which a tip is hidden, on a cell of the rectangle. It is never under the surface.
     *
     * @param enoughM an answer above this elevation may be rough; the same each time for one cell
     */
    @InnerLoop
    float hiddenUpToM(int at, float enoughM) {
        float terrainM = requireNonNull(site).allGroundM()[at];
        double shadowM = shadow.elevationM(at);
        lastWasBlind = shadow.isBlind(at);
        if (Double.isNaN(shadowM) && !Float.isNaN(terrainM)) {
            shadowM = singly.shadowM(place(at), terrainM, enoughM);
            lastWasBlind = singly.lastWasBlind();
            // How exact it is depends on what the tip stands on, so it serves another reading only on dry ground.
            if (terrainM >= 0) {
                shadow.keep(at, shadowM, lastWasBlind);
            }
        }
        if (shadowM < block.seaMostM) {
            shadowM = Math.max(shadowM, lookout.seaShadowM(place(at).length()));
        }
        return (float) (lookout.surfaceM(terrainM) + lookout.hiddenM(shadowM, terrainM));
    }

    /** Whether more may be hidden than {@link #hiddenUpToM} last gave. */
    boolean lastWasBlind() {
        return lastWasBlind;
    }

    @InnerLoop
    private Xy place(int at) {
        Biquadratic map = requireNonNull(toOwn);
        int row = at / SIDE;
        return new Xy(map.x(at % SIDE, row), map.y(at % SIDE, row));
    }
}
