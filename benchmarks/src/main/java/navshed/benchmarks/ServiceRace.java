package navshed.benchmarks;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import navshed.internal.base.Workers;
import navshed.internal.geo.LatLon;

/** A warm service against the command, and what the service holds after many calls. */
final class ServiceRace {
    private static final String ZONES = "zones?rule=line-of-sight&range=25nmi&obstacle-height=";
    private static final int CALLERS = 16;
    private static final int SOAK_CALLS = 10_000;
    private static final int SOAK_PARTS = 5;

    private final HttpClient client =
            HttpClient.newBuilder().proxy(HttpClient.Builder.NO_PROXY).build();
    private final Random random = new Random(1);
    private final Race race;
    private final Path dem;
    private final Process process;
    private final String url;

    private ServiceRace(Race race, Path dem, Process process) throws IOException {
        this.race = race;
        this.dem = dem;
        this.process = process;
        this.url = requireNonNull(process.inputReader().readLine(), "The service did not start")
                .replace("Listening on ", "");
    }

    static void run(Race race, Path dem) throws IOException, InterruptedException {
        race.zones(dem, "warm");
        Process process = new ProcessBuilder(
                        race.navshed().toString(),
                        "serve",
                        "--port",
                        "0",
                        "--dem",
                        dem.toString(),
                        "--cache",
                        race.cache("warm").toString())
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        try {
            ServiceRace service = new ServiceRace(race, dem, process);
            service.viewsheds();
            service.zones();
            service.movedTurbine();
            service.manyCallers();
            service.soak();
        } finally {
            process.destroy();
        }
    }

    /** From a turbine's tip at a new site for each call, so that nothing is remembered. */
    private void viewsheds() throws IOException, InterruptedException {
        long[] cells = {0};
        Timing.Lap newSite = () -> cells[0] = call(
                        "viewshed?target-height=2m&range=19km&format=tif&compress=none&antenna-height=125m",
                        near(0.1),
                        "")
                .length;
        for (int i = 0; i < 60; i++) {
            newSite.run();
        }
        double seconds = new Timing(61).medians(newSite)[0];
        Timing.report(
                "Warm viewsheds of new sites",
                cells[0] / seconds / 1e6,
                " million bytes of raster a second, one to a cell");
    }

    /** The first case finds the site's horizon in memory, the second only its terrain, and the third neither. */
    private void zones() throws IOException, InterruptedException {
        Timing.Lap command = () -> race.zones(dem, "warm");
        Timing.Lap again = () -> call(ZONES + "125m", race.site(), "");
        Timing.Lap newHeight = () -> call(ZONES + (125 + random.nextDouble()) + "m", race.site(), "");
        Timing.Lap newSite = () -> call(ZONES + "125m", near(0.002), "");
        for (int i = 0; i < 10; i++) {
            newHeight.run();
            newSite.run();
            again.run();
        }
        race.timing().compare("Warm zones, the same site and height", again, command);
        race.timing().compare("Warm zones, a new height", newHeight, command);
        race.timing().compare("Warm zones, a new site", newSite, command);
    }

    private void movedTurbine() throws IOException, InterruptedException {
        Path layout = Files.writeString(race.folder().resolve("one.csv"), turbine());
        Timing.Lap moved = () -> judge(race.site());
        for (int i = 0; i < 50; i++) {
            moved.run();
        }
        race.timing()
                .compare(
                        "One moved turbine",
                        moved,
                        () -> race.navshed(
                                "assess",
                                dem,
                                "warm",
                                Timing.words("--rule faa-6820.10 line-of-sight"),
                                List.of(
                                        "--obstacles",
                                        layout,
                                        "-o",
                                        race.folder().resolve("assessed.csv"))));
    }

    private void manyCallers() throws IOException, InterruptedException {
        byte[] expected = Files.readAllBytes(race.folder().resolve("zones.geojson"));
        AtomicInteger right = new AtomicInteger();
        Timing.Lap together = () -> new Workers(CALLERS).run(CALLERS, () -> caller -> {
            try {
                right.addAndGet(Arrays.equals(call(ZONES + "125m", race.site(), ""), expected) ? 1 : 0);
            } catch (IOException | InterruptedException e) {
                throw new IllegalStateException(e);
            }
        });
        double[] seconds = new Timing(1).medians(together, () -> race.zones(dem, "warm"));
        Timing.report(
                CALLERS + " callers at once, of whom " + right + " got the command's bytes",
                seconds[0] / seconds[1],
                "x as long as one command");
    }

    /** Moved turbines, with a path every tenth call, and zones around a site never seen before every fiftieth. */
    private void soak() throws IOException, InterruptedException {
        for (int done = 1; done <= SOAK_CALLS; done++) {
            if (done % 50 == 0) {
                call(ZONES + "125m", near(0.02), "");
            } else if (done % 10 == 0) {
                call("los?target-height=125m&format=svg&to=" + near(0.2), race.site(), "");
            } else {
                judge(race.site());
            }
            if (done % (SOAK_CALLS / SOAK_PARTS) == 0) {
                reportMemory(done);
            }
        }
    }

    /** Mapped terrain belongs to the system's file cache, so only the process's own memory counts. Linux only. */
    private void reportMemory(int calls) throws IOException {
        Path own = Path.of("/proc", Long.toString(process.pid()));
        if (!Files.isDirectory(own)) {
            System.out.println("Memory: skipped, since there is no /proc");
            return;
        }
        double kilobytes = Files.readAllLines(own.resolve("status")).stream()
                .filter(line -> line.startsWith("RssAnon"))
                .mapToDouble(line -> Double.parseDouble(line.replaceAll("\\D", "")))
                .sum();
        try (Stream<Path> open = Files.list(own.resolve("fd"))) {
            Timing.report(
                    "After " + calls + " calls (" + open.count() + " open files, "
                            + Files.readAllLines(own.resolve("maps")).size() + " mappings)",
                    kilobytes / 1024,
                    " MB resident");
        }
    }

    private void judge(LatLon site) throws IOException, InterruptedException {
        call("assess?rule=faa-6820.10&rule=line-of-sight&range=25nmi", site, turbine());
    }

    private String turbine() {
        return "id,lat,lon,height_m\nT1," + near(0.2) + ",125\n";
    }

    private LatLon near(double degrees) {
        return new LatLon(
                race.site().latDeg() + random.nextDouble(-degrees, degrees),
                race.site().lonDeg() + random.nextDouble(-degrees, degrees));
    }

    /** With a body it is a POST. */
    private byte[] call(String query, LatLon site, String body) throws IOException, InterruptedException {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(url + "/v1/" + query
                + (query.contains("antenna-height") ? "" : "&antenna-height=14m") + "&site=" + site));
        HttpResponse<byte[]> response = client.send(
                (body.isEmpty() ? request : request.POST(HttpRequest.BodyPublishers.ofString(body))).build(),
                HttpResponse.BodyHandlers.ofByteArray());
        if (response.statusCode() != 200) {
            throw new IOException(query + " failed: " + new String(response.body(), StandardCharsets.UTF_8));
        }
        return response.body();
    }
}
