package navshed.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.ToDoubleFunction;
import navshed.internal.geo.LatLon;
import navshed.internal.units.Positions;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;

/** Runs one of the benchmarks. See docs/performance.md. */
public final class Bench {
    private static final String USAGE = "Usage: benchmarks/run race|kernel|scale [--dem FILE --site LAT,LON] "
            + "[--cell METRES] [--rounds N] [--turbines FILE] [--jvm OPTION]";

    private Bench() {}

    /** The first argument is the project's folder. */
    public static void main(String[] args) throws IOException, InterruptedException, RunnerException {
        Map<String, String> options = new HashMap<>();
        for (int i = 2; i + 1 < args.length; i += 2) {
            options.put(args[i], args[i + 1]);
        }
        if (args.length % 2 == 1
                || !args[1].matches("race|kernel|scale")
                || options.containsKey("--dem") != options.containsKey("--site")
                || !Set.of("--dem", "--site", "--cell", "--rounds", "--turbines", "--jvm")
                        .containsAll(options.keySet())) {
            System.err.println(USAGE);
            System.exit(2);
        }
        Path root = Path.of(args[0]);
        Path folder = Files.createDirectories(root.resolve("target/benchmarks"));
        double cellM = Double.parseDouble(options.getOrDefault("--cell", "10"));
        Path dem = options.containsKey("--dem")
                ? Path.of(options.get("--dem"))
                : County.file(folder, (int) Math.round(County.SIDE_M / cellM), cellM);
        LatLon site = options.containsKey("--site") ? Positions.parse(options.get("--site")) : County.SITE;
        Race race = new Race(
                root.resolve("navshed"), folder, site, Integer.parseInt(options.getOrDefault("--rounds", "5")));
        switch (args[1]) {
            case "kernel" -> kernel(dem, site, folder, options.getOrDefault("--jvm", "-XX:+UseSerialGC"));
            case "scale" -> race.scale(dem, County.file(folder, 29_400, 10));
            default -> {
                race.againstGdal(dem);
                race.manyTiles();
                race.wholeRegister(
                        Optional.ofNullable(options.get("--turbines")).map(Path::of));
            }
        }
    }

    private static void kernel(Path dem, LatLon site, Path folder, String jvmOption) throws RunnerException {
        Map<String, Double> millis = new HashMap<>();
        for (RunResult result : new Runner(new OptionsBuilder()
                        .include(SweepBenchmark.class.getName())
                        .mode(Mode.AverageTime)
                        .timeUnit(TimeUnit.MILLISECONDS)
                        .forks(1)
                        .warmupIterations(2)
                        .warmupTime(TimeValue.seconds(2))
                        .measurementIterations(3)
                        .measurementTime(TimeValue.seconds(1))
                        .param("dem", dem.toString())
                        .param("site", site.toString())
                        .param("cache", folder.resolve("kernel-cache").toString())
                        .jvmArgs(
                                "--add-modules=jdk.incubator.vector",
                                "--sun-misc-unsafe-memory-access=allow",
                                jvmOption)
                        .build())
                .run()) {
            millis.put(
                    result.getPrimaryResult().getLabel(),
                    result.getPrimaryResult().getScore());
        }
        ToDoubleFunction<String> time = name -> millis.getOrDefault(name, Double.NaN);
        Race.report(
                "SIMD against scalar",
                time.applyAsDouble("scalarOneThread") / time.applyAsDouble("simdOneThread"),
                "x as fast");
        Race.report(
                "All threads against one",
                time.applyAsDouble("simdOneThread") / time.applyAsDouble("simdAllThreads"),
                "x as fast");
        Race.report(
                "Full sweep on all threads against a plain read",
                time.applyAsDouble("simdAllThreads") / time.applyAsDouble("plainRead"),
                "x as long");
        Race.report(
                "The same with skipping",
                time.applyAsDouble("simdAllThreadsSkipping") / time.applyAsDouble("plainRead"),
                "x as long");
    }
}
