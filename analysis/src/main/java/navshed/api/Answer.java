package navshed.api;

import navshed.internal.analysis.output.OutputFiles;
import navshed.internal.analysis.output.Output;
import navshed.internal.base.Message;
import navshed.internal.analysis.output.Format;
import java.io.IOException;
import navshed.internal.analysis.output.OutputSettings;
import java.util.List;
import java.nio.file.Path;
/** What a question gave, which can be written to a file as the command would write it. Threads may share it. */
public abstract sealed class Answer
        permits CoverageResult, FaaForm, HorizonResult, LineOfSight, MoveResults, Raster, SitesComparison, UnusableSectors {

    /** Writes one of its formats. */
    interface Writer {
        void writeTo(Output output) throws IOException;
    }

    final Asked asked;
    private final List<Format> formats;
    private final Writer writer;

    Answer(Asked asked, List<Format> formats, Writer writer) {
        this.asked = asked;
        this.formats = formats;
        this.writer = writer;
    }

    /** What to know before trusting it, such as ground that is unknown. Computing a raster's cells may add to them. */
    public final List<String> warnings() {
        return asked.log().warnings();
    }

    /**
     * Writes a file, which appears whole or not at all. Its extension picks the format. Its folder must exist, and it may
     * not be a file that this answer was made from.
     */
    public final void writeTo(Path file) {
        asked.resume(() -> {
            try (OutputFiles files = new OutputFiles(List.of(), OutputSettings.USUAL)) {
                writer.writeTo(files.reserve(file, formats, Message.of("writeTo")));
                return files.commit();
            }
        });
    }
}
