package navshed.cli.options;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import navshed.internal.io.terrain.Overrides;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Elevation files, and what to make of them. */
public final class DemOptions {
    @Option(
            names = "--dem",
            paramLabel = "PATH",
            description = "An elevation raster, an archive or a folder; repeatable.")
    List<Path> dems = new ArrayList<>();

    @Option(
            names = "--dem-units",
            paramLabel = "m|ft|ftUS",
            description = "The unit of heights, for files that state none or the wrong one.")
    @Nullable
    String units;

    @Option(
            names = "--dem-crs",
            paramLabel = "EPSG:N",
            description = "The coordinate system, for files that state none or the wrong one.")
    @Nullable
    String crs;

    @Option(
            names = "--dem-nodata",
            paramLabel = "NUMBER",
            description = "A stored number that marks voids, for files that do not say so.")
    double noData = Double.NaN;

    public List<Path> paths() {
        return dems;
    }

    public Overrides overrides() {
        return new Overrides(
                Values.readOr(Double.NaN, "--dem-units", units, Overrides::unitM),
                crs == null ? "" : Values.read("--dem-crs", crs, Overrides::epsg),
                noData);
    }
}
