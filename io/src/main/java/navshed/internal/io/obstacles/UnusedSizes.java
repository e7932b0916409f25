package navshed.internal.io.obstacles;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import navshed.internal.io.tables.Headings;
import navshed.internal.io.tables.Row;
import navshed.internal.io.tables.Table;

/** Watches the columns that have no role, but whose headings sound like a height or a rotor's size. */
final class UnusedSizes {
    private static final Pattern HEIGHT = Pattern.compile(
            "height|hohe|hojd|hoyde|hoogte|hauteur|altura|altezza|wysoko|korkeus|\\b(hgt|ht|tip|agl|tall|h)\\b");
    private static final Pattern ALTITUDE = Pattern.compile("\\b(alt|altitude|top|z)\\b");
    private static final Pattern ROTOR = Pattern.compile("rotor|blade|diamet|durchmesser");
    private static final Pattern NO_LENGTH = Pattern.compile(
            "\\b(acc|accuracy|error|source|units?|uom|datum|date|speed|rpm|mass|weight|kwh?|mwh?|km)\\b");
    private static final Pattern OF_OTHER_THINGS = Pattern.compile("\\b(year|id|code|type|model|area|count|number|no"
            + "|geoid|wave)\\b|(?<!above |from |over )\\b(ground|terrain|base|site|mark|gelande)");
    private static final Pattern OF_THE_TIP = Pattern.compile("\\b(tip|total|overall)\\b");

    private final Table table;
    private final Columns columns;
    private final List<Integer> heights;
    private final List<Integer> altitudes;
    private final List<Integer> rotors;
    private final Set<String> doubted = new LinkedHashSet<>();

    UnusedSizes(Table table, Columns columns) {
        this.table = table;
        this.columns = columns;
        this.heights = unused(HEIGHT.asPredicate());
        this.altitudes = unused(ALTITUDE.asPredicate().and(HEIGHT.asPredicate().negate()));
        this.rotors = unused(ROTOR.asPredicate().and(HEIGHT.asPredicate().negate()));
    }

    /** Whether a heading, in its {@link Role#plain} form, is one that is watched. */
    static boolean isWatched(String plain) {
        return !NO_LENGTH.matcher(plain).find()
                && (OF_THE_TIP.matcher(plain).find()
                        || !OF_OTHER_THINGS.matcher(plain).find())
                && (HEIGHT.matcher(plain).find()
                        || ALTITUDE.matcher(plain).find()
                        || ROTOR.matcher(plain).find());
    }

    private List<Integer> unused(Predicate<String> sounds) {
        List<String> plain = columns.plain();
        return IntStream.range(0, plain.size())
                .filter(column -> sounds.test(plain.get(column)) && isWatched(plain.get(column)))
                .filter(column -> !columns.isRead(column))
                .boxed()
                .toList();
    }

    /** The headings that sound like a height, in quotation marks. */
    List<String> heightHeadings() {
        return heights.stream().map(this::heading).toList();
    }

    /** The headings, in quotation marks, under which a row had a figure that could change its verdict. */
    Set<String> doubted() {
        return doubted;
    }

    /**
     * Why the height that the user gives to rows with none cannot be trusted for this row. Empty if it can. An altitude
     * is only doubted, since it is as often the ground's.
     */
    String againstUsual(Row row, double usualM) {
        doubt(row, altitudes, usualM);
        for (int column : heights) {
            if (lengthM(row, column) > usualM + Sizes.ROUNDING_M) {
                return heading(column) + " is " + row.text(column) + " and may be its height; name the column, or "
                        + "remove it";
            }
        }
        return "";
    }

    /** Notes the columns that exceed a row's own height. A column that the user chose has no rivals. */
    void compareHeight(Row row, double heightM) {
        if (!columns.isNamed(Role.HEIGHT)) {
            doubt(row, heights, heightM);
        }
    }

    /** Notes the columns that may give the rotor of a row that has none. */
    void lackRotor(Row row) {
        doubt(row, rotors, 0);
    }

    /** Notes the columns that may give the hub of a row that has none. */
    void lackHub(Row row) {
        doubt(row, heights, 0);
    }

    private void doubt(Row row, List<Integer> watched, double usedM) {
        for (int column : watched) {
            if (lengthM(row, column) > usedM + Sizes.ROUNDING_M) {
                doubted.add(heading(column));
            }
        }
    }

    /** A figure with no unit is taken in that of the heights, or else in metres, which is the taller reading. */
    private double lengthM(Row row, int column) {
        String cell = row.text(column);
        Matcher own = Sizes.WITH_UNIT.matcher(cell);
        if (own.matches()) {
            return table.number(own.group(1)) * Sizes.unitOfCellM(cell);
        }
        double unitM = Headings.unitM(table.header().text(column));
        unitM = Double.isNaN(unitM) ? columns.unitM(Role.HEIGHT) : unitM;
        return table.number(cell) * (Double.isNaN(unitM) ? 1 : unitM);
    }

    private String heading(int column) {
        return "'" + table.header().text(column).strip() + "'";
    }
}
