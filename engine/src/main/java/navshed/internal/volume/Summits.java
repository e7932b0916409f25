package navshed.internal.volume;

import navshed.internal.geo.EffectiveEarth;
import navshed.internal.horizon.RayHorizon;
import java.util.ArrayList;
import navshed.internal.site.PlacedTerrain;
import navshed.internal.geo.Box;
import navshed.internal.geo.Affine;
import navshed.internal.geo.Sector;
import navshed.internal.site.PlacedLayer;
import navshed.internal.terrain.Cells;
import navshed.internal.geo.LocalPlane;
import java.util.IdentityHashMap;
import java.util.stream.Stream;
import navshed.internal.terrain.Window;
import java.util.List;
import navshed.internal.terrain.Relief;
import navshed.internal.site.RayWalker;
import navshed.internal.geo.Shapes;
import java.util.Map;
import navshed.internal.geo.Xy;
/**
 * Finds the ground that rises above a horizon between the rays that were walked, and the voids that lie there. The surface
 * is highest at cell centres or on a sector's edges, so a short exact ray goes through each centre that could matter. For
 * one thread.
 */
final class Summits {

    /** A patch of up to this many cells across is read cell by cell. Bounds are kept for blocks of about this size. */
    private static final int LEAF_CELLS = 20;

    /** Level ground lies exactly on its own horizon, and must not be searched for that. */
    private static final double SLACK_M = 0.02;

    private static final double NEAREST_M = 0.5;

    private final PlacedTerrain terrain;
    private final EffectiveEarth earth;
    private final double originM;
    private final RayWalker walker;
    private final Map<PlacedLayer, Window> windows = new IdentityHashMap<>();

    /** Part of a ring, between two true azimuths. */
    private record Patch(double fromDeg, double toDeg, double nearM, double farM) {

        Cells cellsOf(PlacedLayer layer) {
            List<Xy> corners = new ArrayList<>(4);
            for (int i = 0; i < 4; i++) {
                corners.add(layer.planeToCell().apply(Shapes.polar(i < 2 ? fromDeg : toDeg, i % 2 == 0 ? nearM : farM)));
            }
            // Its arcs bow out past its corners.
            Box box = Box.of(corners);
            double margin = 0.01 * (1 + box.width() + box.height());
            return Cells.under(box.padded(margin, margin));
        }

        List<Patch> halves() {
            double middleDeg = (fromDeg + toDeg) / 2;
            double middleM = (nearM + farM) / 2;
            return farM - nearM > farM * Math.toRadians(toDeg - fromDeg)
                    ? List.of(new Patch(fromDeg, toDeg, nearM, middleM), new Patch(fromDeg, toDeg, middleM, farM))
                    : List.of(new Patch(fromDeg, middleDeg, nearM, farM), new Patch(middleDeg, toDeg, nearM, farM));
        }
    }

    Summits(PlacedTerrain terrain, EffectiveEarth earth, double originM) {
        this.terrain = terrain;
        this.earth = earth;
        this.originM = originM;
        this.walker = new RayWalker(terrain);
    }

    /**
     * Raises a horizon to that of all the ground in a part of a ring, at most a degree wide.
     *
     * @param seeksVoids whether the horizon is also to learn of any unknown ground there
     */
    void search(Sector bearings, double nearM, double farM, RayHorizon horizon, boolean seeksVoids) {
        search(new Patch(bearings.fromDeg(), bearings.fromDeg() + bearings.spanDeg(), nearM, farM), horizon, seeksVoids);
    }

    private void search(Patch patch, RayHorizon horizon, boolean seeksVoids) {
        List<PlacedLayer> grounds = new ArrayList<>();
        List<PlacedLayer> covers = new ArrayList<>();
        Relief ground = relief(terrain.layers(), patch, grounds);
        Relief cover = terrain.clutter().isEmpty() ? new Relief(0, 0, false) : relief(terrain.clutter(), patch, covers);
        double coverM = Math.max(0, cover.maxM());
        boolean voids = seeksVoids && Double.isInfinite(horizon.blindFromM()) && (ground.hasUnknown() || cover.hasUnknown());
        if (!ground.hasKnown() || !(voids || mayRaise(ground.maxM() + coverM, patch, horizon))) {
            return;
        }
        if (Stream.concat(grounds.stream(), covers.stream())
                .map(patch::cellsOf)
                .anyMatch(cells -> Math.max(cells.width(), cells.height()) > LEAF_CELLS)) {
            patch.halves().forEach(half -> search(half, horizon, seeksVoids));
            return;
        }
        grounds.forEach(layer -> readCells(layer, patch, coverM, horizon, voids));
        covers.forEach(layer -> readCells(layer, patch, ground.maxM(), horizon, voids));
    }

    /** Bounds from layers that each fill the gaps of those before. Those that give anything are added to a list. */
    private static Relief relief(List<PlacedLayer> layers, Patch patch, List<PlacedLayer> giving) {
        Relief relief = Relief.UNKNOWN;
        for (int i = 0; i < layers.size() && relief.hasUnknown(); i++) {
            Relief own = layers.get(i).raster().relief(patch.cellsOf(layers.get(i)));
            if (own.hasKnown()) {
                giving.add(layers.get(i));
            }
            relief = relief.backedBy(own);
        }
        return relief;
    }

    private boolean mayRaise(double elevationM, Patch patch, RayHorizon horizon) {
        return earth.greatestSlope(originM, elevationM - SLACK_M, Math.max(NEAREST_M, patch.nearM), patch.farM) > horizon.slope();
    }

    /** @param addedM the most that the ground under this layer, or the clutter on it, adds to its cells */
    private void readCells(PlacedLayer layer, Patch patch, double addedM, RayHorizon horizon, boolean voids) {
        Cells cells = patch.cellsOf(layer);
        Window window = windows.computeIfAbsent(layer, unused -> new Window(layer.raster()));
        window.cover(cells);
        Xy middle = Shapes.polar((patch.fromDeg + patch.toDeg) / 2, (patch.nearM + patch.farM) / 2);
        Affine toCell = Affine.tangent(layer.planeToCell()::apply, middle, 10);
        double reachM = layer.colWidthM() + layer.rowHeightM();
        for (int row = cells.row0(); row <= cells.row1(); row++) {
            for (int col = cells.col0(); col <= cells.col1(); col++) {
                double topM = window.cell(col, row) + addedM;
                if (Double.isNaN(topM) ? voids && Double.isInfinite(horizon.blindFromM()) : mayRaise(topM, patch, horizon)) {
                    Xy offset = toCell.invert(new Xy(col, row));
                    walkThrough(new Xy(middle.x() + offset.x(), middle.y() + offset.y()), reachM, patch, horizon);
                }
            }
        }
    }

    private void walkThrough(Xy place, double reachM, Patch patch, RayHorizon horizon) {
        double distanceM = place.length();
        double fromM = Math.max(patch.nearM, distanceM - reachM);
        double toM = Math.min(patch.farM, distanceM + reachM);
        if (fromM < toM && distanceM > NEAREST_M
                && new Sector(patch.fromDeg, patch.toDeg - patch.fromDeg).contains(LocalPlane.azimuthDeg(place.x(), place.y()))) {
            walker.walk(new Xy(place.x() / distanceM, place.y() / distanceM), fromM, toM, horizon);
        }
    }
}
