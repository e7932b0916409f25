package navshed.benchmarks;

import java.io.IOException;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.ToDoubleFunction;
import navshed.internal.analysis.scene.BeaconSpec;
import navshed.internal.analysis.scene.JobContext;
import navshed.internal.analysis.scene.Scene;
import navshed.internal.base.Feedback;
import navshed.internal.base.Workers;
import navshed.internal.geo.LatLon;
import navshed.internal.horizon.HorizonMap;
import navshed.internal.horizon.Sweep;
import navshed.internal.io.terrain.TerrainFiles;
import navshed.internal.io.terrain.Workspace;
import navshed.internal.terrain.ResultRaster;
import navshed.internal.units.Positions;
import navshed.internal.zones.Reach;
import navshed.internal.zones.Viewshed;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;

/** Warm sweeps of a whole county. A full sweep skips nothing, so that it measures the march. */
@State(Scope.Benchmark)
public class SweepBenchmark {
    @Param("")
    public String dem = "";

    @Param("")
    public String site = "";

    @Param("")
    public String cache = "";

    private Scene scene;
    private ResultRaster<float[]> heights;
    private List<MemorySegment> mapped;

    @Setup
    public void open() throws IOException {
        Workspace workspace = Workspace.of(Path.of(cache), Workers.allCores(), Feedback.NONE);
        workspace.cache().clear();
        scene = Scene.open(
                BeaconSpec.at(Positions.parse(site)).withAntenna(14),
                Race.RANGE_M,
                0,
                JobContext.of(TerrainFiles.of(List.of(Path.of(dem))), workspace));
        heights =
                Viewshed.heightNeeded(scene.beacon(), scene.placedTerrain(), Reach.within(Race.RANGE_M), scene.sweep());
        mapped = new ArrayList<>();
        for (Path file : workspace.cache().files()) {
            try (FileChannel channel = FileChannel.open(file)) {
                mapped.add(
                        channel.map(FileChannel.MapMode.READ_ONLY, 0, channel.size() & -Integer.BYTES, Arena.global()));
            }
        }
    }

    /** Runs them all, and prints their ratios. */
    static void report(Path dem, LatLon site, Path folder, String jvmOption) throws RunnerException {
        Map<String, Double> millis = new HashMap<>();
        for (RunResult result : new Runner(new OptionsBuilder()
                        .include(SweepBenchmark.class.getName())
                        .mode(Mode.AverageTime)
                        .timeUnit(TimeUnit.MILLISECONDS)
                        .forks(1)
                        .warmupIterations(2)
                        .warmupTime(TimeValue.seconds(1))
                        .measurementIterations(3)
                        .measurementTime(TimeValue.seconds(1))
                        .param("dem", dem.toString())
                        .param("site", site.toString())
                        .param("cache", folder.resolve("sweep-cache").toString())
                        .jvmArgs("--sun-misc-unsafe-memory-access=allow", jvmOption)
                        .build())
                .run()) {
            millis.put(
                    result.getPrimaryResult().getLabel(),
                    result.getPrimaryResult().getScore());
        }
        ToDoubleFunction<String> time = name -> millis.getOrDefault(name, Double.NaN);
        Timing.report(
                "Heights with vector instructions against none",
                time.applyAsDouble("everyCellScalar") / time.applyAsDouble("everyCell"),
                "x as fast");
        Timing.report(
                "All threads against one",
                time.applyAsDouble("fullOneThread") / time.applyAsDouble("fullAllThreads"),
                "x as fast");
        for (String name : List.of("fullAllThreads", "skippingAllThreads", "everyCell")) {
            Timing.report(
                    name + " against a plain read",
                    time.applyAsDouble(name) / time.applyAsDouble("plainRead"),
                    "x as long");
        }
    }

    private List<HorizonMap> sweep(Workers workers, boolean skipping) {
        double antenna = scene.beacon().antennaElevationM();
        return new Sweep(workers, skipping)
                .run(scene.placedTerrain(), scene.beacon().earth(), List.of(antenna));
    }

    @Benchmark
    public List<HorizonMap> fullOneThread() {
        return sweep(new Workers(1), false);
    }

    @Benchmark
    public List<HorizonMap> fullAllThreads() {
        return sweep(Workers.allCores(), false);
    }

    @Benchmark
    public List<HorizonMap> skippingAllThreads() {
        return sweep(Workers.allCores(), true);
    }

    /** The height needed on every cell, from horizons that were swept before, on one thread. */
    @Benchmark
    public float[] everyCell() {
        ResultRaster.Tiles<float[]> tiles = heights.tiles();
        float[] values = new float[ResultRaster.TILE * ResultRaster.TILE];
        for (int row = 0; row < heights.height(); row += ResultRaster.TILE) {
            for (int col = 0; col < heights.width(); col += ResultRaster.TILE) {
                tiles.fill(col, row, values);
            }
        }
        return values;
    }

    @Benchmark
    @Fork(jvmArgsAppend = "-XX:-UseSuperWord")
    public float[] everyCellScalar() {
        return everyCell();
    }

    /** Every mapped cell once, on one thread: the limit for a full sweep. */
    @Benchmark
    public int plainRead() {
        int bits = 0;
        for (MemorySegment file : mapped) {
            for (long cell = 0; cell < file.byteSize() / Integer.BYTES; cell++) {
                bits ^= file.getAtIndex(ValueLayout.JAVA_INT, cell);
            }
        }
        return bits;
    }
}
