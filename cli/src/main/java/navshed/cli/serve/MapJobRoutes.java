package navshed.cli.serve;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import navshed.cli.commands.AssessCommand;
import navshed.cli.commands.LimitsCommand;
import navshed.cli.commands.ScreenCommand;
import navshed.cli.commands.ZonesCommand;
import navshed.cli.options.AcceptOptions;
import navshed.cli.options.AreaOptions;
import navshed.cli.options.BeaconOptions;
import navshed.cli.options.ObstacleOptions;
import navshed.cli.options.OutputOptions;
import navshed.cli.syntax.Arguments;
import navshed.cli.syntax.Flag;
import navshed.internal.analysis.farm.FarmResult;
import navshed.internal.analysis.limits.LimitsResult;
import navshed.internal.analysis.livemap.Cards;
import navshed.internal.analysis.livemap.CeilingProfile;
import navshed.internal.analysis.livemap.HeightOverlay;
import navshed.internal.analysis.livemap.JudgedLayout;
import navshed.internal.analysis.livemap.Lands;
import navshed.internal.analysis.livemap.LayoutJob;
import navshed.internal.analysis.output.Format;
import navshed.internal.analysis.screening.Moves;
import navshed.internal.analysis.screening.MovesJob;
import navshed.internal.analysis.screening.ScreenResult;
import navshed.internal.io.json.Fields;
import navshed.internal.server.http.Call;
import navshed.internal.server.http.Reply;
import navshed.internal.server.http.Route;
import navshed.internal.zones.Region;

/**
 * The jobs as the live map asks for them. A layout is judged as {@code assess} does if a beacon is given, and otherwise
 * as {@code screen} does.
 */
record MapJobRoutes(JobRoutes jobs) {
    private static final Flag WITHIN =
            Flag.one("--within", "SOUTH,WEST,NORTH,EAST", "Leave out the rows that lie outside this box.");

    /** Gives an answer whose options have been read. */
    private interface Question {
        Fields answer(Arguments arguments, Call call) throws IOException;
    }

    List<Route> routes() {
        List<Flag> judging = Flag.all(
                JobRoutes.offered(new AssessCommand(), Route.Method.POST), List.of(AcceptOptions.JURISDICTION));
        List<Flag> land = JobRoutes.offered(new LimitsCommand(), Route.Method.GET);
        List<Flag> zones = new ArrayList<>(JobRoutes.offered(new ZonesCommand(), Route.Method.GET));
        zones.removeAll(List.of(AreaOptions.AREA, AreaOptions.TYPES, OutputOptions.SIMPLIFY, OutputOptions.COMPRESS));
        List<Flag> reading =
                Flag.all(List.of(BeaconOptions.SITE, BeaconOptions.NAVAID, WITHIN), ObstacleOptions.FLAGS).stream()
                        .filter(flag -> !flag.namesAFile())
                        .toList();
        return List.of(
                sweep(
                        "headroom",
                        "The headroom of zones as a picture for a web map, with its bounds and its key.",
                        zones,
                        this::headroom),
                sweep("map/heights", "The allowed height of limits as such a picture.", land, this::heights),
                sweep(
                        "map/land",
                        "The buildable land of limits, and what each limit takes.",
                        land,
                        (arguments, call) -> Lands.of(limits(arguments, call))),
                post(
                        "layout",
                        "The rows of an obstacle file as they are read, and "
                                + "not judged. With a beacon, those within 300 km.",
                        reading,
                        Route.Cost.LIGHT,
                        this::layout),
                post(
                        "map/cards",
                        "Each obstacle's verdict and the limits that it "
                                + "breaks: by assess with a beacon, or else by screen.",
                        judging,
                        Route.Cost.LIGHT,
                        (arguments, call) -> new Cards(judged(arguments, call)).fields()),
                post(
                        "map/profile",
                        "The ground and the ceilings along a line through the first obstacle, judged in the same way.",
                        judging,
                        Route.Cost.LIGHT,
                        (arguments, call) -> CeilingProfile.of(judged(arguments, call))),
                post(
                        "map/moves",
                        "The nearest place at which each failing obstacle passes, judged in the same way.",
                        Flag.all(judging, List.of(ScreenCommand.MAX_MOVE)),
                        Route.Cost.HEAVY,
                        this::moves));
    }

    private Route sweep(String name, String purpose, List<Flag> flags, Question question) {
        return route(Route.Method.GET, name, purpose, flags, Route.Cost.HEAVY, question);
    }

    private Route post(String name, String purpose, List<Flag> flags, Route.Cost cost, Question question) {
        return route(Route.Method.POST, name, purpose, flags, cost, question);
    }

    private Route route(
            Route.Method method, String name, String purpose, List<Flag> flags, Route.Cost cost, Question question) {
        return new Route(
                method,
                "/v1/" + name,
                purpose,
                JobRoutes.parameters(flags),
                List.of(Format.JSON.mediaType()),
                cost,
                jobs.reading(
                        flags,
                        Optional.of(ObstacleOptions.FILE).filter(unused -> method == Route.Method.POST),
                        (arguments, call) -> Reply.json(question.answer(arguments, call))));
    }

    private Fields headroom(Arguments arguments, Call call) {
        return HeightOverlay.of(
                new ZonesCommand().aroundOneBeacon(arguments, Format.TIF, () -> jobs.context(arguments, call)));
    }

    private Fields heights(Arguments arguments, Call call) {
        return HeightOverlay.of(
                limits(arguments, call),
                jobs.context(arguments, call).workspace().workers());
    }

    private LimitsResult limits(Arguments arguments, Call call) {
        return new LimitsCommand().answer(arguments, Format.JSON, () -> jobs.context(arguments, call));
    }

    private Fields layout(Arguments arguments, Call call) {
        return LayoutJob.run(
                BeaconOptions.hasPlace(arguments)
                        ? Optional.of(BeaconOptions.beacon(arguments).position())
                        : Optional.empty(),
                arguments.get(WITHIN, Region::box),
                ObstacleOptions.file(arguments),
                jobs.context(arguments, call).workspace());
    }

    private JudgedLayout judged(Arguments arguments, Call call) {
        return BeaconOptions.hasPlace(arguments)
                ? JudgedLayout.of(assessed(arguments, call))
                : JudgedLayout.of(screened(arguments, call));
    }

    private FarmResult assessed(Arguments arguments, Call call) {
        return new AssessCommand().answer(arguments, Format.JSON, () -> jobs.context(arguments, call));
    }

    private ScreenResult screened(Arguments arguments, Call call) {
        return new ScreenCommand().answer(arguments, Format.JSON, () -> jobs.context(arguments, call));
    }

    private Fields moves(Arguments arguments, Call call) {
        MovesJob.Request request = new MovesJob.Request(
                Optional.empty(),
                arguments.get(ScreenCommand.MAX_MOVE, MovesJob::reachM).orElse(MovesJob.USUAL_REACH_M));
        Moves moves = BeaconOptions.hasPlace(arguments)
                ? MovesJob.run(request, assessed(arguments, call))
                : MovesJob.run(request, screened(arguments, call));
        return new Fields().list("moves", moves.rows());
    }
}
