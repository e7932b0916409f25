package navshed.internal.contour;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import navshed.internal.geo.Xy;
import navshed.internal.terrain.Cells;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;

/** Finds the crossings in a band of the grid and how each square joins them. For one thread. */
final class BandTracer {
    static final int BAND = 8 * Field.BLOCK;

    private static final int NODES = Field.BLOCK_NODES;

    /** A square's corners in order. Side k runs from corner k to corner k + 1. */
    private static final int[] CORNER_X = {0, 1, 1, 0};

    private static final int[] CORNER_Y = {0, 0, 1, 1};

    /** A step of an outline across one square, between two edges that may belong to other bands. */
    record Link(long fromEdge, long toEdge, List<Coordinate> detour) {}

    record Band(List<Vertex> vertices, List<Link> links) {}

    private final Canvas canvas;
    private final boolean insideIsKnownGround;
    private final Field.Sampler sampler;
    private final float[] values = new float[NODES * NODES];
    private final float[] corners = new float[4];
    private final @Nullable Vertex[] lastOnRow = new Vertex[BAND];
    private Band band = new Band(List.of(), List.of());

    BandTracer(Canvas canvas, Field field) {
        this.canvas = canvas;
        this.insideIsKnownGround = field.insideIsKnownGround();
        this.sampler = field.sampler();
    }

    Band trace(int index) {
        band = new Band(new ArrayList<>(), new ArrayList<>());
        Arrays.fill(lastOnRow, null);
        for (int x = 0; x < canvas.width(); x += BAND) {
            visit(x, index * BAND, BAND);
        }
        return band;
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
            Vertex vertex = addVertex(x, y, false, node, node + 1);
            vertex.toTheLeft = lastOnRow[y % BAND];
            lastOnRow[y % BAND] = vertex;
        }
        if (isInside(0) != isInside(3)) {
            addVertex(x, y, true, node, node + NODES);
        }
        for (int side = 0; side < 4; side++) {
            if (isInside(side) && !isInside(side + 1)) {
                int step = joinsAcrossTheMiddle(marked) ? 1 : 3;
                int exit = (side + step) % 4;
                while (isInside(exit) || !isInside(exit + 1)) {
                    exit = (exit + step) % 4;
                }
                List<Coordinate> detour = marked ? detour(x, y, side, exit) : List.of();
                band.links().add(new Link(edge(x, y, side), edge(x, y, exit), detour));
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

    /** The known corners to pass between two sides. A crossing beside a marked node already lies at its corner. */
    private List<Coordinate> detour(int x, int y, int entry, int exit) {
        List<Coordinate> points = new ArrayList<>();
        int step = insideIsKnownGround ? 3 : 1;
        int first = insideIsKnownGround ? entry : (entry + 1) % 4;
        int last = insideIsKnownGround ? (exit + 1) % 4 : exit;
        for (int k = first; ; k = (k + step) % 4) {
            boolean known = insideIsKnownGround || isMarked(k);
            boolean reached = (k == first && isMarked(entry + 1)) || (k == last && isMarked(exit));
            if (known && !reached) {
                double clearance = canvas.clearance();
                Xy inset = new Xy(x + Math.abs(CORNER_X[k] - clearance), y + Math.abs(CORNER_Y[k] - clearance));
                points.add(canvas.place().apply(inset));
            }
            if (k == last) {
                return points;
            }
        }
    }

    private Vertex addVertex(int x, int y, boolean downward, int first, int second) {
        boolean firstInside = values[first] > 0;
        double along = values[firstInside ? second : first] == Float.NEGATIVE_INFINITY
                ? (firstInside == insideIsKnownGround ? 0 : 1)
                : sampler.crossing(first, second, values);
        along = Math.min(Math.max(along, canvas.clearance()), 1 - canvas.clearance());
        Coordinate position = canvas.place().apply(downward ? new Xy(x, y + along) : new Xy(x + along, y));
        Vertex vertex = new Vertex(canvas.edge(x, y, downward), x, y, position, firstInside);
        band.vertices().add(vertex);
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
