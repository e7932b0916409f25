package navshed.internal.terrain;

import navshed.internal.geo.Box;

/** A rectangle of cells, with both ends of each range included. */
public record Cells(int col0, int row0, int col1, int row1) {
    public static Cells sized(int col, int row, int width, int height) {
        return new Cells(col, row, col + width - 1, row + height - 1);
    }

    /** The cells that contribute to the surface anywhere in a box of columns and rows. */
    public static Cells under(double minCol, double minRow, double maxCol, double maxRow) {
        return new Cells(floor(minCol), floor(minRow), ceil(maxCol), ceil(maxRow));
    }

    /** {@link Math#floor} is a slow call in all but fully optimised code, which a short run seldom reaches. */
    public static int floor(double value) {
        int whole = (int) value;
        return whole > value ? whole - 1 : whole;
    }

    public static int ceil(double value) {
        return -floor(-value);
    }

    public static Cells under(Box box) {
        return under(box.minX(), box.minY(), box.maxX(), box.maxY());
    }

    public int width() {
        return col1 - col0 + 1;
    }

    public int height() {
        return row1 - row0 + 1;
    }

    public boolean isEmpty() {
        return col1 < col0 || row1 < row0;
    }

    public boolean contains(Cells other) {
        return other.col0 >= col0 && other.col1 <= col1 && other.row0 >= row0 && other.row1 <= row1;
    }

    public boolean contains(int col, int row) {
        return col >= col0 && col <= col1 && row >= row0 && row <= row1;
    }

    public Cells intersection(Cells other) {
        return new Cells(
                Math.max(col0, other.col0),
                Math.max(row0, other.row0),
                Math.min(col1, other.col1),
                Math.min(row1, other.row1));
    }

    public Cells union(Cells other) {
        return new Cells(
                Math.min(col0, other.col0),
                Math.min(row0, other.row0),
                Math.max(col1, other.col1),
                Math.max(row1, other.row1));
    }

    public Cells shifted(int cols, int rows) {
        return new Cells(col0 + cols, row0 + rows, col1 + cols, row1 + rows);
    }

    public Cells padded(int cells) {
        return new Cells(col0 - cells, row0 - cells, col1 + cells, row1 + cells);
    }

    /** The box through the outer cells' centres. */
    public Box box() {
        return new Box(col0, row0, col1, row1);
    }
}
