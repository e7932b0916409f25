package navshed.cli.options;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import navshed.internal.base.BadInputException;
import navshed.internal.ground.GapPolicy;
import navshed.internal.io.terrain.ClutterHeights;
import navshed.internal.io.terrain.Overrides;
import navshed.internal.io.terrain.TerrainFiles;
import navshed.internal.units.Quantities;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Everything that says what the ground is. */
public final class TerrainOptions {
    @Mixin
    DemOptions dem;

    @Option(
            names = "--flat",
            paramLabel = "LENGTH",
            description = "A smooth Earth at this elevation, in place of --dem.")
    @Nullable
    String flat;

    @Option(names = "--voids", paramLabel = "unknown|fill", description = "What to make of voids (unknown).")
    GapPolicy.Voids voids = GapPolicy.Voids.UNKNOWN;

    @Option(
            names = "--missing-terrain",
            paramLabel = "unknown|sea|fail",
            description = "What to make of ground that no file covers (unknown).")
    GapPolicy.Missing missing = GapPolicy.Missing.UNKNOWN;

    @Option(
            names = "--clutter",
            paramLabel = "PATH",
            description = "A land-cover raster, whose trees and buildings block rays; repeatable.")
    List<Path> clutter = new ArrayList<>();

    @Option(
            names = "--clutter-heights",
            paramLabel = "FILE",
            description = "A table of class,height_m (typical values for NLCD).")
    @Nullable
    Path clutterHeights;

    @Option(
            names = "--clutter-crs",
            paramLabel = "EPSG:N",
            description = "The land cover's coordinate system, if it states none.")
    @Nullable
    String clutterCrs;

    public boolean isGiven() {
        return flat != null || !dem.paths().isEmpty();
    }

    public TerrainFiles files() {
        if (dem.paths().isEmpty() == (flat == null)) {
            throw new BadInputException(
                    flat == null
                            ? "No terrain is given. Give --dem PATH, or --flat 10m for a smooth Earth."
                            : "--dem and --flat both give the terrain. Keep one.");
        }
        if (clutter.isEmpty() && (clutterHeights != null || clutterCrs != null)) {
            throw new BadInputException(
                    "--clutter-heights and --clutter-crs describe a land-cover raster. Name it with --clutter.");
        }
        Optional<TerrainFiles.LandCover> cover = clutter.isEmpty()
                ? Optional.empty()
                : Optional.of(new TerrainFiles.LandCover(
                        clutter,
                        clutterCrs == null ? "" : Values.read("--clutter-crs", clutterCrs, Overrides::epsg),
                        clutterHeights == null ? ClutterHeights.NLCD : ClutterHeights.read(clutterHeights)));
        return new TerrainFiles(
                dem.paths(),
                Values.readOr(Double.NaN, "--flat", flat, Quantities::elevationM),
                dem.overrides(),
                new GapPolicy(voids, missing),
                cover);
    }

    /** The files that are read. */
    public List<Path> inputs() {
        return Stream.of(dem.paths().stream(), clutter.stream(), Stream.ofNullable(clutterHeights))
                .flatMap(paths -> paths)
                .toList();
    }
}
