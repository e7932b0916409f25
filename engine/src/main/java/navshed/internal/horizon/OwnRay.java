package navshed.internal.horizon;

import navshed.internal.geo.Xy;
import navshed.internal.site.PlacedTerrain;
import navshed.internal.site.RayWalker;
import navshed.internal.site.Spot;

/** The exact ray from the antenna to a target on one cell. For one thread. */
final class OwnRay {
    private final PlacedTerrain terrain;
    private final Sight sight;
    private final double seaHorizonM;
    private final double seaSlope;
    private final RayWalker walker;
    private final RayHorizon horizon;
    private final Spot spot = new Spot();
    private Xy direction = new Xy(0, 1);
    private double slope;

    OwnRay(PlacedTerrain terrain, Sight sight) {
        this.terrain = terrain;
        this.sight = sight;
        this.seaHorizonM = sight.seaHorizonM();
        this.seaSlope = sight.seaSlope();
        this.walker = new RayWalker(terrain);
        this.horizon = new RayHorizon(sight.earth(), sight.originM());
    }

    void aimAt(double col, double row) {
        Xy place = terrain.cellToPlane(col, row);
        direction = spot.moveTo(col, row, place.x(), place.y()).direction();
    }

    double distanceM() {
        return spot.distanceM();
    }

    /** Stands the target on the cell's ground, and returns whether the sea hides it. */
    boolean endOn(double groundM, boolean flooded) {
        double targetM = (flooded ? Math.max(0, groundM) : groundM) + sight.targetHeightM();
        // The antenna's own foot is always in view.
        slope = distanceM() < 0.01
                ? -WedgeSweeper.STRAIGHT_DOWN
                : sight.earth().slopeTo(sight.originM(), distanceM(), targetM);
        return flooded && distanceM() > seaHorizonM && slope <= seaSlope;
    }

    /** The slope to the target. */
    double slope() {
        return slope;
    }

    /** Whether known ground between two distances hides the target. */
    boolean isBlocked(double fromM, double toM) {
        walker.walk(direction, Math.max(0, fromM), Math.min(toM, distanceM()), horizon.restart(slope));
        return horizon.slope() > slope;
    }

    boolean meetsUnknown(double fromM, double toM) {
        return meetsUnknown(direction, fromM, Math.min(toM, distanceM()));
    }

    /** The same along any other ray. */
    boolean meetsUnknown(Xy along, double fromM, double toM) {
        // With the horizon straight up, the walk reads only cells beside unknown ones.
        walker.walk(along, Math.max(0, fromM), toM, horizon.restart(-WedgeSweeper.STRAIGHT_DOWN));
        return horizon.blindFromM() < Double.POSITIVE_INFINITY;
    }
}
