package navshed.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import navshed.internal.base.Decimals;

/** Times {@code limits} in Solano County with a heap of 512 MB: a lease, the county, and a quarter of the county. */
record LimitsRace(Race race, List<Object> lists) {
    /** About 40 square kilometres of the Montezuma Hills. */
    private static final String LEASE = "38.11,-121.84,38.167,-121.768";

    /** A box with the county's area of 2,350 square kilometres, and one with a quarter of that. */
    private static final String COUNTY = "38.06,-122.22,38.49,-121.657";

    private static final String QUARTER = "38.1675,-122.079,38.3825,-121.798";

    /** @param screen of the county's turbines, on the same terrain and lists */
    void run(String terrainName, Path dem, Timing.Lap screen) throws IOException, InterruptedException {
        Path raster = race.folder().resolve("headroom.tif");
        Timing.Lap beacon = () -> race.navshed(
                "zones",
                dem,
                "warm",
                Timing.words("--obstacle-height 150m --rule line-of-sight faa-6820.10"),
                List.of("-o", race.folder().resolve("zones.geojson"), "--headroom", raster));
        limits(dem, COUNTY, raster);
        double[] seconds = race.timing()
                .medians(
                        screen,
                        () -> limits(dem, LEASE, raster),
                        beacon,
                        () -> limits(dem, COUNTY, raster),
                        () -> limits(dem, QUARTER, raster));
        report("limits, a lease on " + terrainName, seconds[1], seconds[0], "screen");
        report("limits, the county on " + terrainName, seconds[3], seconds[2], "one beacon's headroom");
        report("The same", seconds[3], seconds[4], "a quarter of it");
    }

    private static void report(String what, double seconds, double otherSeconds, String other) {
        Timing.report(
                what + " (" + Decimals.fixed(seconds, 2) + " s against " + Decimals.fixed(otherSeconds, 2) + " s)",
                seconds / otherSeconds,
                "x as long as " + other);
    }

    private void limits(Path dem, String box, Path raster) throws IOException, InterruptedException {
        Timing.execute(
                "env",
                "NAVSHED_OPTS=-Xmx512m",
                race.navshed(),
                "limits",
                "--dem",
                dem,
                "--cache",
                race.cache("warm"),
                "--area",
                box,
                "--obstacle-height",
                "150m",
                lists,
                "--headroom",
                raster,
                "--table",
                race.folder().resolve("limits.csv"),
                "-o",
                race.folder().resolve("limits.geojson"));
    }
}
