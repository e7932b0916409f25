package navshed.internal.base;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Runs numbered tasks on a fixed number of threads, of which the caller's is one.
 *
 * @param watcher hears of each task that ends, and may stop the rest by throwing
 */
public record Workers(int threads, Feedback watcher) {
    public Workers(int threads) {
        this(threads, Feedback.NONE);
    }

    public Workers {
        if (threads < 1) {
            throw new IllegalArgumentException("threads: " + threads);
        }
    }

    public static Workers allCores() {
        return new Workers(Runtime.getRuntime().availableProcessors());
    }

    /**
     * Runs tasks 0 to {@code count - 1}, starting them in order, and returns when all have ended. After a failure no
     * further task starts, and the first failure is thrown here.
     *
     * @param perThread called once on each thread, so that the task runner can own scratch space
     */
    public void run(int count, Supplier<IntConsumer> perThread) {
        AtomicInteger next = new AtomicInteger();
        AtomicInteger done = new AtomicInteger();
        AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
        Runnable work = () -> {
            try {
                IntConsumer runner = perThread.get();
                for (int task = next.getAndIncrement(); task < count; task = next.getAndIncrement()) {
                    runner.accept(task);
                    watcher.progress("Computing", done.incrementAndGet(), count);
                }
            } catch (RuntimeException | Error e) {
                failure.compareAndSet(null, e);
                next.set(count);
            }
        };
        List<Thread> helpers = new ArrayList<>();
        for (int i = 1; i < Math.min(threads, count); i++) {
            helpers.add(Thread.ofPlatform().daemon().name("navshed-" + i).start(work));
        }
        work.run();
        helpers.forEach(Workers::join);
        Throwable thrown = failure.get();
        if (thrown instanceof RuntimeException e) {
            throw e;
        }
        if (thrown instanceof Error e) {
            throw e;
        }
    }

    /** Like {@link #run}, with the tasks' results in task order. */
    public <T> List<T> map(int count, Supplier<IntFunction<T>> perThread) {
        List<T> results = new ArrayList<>(Collections.nCopies(count, null));
        run(count, () -> {
            IntFunction<T> runner = perThread.get();
            return task -> results.set(task, runner.apply(task));
        });
        return results;
    }

    /** Waits out an interrupt: a helper may still be reading memory that the caller is about to unmap. */
    private static void join(Thread helper) {
        boolean interrupted = false;
        while (helper.isAlive()) {
            try {
                helper.join();
            } catch (InterruptedException e) {
                interrupted = true;
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
