package navshed.api;

import static navshed.internal.analysis.Written.json;
import static navshed.internal.analysis.Written.rows;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.offset;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicReference;
import navshed.internal.analysis.StudyFixture;
import navshed.internal.analysis.Written;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class StudyResultsTest extends StudyFixture {
    private static final List<String> FILES =
            List.of(("report.html summary.json headroom.tif zones.geojson radii.csv obstacles.csv existing.csv "
                            + "obstacles.geojson horizon.csv shadow.csv procedures.csv profiles.csv procedures.geojson "
                            + "orbits.csv cumulative.csv coverage.geojson screen.csv bearing-error.csv "
                            + "bearing-error-ranking.csv")
                    .split(" ", -1));

    @BeforeEach
    void writeInputs() {
        terrain((east, north) -> 10);
        farm(turbine("A", 90, 2000, 50));
    }

    private Study study(String text) {
        return Study.read(write("s.toml", text))
                .withCache(folder.resolve("cache"))
                .withThreads(2);
    }

    private List<Written.Row> written(String name) throws IOException {
        return rows(Files.readString(folder.resolve("out").resolve(name)));
    }

    @Test
    void resultsAreWrittenWholeAndAgainFromAnotherThreadWithTheSameBytes() throws Exception {
        writeFarm("old.csv", turbine("E", 270, 3000, 50));
        StudyResults results = study(
                        ON_TERRAIN + "existing = { file = \"old.csv\" }\ncoverage = { altitudes = [\"1000ft\"] }\n"
                                + arc("4km", "900m") + orbit("4km", "60m"))
                .run();
        assertThat(results.verdict()).isEqualTo("fail");
        assertThat(results.findings().getFirst()).startsWith("1 of 1 obstacle fails a rule.");
        assertThat(results.warnings()).singleElement().asString().startsWith("Coverage is cut off");
        results.writeTo(folder.resolve("out"));
        assertThat(folder.resolve("out").toFile().list()).containsExactlyInAnyOrderElementsOf(FILES);
        assertThat(written("obstacles.csv").getFirst().number("headroom_m"))
                .isCloseTo(faaHeadroomM(2000), offset(0.01));
        assertThat(written("existing.csv")).extracting(row -> row.text("id")).containsExactly("E");
        assertThat(written("cumulative.csv"))
                .extracting(row -> row.joined("obstacles", "count", "status"))
                .containsExactly("existing 1 ok", "existing+proposed 2 ok");
        assertThat(written("orbits.csv"))
                .extracting(row -> Math.rint(row.number("from_azimuth_deg")))
                .containsExactly(90.0, 270.0);
        assertThat(List.of(
                        written("radii.csv"), written("horizon.csv"), written("shadow.csv"), written("procedures.csv")))
                .extracting(List::size)
                .containsExactly(360, 360, 20, 18);
        // The thread that ran the study may be interrupted later, which must not cancel another thread's call.
        Thread.currentThread().interrupt();
        CompletableFuture.runAsync(() -> results.writeTo(folder.resolve("again")), task -> new Thread(task).start())
                .join();
        assertThat(Thread.interrupted()).isTrue();
        for (String name : FILES) {
            assertThat(folder.resolve("again").resolve(name))
                    .hasSameBinaryContentAs(folder.resolve("out").resolve(name));
        }
    }

    @Test
    void tablesThatAStudyDoesNotAskForAreWrittenEmptyOverEarlierOnes() throws IOException {
        farm(turbine("A", 90, 2000, ""));
        Files.createDirectory(folder.resolve("out"));
        write("out/orbits.csv", "earlier\nrun\n");
        Study.read(
                        write("s.toml", STUDY.replace("flat = \"10m\"", "dem = \"none\"")),
                        List.of(folder.resolve("ground.asc")))
                .withCache(folder.resolve("cache"))
                .run()
                .writeTo(folder.resolve("out"));
        for (String name : List.of("existing.csv", "shadow.csv", "procedures.csv", "profiles.csv", "orbits.csv")) {
            assertThat(written(name)).as(name).isEmpty();
        }
        JsonNode summary = json(Files.readString(folder.resolve("out/summary.json")));
        assertThat(summary.get("verdict").asText() + " "
                        + summary.at("/inputs/terrain/sources/0/file").asText())
                .isEqualTo("unknown ground.asc");
    }

    /** The monitor reads the results from whichever thread reports, while another thread is in writeTo. */
    @Test
    @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void aMonitorCanReadTheResultsAndCancelTheWritingWhichLeavesNothing() {
        AtomicReference<StudyResults> ready = new AtomicReference<>();
        Study study = study(ON_TERRAIN).monitoredBy(new Monitor() {
            @Override
            public boolean isCancelled() {
                return ready.get() != null && ready.get().verdict().equals("fail");
            }
        });
        ready.set(study.run());
        assertThatThrownBy(() -> ready.get().writeTo(folder.resolve("out")))
                .isInstanceOf(NavshedException.Cancelled.class);
        assertThat(folder.resolve("out")).doesNotExist();
        assertThatThrownBy(study::run).isInstanceOf(NavshedException.Cancelled.class);
    }

    @Test
    void aFolderThatCannotBeMadeIsAFailureOfStorage() {
        StudyResults results = study(ON_TERRAIN).run();
        assertThatThrownBy(() -> results.writeTo(folder.resolve("t.csv")))
                .isInstanceOf(NavshedException.Storage.class)
                .hasMessageEndingWith("Give writeTo one that can be written.");
    }

    @Test
    void aFolderInAResultsPlaceIsNamed() throws IOException {
        StudyResults results = study(ON_TERRAIN).run();
        Files.createDirectories(folder.resolve("out/radii.csv"));
        assertThatThrownBy(() -> results.writeTo(folder.resolve("out")))
                .isInstanceOf(NavshedException.BadInput.class)
                .hasMessageContaining("radii.csv is a folder");
    }

    @Test
    void terrainThatReplacesTheStudysIsNeverWrittenOver() throws IOException {
        Path dem = Files.copy(ROOT.resolve("data/jacksboro/jacksboro.tif"), folder.resolve("headroom.tif"));
        StudyResults results = Study.read(
                        write(
                                "s.toml",
                                STUDY.replace("40,-105", "36.5858,-84.2667").replace("5km", "500m")),
                        List.of(dem))
                .withCache(folder.resolve("cache"))
                .run();
        assertThatThrownBy(() -> results.writeTo(folder))
                .isInstanceOf(NavshedException.BadInput.class)
                .hasMessageContaining("headroom.tif is an input of this run");
    }
}
