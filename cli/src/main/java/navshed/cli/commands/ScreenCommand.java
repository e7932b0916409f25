package navshed.cli.commands;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import navshed.cli.console.Terminal;
import navshed.cli.options.AcceptOptions;
import navshed.cli.options.AreaOptions;
import navshed.cli.options.BeaconOptions;
import navshed.cli.options.FacilityOptions;
import navshed.cli.options.MachineOptions;
import navshed.cli.options.ObstacleOptions;
import navshed.cli.options.Outputs;
import navshed.cli.options.SceneOptions;
import navshed.cli.options.TerrainOptions;
import navshed.cli.syntax.Arguments;
import navshed.cli.syntax.Flag;
import navshed.internal.analysis.output.Format;
import navshed.internal.analysis.output.Output;
import navshed.internal.analysis.scene.JobContext;
import navshed.internal.analysis.screening.FaaNotice;
import navshed.internal.analysis.screening.Moves;
import navshed.internal.analysis.screening.MovesJob;
import navshed.internal.analysis.screening.ScreenJob;
import navshed.internal.analysis.screening.ScreenResult;
import navshed.internal.io.facilities.RegionFile;
import navshed.internal.io.files.UserPaths;
import navshed.internal.io.json.Fields;
import navshed.internal.rules.Rules;

/** Obstacles against everything around them. */
public final class ScreenCommand implements JobCommand {
    private static final Flag OUTPUT = SceneOptions.output(
            "A .csv file; or each obstacle's summary as .geojson, .kml, .kmz, .png or .svg (CSV on standard output).");
    private static final Flag SUMMARY = Flag.file(
            "--summary",
            "FILE.csv",
            "Also write what governs each obstacle, and the tallest height that clears everything.");
    private static final Flag MOVES =
            Flag.file("--moves", "FILE.csv", "Also write the nearest place at which each failing obstacle passes.");
    private static final Flag WITHIN = Flag.file(
            "--within", "FILE", "The outline that moves must end in: GeoJSON, KML, a shapefile or a GeoPackage.");

    /** The service has a route of its own for moves. */
    public static final Flag MAX_MOVE = Flag.one("--max-move", "LENGTH", "How far to look for a move (20km).");

    private static final Flag FORM = Flag.file(
            "--faa-7460", "FILE.csv", "Also write what FAA Form 7460-1 asks of each structure, in its units.");
    static final Flag RULE =
            Flag.many("--rule", "RULE...", "Only these (all that suit the lists): " + Rules.EXAMPLES + ".");

    @Override
    public String purpose() {
        return "Each obstacle against every navaid, airport, radar and area that reaches it.";
    }

    @Override
    public List<Flag> flags() {
        return Flag.all(
                ObstacleOptions.FLAGS,
                List.of(BeaconOptions.NAVAIDS),
                FacilityOptions.FLAGS,
                AcceptOptions.FLAGS,
                List.of(
                        RULE,
                        OUTPUT,
                        SUMMARY,
                        MOVES,
                        WITHIN,
                        MAX_MOVE,
                        FORM,
                        AreaOptions.TYPES,
                        BeaconOptions.ANTENNA,
                        BeaconOptions.K_FACTOR,
                        SceneOptions.VERTICAL_ERROR,
                        AssessCommand.FAIL_ON_VIOLATION),
                TerrainOptions.FLAGS,
                MachineOptions.FLAGS);
    }

    @Override
    public String example() {
        return "--dem data/jacksboro/jacksboro.tif --obstacles data/jacksboro/turbines.csv --airports "
                + "data/jacksboro/airports "
                + "--radars data/jacksboro/radars.csv --areas data/jacksboro/areas.geojson -o screen.csv";
    }

    @Override
    public List<Format> formats(Arguments arguments) {
        return ScreenJob.FORMATS;
    }

    @Override
    public ScreenResult answer(Arguments arguments, Format format, Supplier<JobContext> context) {
        ScreenJob.Request request = new ScreenJob.Request(
                ObstacleOptions.file(arguments),
                arguments.all(RULE, Rules::parse),
                AreaOptions.types(arguments),
                spec -> BeaconOptions.over(spec, arguments),
                SceneOptions.verticalErrorM(arguments),
                AcceptOptions.jurisdiction(arguments),
                AcceptOptions.acceptance(arguments));
        return ScreenJob.run(request, context.get());
    }

    @Override
    public int run(Arguments arguments, Terminal terminal) throws IOException {
        try (Outputs outputs = SceneOptions.outputs(arguments, terminal, ObstacleOptions.FILE, WITHIN)) {
            Output output = outputs.plan(arguments, OUTPUT, ScreenJob.FORMATS);
            Optional<Output> summary = outputs.planIfGiven(arguments, SUMMARY, Format.CSV);
            Optional<Output> moved = outputs.planIfGiven(arguments, MOVES, Format.CSV);
            Optional<Output> form = outputs.planIfGiven(arguments, FORM, Format.CSV);
            Optional<MovesJob.Request> moves = moves(arguments, terminal);
            if (form.isPresent()) {
                FaaNotice.requireAirports(FacilityOptions.files(arguments));
            }
            ScreenResult result = answer(arguments, output.format(), () -> SceneOptions.context(arguments, terminal));
            result.writeTo(output);
            if (summary.isPresent()) {
                summary.get().write(result.tables()::writeObstacles);
            }
            if (form.isPresent()) {
                form.get().write(FaaNotice.of(result)::writeCsv);
            }
            String words = ScreenSummary.of(result);
            Fields figures = result.summary();
            if (moves.isPresent()) {
                Moves found = MovesJob.run(moves.get(), result);
                moved.orElseThrow().write(found::writeCsv);
                words += found.inWords() + "\n";
                figures.object("moves", found.figures());
            }
            outputs.finish(words, figures);
            return AssessCommand.status(arguments, result.verdict());
        }
    }

    private static Optional<MovesJob.Request> moves(Arguments arguments, Terminal terminal) {
        if (Stream.of(MOVES, WITHIN, MAX_MOVE).noneMatch(arguments::has)) {
            return Optional.empty();
        }
        arguments.require(MOVES);
        return Optional.of(new MovesJob.Request(
                arguments.get(
                        WITHIN,
                        text -> RegionFile.readLease(
                                UserPaths.parse(text), MachineOptions.workspace(arguments, terminal))),
                arguments.get(MAX_MOVE, MovesJob::reachM).orElse(MovesJob.USUAL_REACH_M)));
    }
}
