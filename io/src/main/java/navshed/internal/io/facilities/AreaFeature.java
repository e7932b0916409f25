package navshed.internal.io.facilities;

import java.util.List;
import java.util.Map;
import navshed.internal.base.BadInputException;
import navshed.internal.geo.Shapes;
import navshed.internal.io.files.Source;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;

/**
 * One feature of a file of areas, whatever its format.
 * @param others its points and lines
 * @param drawn the floor that its own altitudes give, for when its fields give none
 */
record AreaFeature(
        Label label, Map<String, String> fields, List<Polygon> polygons, List<Geometry> others, Floor drawn) {
    static final Floor NO_FLOOR = Floor.unknown("it has no floor");

    private static final List<String> NAME_KEYS =
            List.of("name", "title", "label", "designator", "identifier", "ident", "id");

    private static final List<String> TYPE_KEYS = List.of("type", "type_code", "area_type", "airspace_type");

    /**
     * Names a feature to the user.
     *
     * @param where as in "line 7"
     * @param name empty if it has none
     */
    record Label(Source source, String where, String name) {
        static Label of(Source source, String where, Map<String, String> fields) {
            for (String key : NAME_KEYS) {
                for (Map.Entry<String, String> field : fields.entrySet()) {
                    if (field.getKey().equalsIgnoreCase(key)
                            && !field.getValue().isBlank()) {
                        return new Label(source, where, field.getValue());
                    }
                }
            }
            return new Label(source, where, "");
        }

        String describe() {
            return name.isEmpty() ? where : where + " (" + name + ")";
        }

        BadInputException refusal(String causeAndMend) {
            return source.refusal(
                    Character.toUpperCase(where.charAt(0)) + describe().substring(1) + ": "
                            + Character.toLowerCase(causeAndMend.charAt(0)) + causeAndMend.substring(1));
        }
    }

    /** Such as ALERT or MOA. Empty if no field gives one. */
    String type() {
        return TYPE_KEYS.stream()
                .flatMap(key -> fields.entrySet().stream()
                        .filter(field -> field.getKey().equalsIgnoreCase(key)))
                .map(field -> field.getValue().strip())
                .filter(type -> !type.isEmpty())
                .findFirst()
                .orElse("");
    }

    /** A point or a line through vertices. Empty if there are none. */
    static Geometry run(List<Coordinate> vertices) {
        return vertices.size() == 1
                ? Shapes.FACTORY.createPoint(vertices.getFirst())
                : Shapes.FACTORY.createLineString(vertices.toArray(new Coordinate[0]));
    }
}
