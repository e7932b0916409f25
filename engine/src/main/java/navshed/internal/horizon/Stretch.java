package navshed.internal.horizon;

import navshed.internal.terrain.Cells;
import navshed.internal.base.RowLoops;
import navshed.internal.base.InnerLoop;
import navshed.internal.geo.Biquadratic;
import navshed.internal.geo.EffectiveEarth;
import navshed.internal.terrain.Raster;

/**
 * The ground under some lanes of one stretch, and where the lanes cross it. Rows count from the stretch's first. For
 * one thread.
 *
 * <p>The slope up to a point is {@code (rise - drop) / run}. The rise belongs to the cell: its height above the
 * antenna, scaled to the sphere's radius. The run and the drop belong to the distance: they are how far the sphere lies
 * from the antenna's vertical, and below its horizontal.
 */
final class Stretch {

    /** Where the run's coefficients start in {@link #terms}. */
    static final int RUN = 9;

    private final EffectiveEarth earth;
    private final float originM;
    private final double[] exactTerms = new double[2 * RUN];

    /** One over the Earth's effective radius. */
    final float curvature;

    /** The coefficients of the sideways position, then of the run: by power of the row, then by power of the lane. */
    final float[] terms = new float[2 * RUN];

    /** Row by row. A spare row before and after lets every strip read its neighbours without a test. */
    float[] risesM = new float[0];

    int rows;
    int width;

    /** The index in {@link #risesM} of sideways position 0 on row 0. */
    int origin;

    Stretch(EffectiveEarth earth, double originM) {
        this.earth = earth;
        this.originM = (float) originM;
        this.curvature = (float) (1 / earth.radiusM());
    }

    /** Reads the cells under the lanes from the first to the last, both included. */
    void load(Raster raster, Leg leg, int firstLane, int lastLane) {
        rows = leg.rows();
        // Positions count from lane 0 whichever lanes march, so that their rounding does not depend on skipping.
        int originCell = leg.firstCell(0) - 1;
        fitTerms(leg, originCell);
        int firstCell = leg.firstCell(firstLane) - 1;
        width = leg.lastCell(lastLane) + 2 - firstCell;
        origin = width + originCell - firstCell;
        if (risesM.length < (rows + 3) * width) {
            risesM = new float[2 * (rows + 3) * width];
        }
        leg.wedge().heading().read(raster, leg.startRow(), leg.endRow(), firstCell, width, risesM, width);
        StripLoops.toRises(risesM, width, (rows + 2) * width, originM, curvature);
    }

    /** Fits {@link #terms} to three lanes at three rows. */
    private void fitTerms(Leg leg, int originCell) {
        Crossing middle = leg.middle();
        double halfLanes = (leg.wedge().lanes() - 1) / 2.0;
        for (int row = 0; row < 3; row++) {
            Crossing crossing = row == 0 ? leg.start() : row == 1 ? middle : leg.end();
            for (int lane = 0; lane < 3; lane++) {
                exactTerms[3 * row + lane] = crossing.positionOf(lane * halfLanes) - originCell;
                exactTerms[RUN + 3 * row + lane] = earth.runM(crossing.distanceM(lane * halfLanes));
            }
        }
        Biquadratic.toPowers(exactTerms, 0, halfLanes, rows / 2.0);
        Biquadratic.toPowers(exactTerms, RUN, halfLanes, rows / 2.0);
        for (int at = 0; at < terms.length; at++) {
            terms[at] = (float) exactTerms[at];
        }
    }

    /** The most cells that any of a wedge's lanes moves sideways from one row to the next. */
    float greatestDrift(int lanes) {
        float last = terms[3] + (lanes - 1) * terms[4];
        return Math.max(Math.abs(terms[3]), Math.abs(last))
                + 2 * rows * (Math.abs(terms[6]) + lanes * Math.abs(terms[7]));
    }

    /** What a rise gains, at about this rise, for each metre of clutter. */
    float risePerM(float riseM) {
        float scale = 1 - riseM * curvature;
        return scale * scale / (1 + originM * curvature);
    }

    float riseOf(float elevationM) {
        return (elevationM - originM) / (1 + elevationM * curvature);
    }

    

/** The sideways position at which a lane crosses a row. */
@InnerLoop
float position(float lane, float row) { return evaluate(0, lane, row); }

@InnerLoop
float runM(float lane, float row) { return evaluate(RUN, lane, row); }

@InnerLoop
private float evaluate(int at, float lane, float row) {
 return terms[at] + (lane * (terms[at + 1] + lane * terms[at + 2]) + row * (terms[at + 3] + lane * (terms[at + 4] + lane * terms[at + 5]) + row * (terms[at + 6] + lane * terms[at + 7])));
}

/** Whether the squares between a row and the next are known, from one sideways position to another in either order. */
@InnerLoop
boolean isKnown(int row, int one, int other) {
 float sum = 0;
 for (int at = origin + row * width + Math.min(one, other), last = at + Math.abs(one - other) + 1; at <= last; at++) { sum += risesM[at] + risesM[at + width]; }
 return !Float.isNaN(sum);
}

/** The least rectangle, of sideways positions and rows, that holds the unknown cells. It may be empty. */
Cells unknownCells() {
 Cells found = new Cells(Integer.MAX_VALUE, Integer.MAX_VALUE, Integer.MIN_VALUE, Integer.MIN_VALUE);
 for (int row = 0; row <= rows; row++) {
  int start = (row + 1) * width;
  int first = RowLoops.nextNaN(risesM, start, start + width);
  if (first < start + width) {
   int last = start + width - 1;
   while (!Float.isNaN(risesM[last])) { last--; }
   found = found.union(new Cells(first - origin - row * width, row, last - origin - row * width, row));
  }
 }
 return found;
}
}
