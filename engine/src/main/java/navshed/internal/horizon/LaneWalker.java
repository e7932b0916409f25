package navshed.internal.horizon;

import navshed.internal.geo.EffectiveEarth;
import navshed.internal.site.GroundPiece;
import navshed.internal.site.GroundVisitor;
import navshed.internal.site.PlacedTerrain;
import navshed.internal.site.RayWalker;
import navshed.internal.terrain.Relief;

/**
 * Takes single lanes across ground that cannot be marched, by walking their exact rays. Recording the rows on the way
 * changes no bit of the horizon. For one thread.
 */
final class LaneWalker {
    /** A summit counts as lying before a row only if it stands this far above the sightline to the row's ground. */
    private static final double HUMP_M = 2e-3;

    private final EffectiveEarth earth;
    private final double originM;
    private final RayWalker walker;
    private final RayHorizon ray;

    LaneWalker(PlacedTerrain terrain, EffectiveEarth earth, double originM) {
        this.earth = earth;
        this.originM = originM;
        this.walker = new RayWalker(terrain);
        this.ray = new RayHorizon(earth, originM);
    }

    /** Walks a lane from the antenna to its wedge's first row. */
    void walkFromAntenna(Wedge wedge, int lane, double toM, Lanes lanes) {
        walker.walk(wedge.direction(lane), 0, toM, ray.restart(WedgeSweeper.STRAIGHT_DOWN));
        note(lane, lanes);
    }

    /** @param rowsBefore how many rows of the leg lie before this stretch */
    void walk(Leg stretch, int lane, Lanes lanes, int rowsBefore) {
        float[] rows = lanes.rows();
        int stride = lanes.slopes().length;
        ray.restart(lanes.slopes()[lane]);
        Recorder recorder = rows == null ? null : new Recorder(stretch, lane, rows, rowsBefore * stride + lane, stride);
        walker.walk(
                stretch.wedge().direction(lane),
                stretch.start().distanceM(lane),
                stretch.end().distanceM(lane),
                recorder == null ? ray : recorder);
        if (recorder != null) {
            recorder.holdUpTo(Double.POSITIVE_INFINITY);
        }
        note(lane, lanes);
    }

    private void note(int lane, Lanes lanes) {
        lanes.slopes()[lane] = (float) ray.slope();
        lanes.meetUnknown(lane, ray.blindFromM());
    }

    /** Passes the ground on to the ray, and writes its horizon at each row as {@link Lanes#rows} defines it. */
    private final class Recorder implements GroundVisitor {
        private final float[] rows;
        private final int stride;
        private final double rowStepM;
        private int at;
        private int rowsLeft;
        private double rowM;

        /** The horizon at the last row, with that row's own ground. */
        private double passed = ray.slope();

        Recorder(Leg stretch, int lane, float[] rows, int at, int stride) {
            this.rows = rows;
            this.at = at;
            this.stride = stride;
            this.rowsLeft = stretch.rows();
            this.rowStepM = stretch.distanceM(lane, 1) - stretch.distanceM(lane, 0);
            // A hair short, so that the last row falls within the last piece.
            this.rowM = stretch.distanceM(lane, 1) - 1e-5;
        }

        @Override
        public boolean settles(double fromM, double toM, Relief relief) {
            return ray.settles(fromM, toM, relief);
        }

        @Override
        public void piece(GroundPiece piece) {
            holdUpTo(piece.fromM());
            double before = ray.slope();
            ray.piece(piece);
            while (rowsLeft > 0 && rowM <= piece.toM()) {
                double upToRow = ray.distanceM() < rowM ? ray.slope() : before;
                if (ray.slope() == passed) {
                    write(passed, passed);
                } else {
                    double own = earth.slopeTo(originM, rowM, piece.groundM(rowM) + piece.clutterM());
                    double whole = Math.max(upToRow, own);
                    write(piece.clutterM() > 0 || upToRow > own + HUMP_M / rowM ? whole : passed, whole);
                }
            }
        }

        @Override
        public void unknown(double fromM, double toM) {
            ray.unknown(fromM, toM);
        }

        /** Writes the present horizon on the rows before a distance, whose ground was skipped or is unknown. */
        void holdUpTo(double distanceM) {
            while (rowsLeft > 0 && rowM < distanceM) {
                write(ray.slope(), ray.slope());
            }
        }

        private void write(double arriving, double whole) {
            rows[at] = (float) arriving;
            passed = whole;
            at += stride;
            rowM += rowStepM;
            rowsLeft--;
        }
    }
}
