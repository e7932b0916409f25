package navshed.compat;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import navshed.cli.InProcess;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Terrain that the release imported is read as it is, and not imported again. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "The cache was written with Unix paths and times")
@ParameterizedClass
@EnumSource(Release.class)
class CacheTest {
    @Parameter
    Release release;

    @TempDir
    Path folder;

    @BeforeEach
    void install() throws IOException {
        Release.copyInputs(folder);
        ReleasedCache.install(release, folder, folder.resolve("cache"));
    }

    /** An import puts a new file in place, so each file's identity shows whether there was one. */
    private Map<Path, Object> importedFiles() throws IOException {
        Map<Path, Object> identities = new TreeMap<>();
        for (Path file : Release.filesIn(folder.resolve("cache"))) {
            if (file.toString().endsWith(".cells")) {
                identities.put(file, List.of(Files.getAttribute(file, "fileKey"), Files.getLastModifiedTime(file)));
            }
        }
        return identities;
    }

    private String run(String command, String source, String cache) {
        List<String> words = new ArrayList<>(List.of(command.split(" ")));
        words.addAll(List.of(
                "--dem",
                folder.resolve(source).toString(),
                "--cache",
                folder.resolve(cache).toString()));
        InProcess.Run run = InProcess.run(words);
        assertThat(run.status()).as(run.err()).isZero();
        return run.out();
    }

    @ParameterizedTest
    @ValueSource(strings = {"ridge.asc", "ridge.tif"})
    void everyTileIsReadWithoutAnImport(String source) throws IOException {
        Map<Path, Object> before = importedFiles();
        run("dem import", source, "cache");
        // The ridge in both northern tiles, the plain in both southern ones, and the void.
        String heights = run(
                "dem sample --at 40.008,-100.01 --at 40.008,-99.985 --at 39.985,-100.01 --at 39.985,-99.985"
                        + " --at 39.9925,-100.0085",
                source,
                "cache");
        assertThat(heights.lines().map(line -> line.replaceFirst("\\.0+$", "")))
                .containsExactly("160", "160", "100", "100", "unknown");
        assertThat(importedFiles()).hasSize(2).isEqualTo(before);
    }

    /** The sweep skips ground by the cached index of lowest and highest cells. */
    @Test
    void aViewshedIsTheSameAsFromANewImport() throws IOException {
        Map<Path, Object> before = importedFiles();
        String viewshed = "viewshed --site 40.0,-100.0 --antenna-height 10m --target-height 20m --range 1600m";
        assertThat(run(viewshed, "ridge.tif", "cache"))
                .contains("\"visible\"")
                .isEqualTo(run(viewshed, "ridge.tif", "new"));
        assertThat(importedFiles()).isEqualTo(before);
    }

    @Test
    void aSourceThatChangedSinceIsImportedAgain() throws IOException {
        Map<Path, Object> before = importedFiles();
        Path source = folder.resolve("ridge.asc");
        Files.writeString(source, Files.readString(source).replace("160", "170.0"));
        assertThat(Double.parseDouble(run("dem sample --at 40.008,-100.01", "ridge.asc", "cache")))
                .isEqualTo(170);
        assertThat(importedFiles()).containsOnlyKeys(before.keySet()).isNotEqualTo(before);
    }
}
