package navshed.internal.server.http;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import navshed.internal.io.files.Source;
import org.eclipse.jetty.http.HttpStatus;

/**
 * Saves a posted obstacle file under a name that fits its content. It lies alone in its folder, so a link in it leads
 * nowhere. What could make GDAL open another file is refused.
 *
 * @param bytes its size, unpacked
 * @param rows about how many rows or features it holds, at most
 */
record PostedFile(Path path, long bytes, long rows) {
    private static final int MOST_GROWTH = 4;
    private static final int MOST_ENTRIES = 1000;
    private static final int HEAD_BYTES = 1 << 16;
    private static final byte[] SHAPEFILE = {0, 0, 0x27, 0x0a};
    private static final int SHAPEFILE_POINT_BYTES = 28;
    private static final String GEO_PACKAGE =
            "A GeoPackage is a database, which can name other files, so the service reads none. Post it "
                    + "as GeoJSON or CSV.";

    /** The parts of a coordinate system's definition that can name a file of grids. */
    private static final Pattern NAMES_FILES = Pattern.compile(
            "(?i)extension|parameterfile|proj4|proj crs|proj-based|geoidmodel|\\+[a-z]|[.]{2}|\" */|\\\\|://");

    /** Counts what passes through it. */
    private static final class Tally extends OutputStream {
        private long bytes;
        private long feeds;
        private long returns;
        private long braces;
        private long tags;
        private boolean markup;

        @Override
        public void write(int letter) {
            // A byte order mark or white space may come before the first bracket.
            markup |= bytes < 8 && (letter == '{' || letter == '<');
            bytes++;
            feeds += letter == '\n' ? 1 : 0;
            returns += letter == '\r' ? 1 : 0;
            braces += letter == '{' ? 1 : 0;
            tags += letter == '<' ? 1 : 0;
        }

        @Override
        public void write(byte[] letters, int offset, int length) {
            for (int i = offset; i < offset + length; i++) {
                write(letters[i]);
            }
        }

        /** A feature takes three objects of JSON, or six tags of XML, however it is laid out in lines. */
        long rows() {
            long lines = Math.max(feeds, returns);
            long features = Math.max(braces / 3, tags / 6);
            return markup ? features : lines;
        }
    }

    static Problem tooLarge(int mostBytes) {
        return new Problem(
                HttpStatus.PAYLOAD_TOO_LARGE_413,
                Problem.BODY,
                "The body is too large: this service takes " + (mostBytes >> 20)
                        + " MiB, or an archive that unpacks to " + (MOST_GROWTH * (mostBytes >> 20))
                        + " MiB. Post only the rows near the beacon, or run the command.");
    }

    static PostedFile save(InputStream body, int mostBytes, Path folder) throws IOException {
        Path file = folder.resolve("posted");
        try (OutputStream out = Files.newOutputStream(file)) {
            if (!copy(body, out, mostBytes)) {
                throw tooLarge(mostBytes);
            }
        }
        String head = new String(Source.of(file).head(100), StandardCharsets.ISO_8859_1);
        if (head.isEmpty()) {
            throw refusal("The body is empty. Post the obstacle file, as with curl --data-binary @FILE.");
        }
        if (head.startsWith("SQLite format")) {
            throw refusal(GEO_PACKAGE);
        }
        if (head.startsWith("\u001f\u008b")) {
            throw refusal("The body is a gzip file. Post it unpacked, or as a zip file.");
        }
        if (head.startsWith("PK\3\4")) {
            return checkedArchive(file, mostBytes);
        }
        Tally tally = new Tally();
        Files.copy(file, tally);
        return new PostedFile(Files.move(file, folder.resolve("posted." + textKind(head))), tally.bytes, tally.rows());
    }

    /** The reader tells text formats by their content, so this only makes messages read well. */
    private static String textKind(String head) {
        return head.stripLeading().startsWith("{")
                ? "geojson"
                : head.stripLeading().startsWith("<") ? "xml" : "csv";
    }

    /** False, having stopped, if there are more bytes than this. */
    private static boolean copy(InputStream in, OutputStream out, long mostBytes) throws IOException {
        byte[] buffer = new byte[HEAD_BYTES];
        long left = mostBytes;
        for (int read = in.read(buffer); read >= 0; read = in.read(buffer)) {
            left -= read;
            if (left < 0) {
                return false;
            }
            out.write(buffer, 0, read);
        }
        return true;
    }

    /** Entries are measured by unpacking them, since their stated sizes may be untrue. */
    private static PostedFile checkedArchive(Path file, int mostBytes) throws IOException {
        long bytes = 0;
        long rows = 0;
        String kind;
        try (ZipFile zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1)) {
            if (zip.size() > MOST_ENTRIES) {
                throw tooLarge(mostBytes);
            }
            long leftBytes = (long) MOST_GROWTH * mostBytes;
            Set<String> extensions = new HashSet<>();
            for (ZipEntry entry : zip.stream().toList()) {
                try (InputStream in = zip.getInputStream(entry)) {
                    byte[] head = in.readNBytes(HEAD_BYTES);
                    String extension = Source.extensionOf(entry.getName());
                    if (!entry.getName().matches("(.*/)?(__MACOSX/.*|\\._.*)")) {
                        checkEntry(extension, head);
                        extensions.add(extension);
                    }
                    Tally tally = new Tally();
                    tally.write(head);
                    leftBytes -= entry.getSize();
                    if (leftBytes < 0
                            || head.length > entry.getSize()
                            || !copy(in, tally, entry.getSize() - head.length)) {
                        throw tooLarge(mostBytes);
                    }
                    bytes += tally.bytes;
                    rows += extension.equals("shp") ? tally.bytes / SHAPEFILE_POINT_BYTES : tally.rows();
                }
            }
            kind = zip.getEntry("[Content_Types].xml") != null
                    ? "xlsx"
                    : extensions.contains("kml") && !extensions.contains("shp") ? "kmz" : "zip";
        } catch (ZipException | EOFException e) {
            throw refusal("The body is a damaged zip file. Make it again.");
        }
        return new PostedFile(Files.move(file, file.resolveSibling("posted." + kind)), bytes, rows);
    }

    private static void checkEntry(String extension, byte[] head) {
        if (extension.equals("gpkg")) {
            throw refusal(GEO_PACKAGE);
        }
        if (extension.matches("gz|xlsx|xlsm|kmz|zip")) {
            throw refusal("The archive holds another archive or a workbook. Post that by itself.");
        }
        if (extension.equals("shp") && !Arrays.equals(Arrays.copyOf(head, SHAPEFILE.length), SHAPEFILE)) {
            throw refusal("The archive's .shp file is no shapefile. Export the layer again.");
        }
        if (extension.equals("prj")
                && (head.length == HEAD_BYTES
                        || NAMES_FILES
                                .matcher(new String(head, StandardCharsets.ISO_8859_1))
                                .find())) {
            throw refusal("The archive's .prj file may name other files. Leave it out, and give obstacle-crs.");
        }
    }

    private static Problem refusal(String detail) {
        return Problem.badInput(Problem.BODY, detail);
    }
}
