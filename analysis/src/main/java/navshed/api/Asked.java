package navshed.api;

import navshed.internal.io.files.InputFiles;
import java.io.IOException;
import navshed.internal.base.WarningLog;
/** A call whose answer may have more work to do, such as a raster to compute or a file to write. */
record Asked(Call call, WarningLog log, InputFiles filesRead) {

    /** Runs more work as a part of this call, for one thread at a time. */
    synchronized <T> T resume(InputFiles.Work<T, IOException> work) {
        call.resumeHere();
        return Call.typed(() -> filesRead.during(work));
    }
}
