package navshed.internal.io.files;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/** Reads text however it was saved. */
public final class Texts {
    private Texts() {}

    /** The whole text, with plain line feeds. Refuses a source larger than the limit. */
    public static String read(Source source, int mostBytes) {
        try {
            byte[] bytes = source.head(mostBytes + 1);
            if (bytes.length > mostBytes) {
                throw source.refusal("It is larger than " + (mostBytes >> 20) + " MB, the limit for such a file. "
                        + "Check that it is the right one, or split it.");
            }
            return decode(bytes);
        } catch (IOException e) {
            throw source.refusal(e);
        }
    }

    /** UTF-16 by its mark or its zero bytes; else UTF-8 if it is valid but for stray bytes; else Windows-1252. */
    public static String decode(byte[] bytes) {
        String text;
        if (bytes.length >= 2 && ((bytes[0] == -1 && bytes[1] == -2) || (bytes[0] != 0 && bytes[1] == 0))) {
            text = new String(bytes, StandardCharsets.UTF_16LE);
        } else if (bytes.length >= 2 && ((bytes[0] == -2 && bytes[1] == -1) || (bytes[0] == 0 && bytes[1] != 0))) {
            text = new String(bytes, StandardCharsets.UTF_16BE);
        } else {
            text = new String(bytes, StandardCharsets.UTF_8);
            if (text.indexOf('\ufffd') >= 0
                    && 2 * text.chars().filter(letter -> letter == 0xfffd).count()
                            >= text.chars().filter(letter -> letter > 127).count()) {
                boolean marked = text.startsWith("\ufeff");
                text = new String(bytes, Charset.forName("windows-1252")).substring(marked ? 3 : 0);
            }
        }
        while (text.startsWith("\ufeff")) {
            text = text.substring(1);
        }
        // DOS tools end a file with Ctrl-Z.
        text = text.endsWith("\u001a") ? text.substring(0, text.length() - 1) : text;
        return text.indexOf('\r') < 0
                ? text
                : text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace('\r', '\n');
    }
}
