package navshed.cli.commands;

import java.io.IOException;
import java.util.List;
import java.util.function.Supplier;
import navshed.cli.console.Terminal;
import navshed.cli.options.ObstacleOptions;
import navshed.cli.options.Outputs;
import navshed.cli.options.SceneOptions;
import navshed.cli.syntax.Arguments;
import navshed.cli.syntax.Flag;
import navshed.internal.analysis.output.Format;
import navshed.internal.analysis.output.Output;
import navshed.internal.analysis.scene.JobContext;
import navshed.internal.analysis.sight.HorizonJob;
import navshed.internal.analysis.sight.SkylineResult;
import navshed.internal.analysis.wording.Phrases;
import navshed.internal.base.Decimals;
import navshed.internal.base.Words;

/** The skyline. */
public final class HorizonCommand implements JobCommand {
    private static final Flag OUTPUT =
            SceneOptions.output("A .csv or .geojson file, or a .png or .svg plot (CSV on standard output).");

    @Override
    public String purpose() {
        return "The skyline on each bearing, as the antenna sees it.";
    }

    @Override
    public List<Flag> flags() {
        return Flag.all(List.of(OUTPUT, SceneOptions.AZIMUTH_STEP), ObstacleOptions.FLAGS, SceneOptions.FLAGS);
    }

    @Override
    public String example() {
        return SceneOptions.EXAMPLE + " --range 12km -o horizon.png";
    }

    @Override
    public List<Format> formats(Arguments arguments) {
        return HorizonJob.FORMATS;
    }

    @Override
    public HorizonJob.Result answer(Arguments arguments, Format format, Supplier<JobContext> context) {
        HorizonJob.Request request =
                new HorizonJob.Request(SceneOptions.azimuthStepDeg(arguments), ObstacleOptions.fileIfGiven(arguments));
        return HorizonJob.run(SceneOptions.site(arguments), request, context.get());
    }

    @Override
    public int run(Arguments arguments, Terminal terminal) throws IOException {
        try (Outputs outputs = SceneOptions.outputs(arguments, terminal, ObstacleOptions.FILE)) {
            Output output = outputs.plan(arguments, OUTPUT, HorizonJob.FORMATS);
            HorizonJob.Result result =
                    answer(arguments, output.format(), () -> SceneOptions.context(arguments, terminal));
            result.writeTo(output);
            outputs.finish(
                    SceneSummary.of(result.skyline().scene())
                            + result.farm().map(FarmSummary::source).orElse("") + "\n" + describe(result.skyline()),
                    result.summary());
        }
        return 0;
    }

    private static String describe(SkylineResult skyline) {
        long unknown = skyline.unknownBearings();
        return skyline.highest()
                        .map(point -> "The skyline is highest on bearing " + Decimals.trimmed(point.azimuthDeg(), 3)
                                + ": " + Decimals.fixed(point.elevationDeg(), 2) + " degrees, "
                                + Phrases.distance(point.distanceM()) + " away.\n")
                        .orElse("")
                + (unknown == 0
                        ? ""
                        : "Unknown ground lies on " + Words.count(unknown, "bearing")
                                + ", where it may be higher than reported.\n");
    }
}
