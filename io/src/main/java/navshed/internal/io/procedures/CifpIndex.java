package navshed.internal.io.procedures;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import navshed.internal.io.files.Limit;
import navshed.internal.io.files.Source;
import navshed.internal.io.files.Texts;

/**
 * The lines of a CIFP file, found by their idents. A whole file has 400,000, of which one beacon needs a few
 * thousand, so they stay bytes until they are asked for.
 */
final class CifpIndex {
    static final int WIDTH = 132;
    private static final int MOST_BYTES = 400 << 20;
    private static final int BUCKETS = 1 << 17;
    /** Columns after this hold only the record's number and its cycle. */
    private static final int LAST_DATA_COLUMN = 123;

    private final Source source;
    private final byte[] bytes;
    private final List<CifpRecord> header = new ArrayList<>();
    /** The latest line in each bucket, and for each line the one before it. Lines count from 1, and 0 is none. */
    private final int[] latest = new int[BUCKETS];

    private final Map<String, Integer> measured = new HashMap<>();
    private boolean measuredAreKnown;
    private int[] earlier;
    private int[] starts;
    private byte[] widths;
    private int lines;
    private int records;
    private int shortRecords;
    private int firstShort;

    CifpIndex(Source source) {
        this.source = source;
        this.bytes = read(source);
        this.starts = new int[bytes.length / WIDTH + 16];
        this.earlier = new int[starts.length];
        this.widths = new byte[starts.length];
        for (int start = 0; start < bytes.length; ) {
            start = addLine(start);
            Limit.ROWS.check(lines, source, 0);
        }
        if (records == 0) {
            throw source.refusal("It holds no CIFP records. Give the FAA's FAACIFP18, or the zip file that holds it.");
        }
        // An extract may have all its lines trimmed. A few short ones among whole ones have lost data.
        if (shortRecords > 0 && shortRecords <= Math.max(1, records / 10) && shortRecords < records) {
            throw source.refusal("Line " + firstShort + ": it is cut short, at " + width(firstShort) + " of " + WIDTH
                    + " characters. Download the file again.");
        }
    }

    private static byte[] read(Source source) {
        byte[] bytes = Texts.bytes(source, MOST_BYTES, true);
        boolean plain = bytes.length < 2 || (bytes[0] > 0 && bytes[1] > 0);
        return plain ? bytes : Texts.decode(bytes).getBytes(StandardCharsets.ISO_8859_1);
    }

    /** Gives the start of the next line. */
    private int addLine(int start) {
        int end = start + WIDTH;
        if (shortRecords > 0 || end >= bytes.length || !endsLine(bytes[end]) || !isNumbered(start)) {
            end = start;
            while (end < bytes.length && !endsLine(bytes[end])) {
                end++;
            }
        }
        int next = end;
        while (next < bytes.length && bytes[next] == '\r') {
            next++;
        }
        next = next < bytes.length && bytes[next] == '\n' ? next + 1 : next;
        if (++lines == starts.length) {
            starts = Arrays.copyOf(starts, 2 * lines);
            earlier = Arrays.copyOf(earlier, 2 * lines);
            widths = Arrays.copyOf(widths, 2 * lines);
        }
        int whole = end - start;
        // Control characters include the Ctrl-Z with which DOS tools end a file.
        while (end > start && (bytes[end - 1] & 0xff) <= ' ') {
            end--;
        }
        starts[lines] = start;
        if (end > start) {
            classify(end - start, whole);
        }
        return next;
    }

    private static boolean endsLine(byte letter) {
        return letter == '\n' || letter == '\r';
    }

    /** Whether it starts and ends as a whole record does, so that no line end need be looked for inside it. */
    private boolean isNumbered(int start) {
        for (int i = start + LAST_DATA_COLUMN; i < start + WIDTH; i++) {
            if (bytes[i] < '0' || bytes[i] > '9') {
                return false;
            }
        }
        return bytes[start] == 'S';
    }

    private void classify(int width, int untrimmedWidth) {
        widths[lines] = (byte) Math.min(width, WIDTH);
        if (at(lines, 1) == 'H' && at(lines, 2) == 'D' && at(lines, 3) == 'R') {
            header.add(record(lines));
            widths[lines] = 0;
            return;
        }
        int section = at(lines, 5);
        boolean sound = (at(lines, 1) == 'S' || at(lines, 1) == 'T')
                && section >= 'A'
                && section <= 'U'
                && width <= WIDTH
                && ((section != 'P' && section != 'H')
                        || at(lines, 6) == 'N'
                        || (at(lines, 6) == ' ' && at(lines, 13) >= 'A'));
        if (!sound) {
            throw source.refusal("Line " + lines + ": "
                    + (records + header.size() == 0
                            ? "it is not a CIFP record. Give the FAA's FAACIFP18, or the zip file that holds it."
                            : width > WIDTH
                                    ? "it has " + width + " characters, and a record has " + WIDTH
                                            + ". Download the file again."
                                    : "it is not a CIFP record. Download the file again."));
        }
        records++;
        // A line that ends within its record's number has lost a character, which shifts every column after it.
        boolean isShort = untrimmedWidth < LAST_DATA_COLUMN || (width > LAST_DATA_COLUMN && width < WIDTH);
        if (isShort && shortRecords++ == 0) {
            firstShort = lines;
        }
        boolean local = isAtAirport(lines);
        int hash = 0;
        for (int column = 7; column <= 10; column++) {
            hash = 31 * hash + (local ? at(lines, column) : ' ');
        }
        for (int column = 14; column <= 18; column++) {
            hash = 31 * hash + (local && at(lines, 13) == 'A' ? ' ' : at(lines, column));
        }
        earlier[lines] = latest[hash & (BUCKETS - 1)];
        latest[hash & (BUCKETS - 1)] = lines;
    }

    private boolean isAtAirport(int line) {
        return (at(line, 5) == 'P' || at(line, 5) == 'H') && at(line, 6) == ' ';
    }

    private int width(int line) {
        return widths[line] & 0xff;
    }

    private int at(int line, int column) {
        return column <= width(line) ? bytes[starts[line] + column - 1] : ' ';
    }

    private boolean has(int line, int column, String text) {
        for (int i = 0; i < text.length(); i++) {
            if (at(line, column + i) != text.charAt(i)) {
                return false;
            }
        }
        return true;
    }

    private boolean isIn(int line, String section) {
        return at(line, 5) == section.charAt(0) && at(line, isAtAirport(line) ? 13 : 6) == section.charAt(1);
    }

    private CifpRecord record(int line) {
        return new CifpRecord(
                source, line, padded(new String(bytes, starts[line], width(line), StandardCharsets.ISO_8859_1), WIDTH));
    }

    private static String padded(String text, int width) {
        return text + " ".repeat(Math.max(0, width - text.length()));
    }

    /** Continuations after the first have other columns. */
    private boolean isPrimary(int line, int column) {
        return at(line, column) == '0' || at(line, column) == '1' || at(line, column) == ' ';
    }

    Source source() {
        return source;
    }

    List<CifpRecord> header() {
        return header;
    }

    int records() {
        return records;
    }

    /**
     * The primary records of one thing, in the file's order.
     *
     * @param section two letters, as in "D " or "PC"
     * @param airport empty for what belongs to none
     * @param ident empty for the airport itself
     */
    List<CifpRecord> find(String section, String airport, String ident) {
        boolean isRoute = section.equals("ER") || (!airport.isEmpty() && "DEFS".indexOf(section.charAt(1)) >= 0);
        String name = padded(ident, isRoute && section.charAt(1) != 'S' && !airport.isEmpty() ? 6 : 5);
        List<CifpRecord> found = new ArrayList<>();
        for (int line = latest[(padded(airport, 4) + name.substring(0, 5)).hashCode() & (BUCKETS - 1)];
                line > 0;
                line = earlier[line]) {
            if (isIn(line, section)
                    && (airport.isEmpty() || has(line, 7, padded(airport, 4)))
                    && (ident.isEmpty() || has(line, 14, name))
                    && isPrimary(line, isRoute ? 39 : 22)) {
                found.add(record(line));
            }
        }
        return found.reversed();
    }

    /** The legs and airway fixes that have an ident as fix or navaid, and the safe altitudes centred on it. */
    List<CifpRecord> naming(String ident) {
        String asFix = padded(ident, 5);
        String asNavaid = padded(ident, 4);
        List<CifpRecord> found = new ArrayList<>();
        for (int line = 1; line <= lines; line++) {
            if (names(line, asFix, asNavaid) && isPrimary(line, 39)) {
                found.add(record(line));
            }
        }
        return found;
    }

    private boolean names(int line, String asFix, String asNavaid) {
        if (!isAtAirport(line)) {
            return isIn(line, "ER") && has(line, 30, asFix);
        }
        int part = at(line, 13);
        return part == 'S'
                ? has(line, 14, asFix)
                : part >= 'D' && part <= 'F' && (has(line, 30, asFix) || has(line, 51, asNavaid));
    }

    /** A leg that gives an en-route fix's radial and distance from a VHF navaid. */
    Optional<CifpRecord> measuring(String ident, String region) {
        for (int line = 1; !measuredAreKnown && line <= lines; line++) {
            if (isAtAirport(line)
                    && has(line, 37, "EA")
                    && has(line, 79, "D ")
                    && at(line, 63) != ' '
                    && at(line, 67) != ' '
                    && isPrimary(line, 39)) {
                measured.putIfAbsent(new String(bytes, starts[line] + 29, 7, StandardCharsets.ISO_8859_1), line);
            }
        }
        measuredAreKnown = true;
        return Optional.ofNullable(measured.get(padded(ident, 5) + padded(region, 2)))
                .map(this::record);
    }

    /** The primary records of VHF navaids and NDBs. */
    List<CifpRecord> navaids() {
        List<CifpRecord> found = new ArrayList<>();
        for (int line = 1; line <= lines; line++) {
            if ((at(line, 5) == 'D' || isIn(line, "PN")) && isPrimary(line, 22)) {
                found.add(record(line));
            }
        }
        return found;
    }

    /** The first leg of each approach, and each runway, safe altitude and fix of an airway, in the file's order. */
    List<Pending> ceilings() {
        List<Pending> found = new ArrayList<>();
        int lastLeg = 0;
        for (int line = 1; line <= lines; line++) {
            boolean local = isAtAirport(line);
            int part = at(line, local ? 13 : 6);
            boolean wanted = local
                    ? part == 'S'
                            || (part == 'G' && isPrimary(line, 22))
                            || (part == 'F'
                                    && (lastLeg == 0
                                            || !Arrays.equals(
                                                    bytes,
                                                    starts[line],
                                                    starts[line] + Math.min(19, width(line)),
                                                    bytes,
                                                    starts[lastLeg],
                                                    starts[lastLeg] + Math.min(19, width(lastLeg)))))
                    : part == 'R' && at(line, 5) == 'E';
            if (wanted && (part == 'G' || isPrimary(line, 39))) {
                found.add(new Pending(
                        (char) part,
                        new String(bytes, starts[line] + 6, Math.min(4, width(line) - 6), StandardCharsets.ISO_8859_1)
                                .strip(),
                        line));
                lastLeg = part == 'F' ? line : lastLeg;
            }
        }
        return found;
    }

    /**
     * A record that has not been read yet.
     *
     * @param part the second letter of its section
     * @param airport empty for an airway
     */
    record Pending(char part, String airport, int number) {}

    CifpRecord read(Pending line) {
        return record(line.number);
    }
}
