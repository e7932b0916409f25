package navshed.internal.kernel;

import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import navshed.internal.geo.EffectiveEarth;

/**
 * Gives the fastest kernel at each moment. The vector kernel is a hundred times slower than its scalar twin until the
 * JIT has compiled it, which takes most of a second. So a sweep starts on the scalar kernel, and if enough work lies
 * ahead, a spare thread exercises the vector kernel until it is the faster. Both give the same bits, so the moment of
 * the switch cannot show in a result.
 */
public final class KernelTuner {
    /** About what the scalar kernel does in the processor time that the warm-up takes. */
    private static final long LANE_STEPS_TO_REPAY = 100_000_000;

    private static final long LONGEST_WARM_UP_NANOS = 20_000_000_000L;
    private static final AtomicBoolean WARM_UP_STARTED = new AtomicBoolean();
    private static final AtomicLong LANE_STEPS_DONE = new AtomicLong();
    private static volatile RayKernel fastest = Kernels.scalar();

    private KernelTuner() {}

    public static RayKernel fastest() {
        return fastest;
    }

    /** Reports work just done and an estimate of what is to come. A process that has done much will do more. */
    public static void report(long laneStepsDone, long laneStepsAhead) {
        long expected = Math.max(LANE_STEPS_DONE.addAndGet(laneStepsDone) / 2, laneStepsAhead);
        if (expected > LANE_STEPS_TO_REPAY && !WARM_UP_STARTED.getAndSet(true)) {
            Thread.ofPlatform()
                    .daemon()
                    .name("navshed-warm-up")
                    .start(() -> Kernels.vector().ifPresent(KernelTuner::adoptOnceFaster));
        }
    }

    private static void adoptOnceFaster(RayKernel vector) {
        Strip strip = new Strip(EffectiveEarth.STANDARD, 10);
        float[] ground = new float[4 * Strip.MOST_LANES];
        for (int i = 0; i < ground.length; i++) {
            ground[i] = i * i % 7;
        }
        strip.setGround(ground, 0, 2 * Strip.MOST_LANES);
        strip.setRays(
                new Strip.Crossing(2, 0.5, 1000, 0, 0), new Strip.Crossing(2.5, 0.5, 1010, 0, 0), 0, Strip.MOST_LANES);
        long start = System.nanoTime();
        while (System.nanoTime() - start < LONGEST_WARM_UP_NANOS) {
            if (leastNanos(vector, strip) < leastNanos(fastest, strip)) {
                fastest = vector;
                return;
            }
        }
    }

    /** The least of several timings, so that a pause of this thread cannot decide the race. */
    private static long leastNanos(RayKernel kernel, Strip strip) {
        float[] slopes = new float[Strip.MOST_LANES];
        long least = Long.MAX_VALUE;
        for (int i = 0; i < 20; i++) {
            long start = System.nanoTime();
            kernel.advance(strip, 0, Strip.MOST_LANES, slopes);
            least = Math.min(least, System.nanoTime() - start);
        }
        return least;
    }
}
