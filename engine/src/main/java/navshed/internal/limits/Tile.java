package navshed.internal.limits;

import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import navshed.internal.ceiling.Thresholds;
import navshed.internal.facilities.PatchSheet;
import navshed.internal.geo.Biquadratic;
import navshed.internal.geo.LatLon;
import navshed.internal.geo.Xy;
import navshed.internal.site.CellRows;
import navshed.internal.site.Footprint;
import navshed.internal.site.PlacedTerrain;
import navshed.internal.terrain.Cells;
import navshed.internal.terrain.Relief;

/** One rectangle of a grid at a time, with its ground and a thread's scratch space. */
final class Tile {
    final PlacedTerrain terrain;
    final CellRows rows;
    final Thresholds thresholds;
    final PatchSheet sheet;

    /** For a second reading, and for a second antenna. */
    final CellBounds otherReading = new CellBounds();

    final CellBounds otherAntenna = new CellBounds();

    /** Whether its cells are nodes, between which outlines of the asked heights will be traced. */
    boolean isTraced;

    /** For the limit that was last read: the nodes on a patch's edge, or that stand for a narrow part of one. */
    final BitSet steps = new BitSet();

    private List<LatLon> corners = List.of();
    private Relief relief = Relief.UNKNOWN;

    /** @param stoppedM as {@link PatchSheet} takes it */
    Tile(PlacedTerrain terrain, Thresholds thresholds, float[] stoppedM) {
        this.sheet = new PatchSheet(stoppedM);
        this.terrain = terrain;
        this.rows = new CellRows(terrain);
        this.thresholds = thresholds;
    }

    void load(Cells cells) {
        rows.load(cells, Footprint.of(terrain, cells.box()));
        relief = terrain.relief(cells);

        corners = cells.box().corners().stream().limit(4).map(this::position).toList();
    }

    Cells cells() {
        return rows.cells();
    }

    /** How many entries of an array the rectangle spans. */
    int span() {
        return (cells().height() - 1) * CellRows.SIDE + cells().width();
    }

    Relief relief() {
        return relief;
    }

    /** Whether some of its ground is under 0 m, and may be the bed of a sea. */
    boolean mayBeWater() {
        return relief.minM() < 0 && terrain.sea().isPresent();
    }

    LatLon position(Xy cell) {
        return LatLon.of(terrain.cellToLonLat(cell.x(), cell.y()));
    }

    /** Whether some of it may lie within a distance of a place of the grid's plane. The spare covers its stretching. */
    boolean isWithin(double distanceM, Xy place) {
        Footprint footprint = rows.footprint();
        return footprint.centre().distanceTo(place) <= 1.05 * (distanceM + footprint.radiusM());
    }

    Footprint footprintIn(Function<LatLon, Xy> plane) {
        List<Xy> own = corners.stream().map(plane).toList();
        return Footprint.of(cells().box(), own.get(0), own.get(1), own.get(2), own.get(3));
    }

    /** From its own columns and rows, which count from 0, to another plane. */
    Biquadratic mapTo(Function<LatLon, Xy> plane) {
        return new Biquadratic(cells().box(), cell -> plane.apply(position(cell)));
    }
}
