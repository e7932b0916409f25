package navshed.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import navshed.api.Area;
import navshed.api.Navshed;
import navshed.api.Site;
import navshed.cli.console.Terminal;
import navshed.cli.serve.ServeCommand;
import navshed.cli.syntax.Arguments;
import navshed.internal.server.http.Service;
import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicData;
import org.junit.jupiter.api.Test;

/** The Java API, the examples in the manual, and the forms that other tools read. */
class LibraryTest extends CommandLineTest {
    private static final Site BEACON =
            Site.at(36.5858, -84.2667).withAntennaHeightM(14).withRangeM(9000);

    private Navshed terrain() {
        return Navshed.builder()
                .dem(ROOT.resolve("data/jacksboro/jacksboro.tif"))
                .cache(folder.resolve("cache"))
                .open();
    }

    /** In a JVM of its own, with no flags. */
    @Test
    void theReadmesExampleCompilesAndRunsSilently() throws IOException, InterruptedException {
        write(
                "Example.java",
                Files.readString(ROOT.resolve("README.md")).replaceAll("(?s).*```java\n(.*?)```.*", "$1"));
        write("data/jacksboro/jacksboro.tif", Files.readAllBytes(ROOT.resolve("data/jacksboro/jacksboro.tif")));
        ProcessBuilder java = new ProcessBuilder(
                        System.getProperty("java.home") + "/bin/java",
                        "-cp",
                        System.getProperty("java.class.path"),
                        "Example.java")
                .directory(folder.toFile());
        java.environment().put("NAVSHED_CACHE", folder.resolve("cache").toString());
        Process process = java.redirectErrorStream(true).start();
        assertThat(new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
                .isEmpty();
        assertThat(process.waitFor()).isZero();
        assertThat(shape(features(parse(text("zones.geojson")), "zone").getFirst())
                        .isEmpty())
                .isFalse();
    }

    @Test
    void threadsShareTerrainAndGetWhatTheCommandWrites() {
        Navshed terrain = terrain();
        String expected = run("zones" + JACKSBORO + "--range 9km --obstacle-height 125m --rule line-of-sight")
                .out();
        assertThat(IntStream.range(0, 4)
                        .parallel()
                        .mapToObj(i -> terrain.zones(BEACON, List.of("line-of-sight"), List.of(125.0))
                                .toGeoJson()
                                .equals(expected)))
                .containsOnly(true);
    }

    @Test
    void assessGivesWhatTheCommandWrites() throws IOException {
        Path turbines = write("t.csv", Files.readAllBytes(ROOT.resolve("data/jacksboro/turbines.csv")));
        run("assess" + JACKSBORO
                + "--range 9km --rule faa-6820.10 --rule line-of-sight --obstacles @t.csv -o @a.geojson");
        assertThat(terrain()
                        .assess(BEACON, List.of("faa-6820.10", "line-of-sight"), turbines)
                        .toGeoJson())
                .contains("\"T01\"")
                .isEqualTo(text("a.geojson"));
    }

    @Test
    void viewshedGivesWhatTheCommandWrites() {
        String expected =
                run("viewshed" + JACKSBORO + "--range 2km --target-height 10m").out();
        assertThat(terrain().viewshed(BEACON.withRangeM(2000), 10).toGeoJson())
                .contains("\"visible\"")
                .isEqualTo(expected);
    }

    @Test
    void zonesInGivesWhatTheCommandWrites() throws IOException {
        Path list =
                write("n.csv", "ident,type,latitude_deg,longitude_deg\nAAA,VOR,36.58,-84.27\nBBB,DME,36.56,-84.25\n");
        String expected = run("zones" + JACKSBORO.replace("--site 36.5858,-84.2667", "--area 36.55,-84.28,36.59,-84.24")
                        + "--navaids @n.csv --rule icao-015:dme --obstacle-height 125m")
                .out();
        Area area = Area.box(36.55, -84.28, 36.59, -84.24, list).withAntennaHeightM(14);
        assertThat(terrain()
                        .zonesIn(area, List.of("icao-015:dme"), List.of(125.0))
                        .toGeoJson())
                .contains("\"BBB\"", "\"union\"")
                .isEqualTo(expected);
    }

    /** Past the antenna's horizon, the lowest altitude is the height of the tangent over the sphere. */
    @Test
    void coverageWritesItsRasterBesideItsOutlines() {
        JsonNode outlines = run("coverage --flat 10m --site 27.5,-97.8 --antenna-height 14m --range 40km "
                        + "--altitude 20m --raster @c.tif")
                .json();
        double radiusM = 6_371_000 * 4.0 / 3;
        double horizon = Math.acos((radiusM + 10) / (radiusM + 24));
        assertThat(property(outlines, "coverage", "radius_max_m"))
                .isCloseTo(radiusM * (horizon + Math.acos((radiusM + 10) / (radiusM + 20))), within(5.0));
        GeodesicData at = Geodesic.WGS84.Direct(27.5, -97.8, 70, 35_000);
        assertThat(Double.parseDouble(tool("gdallocationinfo -valonly -wgs84 @c.tif " + at.lon2 + " " + at.lat2)
                        .strip()))
                .isCloseTo((radiusM + 10) / Math.cos(35_000 / radiusM - horizon) - radiusM, within(0.1));
    }

    @Test
    void everyCommandsExampleRuns() {
        Commands.all().forEach((name, command) -> {
            assertThat(run("help " + name).out()).contains("Example:\n  navshed " + name);
            String example = command.example()
                    .replace("data/", ROOT.resolve("data").toString().replace(' ', '~') + "/")
                    .replace(".png", ".svg")
                    .replaceAll("(-o|--radii|--plot) ", "$1 @")
                    .replace("my-study", "@my-study");
            if (name.equals("serve")) {
                // It would never return, and its port may be taken.
                Terminal quiet =
                        new Terminal(OutputStream.nullOutputStream(), OutputStream.nullOutputStream(), false, false);
                try (Service service = ServeCommand.start(
                        new Arguments(name, command, List.of(words(example.replace("8080", "0") + " --cache @.cache"))),
                        quiet)) {
                    assertThat(service.url()).startsWith("http://127.0.0.1:");
                }
            } else {
                assertThat(run(name + " " + example).out()).isNotEmpty();
            }
        });
    }

    @Test
    void jsonCarriesErrors() {
        JsonNode answer = attempt("zones --json --flat 10").json();
        assertThat(answer.get("ok").asBoolean()).isFalse();
        assertThat(answer.at("/error/status").asInt()).isEqualTo(2);
        assertThat(answer.at("/error/message").asText()).contains("--rule");
    }

    @Test
    void bashCompletesCommandsOptionsAndChoices() throws IOException {
        write(
                "try.sh",
                run("completion").out()
                        + "t() { COMP_WORDS=(navshed \"$@\"); COMP_CWORD=$#; _navshed; echo \"${COMPREPLY[*]}\"; "
                        + "}\nt zo\nt dem s\nt zones --flat 1m --rad\nt zones --voids f\n");
        assertThat(tool("bash @try.sh").lines()).containsExactly("zones", "sample", "--radii --radars", "fill");
    }
}
