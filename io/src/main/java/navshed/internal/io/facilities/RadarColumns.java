package navshed.internal.io.facilities;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import navshed.internal.facilities.Radar;
import navshed.internal.io.obstacles.PlacedRows;
import navshed.internal.io.obstacles.Role;
import navshed.internal.io.tables.Headings;
import navshed.internal.io.tables.Row;
import navshed.internal.io.tables.Table;
import navshed.internal.units.Quantities;
import navshed.internal.units.Typed;

/** Finds the columns of one table of radars, and reads their cells. */
final class RadarColumns {
    private static final String SEA = "(amsl|msl|asl|aod|above (mean )?sea( level)?)";
    private static final String LAND = "(agl|above ground( level)?)";
    private static final String AERIAL = "(antenna|ant|aerial|feed ?horn) ?";
    private static final String LEVEL = "(elevation|elev|altitude|alt)";
    private static final String TALL = "(height|hgt|ht)";

    private static final List<String> IDS =
            List.of("icao( id| code)?", "((radar|site|station) ?)?(id|ident|identifier|code)", "ncdcid");
    private static final List<String> NAMES = List.of("((radar|site|station) ?)?name", "radar|site|station|label");
    private static final List<String> TYPES = List.of("((radar|station|stn) ?)?(types?|kind)");
    private static final String MAST = "(mast|tower) ?(" + TALL + ")?( " + LAND + ")?";
    private static final Pattern OF_INTEREST =
            Pattern.compile(".*(antenna|height|elev|altitude|range|coverage|radius|reach|angle|tilt|type).*");
    private static final Pattern UNITS = Pattern.compile(" (km|kilomet(re|er)s|nmi|nm)\\b");
    private static final Pattern NO_VALUE =
            Pattern.compile("[-?. ]*|#?n/?a|nan|null|none|unknown|tb[acd]|-9999+(\\.0*)?");
    private static final Pattern FIGURE_AND_UNIT = Pattern.compile("(.*\\d) *([a-z]+|['\u2019\u2032\u00b0])\\.?");
    private static final Pattern PERHAPS_THOUSANDS = Pattern.compile("[1-9][.,]\\d{3}");
    private static final Pattern KIND =
            Pattern.compile("(?<primary>psr|primary|d?asr( ?\\d+)?|arsr( ?\\d+)?)|(?<secondary>m?ssr|secondary|mode ?s)"
                    + "|(?<nexrad>nexrad|wsr ?88 ?d)|(?<weather>weather|tdwr)|and|radar|surveillance");
    private static final Pattern WORD = Pattern.compile("(?:wsr ?88 ?d|mode s|(?:d?asr|arsr) \\d+)\\b|\\S+");

    /** A column of numbers, with the least and the most that makes sense in metres or degrees. */
    enum Figure {
        ANTENNA_ELEVATION(
                -500,
                9000,
                AERIAL + "(" + LEVEL + "( " + SEA + ")?|(" + TALL + " )?" + SEA + ")|" + LEVEL + " (of )?antenna"),
        ANTENNA_HEIGHT(
                0,
                500,
                AERIAL + "(" + TALL + "( " + LAND + ")?|(" + LEVEL + " )?" + LAND + ")|" + TALL + " (" + LAND
                        + "|(of )?antenna)"),
        GROUND(-500, 9000, "((ground|site|terrain) ?)?" + LEVEL + "( " + SEA + ")?|ground( level)?( " + SEA + ")?"),
        RANGE(1000, 1_000_000, "((instrumented|max|maximum|radar) )*range"),
        LOWEST_ANGLE(-5, 20, "(lowest|min|minimum) ((elevation |elev |scan |beam )?angle|tilt|scan)");

        private final double least;
        private final double most;
        private final String headings;

        Figure(double least, double most, String headings) {
            this.least = least;
            this.most = most;
            this.headings = headings;
        }
    }

    private final PlacedRows.Sheet sheet;
    private final Table table;
    private final List<String> headings = new ArrayList<>();
    private final List<String> plain = new ArrayList<>();
    private final Set<Integer> used = new HashSet<>();
    private final Map<Figure, List<Integer>> figures = new EnumMap<>(Figure.class);
    private final List<Integer> ids;
    private final List<Integer> names;
    private final List<Integer> types;
    private final List<Integer> masts;
    private final boolean isNoaa;

    RadarColumns(PlacedRows.Sheet sheet) {
        this.sheet = sheet;
        this.table = sheet.table();
        List<String> given = table.header().cells();
        this.isNoaa = given.stream().map(Typed::normalise).anyMatch(List.of("ncdcid", "stntype")::contains);
        for (String heading : given) {
            // NOAA's elevation is that of the antenna, in feet.
            headings.add(isNoaa && heading.equalsIgnoreCase("elev") ? "antenna elevation (ft)" : heading);
            plain.add(UNITS.matcher(Role.plain(headings.getLast())).replaceAll(""));
        }
        this.ids = find(IDS);
        this.names = find(NAMES);
        this.types = find(TYPES);
        for (Figure figure : Figure.values()) {
            figures.put(figure, find(List.of(figure.headings)));
        }
        this.masts = has(Figure.ANTENNA_ELEVATION) || has(Figure.ANTENNA_HEIGHT) ? List.of() : find(List.of(MAST));
        if (!masts.isEmpty()) {
            figures.put(Figure.ANTENNA_HEIGHT, masts);
        }
    }

    private List<Integer> find(List<String> patterns) {
        List<Integer> found = new ArrayList<>();
        for (String pattern : patterns) {
            Predicate<String> fits = Pattern.compile(pattern).asMatchPredicate();
            IntStream.range(0, plain.size())
                    .filter(column -> fits.test(plain.get(column)))
                    .forEach(found::add);
        }
        used.addAll(found);
        return found;
    }

    boolean has(Figure figure) {
        return !figures.getOrDefault(figure, List.of()).isEmpty();
    }

    /** The heading of a mast's height, if that stands in for the antenna's. */
    Optional<String> mast() {
        return masts.stream().findFirst().map(headings::get);
    }

    /** The headings that sound as if they matter, and are not read. */
    List<String> unused() {
        return IntStream.range(0, plain.size())
                .filter(column -> !used.contains(column)
                        && OF_INTEREST.matcher(plain.get(column)).matches())
                .mapToObj(column -> "'" + headings.get(column) + "'")
                .toList();
    }

    String id(Row row) {
        return firstText(row, ids);
    }

    String name(Row row) {
        return firstText(row, names);
    }

    private static String firstText(Row row, List<Integer> columns) {
        for (int column : columns) {
            if (!row.text(column).isEmpty()) {
                return row.text(column);
            }
        }
        return "";
    }

    Set<Radar.Kind> kinds(Row row) {
        Set<Radar.Kind> kinds = EnumSet.noneOf(Radar.Kind.class);
        for (int column : types) {
            String cell = row.text(column);
            Matcher words =
                    WORD.matcher(isBlank(cell) ? "" : Typed.normalise(cell).replaceAll("[^\\p{L}\\p{N}]+", " "));
            while (words.find()) {
                Matcher kind = KIND.matcher(words.group());
                if (!kind.matches()) {
                    throw sheet.refusal(
                            row,
                            "'" + cell
                                    + "' is not a type of radar. Write psr, ssr, nexrad or weather, or "
                                    + "several, as in psr+ssr.");
                }
                for (Radar.Kind one : Radar.Kind.values()) {
                    if (kind.group(one.name().toLowerCase(Locale.ROOT)) != null) {
                        kinds.add(one);
                    }
                }
            }
        }
        if (isNoaa && kinds.isEmpty()) {
            throw sheet.refusal(row, "its STNTYPE is missing, so it may be cut short. Download the file again.");
        }
        if (kinds.contains(Radar.Kind.NEXRAD)) {
            kinds.remove(Radar.Kind.WEATHER);
        }
        return Collections.unmodifiableSet(kinds);
    }

    /** In metres or degrees. NaN if the row gives none. */
    double value(Row row, Figure figure) {
        double value = Double.NaN;
        for (int column : figures.getOrDefault(figure, List.of())) {
            double other = cell(row, column, figure);
            if (Math.abs(other - value)
                    > Math.max(figure == Figure.LOWEST_ANGLE ? 0 : 1, figure == Figure.RANGE ? 0.01 * value : 0)) {
                throw sheet.refusal(row, "'" + headings.get(column) + "' disagrees with a column before it. Keep one.");
            }
            value = Double.isNaN(value) ? other : value;
        }
        return value;
    }

    private static boolean isBlank(String cell) {
        return NO_VALUE.matcher(Typed.normalise(cell)).matches();
    }

    private double cell(Row row, int column, Figure figure) {
        String cell = row.text(column);
        if (isBlank(cell)) {
            return Double.NaN;
        }
        Matcher own = FIGURE_AND_UNIT.matcher(Typed.normalise(cell));
        String digits = own.matches() ? own.group(1) : cell;
        double number = table.number(digits);
        // Registers write 0 for a length that they do not know. Only the ground is ever at 0.
        if (number == 0 && figure != Figure.GROUND && figure != Figure.LOWEST_ANGLE) {
            return Double.NaN;
        }
        double unit = unit(own.matches() ? own.group(2) : "", column, figure);
        String what = "'" + cell + "' under '" + headings.get(column) + "' ";
        if (!Double.isNaN(number) && Double.isNaN(unit)) {
            throw sheet.refusal(
                    row,
                    what + "has no known unit. Add "
                            + (figure == Figure.LOWEST_ANGLE
                                    ? "(deg)"
                                    : figure == Figure.RANGE ? "(km) or (nmi)" : "(m) or (ft)")
                            + " to the heading or the cell.");
        }
        boolean thousands = number < 10
                && unit <= 1
                && figure != Figure.LOWEST_ANGLE
                && figure != Figure.ANTENNA_HEIGHT
                && PERHAPS_THOUSANDS.matcher(digits).matches();
        if (thousands || !(number * unit >= figure.least && number * unit <= figure.most)) {
            throw sheet.refusal(
                    row, what + "is unreadable or impossible. Check its unit, and put no mark between thousands.");
        }
        return number * unit;
    }

    private double unit(String own, int column, Figure figure) {
        if (figure == Figure.LOWEST_ANGLE) {
            return own.matches("|deg|degrees?|\u00b0") ? 1 : Double.NaN;
        }
        return own.matches("['\u2019\u2032]")
                ? Quantities.FOOT_M
                : Headings.unitM(own.isEmpty() ? headings.get(column) : own);
    }
}
