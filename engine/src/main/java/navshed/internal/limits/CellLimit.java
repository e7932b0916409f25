package navshed.internal.limits;

import java.util.List;

/** Gives one limit on whole rectangles of cells. Threads may share it. */
public abstract class CellLimit {
    CellLimit() {}

    /** Fills the bounds on a tile's present rectangle. For one thread. */
    interface Reader {
        /** A limit higher than {@code aboveM} changes no answer, and may be given as any higher one. */
        void fill(CellBounds into, float aboveM);
    }

    /** The names of its surfaces, of which there is at least one. A beacon's has no name. */
    public List<String> surfaces() {
        return List.of("");
    }

    /** Whether it is cheaper the lower the other limits are known to be, so that it is best read after them. */
    boolean walksRays() {
        return false;
    }

    /** It allows at least this on all of the tile's present rectangle. Infinite if it does not reach there. */
    abstract double leastM(Tile tile);

    abstract Reader reader(Tile tile);
}
