package navshed.internal.io.terrain;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import navshed.internal.base.Message;
import navshed.internal.base.Setting;
import navshed.internal.base.Words;
import navshed.internal.geo.Box;
import navshed.internal.geo.DegreeTile;
import navshed.internal.geo.LatLon;
import navshed.internal.geo.LocalPlane;
import navshed.internal.ground.Sheet;
import navshed.internal.io.catalog.Catalog;
import navshed.internal.io.catalog.Entry;
import navshed.internal.io.crs.CrsFacts;
import navshed.internal.io.store.MappedRaster;
import navshed.internal.terrain.Cells;
import navshed.internal.terrain.Raster;
import navshed.internal.terrain.Relief;

/** The rasters under some paths, ready to be laid out around any site. Threads may share it. */
public final class RasterSources {
    private static final int MOST_NAMES = 12;

    private final Workspace workspace;
    private final Catalog catalog;
    private final List<RasterSource> sources;
    private final KeptCells kept;
    private final Importer importer;
    /** False for land cover, which is not checked by {@link Rivals}. */
    private final boolean elevations;

    /**
     * The sources around one site, joined into sheets. A sheet is a mosaic of sources on one lattice.
     *
     * @param sheets in order of preference
     * @param leaders the first source of each sheet, which names it in messages
     * @param sources every source in any sheet
     */
    public record Laid(List<Sheet> sheets, List<RasterSource> leaders, List<RasterSource> sources) {
        public static final Laid NOTHING = new Laid(List.of(), List.of(), List.of());
    }

    private RasterSources(
            Workspace workspace, Catalog catalog, List<RasterSource> sources, boolean elevations, KeptCells kept) {
        this.elevations = elevations;
        this.kept = kept;
        this.workspace = workspace;
        this.catalog = catalog;
        this.sources = sources;
        this.importer = new Importer(workspace.cache(), workspace.workers(), workspace.feedback(), kept);
        List<Message> setAside = catalog.setAside();
        if (!setAside.isEmpty()) {
            List<String> names = catalog.setAsideNames();
            String listed = String.join(", ", names.subList(0, Math.min(names.size(), MOST_NAMES)))
                    + (names.size() > MOST_NAMES ? " and more, which navshed dem info lists" : "");
            workspace
                    .feedback()
                    .warn(Message.of(
                            Words.count(names.size(), "file") + " left out" + (names.size() > 1 ? ": " + listed : "")
                                    + ". ",
                            setAside.getFirst()));
        }
    }

    /** Finds elevation files and reads their headers. SRTM tiles that are not wanted are not opened. */
    public static RasterSources ofElevations(
            List<Path> roots, Overrides overrides, Predicate<DegreeTile> wanted, Workspace workspace) {
        Catalog catalog = new Catalog(roots, wanted, entry -> Elevations.vet(entry, overrides), workspace.cache());
        catalog.setAside(Delivery.passedOver(catalog.entries(), workspace.projections()));
        return new RasterSources(
                workspace,
                catalog,
                Elevations.resolve(catalog.entries(), overrides, workspace.projections(), workspace.feedback()),
                true,
                new KeptCells());
    }

    /**
     * Finds land-cover or canopy files and reads their headers. {@code givenCrs} replaces their own systems unless it
     * is empty.
     */
    public static RasterSources ofLandCover(List<Path> roots, String givenCrs, Clutter heights, Workspace workspace) {
        Catalog catalog = new Catalog(roots, tile -> true, entry -> {}, workspace.cache());
        List<RasterSource> sources = new ArrayList<>();
        for (Entry entry : catalog.entries()) {
            String crs = givenCrs.isEmpty() ? entry.header().crs().definition() : givenCrs;
            CrsFacts facts = Elevations.checkedFacts(entry, crs, Setting.CLUTTER_CRS, workspace.projections());
            Conversion conversion =
                    switch (heights) {
                        case ClutterHeights byClass -> byClass.conversion(entry);
                        case Canopy canopy -> canopy.conversion(entry, facts);
                    };
            RasterSource source = new RasterSource(entry, crs, Message.of(heights.description()), conversion);
            if (heights instanceof ClutterHeights byClass) {
                Box bounds =
                        workspace.projections().roughBounds(crs, entry.header().bounds());
                byClass.checkAssumedClasses(source, nearGreenwich(bounds), workspace.feedback());
            }
            sources.add(source);
        }
        return new RasterSources(workspace, catalog, sources, false, new KeptCells());
    }

    RasterSources in(Workspace other) {
        return new RasterSources(other, catalog, sources, elevations, kept);
    }

    public Catalog catalog() {
        return catalog;
    }

    public List<RasterSource> sources() {
        return Collections.unmodifiableList(sources);
    }

    public long cellCount() {
        return sources.stream()
                .mapToLong(source ->
                        (long) source.header().width() * source.header().height())
                .sum();
    }

    /** The longitudes and latitudes that a source spans. */
    public Box bounds(RasterSource source) {
        return nearGreenwich(
                workspace.projections().bounds(source.crs(), source.header().bounds()));
    }

    private static Box nearGreenwich(Box box) {
        return box.shiftedX(LatLon.lonNear(box.centre().x(), 0) - box.centre().x());
    }

    /** The bounds of every file that was found, opened or not. */
    public List<Box> allBounds() {
        List<Box> boxes = new ArrayList<>();
        sources.forEach(source -> boxes.add(bounds(source)));
        catalog.passedOver().forEach(tile -> boxes.add(tile.boxNear(0)));
        return boxes;
    }

    /**
     * Imports the sources around a site and joins them into sheets.
     *
     * @param wanted whether anything is needed within a box of the site's plane, in metres
     */
    public Laid layOut(LocalPlane plane, Predicate<Box> wanted) {
        List<Placement> placements = new ArrayList<>();
        sources.forEach(source -> placements.addAll(Placement.of(source, plane, wanted, workspace.projections())));
        Map<String, Raster> cells = checkedCellsOf(placements.stream()
                .flatMap(placement -> placement.parts().stream())
                .toList());
        List<SheetPlan> plans = SheetPlan.group(placements);
        return new Laid(
                plans.stream().map(plan -> plan.sheet(cells)).toList(),
                plans.stream().map(SheetPlan::firstSource).toList(),
                placements.stream().map(Placement::source).distinct().toList());
    }

    /** Imports every cell of every source, and verifies those that were imported before. */
    public void importAll() {
        List<Part> parts =
                sources.stream().flatMap(source -> partsOf(source).stream()).toList();
        importer.cellsOf(parts).values().forEach(MappedRaster::verifyAll);
        checkedCellsOf(parts);
    }

    /** Imports every source, warns of zero fill, and refuses two under one path that differ on the same grid. */
    public void checkRivals() {
        checkedCellsOf(
                sources.stream().flatMap(source -> partsOf(source).stream()).toList());
    }

    private Map<String, Raster> checkedCellsOf(List<Part> parts) {
        Map<String, MappedRaster> cells = importer.cellsOf(parts);
        Map<RasterSource, List<Part>> bySource = new LinkedHashMap<>();
        for (Part part : parts) {
            bySource.computeIfAbsent(part.source(), unused -> new ArrayList<>()).add(part);
        }
        if (elevations && parts.size() > 1) {
            new Rivals(workspace).check(bySource, cells);
        }
        return ZeroFill.voided(bySource, cells, workspace);
    }

    /** Bounds on a source's heights. It is imported if it has not been. */
    public Relief relief(RasterSource source) {
        Relief all = new Relief(Float.POSITIVE_INFINITY, Float.NEGATIVE_INFINITY, false);
        for (Part part : partsOf(source)) {
            MappedRaster cells = requireNonNull(importer.cellsOf(List.of(part)).get(part.key()));
            all = all.joinedWith(cells.relief(
                    Cells.sized(0, 0, part.cells().width(), part.cells().height())));
        }
        return all;
    }

    private static List<Part> partsOf(RasterSource source) {
        return source.partsUnder(source.cells()).stream()
                .map(cells -> new Part(source, cells))
                .toList();
    }
}
