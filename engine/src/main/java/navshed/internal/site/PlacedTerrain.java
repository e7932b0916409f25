package navshed.internal.site;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import navshed.internal.base.BadInputException;
import navshed.internal.base.Decimals;
import navshed.internal.base.Message;
import navshed.internal.base.Setting;
import navshed.internal.geo.Affine;
import navshed.internal.geo.Box;
import navshed.internal.geo.LatLon;
import navshed.internal.geo.LocalPlane;
import navshed.internal.geo.SmoothMap;
import navshed.internal.geo.Xy;
import navshed.internal.terrain.Cells;
import navshed.internal.terrain.ConstantRaster;
import navshed.internal.terrain.GridChoice;
import navshed.internal.terrain.Lattice;
import navshed.internal.terrain.Layer;
import navshed.internal.terrain.Raster;
import navshed.internal.terrain.Relief;
import navshed.internal.terrain.Terrain;

/**
 * The terrain around a site, out to a range. One layer is the <em>primary</em>: sweeps follow its rows and rasters are
 * written on its lattice. The others are still read on their own lattices, with no resampling.
 */
public final class PlacedTerrain {

    private static final double LONGEST_RANGE_CELLS = 60_000;

    private final LocalPlane plane;
    private final List<PlacedLayer> layers = new ArrayList<>();
    private final List<PlacedLayer> clutter = new ArrayList<>();
    private final double siteGroundM;
    private final int primaryIndex;
    private final boolean[] onPrimaryLattice;
    private final SmoothMap cellToPlane;
    private final SmoothMap cellToLonLat;

    private final Optional<Sea> sea;

    public PlacedTerrain(Terrain terrain, LocalPlane plane) {
        this.sea = Optional.empty();
        this.plane = plane;
        terrain.layers().forEach(layer -> layers.add(new PlacedLayer(layer, plane)));
        terrain.clutter().forEach(layer -> clutter.add(new PlacedLayer(layer, plane)));
        this.siteGroundM = terrain.elevationM(plane.site().lonLat());
        this.primaryIndex = indexOf(terrain.grid().orElseGet(() -> GridChoice.usual(terrain.layers(), plane)));
        this.onPrimaryLattice = new boolean[layers.size()];
        for (int i = 0; i < layers.size(); i++) {
            onPrimaryLattice[i] = layers.get(i).lattice().equals(primary().lattice());
        }
        double cellM = primary().cellM();
        if (plane.rangeM() > LONGEST_RANGE_CELLS * cellM) {
            throw new BadInputException(Message.of(
                    "The range spans more than 60,000 cells of " + Decimals.trimmed(cellM, 2) + " m. Give a ",
                    Setting.RANGE,
                    " below " + Decimals.trimmed(LONGEST_RANGE_CELLS * cellM / 1000, 1)
                            + "km, add coarser terrain, or give a greater ",
                    Setting.CELL_SIZE,
                    "."));
        }
        Box cells = plane.domain().mapped(primary().planeToCell()::apply);
        this.cellToLonLat = PlacedLayer.fit(cells, primary().lattice()::toLonLat, PlacedLayer.TOLERANCE_M / 111_000);
        this.cellToPlane = PlacedLayer.fit(
                cells, cell -> plane.fromLonLat(cellToLonLat.apply(cell)), 10 * PlacedLayer.TOLERANCE_M);
    }

    /** A copy that also carries the reading in which its ground under 0 m is water. */
    public PlacedTerrain(PlacedTerrain dry, Sea doubt) {
        this(dry, dry.clutter, Optional.of(doubt));
    }

    private PlacedTerrain(PlacedTerrain dry, List<PlacedLayer> clutter, Optional<Sea> sea) {
        this.plane = dry.plane;
        this.layers.addAll(dry.layers);
        this.clutter.addAll(clutter);
        this.siteGroundM = dry.siteGroundM;
        this.primaryIndex = dry.primaryIndex;
        this.onPrimaryLattice = dry.onPrimaryLattice;
        this.cellToPlane = dry.cellToPlane;
        this.cellToLonLat = dry.cellToLonLat;
        this.sea = sea;
    }

    /** A copy with no clutter, in either reading of ground under 0 m. */
    public PlacedTerrain bare() {
        return new PlacedTerrain(
                this,
                List.of(),
                sea.map(wet -> new Sea(() -> wet.flooded().get().bare(), wet.onDoubt())));
    }

    /** Empty unless some ground is under 0 m and may be either land or water. */
    public Optional<Sea> sea() {
        return sea;
    }

    /** The first layer on a lattice. If there is none, one that knows no ground is added. */
    private int indexOf(Lattice grid) {
        for (int i = 0; i < layers.size(); i++) {
            if (layers.get(i).lattice().equals(grid)) {
                return i;
            }
        }
        layers.add(new PlacedLayer(new Layer(grid, new ConstantRaster(Float.NaN)), plane));
        return layers.size() - 1;
    }

    public LocalPlane plane() {
        return plane;
    }

    /** The terrain's elevation at the site; NaN if unknown. */
    public double siteGroundM() {
        return siteGroundM;
    }

    public double rangeM() {
        return plane.rangeM();
    }

    public List<PlacedLayer> layers() {
        return Collections.unmodifiableList(layers);
    }

    public List<PlacedLayer> clutter() {
        return Collections.unmodifiableList(clutter);
    }

    public PlacedLayer primary() {
        return layers.get(primaryIndex);
    }

    /** From the primary's column and row to metres east and north. */
    public Xy cellToPlane(double col, double row) {
        return cellToPlane.apply(col, row);
    }

    public Xy cellToLonLat(double col, double row) {
        return cellToLonLat.apply(col, row);
    }

    /** From longitude and latitude, on any turn of the Earth, to the primary's column and row. */
    public Xy lonLatToCell(Xy lonLat) {
        return primary()
                .lattice()
                .toCell(new Xy(LatLon.lonNear(lonLat.x(), plane.site().lonDeg()), lonLat.y()));
    }

    /** The same bare ground on a primary lattice with this many steps to each column and row of this one's. */
    public PlacedTerrain subdivided(int perCol, int perRow) {
        if (perCol == 1 && perRow == 1) {
            return this;
        }
        Lattice grid = primary().lattice();
        Affine map = grid.cellToCrs();
        Affine finer = new Affine(
                map.x0(), map.xu() / perCol, map.xv() / perRow, map.y0(), map.yu() / perCol, map.yv() / perRow);
        PlacedTerrain dry = new PlacedTerrain(
                new Terrain(
                        unplaced(layers), List.of(), Optional.of(new Lattice(grid.crs(), grid.projection(), finer))),
                plane);
        return sea.map(wet -> new PlacedTerrain(
                        dry, new Sea(() -> wet.flooded().get().subdivided(perCol, perRow), wet.onDoubt())))
                .orElse(dry);
    }

    /** The primary's cells that hold the whole range. */
    public Cells cellsInRange() {
        return primary().lattice().cellsInRange(plane);
    }

    /** Bounds on the bare ground, from every layer, over some of the primary's cells. */
    public Relief relief(Cells cells) {
        Relief relief = Relief.UNKNOWN;
        for (int i = 0; i < layers.size() && relief.hasUnknown(); i++) {
            relief = relief.backedBy(reliefOfLayer(i, cells));
        }
        return relief;
    }

    Relief reliefOfLayer(int index, Cells cells) {
        PlacedLayer layer = layers.get(index);
        return onPrimaryLattice[index] ? layer.raster().relief(cells) : layer.relief(corners(cells));
    }

    /** Bounds on what blocks rays, which is the ground with its clutter. */
    public Relief blockingRelief(Cells cells) {
        Relief ground = relief(cells);
        if (clutter.isEmpty()) {
            return ground;
        }
        return withClutter(ground, corners(cells));
    }

    /** Bounds on the clutter's heights. */
    public Relief clutterRelief(Cells cells) {
        return clutterRelief(corners(cells));
    }

    private Relief clutterRelief(List<Xy> corners) {
        Relief heights = Relief.UNKNOWN;
        for (int i = 0; i < clutter.size() && heights.hasUnknown(); i++) {
            heights = heights.backedBy(clutter.get(i).relief(corners));
        }
        return heights;
    }

    Relief withClutter(Relief ground, List<Xy> corners) {
        Relief heights = clutterRelief(corners);
        return new Relief(
                ground.minM(),
                ground.maxM() + Math.max(0, heights.maxM()),
                ground.hasUnknown() || heights.hasUnknown());
    }

    /** Whether no layer that is preferred to the primary has known ground in these cells. */
    public boolean primaryLeads(Cells cells) {
        for (int i = 0; i < primaryIndex; i++) {
            if (layers.get(i).relief(corners(cells)).hasKnown()) {
                return false;
            }
        }
        return true;
    }

    /** Whether one layer of clutter, or none, is all that stands on the ground from this distance on. */
    public boolean canMarchClutter(double fromM) {
        return clutter.isEmpty() || (clutter.size() == 1 && fromM > ClutterCutter.CLEARING_M);
    }

    /** The raster on the primary's lattice that gives all the known ground in these cells, if there is one. */
    public Optional<Raster> soleRaster(Cells cells) {
        Raster found = null;
        for (int i = 0; layers.size() > 1 && i < layers.size(); i++) {
            Relief relief = reliefOfLayer(i, cells);
            if (relief.hasKnown()) {
                if (found != null || !onPrimaryLattice[i]) {
                    return Optional.empty();
                }
                found = layers.get(i).raster();
            }
            if (!relief.hasUnknown()) {
                break;
            }
        }
        return Optional.of(found == null ? primary().raster() : found);
    }

    /** Whether the primary's own cells, all known, are the bare ground here. */
    boolean primaryAloneGives(Cells cells) {
        return primaryLeads(cells) && !primary().raster().relief(cells).hasUnknown();
    }

    private List<Xy> corners(Cells cells) {
        return List.of(
                cellToPlane(cells.col0(), cells.row0()),
                cellToPlane(cells.col1(), cells.row0()),
                cellToPlane(cells.col1(), cells.row1()),
                cellToPlane(cells.col0(), cells.row1()));
    }

    /**
     * The same ground, clutter and grid around another site, whose range must lie within this one's.
     *
     * @param sameCells holds the cells of the primary, and is read in its place
     */
    public PlacedTerrain around(LocalPlane other, Raster sameCells) {
        List<Layer> ground = new ArrayList<>(unplaced(layers));
        ground.set(primaryIndex, new Layer(primary().lattice(), sameCells));
        Terrain same =
                new Terrain(ground, unplaced(clutter), Optional.of(primary().lattice()));
        PlacedTerrain dry = new PlacedTerrain(same, other);
        return sea.map(wet ->
                        new PlacedTerrain(dry, new Sea(() -> new PlacedTerrain(same.flooded(), other), wet.onDoubt())))
                .orElse(dry);
    }

    private static List<Layer> unplaced(List<PlacedLayer> placed) {
        return placed.stream()
                .map(layer -> new Layer(layer.lattice(), layer.raster()))
                .toList();
    }

    /** Whether any ground or clutter within the range is unknown, or lies within a block of relief of some that is. */
    public boolean mayHaveGapsInRange() {
        return mayHaveGapsIn(cellsInRange());
    }

    private boolean mayHaveGapsIn(Cells cells) {
        if (!blockingRelief(cells).hasUnknown()
                || Footprint.of(this, cells.box()).nearM() > rangeM()) {
            return false;
        }
        int col = Math.floorDiv(cells.col0() + cells.col1(), 2);
        int row = Math.floorDiv(cells.row0() + cells.row1(), 2);
        return Math.max(cells.width(), cells.height()) <= 3
                || mayHaveGapsIn(new Cells(cells.col0(), cells.row0(), col, row))
                || mayHaveGapsIn(new Cells(col, cells.row0(), cells.col1(), row))
                || mayHaveGapsIn(new Cells(cells.col0(), row, col, cells.row1()))
                || mayHaveGapsIn(new Cells(col, row, cells.col1(), cells.row1()));
    }
}
