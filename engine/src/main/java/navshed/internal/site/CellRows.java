package navshed.internal.site;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import navshed.internal.base.InnerLoop;
import navshed.internal.base.RowLoops;
import navshed.internal.geo.Biquadratic;
import navshed.internal.geo.Box;
import navshed.internal.geo.Xy;
import navshed.internal.terrain.Cells;
import navshed.internal.terrain.ConstantRaster;
import navshed.internal.terrain.Relief;
import navshed.internal.terrain.Window;

/**
 * The places and the bare ground of a rectangle of the primary layer's cells, one row at a time. For one thread.
 */
public final class CellRows {
    /** The most cells each way. */
    public static final int SIDE = RowLoops.MOST_CELLS;

    /** Where layers meet, each square of this side is read from those that reach it. */
    private static final int PATCH = 32;

    private final PlacedTerrain terrain;
    private final List<Window> windows = new ArrayList<>();
    private final float[] allGroundM = new float[SIDE * SIDE];
    private final float[] groundM = new float[SIDE];
    private final float[] distanceM = new float[SIDE];
    private final float[] terms = new float[6];
    private final Spot spot = new Spot();
    private Cells cells;
    private Footprint footprint;
    private Biquadratic toPlane;
    private int row;

    public CellRows(PlacedTerrain terrain) {
        this.terrain = terrain;
        terrain.layers().forEach(layer -> windows.add(new Window(layer.raster())));
        Xy site = terrain.primary().planeToCell().apply(0, 0);
        this.cells = Cells.under(Box.around(site, 1, 1));
        this.footprint = Footprint.of(terrain, cells.box());
        this.toPlane = planeOver(cells);
    }

    private Biquadratic planeOver(Cells area) {
        return new Biquadratic(area.box(), cell -> terrain.cellToPlane(cell.x(), cell.y()));
    }

    /** Reads a rectangle of at most {@link #SIDE} cells each way, whose footprint is {@code under}. */
    public void load(Cells area, Footprint under) {
        cells = area;
        footprint = under;
        toPlane = planeOver(area);
        terrain.primary().raster().read(area, allGroundM, 0, 1, SIDE);
        if (windows.size() > 1 && !terrain.primaryAloneGives(area)) {
            for (int top = 0; top < area.height(); top += PATCH) {
                for (int left = 0; left < area.width(); left += PATCH) {
                    Cells patch = Cells.sized(area.col0() + left, area.row0() + top, PATCH, PATCH)
                            .intersection(area);
                    if (!terrain.primaryAloneGives(patch)) {
                        readLayers(patch, top * SIDE + left);
                    }
                }
            }
        }
    }

    /**
     * Takes the places of some other lattice's cells, and no ground. That serves a ceiling that depends on the place
     * alone.
     */
    public void loadPlaces(Cells area, Footprint under, Biquadratic cellToPlane) {
        cells = area;
        footprint = under;
        toPlane = cellToPlane;
        Arrays.fill(allGroundM, Float.NaN);
    }

    private void readLayers(Cells patch, int offset) {
        new ConstantRaster(Float.NaN).read(patch, allGroundM, offset, 1, SIDE);
        for (int i = 0; i < windows.size(); i++) {
            Relief relief = terrain.reliefOfLayer(i, patch);
            if (relief.hasKnown()) {
                PlacedLayer layer = terrain.layers().get(i);
                Biquadratic toCell = new Biquadratic(
                        patch.box(),
                        cell -> layer == terrain.primary()
                                ? cell
                                : layer.planeToCell().apply(terrain.cellToPlane(cell.x(), cell.y())));
                for (int y = 0; y < patch.height(); y++) {
                    fillUnknown(windows.get(i), toCell, y, offset + y * SIDE, patch.width());
                }
            }
            if (!relief.hasUnknown()) {
                return;
            }
        }
    }

    @InnerLoop
    private void fillUnknown(Window window, Biquadratic toCell, int y, int offset, int width) {
        for (int x = 0; x < width; x++) {
            if (Float.isNaN(allGroundM[offset + x])) {
                allGroundM[offset + x] = (float) window.elevationM(toCell.x(x, y), toCell.y(x, y));
            }
        }
    }

    /** Makes a row the present one. Row 0 is the rectangle's first. */
    public void moveTo(int newRow) {
        row = newRow;
        System.arraycopy(allGroundM, row * SIDE, groundM, 0, cells.width());
        for (int power = 0; power < 3; power++) {
            terms[power] = (float) toPlane.xTerm(power, row);
            terms[3 + power] = (float) toPlane.yTerm(power, row);
        }
        RowLoops.distances(terms, distanceM, cells.width());
    }

    public Cells cells() {
        return cells;
    }

    public Footprint footprint() {
        return footprint;
    }

    public int row() {
        return row;
    }

    public int width() {
        return cells.width();
    }

    /** The ground's elevation at each cell of the present row; NaN where unknown. */
    public float[] groundM() {
        return groundM;
    }

    /** The same for every row of the rectangle, {@link #SIDE} apart. */
    public float[] allGroundM() {
        return allGroundM;
    }

    /** The distance from the site to each cell of the present row. */
    public float[] distanceM() {
        return distanceM;
    }

    /** One cell of the present row. Valid until the next call. */
    public Spot spot(int col) {
        return spot.moveTo(cells.col0() + col, cells.row0() + row, toPlane.x(col, row), toPlane.y(col, row));
    }
}
