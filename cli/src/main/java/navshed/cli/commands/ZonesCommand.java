package navshed.cli.commands;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import navshed.cli.console.Terminal;
import navshed.cli.options.AreaOptions;
import navshed.cli.options.FacilityOptions;
import navshed.cli.options.OutputOptions;
import navshed.cli.options.Outputs;
import navshed.cli.options.SceneOptions;
import navshed.cli.syntax.Arguments;
import navshed.cli.syntax.Flag;
import navshed.internal.analysis.output.Answer;
import navshed.internal.analysis.output.Format;
import navshed.internal.analysis.output.Output;
import navshed.internal.analysis.output.OutputFiles;
import navshed.internal.analysis.scene.JobContext;
import navshed.internal.analysis.zones.AreaResult;
import navshed.internal.analysis.zones.AreaZonesJob;
import navshed.internal.analysis.zones.ZoneRequest;
import navshed.internal.analysis.zones.ZoneResult;
import navshed.internal.analysis.zones.ZonesJob;
import navshed.internal.base.Feedback;
import navshed.internal.rules.Rules;
import navshed.internal.units.Quantities;

/** The main job. */
public final class ZonesCommand implements JobCommand {
    private static final Flag HEIGHTS =
            Flag.many("--obstacle-height", "LENGTH,...", "Above the ground, as in 125m,150m.");
    private static final Flag OUTPUT =
            SceneOptions.output("A .geojson, .gpkg, .kml or .kmz file, or a .png or .svg map (standard output).");
    private static final Flag RADII = Flag.file("--radii", "FILE.csv", "Also write the radii on each bearing.");
    private static final Flag HEADROOM =
            Flag.file("--headroom", "FILE.tif", "Also write how tall one may build on each cell.");

    @Override
    public String purpose() {
        return "Clearance contours and exclusion radii: where an obstacle may not stand.";
    }

    @Override
    public List<Flag> flags() {
        return Flag.all(
                List.of(
                        HEIGHTS,
                        SceneOptions.RULE,
                        OUTPUT,
                        RADII,
                        HEADROOM,
                        SceneOptions.AZIMUTH_STEP,
                        SceneOptions.VERTICAL_ERROR,
                        AreaOptions.AREA,
                        AreaOptions.TYPES,
                        OutputOptions.SIMPLIFY,
                        OutputOptions.COMPRESS),
                FacilityOptions.FLAGS,
                SceneOptions.FLAGS);
    }

    @Override
    public String example() {
        return SceneOptions.EXAMPLE
                + " --obstacle-height 125m --rule faa-6820.10 --range 12km -o zones.geojson --radii radii.csv";
    }

    @Override
    public List<Format> formats(Arguments arguments) {
        return ZonesJob.ALL_FORMATS;
    }

    @Override
    public Answer answer(Arguments arguments, Format format, Supplier<JobContext> context) {
        return arguments.has(AreaOptions.AREA)
                ? AreaZonesJob.run(
                        AreaOptions.request(arguments, Feedback.NONE),
                        request(arguments, format == Format.TIF),
                        context.get())
                : aroundOneBeacon(arguments, format, context);
    }

    public ZoneResult aroundOneBeacon(Arguments arguments, Format format, Supplier<JobContext> context) {
        ZoneRequest request = request(arguments, format == Format.TIF);
        return ZonesJob.run(SceneOptions.site(arguments), request, context.get());
    }

    private static ZoneRequest request(Arguments arguments, boolean withHeadroom) {
        arguments.require(HEIGHTS, SceneOptions.RULE);
        return new ZoneRequest(
                arguments.all(SceneOptions.RULE, Rules::parse),
                arguments.numbers(HEIGHTS, Quantities::heightM),
                SceneOptions.azimuthStepDeg(arguments),
                SceneOptions.verticalErrorM(arguments),
                withHeadroom);
    }

    @Override
    public int run(Arguments arguments, Terminal terminal) throws IOException {
        ZoneRequest request = request(arguments, arguments.has(HEADROOM));
        FacilityOptions.warnOfUnused(arguments, terminal);
        try (Outputs outputs = SceneOptions.outputs(arguments, terminal, AreaOptions.AREA)) {
            Output zones = outputs.plan(arguments, OUTPUT, ZonesJob.FORMATS);
            List<Output> others = new ArrayList<>();
            outputs.planIfGiven(arguments, RADII, Format.CSV).ifPresent(others::add);
            outputs.planIfGiven(arguments, HEADROOM, Format.TIF).ifPresent(others::add);
            if (arguments.has(AreaOptions.AREA)) {
                outputs.planNames(arguments, HEADROOM).ifPresent(others::add);
                AreaZonesJob.Request area = AreaOptions.request(arguments, terminal);
                JobContext context = SceneOptions.context(arguments, terminal);
                AreaResult result = AreaZonesJob.run(area, request, context);
                // Much of the union is one thread's work, so the other results are written meanwhile.
                OutputFiles.together(
                        context.workspace().workers(), List.of(result::features, () -> writeAll(result, others)));
                result.writeTo(zones);
                outputs.finish(ZoneSummary.of(result) + "\n", result.summary());
            } else {
                ZoneResult result =
                        ZonesJob.run(SceneOptions.site(arguments), request, SceneOptions.context(arguments, terminal));
                writeAll(result, others);
                result.writeTo(zones);
                outputs.finish(
                        SceneSummary.of(result.scene()) + "\n" + ZoneSummary.of(result) + "\n", result.summary());
            }
        }
        return 0;
    }

    private static void writeAll(Answer answer, List<Output> outputs) throws IOException {
        for (Output output : outputs) {
            answer.writeTo(output);
        }
    }
}
