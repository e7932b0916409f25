package navshed.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import navshed.internal.base.Decimals;

/**
 * One installation of GDAL.
 *
 * @param bin the folder of its programs; empty for those on the PATH
 */
record GdalTools(Optional<Path> bin) {
    /** Takes the installation's root, its bin folder, or one of its programs. */
    static GdalTools at(Path path) {
        Path folder = Files.isDirectory(path)
                ? path.toAbsolutePath()
                : path.toAbsolutePath().resolveSibling("");
        return new GdalTools(Optional.of(Files.isDirectory(folder.resolve("bin")) ? folder.resolve("bin") : folder));
    }

    /** The words that start one of its programs. A conda installation finds its data only when it is told where. */
    List<String> tool(String name) {
        if (bin.isEmpty()) {
            return List.of(name);
        }
        Path data = bin.get().resolveSibling("share/proj");
        String program = bin.get().resolve(name).toString();
        return Files.isDirectory(data) ? List.of("env", "PROJ_DATA=" + data, program) : List.of(program);
    }

    /** From GDAL 3.11 on this is built in. Before, it is a Python script. */
    void polygonize(Path raster, Path geoJson) throws IOException, InterruptedException {
        if (bin.filter(folder -> Files.exists(folder.resolve("gdal"))).isPresent()) {
            Timing.execute(tool("gdal"), "raster", "polygonize", "--quiet", raster, geoJson);
        } else {
            Timing.execute(tool("gdal_polygonize.py"), "-q", raster, "-f", "GeoJSON", geoJson);
        }
    }

    /** Solano County in California: 93 km square round the Travis TACAN, from the SRTM tiles in a folder. */
    Path solano(Path tiles, double cellM, Path folder) throws IOException, InterruptedException {
        String cell = Decimals.trimmed(cellM, 3);
        return warped(tiles, "545800 4186500 638800 4279500", cell, folder.resolve("solano-" + cell + ".tif"));
    }

    /** Of that county, 1,500 x 1,500 cells of 30 m. */
    Path solanoSquare(Path tiles, Path folder) throws IOException, InterruptedException {
        return warped(tiles, "572800 4207500 617800 4252500", "30", folder.resolve("square.tif"));
    }

    /** A square of 500 m beside the Travis TACAN, in cells of 1 m. */
    Path travisPatch(Path tiles, Path folder) throws IOException, InterruptedException {
        return warped(tiles, "593000 4234000 593500 4234500", "1", folder.resolve("patch.tif"));
    }

    private Path warped(Path tiles, String box, String cell, Path county) throws IOException, InterruptedException {
        if (!Files.exists(county)) {
            try (Stream<Path> files = Files.list(tiles)) {
                Timing.execute(
                        tool("gdalwarp"),
                        Timing.words("-q -t_srs EPSG:32610 -te " + box + " -r cubic -ot Float32 -tr"),
                        List.of(cell, cell),
                        files.filter(file -> file.toString().contains(".hgt"))
                                .sorted()
                                .toList(),
                        county);
            }
        }
        return county;
    }
}
