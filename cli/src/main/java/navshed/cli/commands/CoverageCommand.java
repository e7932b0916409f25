package navshed.cli.commands;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import navshed.cli.console.Terminal;
import navshed.cli.options.ObstacleOptions;
import navshed.cli.options.OutputOptions;
import navshed.cli.options.Outputs;
import navshed.cli.options.SceneOptions;
import navshed.cli.syntax.Arguments;
import navshed.cli.syntax.Flag;
import navshed.internal.analysis.output.Format;
import navshed.internal.analysis.output.Output;
import navshed.internal.analysis.scene.JobContext;
import navshed.internal.analysis.sight.CoverageJob;
import navshed.internal.units.Quantities;

/** Where aircraft see the beacon. */
public final class CoverageCommand implements JobCommand {
    private static final Flag ALTITUDES =
            Flag.many("--altitude", "LENGTH,...", "Above sea level, as in 3000ft,5000ft.");
    private static final Flag OUTPUT = SceneOptions.output(
            "A .geojson, .kml or .kmz file, a .png or .svg map, or the .tif raster alone (standard output).");
    private static final Flag RASTER = Flag.file(
            "--raster", "FILE.tif", "Also write the lowest altitude that sees the beacon, in metres above sea level.");

    @Override
    public String purpose() {
        return "Where an aircraft at an altitude sees the beacon.";
    }

    @Override
    public List<Flag> flags() {
        return Flag.all(
                List.of(ALTITUDES, OUTPUT, RASTER, OutputOptions.SIMPLIFY, OutputOptions.COMPRESS),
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
        if (format != Format.TIF) {
            arguments.require(ALTITUDES);
        }
        CoverageJob.Request request = new CoverageJob.Request(
                arguments.numbers(ALTITUDES, Quantities::altitudeM), ObstacleOptions.fileIfGiven(arguments));
        return CoverageJob.run(SceneOptions.site(arguments), request, context.get());
    }

    @Override
    public int run(Arguments arguments, Terminal terminal) throws IOException {
        try (Outputs outputs = SceneOptions.outputs(arguments, terminal, ObstacleOptions.FILE)) {
            Output output = outputs.plan(arguments, OUTPUT, CoverageJob.FORMATS);
            if (output.format() == Format.TIF) {
                arguments.exclude(OUTPUT, RASTER);
            }
            Optional<Output> raster = outputs.planIfGiven(arguments, RASTER, Format.TIF);
            CoverageJob.Result result =
                    answer(arguments, output.format(), () -> SceneOptions.context(arguments, terminal));
            if (raster.isPresent()) {
                result.writeTo(raster.get());
            }
            result.writeTo(output);
            outputs.finish(
                    SceneSummary.of(result.scene())
                            + result.farm().map(FarmSummary::source).orElse("") + "\n"
                            + SceneSummary.areas(result.features()),
                    result.summary());
        }
        return 0;
    }
}
