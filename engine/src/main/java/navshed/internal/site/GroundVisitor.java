package navshed.internal.site;

import navshed.internal.terrain.Relief;

/** Receives the ground along a ray, in order of distance. */
public interface GroundVisitor {
    /** Offers bounds on a stretch of known ground and its clutter. Returning true settles it without its pieces. */
    boolean settles(double fromM, double toM, Relief relief);

    void piece(GroundPiece piece);

    /** The ground is unknown over this stretch. */
    void unknown(double fromM, double toM);

    /** The clutter is unknown over this stretch. Its pieces follow, as bare ground. */
    default void unknownClutter(double fromM, double toM) {
        unknown(fromM, toM);
    }
}
