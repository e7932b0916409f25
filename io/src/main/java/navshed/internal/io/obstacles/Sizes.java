package navshed.internal.io.obstacles;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import navshed.internal.base.Decimals;
import navshed.internal.base.Message;
import navshed.internal.base.Setting;
import navshed.internal.io.crs.Vertical;
import navshed.internal.io.tables.Headings;
import navshed.internal.io.tables.Row;
import navshed.internal.io.tables.Table;
import navshed.internal.units.Quantities;
import navshed.internal.units.Typed;

/** Reads how tall and how wide the rows of one sheet are, and finds those that contradict themselves. */
final class Sizes {
    /** Matches the plain heading of a column that gives each row's unit. */
    static final Pattern UNIT_HEADING =
            Pattern.compile("((tip )?(height|hgt|ht) ?)?(units?|uom)|(unit|uom) (of )?height");

    /** No structure is taller. A greater number is a mistake of unit or column. */
    private static final double TALLEST_M = 1000;

    private static final double HIGHEST_M = 10_000;

    /** Figures that differ by no more than this are taken to agree. */
    static final double ROUNDING_M = 1;

    static final Pattern WITH_UNIT = Pattern.compile("(.*\\d) *([a-zA-Z]+|['\u2019\u2032])\\.?");
    private static final Pattern NO_VALUE =
            Pattern.compile("[-?. ]*|#?n/?\\.?a\\.?|nan|null|none|nil|unknown|tb[acd]|k\\. ?a\\.");
    private static final Pattern PERHAPS_THOUSANDS = Pattern.compile("[1-9][.,]\\d{3}");

    private final Table table;
    private final Columns columns;
    private final ObstacleFile file;
    private final Set<Message> faults;
    private final Map<Role, List<Integer>> rivals = new EnumMap<>(Role.class);
    private final Map<Integer, Double> unitsM = new HashMap<>();
    private final UnusedSizes unused;
    private final int unitColumn;
    private final int faaTypeColumn;
    private final boolean widthIsRotor;
    private final boolean forTowers;
    private String fault = "";

    /**
     * One row's sizes, each NaN if unknown.
     *
     * @param heightM of the tip above the ground
     * @param tipElevationM of the tip above sea level: as listed, or its listed ground plus its height if that is more
     * @param leastHeightM a lower bound on the height: the hub's height, or else the rotor's diameter, or else 0
     * @param raised whether the hub plus half the rotor replaced a lower stated height
     * @param fault why the sizes cannot be trusted, in words for the user; empty if they can
     */
    record Size(
            double heightM,
            double tipElevationM,
            double widthM,
            double leastHeightM,
            double hubM,
            boolean raised,
            String fault) {}

    /**
     * A problem that makes the whole file unusable, such as an unknown unit, is added to {@code faults}.
     *
     * @param forTowers whether only the towers matter, so that a row needs no height
     */
    Sizes(Table table, Columns columns, ObstacleFile file, boolean forTowers, Set<Message> faults) {
        this.forTowers = forTowers;
        this.table = table;
        this.columns = columns;
        this.file = file;
        this.faults = faults;
        this.unused = new UnusedSizes(table, columns);
        List<String> plain = columns.plain();
        this.unitColumn = IntStream.range(0, plain.size())
                .filter(i -> UNIT_HEADING.matcher(plain.get(i)).matches())
                .findFirst()
                .orElse(-1);
        this.faaTypeColumn = DigitalObstacleFile.isHeader(plain) ? plain.indexOf("type") : -1;
        // A building or a tank may be wider than it is tall.
        this.widthIsRotor =
                columns.has(Role.ROTOR) && !plain.get(columns.of(Role.ROTOR)).matches("width|diameter");
    }

    UnusedSizes unused() {
        return unused;
    }

    /** Whether the row says anything of its height. */
    boolean statesHeight(Row row) {
        return Stream.of(Role.HEIGHT, Role.HUB, Role.TIP_ELEVATION)
                .flatMap(role -> Stream.concat(Stream.of(columns.of(role)), rivalsOf(role).stream()))
                .anyMatch(column -> !isBlank(row.text(column)));
    }

    Size of(Row row) {
        fault = "";
        double statedM = lengthM(row, Role.HEIGHT);
        boolean unreadable = !fault.isEmpty();
        double hubM = lengthM(row, Role.HUB);
        double ownRotorM = lengthM(row, Role.ROTOR);
        unreadable |= !fault.isEmpty();
        double rotorM = !Double.isNaN(ownRotorM)
                ? ownRotorM
                : faaTypeColumn >= 0 && !DigitalObstacleFile.hasRotor(row.text(faaTypeColumn))
                        ? DigitalObstacleFile.SLENDER_FT * Quantities.FOOT_M
                        : file.rotorM();
        double sweptM = hubM + rotorM / 2;
        boolean raised = statedM < sweptM - ROUNDING_M;
        double heightM = Double.isNaN(statedM) || raised ? sweptM : statedM;
        double tipElevationM = lengthM(row, Role.TIP_ELEVATION);
        if (Double.isNaN(heightM) && Double.isNaN(tipElevationM)) {
            // The default height fills in only for a blank. An unreadable height may be taller than the default.
            heightM = unreadable || !fault.isEmpty() ? Double.NaN : file.heightM();
            noteFault(Double.isNaN(heightM) && !forTowers, "its height is missing or impossible");
            String rival = unused.againstUsual(row, heightM);
            noteFault(!rival.isEmpty(), rival);
        } else {
            unused.compareHeight(row, Double.isNaN(heightM) ? tipElevationM : heightM);
        }
        if (forTowers && Double.isNaN(hubM)) {
            unused.lackHub(row);
        } else if (!forTowers && Double.isNaN(ownRotorM)) {
            unused.lackRotor(row);
        }
        double groundM = lengthM(row, Role.GROUND);
        // Under canopy the terrain lies higher than the listed ground, and a height above it would be too small.
        heightM = Double.isNaN(heightM) && tipElevationM > groundM ? tipElevationM - groundM : heightM;
        double onListedGroundM = groundM + heightM;
        tipElevationM =
                Double.isNaN(tipElevationM) || onListedGroundM > tipElevationM ? onListedGroundM : tipElevationM;
        boolean rotorInGround = widthIsRotor && ownRotorM / 2 > hubM + ROUNDING_M;
        if (rotorInGround) {
            noteFault(true, "its rotor of " + metres(ownRotorM) + " cannot turn on a hub of " + metres(hubM));
        }
        // A height that equals the hub's is that of the tower alone, as is common in OpenStreetMap.
        boolean ofTower = Math.abs(statedM - hubM) <= ROUNDING_M;
        double tipM = Double.isNaN(statedM) ? heightM : statedM;
        boolean hubOverTip = Double.isNaN(rotorM) ? hubM >= tipM - ROUNDING_M : hubM > tipM && !ofTower;
        boolean rotorOverTip = widthIsRotor && !ofTower && ownRotorM > tipM + ROUNDING_M;
        if (hubOverTip || rotorOverTip) {
            noteFault(hubOverTip, "its hub of " + metres(hubM) + " is not below its tip of " + metres(tipM));
            noteFault(
                    rotorOverTip, "its rotor of " + metres(ownRotorM) + " cannot fit under its tip of " + metres(tipM));
        }
        // Contradictory sizes leave the height unknown, unless height, hub and rotor are all given. Then the taller
        // reading is kept, so that the row can still fail a rule.
        boolean unsized = (hubOverTip || rotorOverTip || rotorInGround) && Double.isNaN(statedM + sweptM);
        double leastM = hubM > 0 ? hubM : widthIsRotor && ownRotorM > 0 ? ownRotorM : 0;
        return new Size(unsized ? Double.NaN : heightM, tipElevationM, rotorM, leastM, hubM, raised, fault);
    }

    /** One length of a row, or NaN, and why its cell cannot be trusted, if it cannot. */
    record Length(double metres, String fault) {}

    Length lengthOf(Row row, Role role) {
        fault = "";
        return new Length(lengthM(row, role), fault);
    }

    static String metres(double lengthM) {
        return Double.isNaN(lengthM) ? "?" : Decimals.trimmed(lengthM, 1) + " m";
    }

    /** Records {@code cause} as the row's fault if {@code holds}. Only a row's first fault is kept. */
    private void noteFault(boolean holds, String cause) {
        fault = holds && fault.isEmpty() ? cause : fault;
    }

    private List<Integer> rivalsOf(Role role) {
        return rivals.computeIfAbsent(role, columns::rivals);
    }

    /**
     * The row's length for a role, or NaN. Merged files can have several equally likely columns for one role, and then
     * the greatest value is used.
     */
    private double lengthM(Row row, Role role) {
        if (!columns.has(role)) {
            return Double.NaN;
        }
        double lengthM = cellM(row, role, columns.of(role));
        for (int rival : rivalsOf(role)) {
            String cell = row.text(rival);
            if (isBlank(cell)) {
                continue;
            }
            String heading = table.header().text(rival).strip();
            if (role.rank(columns.plain().get(rival))
                    > role.rank(columns.plain().get(columns.of(role)))) {
                noteFault(
                        Double.isNaN(lengthM)
                                && (isBlank(row.text(columns.of(Role.HUB)))
                                        || isBlank(row.text(columns.of(Role.ROTOR)))),
                        "'" + columns.heading(role) + "' is blank, and '" + heading + "' may be meant");
            } else if (Double.isNaN(lengthM) || !Double.isNaN(unitM(rival)) || !Double.isNaN(unitOfCellM(cell))) {
                double otherM = cellM(row, role, rival);
                noteFault(
                        role != Role.ROTOR && Math.abs(otherM - lengthM) > ROUNDING_M,
                        "'" + columns.heading(role) + "' and '" + heading + "' disagree");
                lengthM = Double.isNaN(lengthM) || otherM > lengthM ? otherM : lengthM;
            }
        }
        return lengthM;
    }

    /** Whether the cell means "no value": empty, a word such as n/a, zero or a negative number. */
    private boolean isBlank(String cell) {
        return isNoValue(cell) || table.number(cell) <= 0;
    }

    /** Whether the cell is empty, or a word such as n/a. */
    static boolean isNoValue(String cell) {
        return cell.isEmpty()
                || (!endsInDigit(cell)
                        && NO_VALUE.matcher(Typed.normalise(cell)).matches());
    }

    private static boolean endsInDigit(String cell) {
        return Character.isDigit(cell.charAt(cell.length() - 1));
    }

    /** The length in metres of the unit that the row gives in a column of units. NaN if it gives none. */
    double rowUnitM(Row row) {
        return unitColumn < 0 ? Double.NaN : Vertical.unitM(row.text(unitColumn));
    }

    private double unitM(int column) {
        return unitsM.computeIfAbsent(column, columns::unitM);
    }

    static double unitOfCellM(String cell) {
        Matcher own = WITH_UNIT.matcher(cell);
        return !own.matches()
                ? Double.NaN
                : Character.isLetter(own.group(2).charAt(0)) ? Vertical.unitM(own.group(2)) : Quantities.FOOT_M;
    }

    /**
     * A cell in metres, by its own unit if it has one. NaN if it is blank. If it is unreadable or impossible, NaN with
     * the row's fault recorded.
     */
    private double cellM(Row row, Role role, int column) {
        String cell = row.text(column);
        double bare = isNoValue(cell) ? 0 : table.number(cell);
        if (bare <= 0) {
            return Double.NaN;
        }
        String heading = table.header().text(column).strip();
        Matcher own = WITH_UNIT.matcher(cell);
        boolean hasUnit = !endsInDigit(cell) && own.matches();
        String figure = hasUnit ? own.group(1) : cell;
        double number = hasUnit ? table.number(figure) : bare;
        double unitM = hasUnit ? unitOfCellM(cell) : unitM(column);
        if (!hasUnit && Double.isNaN(unitM) && columns.isSpare(role)) {
            // An elevation with no unit is most likely in that of the heights beside it.
            unitM = columns.unitM(columns.has(Role.HEIGHT) ? Role.HEIGHT : Role.HUB);
        }
        double rowUnitM = rowUnitM(row);
        if (!hasUnit && !Double.isNaN(rowUnitM)) {
            boolean disagrees = Math.abs(rowUnitM - Headings.unitM(heading)) > 1e-5;
            noteFault(disagrees, "its unit '" + row.text(unitColumn) + "' is not that of '" + heading + "'");
            unitM = disagrees ? Double.NaN : rowUnitM;
        } else if (number > 0
                && !hasUnit
                && Double.isNaN(unitM)
                && column == columns.of(role)
                && !columns.isSpare(role)) {
            faults.add(Message.of(
                    "The unit of '" + heading
                            + "' cannot be told. Is it metres or feet? Add (m) or (ft) to the heading, or give ",
                    Setting.HEIGHT_UNIT,
                    "."));
        }
        boolean isElevation = role == Role.TIP_ELEVATION || role == Role.GROUND;
        // "1,200" or "1.200" that was read as 1.2 ft probably means 1200 ft, so it counts as unreadable.
        boolean thousands = number < 10
                && (unitM < 1 || isElevation)
                && PERHAPS_THOUSANDS.matcher(figure).matches();
        if (!thousands && number > 0 && number * unitM <= (isElevation ? HIGHEST_M : TALLEST_M)) {
            return number * unitM;
        }
        // An unreadable rotor is a fault only if the height has to be computed from it.
        noteFault(
                role != Role.ROTOR || isBlank(row.text(columns.of(Role.HEIGHT))),
                "'" + cell + "' under '" + heading + "' is unreadable or impossible");
        return Double.NaN;
    }
}
