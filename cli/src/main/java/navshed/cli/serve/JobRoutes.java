package navshed.cli.serve;

import navshed.cli.commands.Job;
import navshed.cli.commands.CandidateSites;
import navshed.cli.commands.ScreenTable;
import navshed.cli.commands.ProceduresCommand;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import navshed.cli.commands.AssessCommand;
import navshed.cli.commands.BearingErrorCommand;
import navshed.cli.commands.CoverageCommand;
import navshed.cli.commands.HorizonCommand;
import navshed.cli.commands.JobCommand;
import navshed.cli.commands.LimitsCommand;
import navshed.cli.commands.LosCommand;
import navshed.cli.commands.ObserverViews;
import navshed.cli.commands.ScreenCommand;
import navshed.cli.commands.ViewshedCommand;
import navshed.cli.commands.UnusableSectors;
import navshed.cli.commands.ZonesCommand;
import navshed.cli.options.AreaOptions;
import navshed.cli.options.BeaconOptions;
import navshed.cli.options.MachineOptions;
import navshed.cli.options.ObstacleOptions;
import navshed.cli.options.OutputOptions;
import navshed.cli.options.SceneOptions;
import navshed.cli.options.TerrainOptions;
import navshed.cli.syntax.Arguments;
import navshed.cli.syntax.BadOptionException;
import navshed.cli.syntax.Command;
import navshed.cli.syntax.Flag;
import navshed.internal.analysis.farm.Judged;
import navshed.internal.analysis.farm.LayoutJob;
import navshed.internal.analysis.output.Answer;
import navshed.internal.analysis.output.Format;
import navshed.internal.analysis.output.OutputSettings;
import navshed.internal.analysis.report.HeadroomOverlay;
import navshed.internal.analysis.scene.JobContext;
import navshed.internal.analysis.scene.WarmTerrain;
import navshed.internal.base.BadInputException;
import navshed.internal.base.Words;
import navshed.internal.io.files.ScratchTiles;
import navshed.internal.server.http.Call;
import navshed.internal.server.http.Problem;
import navshed.internal.server.http.Reply;
import navshed.internal.server.http.Route;
import navshed.internal.units.Typed;
import navshed.internal.zones.Region;

/**
 * Makes a route of each command that has one. A command's options are its parameters, less those that name a file or
 * belong to the service as a whole.
 *
 * @param navaids the list in which callers look beacons up
 */
record JobRoutes(WarmTerrain terrain, Optional<Path> navaids) {
    private static final String FORMAT = "format";

    /** Finer steps make answers of tens of megabytes. */
    private static final double LEAST_AZIMUTH_STEP_DEG = 0.01;

    /** Answers a call whose options have been read. */
    private interface Action {
        Reply answer(Arguments arguments, Call call) throws IOException;
    }

    List<Route> routes() {
        return List.of(
                ofCommand(Route.Method.GET, "zones", new ZonesCommand(), Route.Cost.HEAVY),
                ofCommand(Route.Method.GET, "limits", new LimitsCommand(), Route.Cost.HEAVY),
                ofCommand(Route.Method.GET, "viewshed", new ViewshedCommand(), Route.Cost.HEAVY),
                ofCommand(Route.Method.POST, "viewshed", new ObserverViews(), Route.Cost.HEAVY),
ofCommand(Route.Method.GET, "horizon", new HorizonCommand(), Route.Cost.HEAVY),
                ofCommand(Route.Method.GET, "coverage", new CoverageCommand(), Route.Cost.HEAVY),
                ofCommand(Route.Method.POST, "horizon", new HorizonCommand(), Route.Cost.HEAVY),
 ofCommand(Route.Method.POST, "coverage", new CoverageCommand(), Route.Cost.HEAVY),
 ofCommand(Route.Method.GET, "unusable", new UnusableSectors(), Route.Cost.HEAVY),
 ofCommand(Route.Method.POST, "unusable", new UnusableSectors(), Route.Cost.HEAVY),
 ofCommand(Route.Method.POST, "sites", new CandidateSites(), Route.Cost.HEAVY),
 ofCommand(Route.Method.GET, "procedures", new ProceduresCommand(), Route.Cost.HEAVY),
 ofCommand(Route.Method.POST, "moves", ScreenTable.MOVES, Route.Cost.HEAVY),
 ofCommand(Route.Method.POST, "faa-7460", ScreenTable.FORM, Route.Cost.HEAVY),
 ofCommand(Route.Method.GET, "los", new LosCommand(), Route.Cost.LIGHT),
                ofCommand(Route.Method.POST, "assess", new AssessCommand(), Route.Cost.LIGHT),
                ofCommand(Route.Method.POST, "screen", new ScreenCommand(), Route.Cost.HEAVY),
                ofCommand(Route.Method.POST, "bearing-error", new BearingErrorCommand(), Route.Cost.HEAVY),
                headroomPicture(),
                layout());
    }

    private Route ofCommand(Route.Method method, String name, Job command, Route.Cost cost) {
        List<Flag> flags = offered(command, method);
        List<Format> formats = command.formats(new Arguments(Map.of()));
        List<Route.Parameter> parameters = new ArrayList<>(parameters(flags));
        parameters.add(Route.Parameter.one(
                FORMAT,
                formats.stream().map(Format::extension).collect(Collectors.joining("|")),
                "What to answer with (the first)."));
        return new Route(
                method,
                "/v1/" + name,
                command.purpose(),
                parameters,
                formats.stream().map(Format::mediaType).toList(),
                cost,
                reading(flags, bodyOf(command, method), (arguments, call) -> answer(command, arguments, call)));
    }

    private Reply answer(Job command, Arguments arguments, Call call) throws IOException {
        List<Format> formats = command.formats(arguments);
        Format format = !call.parameters().containsKey(FORMAT)
                ? formats.getFirst()
                : call.required(
                        FORMAT,
                        text -> Format.among(formats, text.strip().toLowerCase(Locale.ROOT))
                                .orElseThrow(() -> new BadInputException("'" + text + "' is not offered here. Use "
                                        + Words.some(
                                                formats.stream()
                                                        .map(Format::extension)
                                                        .toList(),
                                                formats.size()) + ".")));
        OutputSettings settings = OutputOptions.settings(arguments);
        try (ScratchTiles scratch = new ScratchTiles()) {
            Answer answer = command.answer(arguments, format, () -> context(arguments, call), scratch);
            Reply reply = Reply.of(answer, format, settings, call);
            // A table with no failing row is not yet a pass: some rows may not have been judged.
            return answer instanceof Judged judged
                    ? reply.with("Navshed-Verdict", judged.verdict().label())
                    : reply;
        }
    }

    private Route headroomPicture() {
        ZonesCommand zones = new ZonesCommand();
        List<Flag> flags = new ArrayList<>(offered(zones, Route.Method.GET));
        flags.removeAll(List.of(AreaOptions.AREA, AreaOptions.TYPES, OutputOptions.SIMPLIFY, OutputOptions.COMPRESS));
        return new Route(
                Route.Method.GET,
                "/v1/headroom",
                "The headroom of zones as a picture for a web map, with its bounds and its key.",
                parameters(flags),
                List.of(Format.JSON.mediaType()),
                Route.Cost.HEAVY,
                reading(flags, Optional.empty(),
                        (arguments, call) -> Reply.json(HeadroomOverlay.of(
                                zones.answer(arguments, Format.TIF, () -> context(arguments, call))))));
    }

    private Route layout() {
        List<Flag> flags = Flag.all(List.of(BeaconOptions.SITE, BeaconOptions.NAVAID), ObstacleOptions.FLAGS).stream()
                .filter(flag -> !flag.namesAFile())
                .toList();
        return new Route(
                Route.Method.POST,
                "/v1/layout",
                "The rows of an obstacle file within 300 km of a beacon, as they are read, and not judged.",
                parameters(flags),
                List.of(Format.JSON.mediaType()),
                Route.Cost.LIGHT,
                reading(flags, Optional.of(ObstacleOptions.FILE),
                        (arguments, call) -> Reply.json(LayoutJob.run(
                                BeaconOptions.beacon(arguments).position(),
                                ObstacleOptions.file(arguments),
                                context(arguments, call).workspace()))));
    }

    private JobContext context(Arguments arguments, Call call) {
        return terrain.context(TerrainOptions.over(terrain.files(), arguments), call);
    }

    private static List<Flag> offered(Job command, Route.Method method) {
        List<Flag> flags = new ArrayList<>(command.flags());
        flags.removeIf(flag -> flag.namesAFile()
                || MachineOptions.FLAGS.contains(flag)

                || (command instanceof ViewshedCommand && ObserverViews.OWN_FLAGS.contains(flag))

                || (command instanceof ScreenCommand && flag.equals(ScreenCommand.MAX_MOVE))
 || (command instanceof CoverageCommand && CoverageCommand.OTHER_JOBS_FLAGS.contains(flag))

                || AssessCommand.TERMINAL_FLAGS.contains(flag)
                || (TerrainOptions.FLAGS.contains(flag) && !TerrainOptions.POLICY_FLAGS.contains(flag))
                || (method == Route.Method.GET && ObstacleOptions.FLAGS.contains(flag)));
        return flags;
    }

    private static List<Route.Parameter> parameters(List<Flag> flags) {
        return flags.stream()
                .map(flag -> flag.equals(AreaOptions.AREA)
                        ? Route.Parameter.one(
                                flag.bareName(),
                                "SOUTH,WEST,NORTH,EAST",
                                "In place of one beacon: all that reach this box.")
                        : flag.equals(LimitsCommand.AREA)
                                ? Route.Parameter.one(flag.bareName(), "SOUTH,WEST,NORTH,EAST", "The land to build on.")
                                : new Route.Parameter(
                                        flag.bareName(), flag.label(), flag.arity() == Flag.Arity.MANY, flag.help()))
                .toList();
    }

    /** The option that a posted file stands for. */
    private static Optional<Flag> bodyOf(Job job, Route.Method method) {
        return method == Route.Method.GET ? Optional.empty() : Optional.of(job instanceof CandidateSites ? CandidateSites.FILE : job instanceof ObserverViews ? ObserverViews.FILE : ObstacleOptions.FILE);
    }

    private Route.Action reading(List<Flag> flags, Optional<Flag> body, Action action) {
        return call -> {
            try {
                Arguments arguments = new Arguments(values(flags, body, call));
                checkLimits(arguments);
                return terrain.retrying(() -> action.answer(arguments, call));
            } catch (BadOptionException e) {
                throw Problem.badInput(e.flag().bareName(), e.message().spelledIn(new ParameterNames()));
            }
        };
    }

    private Map<Flag, List<String>> values(List<Flag> flags, Optional<Flag> body, Call call) {
        Map<Flag, List<String>> values = new LinkedHashMap<>();
        for (Flag flag : flags) {
            List<String> given = call.parameters().get(flag.bareName());
            if (given != null && (flag.arity() != Flag.Arity.NONE || call.required(flag.bareName(), JobRoutes::isOn))) {
                values.put(flag, given);
            }
        }
        navaids.ifPresent(list -> values.put(BeaconOptions.NAVAIDS, List.of(list.toString())));
        if (navaids.isEmpty() && values.containsKey(BeaconOptions.NAVAID)) {
            throw Problem.badInput(
                    "navaid", "navaid needs a list of beacons. Give site, or start the service with --navaids.");
        }
        body.ifPresent(flag -> values.put(flag, List.of(call.postedFile().toString())));
        return values;
    }

    /** A switch is on if it is given with no value. */
    private static boolean isOn(String text) {
        return text.isEmpty() || Set.of("true", "1").contains(Typed.oneOf(text, List.of("true", "false", "1", "0")));
    }

    private static void checkLimits(Arguments arguments) {
        for (Flag area : List.of(AreaOptions.AREA, LimitsCommand.AREA)) {
            if (!arguments.get(area, Region::isBox).orElse(true)) {
                throw arguments.refusal(
                        area, "area must be a box, since no request can name a file. Write SOUTH,WEST,NORTH,EAST.");
            }
        }
        if (SceneOptions.azimuthStepDeg(arguments) < LEAST_AZIMUTH_STEP_DEG) {
            throw arguments.refusal(
                    SceneOptions.AZIMUTH_STEP,
                    "azimuth-step is under this service's limit of " + LEAST_AZIMUTH_STEP_DEG
                            + "deg. Give a larger one.");
        }
    }
}
