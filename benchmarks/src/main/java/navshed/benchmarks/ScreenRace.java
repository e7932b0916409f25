package navshed.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import navshed.internal.base.Decimals;
import navshed.internal.io.files.Source;
import navshed.internal.io.files.Texts;

/**
 * Times {@code screen} against line-of-sight zones on the same terrain, and against itself on ten times the turbines.
 */
record ScreenRace(Race race, Path turbines, List<Object> lists) {
    /** The turbines are the rows of Solano County in the US Wind Turbine Database's CSV file. */
    void run(String terrainName, Path dem) throws IOException, InterruptedException {
        List<String> lines = Texts.read(Source.of(turbines), 256 << 20).lines().toList();
        List<String> rows =
                lines.stream().filter(line -> line.contains("Solano County")).toList();
        Path once = Files.write(
                race.folder().resolve("solano.csv"),
                Stream.concat(Stream.of(lines.getFirst()), rows.stream()).toList());
        Path tenTimes = Files.write(
                race.folder().resolve("solano-ten.csv"),
                Stream.concat(
                                Stream.of(lines.getFirst()),
                                IntStream.range(0, 10)
                                        .boxed()
                                        .flatMap(copy -> rows.stream().map(row -> movedNorth(row, copy * 0.001))))
                        .toList());
        race.zones(dem, "warm");
        screen(dem, once);
        double[] seconds = race.timing()
                .medians(() -> race.zones(dem, "warm"), () -> screen(dem, once), () -> screen(dem, tenTimes));
        Timing.report(
                "screen, " + rows.size() + " turbines on " + terrainName + " (" + Decimals.fixed(seconds[1], 2)
                        + " s against " + Decimals.fixed(seconds[0], 2) + " s)",
                seconds[1] / seconds[0],
                "x as long as zones");
        Timing.report("The same with ten times the turbines", seconds[2] / seconds[1], "x as long");
        new LimitsRace(race, lists).run(terrainName, dem, () -> screen(dem, once));
    }

    /** With the lists of instrument flight too, and then with the CIFP grown to full size. After {@link #run}. */
    void underFlight(Path dem, List<Object> flight, Path extract) throws IOException, InterruptedException {
        Path once = race.folder().resolve("solano.csv");
        Path whole = Files.write(race.folder().resolve("grown-cifp.txt"), GrownCifp.of(Files.readAllLines(extract)));
        ScreenRace small = with(flight, extract);
        ScreenRace large = with(flight, whole);
        large.screen(dem, once);
        double[] seconds = race.timing()
                .medians(() -> screen(dem, once), () -> small.screen(dem, once), () -> large.screen(dem, once));
        Timing.report(
                "screen with the altitudes of instrument flight (" + Decimals.fixed(seconds[1], 2) + " s)",
                seconds[1] / seconds[0],
                "x as long as without");
        Timing.report("The same with a CIFP of " + GrownCifp.RECORDS + " records", seconds[2] - seconds[1], " s more");
    }

    private ScreenRace with(List<Object> flight, Path cifp) {
        return new ScreenRace(
                race,
                turbines,
                Stream.of(lists, flight, List.<Object>of("--cifp", cifp))
                        .flatMap(List::stream)
                        .toList());
    }

    /** The latitude is the last cell. */
    private static String movedNorth(String row, double degrees) {
        int comma = row.lastIndexOf(',') + 1;
        return row.substring(0, comma) + Decimals.trimmed(Double.parseDouble(row.substring(comma)) + degrees, 7);
    }

    private void screen(Path dem, Path obstacles) throws IOException, InterruptedException {
        Timing.execute(
                race.navshed(),
                "screen",
                "--dem",
                dem,
                "--cache",
                race.cache("warm"),
                "--obstacles",
                obstacles,
                lists,
                "-o",
                race.folder().resolve("screened.csv"));
    }
}
