package navshed.internal.contour;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import navshed.internal.base.InnerLoop;
import navshed.internal.geo.Xy;
import navshed.internal.terrain.Cells;

/** Finds the crossings in a band of the grid and how each square joins them. For one thread. */
final class BandTracer {
    static final int BAND = 8 * Field.BLOCK;

    private static final int NODES = Field.BLOCK_NODES;

    /** A square's corners in order. Side k runs from corner k to corner k + 1. */
    private static final int[] CORNER_X = {0, 1, 1, 0};

    private static final int[] CORNER_Y = {0, 0, 1, 1};

    /**
     * A step of an outline between a vertex of this band and one on the first row of the next.
     *
     * @param leaves whether the outline runs from this band to the next
     */
    record Link(int vertex, long edgeBelow, boolean leaves) {}

    /**
     * What one band's trace found.
     *
     * @param firstRow the vertices on its first row of nodes, by edge
     * @param downward the steps that cross into the next band
     */
    record Band(Vertices vertices, Map<Long, Integer> firstRow, List<Link> downward) {}

    private final Canvas canvas;
    private final boolean insideIsKnownGround;
    private final Field.Sampler sampler;
    private final float[] values = new float[NODES * NODES];
    private final float[] corners = new float[4];
    private final int[] lastOnRow = new int[BAND];
    private Band band = new Band(new Vertices(0), Map.of(), List.of());

    /** Each vertex's edge, or a negative number for a corner. */
    private long[] edges = new long[256];

    /** The ends of each step across a square, in pairs: an edge, or the complement of a corner's number. */
    private long[] steps = new long[512];

    private int stepEnds;

    BandTracer(Canvas canvas, Field field) {
        this.canvas = canvas;
        this.insideIsKnownGround = field.insideIsKnownGround();
        this.sampler = field.sampler();
    }

    Band trace(int index) {
        band = new Band(new Vertices(0), new HashMap<>(), new ArrayList<>());
        stepEnds = 0;
        Arrays.fill(lastOnRow, Vertices.NONE);
        for (int x = 0; x < canvas.width(); x += BAND) {
            visit(x, index * BAND, BAND);
        }
        linkSteps();
        band.vertices().resize(band.vertices().count);
        return band;
    }

    private void linkSteps() {
        EdgeTable table = new EdgeTable(edges, band.vertices().count);
        for (int i = 0; i < stepEnds; i += 2) {
            int from = steps[i] < 0 ? (int) ~steps[i] : table.find(steps[i]);
            int to = steps[i + 1] < 0 ? (int) ~steps[i + 1] : table.find(steps[i + 1]);
            if (from == Vertices.NONE) {
                band.downward().add(new Link(Contours.present(to), steps[i], false));
            } else if (to == Vertices.NONE) {
                band.downward().add(new Link(from, steps[i + 1], true));
            } else {
                band.vertices().next[from] = to;
            }
        }
    }

    private void addStep(long from, long to) {
        if (stepEnds == steps.length) {
            steps = Arrays.copyOf(steps, 2 * stepEnds);
        }
        steps[stepEnds++] = from;
        steps[stepEnds++] = to;
    }

    /** Quarters are taken so that each row's crossings are found from left to right. */
    private void visit(int x, int y, int size) {
        if (x >= canvas.width() || y >= canvas.height()) {
            return;
        }
        if (sampler.isUniform(
                new Cells(x, y, Math.min(x + size, canvas.width()), Math.min(y + size, canvas.height())))) {
            return;
        }
        if (size == Field.BLOCK) {
            sampler.fill(x, y, values);
            for (int row = 0; row < Field.BLOCK; row++) {
                traceRow(x, y + row, row * NODES);
            }
            return;
        }
        int half = size / 2;
        for (int quarter = 0; quarter < 4; quarter++) {
            visit(x + (quarter & 1) * half, y + (quarter >> 1) * half, half);
        }
    }

    @InnerLoop
    private void traceRow(int firstX, int y, int firstNode) {
        for (int i = 0; i < Field.BLOCK; i++) {
            int node = firstNode + i;
            boolean inside = values[node] > 0;
            if (inside != values[node + 1] > 0
                    || inside != values[node + NODES] > 0
                    || inside != values[node + NODES + 1] > 0) {
                traceSquare(firstX + i, y, node);
            }
        }
    }

    private void traceSquare(int x, int y, int node) {
        boolean marked = false;
        for (int k = 0; k < 4; k++) {
            corners[k] = values[node + CORNER_X[k] + CORNER_Y[k] * NODES];
            marked |= isMarked(k);
        }
        // A square owns the two edges that leave its first corner.
        if (isInside(0) != isInside(1)) {
            int vertex = addCrossing(x, y, false, node, node + 1);
            band.vertices().toTheLeft[vertex] = lastOnRow[y % BAND];
            lastOnRow[y % BAND] = vertex;
            if (y % BAND == 0) {
                band.firstRow().put(canvas.edge(x, y, false), vertex);
            }
        }
        if (isInside(0) != isInside(3)) {
            addCrossing(x, y, true, node, node + NODES);
        }
        for (int side = 0; side < 4; side++) {
            if (isInside(side) && !isInside(side + 1)) {
                int step = joinsAcrossTheMiddle(marked) ? 1 : 3;
                int exit = (side + step) % 4;
                while (isInside(exit) || !isInside(exit + 1)) {
                    exit = (exit + step) % 4;
                }
                addStep(marked ? detour(x, y, side, exit) : edge(x, y, side), edge(x, y, exit));
            }
        }
    }

    /** Decides a square with two opposite corners inside, as the bilinear surface through its corners would. */
    private boolean joinsAcrossTheMiddle(boolean marked) {
        if (marked) {
            return !insideIsKnownGround;
        }
        double excess = (double) corners[0] * corners[2] - (double) corners[1] * corners[3];
        return isInside(0) ? excess > 0 : excess < 0;
    }

    /**
     * In a square with a marked node, takes the outline round by the known corners between two sides, and returns the
     * last point added. A crossing beside a marked node already lies at its corner.
     */
    private long detour(int x, int y, int entry, int exit) {
        long at = edge(x, y, entry);
        int step = insideIsKnownGround ? 3 : 1;
        int first = insideIsKnownGround ? entry : (entry + 1) % 4;
        int last = insideIsKnownGround ? (exit + 1) % 4 : exit;
        for (int k = first; ; k = (k + step) % 4) {
            boolean known = insideIsKnownGround || isMarked(k);
            boolean reached = (k == first && isMarked(entry + 1)) || (k == last && isMarked(exit));
            if (known && !reached) {
                double clearance = canvas.clearance();
                Xy inset = new Xy(x + Math.abs(CORNER_X[k] - clearance), y + Math.abs(CORNER_Y[k] - clearance));
                long corner = ~addVertex(inset, -1, 0);
                addStep(at, corner);
                at = corner;
            }
            if (k == last) {
                return at;
            }
        }
    }

    private int addCrossing(int x, int y, boolean downward, int first, int second) {
        boolean firstInside = values[first] > 0;
        double along = values[firstInside ? second : first] == Float.NEGATIVE_INFINITY
                ? (firstInside == insideIsKnownGround ? 0 : 1)
                : sampler.crossing(first, second, values);
        along = Math.min(Math.max(along, canvas.clearance()), 1 - canvas.clearance());
        return addVertex(
                downward ? new Xy(x, y + along) : new Xy(x + along, y),
                canvas.edge(x, y, downward),
                x << Vertices.COLUMN_SHIFT
                        | (downward ? 0 : Vertices.ON_ROW)
                        | (firstInside ? Vertices.LEAVES_SHAPE : 0));
    }

    private int addVertex(Xy onGrid, long edge, int mark) {
        Xy lonLat = canvas.place().apply(onGrid);
        Canvas.Rounding rounding = canvas.rounding();
        int vertex = band.vertices()
                .add(
                        Cells.floor(lonLat.x() * rounding.stepsPerDegree() - rounding.originX() + 0.5),
                        Cells.floor(lonLat.y() * rounding.stepsPerDegree() - rounding.originY() + 0.5),
                        mark);
        if (vertex == edges.length) {
            edges = Arrays.copyOf(edges, 2 * vertex);
        }
        edges[vertex] = edge;
        return vertex;
    }

    private long edge(int x, int y, int side) {
        return canvas.edge(side == 1 ? x + 1 : x, side == 2 ? y + 1 : y, side % 2 == 1);
    }

    private boolean isInside(int corner) {
        return corners[corner % 4] > 0;
    }

    private boolean isMarked(int corner) {
        return corners[corner % 4] == Float.NEGATIVE_INFINITY;
    }
}
