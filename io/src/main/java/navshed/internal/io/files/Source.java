package navshed.internal.io.files;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.zip.GZIPInputStream;
import navshed.internal.base.BadInputException;
import navshed.internal.base.Message;

/**
 * Bytes to read: a file, or an entry of a zip file. A name that ends in {@code .gz} is unpacked as it is read.
 *
 * @param entry empty for the file itself
 */
public record Source(Path file, String entry) {
    private static final int BUFFER_BYTES = 1 << 16;

    public static Source of(Path file) {
        return new Source(file, "");
    }

    /** The path, and the entry if there is one, as messages show them. */
    public String name() {
        return entry.isEmpty() ? file.toString() : entry + " in " + file;
    }

    /** The name of the file or entry, without its folder or {@code .gz}. */
    public String fileName() {
        String name = storedName();
        return isGzip() ? name.substring(0, name.length() - ".gz".length()) : name;
    }

    /** The extension of {@link #fileName}, in lower case and without the dot. Empty if it has none. */
    public String extension() {
        return extensionOf(fileName());
    }

    public static String extensionOf(String fileName) {
        int dot = fileName.lastIndexOf('.');
        return dot < 0 ? "" : fileName.substring(dot + 1).toLowerCase(Locale.ROOT);
    }

    /** The file name less its extension. */
    public String stem() {
        int dot = fileName().lastIndexOf('.');
        return dot < 0 ? fileName() : fileName().substring(0, dot);
    }

    public boolean isGzip() {
        return extensionOf(storedName()).equals("gz");
    }

    /** Whether it is neither in a zip file nor gzipped. */
    public boolean isPlain() {
        return entry.isEmpty() && !isGzip();
    }

    private String storedName() {
        return entry.isEmpty() ? String.valueOf(file.getFileName()) : entry.substring(entry.lastIndexOf('/') + 1);
    }

    /** Opens the unpacked bytes. An archive's checksum is verified when the stream reaches its end. */
    public InputStream open() throws IOException {
        InputFiles.note(file);
        InputStream stored = entry.isEmpty() ? Files.newInputStream(file) : Zips.open(file, entry);
        try {
            return new BufferedInputStream(isGzip() ? new GZIPInputStream(stored, BUFFER_BYTES) : stored, BUFFER_BYTES);
        } catch (IOException e) {
            stored.close();
            throw e;
        }
    }

    /** The first bytes, or all if there are fewer. Such a look does not make the file one of the {@link InputFiles}. */
    public byte[] head(int bytes) throws IOException {
        try (InputStream in = InputFiles.unnoted(this::open)) {
            return in.readNBytes(bytes);
        }
    }

    /** The unpacked size as the container states it. A gzip file's may be wrong, and it is -1 for one in a zip. */
    public long statedSize() throws IOException {
        if (!entry.isEmpty()) {
            return isGzip() ? -1 : Zips.size(file, entry);
        }
        if (!isGzip()) {
            return Files.size(file);
        }
        try (FileChannel channel = FileChannel.open(file)) {
            ByteBuffer trailer = ByteBuffer.allocate(4).order(ByteOrder.LITTLE_ENDIAN);
            channel.read(trailer, Math.max(0, channel.size() - 4));
            return Integer.toUnsignedLong(trailer.getInt(0));
        }
    }

    /** The first file beside this one that has the same stem and one of these extensions, in upper or lower case. */
    public Optional<Source> sidecar(String... extensions) throws IOException {
        for (String extension : extensions) {
            Optional<Source> found = beside(stem() + "." + extension);
            if (found.isPresent()) {
                return found;
            }
        }
        return Optional.empty();
    }

    /** The file of this name in the same folder, in upper or lower case. The name must have an extension. */
    public Optional<Source> beside(String name) throws IOException {
        if (!entry.isEmpty()) {
            String wanted = entry.substring(0, entry.lastIndexOf('/') + 1) + name;
            return Zips.entries(file).stream()
                    .filter(other -> other.entry.equalsIgnoreCase(wanted))
                    .findFirst();
        }
        int dot = name.lastIndexOf('.');
        for (String spelling : List.of(
                name,
                name.substring(0, dot) + name.substring(dot).toUpperCase(Locale.ROOT),
                name.toUpperCase(Locale.ROOT),
                name.toLowerCase(Locale.ROOT),
                name + ".gz")) {
            if (Files.isRegularFile(file.resolveSibling(spelling))) {
                return Optional.of(of(file.resolveSibling(spelling)));
            }
        }
        return Optional.empty();
    }

    /** Reads what is left, so that an archive's checksum is verified. Refuses more than the given number of bytes. */
    public void drain(InputStream in, long mostBytes) throws IOException {
        byte[] scratch = new byte[BUFFER_BYTES];
        long left = mostBytes;
        for (int read = in.read(scratch); read >= 0; read = in.read(scratch)) {
            left -= read;
            if (left < 0) {
                throw refusal("It holds more data than its header describes. Check the header, or download it again.");
            }
        }
    }

    /** A refusal that names this source. The text says what is wrong and what to do about it. */
    public BadInputException refusal(String causeAndMend) {
        return refusal(Message.of(causeAndMend));
    }

    public BadInputException refusal(Message causeAndMend) {
        return new BadInputException(Message.of("Cannot read " + name() + ". ", causeAndMend));
    }

    /** Says in a user's words why reading failed. */
    public BadInputException refusal(IOException cause) {
        String reason;
        if (cause instanceof NoSuchFileException) {
            reason = "There is no such file. Check the path.";
        } else if (cause instanceof AccessDeniedException) {
            reason = "Permission is denied. Make it readable.";
        } else if (isWebPage()) {
            reason = "It is a web page, probably an error saved in place of the data. Download it again.";
        } else if (cause instanceof EOFException) {
            reason = "It is truncated. Download it again.";
        } else if (Files.isDirectory(file)) {
            reason = "It is a folder. Name a file.";
        } else {
            reason = "It is damaged or truncated (" + cause.getMessage() + "). Download it again.";
        }
        BadInputException refusal = refusal(reason);
        refusal.initCause(cause);
        return refusal;
    }

    private boolean isWebPage() {
        try (InputStream in = entry.isEmpty() ? Files.newInputStream(file) : open()) {
            String start = new String(in.readNBytes(400), StandardCharsets.ISO_8859_1).toLowerCase(Locale.ROOT);
            return start.contains("<html") || start.contains("<!doctype") || start.contains("<error>");
        } catch (IOException e) {
            return false;
        }
    }
}
