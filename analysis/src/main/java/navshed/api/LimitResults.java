package navshed.api;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import navshed.internal.analysis.limits.LimitFindings;
import navshed.internal.analysis.limits.LimitsJob;
import navshed.internal.analysis.limits.LimitsResult;
import navshed.internal.analysis.output.Format;
import navshed.internal.analysis.output.Output;
import navshed.internal.analysis.output.OutputFiles;
import navshed.internal.analysis.output.OutputSettings;
import navshed.internal.base.Message;
import navshed.internal.io.files.InputFiles;

/** What limits a lease, as the command {@code limits} gives it. Threads may share it. */
public final class LimitResults {
    private final LimitsResult result;
    private final Result features;
    private final InputFiles filesRead = InputFiles.current();
    private final Call call;

    LimitResults(LimitsResult result, List<String> warnings, Call call) {
        this.result = result;
        this.features = new Result(result.inputs(), result.features(), warnings);
        this.call = call;
    }

    /** Features of the kinds "area", "buildable", "unknown", "zone", "contour" and "facility", and the warnings. */
    public Result features() {
        return features;
    }

    /** The answer in sentences: the buildable land, what was accepted, and what was not checked. */
    public List<String> findings() {
        return List.copyOf(new LimitFindings(result).sentences());
    }

    /** A row for each height and limit, by the table's headings. Values are as in {@link Result#properties}. */
    public List<Map<String, Object>> rows() {
        return result.rows().stream().map(Result::known).toList();
    }

    /**
     * Writes a file, which appears whole or not at all. Its extension picks what: .geojson, .gpkg, .kml or .kmz for the
     * features, .png or .svg for a map, .csv for the table, and .tif for the raster, with its names beside it.
     */
    public synchronized void writeTo(Path file) {
        call.resumeHere();
        Call.typed(() -> filesRead.during(() -> {
            try (OutputFiles files = new OutputFiles(List.of(), OutputSettings.USUAL)) {
                Message setting = Message.of("writeTo");
                Output output = files.reserve(file, LimitsJob.ALL_FORMATS, setting);
                if (output.format() == Format.TIF) {
                    result.writeTo(files.reserve(LimitsResult.namesBeside(file), List.of(Format.XML), setting));
                }
                result.writeTo(output);
                return files.commit();
            }
        }));
    }
}
