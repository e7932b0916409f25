package navshed.internal.io.procedures;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import navshed.internal.io.files.Source;
import navshed.internal.io.files.Zips;
import navshed.internal.io.tables.Table;

/** Finds NASR's tables as they are downloaded: loose in a folder, or in its zip files. */
final class NasrFolder {
    private static final int DEEPEST = 3;

    static final String HOLDS = "HPF_BASE.csv";
    static final String ALTITUDES = "HPF_SPD_ALT.csv";
    static final String FIXES = "FIX_BASE.csv";
    static final String NAVAIDS = "NAV_BASE.csv";
    static final String AIRWAYS = "AWY_SEG_ALT.csv";

    private final Path given;
    private final List<Source> own = new ArrayList<>();
    private final List<Source> beside = new ArrayList<>();

    /** The path is a folder, a zip file or one of the tables. What a file lacks is looked for beside it. */
    NasrFolder(Path given) {
        this.given = given;
        try {
            if (Files.isDirectory(given)) {
                addAll(given, DEEPEST, own);
            } else if (!Files.exists(given)) {
                throw new NoSuchFileException(given.toString());
            } else {
                own.addAll(tablesIn(given));
                if (holdsAnyTable() || !Source.of(given).extension().equals("zip")) {
                    addAll(given.toAbsolutePath().resolveSibling(""), 1, beside);
                }
            }
        } catch (IOException e) {
            throw Source.of(given).refusal(e);
        } catch (UncheckedIOException e) {
            throw Source.of(given).refusal(Objects.requireNonNull(e.getCause()));
        }
    }

    private boolean holdsAnyTable() {
        return own.stream()
                .anyMatch(source -> Stream.of(HOLDS, ALTITUDES, FIXES, NAVAIDS, AIRWAYS)
                        .anyMatch(source.fileName()::equalsIgnoreCase));
    }

    /** A file that the user names, and that is not called as any table is, is taken for the table that is sought. */
    Optional<Source> named(String name) {
        return Files.isRegularFile(given) && !Source.of(given).extension().equals("zip") && !holdsAnyTable()
                ? Optional.of(Source.of(given))
                : find(name);
    }

    /** A folder of downloads may hold any other archive, so only those that are named as the FAA does are opened. */
    private static void addAll(Path folder, int depth, List<Source> found) throws IOException {
        try (Stream<Path> files = Files.walk(folder, depth, FileVisitOption.FOLLOW_LINKS)) {
            for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
                Source source = Source.of(file);
                if (!source.extension().equals("zip")
                        || source.fileName().matches("(?i).*(csv|hpf|fix|nav|nasr|hold|awy).*")) {
                    found.addAll(tablesIn(file));
                }
            }
        }
    }

    private static List<Source> tablesIn(Path file) {
        try {
            return Source.of(file).extension().equals("zip") ? Zips.entries(file) : List.of(Source.of(file));
        } catch (IOException e) {
            throw Source.of(file).refusal(e);
        }
    }

    /** A table by its name. Two copies that differ are refused, since they are of different cycles. */
    Optional<Source> find(String name) {
        for (List<Source> sources : List.of(own, beside)) {
            List<Source> named = sources.stream()
                    .filter(source -> source.fileName().equalsIgnoreCase(name))
                    .toList();
            for (Source other : named.stream().skip(1).toList()) {
                if (!Table.text(other).equals(Table.text(named.getFirst()))) {
                    throw Source.of(given)
                            .refusal(named.getFirst().name() + " and " + other.name()
                                    + " differ. Keep the tables of one cycle in a folder of their own.");
                }
            }
            if (!named.isEmpty()) {
                return Optional.of(named.getFirst());
            }
        }
        return Optional.empty();
    }
}
