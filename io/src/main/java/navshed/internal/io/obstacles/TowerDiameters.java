package navshed.internal.io.obstacles;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.stream.Stream;
import navshed.internal.farm.Tower;
import navshed.internal.io.tables.Row;
import navshed.internal.io.tables.Table;

/**
 * Reads the diameters of one sheet's towers. No verdict rests on them, so a senseless one is left out and is no fault.
 */
final class TowerDiameters {

    private final Table table;
    private final Columns columns;
    private final Sizes sizes;
    private final Map<Role, List<Integer>> candidates = new EnumMap<>(Role.class);
    private final Map<Integer, Double> unitsM = new HashMap<>();
    private String doubt = "";

    /** @param doubt why the row's diameters are left out, in words for the user; empty if they are not */
    record Read(Tower tower, String doubt) {}

    TowerDiameters(Table table, Columns columns, Sizes sizes) {
        this.table = table;
        this.columns = columns;
        this.sizes = sizes;
        for (Role role : List.of(Role.TOWER_BASE, Role.TOWER_TOP)) {
            if (columns.has(role)) {
                int rank = role.rank(columns.plain().get(columns.of(role)));
                candidates.put(
                        role,
                        Stream.concat(
                                        Stream.of(columns.of(role)),
                                        columns.rivals(role).stream()
                                                .filter(rival -> role.rank(
                                                                columns.plain().get(rival))
                                                        == rank))
                                .toList());
            }
        }
    }

    /** One senseless diameter casts doubt on the other, so both are then left out. */
    Read of(Row row, double hubM) {
        doubt = "";
        double baseM = diameterM(row, Role.TOWER_BASE);
        double topM = diameterM(row, Role.TOWER_TOP);
        Tower tower = new Tower(hubM, baseM, topM);
        if (tower.widensUpward()) {
            doubt = "the top is wider than the base";
        }
        return new Read(doubt.isEmpty() ? tower : new Tower(hubM, Double.NaN, Double.NaN), doubt);
    }

    private double diameterM(Row row, Role role) {
        double diameterM = Double.NaN;
        for (int column : candidates.getOrDefault(role, List.of())) {
            double cellM = cellM(row, column);
            if (Math.abs(cellM - diameterM) > Tower.ROUNDING_M) {
                doubt = "'" + columns.heading(role) + "' and '"
                        + table.header().text(column).strip() + "' disagree";
            }
            diameterM = Double.isNaN(diameterM) ? cellM : diameterM;
        }
        return diameterM;
    }

    private double cellM(Row row, int column) {
        String cell = row.text(column);
        if (Sizes.isNoValue(cell) || table.number(cell) == 0) {
            return Double.NaN;
        }
        Matcher own = Sizes.WITH_UNIT.matcher(cell);
        boolean hasUnit = own.matches();
        double number = table.number(hasUnit ? own.group(1) : cell);
        double unitM = hasUnit ? Sizes.unitOfCellM(cell) : unitM(row, column);
        if (Tower.isDiameter(number * unitM)) {
            return number * unitM;
        }
        String heading = table.header().text(column).strip();
        doubt = number > 0 && !hasUnit && Double.isNaN(unitM)
                ? "'" + heading + "' needs (m) or (ft)"
                : "'" + cell + "' under '" + heading + "' is unreadable or impossible";
        return Double.NaN;
    }

    /** A column of units serves only where the heading states none. */
    private double unitM(Row row, int column) {
        double rowUnitM = sizes.rowUnitM(row);
        return Double.isNaN(rowUnitM) || columns.statesUnit(column)
                ? unitsM.computeIfAbsent(column, columns::unitM)
                : rowUnitM;
    }
}
