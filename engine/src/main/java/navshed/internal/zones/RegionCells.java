package navshed.internal.zones;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import navshed.internal.geo.Xy;
import navshed.internal.terrain.Cells;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.MultiPolygon;
import org.locationtech.jts.geom.util.LinearComponentExtracter;

/** The cell centres inside a region or on its outline, found a row at a time from the edges that cross the row. */
public final class RegionCells {
    /** An outline this near a centre passes through it. */
    private static final double TOUCH_CELLS = 1e-6;

    private record Edge(Xy from, Xy to) {}

    private final List<Edge> edges;

    private RegionCells(List<Edge> edges) {
        this.edges = edges;
    }

    /** The shape's edges must be short enough to be straight on the lattice. */
    public RegionCells(MultiPolygon shape, UnaryOperator<Xy> toCell) {
        this(new ArrayList<>());
        for (Object ring : LinearComponentExtracter.getLines(shape)) {
            Xy previous = null;
            for (Coordinate point : ((LineString) ring).getCoordinates()) {
                Xy cell = toCell.apply(new Xy(point.x, point.y));
                if (previous != null) {
                    edges.add(new Edge(previous, cell));
                }
                previous = cell;
            }
        }
    }

    /** A copy with only the edges near the rows of these cells, which is quicker on those rows. */
    public RegionCells crossing(Cells cells) {
        List<Edge> near = new ArrayList<>(edges);
        near.removeIf(edge -> Math.max(edge.from().y(), edge.to().y()) < cells.row0() - 1
                || Math.min(edge.from().y(), edge.to().y()) > cells.row1() + 1);
        return new RegionCells(near);
    }

    /** Sets, for each column from the first, whether it is inside. Returns whether any is. */
    public boolean markRow(int row, int firstCol, boolean[] inside) {
        Arrays.fill(inside, false);
        boolean above = markLine(row - TOUCH_CELLS, firstCol, inside);
        return markLine(row + TOUCH_CELLS, firstCol, inside) || above;
    }

    private boolean markLine(double y, int firstCol, boolean[] inside) {
        List<Double> crossings = new ArrayList<>();
        for (Edge edge : edges) {
            Xy from = edge.from();
            Xy to = edge.to();
            if (from.y() < y != to.y() < y) {
                crossings.add(from.x() + (y - from.y()) / (to.y() - from.y()) * (to.x() - from.x()) - firstCol);
            }
        }
        Collections.sort(crossings);
        boolean some = false;
        for (int i = 0; i + 1 < crossings.size(); i += 2) {
            int from = Math.clamp(Cells.ceil(crossings.get(i) - TOUCH_CELLS), 0, inside.length);
            int to = Math.clamp(Cells.floor(crossings.get(i + 1) + TOUCH_CELLS) + 1L, from, inside.length);
            Arrays.fill(inside, from, to, true);
            some |= from < to;
        }
        return some;
    }
}
