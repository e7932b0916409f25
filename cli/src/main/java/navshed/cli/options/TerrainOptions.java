package navshed.cli.options;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import navshed.cli.syntax.Arguments;
import navshed.cli.syntax.BadOptionException;
import navshed.cli.syntax.Flag;
import navshed.internal.base.BadInputException;
import navshed.internal.base.Message;
import navshed.internal.base.Setting;
import navshed.internal.ground.BelowSea;
import navshed.internal.ground.ClutterOutside;
import navshed.internal.ground.GapPolicy;
import navshed.internal.io.files.UserPaths;
import navshed.internal.io.terrain.Canopy;
import navshed.internal.io.terrain.ClutterClasses;
import navshed.internal.io.terrain.ClutterHeights;
import navshed.internal.io.terrain.Overrides;
import navshed.internal.io.terrain.RasterSources;
import navshed.internal.io.terrain.TerrainFiles;
import navshed.internal.io.terrain.Workspace;
import navshed.internal.units.Quantities;
import navshed.internal.units.Typed;
import org.geotools.referencing.CRS;

/** Everything that says what the ground is. */
public final class TerrainOptions {
    public static final Flag DEM =
            Flag.files("--dem", "PATH", "An elevation raster, an archive or a folder; repeatable.");
    private static final Flag UNITS =
            Flag.one("--dem-units", "m|ft|ftUS", "The unit of heights, for files that state none or the wrong one.");
    private static final Flag CRS =
            Flag.one("--dem-crs", "EPSG:N", "The coordinate system, for files that state none or the wrong one.");
    private static final Flag NO_DATA = Flag.one(
            "--dem-nodata", "NUMBER", "A stored number that marks voids, for files that do not say so; or none.");
    public static final Flag FLAT =
            Flag.one("--flat", "LENGTH", "A smooth Earth at this elevation, in place of --dem.");
    private static final Flag VOIDS = Flag.one("--voids", "unknown|fill", "What to make of voids (unknown).");
    private static final Flag MISSING =
            Flag.one("--missing-terrain", "unknown|sea|fail", "What to make of ground that no file covers (unknown).");
    private static final Flag BELOW_SEA =
            Flag.one("--below-sea", "land|water", "What ground under 0 m is (unknown where that would matter).");
    private static final Flag CELL_SIZE =
            Flag.one("--cell-size", "LENGTH", "The grid of results (the finest source that covers most of the range).");
    private static final Flag CLUTTER =
            Flag.files("--clutter", "PATH", "A land-cover raster, whose trees and buildings block rays.");
    private static final Flag CANOPY =
            Flag.files("--canopy", "FILE", "A raster of heights above the ground, in place of --clutter.");
    private static final Flag CLUTTER_CLASSES =
            Flag.one("--clutter-classes", "nlcd|corine|worldcover", "Whose classes the land cover holds (nlcd).");
    private static final Flag CLUTTER_OUTSIDE =
            Flag.one("--clutter-outside", "unknown|bare", "What lies beyond the land cover or the canopy (unknown).");
    public static final Flag CLUTTER_HEIGHTS =
            Flag.file("--clutter-heights", "FILE", "A table of class,height_m (typical values for the classes).");
    private static final Flag CLUTTER_CRS =
            Flag.one("--clutter-crs", "EPSG:N", "The land cover's or canopy's system, if it states none.");

    /** For commands on the files themselves. */
    public static final List<Flag> FILE_FLAGS = List.of(DEM, UNITS, CRS, NO_DATA);

    public static final List<Flag> FLAGS = List.of(
            DEM,
            FLAT,
            VOIDS,
            MISSING,
            BELOW_SEA,
            CELL_SIZE,
            UNITS,
            CRS,
            NO_DATA,
            CLUTTER,
            CLUTTER_CLASSES,
            CLUTTER_HEIGHTS,
            CANOPY,
            CLUTTER_CRS,
            CLUTTER_OUTSIDE);

    /** Those that say nothing of the files, and so may differ from one job on them to the next. */
    public static final List<Flag> POLICY_FLAGS = List.of(FLAT, VOIDS, MISSING, BELOW_SEA, CELL_SIZE, CLUTTER_OUTSIDE);

    private TerrainOptions() {}

    public static TerrainFiles files(Arguments arguments) {
        if (!arguments.has(DEM) && !arguments.has(FLAT)) {
            throw new BadInputException("No terrain is given. Give --dem PATH, or --flat 10m for a smooth Earth.");
        }
        return over(TerrainFiles.of(List.of()), arguments);
    }

    /** What is typed, on top of what a study file says. New terrain drops what the file said of its own. */
    public static TerrainFiles over(TerrainFiles stated, Arguments arguments) {
        arguments.exclude(DEM, FLAT);
        TerrainFiles base = arguments.has(DEM) || arguments.has(FLAT)
                ? stated.replacedBy(
                        arguments.paths(DEM),
                        arguments.get(FLAT, Quantities::elevationM).orElse(Double.NaN))
                : stated;
        GapPolicy gaps = new GapPolicy(
                arguments
                        .get(VOIDS, text -> Typed.oneOf(text, GapPolicy.Voids.class))
                        .orElse(base.gaps().voids()),
                arguments
                        .get(MISSING, text -> Typed.oneOf(text, GapPolicy.Missing.class))
                        .orElse(base.gaps().missing()),
                arguments.get(BELOW_SEA, BelowSea::parse).orElse(base.gaps().belowSea()));
        return new TerrainFiles(
                base.dems(),
                base.flatM(),
                overrides(base.overrides(), arguments),
                gaps,
                withOutside(landCover(arguments).or(base::landCover), arguments),
                arguments.get(CELL_SIZE, TerrainFiles::cellSizeM).orElse(base.cellSizeM()));
    }

    private static Optional<TerrainFiles.LandCover> landCover(Arguments arguments) {
        String crs = arguments.get(CLUTTER_CRS, Overrides::epsg).orElse("");
        if (arguments.has(CANOPY)) {
            List.of(CLUTTER, CLUTTER_CLASSES, CLUTTER_HEIGHTS).forEach(other -> arguments.exclude(CANOPY, other));
            return Optional.of(new TerrainFiles.LandCover(arguments.paths(CANOPY), crs, new Canopy()));
        }
        if (Stream.of(CLUTTER, CLUTTER_CLASSES, CLUTTER_HEIGHTS, CLUTTER_CRS).noneMatch(arguments::has)) {
            return Optional.empty();
        }
        arguments.require(CLUTTER);
        return Optional.of(new TerrainFiles.LandCover(
                arguments.paths(CLUTTER),
                crs,
                ClutterHeights.of(
                        arguments.get(CLUTTER_CLASSES, text -> Typed.oneOf(text, ClutterClasses.class)),
                        arguments.get(CLUTTER_HEIGHTS, UserPaths::parse).map(ClutterHeights::read))));
    }

    private static Optional<TerrainFiles.LandCover> withOutside(
            Optional<TerrainFiles.LandCover> cover, Arguments arguments) {
        Optional<ClutterOutside> outside =
                arguments.get(CLUTTER_OUTSIDE, text -> Typed.oneOf(text, ClutterOutside.class));
        if (outside.isPresent() && cover.isEmpty()) {
            throw new BadOptionException(
                    CLUTTER_OUTSIDE,
                    Message.of(
                            Setting.CLUTTER_OUTSIDE,
                            " has no raster to lie outside. Give ",
                            Setting.CLUTTER,
                            " or ",
                            Setting.CANOPY,
                            ", or leave it out."));
        }
        return cover.map(given -> given.with(outside.orElse(given.outside())));
    }

    private static Overrides overrides(Overrides base, Arguments arguments) {
        return new Overrides(
                arguments.get(UNITS, Overrides::unitM).orElse(base.unitM()),
                arguments.get(CRS, Overrides::epsg).orElse(base.crs()),
                arguments.get(NO_DATA, Overrides::noData).orElse(base.noData()));
    }

    /** Every file named, with no regard to a site. */
    public static RasterSources rasters(Arguments arguments, Workspace workspace) {
        arguments.require(DEM);
        return RasterSources.ofElevations(
                arguments.paths(DEM), overrides(Overrides.NONE, arguments), tile -> true, workspace);
    }

    /** The files that are read. */
    public static List<Path> inputs(Arguments arguments) {
        return Stream.of(DEM, CLUTTER, CLUTTER_HEIGHTS, CANOPY)
                .flatMap(flag -> arguments.paths(flag).stream())
                .toList();
    }
}
