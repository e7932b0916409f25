package navshed.cli.commands;

import navshed.internal.analysis.scene.Scene;
import navshed.internal.analysis.maps.MapFeature;
import navshed.internal.analysis.farm.FarmResult;
import navshed.internal.analysis.scene.SiteRequest;
import java.util.function.Supplier;
import navshed.cli.options.Outputs;
import navshed.cli.options.ObstacleOptions;
import navshed.internal.analysis.sight.CoverageJob;
import navshed.internal.analysis.service.SitesResult;
import navshed.internal.analysis.output.Output;
import navshed.internal.analysis.service.UnusableJob;
import java.io.IOException;
import navshed.internal.analysis.output.Format;
import navshed.cli.console.Terminal;
import navshed.internal.analysis.service.SitesJob;
import navshed.cli.syntax.Flag;
import navshed.cli.options.SceneOptions;
import java.util.stream.Stream;
import navshed.internal.analysis.service.UnusableResult;
import java.util.List;
import navshed.internal.units.Quantities;
import navshed.internal.analysis.output.Answer;
import navshed.cli.options.OutputOptions;
import java.util.Optional;
import navshed.internal.analysis.scene.JobContext;
import navshed.cli.syntax.Arguments;
/** Where aircraft see the beacon, where they cannot use it, and how candidate sites compare. */
public final class CoverageCommand implements JobCommand {
    static final Flag ALTITUDES = Flag.many("--altitude", "LENGTH,...", "Above sea level, as in 3000ft,5000ft.");
    private static final Flag OUTPUT = SceneOptions.output(
            "A .geojson, .kml or .kmz file, a .png or .svg map, or the .tif raster alone (standard output).");
    private static final Flag RASTER = Flag.file(
            "--raster", "FILE.tif", "Also write the lowest altitude that sees the beacon, in metres above sea level.");
    private static final Flag UNUSABLE = Flag.file(
            "--unusable", "FILE.csv", "Write the sectors of the service volume that are shadowed. With no --altitude, -o maps them.");
    private static final Flag TABLE = Flag.file("--table", "FILE.csv", "Also write the comparison of the sites.");

    /** Those of its other two jobs, which have routes of their own. */
    public static final List<Flag> OTHER_JOBS_FLAGS = List.of(
            UNUSABLE, UnusableSectors.VOLUME, UnusableSectors.MOST, CandidateSites.FILE, CandidateSites.COLUMNS, CandidateSites.CRS, TABLE);

    @Override
    public String purpose() {
        return "Where an aircraft sees the beacon, its unusable sectors, or sites compared.";
    }

    @Override
    public List<Flag> flags() {
        return Flag.all(
                List.of(ALTITUDES, OUTPUT, RASTER),
                OTHER_JOBS_FLAGS,
                List.of(OutputOptions.SIMPLIFY, OutputOptions.COMPRESS),
                ObstacleOptions.FLAGS,
                SceneOptions.FLAGS);
    }

    @Override
    public String example() {
        return SceneOptions.EXAMPLE + " --altitude 2500ft,3000ft --range 12km -o coverage.geojson";
    }

    @Override
    public List<Format> formats(Arguments arguments) {
        return CoverageJob.FORMATS;
    }

    @Override
    public CoverageJob.Result answer(Arguments arguments, Format format, Supplier<JobContext> context) {
        CoverageJob.Request request = request(arguments, format);
        return CoverageJob.run(SceneOptions.site(arguments), request, context.get());
    }

    private static CoverageJob.Request request(Arguments arguments, Format format) {
        if (format != Format.TIF) {
            arguments.require(ALTITUDES);
        }
        return new CoverageJob.Request(arguments.numbers(ALTITUDES, Quantities::altitudeM), ObstacleOptions.fileIfGiven(arguments));
    }

    @Override
    public int run(Arguments arguments, Terminal terminal) throws IOException {
        try (Outputs outputs = SceneOptions.outputs(arguments, terminal, ObstacleOptions.FILE, CandidateSites.FILE)) {
            if (Stream.of(CandidateSites.FILE, CandidateSites.COLUMNS, CandidateSites.CRS, TABLE).anyMatch(arguments::has)) {
                compareSites(arguments, terminal, outputs);
            } else if (Stream.of(UNUSABLE, UnusableSectors.VOLUME, UnusableSectors.MOST).anyMatch(arguments::has)) {
                findUnusable(arguments, terminal, outputs);
            } else {
                Output output = outputs.plan(arguments, OUTPUT, CoverageJob.FORMATS);
                Optional<Output> raster = planRaster(arguments, output.format(), outputs);
                CoverageJob.Result result = answer(arguments, output.format(), () -> SceneOptions.context(arguments, terminal));
                write(result, raster);
                result.writeTo(output);
                outputs.finish(describe(result.scene(), result.farm(), result.features()), result.summary());
            }
        }
        return 0;
    }

    private static void findUnusable(Arguments arguments, Terminal terminal, Outputs outputs) throws IOException {
        arguments.require(UNUSABLE);
        Output table = outputs.plan(arguments, UNUSABLE, UnusableJob.FORMATS);
        Optional<Output> output = outputs.planIfGiven(arguments, OUTPUT, CoverageJob.FORMATS.toArray(Format[]::new));
        Format format = output.map(Output::format).orElse(Format.GEOJSON);
        Optional<Output> raster = planRaster(arguments, format, outputs);
        UnusableJob.Request request = UnusableSectors.request(arguments, terminal);
        SiteRequest site = request.reaching(SceneOptions.site(arguments));
        CoverageJob.Request asked = request(arguments, Format.TIF);
        JobContext context = SceneOptions.context(arguments, terminal);
        boolean mapsCoverage = arguments.has(ALTITUDES) || format == Format.TIF;
        Optional<CoverageJob.Result> coverage = mapsCoverage || raster.isPresent() ? Optional.of(CoverageJob.run(site, asked, context)) : Optional.empty();
        UnusableResult unusable = coverage.map(found -> UnusableJob.on(found.scene(), found.farm(), request))
                .orElseGet(() -> UnusableJob.run(site, asked.obstacles(), request, context));
        unusable.writeTo(table);
        write(mapsCoverage ? coverage.orElseThrow() : unusable, output);
        if (coverage.isPresent()) {
            write(coverage.get(), raster);
        }
        outputs.finish(
                describe(unusable.scene(), unusable.farm(), coverage.map(CoverageJob.Result::features).orElse(List.of()))
                        + String.join("\n", unusable.findings()) + "\n",
                coverage.map(CoverageJob.Result::summary)
                        .orElseGet(() -> MapFeature.summary(unusable.inputs(), List.of()))
                        .object("unusable", unusable.figures()));
    }

    private static void compareSites(Arguments arguments, Terminal terminal, Outputs outputs) throws IOException {
        arguments.require(CandidateSites.FILE);
        Stream.of(UNUSABLE, UnusableSectors.MOST, RASTER).forEach(flag -> arguments.exclude(CandidateSites.FILE, flag));
        Optional<Output> table = outputs.planIfGiven(arguments, TABLE, Format.CSV);
        Optional<Output> output = table.isPresent() && !arguments.has(OUTPUT)
                ? Optional.empty()
                : Optional.of(outputs.plan(arguments, OUTPUT, SitesJob.FORMATS));
        SitesResult result = new CandidateSites().answer(arguments, Format.CSV, () -> SceneOptions.context(arguments, terminal));
        write(result, table);
        write(result, output);
        outputs.finish(CandidateSites.describe(result), result.summary());
    }

    private static Optional<Output> planRaster(Arguments arguments, Format ofOutput, Outputs outputs) throws IOException {
        if (ofOutput == Format.TIF) {
            arguments.exclude(OUTPUT, RASTER);
        }
        return outputs.planIfGiven(arguments, RASTER, Format.TIF);
    }

    private static void write(Answer answer, Optional<Output> output) throws IOException {
        if (output.isPresent()) {
            answer.writeTo(output.get());
        }
    }

    private static String describe(Scene scene, Optional<FarmResult> farm, List<MapFeature> features) {
 return SceneSummary.of(scene) + farm.map(FarmSummary::source).orElse("") + "\n" + SceneSummary.areas(features);
    }
}
