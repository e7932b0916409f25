package navshed.internal.horizon;

import navshed.internal.base.InnerLoop;
import org.jspecify.annotations.Nullable;
import navshed.internal.geo.Xy;
import navshed.internal.site.PlacedTerrain;
import navshed.internal.site.RayWalker;
import navshed.internal.site.Spot;

/** The exact ray from the antenna to a target on one cell. For one thread. */
final class OwnRay {
    private final PlacedTerrain terrain;
    
    
    private final RayWalker walker;
    private final RayHorizon horizon;
    private double col;
private double row;
private double slope;

/** Null until the ray is walked, which most never are. */
private @Nullable Xy place;

    OwnRay(PlacedTerrain terrain, Sight sight) {
        this.terrain = terrain;
        
        
        this.walker = new RayWalker(terrain);
        this.horizon = new RayHorizon(sight.earth(), sight.originM());
    }

    /** At a cell, with the slope to its target. */
@InnerLoop
void aimAt(double newCol, double newRow, double newSlope) {
 col = newCol;
 row = newRow;
 slope = newSlope;
 place = null;
}

private Xy place() {
 if (place == null) { place = terrain.cellToPlane(col, row); }
 return place;
}

double distanceM() { return place().length(); }

private Xy direction() {
 double distanceM = distanceM();
 return distanceM == 0 ? new Xy(0, 1) : new Xy(place().x() / distanceM, place().y() / distanceM);
}

    double slope() {
        return slope;
    }

    /** Whether known ground between two distances hides the target. */
    boolean isBlocked(double fromM, double toM) {
        walker.walk(direction(), Math.max(0, fromM), Math.min(toM, distanceM()), horizon.restart(slope));
        return horizon.slope() > slope;
    }

    boolean meetsUnknown(double fromM, double toM) {
        return meetsUnknown(direction(), fromM, Math.min(toM, distanceM()));
    }

    /** The same along any other ray. */
    boolean meetsUnknown(Xy along, double fromM, double toM) {
        // With the horizon straight up, the walk reads only cells beside unknown ones.
        walker.walk(along, Math.max(0, fromM), toM, horizon.restart(-WedgeSweeper.STRAIGHT_DOWN));
        return horizon.blindFromM() < Double.POSITIVE_INFINITY;
    }
}
