package navshed.internal.terrain;

/** A result on a lattice, computed tile by tile as it is written, so that it need never fit in memory. */
public interface ResultRaster {
    /** The side of a tile, in cells. */
    int TILE = 256;

    /** Its cell (0, 0) is the result's first. */
    Lattice lattice();

    int width();

    int height();

    /** A source of tiles for one thread. */
    Tiles tiles();

    /** Computes tiles. */
    interface Tiles {
        /** Fills the tile that starts at this cell, row by row, with NaN where there is no answer. */
        void fill(int col, int row, float[] values);
    }
}
