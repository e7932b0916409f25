package navshed.internal.horizon;

import navshed.internal.geo.Affine;
import navshed.internal.geo.Box;
import navshed.internal.geo.Xy;
import navshed.internal.terrain.Cells;
import navshed.internal.terrain.Raster;

/**
 * One of the four ways that rays can mainly run across a lattice. It turns the lattice so that they run
 * <em>forward</em>, across rows, and lanes are numbered <em>sideways</em>. In order, the four go once round the site.
 */
enum Heading {
    DOWN(0, 1),
    RIGHT(1, 0),
    UP(0, -1),
    LEFT(-1, 0);
    private final int forwardCols;
    private final int forwardRows;

    Heading(int forwardCols, int forwardRows) {
        this.forwardCols = forwardCols;
        this.forwardRows = forwardRows;
    }

    /** The least forward coordinate in a box of columns and rows. */
    double nearest(Box cells) {
        return forwardCols + forwardRows > 0
                ? forward(cells.minX(), cells.minY())
                : forward(cells.maxX(), cells.maxY());
    }

    double farthest(Box cells) {
        return forwardCols + forwardRows > 0
                ? forward(cells.maxX(), cells.maxY())
                : forward(cells.minX(), cells.minY());
    }

    double forward(double col, double row) {
        return col * forwardCols + row * forwardRows;
    }

    double sideways(double col, double row) {
        return col * forwardRows - row * forwardCols;
    }

    Xy toCell(double forward, double sideways) {
        return new Xy(forward * forwardCols + sideways * forwardRows, forward * forwardRows - sideways * forwardCols);
    }

    /** The unit vector, east and north, that goes this many cells sideways for each row forward. */
    Xy direction(Affine planeToCell, double drift) {
        Xy cells = toCell(1, drift);
        Xy metres = planeToCell.invertOffset(cells.x(), cells.y());
        return new Xy(metres.x() / metres.length(), metres.y() / metres.length());
    }

    /** Whether its rows are the raster's columns. */
    boolean isTransposed() {
        return forwardCols != 0;
    }

    /** 1 if going forward raises the raster's column or row, and otherwise -1. */
    int forwardSign() {
        return forwardCols + forwardRows;
    }

    /** The same for going sideways. */
    int sidewaysSign() {
        return forwardRows - forwardCols;
    }

    Cells toCells(int forward0, int forward1, int sideways0, int sideways1) {
        int colA = forward0 * forwardCols + sideways0 * forwardRows;
        int colB = forward1 * forwardCols + sideways1 * forwardRows;
        int rowA = forward0 * forwardRows - sideways0 * forwardCols;
        int rowB = forward1 * forwardRows - sideways1 * forwardCols;
        return new Cells(Math.min(colA, colB), Math.min(rowA, rowB), Math.max(colA, colB), Math.max(rowA, rowB));
    }

    /**
     * Reads cells turned to this heading: {@code into[start + (forward - forward0) * width + sideways - sideways0]}.
     */
    void read(Raster raster, int forward0, int forward1, int sideways0, int width, float[] into, int start) {
        Cells cells = toCells(forward0, forward1, sideways0, sideways0 + width - 1);
        int offset = start
                + ((int) forward(cells.col0(), cells.row0()) - forward0) * width
                + (int) sideways(cells.col0(), cells.row0())
                - sideways0;
        raster.read(cells, into, offset, forwardCols * width + forwardRows, forwardRows * width - forwardCols);
    }
}
