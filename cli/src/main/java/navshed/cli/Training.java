package navshed.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import navshed.internal.io.files.Cache;

/** Typical runs on made-up hills, from which the launcher's build records a start-up cache. */
final class Training {

    private static final String STUDY = """
            format = 1
            range = "7.1km"
            beacon = { site = "45.1,9.06", antenna_height = "14m", declination = "2E" }
            terrain = { dem = "hills.tif" }
            farm = { file = "farm.csv" }
            rules = { apply = ["faa-6820.10"] }
            msa = [{ altitude = "3000ft", radials = "090-270" }, { altitude = "4000ft", radials = "270-090" }]
            orbit = [{ dme = "3nmi", altitude = "3000ft" }]
            coverage = { altitudes = ["2000ft"] }

            [[procedure]]
            name = "Approach"
            points = [{ radial = 6, dme = "3.8nmi", altitude = "3000ft" },
                { radial = 6, dme = "1nmi", altitude = "1500ft" }]
            """;

    private Training() {}

    /** Takes an empty scratch folder. */
    public static void main(String[] args) throws IOException {
        Path scratch = Files.createDirectories(Path.of(args[0]));
        writeInputs(scratch);
        TrainingFacilities.write(scratch);
        TrainingAltitudes.write(scratch);
        // These runs name their cache, and most others do not.
        Cache.usualFolder();
        for (String command : List.of(
                "zones --obstacle-height 100m --rule line-of-sight faa-6820.10 -o @z.geojson --radii @r.csv",
                "viewshed --target-height 60m -o @v.tif",
                "viewshed --target-height 2m -o @v.tif",
                "viewshed --target-height 0m -o @v.tif",
                "zones --obstacle-height 20m --rule line-of-sight -o @z.geojson --headroom @h.tif",
                "viewshed --mode height -o @h.tif",
                "zones --obstacle-height 100m --rule icao-015:cvor faa-6820.10 -o "
                        + "@z.geojson --headroom @h.tif --compress none",
                "assess --obstacles @farm.geojson --rule faa-6820.10 -o @a.csv",
                "assess --obstacles @turbines.csv --rule faa-6820.10 -o @a.csv")) {
            String options = " --dem @hills.tif --site 45.1,9.06 --antenna-height 14m --range 7.1km --cache @cache";
            run(command + options, scratch);
        }
        // The default range runs off the terrain, and a tall obstacle is in plain view over most of it.
        run(
                "zones --obstacle-height 250m --rule line-of-sight --dem @hills.tif "
                        + "--site 45.1,9.01 --antenna-height 60m --cache @cache -o @z.geojson",
                scratch);
        run(
                "screen --obstacles @row.csv --navaids @NAV_BASE.csv --airports @nasr --radars @stations.txt "
                        + "--areas @areas.geojson --dem @hills.tif --cache @cache -o @s.csv",
                scratch);
        run(
                "screen --obstacles @row.csv --navaids @NAV_BASE.csv --mva @chart.xml --airways @nasr --cifp @cifp.txt "
                        + "--dem @hills.tif --cache @cache -o @s.csv",
                scratch);
        run(
                "limits --area 45.08,9.03,45.13,9.1 --obstacle-height 60m --accept notice --navaids "
                        + "@NAV_BASE.csv --airports @nasr "
                        + "--radars @stations.txt --areas @areas.geojson --dem @hills.tif --cache @cache "
                        + "-o @l.geojson --table @l.csv --headroom @l.tif",
                scratch);
        run(
                "viewshed --observers @farm.csv --target-height 2m "
                        + "--range 7.1km --dem @hills.tif --cache @cache -o @o.tif",
                scratch);
        run("run @study.toml -o @results --cache @cache", scratch);
    }

    /** A word that starts with @ names a file in the scratch folder. */
    private static void run(String command, Path scratch) {
        String[] words = Stream.of(command.split(" ", -1))
                .map(word -> word.startsWith("@")
                        ? scratch.resolve(word.substring(1)).toString()
                        : word)
                .toArray(String[]::new);
        if (Main.run(words, OutputStream.nullOutputStream(), System.err, false) != 0) {
            throw new IllegalStateException("A training run failed: " + command);
        }
    }

    private static void writeInputs(Path folder) throws IOException {
        Files.write(
                folder.resolve("turbines.csv"),
                Stream.concat(
                                Stream.of("id,lat,lon,height_m"),
                                IntStream.range(0, 3000)
                                        .mapToObj(i -> "T" + i + ",45." + (10_000 + 2 * i) + ",9.0712,125"))
                        .toList());
        Files.writeString(folder.resolve("farm.csv"), "id,lat,lon,height_m\nT1,45.13,9.07,125\nT2,45.14,9.08,125\n");
        Files.writeString(folder.resolve("farm.geojson"), """
                {"type": "FeatureCollection", "features": [{"type": "Feature", "properties": {"height_m": 125.5},
                 "geometry": {"type": "Point", "coordinates": [9.07, 45.13]}}]}
                """);
        Files.writeString(folder.resolve("study.toml"), STUDY);
        Files.write(folder.resolve("hills.tif"), TrainingHills.geoTiff());
    }
}
