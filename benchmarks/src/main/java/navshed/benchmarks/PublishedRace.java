package navshed.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import navshed.internal.base.Decimals;

/** Times a full-size CIFP against the example's few records, which it also holds. All of it is made up. */
record PublishedRace(Race race, Path root) {
    private static final int RECORDS = 400_000;

    void run() throws IOException, InterruptedException {
        Path small = root.resolve("data/jacksboro/made-up-cifp.txt");
        Path large = Files.write(race.folder().resolve("FAACIFP18"), fullSize(Files.readAllLines(small)));
        Path zipped = race.folder().resolve("CIFP_990101.zip");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(zipped))) {
            zip.putNextEntry(new ZipEntry("FAACIFP18"));
            Files.copy(large, zip);
        }
        report("procedures", procedures(small), procedures(large), procedures(zipped));
        report("run", study(small), study(large), study(zipped));
    }

    /** Copies of the example under other idents, with the example itself in the middle. */
    private static List<String> fullSize(List<String> example) {
        List<String> records =
                example.stream().filter(line -> !line.startsWith("HDR")).toList();
        List<String> lines = new ArrayList<>(List.of(example.getFirst().substring(0, 28) + "0" + RECORDS
                + example.getFirst().substring(35)));
        int copies = Math.ceilDiv(RECORDS, records.size());
        for (int copy = 0; copy < copies; copy++) {
            // Three digits in base 36, one of which spells the example's own ident.
            String ident = Integer.toString(36 * 36 + copy, 36).toUpperCase(Locale.ROOT);
            for (String record : ident.equals("JKB") ? List.<String>of() : records) {
                lines.add(record.replace("JKB", ident));
            }
        }
        lines.addAll(lines.size() / 2, records);
        return lines;
    }

    private Timing.Lap procedures(Path cifp) {
        return () -> Timing.execute(
                race.navshed(),
                "procedures",
                "--navaid",
                "JKB",
                "--cifp",
                cifp,
                "-o",
                race.folder().resolve("procedures.geojson"));
    }

    private Timing.Lap study(Path cifp) throws IOException {
        Path data = root.toAbsolutePath().resolve("data/jacksboro");
        Path study = Files.writeString(
                race.folder().resolve(cifp.getFileName() + ".toml"),
                "format = 1\nrange = \"12.5km\"\n[beacon]\nnavaid = \"JKB\"\nantenna_height = "
                        + "\"14m\"\n[terrain]\ndem = '"
                        + data.resolve("jacksboro.tif") + "'\n[farm]\nfile = '" + data.resolve("turbines.csv")
                        + "'\n[published]\ncifp = '" + cifp.toAbsolutePath() + "'\n");
        return () -> Timing.execute(
                race.navshed(),
                "run",
                study,
                "--cache",
                race.cache("warm"),
                "-o",
                race.folder().resolve("results"));
    }

    /** The first run builds navshed and imports the terrain, and is not timed. */
    private void report(String command, Timing.Lap small, Timing.Lap large, Timing.Lap zipped)
            throws IOException, InterruptedException {
        small.run();
        double[] seconds = race.timing().medians(small, large, zipped);
        String what = command + " with a CIFP of " + RECORDS + " records";
        String against = " s more than the example's " + Decimals.fixed(seconds[0], 2) + " s";
        Timing.report(what, seconds[1] - seconds[0], against);
        Timing.report(what + ", zipped", seconds[2] - seconds[0], against);
    }
}
