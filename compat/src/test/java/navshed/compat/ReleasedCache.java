package navshed.compat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.zip.CRC32C;

/**
 * Installs the cache that the release wrote, as if it had been written for copies of its sources in another folder.
 *
 * <p>A cached file is tied to its source's whole path, size, modification time and inode change time, and no program
 * can set the last. So the path and the stamp are replaced, and with them the file's name and its header's checksum.
 * All else keeps the release's bytes. This class states format 1 on its own, and must not call the code under test.
 */
final class ReleasedCache {
    private static final int HEAD_BYTES = 4096;
    private static final int LABEL_LINES = 6;
    private static final Pattern STAMP = Pattern.compile("([\\w.]+)=\\d+,\\d+,\\d+,");

    private final Path sources;

    private ReleasedCache(Path sources) {
        this.sources = sources;
    }

    static void install(Release release, Path sources, Path cache) throws IOException {
        Files.createDirectories(cache);
        ReleasedCache moved = new ReleasedCache(sources);
        for (Path file : Release.filesIn(release.folder().resolve("cache"))) {
            if (file.toString().endsWith(".cells")) {
                moved.cells(Files.readAllBytes(file), cache);
            } else {
                moved.note(Files.readAllBytes(file), cache);
            }
        }
    }

    /** The label's lines are the format, the size, three of key, and the stamp. Zeros pad the header to one page. */
    private void cells(byte[] bytes, Path cache) throws IOException {
        String[] lines = new String(bytes, StandardCharsets.ISO_8859_1).split("\n", LABEL_LINES + 1);
        int labelBytes = bytes.length - lines[LABEL_LINES].length();
        byte[] label =
                moved(new String(bytes, 0, labelBytes, StandardCharsets.UTF_8)).getBytes(StandardCharsets.UTF_8);
        int end = HEAD_BYTES - Integer.BYTES;
        ByteBuffer file = ByteBuffer.wrap(bytes.clone()).order(ByteOrder.LITTLE_ENDIAN);
        file.put(0, new byte[end]).put(label).put(bytes, labelBytes, end - Math.max(label.length, labelBytes));
        file.putInt(end, checksum(file.array(), 0, end));
        Files.write(
                cache.resolve(hash(moved(String.join("\n", lines[2], lines[3], lines[4]))) + ".cells"), file.array());
    }

    /** A checksum, the format, the key, then numbers and texts. Each text follows its length. */
    private void note(byte[] bytes, Path cache) throws IOException {
        ByteBuffer in = ByteBuffer.wrap(bytes);
        ByteBuffer out = ByteBuffer.allocate(1 << 16).putLong(in.getLong());
        String key = textAt(in);
        while (in.hasRemaining()) {
            String text = textAt(in);
            if (text.isEmpty()) {
                out.put(in.get());
            } else {
                in.position(in.position() + Integer.BYTES + text.length());
                byte[] replacement = moved(text).getBytes(StandardCharsets.UTF_8);
                out.putInt(replacement.length).put(replacement);
            }
        }
        out.putInt(0, checksum(out.array(), Integer.BYTES, out.position()));
        Files.write(cache.resolve(hash(moved(key)) + ".note"), Arrays.copyOf(out.array(), out.position()));
    }

    /** Empty unless a length and that many printable characters come next. */
    private static String textAt(ByteBuffer in) {
        int length = in.remaining() < Integer.BYTES ? 0 : in.getInt(in.position());
        if (length <= 0 || length > in.remaining() - Integer.BYTES) {
            return "";
        }
        String text = new String(in.array(), in.position() + Integer.BYTES, length, StandardCharsets.ISO_8859_1);
        return text.matches("\\p{Print}+") ? text : "";
    }

    private String moved(String text) {
        return STAMP.matcher(text)
                .replaceAll(match -> stamp(match.group(1)))
                .replace(Recorder.CACHED_FOLDER, sources.toString());
    }

    private String stamp(String name) {
        try {
            Path file = sources.resolve(name);
            FileTime changed = (FileTime) Files.getAttribute(file, "unix:ctime");
            return name + "=" + changed.to(TimeUnit.NANOSECONDS) + ","
                    + Files.getLastModifiedTime(file).to(TimeUnit.NANOSECONDS) + "," + Files.size(file) + ",";
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static int checksum(byte[] bytes, int from, int to) {
        CRC32C checksum = new CRC32C();
        checksum.update(bytes, from, to - from);
        return (int) checksum.getValue();
    }

    /** FNV-1a, 64 bits. */
    private static String hash(String key) {
        return "%016x"
                .formatted(key.chars()
                        .asLongStream()
                        .reduce(0xcbf29ce484222325L, (sum, next) -> (sum ^ next) * 0x100000001b3L));
    }
}
