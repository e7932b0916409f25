package navshed.cli.commands;

import java.io.IOException;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import navshed.cli.console.Terminal;
import navshed.cli.options.OutputOptions;
import navshed.cli.options.Outputs;
import navshed.cli.options.SceneOptions;
import navshed.cli.syntax.Arguments;
import navshed.cli.syntax.Flag;
import navshed.internal.analysis.observers.ObserversResult;
import navshed.internal.analysis.output.Format;
import navshed.internal.analysis.output.Output;
import navshed.internal.analysis.scene.JobContext;
import navshed.internal.analysis.sight.ViewshedJob;
import navshed.internal.geo.Sector;
import navshed.internal.units.Quantities;

/** What the antenna sees on the ground. */
public final class ViewshedCommand implements JobCommand {
    static final Flag HEIGHT =
            Flag.one("--target-height", "LENGTH", "Above the ground, as in 125m; 0m for the ground itself.");
    private static final Flag MODE = Flag.one(
            "--mode",
            "visibility|height",
            "1 visible, 0 hidden, 255 unknown; or the metres needed to be seen (visibility).");
    private static final Flag OUTPUT = SceneOptions.output("A .tif raster; or polygons as .geojson, .kml or .kmz, "
            + "or on a .png or .svg map (GeoJSON on standard output).");
    private static final Flag SECTOR =
            Flag.one("--sector", "FROM-TO", "Only these true bearings, clockwise, as in 090-180.");
    private static final Flag MIN_RANGE = Flag.one("--min-range", "LENGTH", "Only ground at least this far away.");

    @Override
    public String purpose() {
        return "Where the antenna sees a target, how tall one must be to be seen, or how many obstacles are seen.";
    }

    @Override
    public List<Flag> flags() {
        return Flag.all(
                List.of(
                        HEIGHT,
                        MODE,
                        OUTPUT,
                        SECTOR,
                        MIN_RANGE,
                        SceneOptions.VERTICAL_ERROR,
                        OutputOptions.SIMPLIFY,
                        OutputOptions.COMPRESS),
                SceneOptions.FLAGS,
                ManyObservers.OWN_FLAGS);
    }

    @Override
    public String example() {
        return SceneOptions.EXAMPLE + " --target-height 125m --range 12km -o viewshed.tif";
    }

    @Override
    public List<Format> formats(Arguments arguments) {
        return asksForHeights(arguments) ? List.of(Format.TIF) : ViewshedJob.FORMATS;
    }

    private static boolean asksForHeights(Arguments arguments) {
        return arguments.choice(MODE).equals("height");
    }

    @Override
    public ViewshedJob.Result answer(Arguments arguments, Format format, Supplier<JobContext> context) {
        double errorM = SceneOptions.verticalErrorM(arguments);
        if (asksForHeights(arguments) && errorM > 0) {
            throw arguments.refusal(
                    SceneOptions.VERTICAL_ERROR,
                    arguments.nameOf(SceneOptions.VERTICAL_ERROR) + " needs a target. Give " + arguments.nameOf(HEIGHT)
                            + " in place of " + arguments.nameOf(MODE) + " height.");
        }
        ViewshedJob.Request request = new ViewshedJob.Request(
                asksForHeights(arguments)
                        ? OptionalDouble.empty()
                        : OptionalDouble.of(arguments.required(HEIGHT, Quantities::heightOrZeroM)),
                errorM,
                arguments.get(SECTOR, Quantities::sector).orElse(Sector.ALL_ROUND),
                arguments.get(MIN_RANGE, Quantities::heightOrZeroM).orElse(0.0),
                format != Format.TIF);
        return ViewshedJob.run(SceneOptions.site(arguments), request, context.get());
    }

    @Override
    public int run(Arguments arguments, Terminal terminal) throws IOException {
        if (arguments.has(ManyObservers.FILE)) {
            return countObservers(arguments, terminal);
        }
        for (Flag flag : ManyObservers.OWN_FLAGS) {
            if (arguments.has(flag)) {
                throw arguments.refusal(
                        flag,
                        flag.name() + " is for a file of obstacles. Give that with --observers, or leave it out.");
            }
        }
        try (Outputs outputs = SceneOptions.outputs(arguments, terminal)) {
            Output output = outputs.plan(arguments, OUTPUT, formats(arguments));
            ViewshedJob.Result result =
                    answer(arguments, output.format(), () -> SceneOptions.context(arguments, terminal));
            result.writeTo(output);
            outputs.finish(SceneSummary.of(result.scene()) + "\n" + describe(result), result.summary());
        }
        return 0;
    }

    private int countObservers(Arguments arguments, Terminal terminal) throws IOException {
        ManyObservers views = new ManyObservers();
        flags().stream()
                .filter(flag -> !flag.equals(OUTPUT) && !views.flags().contains(flag))
                .forEach(flag -> arguments.exclude(ManyObservers.FILE, flag));
        try (Outputs outputs = SceneOptions.outputs(arguments, terminal, ManyObservers.FILE)) {
            Output output = outputs.plan(arguments, OUTPUT, views.formats(arguments));
            ObserversResult result =
                    views.answer(arguments, output.format(), () -> SceneOptions.context(arguments, terminal));
            result.writeTo(output);
            outputs.finish(ManyObservers.describe(result, output.format(), arguments), result.summary());
        }
        return 0;
    }

    private static String describe(ViewshedJob.Result result) {
        ViewshedJob.Request request = result.request();
        if (request.targetHeightM().isEmpty()) {
            return "Cells hold the metres above ground needed to be seen, or NaN where unknown or out of range.\n";
        }
        return request.outlined()
                ? SceneSummary.areas(result.features())
                : "Cells hold "
                        + (request.verticalErrorM() > 0
                                ? "1 visible for certain, 2 only possibly, 0 hidden for certain"
                                : "1 visible, 0 hidden")
                        + ", 255 unknown or out of range.\n";
    }
}
