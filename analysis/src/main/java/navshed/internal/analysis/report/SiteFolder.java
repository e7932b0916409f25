package navshed.internal.analysis.report;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import navshed.internal.analysis.limits.LimitsResult;
import navshed.internal.analysis.maps.MapFeature;
import navshed.internal.analysis.output.Output;
import navshed.internal.analysis.output.OutputFiles;
import navshed.internal.analysis.study.SiteResult;
import navshed.internal.analysis.study.StandingTurbines;
import navshed.internal.base.Workers;
import navshed.internal.io.drawing.Drawing;
import navshed.internal.io.json.Fields;
import navshed.internal.io.json.FieldsTable;
import navshed.internal.io.json.Json;

/** The files of a study about a lease. Every one is written on every run, so that none is left from an earlier one. */
public final class SiteFolder {
    private final Output report;
    private final Output summary;
    private final Output layers;
    private final Output map;
    private final Output existing;
    private final Output screen;
    private final Output headroom;

    /** Those that the limits write by themselves. */
    private final List<Output> ofLimits = new ArrayList<>();

    /** Makes the folder and reserves its files, so that a caller can learn of a fault before the study runs. */
    public SiteFolder(Path folder, OutputFiles files) throws IOException {
        StudyFolder.make(folder, files);
        // The first file comes last, so a folder that has a report has all of that run.
        report = StudyFolder.reserve(folder, files, "report.html");
        summary = StudyFolder.reserve(folder, files, "summary.json");
        layers = StudyFolder.reserve(folder, files, "limits.geojson");
        map = StudyFolder.reserve(folder, files, "map.svg");
        existing = StudyFolder.reserve(folder, files, "existing.csv");
        screen = StudyFolder.reserve(folder, files, "screen.csv");
        headroom = StudyFolder.reserve(folder, files, "headroom.tif");
        for (String name : List.of("limits.csv", "headroom.tif.aux.xml")) {
            ofLimits.add(StudyFolder.reserve(folder, files, name));
        }
    }

    /** Writes them all, and gives what went into the summary. The caller commits the files. */
    public Fields write(SiteResult result, Workers workers) throws IOException {
        LimitsResult limits = result.limits();
        for (Output output : ofLimits) {
            limits.writeTo(output);
        }
        List<MapFeature> points = result.points();
        layers.writeFeatures(
                limits.inputs(),
                Stream.concat(limits.features().stream(), points.stream()).toList(),
                workers);
        List<Fields> standing = result.standing().stream()
                .flatMap(turbines -> turbines.all().stream())
                .map(StandingTurbines.Turbine::fields)
                .toList();
        existing.write(out -> FieldsTable.writeCsv(StandingTurbines.HEADINGS, standing, out));
        screen.write(result.farm()
                .<Output.Content>map(screened -> screened.tables()::writeFindings)
                .orElse(out -> {}));
        Drawing drawing = limits.drawing(points, LimitWords::name);
        map.writeDrawing(drawing);
        SiteReport page = new SiteReport(result);
        limits.writeRaster(page.headroom(), headroom);
        report.writeText(page.html(drawing, workers));
        Fields fields = result.summary();
        summary.write(out -> Json.writeIndented(fields, out));
        return fields;
    }
}
