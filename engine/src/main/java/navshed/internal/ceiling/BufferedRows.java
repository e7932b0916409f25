package navshed.internal.ceiling;

import java.util.List;
import navshed.internal.site.CellRows;
import navshed.internal.site.Footprint;

/** Lowers the rows of a closed-form ceiling to level surfaces whose outlines are not round. */
final class BufferedRows implements RowCeiling {
    private final RowCeiling round;
    private final List<Surface> buffered;

    /** The lowest of the surfaces that cover the whole rectangle, and of those whose outlines may cross it. */
    private float coveringM;

    private float crossingM;

    BufferedRows(RowCeiling round, List<Surface> buffered) {
        this.round = round;
        this.buffered = buffered;
    }

    @Override
    public void start(CellRows rows) {
        round.start(rows);
        Footprint footprint = rows.footprint();
        coveringM = Float.POSITIVE_INFINITY;
        crossingM = Float.POSITIVE_INFINITY;
        for (Surface surface : buffered) {
            if (surface.covers(footprint.bearings(), footprint.nearM(), footprint.farM())) {
                coveringM = Math.min(coveringM, (float) surface.elevationM(0));
            } else if (surface.mayCover(footprint.bearings(), footprint.nearM(), footprint.farM())) {
                crossingM = Math.min(crossingM, (float) surface.elevationM(0));
            }
        }
    }

    /** Where an outline may matter, the cell is left to be read singly. */
    @Override
    public void read(CellRows rows, float[] elevationsM) {
        round.read(rows, elevationsM);
        for (int col = 0; col < rows.width(); col++) {
            float elevationM = Math.min(elevationsM[col], coveringM);
            elevationsM[col] = elevationM > crossingM ? Float.NaN : elevationM;
        }
    }
}
