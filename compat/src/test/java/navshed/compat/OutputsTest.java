package navshed.compat;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import navshed.cli.InProcess;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The release's commands and studies end as they did, and write every file, field and column that they did. */
class OutputsTest {
    @TempDir
    static Path folder;

    @BeforeAll
    static void copyInputs() throws IOException {
        for (Release release : Release.values()) {
            Release.copyInputs(Files.createDirectory(folder.resolve(release.name())));
        }
    }

    static List<Arguments> commands() throws IOException {
        List<Arguments> all = new ArrayList<>();
        for (Release release : Release.values()) {
            release.lines("commands.txt").forEach(line -> all.add(Arguments.of(release, line)));
        }
        return all;
    }

    @ParameterizedTest
    @MethodSource("commands")
    void writesAllThatTheReleaseWrote(Release release, String line) throws IOException {
        Set<String> written = new TreeSet<>();
        for (String fact : Transcript.of(line, folder.resolve(release.name()), InProcess::run)) {
            written.add(fact);
            // A member that was null is listed with no type, and may have any now.
            written.add(fact.replaceFirst(" [a-z]+$", ""));
        }
        List<String> recorded = release.lines("outputs/" + Transcript.nameOf(line) + ".txt");
        assertThat(recorded)
                .hasSizeGreaterThan(1)
                .filteredOn(fact -> !written.contains(fact))
                .as("lost from " + line)
                .isEmpty();
    }
}
