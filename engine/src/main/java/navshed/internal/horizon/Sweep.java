package navshed.internal.horizon;

import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import navshed.internal.base.Workers;
import navshed.internal.geo.EffectiveEarth;
import navshed.internal.kernel.KernelTuner;
import navshed.internal.kernel.RayKernel;
import navshed.internal.site.Surroundings;

/**
 * How to march rays on every bearing. No choice here changes the result beyond rounding.
 *
 * @param kernel asked once for each wedge
 * @param skipping whether to pass over blocks that cannot raise a horizon; only tests and benchmarks turn it off
 * @param leastHeightM the lowest target that will be asked about. Ground on which it is plainly in view is swept only
 *     if that can matter further on. Lower targets are still answered, but slowly.
 */
public record Sweep(Workers workers, Supplier<RayKernel> kernel, boolean skipping, double leastHeightM) {
    /** Wedges are taken in steps of about this share of the circle, so that the first few predict the work in all. */
    private static final double GOLDEN_SHARE = 0.382;

    private static final int WEDGES_TO_PREDICT_FROM = 8;

    public static Sweep tuned(Workers workers) {
        return new Sweep(workers, KernelTuner::fastest, true, 0);
    }

    public Sweep forTargetsFrom(double heightM) {
        return new Sweep(workers, kernel, skipping, heightM);
    }

    /** The horizons from an antenna at this elevation. */
    public HorizonMap run(Surroundings surroundings, EffectiveEarth earth, double originM) {
        Fan fan = new Fan(surroundings);
        int count = fan.wedgeCount();
        int step = coprimeNear((int) (GOLDEN_SHARE * count), count);
        WedgeHorizon[] wedges = new WedgeHorizon[count];
        AtomicLong laneSteps = new AtomicLong();
        workers.run(count, () -> {
            WedgeSweeper sweeper = new WedgeSweeper(surroundings, earth, originM, fan.lanes(), this);
            return task -> {
                int index = task * step % count;
                wedges[index] = sweeper.sweep(fan.wedge(index), kernel.get());
                long perWedge =
                        laneSteps.addAndGet(wedges[index].laneSteps()) / Math.max(task + 1, WEDGES_TO_PREDICT_FROM);
                KernelTuner.report(wedges[index].laneSteps(), perWedge * (count - task - 1));
            };
        });
        return new HorizonMap(surroundings, earth, originM, fan, wedges);
    }

    private static int coprimeNear(int start, int count) {
        int candidate = start;
        while (greatestCommonDivisor(candidate, count) != 1) {
            candidate++;
        }
        return candidate;
    }

    private static int greatestCommonDivisor(int a, int b) {
        return b == 0 ? a : greatestCommonDivisor(b, a % b);
    }
}
