package navshed.internal.io.files;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.Optional;
import navshed.internal.base.BadInputException;

/** Reads text however it was saved. */
public final class Texts {
    /** A larger source is measured before any memory is taken for it. */
    private static final int TRUSTED_BYTES = 64 << 20;

    private Texts() {}

    /**
     * Decoded text.
     *
     * @param guessed true if it was not Unicode and no encoding was named, so that it was read as Windows-1252
     */
    public record Decoded(String text, boolean guessed) {}

    /** An encoding by any of its usual names, or by the number of its code page. */
    public static Charset encoding(String name) {
        String bare = name.strip();
        try {
            return Charset.forName(
                    bare.replaceFirst("(?i)^(?:cp)?(932|936|949|950)$", "ms$1").replaceFirst("^\\d{3,4}$", "cp$0"));
        } catch (IllegalArgumentException e) {
            throw new BadInputException(
                    "'" + name + "' is no known encoding. Give one such as windows-1250, windows-1251 or Shift_JIS.");
        }
    }

    /** The whole text, with plain line feeds. Refuses a source larger than the limit. */
    public static String read(Source source, int mostBytes) {
        return read(source, mostBytes, Optional.empty()).text();
    }

    /**
     * Reads the text in the named encoding, unless a byte order mark shows that it is Unicode. With none named, the
     * encoding is found as in {@link #decode(byte[])}.
     */
    public static Decoded read(Source source, int mostBytes, Optional<Charset> named) {
        return decode(bytes(source, mostBytes, false), named);
    }

    /** The same for text with a row on each line. It refuses a large source with an endless line before it is held. */
    public static Decoded readRows(Source source, int mostBytes, Optional<Charset> named) {
        return decode(bytes(source, mostBytes, true), named);
    }

    private static Decoded decode(byte[] bytes, Optional<Charset> named) {
        boolean asStored = named.isPresent() || utf16(bytes, bytes.length).isPresent();
        return decode(bytes, asStored ? bytes.length : withoutReturns(bytes, bytes.length), named);
    }

    /**
     * All the bytes of a source, which is refused if it has more than the limit.
     *
     * @param inRows whether each line is a row, whose length has a limit too
     */
    public static byte[] bytes(Source source, int mostBytes, boolean inRows) {
        try {
            long size = source.statedSize();
            if (!source.isGzip()) {
                ReaderLimit.checkBytes(size, mostBytes, source);
            }
            int trusted = Math.min(mostBytes, TRUSTED_BYTES);
            boolean measured = size > trusted && (inRows || source.isGzip());
            size = measured ? measure(source, mostBytes, inRows) : Math.max(0, size);
            try (InputStream in = source.open()) {
                // The array is sized in advance, since copying a large obstacle register slows the run.
                byte[] bytes = new byte[(int) size];
                int length = 0;
                // In pieces, since one large read is copied through a native buffer of its own size.
                for (int read = 1; read > 0; length += read) {
                    read = in.readNBytes(bytes, length, Math.min(1 << 18, bytes.length - length));
                }
                // A pipe states no size, and a gzip file may state too little.
                byte[] rest = in.readNBytes(Math.max(0, trusted - length) + 1);
                if (length + rest.length > trusted && rest.length > 0) {
                    if (Files.isRegularFile(source.file())) {
                        measure(source, mostBytes, inRows);
                    }
                    rest = joined(rest, rest.length, in.readNBytes(mostBytes + 1 - length - rest.length));
                }
                ReaderLimit.checkBytes((long) length + rest.length, mostBytes, source);
                return joined(bytes, length, rest);
            }
        } catch (IOException e) {
            throw source.refusal(e);
        }
    }

    private static byte[] joined(byte[] first, int length, byte[] second) {
        return length == first.length && second.length == 0
                ? first
                : ByteBuffer.allocate(length + second.length)
                        .put(first, 0, length)
                        .put(second)
                        .array();
    }

    /** Counts the bytes without keeping them, and stops at the first limit that is passed. */
    private static long measure(Source source, int mostBytes, boolean inRows) throws IOException {
        byte[] piece = new byte[1 << 16];
        long size = 0;
        long unbroken = 0;
        try (InputStream in = source.open()) {
            for (int read = in.read(piece); read >= 0; read = in.read(piece)) {
                size += read;
                ReaderLimit.checkBytes(size, mostBytes, source);
                int end = read;
                while (inRows && end > 0 && piece[end - 1] != '\n' && piece[end - 1] != '\r') {
                    end--;
                }
                unbroken = (end == 0 ? unbroken : 0) + read - end;
                // No encoding takes more than four bytes for a character.
                ReaderLimit.ROW_LETTERS.check(unbroken / 4, source, 0);
            }
        }
        return size;
    }

    /** UTF-16 by its mark or its zero bytes; else UTF-8 if it is valid but for stray bytes; else Windows-1252. */
    public static String decode(byte[] bytes) {
        return decode(bytes, bytes.length, Optional.empty()).text();
    }

    private static Optional<Charset> utf16(byte[] bytes, int length) {
        if (length >= 2 && ((bytes[0] == -1 && bytes[1] == -2) || (bytes[0] != 0 && bytes[1] == 0))) {
            return Optional.of(StandardCharsets.UTF_16LE);
        }
        boolean bigEndian = length >= 2 && ((bytes[0] == -2 && bytes[1] == -1) || (bytes[0] == 0 && bytes[1] != 0));
        return bigEndian ? Optional.of(StandardCharsets.UTF_16BE) : Optional.empty();
    }

    /** Drops, in place, the carriage returns before each line feed, and gives the new length. */
    private static int withoutReturns(byte[] bytes, int length) {
        int kept = 0;
        for (int i = 0; i < length; i++) {
            byte letter = bytes[i];
            while (letter == '\n' && kept > 0 && bytes[kept - 1] == '\r') {
                kept--;
            }
            bytes[kept++] = letter;
        }
        return kept;
    }

    private static Decoded decode(byte[] bytes, int length, Optional<Charset> named) {
        Optional<Charset> wide = utf16(bytes, length);
        String text = new String(bytes, 0, length, wide.orElse(StandardCharsets.UTF_8));
        boolean guessed = false;
        if (named.isPresent() && !text.startsWith("\ufeff")) {
            text = new String(bytes, 0, length, named.get());
        } else if (wide.isEmpty()) {
            if (text.indexOf('\ufffd') >= 0
                    && 2 * text.chars().filter(letter -> letter == 0xfffd).count()
                            >= text.chars().filter(letter -> letter > 127).count()) {
                boolean marked = text.startsWith("\ufeff");
                text = new String(bytes, 0, length, Charset.forName("windows-1252")).substring(marked ? 3 : 0);
                guessed = true;
            }
        }
        while (text.startsWith("\ufeff")) {
            text = text.substring(1);
        }
        // DOS tools end a file with Ctrl-Z.
        text = text.endsWith("\u001a") ? text.substring(0, text.length() - 1) : text;
        return new Decoded(
                text.indexOf('\r') < 0
                        ? text
                        : text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace('\r', '\n'),
                guessed);
    }
}
