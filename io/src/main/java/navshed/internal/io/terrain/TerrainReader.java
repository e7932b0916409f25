package navshed.internal.io.terrain;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import navshed.internal.base.BadInputException;
import navshed.internal.base.Decimals;
import navshed.internal.base.Feedback;
import navshed.internal.base.Message;
import navshed.internal.base.Setting;
import navshed.internal.geo.Box;
import navshed.internal.geo.DegreeTile;
import navshed.internal.geo.LatLon;
import navshed.internal.geo.LocalPlane;
import navshed.internal.geo.Xy;
import navshed.internal.ground.BelowSea;
import navshed.internal.ground.Disagreements;
import navshed.internal.ground.MergedTerrain;
import navshed.internal.io.crs.Vertical;
import navshed.internal.site.GroundReader;
import navshed.internal.terrain.Cells;
import navshed.internal.terrain.Layer;
import navshed.internal.terrain.Mosaic;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.RectangleLineIntersector;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/** Loads the ground around any site from a set of terrain files, whose headers it reads once. Threads may share it. */
public final class TerrainReader {
    private final TerrainFiles files;
    private final Workspace workspace;
    private final @Nullable RasterSources elevations;
    private final @Nullable RasterSources landCover;

    public TerrainReader(TerrainFiles files, Workspace workspace) {
        this(files, workspace, tile -> true);
    }

    private TerrainReader(TerrainFiles files, Workspace workspace, Predicate<DegreeTile> wanted) {
        this.files = files;
        this.workspace = workspace;
        this.elevations =
                files.isFlat() ? null : RasterSources.ofElevations(files.dems(), files.overrides(), wanted, workspace);
        this.landCover = files.landCover()
                .map(cover -> RasterSources.ofLandCover(cover.paths(), cover.crs(), cover.heights(), workspace))
                .orElse(null);
    }

    private TerrainReader(TerrainReader opened, Workspace workspace) {
        this.files = opened.files;
        this.workspace = workspace;
        this.elevations = opened.elevations == null ? null : opened.elevations.in(workspace);
        this.landCover = opened.landCover == null ? null : opened.landCover.in(workspace);
    }

    /** The same files, for work that has its own threads and feedback. */
    public TerrainReader in(Workspace other) {
        return new TerrainReader(this, other);
    }

    /** A reader for one site alone, which does not open SRTM tiles out of range. */
    public static TerrainReader near(LocalPlane plane, TerrainFiles files, Workspace workspace) {
        Box domain = plane.lonLatDomain();
        return new TerrainReader(
                files, workspace, tile -> tile.boxNear(plane.site().lonDeg()).intersects(domain));
    }

    public TerrainFiles files() {
        return files;
    }

    /** Every file that the cells and their meaning come from. */
    public List<Path> filesRead() {
        return Stream.of(elevations, landCover)
                .filter(Objects::nonNull)
                .flatMap(rasters -> rasters.sources().stream())
                .flatMap(source -> source.entry().files().stream())
                .toList();
    }

    /** The longitudes and latitudes that hold every elevation file. Empty for a smooth Earth. */
    public Optional<Box> bounds() {
        return elevations == null
                ? Optional.empty()
                : elevations.allBounds().stream().reduce(Box::union);
    }

    /** The ground in range. Empty if there is none. */
    public Optional<LoadedTerrain> around(LocalPlane plane) {
        return within(
                plane,
                box -> new Xy(Math.clamp(0.0, box.minX(), box.maxX()), Math.clamp(0.0, box.minY(), box.maxY())).length()
                        <= plane.rangeM());
    }

    /** The ground under one straight path from the site. Other ground in range may be left unknown. */
    public Optional<LoadedTerrain> along(LocalPlane plane, Xy end) {
        return within(
                plane,
                box -> new RectangleLineIntersector(new Envelope(box.minX(), box.maxX(), box.minY(), box.maxY()))
                        .intersects(new Coordinate(0, 0), new Coordinate(end.x(), end.y())));
    }

    /** The ground in the rectangle that holds the site and some places. Other ground in range may be left unknown. */
    public Optional<LoadedTerrain> towards(LocalPlane plane, List<Xy> places) {
        return within(plane, Box.of(places).union(Box.around(new Xy(0, 0), 0, 0))::intersects);
    }

    /**
     * A reader of the ground at some places in the plane, which gives no warnings. Empty if no file covers any of them,
     * or if loading the ground that far out is refused.
     */
    public Optional<GroundReader> under(LocalPlane plane, List<Xy> places) {
        TerrainReader quiet =
                in(new Workspace(workspace.cache(), workspace.projections(), workspace.workers(), Feedback.NONE));
        try {
            return quiet.within(plane, box -> places.stream().anyMatch(box::contains))
                    .map(found -> new GroundReader(found.placedTerrain()));
        } catch (BadInputException e) {
            return Optional.empty();
        }
    }

    /** Refuses heights below any dry land, unless the user has said that ground under 0 m is water. */
    private void refuseSeaFloor(RasterSources.Laid laid) {
        for (int i = 0; i < laid.sheets().size() && files.gaps().belowSea() != BelowSea.WATER; i++) {
            for (Mosaic.Piece piece : laid.sheets().get(i).cells().pieces()) {
                float lowestM = piece.raster()
                        .relief(Cells.sized(
                                0, 0, piece.place().width(), piece.place().height()))
                        .minM();
                if (lowestM < Heights.LOWEST_LAND_M) {
                    throw laid.leaders()
                            .get(i)
                            .entry()
                            .source()
                            .refusal(Message.of(
                                    "It, or a file beside it, holds a height of "
                                            + Decimals.trimmed(lowestM, 1)
                                            + " m, below any dry land. If that is the sea floor, give ",
                                    Setting.BELOW_SEA.to("water"),
                                    ". If it is in feet, give ",
                                    Setting.DEM_UNITS.to("ft"),
                                    "; if it marks voids, ",
                                    Setting.DEM_NO_DATA,
                                    "."));
                }
            }
        }
    }

    private Optional<LoadedTerrain> within(LocalPlane plane, Predicate<Box> wanted) {
        RasterSources.Laid laid = elevations == null ? RasterSources.Laid.NOTHING : elevations.layOut(plane, wanted);
        if (elevations != null && laid.sheets().isEmpty()) {
            return Optional.empty();
        }
        RasterSources.Laid cover = landCover == null ? RasterSources.Laid.NOTHING : landCover.layOut(plane, wanted);
        List<Layer> clutter = files.landCover()
                .map(given -> ClutterLayers.on(laid, cover, given, plane, workspace.feedback()))
                .orElse(List.of());
        refuseSeaFloor(laid);
        warnOfDatums(laid.sources());
        warnOfDisagreement(laid, plane);
        MergedTerrain ground = elevations == null
                ? MergedTerrain.flat(files.flatM(), clutter, files.cellSizeM(), plane)
                : new MergedTerrain(
                        laid.sheets(), clutter, files.gaps(), files.cellSizeM(), plane, workspace.workers());
        int ignored = elevations == null
                ? 0
                : elevations.catalog().strays()
                        + elevations.catalog().setAside().size();
        return Optional.of(new LoadedTerrain(files, ground, laid.sources(), cover.sources(), ignored));
    }

    private void warnOfDatums(List<RasterSource> sources) {
        Map<String, String> firstByDatum = new TreeMap<>();
        for (RasterSource source : sources) {
            firstByDatum.putIfAbsent(
                    source.header().crs().vertical().datum(),
                    source.entry().source().fileName());
        }
        firstByDatum.remove("");
        if (firstByDatum.size() > 1) {
            List<String> named = new ArrayList<>();
            firstByDatum.forEach((datum, file) -> named.add(datum + " (" + file + ")"));
            workspace
                    .feedback()
                    .warn("The sources declare different vertical datums: " + String.join(", ", named)
                            + ". Heights are not shifted between them, so the ground may step where they meet.");
        }
        if (firstByDatum.containsKey(Vertical.ELLIPSOID)) {
            workspace
                    .feedback()
                    .warn(firstByDatum.get(Vertical.ELLIPSOID)
                            + " gives heights above the ellipsoid, which are up to 100 m "
                            + "from those above sea level. "
                            + "They are used as they are: convert them before you rely on an altitude.");
        }
    }

    private void warnOfDisagreement(RasterSources.Laid laid, LocalPlane plane) {
        for (int first = 0; first < laid.sheets().size(); first++) {
            for (int second = first + 1; second < laid.sheets().size(); second++) {
                OptionalDouble offsetM = Disagreements.suspectOffsetM(
                        laid.sheets().get(first), laid.sheets().get(second), plane);
                if (offsetM.isPresent()) {
                    workspace
                            .feedback()
                            .warn(laid.leaders().get(first).entry().source().fileName() + " and "
                                    + laid.leaders()
                                            .get(second)
                                            .entry()
                                            .source()
                                            .fileName()
                                    + " differ by about " + Decimals.trimmed(Math.abs(offsetM.getAsDouble()), 0)
                                    + " m where they overlap. "
                                    + "One may be in feet, or misplaced, "
                                    + "or not ground at all: check them with navshed dem info.");
                    return;
                }
            }
        }
    }

    /**
     * The refusal for a site that is off the terrain. It says where the terrain is, and what may have gone wrong.
     *
     * @param someInRange whether any terrain is in range, so that giving the site's elevation would help
     */
    public BadInputException offTerrain(LatLon site, boolean someInRange) {
        return whyOffTerrain(site, someInRange).blaming(Setting.SITE);
    }

    private BadInputException whyOffTerrain(LatLon site, boolean someInRange) {
        List<Box> boxes = elevations == null ? List.of() : elevations.allBounds();
        Predicate<Xy> covered = lonLat -> boxes.stream()
                .anyMatch(box -> box.contains(
                        new Xy(LatLon.lonNear(lonLat.x(), box.centre().x()), lonLat.y())));
        Message addTile = Message.of(
                "that the coordinates are not swapped (latitude comes first), and add tile "
                        + new DegreeTile((int) Math.floor(site.latDeg()), (int) Math.floor(site.lonDeg())).name(),
                someInRange
                        ? Message.of(" or give ", Setting.SITE_ELEVATION, ".")
                        : Message.of(
                                "; ", Setting.SITE_ELEVATION, " alone cannot help, since no terrain is in range."));
        if (covered.test(site.lonLat())) {
            return new BadInputException(Message.of(
                    "The site " + site + " is at the edge of the terrain, past the centres of its "
                            + "outermost cells, where the ground is unknown.\nAdd the neighbouring terrain",
                    someInRange ? Message.of(", or give ", Setting.SITE_ELEVATION, ".") : "."));
        }
        Message mend = Message.of("Check ", addTile);
        if (covered.test(new Xy(site.latDeg(), site.lonDeg()))) {
            mend = Message.of("Its coordinates seem swapped: latitude comes first, as in "
                    + new LatLon(site.lonDeg(), site.latDeg()) + ".");
        } else if (covered.test(new Xy(-site.lonDeg(), site.latDeg()))
                || covered.test(new Xy(site.lonDeg(), -site.latDeg()))) {
            mend = Message.of("A sign seems wrong: west and south are negative. If it is right, check ", addTile);
        }
        String extent = boxes.stream()
                .reduce(Box::union)
                .map(all -> all.contains(site.lonLat())
                        ? ", in a gap between its files"
                        : ", which lies within " + describe(all))
                .orElse("");
        return new BadInputException(Message.of("The site " + site + " is off the terrain" + extent + ".\n", mend));
    }

    /** A box of longitudes and latitudes, in words. */
    public static String describe(Box lonLat) {
        return "latitude " + Decimals.trimmed(lonLat.minY(), 3) + " to " + Decimals.trimmed(lonLat.maxY(), 3)
                + ", longitude " + Decimals.trimmed(lonLat.minX(), 3) + " to " + Decimals.trimmed(lonLat.maxX(), 3);
    }
}
