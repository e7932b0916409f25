package navshed.internal.io.files;

import java.util.Locale;
import java.util.function.Supplier;

/** The most that a list or an outline may hold. Each is well above what the largest national register needs. */
public enum ReaderLimit {
    ROWS(2_000_000, "It has over %,d rows", "Split it, or keep the region that you need"),
    COLUMNS(16_384, "A row has over %,d cells", "Check that it is a table, with its line ends"),
    ROW_LETTERS(4_000_000, "A row has over %,d characters", "Check that it is a table, with its line ends"),
    CELL_LETTERS(1_000_000, "A cell has over %,d characters", "Close its quotation mark, or remove its column"),
    WORKBOOK_CELLS(20_000_000, "It has over %,d cells", "Save the list by itself"),
    /** KML keeps a whole outline, or a picture, in one element. */
    VALUE_LETTERS(20_000_000, "A value has over %,d characters", "Shorten it, or remove it"),
    NESTING(100, "Its parts are nested over %,d deep", "Export it again"),
    CROSSINGS(20_000, "With it the file's outlines cross over %,d times", "Check the order of its points");

    private final int most;
    private final String cause;
    private final String mend;

    ReaderLimit(int most, String cause, String mend) {
        this.most = most;
        this.cause = cause;
        this.mend = mend;
    }

    public int most() {
        return most;
    }

    /** The cause and the remedy, for a refusal. */
    public String passed() {
        return String.format(Locale.ROOT, cause, most) + ", which is the limit. " + mend + ".";
    }

    /** Refuses a count that is past the limit. The line counts from 1, and is 0 if there is none to name. */
    public void check(long count, Source source, long line) {
        if (count > most) {
            String text = passed();
            throw source.refusal(
                    line > 0
                            ? "Line " + line + ": " + Character.toLowerCase(text.charAt(0)) + text.substring(1)
                            : text);
        }
    }

    /** Refuses a file that has more than so many bytes, once it is unpacked. */
    public static void checkBytes(long bytes, int mostBytes, Source source) {
        if (bytes > mostBytes) {
            throw source.refusal("It is larger than " + (mostBytes >> 20) + " MB, the limit for such a file. "
                    + "Check that it is the right one, or split it.");
        }
    }

    /**
     * Runs a reader, and refuses by name a file that is within every limit but too much for a small heap. What the
     * reader held is garbage once the error has left it.
     */
    public static <T> T inMemory(Source source, Supplier<T> reader) {
        try {
            return reader.get();
        } catch (OutOfMemoryError e) {
            throw source.refusal("Reading it takes more than the limit of "
                    + (Runtime.getRuntime().maxMemory() >> 20)
                    + " MB of memory. Split it, or allow more, as in NAVSHED_OPTS=-Xmx8g.");
        }
    }
}
