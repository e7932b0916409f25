package navshed.benchmarks;

import java.io.IOException;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import navshed.internal.base.Feedback;
import navshed.internal.base.Workers;
import navshed.internal.horizon.HorizonMap;
import navshed.internal.horizon.Sweep;
import navshed.internal.io.scene.BeaconSpec;
import navshed.internal.io.scene.Scene;
import navshed.internal.io.terrain.TerrainFiles;
import navshed.internal.io.terrain.Workspace;
import navshed.internal.kernel.Kernels;
import navshed.internal.kernel.RayKernel;
import navshed.internal.units.Positions;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Warm sweeps of a whole county. A full sweep skips nothing, so that it measures the kernel. */
@State(Scope.Benchmark)
public class SweepBenchmark {
    @Param("")
    public String dem = "";

    @Param("")
    public String site = "";

    @Param("")
    public String cache = "";

    private Scene scene;
    private RayKernel vector;
    private List<MemorySegment> mapped;

    @Setup
    public void open() throws IOException {
        Workspace workspace = Workspace.of(Path.of(cache), Workers.allCores(), Feedback.NONE);
        workspace.cache().clear();
        scene = Scene.open(
                BeaconSpec.at(Positions.parse(site)).withAntenna(14),
                Race.RANGE_M,
                TerrainFiles.of(List.of(Path.of(dem))),
                workspace);
        vector = Kernels.vector().orElseThrow();
        mapped = new ArrayList<>();
        for (Path file : workspace.cache().files()) {
            try (FileChannel channel = FileChannel.open(file)) {
                mapped.add(
                        channel.map(FileChannel.MapMode.READ_ONLY, 0, channel.size() & -Integer.BYTES, Arena.global()));
            }
        }
    }

    private HorizonMap sweep(RayKernel kernel, Workers workers, boolean skipping) {
        return new Sweep(workers, () -> kernel, skipping, 0)
                .run(
                        scene.surroundings(),
                        scene.beacon().earth(),
                        scene.beacon().antennaElevationM());
    }

    @Benchmark
    public HorizonMap scalarOneThread() {
        return sweep(Kernels.scalar(), new Workers(1), false);
    }

    @Benchmark
    public HorizonMap simdOneThread() {
        return sweep(vector, new Workers(1), false);
    }

    @Benchmark
    public HorizonMap simdAllThreads() {
        return sweep(vector, Workers.allCores(), false);
    }

    @Benchmark
    public HorizonMap simdAllThreadsSkipping() {
        return sweep(vector, Workers.allCores(), true);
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
