package navshed.api;

import java.util.Optional;
import navshed.internal.io.json.Fields;
import java.util.Map;
/** A row of a table, read by type, so that a typed result holds the very figures that the table does. */
record WrittenRow(Map<String, Object> cells) {

    static WrittenRow of(Fields row) {
        return new WrittenRow(Result.known(row));
    }

    /** NaN if it is blank. */
    double number(String heading) {
        return cells.get(heading) instanceof Double number ? number : Double.NaN;
    }

    String text(String heading) {
        return cells.get(heading) instanceof String text ? text : "";
    }

    Optional<Boolean> flag(String heading) {
        return cells.get(heading) instanceof Boolean flag ? Optional.of(flag) : Optional.empty();
    }
}
