package navshed.internal.analysis.report;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import navshed.internal.analysis.echo.BearingTables;
import navshed.internal.analysis.flight.FlightTables;
import navshed.internal.analysis.maps.MapFeature;
import navshed.internal.analysis.output.Format;
import navshed.internal.analysis.output.Output;
import navshed.internal.analysis.output.OutputFiles;
import navshed.internal.analysis.screening.ScreenTables;
import navshed.internal.analysis.sight.ShadowTable;
import navshed.internal.analysis.study.CumulativeRow;
import navshed.internal.analysis.study.StudyResult;
import navshed.internal.base.BadInputException;
import navshed.internal.base.Message;
import navshed.internal.base.Setting;
import navshed.internal.io.json.Fields;
import navshed.internal.io.json.FieldsTable;
import navshed.internal.io.json.Json;
import navshed.internal.io.tiff.Samples;

/**
 * The files of a study's results. Every one is written on every run, even if empty, so that none is left over from an
 * earlier run.
 */
public final class StudyFolder {
    /** The folder, or a file in it, cannot be made. */
    public static final class UnwritableException extends BadInputException {
        private UnwritableException(BadInputException cause) {
            super(cause.message(), cause);
        }
    }

    /** Writes one file. */
    private interface Product {
        void write(StudyResult result, Output output) throws IOException;
    }

    private final Path folder;
    private final OutputFiles files;
    private final Output report;
    private final Output summary;
    private final Output headroom;
    private final Map<Output, Product> products = new LinkedHashMap<>();

    /** Makes the folder and reserves its files, so that a caller can learn of a fault before the study runs. */
    public StudyFolder(Path folder, OutputFiles files) throws IOException {
        this.folder = folder;
        this.files = files;
        make(folder, files);
        // The first file comes last, so a folder that has a report has all of that run.
        report = reserve("report.html");
        summary = reserve("summary.json");
        headroom = reserve("headroom.tif");
        addLayer("zones.geojson", result -> result.zones().features());
        addTable("radii.csv", result -> result.zones()::writeRadii);
        addTable("obstacles.csv", result -> result.farm()::writeCsv);
        addTable(
                "existing.csv", result -> result.existing().orElse(result.farm().withNone())::writeCsv);
        addTable("screen.csv", result -> ScreenTables.ofFacilities(result.farm())::writeFindings);
        addLayer("obstacles.geojson", StudyResult::obstacleFeatures);
        addTable("horizon.csv", result -> out -> result.effects().skyline().writeCsv(true, out));
        addTable("shadow.csv", result -> out -> writeShadow(result, out));
        addTable("procedures.csv", result -> flightTables(result)::writeMargins);
        addTable("profiles.csv", result -> flightTables(result)::writeProfiles);
        addLayer("procedures.geojson", result -> result.effects().flights().features());
        addTable("orbits.csv", result -> flightTables(result)::writeOrbits);
        addTable("cumulative.csv", result -> out -> writeCumulative(result, out));
        addLayer("coverage.geojson", result -> result.effects().coverage());
        addTable(
                "bearing-error.csv",
                result -> out -> BearingTables.writePoints(result.effects().bearingError(), out));
        addTable(
                "bearing-error-ranking.csv",
                result -> out -> BearingTables.writeRanking(result.effects().bearingError(), out));
    }

    static void make(Path folder, OutputFiles files) {
        try {
            files.makeFolder(folder);
        } catch (BadInputException e) {
            throw new UnwritableException(e);
        }
    }

    private Output reserve(String name) throws IOException {
        return reserve(folder, files, name);
    }

    static Output reserve(Path folder, OutputFiles files, String name) throws IOException {
        Path file = folder.resolve(name);
        if (Files.isDirectory(file)) {
            throw new BadInputException(Message.of(
                    file + " is a folder, and a result has that name. Move it, or give ",
                    Setting.OUTPUT,
                    " another folder."));
        }
        try {
            return files.reserve(file, List.of(Format.values()), Message.of(Setting.OUTPUT));
        } catch (BadInputException e) {
            throw e.getCause() instanceof IOException ? new UnwritableException(e) : e;
        }
    }

    private void addTable(String name, Function<StudyResult, Output.Content> content) throws IOException {
        products.put(reserve(name), (result, output) -> output.write(content.apply(result)));
    }

    private void addLayer(String name, Function<StudyResult, List<MapFeature>> features) throws IOException {
        products.put(
                reserve(name),
                (result, output) -> output.writeFeatures(
                        result.overall(),
                        result.zones().inputs(),
                        features.apply(result),
                        result.scene().workspace().workers()));
    }

    private static FlightTables flightTables(StudyResult result) {
        return new FlightTables(result.effects().flights());
    }

    private static void writeShadow(StudyResult result, OutputStream out) throws IOException {
        List<Fields> rows = result.effects().shadow().map(ShadowTable::rows).orElse(List.of());
        FieldsTable.writeCsv(ShadowTable.HEADINGS, rows, out);
    }

    private static void writeCumulative(StudyResult result, OutputStream out) throws IOException {
        List<Fields> rows = result.effects().cumulative().stream()
                .map(CumulativeRow::fields)
                .toList();
        FieldsTable.writeCsv(List.copyOf(rows.getFirst().values().keySet()), rows, out);
    }

    /** Writes them all, and gives what went into the summary. The caller commits the files. */
    public Fields write(StudyResult result) throws IOException {
        List<OutputFiles.Task> tasks = new ArrayList<>(List.of(() -> writeReport(result)));
        products.forEach((output, product) -> tasks.add(() -> product.write(result, output)));
        OutputFiles.together(result.scene().workspace().workers(), tasks);
        Fields fields = result.summary();
        summary.write(out -> Json.writeIndented(fields, out));
        return fields;
    }

    /** The report's picture of the headroom is taken from the raster as that is written. */
    private void writeReport(StudyResult result) throws IOException {
        Report page = new Report(result);
        headroom.writeRaster(page.headroom(), Samples.METRES, result.scene().workspace());
        try {
            report.writeText(page.html());
        } catch (BadInputException e) {
            throw new BadInputException(e.message().spelledIn(result.study().vocabulary()), e);
        }
    }
}
