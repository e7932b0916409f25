package navshed.benchmarks;

import static navshed.benchmarks.Timing.execute;
import static navshed.benchmarks.Timing.words;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import navshed.internal.analysis.scene.BeaconSpec;
import navshed.internal.analysis.scene.JobContext;
import navshed.internal.analysis.scene.Scene;
import navshed.internal.base.Decimals;
import navshed.internal.base.Feedback;
import navshed.internal.base.Workers;
import navshed.internal.geo.Xy;
import navshed.internal.io.terrain.TerrainFiles;
import navshed.internal.io.terrain.Workspace;

/** Each job that GDAL can do too, against GDAL, on one projected raster. */
record GdalRace(Race race, GdalTools gdal) {
    /** Made-up terrain states its system only in a form that GDAL does not read. */
    void run(Path dem, boolean madeUp) throws IOException, InterruptedException {
        Path plain = file("plain.tif");
        Path lzw = file("lzw.tif");
        execute(gdal.tool("gdal_translate"), "-q", madeUp ? List.of("-a_srs", "EPSG:32614") : List.of(), dem, plain);
        execute(gdal.tool("gdal_translate"), "-q", "-co", "COMPRESS=LZW", plain, lzw);
        System.out.println(execute(gdal.tool("gdalinfo"), "--version").strip() + "; "
                + Runtime.getRuntime().availableProcessors() + " cores; " + dem.getFileName());
        Workspace workspace = Workspace.of(race.cache("warm"), Workers.allCores(), Feedback.NONE);
        Scene scene = Scene.open(
                BeaconSpec.at(race.site()).withAntenna(14),
                Race.RANGE_M,
                0,
                JobContext.of(TerrainFiles.of(List.of(plain)), workspace));
        Xy at = scene.placedTerrain()
                .primary()
                .lattice()
                .projection()
                .project(race.site().lonLat());
        List<String> observer = new ArrayList<>(gdal.tool("gdal_viewshed"));
        observer.addAll(
                words("-q -oz 14 -cc 0.75 -ox " + Decimals.fixed(at.x(), 3) + " -oy " + Decimals.fixed(at.y(), 3)));
        List<String> unlimited = List.copyOf(observer);
        observer.addAll(words("-md 46300"));

        Timing timing = race.timing();
        String zones = "zones --obstacle-height 125m --rule line-of-sight";
        timing.compare("zones, line of sight, 125 m", ours(zones, plain, "zones.geojson"), polygons(observer, plain));
        timing.compare(
                "zones, the same at the default range",
                () -> execute(
                        race.navshed(),
                        words(zones + " --antenna-height 14m --site " + race.site()),
                        "--dem",
                        plain,
                        "--cache",
                        race.cache("warm"),
                        "-o",
                        file("zones.geojson")),
                polygons(unlimited, plain));
        for (String height : List.of("125", "2", "0")) {
            timing.compare(
                    "viewshed, " + height + " m",
                    ours("viewshed --target-height " + height + "m", plain, "seen.tif"),
                    theirs(observer, "-tz " + height, plain));
        }
        Timing.Lap heights = theirs(observer, "-om GROUND", plain);
        Timing.Lap uncompressed = ours("viewshed --mode height --compress none", plain, "needed.tif");
        timing.compare("viewshed --mode height --compress none", uncompressed, heights);
        Path headroom = file("headroom.tif");
        timing.compare(
                "zones --headroom --compress none, two closed-form rules",
                Timing.Lap.writing(
                        headroom,
                        () -> race.navshed(
                                "zones",
                                plain,
                                "warm",
                                words("--obstacle-height 125m --rule faa-6820.10 fresnel:3000ft@25nmi --compress none"),
                                List.of("--headroom", headroom, "-o", file("zones.geojson")))),
                heights);
        for (String packing : List.of("deflate", "zstd")) {
            timing.compare(
                    "viewshed --mode height, " + packing + " against none",
                    ours("viewshed --mode height --compress " + packing, plain, "needed.tif"),
                    uncompressed);
        }
        timing.compare("zones, first run on LZW", () -> race.zones(lzw, race.emptied("cold")), polygons(observer, lzw));
        heights.run();
        SightlineErrors.report(scene, gdal, file("needed.tif"), file("gdal.tif"));
    }

    private Path file(String name) {
        return race.folder().resolve(name);
    }

    private Timing.Lap ours(String line, Path dem, String result) {
        List<String> words = words(line);
        return Timing.Lap.writing(
                file(result),
                () -> race.navshed(
                        words.getFirst(), dem, "warm", words.subList(1, words.size()), List.of("-o", file(result))));
    }

    private Timing.Lap theirs(List<String> observer, String options, Path dem) {
        return Timing.Lap.writing(file("gdal.tif"), () -> execute(observer, words(options), dem, file("gdal.tif")));
    }

    private Timing.Lap polygons(List<String> observer, Path dem) {
        return Timing.Lap.writing(file("gdal.tif"), () -> {
            theirs(observer, "-tz 125", dem).run();
            Files.deleteIfExists(file("gdal.geojson"));
            gdal.polygonize(file("gdal.tif"), file("gdal.geojson"));
        });
    }
}
