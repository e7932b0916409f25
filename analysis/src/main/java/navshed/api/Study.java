package navshed.api;

import java.nio.file.Path;
import java.util.List;
import navshed.internal.analysis.study.SiteResult;
import navshed.internal.analysis.study.SiteStudy;
import navshed.internal.analysis.study.StudyFile;
import navshed.internal.analysis.study.StudyJob;
import navshed.internal.analysis.study.StudyPlan;
import navshed.internal.analysis.study.StudySpec;
import navshed.internal.base.Workers;
import navshed.internal.io.files.Cache;

/**
 * A study file: all that {@code navshed run} does, with the same bytes as its result. It is immutable: each method
 * gives a changed copy.
 *
 * <pre>{@code
 * Study.read(Path.of("study.toml")).run().writeTo(Path.of("results"));
 * }</pre>
 */
public final class Study {
    private final StudyPlan spec;
    private final Path cache;
    private final int threads;
    private final Monitor monitor;

    private Study(StudyPlan spec, Path cache, int threads, Monitor monitor) {
        this.spec = spec;
        this.cache = cache;
        this.threads = threads;
        this.monitor = monitor;
    }

    private static Study of(StudyPlan spec) {
        return new Study(spec, Cache.usualFolder(), Workers.allCores().threads(), Monitor.NONE);
    }

    /** Checks the whole file, and reports all its faults at once, each with its line. It reads no terrain. */
    public static Study read(Path file) {
        return of(Call.typed(() -> StudyFile.read(file, false)));
    }

    /**
     * The same, on elevation rasters, archives or folders that replace the file's own terrain. The file's {@code
     * units},
     * {@code crs} and {@code nodata} describe its own terrain, and do not apply to these.
     */
    public static Study read(Path file, List<Path> dems) {
        if (dems.isEmpty()) {
            throw new NavshedException.BadInput("No elevation file is given. Give one or more.", null);
        }
        StudyPlan spec = Call.typed(() -> StudyFile.read(file, true));
        return of(spec.on(spec.terrain().replacedBy(List.copyOf(dems), Double.NaN)));
    }

    /** Where imported terrain is kept. By default, the same folder as the command uses. */
    public Study withCache(Path folder) {
        return new Study(spec, folder, threads, monitor);
    }

    /** By default, all cores. */
    public Study withThreads(int count) {
        return new Study(spec, cache, Site.threads(count), monitor);
    }

    /** The monitor follows, and can cancel, both the run and the writing of its results. */
    public Study monitoredBy(Monitor watcher) {
        return new Study(spec, cache, threads, watcher);
    }

    /** Computes everything, and writes nothing but the cache. */
    public StudyResults run() {
        Call call = new Call(monitor);
        Workers workers = new Workers(threads, call);
        return new StudyResults(call, workers, () -> switch (spec) {
            case StudySpec ofBeacon -> StudyJob.run(ofBeacon, cache, workers, call);
            case SiteStudy ofSite -> SiteResult.of(ofSite, cache, workers, call);
        });
    }
}
