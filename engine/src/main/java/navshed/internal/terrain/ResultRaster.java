package navshed.internal.terrain;

/**
 * A result on a lattice, computed tile by tile as it is written, so that it need never fit in memory.
 *
 * @param <T> {@code float[]} for metres, with NaN where there is no answer; or {@code byte[]} for classes, with 255
 */
public interface ResultRaster<T> {
    /** The side of a tile, in cells. */
    int TILE = 256;

    byte NO_CLASS = (byte) 255;

    /** Its cell (0, 0) is the result's first. */
    Lattice lattice();

    int width();

    int height();

    /** What its reader must know before trusting it, in plain ASCII. Empty if nothing. */
    default String caveat() {
        return "";
    }

    /** The same raster with a caveat. */
    default ResultRaster<T> withCaveat(String text) {
        return new CaveatRaster<>(this, text);
    }

    /** A source of tiles for one thread. */
    Tiles<T> tiles();

    /** Computes tiles. */
    interface Tiles<T> {
        /** Fills the tile that starts at this cell, row by row. */
        void fill(int col, int row, T values);
    }
}
