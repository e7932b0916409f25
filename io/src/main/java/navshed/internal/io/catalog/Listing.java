package navshed.internal.io.catalog;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import navshed.internal.geo.DegreeTile;
import navshed.internal.io.files.Source;
import navshed.internal.io.files.Zips;
import navshed.internal.io.grids.HgtFile;
import navshed.internal.io.raster.NotTerrainException;

/**
 * The files under one path, sorted into rasters, their sidecars, archives that cannot be opened, and strays (the rest).
 */
final class Listing {
    private static final Set<String> SIDECARS = Set.of(
            "prj", "hdr", "tfw", "tifw", "tiffw", "wld", "blw", "bilw", "dmw", "aux", "msk", "ige", "rrd", "ovr",
            "sgrd", "rdc", "j2w");

    /** The other files of an ArcGrid or an SDTS transfer. GDAL finds them itself from the main file. */
    private static final Set<String> PARTS = Set.of("adf", "ddf");

    private static final Set<String> CLOSED_ARCHIVES = Set.of("tar", "tgz", "7z", "rar", "bz2", "xz", "zip");

    private final List<Source> rasters = new ArrayList<>();
    private final List<NotTerrainException> closedArchives = new ArrayList<>();
    private final Map<String, List<Path>> sidecars = new HashMap<>();
    private final Predicate<DegreeTile> wanted;
    private final List<DegreeTile> passedOver = new ArrayList<>();
    private final List<Path> unopened = new ArrayList<>();
    private int strays;

    /** An SRTM tile is placed by its name, so one that is not wanted is never opened. */
    Listing(Path root, Predicate<DegreeTile> wanted) {
        this.wanted = wanted;
        try {
            if (Files.isDirectory(root)) {
                filesUnder(root).forEach(file -> add(Source.of(file)));
            } else if (!Files.isRegularFile(root)) {
                throw new NoSuchFileException(root.toString());
            } else {
                addNamed(Source.of(root));
            }
        } catch (IOException e) {
            throw Source.of(e instanceof AccessDeniedException denied ? Path.of(denied.getFile()) : root)
                    .refusal(e);
        }
    }

    private static List<Path> filesUnder(Path root) throws IOException {
        List<Path> files = new ArrayList<>();
        Files.walkFileTree(
                root, EnumSet.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, new SimpleFileVisitor<>() {
                    @Override
                    public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
                        return !folder.equals(root) && isHidden(folder)
                                ? FileVisitResult.SKIP_SUBTREE
                                : FileVisitResult.CONTINUE;
                    }

                    @Override
                    public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                        // A broken link is listed, so that it is refused and its ground is not silently missing.
                        if (!isHidden(file) && !attributes.isOther()) {
                            files.add(file);
                        }
                        return FileVisitResult.CONTINUE;
                    }

                    @Override
                    public FileVisitResult visitFileFailed(Path file, IOException cause) throws IOException {
                        if (cause instanceof FileSystemLoopException || isHidden(file)) {
                            return FileVisitResult.CONTINUE;
                        }
                        throw cause;
                    }
                });
        Collections.sort(files);
        return files;
    }

    private static boolean isHidden(Path file) {
        String name = String.valueOf(file.getFileName());
        return name.startsWith(".") || name.equals("__MACOSX") || name.equals("lost+found");
    }

    private void addNamed(Source named) throws IOException {
        if (CLOSED_ARCHIVES.contains(named.extension())) {
            add(named);
            return;
        }
        Optional<Source> cells = named.extension().equals("hdr")
                ? named.sidecar("flt", "bil", "dem")
                : named.extension().equals("adf") ? named.beside("hdr.adf") : Optional.empty();
        rasters.add(cells.orElse(named));
        try (DirectoryStream<Path> siblings =
                Files.newDirectoryStream(named.file().toAbsolutePath().getParent())) {
            for (Path sibling : siblings) {
                if (isSidecar(Source.of(sibling))) {
                    addSidecar(sibling);
                }
            }
        }
    }

    private void add(Source source) {
        Optional<DegreeTile> tile =
                source.fileName().toLowerCase(Locale.ROOT).contains(".hgt") ? HgtFile.tileOf(source) : Optional.empty();
        if (isSidecar(source)) {
            if (source.entry().isEmpty()) {
                addSidecar(source.file());
            }
        } else if (tile.isPresent()
                && (source.extension().equals("hgt") || source.extension().equals("zip"))
                && !wanted.test(tile.get())) {
            passedOver.add(tile.get());
            unopened.add(source.file());
        } else if (source.extension().equals("zip") && source.isPlain()) {
            try {
                Zips.entries(source.file()).forEach(this::add);
            } catch (IOException e) {
                throw source.refusal(e);
            }
        } else if (CLOSED_ARCHIVES.contains(source.extension())) {
            closedArchives.add(new NotTerrainException(
                    source, "navshed looks only into zip and gzip files, one level deep. Unpack it first."));
        } else if (Formats.isRaster(source)) {
            rasters.add(source);
        } else if (!PARTS.contains(source.extension())) {
            strays++;
        }
    }

    private static boolean isSidecar(Source source) {
        return SIDECARS.contains(source.extension())
                || source.fileName().toLowerCase(Locale.ROOT).endsWith(".aux.xml");
    }

    private void addSidecar(Path file) {
        sidecars.computeIfAbsent(family(file), unused -> new ArrayList<>()).add(file);
    }

    private static String family(Path file) {
        String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
        return file.toAbsolutePath().getParent() + "/" + name.substring(0, Math.max(0, name.indexOf('.')));
    }

    /** The file, and the others beside it that can change its meaning. */
    Set<Path> filesOf(Source raster) {
        Set<Path> files = new TreeSet<>();
        files.add(raster.file().toAbsolutePath());
        sidecars.getOrDefault(family(raster.file()), List.of()).forEach(file -> files.add(file.toAbsolutePath()));
        return files;
    }

    List<Source> rasters() {
        return rasters;
    }

    List<NotTerrainException> closedArchives() {
        return closedArchives;
    }

    List<DegreeTile> passedOver() {
        return passedOver;
    }

    /** The files of the tiles that were passed over. */
    List<Path> unopened() {
        return unopened;
    }

    int strays() {
        return strays;
    }
}
