package navshed.api;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import navshed.internal.analysis.lists.FacilityFiles;
import navshed.internal.analysis.lists.FacilityLists;
import navshed.internal.analysis.scene.JobContext;
import navshed.internal.base.WarningLog;
import navshed.internal.base.Workers;
import navshed.internal.io.files.InputFiles;
import navshed.internal.io.terrain.TerrainReader;
import navshed.internal.io.terrain.Workspace;

/**
 * Opened terrain with its lists and its monitor, on which each call runs.
 *
 * @param lists those of {@code facilities}, each read once for all calls
 */
record Session(Ground ground, Monitor monitor, Facilities facilities, FacilityLists lists) {

    /**
     * What a {@link Navshed.Builder} opened.
     *
     * @param warnings those of opening it, which every call repeats
     * @param tables the files that it read besides rasters
     */
    record Ground(TerrainReader reader, Path cache, int threads, List<String> warnings, List<Path> tables) {}

    /** Work for one call. */
    interface Question<T> {
        T answer(JobContext context, Asked asked) throws IOException;
    }

    static Session on(Ground ground) {
        return new Session(ground, Monitor.NONE, Facilities.none(), FacilityLists.NONE);
    }

    Session monitoredBy(Monitor other) {
        return new Session(ground, other, facilities, lists);
    }

    Session among(Facilities other) {
        return new Session(ground, monitor, other, new FacilityLists(other.files));
    }

    <T> T ask(Question<T> question) {
        Call call = new Call(monitor);
        // The terrain and the lists may have been read before this call.
        InputFiles inputs = new InputFiles().add(ground.reader.filesRead()).add(ground.tables);
        FacilityFiles.LISTS.forEach(list -> inputs.add(lists.files().of(list)));
        return Call.typed(() -> inputs.during(() -> {
            WarningLog log = new WarningLog(call, MethodNames.VOCABULARY);
            ground.warnings.forEach(log::warn);
            Workspace workspace = Workspace.of(ground.cache, new Workers(ground.threads, log), log);
            return question.answer(JobContext.on(ground.reader, workspace).among(lists), new Asked(call, log, inputs));
        }));
    }
}
