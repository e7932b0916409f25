package navshed.cli.commands;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import navshed.cli.options.BeaconOptions;
import navshed.cli.options.MachineOptions;
import navshed.cli.options.ObstacleOptions;
import navshed.cli.options.OutputOptions;
import navshed.cli.options.SceneOptions;
import navshed.cli.options.TerrainOptions;
import navshed.cli.syntax.Arguments;
import navshed.cli.syntax.Flag;
import navshed.internal.analysis.observers.ObserversJob;
import navshed.internal.analysis.observers.ObserversResult;
import navshed.internal.analysis.output.Format;
import navshed.internal.analysis.scene.JobContext;
import navshed.internal.geo.EffectiveEarth;
import navshed.internal.rules.Rules;
import navshed.internal.units.Quantities;

/** {@code viewshed --observers}: how many obstacles of a file are seen from each cell. */
public final class ObserverViews implements Job {
    public static final Flag FILE = Flag.file(
            "--observers",
            "FILE",
            "In place of one beacon: count how many obstacles of this file are seen from each cell.");
    private static final Flag PART =
            Flag.one("--observer-part", "tip|hub", "Which point of each obstacle is counted (tip).");
    private static final Flag BANDS = Flag.one(
            "--bands",
            "N,...",
            "The least count of each band of the polygons and the map, as in 1,5,20 (five equal bands).");

    /** The options that only this form of the command takes. */
    public static final List<Flag> OWN_FLAGS = Flag.all(
            List.of(FILE, PART, BANDS),
            ObstacleOptions.FLAGS.stream().filter(flag -> !flag.namesAFile()).toList());

    @Override
public String purpose() {
        return "How many tips or hubs of an obstacle file are seen from each cell.";
    }

    @Override
public List<Flag> flags() {
        return Flag.all(
                OWN_FLAGS,
                List.of(
                        ViewshedCommand.HEIGHT,
                        SceneOptions.RANGE,
                        BeaconOptions.K_FACTOR,
                        OutputOptions.SIMPLIFY,
                        OutputOptions.COMPRESS),
                TerrainOptions.FLAGS,
                MachineOptions.FLAGS);
    }

    @Override
public List<Format> formats(Arguments arguments) {
        return ObserversJob.FORMATS;
    }

    @Override
public ObserversResult answer(Arguments arguments, Format format, Supplier<JobContext> context) {
        ObserversJob.Request request = new ObserversJob.Request(
                ObstacleOptions.file(arguments, FILE),
                arguments.choice(PART).equals("hub") ? ObserversJob.Part.HUB : ObserversJob.Part.TIP,
                arguments.required(ViewshedCommand.HEIGHT, Quantities::heightOrZeroM),
                arguments.get(SceneOptions.RANGE, Quantities::rangeM).orElse(Rules.USUAL_RANGE_M),
                arguments
                        .get(BeaconOptions.K_FACTOR, Quantities::kFactor)
                        .map(EffectiveEarth::new)
                        .orElse(EffectiveEarth.STANDARD),
                arguments.get(BANDS, ObserverViews::bandStarts).orElse(List.of()));
        return ObserversJob.run(request, context.get());
    }

    private static List<Integer> bandStarts(String text) {
        return Stream.of(text.split(",", -1))
                .map(item -> Quantities.wholeNumber(item, 1, 1_000_000))
                .toList();
    }

    static String describe(ObserversResult result, Format format, Arguments arguments) {
        return result.observers().describe() + "\n"
                + (arguments.has(BeaconOptions.K_FACTOR)
                        ? ""
                        : "Rays bend as radio waves do. For what the eye sees, give --k-factor 1.15.\n")
                + (format == Format.TIF
                        ? "Band 1 holds how many are surely seen, and band 2 "
                                + "how many more may be. Both are 0 out of range.\n"
                        : SceneSummary.areas(result.traced()));
    }
}
