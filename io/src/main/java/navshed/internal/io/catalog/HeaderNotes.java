package navshed.internal.io.catalog;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import navshed.internal.geo.Affine;
import navshed.internal.io.crs.StatedCrs;
import navshed.internal.io.crs.Vertical;
import navshed.internal.io.files.Cache;
import navshed.internal.io.raster.Coding;
import navshed.internal.io.raster.RasterHeader;

/** Remembers the headers under a path, so that a later run opens only the files that have changed. */
final class HeaderNotes {
    /** A header, and the stamp that its files had. */
    record Note(RasterHeader header, String stamp) {}

    private HeaderNotes() {}

    static Map<String, Note> recall(Cache cache, Path root) {
        return cache.recall(key(root), in -> {
                    Map<String, Note> notes = new HashMap<>();
                    while (in.available() > 0) {
                        notes.put(Cache.readText(in), new Note(read(in), Cache.readText(in)));
                    }
                    return notes;
                })
                .orElse(Map.of());
    }

    static void remember(Cache cache, Path root, Map<String, Note> notes) {
        cache.remember(key(root), out -> {
            for (Map.Entry<String, Note> note : notes.entrySet()) {
                Cache.writeText(out, note.getKey());
                write(note.getValue().header(), out);
                Cache.writeText(out, note.getValue().stamp());
            }
        });
    }

    private static String key(Path root) {
        // Raise the number whenever a reader would give another header for the same file. Cached cells stay valid.
        return "headers 4 " + root.toAbsolutePath().normalize();
    }

    private static void write(RasterHeader header, DataOutputStream out) throws IOException {
        Cache.writeText(out, header.format());
        out.writeInt(header.width());
        out.writeInt(header.height());
        Affine place = header.cellToCrs();
        for (double term : new double[] {place.x0(), place.xu(), place.xv(), place.y0(), place.yu(), place.yv()}) {
            out.writeDouble(term);
        }
        Cache.writeText(out, header.crs().definition());
        out.writeDouble(header.crs().vertical().unitM());
        Cache.writeText(out, header.crs().vertical().datum());
        Cache.writeText(out, header.coding().kind().name());
        out.writeDouble(header.coding().noData());
        out.writeDouble(header.coding().scale());
        out.writeDouble(header.coding().offset());
        Cache.writeText(out, header.coding().unknownUnit());
        Cache.writeText(out, header.coding().disputedUnit());
        Cache.writeText(out, header.coding().revision());
        Cache.writeText(out, header.access().name());
        out.writeInt(header.dependencies().size());
        for (Path file : header.dependencies()) {
            Cache.writeText(out, file.toString());
        }
    }

    private static RasterHeader read(DataInputStream in) throws IOException {
        return new RasterHeader(
                Cache.readText(in),
                in.readInt(),
                in.readInt(),
                new Affine(
                        in.readDouble(),
                        in.readDouble(),
                        in.readDouble(),
                        in.readDouble(),
                        in.readDouble(),
                        in.readDouble()),
                new StatedCrs(Cache.readText(in), new Vertical(in.readDouble(), Cache.readText(in))),
                new Coding(
                        Coding.Kind.valueOf(Cache.readText(in)),
                        in.readDouble(),
                        in.readDouble(),
                        in.readDouble(),
                        Cache.readText(in),
                        Cache.readText(in),
                        Cache.readText(in)),
                RasterHeader.Access.valueOf(Cache.readText(in)),
                readPaths(in));
    }

    private static List<Path> readPaths(DataInputStream in) throws IOException {
        List<Path> paths = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            paths.add(Path.of(Cache.readText(in)));
        }
        return paths;
    }
}
