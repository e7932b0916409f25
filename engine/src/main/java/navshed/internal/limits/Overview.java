package navshed.internal.limits;

import java.util.Arrays;
import navshed.internal.base.InnerLoop;
import navshed.internal.farm.Bound;
import navshed.internal.farm.Verdict;
import navshed.internal.geo.Xy;
import navshed.internal.site.CellRows;
import navshed.internal.terrain.Cells;

/** The judgement on a sample of an area's nodes, fine enough for a picture. */
public final class Overview {
    private static final int MOST_ACROSS = 1300;

    /**
     * The judgement at one place.
     *
     * @param passesM NaN on unknown ground; so is {@code failsM}
     * @param headroomM as the raster has it
     * @param limitNumber of the lowest limit that surely binds, which is the one that sets {@code failsM}; 0 for none
     */
    public record Sample(float passesM, float failsM, float headroomM, int limitNumber) {
        public Verdict verdict(double heightM) {
            return new Bound(passesM, passesM, failsM, passesM).verdict(heightM - TileJudge.ROUNDING_M);
        }
    }

    private final Nodes nodes;
    private final LimitSet limits;
    private final int step;
    private final int width;
    private final int height;
    private final float[] passesM;
    private final float[] failsM;
    private final int[] surfaces;

    Overview(Nodes nodes, LimitSet limits) {
        this.nodes = nodes;
        this.limits = limits;
        this.step = Math.ceilDiv(Math.max(nodes.cells().width(), nodes.cells().height()), MOST_ACROSS);
        this.width = Math.ceilDiv(nodes.cells().width(), step);
        this.height = Math.ceilDiv(nodes.cells().height(), step);
        this.passesM = new float[width * height];
        Arrays.fill(passesM, Float.NaN);
        this.failsM = passesM.clone();
        this.surfaces = new int[passesM.length];
    }

    @InnerLoop
    void take(Cells tile, TileJudge judge) {
        Cells own = Cells.sized(tile.col0(), tile.row0(), Nodes.STRIDE, Nodes.STRIDE)
                .intersection(tile)
                .shifted(-nodes.cells().col0(), -nodes.cells().row0());
        for (int y = Math.ceilDiv(own.row0(), step); y * step <= own.row1(); y++) {
            for (int x = Math.ceilDiv(own.col0(), step); x * step <= own.col1(); x++) {
                int at = (y * step - own.row0()) * CellRows.SIDE + x * step - own.col0();
                passesM[y * width + x] = judge.passesM[at];
                failsM[y * width + x] = judge.failsM[at];
                surfaces[y * width + x] = judge.failing[at];
            }
        }
    }

    /** Where a place of the area's plane lies among the samples. The map is smooth. */
    public Xy locate(Xy place) {
        Xy cell = nodes.terrain().primary().planeToCell().apply(place);
        return new Xy(
                (cell.x() - nodes.cells().col0()) / step,
                (cell.y() - nodes.cells().row0()) / step);
    }

    /** The sample nearest to what {@link #locate} gave for a place in the area. */
    public Sample at(Xy located) {
        int at = Math.clamp(Math.round(located.y()), 0, height - 1) * width
                + Math.clamp(Math.round(located.x()), 0, width - 1);
        return new Sample(
                passesM[at], failsM[at], TileJudge.headroomM(passesM[at], failsM[at]), limits.limitOf(surfaces[at]));
    }
}
