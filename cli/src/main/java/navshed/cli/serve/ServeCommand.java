package navshed.cli.serve;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import navshed.cli.console.OptionNames;
import navshed.cli.console.Terminal;
import navshed.cli.options.BeaconOptions;
import navshed.cli.options.FacilityOptions;
import navshed.cli.options.MachineOptions;
import navshed.cli.options.TerrainOptions;
import navshed.cli.syntax.Arguments;
import navshed.cli.syntax.Command;
import navshed.cli.syntax.Flag;
import navshed.internal.analysis.lists.FacilityLists;
import navshed.internal.analysis.scene.JobContext;
import navshed.internal.analysis.scene.JobLimits;
import navshed.internal.analysis.scene.WarmTerrain;
import navshed.internal.base.BadInputException;
import navshed.internal.io.files.InputFiles;
import navshed.internal.io.files.PendingFile;
import navshed.internal.io.files.UserPaths;
import navshed.internal.server.http.Call;
import navshed.internal.server.http.Route;
import navshed.internal.server.http.Service;
import navshed.internal.server.http.ServiceSettings;
import navshed.internal.server.map.MapPage;
import navshed.internal.server.map.MapRoutes;
import navshed.internal.units.Quantities;

/** Starts the service. No class of it is loaded until it runs. */
public final class ServeCommand implements Command {
    private static final Flag PORT = Flag.one("--port", "N", "The port to listen on; 0 picks a free one (8080).");
    private static final Flag HOST =
            Flag.one("--host", "ADDRESS", "The address to listen on. Any but loopback needs a token (127.0.0.1).");
    private static final Flag TOKEN = Flag.one(
            "--token",
            "TEXT",
            "What callers must send as a bearer token (NAVSHED_TOKEN, which other users cannot see).");
    private static final Flag HOST_NAMES =
            Flag.many("--allow-host", "NAME", "A name by which callers may reach it, besides its address.");
    private static final Flag ORIGINS =
            Flag.many("--allow-origin", "URL", "Another site whose pages may call it, as in https://gis.example.");
    private static final Flag MAX_RANGE = Flag.one("--max-range", "LENGTH", "The longest range of a call (400km).");
    private static final Flag MAX_CELLS =
            Flag.one("--max-cells", "MILLIONS", "The most cells in the square round a call's range (500).");

    private static final double USUAL_RANGE_M = 400_000;
    private static final int USUAL_MILLION_CELLS = 500;

    @Override
    public String purpose() {
        return "Answer other tools over HTTP, and serve a live map.";
    }

    @Override
    public List<Flag> flags() {
        return Flag.all(
                List.of(PORT, HOST, TOKEN, HOST_NAMES, ORIGINS, MAX_RANGE, MAX_CELLS, BeaconOptions.NAVAIDS),
                FacilityOptions.FLAGS,
                TerrainOptions.FLAGS,
                MachineOptions.FLAGS);
    }

    @Override
    public String example() {
        return "--dem data/jacksboro/jacksboro.tif --port 8080";
    }

    @Override
    public int run(Arguments arguments, Terminal terminal) throws IOException {
        // Its threads must not note every posted file for as long as it runs.
        Service service = InputFiles.unnoted(() -> start(arguments, terminal));
        // Ctrl-C lets the calls in hand finish, and their unfinished files must last until they have.
        PendingFile.beforeCleanUp(service::close);
        terminal.print("Listening on " + service.url() + "\n");
        try {
            service.join();
        } catch (InterruptedException e) {
            service.close();
            Thread.currentThread().interrupt();
        }
        return 0;
    }

    /**
     * The terrain and the lists are opened first, so that a fault in them stops it here. The caller closes it.
     */
    public static Service start(Arguments arguments, Terminal terminal) {
        ServiceSettings settings = new ServiceSettings(
                arguments.get(HOST, String::strip).orElse("127.0.0.1"),
                arguments
                        .get(PORT, text -> Quantities.wholeNumber(text, 0, 65_535))
                        .orElse(8080),
                arguments
                        .get(TOKEN, String::strip)
                        .orElseGet(() -> Objects.requireNonNullElse(System.getenv("NAVSHED_TOKEN"), "")
                                .strip()),
                arguments.all(HOST_NAMES, String::strip),
                arguments.all(ORIGINS, ServeCommand::origin),
                ServiceSettings.Limits.USUAL);
        JobLimits limits = new JobLimits(
                arguments.get(MAX_RANGE, Quantities::rangeM).orElse(USUAL_RANGE_M),
                1_000_000L
                        * arguments
                                .get(MAX_CELLS, text -> Quantities.wholeNumber(text, 1, 100_000))
                                .orElse(USUAL_MILLION_CELLS));
        WarmTerrain terrain = new WarmTerrain(
                TerrainOptions.files(arguments),
                MachineOptions.cache(arguments),
                MachineOptions.workers(arguments).threads(),
                limits,
                new FacilityLists(FacilityOptions.files(arguments)));
        JobContext first = terrain.context(terrain.files(), terminal);
        first.facilities().readAll(first.workspace());
        Optional<Path> navaids = arguments.get(BeaconOptions.NAVAIDS, UserPaths::parse);

        JobRoutes jobs = new JobRoutes(terrain, navaids);
        List<Route> routes = new ArrayList<>(jobs.routes());
        routes.addAll(new MapJobRoutes(jobs).routes());
        routes.addAll(new MapRoutes(terrain, navaids, arguments.get(TerrainOptions.CLUTTER_HEIGHTS, UserPaths::parse))
                .routes());
        routes.addAll(MapPage.routes());
        return new Service(
                settings, routes, new Call.Wording(new ParameterNames(), OptionNames.VOCABULARY), terminal::warn);
    }

    private static String origin(String text) {
        if (!text.matches("https?://[^/\\s*]+/?")) {
            throw new BadInputException("'" + text + "' is not an origin. Write one as in https://gis.example:8443.");
        }
        return text.replaceFirst("/$", "");
    }
}
