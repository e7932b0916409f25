package navshed.benchmarks;

import static navshed.benchmarks.Timing.execute;
import static navshed.benchmarks.Timing.words;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import navshed.internal.base.Decimals;

/** Commands with default options on terrain with edges, voids and sea, each against its tidy twin. */
record UntidyRace(Race race) {
    private static final String SIGHT = "zones --rule line-of-sight --antenna-height 14m --obstacle-height ";

    void county(Path dem, Optional<Path> airports) throws IOException, InterruptedException {
        List<Object> zones = List.of(words(SIGHT + "125m"), "--dem", dem, "--site", race.site());
        for (String untidy : List.of("", "--missing-terrain sea")) {
            compare("The county", zones, untidy, "--range 25nmi");
        }
        if (airports.isPresent()) {
            List<Object> headroom = List.of(
                    words("zones --obstacle-height 125m --antenna-height 14m --range 25nmi"),
                    "--dem",
                    dem,
                    "--site",
                    race.site(),
                    "--headroom",
                    race.folder().resolve("headroom.tif"));
            time(
                    "The county's headroom, part77:surfaces against faa-6820.10",
                    lap(headroom, List.of("--rule", "part77:surfaces", "--airports", airports.get())),
                    lap(headroom, words("--rule faa-6820.10")));
        }
    }

    void largeCounty(Path dem) throws IOException, InterruptedException {
        compare(
                "The county on 29,400 cells",
                List.of(words(SIGHT + "125m --range 25nmi"), "--dem", dem, "--site", race.site()),
                "",
                "--below-sea land");
    }

    void oahu(Path tiles) throws IOException, InterruptedException {
        List<Object> zones = List.of(words(SIGHT + "150m --site 21.308,-157.930"), "--dem", tiles);
        for (String untidy : List.of("", "--voids fill --missing-terrain sea")) {
            compare("Oahu", zones, untidy, "--below-sea water");
        }
    }

    void area(Path tiles, Path navaids) throws IOException, InterruptedException {
        compare(
                "An area's beacons",
                List.of(words(SIGHT + "150m --area 38.03,-122.4,38.54,-121.6"), "--dem", tiles, "--navaids", navaids),
                "",
                "--range 25nmi --below-sea land");
    }

    void finePatch(Path patch, Path coarse) throws IOException, InterruptedException {
        List<Object> zones = List.of(
                words(SIGHT + "125m"),
                "--dem",
                patch,
                "--dem",
                coarse,
                "--site",
                race.site(),
                "--headroom",
                race.folder().resolve("headroom.tif"));
        compare("A 1 m patch over 30 m cells", zones, "--range 14km", "--range 18km");
    }

    private void compare(String where, List<Object> shared, String untidy, String tidy)
            throws IOException, InterruptedException {
        time(
                where + ", " + (untidy.isEmpty() ? "default options" : untidy) + " against " + tidy,
                lap(shared, untidy.isEmpty() ? List.of() : words(untidy)),
                lap(shared, words(tidy)));
    }

    private Timing.Lap lap(List<Object> shared, List<?> own) {
        return () -> execute(
                race.navshed(),
                shared.getFirst(),
                shared.subList(1, shared.size()),
                own,
                "--cache",
                race.cache("warm"),
                "-o",
                race.folder().resolve("zones.geojson"));
    }

    /** Each runs once first, to import its terrain. */
    private void time(String what, Timing.Lap untidy, Timing.Lap tidy) throws IOException, InterruptedException {
        untidy.run();
        tidy.run();
        double[] seconds = race.timing().medians(untidy, tidy);
        Timing.report(what + " (" + Decimals.fixed(seconds[0], 2) + " s)", seconds[0] / seconds[1], "x as long");
    }
}
