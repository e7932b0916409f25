package navshed.compat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** A release, and the files that were recorded from it. Both called themselves 0.1.0. */
enum Release {
    FIRST("release-0.1.0", "navshed-io"),
    SECOND("release-821b88f", "navshed-analysis");

    static final Path ROOT = Path.of(System.getProperty("navshed.root"));
    static final Path INPUTS = FIRST.folder().resolve("inputs");

    private final String fixtures;
    private final String apiArtifact;

    Release(String fixtures, String apiArtifact) {
        this.fixtures = fixtures;
        this.apiArtifact = apiArtifact;
    }

    Path folder() {
        return ROOT.resolve("compat/src/test/resources").resolve(fixtures);
    }

    String apiJar() {
        return apiArtifact + "-0.1.0.jar";
    }

    /** Without blank lines and comments. */
    List<String> lines(String name) throws IOException {
        return Files.readAllLines(folder().resolve(name)).stream()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .toList();
    }

    /** The lines of a fixture of every release, each once. */
    static List<String> linesOfAll(String name) throws IOException {
        Set<String> lines = new LinkedHashSet<>();
        for (Release release : values()) {
            lines.addAll(release.lines(name));
        }
        return List.copyOf(lines);
    }

    /** Sorted by name. Empty if there is no such folder. */
    static List<Path> filesIn(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(Files::isRegularFile).sorted().toList();
        }
    }

    /** A later release adds to the inputs of those before it. */
    static void copyInputs(Path folder) throws IOException {
        for (Release release : values()) {
            for (Path file : filesIn(release.folder().resolve("inputs"))) {
                Files.copy(file, folder.resolve(file.getFileName()));
            }
        }
    }
}
