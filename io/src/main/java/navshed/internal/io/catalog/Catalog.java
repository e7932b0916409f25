package navshed.internal.io.catalog;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import navshed.internal.base.BadInputException;
import navshed.internal.base.Message;
import navshed.internal.base.Words;
import navshed.internal.geo.DegreeTile;
import navshed.internal.io.files.Cache;
import navshed.internal.io.files.InputFiles;
import navshed.internal.io.files.Source;
import navshed.internal.io.files.Stamps;
import navshed.internal.io.raster.NotTerrainException;
import navshed.internal.io.raster.RasterFile;
import navshed.internal.io.raster.RasterHeader;

/**
 * The rasters under some paths, in the order of the paths and then by name. A damaged raster is refused, since leaving
 * it out would change the ground. An undamaged file that is not terrain is set aside.
 */
public final class Catalog {
    private final List<Entry> entries = new ArrayList<>();
    private final List<NotTerrainException> setAside = new ArrayList<>();
    private final List<DegreeTile> passedOver = new ArrayList<>();
    private final Set<String> seen = new HashSet<>();
    private int strays;

    /**
     * Reads every header. Refuses a path that holds no usable raster.
     *
     * @param wanted which SRTM tiles to open
     * @param vet throws {@link NotTerrainException} for a raster that is to be set aside
     */
    public Catalog(List<Path> roots, Predicate<DegreeTile> wanted, Consumer<Entry> vet, Cache cache) {
        for (int root = 0; root < roots.size(); root++) {
            addRoot(roots.get(root), root, wanted, vet, cache);
        }
    }

    private void addRoot(Path root, int number, Predicate<DegreeTile> wanted, Consumer<Entry> vet, Cache cache) {
        // A folder of terrain may also hold earlier results, which are looked at here and may be replaced.
        Listing listing = InputFiles.unnoted(() -> new Listing(root, wanted));
        listing.unopened().forEach(InputFiles::note);
        Map<String, HeaderNotes.Note> recalled = HeaderNotes.recall(cache, root);
        Map<String, HeaderNotes.Note> learnt = new HashMap<>();
        List<NotTerrainException> refused = new ArrayList<>(listing.closedArchives());
        boolean named = listing.rasters().size() == 1 && !Files.isDirectory(root);
        int usable = listing.passedOver().size();
        for (Source source : listing.rasters()) {
            try {
                String key = Entry.keyOf(source);
                HeaderNotes.Note note = recalled.get(key);
                if (note == null || !note.stamp().equals(stamp(listing, source, note.header()))) {
                    note = InputFiles.unnoted(() -> read(listing, source));
                    learnt.put(key, note);
                }
                Entry entry = new Entry(
                        source, note.header(), files(listing, source, note.header()), note.stamp(), number, named);
                entry.files().forEach(InputFiles::note);
                vet.accept(entry);
                usable++;
                if (seen.add(key)) {
                    entries.add(entry);
                }
            } catch (NotTerrainException e) {
                refused.add(e);
            }
        }
        if (!learnt.isEmpty()) {
            recalled.forEach(learnt::putIfAbsent);
            HeaderNotes.remember(cache, root, learnt);
        }
        if (usable == 0) {
            throw refused.isEmpty()
                    ? new BadInputException(
                            "There is no raster in " + root + ", among " + Words.count(listing.strays(), "other file")
                                    + ". Give a path that holds SRTM, GeoTIFF, DTED or other elevation files.")
                    : refused.getFirst();
        }
        setAside.addAll(refused);
        passedOver.addAll(listing.passedOver());
        strays += listing.strays();
    }

    private static HeaderNotes.Note read(Listing listing, Source source) {
        String before = Stamps.of(listing.filesOf(source));
        try (RasterFile file = Formats.open(source)) {
            RasterHeader header = file.header();
            return new HeaderNotes.Note(
                    header, header.dependencies().isEmpty() ? before : stamp(listing, source, header));
        } catch (IOException e) {
            throw source.refusal(e);
        }
    }

    private static String stamp(Listing listing, Source source, RasterHeader header) {
        return Stamps.of(files(listing, source, header));
    }

    private static List<Path> files(Listing listing, Source source, RasterHeader header) {
        Set<Path> files = listing.filesOf(source);
        files.addAll(header.dependencies());
        return List.copyOf(files);
    }

    /** Sets rasters aside. The map gives the reason for each, by its {@link Entry#key}. */
    public void setAside(Map<String, String> reasons) {
        if (!reasons.isEmpty()) {
            for (Entry entry : entries) {
                String reason = reasons.get(entry.key());
                if (reason != null) {
                    setAside.add(new NotTerrainException(entry.source(), reason));
                }
            }
            entries.removeIf(entry -> reasons.containsKey(entry.key()));
        }
    }

    /** The file name of each raster or archive that is not used. */
    public List<String> setAsideNames() {
        return setAside.stream().map(NotTerrainException::fileName).toList();
    }

    public List<Entry> entries() {
        return Collections.unmodifiableList(entries);
    }

    /** Why each raster or archive that was found is not used. */
    public List<Message> setAside() {
        return setAside.stream().map(NotTerrainException::message).toList();
    }

    /** The SRTM tiles that were not wanted. */
    public List<DegreeTile> passedOver() {
        return Collections.unmodifiableList(passedOver);
    }

    /** How many files are neither rasters nor their sidecars. */
    public int strays() {
        return strays;
    }
}
