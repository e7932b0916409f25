package navshed.benchmarks;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import navshed.internal.base.Decimals;
import navshed.internal.base.Feedback;
import navshed.internal.base.Workers;
import navshed.internal.geo.DegreeTile;
import navshed.internal.geo.LatLon;
import navshed.internal.geo.Xy;
import navshed.internal.io.files.Cache;
import navshed.internal.io.files.Source;
import navshed.internal.io.files.Texts;
import navshed.internal.io.files.Zips;
import navshed.internal.io.scene.BeaconSpec;
import navshed.internal.io.scene.Scene;
import navshed.internal.io.terrain.TerrainFiles;
import navshed.internal.io.terrain.Workspace;

/** Times whole processes, turn by turn, and prints the ratios of their medians. */
record Race(Path navshed, Path folder, LatLon site, int rounds) {
    static final double RANGE_M = 46_300;

    /** One timed thing. */
    private interface Lap {
        void run() throws IOException, InterruptedException;
    }

    void againstGdal(Path dem) throws IOException, InterruptedException {
        Path plain = folder.resolve("plain.tif");
        Path lzw = folder.resolve("lzw.tif");
        List<String> crs = dem.startsWith(folder) ? List.of("-a_srs", "EPSG:32614") : List.of();
        execute("gdal_translate", "-q", crs, dem, plain);
        execute("gdal_translate", "-q", "-co", "COMPRESS=LZW", plain, lzw);
        System.out.println(execute("gdalinfo", "--version").strip() + "; "
                + Runtime.getRuntime().availableProcessors() + " cores; " + dem.getFileName());
        Workspace workspace = Workspace.of(cache("warm"), Workers.allCores(), Feedback.NONE);
        Scene scene =
                Scene.open(BeaconSpec.at(site).withAntenna(14), RANGE_M, TerrainFiles.of(List.of(plain)), workspace);
        Xy at = scene.surroundings().primary().lattice().projection().project(site.lonLat());
        List<String> observer = List.of(
                "gdal_viewshed",
                "-q",
                "-ox",
                Decimals.fixed(at.x(), 3),
                "-oy",
                Decimals.fixed(at.y(), 3),
                "-oz",
                "14",
                "-md",
                "46300",
                "-cc",
                "0.75");
        Path seen = folder.resolve("gdal.tif");
        Path shapes = folder.resolve("gdal.geojson");
        double[] seconds = medians(
                () -> execute(observer, "-tz", "125", plain, seen),
                () -> {
                    Files.deleteIfExists(shapes);
                    execute("gdal_polygonize.py", "-q", seen, "-f", "GeoJSON", shapes);
                },
                () -> zones(plain, "warm"),
                () -> viewshed(plain, "warm"),
                () -> execute(observer, "-tz", "125", lzw, seen),
                () -> zones(lzw, emptied("cold")));
        report(
                "zones, cached (" + Decimals.fixed(seconds[2], 2) + " s; viewshed and polygonize "
                        + Decimals.fixed(seconds[0] + seconds[1], 2) + " s)",
                (seconds[0] + seconds[1]) / seconds[2],
                "x as fast");
        report(
                "viewshed, cached (" + Decimals.fixed(seconds[3], 2) + " s; gdal_viewshed "
                        + Decimals.fixed(seconds[0], 2) + " s)",
                seconds[0] / seconds[3],
                "x as fast");
        report(
                "zones, first run on LZW (" + Decimals.fixed(seconds[5], 2) + " s)",
                (seconds[4] + seconds[1]) / seconds[5],
                "x as fast");
        Path ours = folder.resolve("needed.tif");
        navshed("viewshed", plain, "warm", "--mode", "height", "-o", ours);
        execute(observer, "-om", "GROUND", plain, seen);
        SightlineErrors.report(scene, ours, seen);
    }

    /** The ten-times county is swept to its own edge, so that it is ten times the work. */
    void scale(Path usual, Path large) throws IOException, InterruptedException {
        for (List<String> job : List.of(
                List.of(
                        "zones",
                        "--obstacle-height",
                        "125m",
                        "--rule",
                        "line-of-sight",
                        "-o",
                        folder + "/zones.geojson"),
                List.of("viewshed", "--target-height", "125m", "-o", folder + "/viewshed.tif"))) {
            List<String> start = List.of("env", "NAVSHED_OPTS=-Xmx256m", navshed.toString());
            double[] seconds = medians(
                    () -> execute(start, job, place(usual, emptied("cold"))),
                    () -> execute(start, job, place(large, emptied("cold")), "--range", "146km"));
            report(
                    job.getFirst() + " in 256 MB, import included (" + Decimals.fixed(seconds[1], 1) + " s)",
                    seconds[1] / seconds[0],
                    "x as long as the usual county");
        }
        emptied("cold");
    }

    /** Made-up level tiles, which are links to one file. */
    void manyTiles() throws IOException, InterruptedException {
        Path level = Files.write(folder.resolve("level"), new byte[2 * 1201 * 1201]);
        for (int i = 0; i < 1000; i++) {
            DegreeTile tile = new DegreeTile(
                    (int) Math.floor(site.latDeg()) - 12 + i / 40, (int) Math.floor(site.lonDeg()) - 20 + i % 40);
            boolean near = Math.abs(tile.southDeg() + 0.5 - site.latDeg()) < 1.5
                    && Math.abs(tile.westDeg() + 0.5 - site.lonDeg()) < 1.5;
            for (String name : near ? List.of("many", "few") : List.of("many")) {
                Path link = Files.createDirectories(folder.resolve(name)).resolve(tile.name() + ".hgt");
                if (!Files.exists(link)) {
                    Files.createSymbolicLink(link, level);
                }
            }
        }
        double[] seconds =
                medians(() -> zones(folder.resolve("many"), "warm"), () -> zones(folder.resolve("few"), "warm"));
        report("zones on a folder of 1,000 tiles", seconds[0] / seconds[1], "x as long as on the few in range");
    }

    /** The US Wind Turbine Database against its rows around Travis, on a smooth Earth, where reading weighs most. */
    void wholeRegister(Optional<Path> register) throws IOException, InterruptedException {
        if (register.isEmpty()) {
            System.out.println("assess on a whole register: skipped, since no --turbines file is given");
            return;
        }
        List<Object> assess = List.of(
                navshed,
                "assess",
                "--flat",
                "10m",
                "--site",
                "38.24555902,-121.94507597",
                "--antenna-height",
                "14m",
                "--rule",
                "faa-6820.10",
                "-o",
                folder.resolve("assessed.csv"),
                "--obstacles");
        execute(assess, register.get());
        Set<String> ids = Files.readAllLines(folder.resolve("assessed.csv")).stream()
                .map(line -> line.split(",", 2)[0])
                .collect(Collectors.toSet());
        Source table = register.get().toString().endsWith(".zip")
                ? Zips.entries(register.get()).stream()
                        .filter(entry -> entry.extension().equals("csv"))
                        .findFirst()
                        .orElseThrow()
                : Source.of(register.get());
        Path near = Files.write(
                folder.resolve("near.csv"),
                Texts.read(table, 256 << 20)
                        .lines()
                        .filter(line -> line.startsWith("case_id") || ids.contains(line.split(",", 2)[0]))
                        .toList());
        double[] seconds = medians(() -> execute(assess, register.get()), () -> execute(assess, near));
        report(
                "assess on the whole register (" + Decimals.fixed(seconds[0], 2) + " s)",
                seconds[0] / seconds[1],
                "x as long as on its " + (ids.size() - 1) + " rows in range");
    }

    private void zones(Path dem, String cache) throws IOException, InterruptedException {
        navshed(
                "zones",
                dem,
                cache,
                "--obstacle-height",
                "125m",
                "--rule",
                "line-of-sight",
                "-o",
                folder.resolve("zones.geojson"));
    }

    private void viewshed(Path dem, String cache) throws IOException, InterruptedException {
        navshed("viewshed", dem, cache, "--target-height", "125m", "-o", folder.resolve("viewshed.tif"));
    }

    private void navshed(String command, Path dem, String cache, Object... more)
            throws IOException, InterruptedException {
        execute(navshed, command, place(dem, cache), List.of(more));
    }

    private List<Object> place(Path dem, String cache) {
        return List.of("--dem", dem, "--site", site, "--antenna-height", "14m", "--cache", cache(cache));
    }

    private Path cache(String name) {
        return folder.resolve("cache-" + name);
    }

    private String emptied(String name) {
        Cache.deleteTree(cache(name));
        return name;
    }

    private double[] medians(Lap... laps) throws IOException, InterruptedException {
        double[][] seconds = new double[laps.length][rounds];
        for (int round = 0; round < rounds; round++) {
            for (int i = 0; i < laps.length; i++) {
                long start = System.nanoTime();
                laps[i].run();
                seconds[i][round] = (System.nanoTime() - start) / 1e9;
            }
        }
        return Stream.of(seconds)
                .mapToDouble(times -> Arrays.stream(times).sorted().toArray()[rounds / 2])
                .toArray();
    }

    static void report(String what, double value, String unit) {
        System.out.println(what + ": " + Decimals.fixed(value, 2) + unit);
    }

    /** Lists among the words are spread. */
    private static String execute(Object... words) throws IOException, InterruptedException {
        List<String> command = Stream.of(words)
                .flatMap(word -> word instanceof List<?> list ? list.stream() : Stream.of(word))
                .map(String::valueOf)
                .toList();
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        if (process.waitFor() != 0) {
            throw new IOException(command + " failed: " + output);
        }
        return output;
    }
}
