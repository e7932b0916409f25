package navshed.internal.io.obstacles;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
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
    private static final List<Role> LENGTHS = List.of(Role.HEIGHT, Role.HUB, Role.ROTOR, Role.TIP_ELEVATION);

    private final Row header;
    private final Map<Role, Integer> columns = new EnumMap<>(Role.class);
    private final Map<Role, Double> unitsM = new EnumMap<>(Role.class);

    /** With {@code placed}, the first two columns are a shape's x and y. */
    Columns(Row header, ObstacleFile file, boolean placed) {
        this.header = header;
        List<String> plain = header.cells().stream().map(Role::plain).toList();
        for (Role role : Role.values()) {
            String named = file.columns().get(role);
            int column = named == null ? role.columnIn(plain) : indexOf(header, named);
            if (column >= 0) {
                columns.put(role, column);
            }
        }
        // A column that the user names is not also given another meaning.
        Set<Integer> taken = file.columns().keySet().stream().map(this::of).collect(Collectors.toSet());
        columns.entrySet()
                .removeIf(found -> !file.columns().containsKey(found.getKey()) && taken.contains(found.getValue()));
        choosePosition(file, placed);
        chooseHeight(file);
        boolean metric = LENGTHS.stream().anyMatch(role -> has(role) && Role.isMetric(plain.get(of(role))));
        LENGTHS.stream().filter(this::has).forEach(role -> {
            double statedM = Headings.unitM(header.text(of(role)));
            unitsM.put(role, Double.isNaN(statedM) && metric ? 1 : statedM);
        });
        boolean allStated = !unitsM.containsValue(Double.NaN);
        unitsM.replaceAll((role, statedM) ->
                !Double.isNaN(file.unitM()) && (allStated || statedM.isNaN()) ? file.unitM() : statedM);
    }

    private void choosePosition(ObstacleFile file, boolean placed) {
        boolean named = Stream.of(Role.LAT, Role.X, Role.POSITION).anyMatch(file.columns()::containsKey);
        if (placed && !named) {
            columns.putAll(Map.of(Role.X, 0, Role.Y, 1));
        }
        boolean degrees = has(Role.LAT) && has(Role.LON) && of(Role.LAT) != of(Role.LON);
        boolean map = has(Role.X)
                && has(Role.Y)
                && !file.columns().containsKey(Role.LAT)
                && !file.columns().containsKey(Role.POSITION)
                && (!degrees || placed || named || !file.crs().isEmpty());
        List<Role> kept = map
                ? List.of(Role.X, Role.Y)
                : degrees && !file.columns().containsKey(Role.POSITION)
                        ? List.of(Role.LAT, Role.LON)
                        : List.of(Role.POSITION);
        Stream.of(Role.LAT, Role.LON, Role.X, Role.Y, Role.POSITION)
                .filter(role -> !kept.contains(role))
                .forEach(columns::remove);
    }

    private void chooseHeight(ObstacleFile file) {
        if (file.columns().containsKey(Role.HUB) && !file.columns().containsKey(Role.HEIGHT)) {
            columns.remove(Role.HEIGHT);
        }
        if (has(Role.HEIGHT) && !file.columns().containsKey(Role.TIP_ELEVATION)) {
            columns.remove(Role.TIP_ELEVATION);
        }
    }

    static int indexOf(Row header, String heading) {
        return IntStream.range(0, header.cells().size())
                .filter(column -> Typed.normalise(header.text(column)).equals(Typed.normalise(heading)))
                .findFirst()
                .orElse(-1);
    }

    boolean has(Role role) {
        return columns.containsKey(role);
    }

    /** -1 if it has none. */
    int of(Role role) {
        return columns.getOrDefault(role, -1);
    }

    String heading(Role role) {
        return header.text(of(role));
    }

    /** NaN if it cannot be told. */
    double unitM(Role role) {
        return unitsM.getOrDefault(role, Double.NaN);
    }

    boolean hasPosition() {
        return has(Role.LAT) || has(Role.X) || has(Role.POSITION);
    }

    boolean hasHeight() {
        return has(Role.HEIGHT) || has(Role.TIP_ELEVATION) || (has(Role.HUB) && has(Role.ROTOR));
    }

    /** As in: lat = ylat, height = t_ttlh (m). */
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
