package navshed.cli.commands;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import navshed.cli.console.Terminal;
import navshed.cli.options.BeaconOptions;
import navshed.cli.options.Outputs;
import navshed.cli.options.SceneOptions;
import navshed.cli.options.TerrainOptions;
import navshed.cli.syntax.Arguments;
import navshed.cli.syntax.Flag;
import navshed.internal.analysis.output.Format;
import navshed.internal.analysis.output.Output;
import navshed.internal.analysis.scene.BeaconSpec;
import navshed.internal.analysis.scene.JobContext;
import navshed.internal.analysis.sight.PathJob;
import navshed.internal.analysis.sight.PathResult;
import navshed.internal.analysis.wording.Phrases;
import navshed.internal.base.BadInputException;
import navshed.internal.io.files.UserPaths;
import navshed.internal.io.tables.ProfileFile;
import navshed.internal.units.Positions;
import navshed.internal.units.Quantities;

/** One path. */
public final class LosCommand implements JobCommand {
    private static final Flag TO = Flag.one("--to", "LAT,LON", "The target.");
    private static final Flag PROFILE = Flag.file(
            "--profile", "FILE.csv", "Distances (km) and ground heights (m), in place of --to and the terrain.");
    private static final Flag HEIGHT = Flag.one("--target-height", "LENGTH", "Above the ground at the target.");
    private static final Flag POLARISATION = Flag.one(
            "--polarization", "v|h", "Vertical or horizontal (h in the VOR band, 108 to 118 MHz; otherwise v).");
    private static final Flag SEA = Flag.one(
            "--sea-fraction", "NUMBER", "How much of the path is over sea, from 0 to 1 (0, or the profile's zones).");
    private static final Flag OUTPUT =
            SceneOptions.output("A .json file, or a .png or .svg plot (JSON on standard output).");
    private static final Flag PLOT = Flag.file("--plot", "FILE", "Also write a .png or .svg plot.");

    @Override
    public String purpose() {
        return "One path: visibility, the worst obstruction, and the diffraction loss.";
    }

    @Override
    public List<Flag> flags() {
        return Flag.all(List.of(TO, PROFILE, HEIGHT, POLARISATION, SEA, OUTPUT, PLOT), SceneOptions.FLAGS);
    }

    @Override
    public String example() {
        return SceneOptions.EXAMPLE + " --to 36.50,-84.33 --target-height 125m --plot path.png";
    }

    @Override
    public int run(Arguments arguments, Terminal terminal) throws IOException {
        arguments.exclude(TO, PROFILE);
        arguments.exclude(PROFILE, TerrainOptions.DEM);
        try (Outputs outputs = SceneOptions.outputs(arguments, terminal, PROFILE)) {
            Output output = outputs.plan(arguments, OUTPUT, PathJob.FORMATS);
            Optional<Output> plot = outputs.planIfGiven(arguments, PLOT, Format.SVG, Format.PNG);
            PathResult result = arguments.has(PROFILE)
                    ? PathJob.run(
                            request(arguments),
                            ProfileFile.read(arguments.required(PROFILE, UserPaths::parse)),
                            terminal)
                    : answer(arguments, output.format(), () -> SceneOptions.context(arguments, terminal));
            if (plot.isPresent()) {
                result.writeTo(plot.get());
            }
            result.writeTo(output);
            outputs.finish(Outputs.isStandard(arguments.path(OUTPUT)) ? "" : describe(result), result.summary());
        }
        return 0;
    }

    @Override
    public List<Format> formats(Arguments arguments) {
        return PathJob.FORMATS;
    }

    @Override
    public PathResult answer(Arguments arguments, Format format, Supplier<JobContext> context) {
        return PathJob.run(request(arguments), arguments.required(TO, Positions::parse), context.get());
    }

    private static PathJob.Request request(Arguments arguments) {
        double heightM = arguments.required(HEIGHT, Quantities::heightOrZeroM);
        BeaconSpec beacon =
                arguments.has(PROFILE) ? BeaconOptions.unplaced(arguments) : BeaconOptions.beacon(arguments);
        return new PathJob.Request(
                beacon,
                heightM,
                arguments.has(POLARISATION)
                        ? arguments.choice(POLARISATION).equals("v")
                        : PathJob.isUsuallyVertical(beacon.signals().frequencyMhz()),
                arguments.number(SEA, LosCommand::fraction));
    }

    private static String describe(PathResult result) {
        return "The target is "
                + result.isVisible().map(seen -> seen ? "visible" : "hidden").orElse("not known to be hidden") + ", "
                + Phrases.distance(result.path().profile().lengthM()) + " away.\n";
    }

    private static double fraction(String text) {
        double fraction = Quantities.plainNumber(text);
        if (fraction < 0 || fraction > 1) {
            throw new BadInputException("'" + text + "' is not a fraction. Give a number from 0 to 1.");
        }
        return fraction;
    }
}
