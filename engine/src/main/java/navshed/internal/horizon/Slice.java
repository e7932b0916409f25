package navshed.internal.horizon;

import java.util.List;
import navshed.internal.base.InnerLoop;
import navshed.internal.site.PlacedLayer;
import navshed.internal.site.PlacedTerrain;
import navshed.internal.terrain.Cells;

/**
 * A wedge of {@link #LANES} lanes that owns the cells between two geodesics. Its lanes reach a little past both. Where
 * they would drift a cell apart it splits in two, so that there are always one to two lanes for each cell.
 */
final class Slice {
    /** A row of its cells then fits in the bits of a long. */
    static final int LANES = 64;

    

/** The gaps between its two edges. One and a half more on each side give every gap two neighbours. */
    private static final int OWN_GAPS = 60;

    private static final double EDGE_LANE = (LANES - 1 - OWN_GAPS) / 2.0;

    /** With square cells, a parabola then gives the distances across a slice to 55 parts in a million. */ private static final int SLICES_PER_SIDE = 10;

    /** A blend of two geodesics this far apart is a geodesic to within a decimetre. */
    private static final double WIDEST_M = 3000;

    /** Headings measure the diagonal between them differently, so each goes this many lanes past it. */
    private static final double DIAGONAL_OVERLAP_LANES = 0.25;

    private final PlacedTerrain terrain;
    private final Edge from;
    private final Edge to;
    private final double driftPerLane;
    private final Wedge wedge;

    /** Neighbours compute the edge between them from the same drift, and so agree on every cell. */
    private record Edge(double drift, RayPath path) {
        static Edge at(double drift, Heading heading, PlacedTerrain terrain) {
            PlacedLayer layer = terrain.primary();
            return new Edge(
                    drift, new RayPath(layer, heading, heading.direction(layer.tangent(), drift), terrain.rangeM()));
        }
    }

    private Slice(PlacedTerrain terrain, Heading heading, Edge from, Edge to) {
        this.terrain = terrain;
        this.from = from;
        this.to = to;
        this.driftPerLane = (to.drift() - from.drift()) / OWN_GAPS;
        this.wedge = new Wedge(
                terrain.primary(),
                heading,
                new Wedge.Spread(LANES, driftOf(0), driftPerLane),
                Fan.STRETCH_ROWS,
                terrain.rangeM());
    }

    /** How many slices leave the site. Oblong cells need more, since they widen some. */
    static int countAtSite(PlacedTerrain terrain) {
        PlacedLayer layer = terrain.primary();
        double aspect = Math.max(layer.colWidthM(), layer.rowHeightM()) / layer.cellM();
        return Heading.values().length * SLICES_PER_SIDE * (int) Math.ceil(aspect - 0.3);
    }

    /** One of those that leave the site. */
    static Slice atSite(PlacedTerrain terrain, int index) {
        int perSide = countAtSite(terrain) / Heading.values().length;
        Heading heading = Heading.values()[index / perSide];
        int place = index % perSide;
        return new Slice(
                terrain,
                heading,
                Edge.at(-1 + 2.0 * place / perSide, heading, terrain),
                Edge.at(-1 + 2.0 * (place + 1) / perSide, heading, terrain));
    }

    List<Slice> halves() {
        Heading heading = wedge.heading();
        Edge middle = Edge.at((from.drift() + to.drift()) / 2, heading, terrain);
        return List.of(new Slice(terrain, heading, from, middle), new Slice(terrain, heading, middle, to));
    }

    boolean isTooWideAt(Crossing row) {
        return row.spacing() > Fan.WIDEST_SPACING_CELLS || row.distanceM() * (to.drift() - from.drift()) > WIDEST_M;
    }

    Wedge wedge() {
        return wedge;
    }

    /** How many cells a lane goes sideways for each row, as it leaves the site. This names a ray in any slice. */
    double driftOf(double lane) {
        return from.drift() + (lane - EDGE_LANE) * driftPerLane;
    }

    double laneOf(double drift) {
        return (drift - from.drift()) / driftPerLane + EDGE_LANE;
    }

    /**
 * For each row of a stretch after its first, gives the first cell that it owns, or else the cell after the last.
 */
@InnerLoop
void findEdge(boolean first, Leg leg, int[] into) {
 Edge edge = first ? from : to;
 int rows = leg.rows();
 if (Math.abs(edge.drift()) == 1) {
  double overlap = edge.drift() * DIAGONAL_OVERLAP_LANES * leg.start().spacing();
  for (int row = 0; row < rows; row++) { into[row] = Cells.ceil(edge.path().sideways(leg.startRow() + row + 1) + overlap); }
 } else {
  double start = edge.path().sideways(leg.startRow());
  double step = (edge.path().sideways(leg.endRow()) - start) / rows;
  for (int row = 0; row < rows; row++) { into[row] = Cells.ceil(start + (row + 1) * step); }
 }
}
}
