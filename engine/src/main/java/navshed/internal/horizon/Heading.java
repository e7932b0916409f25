package navshed.internal.horizon;

import navshed.internal.geo.Xy;
import navshed.internal.terrain.Cells;
import navshed.internal.terrain.Raster;

/**
 * One of the four ways that rays can mainly run across a lattice. It turns the lattice so that they run
 * <em>forward</em>, across rows, and lanes are numbered <em>sideways</em>. In order, the four go once round the site.
 */
enum Heading {
    DOWN(0, 0, 1),
    RIGHT(1, 1, 0),
    UP(2, 0, -1),
    LEFT(3, -1, 0);

    private final int quarterTurns;
    private final int forwardCols;
    private final int forwardRows;

    Heading(int quarterTurns, int forwardCols, int forwardRows) {
        this.quarterTurns = quarterTurns;
        this.forwardCols = forwardCols;
        this.forwardRows = forwardRows;
    }

    static Heading of(double cols, double rows) {
        if (Math.abs(rows) >= Math.abs(cols)) {
            return rows >= 0 ? DOWN : UP;
        }
        return cols > 0 ? RIGHT : LEFT;
    }

    int quarterTurns() {
        return quarterTurns;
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

    Cells toCells(int forward0, int forward1, int sideways0, int sideways1) {
        int colA = forward0 * forwardCols + sideways0 * forwardRows;
        int colB = forward1 * forwardCols + sideways1 * forwardRows;
        int rowA = forward0 * forwardRows - sideways0 * forwardCols;
        int rowB = forward1 * forwardRows - sideways1 * forwardCols;
        return new Cells(Math.min(colA, colB), Math.min(rowA, rowB), Math.max(colA, colB), Math.max(rowA, rowB));
    }

    /** Reads cells turned to this heading: {@code into[(forward - forward0) * width + sideways - sideways0]}. */
    void read(Raster raster, int forward0, int forward1, int sideways0, int sideways1, float[] into) {
        int width = sideways1 - sideways0 + 1;
        Cells cells = toCells(forward0, forward1, sideways0, sideways1);
        int offset = ((int) forward(cells.col0(), cells.row0()) - forward0) * width
                + (int) sideways(cells.col0(), cells.row0())
                - sideways0;
        raster.read(cells, into, offset, forwardCols * width + forwardRows, forwardRows * width - forwardCols);
    }
}
