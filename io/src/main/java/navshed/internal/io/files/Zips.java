package navshed.internal.io.files;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** Reads zip files in place. Nothing is ever unpacked under a name that an archive gives. */
public final class Zips {
    private static final int MOST_ENTRIES = 100_000;

    private Zips() {}

    /** The files in an archive, by name, without the resource forks that macOS adds. */
    public static List<Source> entries(Path file) throws IOException {
        try (ZipFile zip = openArchive(file)) {
            if (zip.size() > MOST_ENTRIES) {
                throw Source.of(file).refusal("It has more than 100,000 entries. Unpack those that you need.");
            }
            List<Source> entries = new ArrayList<>();
            for (ZipEntry entry : zip.stream().toList()) {
                String path = "/" + entry.getName().replace('\\', '/');
                if (path.contains("/../") || path.startsWith("//")) {
                    throw Source.of(file)
                            .refusal("Its entry '" + entry.getName()
                                    + "' points outside the archive. Get a clean copy from the publisher.");
                }
                if (!entry.isDirectory() && !path.contains("/__MACOSX/") && !path.contains("/._")) {
                    entries.add(new Source(file, entry.getName()));
                }
            }
            entries.sort(Comparator.comparing(Source::entry));
            return entries;
        }
    }

    static long size(Path file, String name) throws IOException {
        try (ZipFile zip = openArchive(file)) {
            return find(zip, name).getSize();
        }
    }

    static InputStream open(Path file, String name) throws IOException {
        ZipFile zip = openArchive(file);
        try {
            return new EntryStream(zip, find(zip, name));
        } catch (IOException e) {
            zip.close();
            throw e;
        }
    }

    private static ZipFile openArchive(Path file) throws IOException {
        return new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1);
    }

    private static ZipEntry find(ZipFile zip, String name) throws IOException {
        ZipEntry entry = zip.getEntry(name);
        if (entry == null) {
            throw new NoSuchFileException(name);
        }
        return entry;
    }

    /** {@link ZipFile} checks neither an entry's checksum nor its size. */
    private static final class EntryStream extends InputStream {
        private final ZipFile zip;
        private final ZipEntry entry;
        private final InputStream in;
        private final CRC32 checksum = new CRC32();
        private long count;

        EntryStream(ZipFile zip, ZipEntry entry) throws IOException {
            this.zip = zip;
            this.entry = entry;
            this.in = zip.getInputStream(entry);
        }

        @Override
        public int read() throws IOException {
            byte[] one = new byte[1];
            return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
        }

        @Override
        public int read(byte[] into, int offset, int length) throws IOException {
            int read = in.read(into, offset, length);
            if (read > 0) {
                checksum.update(into, offset, read);
                count += read;
            }
            if (count > entry.getSize()) {
                throw new ZipException("it expands past its stated size");
            }
            if (read < 0 && checksum.getValue() != entry.getCrc()) {
                throw new ZipException("its checksum is wrong");
            }
            return read;
        }

        @Override
        public void close() throws IOException {
            zip.close();
        }
    }
}
