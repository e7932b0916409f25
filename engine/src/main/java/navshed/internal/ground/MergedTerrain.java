package navshed.internal.ground;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import navshed.internal.base.BadInputException;
import navshed.internal.base.Message;
import navshed.internal.base.Setting;
import navshed.internal.base.Workers;
import navshed.internal.geo.Areas;
import navshed.internal.geo.Box;
import navshed.internal.geo.DegreeTile;
import navshed.internal.geo.LatLon;
import navshed.internal.geo.LocalPlane;
import navshed.internal.geo.Shapes;
import navshed.internal.geo.Xy;
import navshed.internal.site.GroundPiece;
import navshed.internal.site.GroundVisitor;
import navshed.internal.site.PlacedLayer;
import navshed.internal.site.PlacedTerrain;
import navshed.internal.site.RayWalker;
import navshed.internal.terrain.Cells;
import navshed.internal.terrain.GridChoice;
import navshed.internal.terrain.Lattice;
import navshed.internal.terrain.Layer;
import navshed.internal.terrain.Mosaic;
import navshed.internal.terrain.Relief;
import navshed.internal.terrain.Terrain;
import navshed.internal.zones.ZoneAnalysis;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.MultiPolygon;

/**
 * The terrain around a site, made from its sources. Real ground comes first, finest to coarsest; then seams; then
 * filled voids; then assumed sea.
 */
public final class MergedTerrain {
    /** Smaller differences of area are the rounding of outlines. */
    private static final double NEGLIGIBLE_KM2 = 1e-6;

    private final List<Sheet> sheets;
    private final GapPolicy policy;
    private final LocalPlane plane;
    private final List<Layer> given;
    private final List<Layer> filled;
    private final Terrain terrain;
    private final PlacedTerrain placedTerrain;

    /** On the usual grid. The sheets are in order of preference, and there is at least one. */
    public MergedTerrain(List<Sheet> sheets, List<Layer> clutter, GapPolicy policy, LocalPlane plane, Workers workers) {
        this(sheets, clutter, policy, Double.NaN, plane, workers);
    }

    /** The same on a grid of cells of about this size, or on the usual one if it is NaN. */
    public MergedTerrain(
            List<Sheet> sheets,
            List<Layer> clutter,
            GapPolicy policy,
            double cellSizeM,
            LocalPlane plane,
            Workers workers) {
        this.sheets = List.copyOf(sheets);
        this.policy = policy;
        this.plane = plane;
        this.given = joined(sheets, plane);
        List<Layer> sources = given.subList(0, sheets.size());
        Lattice grid = Double.isNaN(cellSizeM)
                ? GridChoice.usual(sources, plane)
                : GridChoice.ofSize(cellSizeM, sources, plane);
        this.filled = new ArrayList<>(given);
        List<Sheet> mended = new ArrayList<>();
        for (Sheet sheet : sheets) {
            Optional<Sheet> patched =
                    policy.voids() == GapPolicy.Voids.FILL ? VoidFiller.fill(sheet, plane, workers) : Optional.empty();
            patched.ifPresent(found -> filled.add(found.layer()));
            mended.add(patched.orElse(sheet));
        }
        List<Layer> layers = new ArrayList<>(filled);
        if (policy.missing() == GapPolicy.Missing.SEA) {
            Sheet own = mended.stream()
                    .filter(sheet -> sheet.lattice().equals(grid))
                    .findFirst()
                    .orElse(mended.getLast());
            layers.add(new Layer(own.lattice(), new SeaRaster(own.cells(), Neighbour.of(own, mended, plane))));
        }
        // With one sheet, each layer repeats those before it. The last alone is the same ground, and is quicker to
        // read.
        Terrain dry = new Terrain(sheets.size() == 1 ? List.of(layers.getLast()) : layers, clutter, Optional.of(grid));
        this.terrain = policy.belowSea() == BelowSea.WATER ? dry.flooded() : dry;
        this.placedTerrain = new PlacedTerrain(terrain, plane);
    }

    /** A smooth Earth, which is dry at any elevation. */
    public static MergedTerrain flat(double elevationM, List<Layer> clutter, double cellSizeM, LocalPlane plane) {
        Layer level = Terrain.flat(elevationM, plane).layers().getFirst();
        Cells all = level.lattice().cellsInRange(plane).padded(10_000);
        Sheet sheet = new Sheet(level.lattice(), new Mosaic(List.of(new Mosaic.Piece(all, level.raster()))));
        return new MergedTerrain(
                List.of(sheet),
                clutter,
                new GapPolicy(GapPolicy.Voids.UNKNOWN, GapPolicy.Missing.UNKNOWN, BelowSea.LAND),
                cellSizeM,
                plane,
                new Workers(1));
    }

    private static List<Layer> joined(List<Sheet> sheets, LocalPlane plane) {
        List<Layer> layers = new ArrayList<>();
        sheets.forEach(sheet -> layers.add(sheet.layer()));
        Seams.hemmed(sheets, plane).forEach(sheet -> layers.add(sheet.layer()));
        return layers;
    }

    public Terrain terrain() {
        return terrain;
    }

    public PlacedTerrain placedTerrain() {
        return placedTerrain;
    }

    /** Whether some ground near enough to be in range lies under 0 m, and the user has not said what that is. */
    public boolean mayHoldWater() {
        return policy.belowSea() == BelowSea.UNSTATED
                && placedTerrain.relief(placedTerrain.cellsInRange()).minM() < 0;
    }

    /** The terrain with no voids filled, no sea assumed and nothing flooded. */
    public PlacedTerrain asGiven() {
        return new PlacedTerrain(new Terrain(given, terrain.clutter(), terrain.grid()), plane);
    }

    /** Whether a source has a cell at this place, even a void. */
    public boolean covers(Xy lonLat) {
        return !Double.isNaN(new Terrain(extent(), List.of()).elevationM(lonLat));
    }

    /** The one-degree tiles in which no source covers some of a path from the site. */
    public List<String> missingAlong(double azimuthDeg, double lengthM) {
        Set<String> tiles = new LinkedHashSet<>();
        new RayWalker(new PlacedTerrain(new Terrain(extent(), List.of(), terrain.grid()), plane))
                .walkBare(LocalPlane.direction(azimuthDeg), 0, lengthM, new GroundVisitor() {
                    @Override
                    public boolean settles(double fromM, double toM, Relief relief) {
                        return true;
                    }

                    @Override
                    public void piece(GroundPiece piece) {}

                    @Override
                    public void unknown(double fromM, double toM) {
                        Xy lonLat = plane.toLonLat(Shapes.polar(azimuthDeg, (fromM + toM) / 2));
                        tiles.add(new DegreeTile(Cells.floor(lonLat.y()), Cells.floor(LatLon.lonNear(lonLat.x(), 0)))
                                .name());
                    }
                });
        return List.copyOf(tiles);
    }

    /** The area in range for which the land cover gives no height. */
    public double unknownClutterKm2(Workers workers) {
        return terrain.clutter().isEmpty()
                ? 0
                : Areas.squareKm(unknownUnder(new Terrain(terrain.clutter(), List.of()), workers));
    }

    /** Measures the gaps, and refuses missing ground if the policy says so. */
    public Gaps survey(Workers workers) {
        return survey(workers, uncovered -> true);
    }

    /** The same, for work on only a part of the range. Missing ground is refused only if it matters to that. */
    public Gaps survey(Workers workers, Predicate<MultiPolygon> matters) {
        MultiPolygon unknown = ZoneAnalysis.unknownGround(placedTerrain, workers);
        boolean sea = policy.missing() == GapPolicy.Missing.SEA;
        if (unknown.isEmpty() && filled.size() == given.size() && !sea) {
            return new Gaps(unknown, 0, 0, 0, 0, List.of());
        }
        MultiPolygon uncovered = sea || hasVoids() ? unknownUnder(extent(), workers) : unknown;
        double uncoveredKm2 = Areas.squareKm(uncovered);
        double filledKm2 = filled.size() == given.size()
                ? 0
                : Areas.squareKm(unknownUnder(given, workers)) - Areas.squareKm(unknownUnder(filled, workers));
        double voidKm2 = Areas.squareKm(unknown) - (sea ? 0 : uncoveredKm2);
        Gaps gaps = new Gaps(
                unknown,
                sea ? 0 : uncoveredKm2,
                voidKm2 > NEGLIGIBLE_KM2 ? voidKm2 : 0,
                filledKm2 > NEGLIGIBLE_KM2 ? filledKm2 : 0,
                sea ? uncoveredKm2 : 0,
                tilesUnder(uncovered));
        if (policy.missing() == GapPolicy.Missing.FAIL && !uncovered.isEmpty() && matters.test(uncovered)) {
            throw new BadInputException(Message.of(
                    gaps.missingText() + " Add terrain, shorten ",
                    Setting.RANGE,
                    ", or leave out ",
                    Setting.MISSING_TERRAIN.to("fail"),
                    "."));
        }
        return gaps;
    }

    /** Whether any source may have a void in range. */
    private boolean hasVoids() {
        return sheets.stream()
                .anyMatch(sheet -> sheet.cells()
                        .coveredRelief(sheet.lattice().cellsInRange(plane).padded(2))
                        .hasUnknown());
    }

    private List<Layer> extent() {
        return joined(sheets.stream().map(Sheet::extent).toList(), plane);
    }

    private MultiPolygon unknownUnder(List<Layer> layers, Workers workers) {
        return unknownUnder(new Terrain(layers, List.of(), terrain.grid()), workers);
    }

    private MultiPolygon unknownUnder(Terrain some, Workers workers) {
        return ZoneAnalysis.unknownGround(new PlacedTerrain(some, plane), workers);
    }

    /**
     * Names the one-degree tiles that lack terrain. A tile that is present still leaves up to a cell uncovered along
     * its edges, which does not make it missing.
     */
    private List<String> tilesUnder(MultiPolygon uncovered) {
        double cellM = 0;
        for (PlacedLayer layer : placedTerrain.layers()) {
            cellM = Math.max(cellM, Math.max(layer.colWidthM(), layer.rowHeightM()));
        }
        double latInsetDeg = Math.min(0.2, 1.05 * cellM / 111_000);
        double lonInsetDeg =
                Math.min(0.2, latInsetDeg / Math.cos(Math.toRadians(plane.site().latDeg())));
        List<String> names = new ArrayList<>();
        for (DegreeTile tile : DegreeTile.within(plane, 0)) {
            Box box = tile.boxNear(plane.site().lonDeg());
            Box inner = box.padded(-lonInsetDeg, -latInsetDeg);
            if (touches(inner, uncovered) || (touches(box, uncovered) && !hasCellsIn(inner))) {
                names.add(tile.name());
            }
        }
        return names;
    }

    private boolean hasCellsIn(Box lonLat) {
        Box near = lonLat.padded(-0.01, -0.01);
        Xy nearest = new Xy(
                Math.clamp(plane.site().lonDeg(), near.minX(), near.maxX()),
                Math.clamp(plane.site().latDeg(), near.minY(), near.maxY()));
        for (Sheet sheet : sheets) {
            Xy cell = sheet.lattice().toCell(nearest);
            if (sheet.cells().covers((int) Math.rint(cell.x()), (int) Math.rint(cell.y()))) {
                return true;
            }
        }
        return false;
    }

    private static boolean touches(Box box, MultiPolygon shape) {
        return Shapes.FACTORY
                .toGeometry(new Envelope(box.minX(), box.maxX(), box.minY(), box.maxY()))
                .intersects(shape);
    }
}
