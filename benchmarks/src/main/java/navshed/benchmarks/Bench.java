package navshed.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import navshed.internal.geo.LatLon;
import navshed.internal.units.Positions;
import org.openjdk.jmh.runner.RunnerException;

/** Runs one of the benchmarks. See docs/performance.md and docs/libraries.md. */
public final class Bench {
    private static final String USAGE = """
            Usage: benchmarks/run race|observers|jobs|sweep|scale|service|screen|published|echo|libraries
                     [--rounds N] [--cell METRES] [TERRAIN]
              TERRAIN  --solano TILES, or --dem FILE --site LAT,LON (made-up hills)
              race     [--gdal PATH] [--turbines FILE] [--airports DIR] [--navaids FILE] [--oahu TILES]
              observers --solano TILES [--gdal PATH] [--turbines FILE]
              jobs     --against LAUNCHER [--kingsville TILES] [--navaids FILE] [--noisy SIDE]
              screen   --turbines FILE [--navaids FILE] [--airports DIR] [--radars FILE] [--areas FILE]
                       [--mva PATH --airways DIR --cifp FILE [--holds DIR]]
              sweep    [--jvm OPTION]""";
    private static final Set<String> OPTIONS = Set.of(
            "--dem",
            "--site",
            "--solano",
            "--cell",
            "--rounds",
            "--gdal",
            "--turbines",
            "--against",
            "--kingsville",
            "--oahu",
            "--navaids",
            "--airports",
            "--radars",
            "--areas",
            "--mva",
            "--airways",
            "--cifp",
            "--holds",
            "--noisy",
            "--jvm");
    private static final LatLon TRAVIS = new LatLon(38.24555902, -121.94507597);

    private final Map<String, String> options = new HashMap<>();

    private Bench() {}

    /** The first argument is the project's folder. */
    public static void main(String[] args) throws IOException, InterruptedException, RunnerException {
        Bench bench = new Bench();
        for (int i = 2; i + 1 < args.length; i += 2) {
            bench.options.put(args[i], args[i + 1]);
        }
        if (args.length % 2 == 1
                || !args[1].matches("race|observers|jobs|sweep|scale|service|screen|published|echo|libraries")
                || bench.options.containsKey("--dem") != bench.options.containsKey("--site")
                || args[1].equals("jobs") != bench.options.containsKey("--against")
                || (args[1].equals("screen") && !bench.options.containsKey("--turbines"))
                || (args[1].equals("observers") && !bench.options.containsKey("--solano"))
                || !OPTIONS.containsAll(bench.options.keySet())) {
            System.err.println(USAGE);
            System.exit(2);
        }
        bench.run(Path.of(args[0]), args[1]);
    }

    private Optional<Path> path(String option) {
        return Optional.ofNullable(options.get(option)).map(Path::of);
    }

    private void run(Path root, String name) throws IOException, InterruptedException, RunnerException {
        Path folder = Files.createDirectories(root.resolve("target/benchmarks"));
        Timing timing = new Timing(Integer.parseInt(options.getOrDefault("--rounds", "5")));
        if (name.equals("libraries")) {
            Libraries.report(root, folder.resolve("libraries"), timing.rounds());
            return;
        }
        if (name.equals("echo")) {
            EchoRace.report(timing);
            return;
        }
        double cellM = Double.parseDouble(options.getOrDefault("--cell", "10"));
        GdalTools gdal = path("--gdal").map(GdalTools::at).orElse(new GdalTools(Optional.empty()));
        Optional<Path> solano = path("--solano");
        boolean madeUp = solano.isEmpty() && path("--dem").isEmpty();
        Path dem = madeUp
                ? County.file(folder, (int) Math.round(County.SIDE_M / cellM), cellM)
                : solano.isPresent()
                        ? gdal.solano(solano.get(), cellM, folder)
                        : path("--dem").orElseThrow();
        LatLon site = madeUp ? County.SITE : Positions.parse(options.getOrDefault("--site", TRAVIS.toString()));

        Race race = new Race(root.resolve("navshed"), folder, site, timing);
        switch (name) {
            case "sweep" -> SweepBenchmark.report(dem, site, folder, options.getOrDefault("--jvm", "-XX:+UseSerialGC"));
            case "service" -> ServiceRace.run(race, dem);
            case "published" -> new PublishedRace(race, root).run();
            case "screen" -> screen(race, dem);
            case "observers" -> observers(new ObserverRace(race, gdal), dem);
            // The large county is made up, so the usual one and the site must be too.
            case "scale" ->
                new Race(race.navshed(), folder, County.SITE, timing)
                        .scale(County.file(folder, 9300, 10), County.file(folder, 29_400, 10));
            case "jobs" -> jobs(new Jobs(race, root, path("--against").orElseThrow()), dem);
            default -> {
                new GdalRace(race, gdal).run(dem, madeUp);
                untidy(new UntidyRace(race), gdal, dem);
                race.manyTiles();
                race.wholeRegister(path("--turbines"));
            }
        }
    }

    private void untidy(UntidyRace untidy, GdalTools gdal, Path dem) throws IOException, InterruptedException {
        untidy.county(dem, path("--airports"));
        if (path("--oahu").isPresent()) {
            untidy.oahu(path("--oahu").get());
        }
        if (path("--solano").isPresent()) {
            Path tiles = path("--solano").get();
            Path folder = untidy.race().folder();
            untidy.finePatch(gdal.travisPatch(tiles, folder), gdal.solano(tiles, 30, folder));
            untidy.largeCounty(gdal.solano(tiles, County.SIDE_M / 29_400, folder));
            if (path("--navaids").isPresent()) {
                untidy.area(tiles, path("--navaids").get());
            }
        }
    }

    private void observers(ObserverRace race, Path county) throws IOException, InterruptedException {
        race.againstGdal(path("--solano").orElseThrow());
        if (path("--turbines").isPresent()) {
            race.inASmallHeap(county, path("--turbines").get());
        }
    }

    private void screen(Race race, Path dem) throws IOException, InterruptedException {
        List<Object> lists = new ArrayList<>();
        for (String option : List.of("--navaids", "--airports", "--radars", "--areas")) {
            path(option).ifPresent(file -> lists.addAll(List.of(option, file)));
        }
        ScreenRace screen = new ScreenRace(race, path("--turbines").orElseThrow(), lists);
        screen.run("the county", dem);
        if (path("--solano").isPresent()) {
            screen.run("its tiles", path("--solano").get());
        }
        if (path("--cifp").isPresent()) {
            List<Object> flight = new ArrayList<>();
            for (String option : List.of("--mva", "--airways", "--holds")) {
                path(option).ifPresent(file -> flight.addAll(List.of(option, file)));
            }
            screen.underFlight(
                    path("--solano").orElse(dem), flight, path("--cifp").get());
        }
    }

    private void jobs(Jobs jobs, Path dem) throws IOException, InterruptedException {
        if (path("--kingsville").isPresent()) {
            jobs.kingsville(path("--kingsville").get());
        }
        if (path("--solano").isPresent() && path("--navaids").isPresent()) {
            for (String rules : List.of("faa-6820.10", "faa-6820.10 line-of-sight")) {
                jobs.area(path("--solano").get(), path("--navaids").get(), rules);
            }
        }
        jobs.countyStudy(dem);
        jobs.raggedOutlines(Integer.parseInt(options.getOrDefault("--noisy", "1000")));
    }
}
