package navshed.internal.io.obstacles;

import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import navshed.internal.farm.Obstacle;
import navshed.internal.io.files.Source;
import navshed.internal.io.files.XmlWalk;
import navshed.internal.io.files.Zips;
import navshed.internal.terrain.Lattice;

/**
 * Reads a KML or KMZ file, and the documents that it links to in its own folder or archive. A link to anywhere else is
 * reported as {@link Unread}, and never fetched.
 */
final class KmlDocuments {
    private final ObstacleFile file;
    private final BiFunction<Source, KmlPoints, XmlWalk.Visitor> visitors;
    private final Set<Source> seen = new HashSet<>();
    private final Deque<Source> waiting = new ArrayDeque<>();
    private final List<ObstacleTable> sheets = new ArrayList<>();
    private final List<Obstacle> unread = new ArrayList<>();
    private boolean guessed;

    private KmlDocuments(ObstacleFile file, BiFunction<Source, KmlPoints, XmlWalk.Visitor> visitors) {
        this.visitors = visitors;
        this.file = file;
    }

    static Inventory read(Source source, ObstacleFile file) throws IOException {
        return read(source, file, (document, points) -> points);
    }

    /** Walks each document with a visitor that stands in front of its {@link KmlPoints}, and passes on the links. */
    static Inventory read(Source source, ObstacleFile file, BiFunction<Source, KmlPoints, XmlWalk.Visitor> visitors)
            throws IOException {
        KmlDocuments all = new KmlDocuments(file, visitors);
        all.add(source);
        for (boolean first = true; !all.waiting.isEmpty(); first = false) {
            all.readDocument(all.waiting.remove(), first);
        }
        return new Inventory(all.sheets, all.unread, List.of(), all.guessed);
    }

    private void add(Source source) throws IOException {
        if (!seen.add(new Source(source.file().toRealPath(), source.entry()))) {
            return;
        }
        if (source.entry().isEmpty() && source.extension().equals("kmz")) {
            List<Source> entries = Zips.entries(source.file());
            for (Source entry : entries) {
                if (entry.extension().equals("kml")) {
                    add(entry);
                }
            }
            unread.addAll(Archives.unread(
                    entries.stream()
                            .filter(entry -> !entry.extension().equals("kml"))
                            .toList(),
                    file));
        } else {
            waiting.add(source);
        }
    }

    private void readDocument(Source document, boolean first) throws IOException {
        KmlPoints kml = new KmlPoints();
        guessed |= XmlFile.walk(document, file, "KML", visitors.apply(document, kml));
        String name = first ? "" : document.fileName();
        sheets.add(ObstacleTable.of(name, document, kml.marks(), Lattice.WGS_84, file));
        for (KmlPoints.Link link : kml.links()) {
            Optional<Source> target = find(document, link.target());
            if (target.isPresent()) {
                add(target.get());
            } else {
                unread.add(Unread.of(
                        "",
                        name,
                        link.line(),
                        "its link to '" + link.target()
                                + "' is not read; save that as a KML file beside this one, and link to it by name"));
            }
        }
    }

    private static Optional<Source> find(Source document, String target) throws IOException {
        String path = decoded(target).replace('\\', '/').replaceFirst("^(\\./)+", "");
        if (!path.matches("(?i)[^/:][^:]*\\.km[lz]")) {
            return Optional.empty();
        }
        try {
            if (!document.entry().isEmpty()) {
                Path inside = Path.of(document.entry()).resolveSibling(path).normalize();
                Optional<Source> entry = Zips.entries(document.file()).stream()
                        .filter(other -> other.extension().equals("kml") && isEntry(other, inside))
                        .findFirst();
                if (entry.isPresent()) {
                    return entry;
                }
                // An archive counts as a folder, so that ../ leads to the files beside it.
                path = path.replaceFirst("^\\.\\./", "");
            }
            Path beside = document.file().resolveSibling(path);
            return ("/" + path).contains("/../") || path.startsWith("/") || !Files.isRegularFile(beside)
                    ? Optional.empty()
                    : Optional.of(Source.of(beside));
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }

    /** Zips decodes entry names as Latin-1, but most are really UTF-8, so both readings are compared. */
    private static boolean isEntry(Source entry, Path inside) {
        String name = new String(entry.entry().getBytes(StandardCharsets.ISO_8859_1), StandardCharsets.UTF_8);
        String wanted = inside.toString().replace('\\', '/');
        return entry.entry().equalsIgnoreCase(wanted) || name.equalsIgnoreCase(wanted);
    }

    private static String decoded(String target) {
        try {
            URI address = URI.create(target);
            return address.isAbsolute() || address.getAuthority() != null ? target : address.getPath();
        } catch (IllegalArgumentException e) {
            return target;
        }
    }
}
