package navshed.internal.ceiling;

import java.util.Optional;
import navshed.internal.site.GroundPiece;
import navshed.internal.terrain.Relief;

/** A ceiling along one ray. It is shown the ground in order of distance, since some ceilings depend on it. */
public interface RayCeiling {
    /** Bounds over the next stretch. Empty if the ceiling must see the stretch piece by piece. */
    Optional<CeilingBounds> bounds(double fromM, double toM, Relief relief);

    /** Takes in the next piece of ground. */
    void enter(GroundPiece piece);

    /** Moves on to a distance within the piece, and says how far the ceiling runs smoothly from there. */
    double smoothUntilM(double fromM);

    /** The ceiling within that smooth run. */
    double elevationM(double distanceM);

    /** How far from the site nothing may stand, whatever the ground. */
    double noBuildingUntilM();

    /** How far from the site the ground matters. */
    double reachM();
}
