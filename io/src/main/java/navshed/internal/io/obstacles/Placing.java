package navshed.internal.io.obstacles;

import java.util.Optional;
import navshed.internal.geo.Box;
import navshed.internal.geo.Xy;

/** Turns the positions of one table, in its own coordinates, into the places of obstacles. */
interface Placing {
    /** Empty if it is out of range, or cannot be placed. */
    Optional<Xy> place(Xy given);

    /** Whether a position that has no place must not be dismissed as far away. */
    boolean isSlip(Xy given);

    /** Whether a line or an area within these bounds may come into range. */
    boolean mayReach(Box extent);
}
