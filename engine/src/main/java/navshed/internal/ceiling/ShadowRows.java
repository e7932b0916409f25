package navshed.internal.ceiling;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import navshed.internal.base.InnerLoop;
import navshed.internal.base.RowLoops;
import navshed.internal.geo.LocalPlane;
import navshed.internal.geo.Xy;
import navshed.internal.horizon.DenseHorizon;
import navshed.internal.horizon.HorizonMap;
import navshed.internal.site.CellRows;
import navshed.internal.site.Footprint;
import navshed.internal.site.Spot;
import navshed.internal.site.Wall;
import navshed.internal.site.Walls;

/** The top of the radio shadow on rows of cells. */
final class ShadowRows implements RowCeiling {
    private final DenseHorizon horizon;
    private final float originM;
    private final float curvature;
    private final Walls walls;
    private final Thresholds thresholds;

    private final Humps humps;
    private final float leastHeightM;
    private final float[] doubtsM = new float[CellRows.SIDE];
    private boolean someHumps;
    private List<Wall> casting = List.of();

    ShadowRows(HorizonMap horizons, Walls walls, Thresholds thresholds) {
        this.horizon = horizons.dense(!thresholds.heightsM().isEmpty() || Double.isFinite(thresholds.mostDoubtM()));
        this.originM = (float) horizons.originM();
        this.curvature = (float) (1 / horizons.earth().radiusM());
        this.walls = walls;
        this.humps = new Humps(horizons.placedTerrain());
        this.leastHeightM = thresholds.heightsM().isEmpty()
                ? Float.NaN
                : Collections.min(thresholds.heightsM()).floatValue();
        this.thresholds = thresholds;
    }

    @Override
    public void start(CellRows rows) {
        Footprint footprint = rows.footprint();
        horizon.fill(rows.cells(), footprint);
        casting = walls.castingOn(footprint);
        someHumps = horizon.someRaised() && humps.load(rows.cells(), leastHeightM);
    }

    @Override
    public void read(CellRows rows, float[] elevationsM) {
        int start = rows.row() * DenseHorizon.STRIDE;
        System.arraycopy(horizon.slopes(), start, elevationsM, 0, rows.width());
        RowLoops.rayElevations(elevationsM, rows.distanceM(), rows.width(), originM, curvature);
        for (int i = 0; i < thresholds.heightsM().size(); i++) {
            float heightM = thresholds.heightsM().get(i).floatValue();
            System.arraycopy(horizon.doubts(), start, doubtsM, 0, rows.width());
            markDoubtful(rows, elevationsM, heightM);
            if (someHumps) {
                humps.markDoubtful(rows, elevationsM, heightM);
            }
        }
        if (Double.isFinite(thresholds.mostDoubtM())) {
            markLoose(rows, elevationsM, start);
        }
        for (int i = 0; i < casting.size(); i++) {
            markBehind(casting.get(i), rows, elevationsM);
        }
        RowLoops.limit(elevationsM, rows.groundM(), rows.width(), 1);
    }

    /**
     * Leaves a cell to be read singly if the error of interpolation could put it on either side of a height. The root
     * of a negative number is the NaN, so that the loop has no branch.
     */
    @InnerLoop
    private void markDoubtful(CellRows rows, float[] elevationsM, float heightM) {
        float[] groundM = rows.groundM();
        float[] distancesM = rows.distanceM();
        float negligibleM = (float) ShadowCeiling.negligibleDoubtM(heightM);
        float marginM = (float) Thresholds.AGREEMENT_M;
        for (int col = 0, width = rows.width(); col < width; col++) {
            float doubtM = doubtsM[col] * distancesM[col];
            float apartM = Math.abs(elevationsM[col] - groundM[col] - heightM) - marginM;
            float spareM = Math.min(apartM, Math.max(negligibleM - doubtM, apartM - doubtM));
            elevationsM[col] += 0 * (float) Math.sqrt(Math.min(spareM, 1));
        }
    }

    /** Leaves a cell to be read singly if it may lie in a shadow whose top is too loosely known. */
    @InnerLoop
    private void markLoose(CellRows rows, float[] elevationsM, int start) {
        float[] doubts = horizon.doubts();
        float[] groundM = rows.groundM();
        float[] distancesM = rows.distanceM();
        float mostM = (float) thresholds.mostDoubtM();
        for (int col = 0, width = rows.width(); col < width; col++) {
            float doubtM = doubts[start + col] * distancesM[col];
            if (doubtM > mostM && elevationsM[col] + doubtM > groundM[col]) {
                elevationsM[col] = Float.NaN;
            }
        }
    }

    /** Leaves the cells in a wall's shadow, and a few beside it, to be read singly. */
    private static void markBehind(Wall wall, CellRows rows, float[] elevationsM) {
        Xy along = LocalPlane.direction(wall.azimuthDeg());
        int last = rows.width() - 1;
        double firstM = besideM(along, rows.spot(0));
        double lastM = besideM(along, rows.spot(last));
        double bowM =
                Math.abs(besideM(along, rows.spot(last / 2)) - firstM - (lastM - firstM) * (last >> 1) / (last + 1e-9));
        double halfWidthM =
                Math.sin(Math.toRadians(wall.halfAngleDeg())) * rows.footprint().farM() + 2 * bowM + 0.1;
        double one = (-halfWidthM - firstM) / (lastM - firstM + 1e-9) * last;
        double other = (halfWidthM - firstM) / (lastM - firstM + 1e-9) * last;
        int from = (int) Math.clamp(Math.min(one, other), 0, last + 1);
        int to = (int) Math.clamp(Math.max(one, other) + 1, 0, last + 1);
        Arrays.fill(elevationsM, from, to, Float.NaN);
    }

    private static double besideM(Xy direction, Spot spot) {
        return spot.eastM() * direction.y() - spot.northM() * direction.x();
    }

    @Override
    public boolean someBlind() {
        return horizon.someBlind();
    }

    @Override
    public boolean isBlind(CellRows rows, int col) {
        return horizon.blind()[rows.row() * DenseHorizon.STRIDE + col];
    }
}
