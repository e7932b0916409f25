package navshed.api;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import navshed.internal.analysis.output.OutputFiles;
import navshed.internal.analysis.output.OutputSettings;
import navshed.internal.analysis.report.SiteFolder;
import navshed.internal.analysis.report.StudyFolder;
import navshed.internal.analysis.study.SiteResult;
import navshed.internal.analysis.study.StudyOutcome;
import navshed.internal.analysis.study.StudyResult;
import navshed.internal.base.Workers;
import navshed.internal.io.files.InputFiles;
import navshed.internal.io.store.DamagedCacheException;

/** What a {@link Study} found. Threads may share it. */
public final class StudyResults {
    private final Call call;
    private final Workers workers;
    private final Supplier<StudyOutcome> job;
    private final InputFiles inputs = new InputFiles();
    private volatile StudyOutcome result;

    StudyResults(Call call, Workers workers, Supplier<StudyOutcome> job) {
        this.workers = workers;
        this.call = call;
        this.job = job;
        this.result = Call.typed(() -> inputs.during(job::get));
    }

    /** "pass", "fail" or "unknown", for the proposed obstacles and the procedures together. A lease with no layout
     * passes if some of it is buildable for every height. Unknown is no pass. */
    public String verdict() {
        return result.verdict().label();
    }

    /** The sentences that open the report, with the answer first. */
    public List<String> findings() {
        return result.findings();
    }

    /** What to know before trusting the results, such as ground that is unknown. {@link #writeTo} may add more. */
    public List<String> warnings() {
        return result.log().warnings();
    }

    /**
     * Writes the report, the summary, the tables and the layers, all or none. The folder is made if need be. It may be
     * called again, from any thread, and writes the same bytes each time. Calls from several threads take turns.
     */
    public synchronized void writeTo(Path folder) {
        call.resumeHere();
        Call.typed(() -> inputs.during(() -> {
            try (OutputFiles files = new OutputFiles(result.study().files(), OutputSettings.USUAL)) {
                switch (result) {
                    case StudyResult ofBeacon -> new StudyFolder(folder, files).write(ofBeacon);
                    case SiteResult ofSite -> new SiteFolder(folder, files).write(ofSite, workers);
                }
                return files.commit();
            } catch (DamagedCacheException e) {
                // Writing the headroom reads cells that the run did not. The result still maps the damaged file, so
                // the study must run again before the next try.
                result = job.get();
                throw e;
            }
        }));
    }
}
