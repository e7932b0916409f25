package navshed.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import navshed.api.Monitor;
import navshed.api.Navshed;
import navshed.api.NavshedException;
import navshed.api.Site;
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
    void workReportsProgressAndCanBeCancelledAndFailuresAreTyped() {
        AtomicInteger reports = new AtomicInteger();
        Navshed watched = terrain().monitoredBy(new Monitor() {
            @Override
            public void progress(String stage, long done, long total) {
                reports.incrementAndGet();
            }

            @Override
            public boolean isCancelled() {
                return reports.get() > 20;
            }
        });
        assertThatThrownBy(() -> watched.viewshed(BEACON, 10)).isInstanceOf(NavshedException.Cancelled.class);
        assertThatThrownBy(() -> terrain().zones(BEACON, List.of("no such rule"), List.of(1.0)))
                .isInstanceOf(NavshedException.BadInput.class);
        assertThatThrownBy(() -> terrain().viewshed(BEACON, 10).writeGeoJson(folder.resolve("none/z.geojson")))
                .isInstanceOf(NavshedException.Storage.class);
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
            assertThat(run(name + " " + example).out()).isNotEmpty();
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
        assertThat(tool("bash @try.sh").lines()).containsExactly("zones", "sample", "--radii", "fill");
    }
}
