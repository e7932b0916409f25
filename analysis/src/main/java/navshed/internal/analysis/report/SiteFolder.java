package navshed.internal.analysis.report;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import navshed.internal.analysis.limits.LimitFindings;
import navshed.internal.analysis.limits.LimitsResult;
import navshed.internal.analysis.maps.MapFeature;
import navshed.internal.analysis.output.Output;
import navshed.internal.analysis.output.OutputFiles;
import navshed.internal.analysis.study.SiteResult;
import navshed.internal.analysis.study.StandingTurbines;
import navshed.internal.analysis.study.StudySpec;
import navshed.internal.base.Workers;
import navshed.internal.io.drawing.Drawing;
import navshed.internal.io.files.Resources;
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
        for (String name : List.of("limits.csv", "headroom.tif", "headroom.tif.aux.xml")) {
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
        Drawing drawing = limits.drawing(points);
        map.writeDrawing(drawing);
        report.writeText(page(result, drawing));
        Fields fields = result.summary();
        summary.write(out -> Json.writeIndented(fields, out));
        return fields;
    }

    private static String page(SiteResult result, Drawing drawing) {
        StudySpec.Cover cover = result.study().cover();
        List<String> findings = result.findings();
        List<String> doubts = Stream.concat(cover.notes().stream(), result.log().warnings().stream())
                .filter(doubt -> !findings.contains(doubt))
                .toList();
        Page page = new Page()
                .markup(Report.HEAD)
                .element("title", cover.title())
                .markup("<style>" + Resources.text("/navshed/report.css") + "</style></head><body>\n")
                .element("h1", cover.title())
                .markup("<section id=\"verdict\">")
                .element("strong", findings.getFirst())
                .list(findings.subList(1, findings.size()));
        if (!doubts.isEmpty()) {
            page.element("h3", "What is unknown or assumed").list(doubts);
        }
        return page.markup("</section>\n")
                .element("small", Report.DISCLAIMER)
                .heading("Map")
                .figure(drawing)
                .heading("What takes the land")
                .paragraph("Alone is the land that would be buildable but for that limit. What it may take "
                        + "cannot be judged.")
                .table(LimitFindings.HEADINGS, new LimitFindings(result.limits()).rows(Integer.MAX_VALUE))
                .heading("The study file")
                .element("pre", cover.source())
                .markup("</body></html>\n")
                .toString();
    }
}
