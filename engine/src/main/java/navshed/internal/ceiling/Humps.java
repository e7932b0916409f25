package navshed.internal.ceiling;

import java.util.Arrays;
import navshed.internal.base.InnerLoop;
import navshed.internal.geo.Xy;
import navshed.internal.site.CellRows;
import navshed.internal.site.PlacedTerrain;
import navshed.internal.terrain.Cells;
import navshed.internal.terrain.Raster;
import navshed.internal.terrain.Relief;

/**
 * How far the ground can hump up along the last cell of each ray, just before the cell centre at which the ray ends. A
 * twisted cell does that between the lanes, where they cannot see it, and the hump can hide a low target. For one
 * thread.
 */
final class Humps {
    private static final int STRIDE = CellRows.SIDE + 2;

    private final Raster raster;
    private final Xy site;
    private final float[] twistsM = new float[STRIDE * STRIDE];
    private final float[] sides = new float[CellRows.SIDE];
    private final float[] bowsM = new float[CellRows.SIDE];
    private Cells cells = new Cells(0, 0, 0, 0);

    /** How many columns of the rectangle lie before the site. */
    private int before;

    Humps(PlacedTerrain terrain) {
        this.raster = terrain.primary().raster();
        this.site = terrain.primary().planeToCell().apply(0, 0);
    }

    /** Reads a rectangle, and returns whether any of its humps could hide a target of this height. */
    boolean load(Cells area, double heightM) {
        cells = area;
        Cells around = area.padded(1);
        Relief relief = raster.relief(around);
        if (!(2 * (relief.maxM() - relief.minM()) > heightM)) {
            return false;
        }
        raster.read(around, twistsM, 0, 1, STRIDE);
        int count = (around.height() - 1) * STRIDE - 1;
        toTwists(twistsM, count);
        for (int i = 0; relief.hasUnknown() && i < count; i++) {
            twistsM[i] = Float.isNaN(twistsM[i]) ? 0 : twistsM[i];
        }
        before = Math.clamp((long) Cells.ceil(site.x()) - area.col0(), 0, area.width());
        Arrays.fill(sides, 0, before, -1);
        Arrays.fill(sides, before, sides.length, 1);
        return true;
    }

    @InnerLoop
    private static void toTwists(float[] cells, int count) {
        for (int i = 0; i < count; i++) {
            cells[i] = cells[i] - cells[i + 1] - cells[i + STRIDE] + cells[i + STRIDE + 1];
        }
    }

    /** Writes NaN on each cell of the present row where a hump could hide a target that the lanes see. */
    void markDoubtful(CellRows rows, float[] shadowM, float heightM) {
        // The last cell of a ray is the one on the site's side of its end.
        boolean below = cells.row0() + rows.row() >= site.y();
        int start = (rows.row() + (below ? 0 : 1)) * STRIDE;
        System.arraycopy(twistsM, start + 1, bowsM, 0, before);
        System.arraycopy(twistsM, start + before, bowsM, before, rows.width() - before);
        mark(shadowM, rows.groundM(), below ? -1 : 1, heightM, rows.width());
    }

    /**
     * Ground that starts y above a ray's end and bows by b hides a target up to {@code (b + y)^2 / 4b}, while y is less
     * than b. The root of a negative number is the NaN, so that the loop has no branch.
     */
    @InnerLoop
    private void mark(float[] shadowM, float[] groundM, float sign, float heightM, int count) {
        for (int i = 0; i < count; i++) {
            float bowM = sign * sides[i] * bowsM[i];
            float aboveM = shadowM[i] - groundM[i];
            float sum = bowM + aboveM;
            float tooLow = 8 * Math.abs(bowM) * heightM - sum * (sum + Math.abs(sum));
            float spare = Math.max(tooLow, Math.max(aboveM - bowM, aboveM - heightM));
            shadowM[i] += 0 * (float) Math.sqrt(Math.min(spare, 1));
        }
    }
}
