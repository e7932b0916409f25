package navshed.internal.site;

import navshed.internal.base.InnerLoop;
import navshed.internal.geo.SmoothMap;
import navshed.internal.geo.Xy;
import navshed.internal.terrain.Cells;
import navshed.internal.terrain.Relief;
import navshed.internal.terrain.Window;
import org.jspecify.annotations.Nullable;

/**
 * Walks one ray exactly, in double precision, through every layer: it cuts the ray wherever it crosses a line of cell
 * centres, and falls back on the next layer wherever one is unknown. For one thread.
 */
public final class RayWalker {
    private static final double STRIDE_CELLS = 16;

    /** Pieces shorter than this are rounding noise at a corner or at the ray's end. */
    static final double SHORTEST_M = 1e-6;

    /** How far off a line of cell centres rounding can put a ray that runs along it. */
    private static final double ON_LINE_CELLS = 1e-4;

    private final PlacedLayer[] layers;
    private final Window[] windows;
    private final double[] cellM;
    private final @Nullable ClutterCutter clutter;
    private final GroundPiece piece = new GroundPiece();
    private double east;
    private double north;

    public RayWalker(PlacedTerrain terrain) {
        this.layers = terrain.layers().toArray(new PlacedLayer[0]);
        this.windows = new Window[layers.length];
        this.cellM = new double[layers.length];
        for (int i = 0; i < layers.length; i++) {
            windows[i] = new Window(layers[i].raster());
            cellM[i] = layers[i].cellM();
        }
        this.clutter = terrain.clutter().isEmpty() ? null : new ClutterCutter(terrain);
    }

    /** Walks the bare ground. The direction is a unit vector. */
    public void walkBare(Xy direction, double fromM, double toM, GroundVisitor visitor) {
        east = direction.x();
        north = direction.y();
        walkLayer(0, fromM, toM, visitor);
    }

    /** Walks the ground with its clutter. */
    public void walk(Xy direction, double fromM, double toM, GroundVisitor visitor) {
        walkBare(direction, fromM, toM, clutter == null ? visitor : clutter.onto(direction, visitor));
    }

    private void walkLayer(int layer, double fromM, double toM, GroundVisitor visitor) {
        if (layer == layers.length) {
            visitor.unknown(fromM, toM);
            return;
        }
        SmoothMap toCell = layers[layer].planeToCell();
        double startM = fromM;
        Xy start = toCell.apply(east * startM, north * startM);
        while (toM - startM > SHORTEST_M) {
            // The geodesic is taken as straight over a stride. Near the site, where errors grow most, strides are
            // short.
            double strideM = Math.min(STRIDE_CELLS * cellM[layer], Math.max(60, startM / 2));
            double endM = toM - startM < 1.5 * strideM ? toM : startM + strideM;
            Xy end = toCell.apply(east * endM, north * endM);
            Cells cells = Cells.under(
                    Math.min(start.x(), end.x()),
                    Math.min(start.y(), end.y()),
                    Math.max(start.x(), end.x()),
                    Math.max(start.y(), end.y()));
            Relief relief = layers[layer].raster().relief(cells);
            if (!relief.hasKnown()) {
                walkLayer(layer + 1, startM, endM, visitor);
            } else if (relief.hasUnknown() || !visitor.settles(startM, endM, relief)) {
                windows[layer].cover(new Cells(cells.col0(), cells.row0(), cells.col1() + 1, cells.row1() + 1));
                walkCells(layer, startM, endM, start, end, visitor);
            }
            startM = endM;
            start = end;
        }
    }

    @InnerLoop
    private void walkCells(int layer, double fromM, double toM, Xy start, Xy end, GroundVisitor visitor) {
        Window window = windows[layer];
        double colsPerM = (end.x() - start.x()) / (toM - fromM);
        double rowsPerM = (end.y() - start.y()) / (toM - fromM);
        double mPerCol = 1 / Math.abs(colsPerM);
        double mPerRow = 1 / Math.abs(rowsPerM);
        int col = Cells.floor(start.x());
        int row = Cells.floor(start.y());
        double nextColM =
                colsPerM == 0 ? toM : fromM + (colsPerM > 0 ? col + 1 - start.x() : start.x() - col) * mPerCol;
        double nextRowM =
                rowsPerM == 0 ? toM : fromM + (rowsPerM > 0 ? row + 1 - start.y() : start.y() - row) * mPerRow;
        double atM = fromM;
        double gapFromM = Double.NaN;
        while (atM < toM) {
            double nextM = nextColM < nextRowM ? nextColM : nextRowM;
            nextM = nextM < toM ? nextM : toM;
            if (nextM - atM > SHORTEST_M) {
                double across = start.x() + (atM - fromM) * colsPerM - col;
                double down = start.y() + (atM - fromM) * rowsPerM - row;
                double lengthM = nextM - atM;
                if (!shape(window, col, row, across, down, lengthM * colsPerM, lengthM * rowsPerM, atM, nextM)) {
                    gapFromM = Double.isNaN(gapFromM) ? atM : gapFromM;
                } else if (Double.isNaN(gapFromM)) {
                    visitor.piece(piece);
                } else {
                    double startM = piece.startM();
                    double endM = piece.endM();
                    double bowM = piece.bowM();
                    walkLayer(layer + 1, gapFromM, atM, visitor);
                    gapFromM = Double.NaN;
                    piece.set(atM, nextM, startM, endM, bowM, 0);
                    visitor.piece(piece);
                }
            }
            if (nextColM < nextRowM) {
                col += colsPerM > 0 ? 1 : -1;
                nextColM += mPerCol;
            } else {
                row += rowsPerM > 0 ? 1 : -1;
                nextRowM += mPerRow;
            }
            atM = nextM;
        }
        if (!Double.isNaN(gapFromM)) {
            walkLayer(layer + 1, gapFromM, toM, visitor);
        }
    }

    /** Sets the piece that enters a cell at (across, down) and moves by (dx, dy). False if its ground is unknown. */
    @InnerLoop
    private boolean shape(
            Window window,
            int col,
            int row,
            double across,
            double down,
            double dx,
            double dy,
            double fromM,
            double toM) {
        double corner = window.cell(col, row);
        double rightM = window.cell(col + 1, row) - corner;
        double belowM = window.cell(col, row + 1) - corner;
        double twistM = window.cell(col + 1, row + 1) - corner - rightM - belowM;
        if (Double.isNaN(twistM)) {
            return shapeAlongEdge(window, col + across, row + down, dx, dy, fromM, toM);
        }
        double startM = corner + rightM * across + (belowM + twistM * across) * down;
        double endM = corner + rightM * (across + dx) + (belowM + twistM * (across + dx)) * (down + dy);
        piece.set(fromM, toM, startM, endM, -twistM * dx * dy, 0);
        return true;
    }

    /** A ray along the edge of a cell gives no weight to the far corners, so a void there does not count. */
    private boolean shapeAlongEdge(
            Window window, double col, double row, double dx, double dy, double fromM, double toM) {
        if (!staysOnLine(col, dx) && !staysOnLine(row, dy)) {
            return false;
        }
        double startM = window.elevationM(col, row);
        double endM = window.elevationM(col + dx, row + dy);
        piece.set(fromM, toM, startM, endM, 0, 0);
        return !Double.isNaN(startM + endM);
    }

    private static boolean staysOnLine(double from, double step) {
        double line = Math.rint(from);
        return Math.abs(from - line) < ON_LINE_CELLS && Math.abs(from + step - line) < ON_LINE_CELLS;
    }
}
