package navshed.internal.io.airports;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import navshed.internal.base.Words;
import navshed.internal.io.files.ReaderLimit;
import navshed.internal.io.files.Source;
import navshed.internal.io.files.Texts;
import navshed.internal.io.files.Zips;
import navshed.internal.io.tables.HeadedTable;
import navshed.internal.io.tables.Table;

/** The tables of one download, wherever in a folder or an archive they lie. */
final class TableSet {
    static final String BASE = "APT_BASE.csv";
    static final String RWY = "APT_RWY.csv";
    static final String RWY_END = "APT_RWY_END.csv";
    static final String AIRPORTS = "airports.csv";
    static final String RUNWAYS = "runways.csv";

    private static final List<String> NAMES = List.of(BASE, RWY, RWY_END, AIRPORTS, RUNWAYS);
    private static final String WANTED =
            "Give a folder or a zip file with the FAA's APT_BASE.csv, APT_RWY.csv and APT_RWY_END.csv, "
                    + "or with OurAirports' airports.csv and runways.csv.";
    private static final int DEEPEST_FOLDER = 3;

    private final Source place;
    private final boolean nasr;
    private final Map<String, Found> tables = new HashMap<>();

    /** A table, and the folder that it is in, as a message names that. */
    private record Found(String name, Source source, Source place, Supplier<String> text) {
        boolean isNasr() {
            return name.startsWith("APT_");
        }
    }

    private TableSet(List<Found> found) {
        this.place = found.getFirst().place();
        this.nasr = found.getFirst().isNasr();
        for (Found each : found) {
            Found rival = tables.put(each.name(), each);
            if (rival != null) {
                throw place.refusal("It holds both " + rival.source().fileName() + " and "
                        + each.source().name() + ". Keep one of them.");
            }
        }
    }

    static TableSet find(Path path) {
        Source given = Source.of(path);
        try {
            List<Found> found = search(path);
            Map<String, List<Found>> sets = new TreeMap<>();
            for (Found each : found) {
                sets.computeIfAbsent(
                                (each.isNasr() ? "the FAA's in " : "OurAirports' in ")
                                        + each.place().name(),
                                key -> new ArrayList<>())
                        .add(each);
            }
            // A lone runways.csv, or a lone airports.csv, is often someone's own table.
            if (sets.values().stream().anyMatch(set -> set.size() > 1)) {
                sets.values().removeIf(set -> set.size() == 1 && !set.getFirst().isNasr());
            }
            if (sets.size() != 1) {
                throw given.refusal(
                        sets.isEmpty()
                                ? "It holds no airport tables. " + WANTED
                                : "It holds several sets of airport tables (" + Words.some(sets.keySet(), 4)
                                        + "). Name one table of the set to use, or its zip file.");
            }
            return new TableSet(sets.values().iterator().next());
        } catch (IOException e) {
            throw given.refusal(e);
        } catch (UncheckedIOException e) {
            throw given.refusal(Objects.requireNonNull(e.getCause()));
        }
    }

    private static List<Found> search(Path path) throws IOException {
        if (Files.isDirectory(path)) {
            List<Found> found = inFolder(path, 1, false);
            return found.size() > 1 ? found : inFolder(path, DEEPEST_FOLDER, true);
        }
        Source given = Source.of(path);
        if (given.extension().equals("zip") || new String(given.head(2), StandardCharsets.ISO_8859_1).equals("PK")) {
            return inArchive(path);
        }
        Found named =
                found(given, given).orElseThrow(() -> given.refusal("It is none of the airport tables. " + WANTED));
        return inFolder(Objects.requireNonNull(path.toAbsolutePath().getParent()), 1, false).stream()
                .filter(each -> each.isNasr() == named.isNasr())
                .toList();
    }

    private static List<Found> inFolder(Path folder, int depth, boolean archives) throws IOException {
        List<Path> files;
        try (Stream<Path> walk = Files.walk(folder, depth, FileVisitOption.FOLLOW_LINKS)) {
            files = walk.filter(Files::isRegularFile).sorted().toList();
        }
        List<Found> found = new ArrayList<>();
        for (Path file : files) {
            found(Source.of(file), Source.of(Objects.requireNonNullElse(file.getParent(), folder)))
                    .ifPresent(found::add);
        }
        if (archives && found.size() < 2) {
            for (Path file : files) {
                if (Source.of(file).extension().equals("zip")
                        && !Source.of(file).fileName().startsWith("._")) {
                    found.addAll(inArchive(file));
                }
            }
        }
        return found;
    }

    private static List<Found> inArchive(Path file) {
        try {
            List<Source> entries = Zips.entries(file);
            List<Found> found = new ArrayList<>();
            for (Source entry : entries) {
                found(entry, folderOf(entry)).ifPresent(found::add);
            }
            if (found.isEmpty()) {
                // A whole cycle also holds large archives of other formats, which are not worth unpacking.
                for (Source entry : entries) {
                    if (entry.extension().equals("zip")
                            && entry.entry().toLowerCase(Locale.ROOT).contains("csv")) {
                        found.addAll(inInnerArchive(entry));
                    }
                }
            }
            return found;
        } catch (IOException e) {
            throw Source.of(file).refusal(e);
        }
    }

    private static List<Found> inInnerArchive(Source archive) throws IOException {
        List<Found> found = new ArrayList<>();
        try (ZipInputStream in = new ZipInputStream(archive.open(), StandardCharsets.ISO_8859_1)) {
            for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
                Source source = new Source(archive.file(), archive.entry() + "/" + entry.getName());
                Optional<String> name = nameOf(source);
                if (name.isPresent()) {
                    ReaderLimit.checkBytes(entry.getSize(), Table.MOST_BYTES, source);
                    byte[] bytes = in.readNBytes(Table.MOST_BYTES + 1);
                    ReaderLimit.checkBytes(bytes.length, Table.MOST_BYTES, source);
                    found.add(new Found(name.get(), source, folderOf(source), () -> Texts.decode(bytes)));
                }
            }
        }
        return found;
    }

    private static Source folderOf(Source entry) {
        return new Source(
                entry.file(),
                entry.entry().substring(0, Math.max(0, entry.entry().lastIndexOf('/'))));
    }

    private static Optional<Found> found(Source source, Source place) {
        return nameOf(source).map(name -> new Found(name, source, place, () -> Table.text(source)));
    }

    private static Optional<String> nameOf(Source source) {
        return NAMES.stream().filter(source.fileName()::equalsIgnoreCase).findFirst();
    }

    boolean isNasr() {
        return nasr;
    }

    /** Opens one of the tables, which must have these columns. */
    AirportTable open(String name, String... headings) {
        Found found = tables.get(name);
        if (found == null) {
            throw place.refusal("It has no " + name + ". " + WANTED);
        }
        return new AirportTable(HeadedTable.read(found.source(), found.text().get(), name, List.of(headings)));
    }
}
