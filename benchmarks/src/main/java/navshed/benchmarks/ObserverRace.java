package navshed.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import navshed.internal.base.Decimals;

/**
 * Times many observers in Solano County: against GDAL's cumulative viewshed, as they grow in number, and in a small
 * heap.
 */
record ObserverRace(Race race, GdalTools gdal) {
    /** GDAL puts an observer on every hundredth cell of the square, from its first. */
    private static final int PER_SIDE = 15;

    private static final int SPACING_M = 3000;

    void againstGdal(Path tiles) throws IOException, InterruptedException {
        Path dem = gdal.solanoSquare(tiles, race.folder());
        Path all = grid(1);
        Path third = grid(3);
        count(dem, all);
        double[] seconds = race.timing()
                .medians(
                        () -> count(dem, all),
                        () -> Timing.execute(
                                gdal.tool("gdal_viewshed"),
                                Timing.words("-q -om ACCUM -os 100 -oz 125 -tz 2 -cc 0.75 -j"),
                                Runtime.getRuntime().availableProcessors(),
                                dem,
                                race.folder().resolve("accumulated.tif")),
                        () -> count(dem, third));
        Timing.report(
                "viewshed, 225 observers (" + Decimals.fixed(seconds[0], 2) + " s against "
                        + Decimals.fixed(seconds[1], 2) + " s)",
                seconds[1] / seconds[0],
                "x as fast");
        Timing.report("The same, against a third of them", seconds[0] / seconds[2], "x as long");
    }

    /** The range covers the whole square from any of its corners, as GDAL's does. */
    private void count(Path dem, Path observers) throws IOException, InterruptedException {
        Timing.execute(
                race.navshed(),
                "viewshed",
                "--dem",
                dem,
                "--cache",
                race.cache("warm"),
                "--observers",
                observers,
                Timing.words("--obstacle-crs EPSG:32610 --target-height 2m --range 64km -o"),
                race.folder().resolve("counts.tif"));
    }

    /** One in every few of GDAL's observers, spread evenly. */
    private Path grid(int every) throws IOException {
        StringBuilder rows = new StringBuilder("id,x,y,height_m\n");
        for (int i = 0; i < PER_SIDE * PER_SIDE; i++) {
            if ((i + i / PER_SIDE) % every == 0) {
                rows.append(i + "," + (572_815 + i % PER_SIDE * SPACING_M) + ","
                        + (4_252_485 - i / PER_SIDE * SPACING_M) + ",125\n");
            }
        }
        return Files.writeString(race.folder().resolve("observers-" + every + ".csv"), rows);
    }

    /** @param turbines a register, of which those in range of the county count */
    void inASmallHeap(Path county, Path turbines) throws IOException, InterruptedException {
        double[] seconds = new Timing(1)
                .medians(() -> System.out.print(Timing.execute(
                        "env",
                        "NAVSHED_OPTS=-Xmx512m",
                        race.navshed(),
                        "viewshed",
                        "--dem",
                        county,
                        "--cache",
                        race.cache("warm"),
                        "--observers",
                        turbines,
                        Timing.words("--target-height 2m --range 20km -o"),
                        race.folder().resolve("counts.tif"))));
        Timing.report("viewshed, the county's turbines in 512 MB", seconds[0], " s");
    }
}
