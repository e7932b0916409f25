package navshed.internal.io.obstacles;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import navshed.internal.base.Words;
import navshed.internal.io.files.ReaderLimit;
import navshed.internal.io.files.Source;
import navshed.internal.io.files.Texts;
import navshed.internal.io.tables.Row;
import navshed.internal.io.tables.Table;

/** Reads the FAA's Digital Obstacle File and its change files, which have fixed columns and heights in feet. */
final class DigitalObstacleFile {
    private static final Pattern RECORD =
            Pattern.compile("([A-Z]* *)(\\w\\w-\\d{6}) .{24,26}?(\\d\\d \\d\\d \\d\\d\\.\\d\\d[NS]) "
                    + "(\\d{3} \\d\\d \\d\\d\\.\\d\\d[EW]) (.{18}) . (.{5}) (.{5}).*");
    private static final Pattern HEADING = Pattern.compile("[ -]*|.*(CURRENCY DATE|LATITUDE +LONGITUDE|OAS#).*");
    private static final Set<String> GONE = Set.of("OLD", "DISMANTLE", "REMOVE");
    /** The width assumed for a structure that is not a turbine, such as a mast. The file gives no widths. */
    static final int SLENDER_FT = 30;

    private static final Pattern TURBINE = Pattern.compile("(?i)WIND ?MILL|TURB|WIND ?FARM");

    private DigitalObstacleFile() {}

    static boolean starts(byte[] head) {
        return Texts.decode(head)
                .lines()
                .anyMatch(line -> line.matches(".*OAS# .*DEG MIN SEC.*")
                        || RECORD.matcher(line).matches());
    }

    /** Whether these headings, in their {@link Role#plain} form, are those of the FAA's CSV edition. */
    static boolean isHeader(List<String> plainHeadings) {
        return plainHeadings.containsAll(List.of("oas", "type", "agl"));
    }

    /** Whether the FAA's type of structure is a wind turbine. A wind sock or a wind indicator is not. */
    static boolean hasRotor(String type) {
        return TURBINE.matcher(type).find();
    }

    static Inventory read(Source source) {
        List<Row> rows = new ArrayList<>(
                List.of(new Row(0, List.of("OAS", "latitude", "longitude", "AGL (ft)", "AMSL (ft)", "width (ft)"))));
        long gone = 0;
        long number = 0;
        String text = Texts.readRows(source, 512 << 20, Optional.empty()).text();
        List<String> lines = text.lines().limit(ReaderLimit.ROWS.most() + 1L).toList();
        ReaderLimit.ROWS.check(lines.size(), source, 0);
        for (String line : lines) {
            number++;
            Matcher record = RECORD.matcher(line);
            if (record.matches() && GONE.contains(record.group(1).strip())) {
                gone++;
            } else if (record.matches()) {
                rows.add(new Row(
                        number,
                        List.of(
                                record.group(2),
                                record.group(3),
                                record.group(4),
                                record.group(6).strip(),
                                record.group(7).strip(),
                                hasRotor(record.group(5)) ? "" : Integer.toString(SLENDER_FT))));
            } else if (!HEADING.matcher(line).matches()) {
                rows.add(new Row(number, List.of("", "", "", "", "", "")));
            }
        }
        // Records have one length, apart from trailing blanks, so a shorter last one was cut off.
        boolean cut = !text.endsWith("\n")
                && lines.size() > 1
                && RECORD.matcher(lines.get(lines.size() - 2)).matches()
                && RECORD.matcher(lines.getLast()).matches()
                && lines.getLast().length()
                        < lines.get(lines.size() - 2).stripTrailing().length();
        return new Inventory(
                List.of(ObstacleTable.of(
                        "", Table.of(source, rows, false, row -> true).orElseThrow())),
                cut ? List.of(Unread.of("", "", number, Unread.CUT_SHORT)) : List.of(),
                gone == 0
                        ? List.of()
                        : List.of(Words.count(gone, "record") + " marked OLD, DISMANTLE or REMOVE left out"),
                false);
    }
}
