package navshed.internal.analysis.scene;

import java.nio.file.Path;
import java.util.Optional;
import navshed.internal.analysis.lists.FacilityLists;
import navshed.internal.analysis.memory.RecentValues;
import navshed.internal.analysis.memory.Remembered;
import navshed.internal.analysis.memory.SiteMemory;
import navshed.internal.base.Feedback;
import navshed.internal.base.Workers;
import navshed.internal.io.store.DamagedCacheException;
import navshed.internal.io.store.MappedFiles;
import navshed.internal.io.terrain.TerrainFiles;
import navshed.internal.io.terrain.TerrainReader;
import navshed.internal.io.terrain.Workspace;

/** Terrain that stays open for many jobs, in bounded memory. Threads may share it. */
public final class WarmTerrain {
    /** Each gap policy that callers ask for has a reader of its own. */
    private static final int MOST_READERS = 8;

    /**
     * All that is dropped when the cache turns out to be damaged or changed.
     *
     * @param changes the count of {@link MappedFiles#changes} before any of it was made
     */
    private record Held(
            long changes, RecentValues<TerrainFiles, Remembered<TerrainReader>> readers, SiteMemory memory) {
        static Held nothing() {
            return new Held(
                    MappedFiles.changes(),
                    new RecentValues<>(MOST_READERS, unused -> 1),
                    new SiteMemory(Math.min(256L << 20, Runtime.getRuntime().maxMemory() / 4)));
        }
    }

    private final TerrainFiles files;
    private final Path cache;
    private final int threads;
    private final JobLimits limits;
    private final FacilityLists facilities;
    private volatile Held held = Held.nothing();

    /** Opens nothing yet. Each job gets this many threads. */
    public WarmTerrain(TerrainFiles files, Path cache, int threads, JobLimits limits) {
        this(files, cache, threads, limits, FacilityLists.NONE);
    }

    /** The same, with lists that every job shares. */
    public WarmTerrain(TerrainFiles files, Path cache, int threads, JobLimits limits, FacilityLists facilities) {
        this.facilities = facilities;
        this.files = files;
        this.cache = cache;
        this.threads = threads;
        this.limits = limits;
    }

    public TerrainFiles files() {
        return files;
    }

    /**
     * For one job, which the listener hears and can stop by throwing.
     *
     * @param wanted this terrain's files, or the same under another gap policy, or a smooth Earth
     */
    public JobContext context(TerrainFiles wanted, Feedback listener) {
        Held now = held;
        Workspace workspace = Workspace.of(cache, new Workers(threads, listener), listener);

        TerrainReader reader = now.readers
                .get(wanted, () -> Remembered.of(lasting(), own -> new TerrainReader(wanted, own)))
                .tell(listener);
        return new JobContext(wanted, Optional.of(reader.in(workspace)), workspace, now.memory, limits, facilities);
    }

    /** A reader that is kept must hold nothing of the job that first asked for it. */
    private Workspace lasting() {
        return Workspace.of(cache, new Workers(threads), Feedback.NONE);
    }

    /**
     * Runs a job, and again if a file in the cache was damaged or changed meanwhile. Its terrain is then imported anew.
     * The job must ask for its own context.
     */
    public <T, E extends Exception> T retrying(DamagedCacheException.Work<T, E> job) throws E {
        return DamagedCacheException.retrying(() -> onUnchangedCache(job), () -> held = Held.nothing());
    }

    private <T, E extends Exception> T onUnchangedCache(DamagedCacheException.Work<T, E> job) throws E {
        long before = MappedFiles.changes();
        if (before != held.changes) {
            held = Held.nothing();
        }
        try {
            T result = job.get();
            if (MappedFiles.changes() == before) {
                return result;
            }
        } catch (RuntimeException | InternalError e) {
            // Cells that are cut off or overwritten can make a job fail in any way.
            if (MappedFiles.changes() == before) {
                throw e;
            }
        }
        throw DamagedCacheException.changedInUse();
    }
}
