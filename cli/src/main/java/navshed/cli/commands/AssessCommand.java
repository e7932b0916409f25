package navshed.cli.commands;

import java.io.IOException;
import java.util.List;
import java.util.function.Supplier;
import navshed.cli.console.Terminal;
import navshed.cli.options.AcceptOptions;
import navshed.cli.options.FacilityOptions;
import navshed.cli.options.ObstacleOptions;
import navshed.cli.options.Outputs;
import navshed.cli.options.SceneOptions;
import navshed.cli.syntax.Arguments;
import navshed.cli.syntax.Flag;
import navshed.internal.analysis.farm.AssessJob;
import navshed.internal.analysis.farm.FarmResult;
import navshed.internal.analysis.output.Format;
import navshed.internal.analysis.output.Output;
import navshed.internal.analysis.scene.JobContext;
import navshed.internal.farm.TipGeometry;
import navshed.internal.farm.Verdict;
import navshed.internal.io.obstacles.ObstacleFile;
import navshed.internal.rules.Rules;

/** Obstacles against rules. */
public final class AssessCommand implements JobCommand {
    static final int VIOLATION = 3;
    static final Flag FAIL_ON_VIOLATION = Flag.toggle(
            "--fail-on-violation",
            "Exit with status 3 if anything fails, and with 1 if nothing does but something is unknown.");
    private static final Flag OUTPUT =
            SceneOptions.output("A .csv, .geojson, .kml or .kmz file, or a .png or .svg map (CSV on standard output).");
    private static final Flag TABLE =
            Flag.toggle("--table", "Print a table for reading, in place of CSV on standard output.");
    private static final Flag SHIELDING =
            Flag.toggle("--shielding", "Do not count an obstacle whose tip the terrain hides.");
    /** Those that only shape what a terminal or a shell is told. */
    public static final List<Flag> TERMINAL_FLAGS = List.of(TABLE, FAIL_ON_VIOLATION);

    private static final Flag AIRCRAFT = Flag.one(
            "--aircraft", "ALTITUDE@RANGE", "Where echoes are heard (at 25 nmi: the MSA, or 1,000 ft above the site).");

    @Override
    public String purpose() {
        return "Each obstacle against the rules: its verdict, its margin and its shadow.";
    }

    @Override
    public List<Flag> flags() {
        return Flag.all(
                ObstacleOptions.FLAGS,
                List.of(
                        SceneOptions.RULE,
                        AcceptOptions.ACCEPT,
                        OUTPUT,
                        TABLE,
                        SHIELDING,
                        AIRCRAFT,
                        SceneOptions.VERTICAL_ERROR,
                        FAIL_ON_VIOLATION),
                FacilityOptions.FLAGS,
                SceneOptions.FLAGS);
    }

    @Override
    public String example() {
        return SceneOptions.EXAMPLE
                + " --obstacles data/jacksboro/turbines.csv --rule faa-6820.10 --range 12km --table";
    }

    @Override
    public List<Format> formats(Arguments arguments) {
        return AssessJob.FORMATS;
    }

    @Override
    public FarmResult answer(Arguments arguments, Format format, Supplier<JobContext> context) {
        arguments.require(ObstacleOptions.FILE, SceneOptions.RULE);
        ObstacleFile file = ObstacleOptions.file(arguments);
        FarmResult.Settings settings = new FarmResult.Settings(
                arguments.all(SceneOptions.RULE, Rules::parse),
                arguments.has(SHIELDING),
                arguments.get(AIRCRAFT, TipGeometry.Aircraft::parse),
                SceneOptions.verticalErrorM(arguments),
                AcceptOptions.acceptance(arguments));
        return AssessJob.run(SceneOptions.site(arguments), file, settings, context.get());
    }

    @Override
    public int run(Arguments arguments, Terminal terminal) throws IOException {
        FacilityOptions.warnOfUnused(arguments, terminal);
        try (Outputs outputs = SceneOptions.outputs(arguments, terminal, ObstacleOptions.FILE)) {
            Output output = arguments.has(TABLE) && !arguments.has(OUTPUT)
                    ? null
                    : outputs.plan(arguments, OUTPUT, AssessJob.FORMATS);
            FarmResult farm = answer(
                    arguments,
                    output == null ? Format.CSV : output.format(),
                    () -> SceneOptions.context(arguments, terminal));
            if (output != null) {
                farm.writeTo(output);
            }
            outputs.finish(FarmSummary.of(farm, arguments.has(TABLE)), farm.summary());
            return status(arguments, farm.verdict());
        }
    }

    /** A pipeline must not take an unknown for a pass. */
    static int status(Arguments arguments, Verdict verdict) {
        return !arguments.has(FAIL_ON_VIOLATION) || verdict == Verdict.PASS
                ? 0
                : verdict == Verdict.FAIL ? VIOLATION : 1;
    }
}
