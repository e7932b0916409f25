package navshed.internal.limits;

import navshed.internal.contour.Canvas;
import navshed.internal.contour.Field;
import navshed.internal.geo.Box;
import navshed.internal.geo.Shapes;
import navshed.internal.geo.Xy;
import navshed.internal.site.PlacedLayer;
import navshed.internal.site.PlacedTerrain;
import navshed.internal.terrain.Cells;
import navshed.internal.zones.Region;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;

/**
 * The nodes over an area, in tiles. Each tile also holds the first column and row of its neighbours, so that it knows
 * both ends of every edge that starts in it.
 */
final class Nodes {
    /** From one tile to the next. */
    static final int STRIDE = 15 * Field.BLOCK;

    /** Nodes are spaced to give about this many over the area's bounds, within the two limits that follow. */
    private static final double WANTED = 600_000;

    private static final double NEAREST_M = 2;
    private static final double FARTHEST_M = 32;

    /** Outlines keep this far from nodes, which is several times the rounding of their coordinates. */
    private static final double CLEARANCE_M = 0.04;

    /** This many nodes lie outside the area on every side, so that outlines close there. */
    private static final int MARGIN = 3;

    private final PlacedTerrain terrain;
    private final Cells cells;
    private final PreparedGeometry area;

    Nodes(Region region, PlacedTerrain given) {
        PlacedLayer grid = given.primary();
        Box bounds = region.bounds().mapped(given::lonLatToCell);
        double squareM = bounds.width() * grid.colWidthM() * bounds.height() * grid.rowHeightM();
        double spacingM = Math.clamp(Math.sqrt(squareM / WANTED), NEAREST_M, FARTHEST_M);
        this.terrain = given.subdivided(parts(grid.colWidthM(), spacingM), parts(grid.rowHeightM(), spacingM));
        Geometry outline = Shapes.mapped(Shapes.densified(region.shape()), terrain::lonLatToCell);
        Envelope own = outline.getEnvelopeInternal();
        this.cells = Cells.under(own.getMinX(), own.getMinY(), own.getMaxX(), own.getMaxY())
                .padded(MARGIN);
        this.area = PreparedGeometryFactory.prepare(outline);
    }

    private static int parts(double cellM, double spacingM) {
        return Math.max(1, (int) Math.ceil(cellM / spacingM - 0.35));
    }

    /** Its primary lattice is that of the nodes. */
    PlacedTerrain terrain() {
        return terrain;
    }

    Cells cells() {
        return cells;
    }

    /** The greater distance between neighbours. */
    double spacingM() {
        return Math.max(terrain.primary().colWidthM(), terrain.primary().rowHeightM());
    }

    int tilesAcross() {
        return Math.ceilDiv(cells.width(), STRIDE);
    }

    int tileCount() {
        return tilesAcross() * Math.ceilDiv(cells.height(), STRIDE);
    }

    Cells tile(int index) {
        return Cells.sized(index % tilesAcross() * STRIDE, index / tilesAcross() * STRIDE, STRIDE + 1, STRIDE + 1)
                .shifted(cells.col0(), cells.row0())
                .intersection(cells);
    }

    boolean isNearArea(Cells tile) {
        Cells padded = tile.padded(MARGIN);
        return area.intersects(
                Shapes.FACTORY.toGeometry(new Envelope(padded.col0(), padded.col1(), padded.row0(), padded.row1())));
    }

    /** A place in columns and rows from the first node. */
    Xy at(Xy lonLat) {
        Xy cell = terrain.lonLatToCell(lonLat);
        return new Xy(cell.x() - cells.col0(), cell.y() - cells.row0());
    }

    Canvas canvas() {
        double nearestM = terrain.primary().cellM();
        // The finest steps span only two degrees.
        double fineSteps = terrain.plane().lonLatDomain().width() < 4 ? 1e9 : 1e8;
        return new Canvas(
                Math.ceilDiv(cells.width(), Field.BLOCK) * Field.BLOCK,
                Math.ceilDiv(cells.height(), Field.BLOCK) * Field.BLOCK,
                CLEARANCE_M / Math.max(1, nearestM),
                node -> terrain.cellToLonLat(cells.col0() + node.x(), cells.row0() + node.y()),
                Canvas.Rounding.around(
                        terrain.plane().site().lonLat(), nearestM < 1 ? fineSteps : Shapes.STEPS_PER_DEGREE));
    }
}
