package navshed.internal.io.obstacles;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import navshed.internal.base.Decimals;
import navshed.internal.io.tables.Headings;
import navshed.internal.io.tables.Row;
import navshed.internal.units.Quantities;
import navshed.internal.units.Typed;

/** Which column of a table plays each role, and the units of those that hold lengths. */
final class Columns {
    private static final List<Role> LENGTHS =
            List.of(Role.HEIGHT, Role.HUB, Role.ROTOR, Role.TIP_ELEVATION, Role.GROUND);

    private static final Pattern OPEN_STREET_MAP =
            Pattern.compile("@id|man_made|generator:.*|height:hub|rotor:diameter");

    private final Row header;
    private final List<String> plain;
    private final Map<Role, String> named;
    private final double givenUnitM;
    private final double customaryUnitM;
    private final boolean allStated;
    private final Map<Role, Integer> columns = new EnumMap<>(Role.class);

    /** {@code placed} says that the table was made from features, whose x and y are its first two columns. */
    Columns(Row header, ObstacleFile file, boolean placed) {
        this.header = header;
        this.plain = header.cells().stream().map(Role::plain).toList();
        this.named = file.columns();
        this.givenUnitM = file.unitM();
        Set<Integer> taken =
                named.values().stream().map(heading -> indexOf(header, heading)).collect(Collectors.toSet());
        for (Role role : Role.values()) {
            // A heading that the user names may exist only on another sheet. This sheet then uses the usual headings.
            int chosen = named.containsKey(role) ? indexOf(header, named.get(role)) : -1;
            int column = chosen >= 0 ? chosen : role.columnIn(plain);
            // A column that the user names is not also given another meaning.
            if (chosen >= 0 || (column >= 0 && !taken.contains(column))) {
                columns.put(role, column);
            }
        }
        choosePosition(file, placed);
        if (isNamed(Role.HUB) && !named.containsKey(Role.HEIGHT)) {
            columns.remove(Role.HEIGHT);
        }
        boolean metric = LENGTHS.stream().anyMatch(role -> has(role) && Role.isMetric(plain.get(of(role))))
                || header.cells().stream().anyMatch(OPEN_STREET_MAP.asMatchPredicate());
        this.customaryUnitM = metric ? 1 : DigitalObstacleFile.isHeader(plain) ? Quantities.FOOT_M : Double.NaN;
        this.allStated = LENGTHS.stream()
                .filter(role -> has(role) && !isSpare(role))
                .noneMatch(role -> Double.isNaN(statedUnitM(of(role))));
    }

    private void choosePosition(ObstacleFile file, boolean placed) {
        boolean chosen = Stream.of(Role.LAT, Role.X, Role.POSITION).anyMatch(this::isNamed);
        if (placed && !chosen) {
            columns.putAll(Map.of(Role.X, 0, Role.Y, 1));
        }
        boolean degrees = has(Role.LAT) && has(Role.LON) && of(Role.LAT) != of(Role.LON);
        boolean map = has(Role.X)
                && has(Role.Y)
                && !isNamed(Role.LAT)
                && !isNamed(Role.POSITION)
                && (!degrees || placed || chosen || !file.crs().isEmpty());
        List<Role> kept = map
                ? List.of(Role.X, Role.Y)
                : degrees && !isNamed(Role.POSITION) ? List.of(Role.LAT, Role.LON) : List.of(Role.POSITION);
        Stream.of(Role.LAT, Role.LON, Role.X, Role.Y, Role.POSITION)
                .filter(role -> !kept.contains(role))
                .forEach(columns::remove);
    }

    /** Whether the user named its column, and this header has it. */
    boolean isNamed(Role role) {
        return named.containsKey(role) && indexOf(header, named.get(role)) >= 0;
    }

    boolean hasAllNamed() {
        return named.keySet().stream().allMatch(this::isNamed);
    }

    /** Whether the role only checks the height, or stands in for a blank one. Its column need not state a unit. */
    boolean isSpare(Role role) {
        return role == Role.GROUND || (role == Role.TIP_ELEVATION && has(Role.HEIGHT) && !isNamed(role));
    }

    /** Unused columns whose headings also fit the role. None if the user named the role's column. */
    List<Integer> rivals(Role role) {
        return IntStream.range(0, has(role) && !isNamed(role) ? plain.size() : 0)
                .filter(column -> !columns.containsValue(column) && role.rank(plain.get(column)) >= 0)
                .boxed()
                .toList();
    }

    /** Whether the column has a role, or is as likely a {@link #rivals rival} for one and so is compared with it. */
    boolean isRead(int column) {
        return columns.containsValue(column)
                || columns.keySet().stream()
                        .anyMatch(role -> rivals(role).contains(column)
                                && role.rank(plain.get(column)) <= role.rank(plain.get(of(role))));
    }

    /** The headings in their {@link Role#plain} form. */
    List<String> plain() {
        return plain;
    }

    /** The indexes of the columns of position, followed by those of the lengths that a verdict rests on. */
    List<Integer> measured() {
        return columns.keySet().stream()
                .filter(role -> role != Role.ID && role != Role.GROUND && !role.isOfTower())
                .map(this::of)
                .toList();
    }

    /** Whether a field of this name could give an id, a position, a size or a unit. */
    static boolean isWanted(String field, ObstacleFile file) {
        String plain = Role.plain(field);
        return file.columns().values().stream().anyMatch(field::equalsIgnoreCase)
                || OPEN_STREET_MAP.matcher(field).matches()
                || UnusedSizes.isWatched(plain)
                || RowSystems.isWatched(field)
                || Sizes.UNIT_HEADING.matcher(plain).matches()
                || Stream.of(Role.values()).anyMatch(role -> role.rank(plain) >= 0);
    }

    static boolean isHeader(Row row, ObstacleFile file) {
        return row.cells().size() > 1 && new Columns(row, file, false).hasPosition();
    }

    static int indexOf(Row header, String heading) {
        return IntStream.range(0, header.cells().size())
                .filter(column ->
                        Typed.normalise(oneLine(header.text(column))).equals(Typed.normalise(oneLine(heading))))
                .findFirst()
                .orElse(-1);
    }

    boolean has(Role role) {
        return columns.containsKey(role);
    }

    /** The index of the role's column, or -1 if there is none. */
    int of(Role role) {
        return columns.getOrDefault(role, -1);
    }

    String heading(Role role) {
        return oneLine(header.text(of(role)));
    }

    /** A workbook's headings are often wrapped by hand. */
    private static String oneLine(String heading) {
        return heading.indexOf('\n') < 0 ? heading : heading.replaceAll("\\s+", " ");
    }

    /** The length in metres of the unit of the role's column. NaN if it is unknown, or the role is not a length. */
    double unitM(Role role) {
        return (LENGTHS.contains(role) || role.isOfTower()) && has(role) ? unitM(of(role)) : Double.NaN;
    }

    /**
     * The length in metres of a column's unit, or NaN. The user's unit applies to headings that state none. If every
     * heading states one, the user can only mean to correct them, so it applies to all.
     */
    double unitM(int column) {
        double statedM = statedUnitM(column);
        return !Double.isNaN(givenUnitM) && (allStated || Double.isNaN(statedM)) ? givenUnitM : statedM;
    }

    boolean statesUnit(int column) {
        return !Double.isNaN(Headings.unitM(header.text(column)));
    }

    private double statedUnitM(int column) {
        double statedM = Headings.unitM(header.text(column));
        return Double.isNaN(statedM) ? customaryUnitM : statedM;
    }

    /** The headings whose stated unit was replaced by the user's. */
    List<String> overruled() {
        return columns.keySet().stream()
                .filter(role -> !Double.isNaN(unitM(role)) && Math.abs(unitM(role) - statedUnitM(of(role))) > 1e-5)
                .map(this::heading)
                .toList();
    }

    boolean hasPosition() {
        return has(Role.LAT) || has(Role.X) || has(Role.POSITION);
    }

    boolean hasHeight() {
        return has(Role.HEIGHT) || has(Role.TIP_ELEVATION) || (has(Role.HUB) && has(Role.ROTOR));
    }

    /** The mapping for the user to check, as in {@code lat = ylat, height = t_ttlh [m]}. */
    String describe() {
        return columns.keySet().stream()
                .filter(role -> !heading(role).isEmpty())
                .map(role -> role.label() + " = " + heading(role)
                        + (Double.isNaN(unitM(role)) || unitM(role) == Headings.unitM(heading(role))
                                ? ""
                                : unitM(role) == 1
                                        ? " [m]"
                                        : Math.abs(unitM(role) - Quantities.FOOT_M) < 1e-5
                                                ? " [ft]"
                                                : " [" + Decimals.trimmed(unitM(role), 4) + " m]"))
                .collect(Collectors.joining(", "));
    }
}
