package navshed.internal.io.obstacles;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import navshed.internal.geo.Xy;
import navshed.internal.io.files.XmlWalk;

/** Collects the placemarks of one KML document, with their extended data, and its links to other documents. */
final class KmlPoints implements XmlWalk.Visitor {
    record Link(int line, String target) {}

    private final List<Placemark> marks = new ArrayList<>();
    private final List<Link> links = new ArrayList<>();
    private final List<String> tuples = new ArrayList<>();
    private final Map<String, String> location = new HashMap<>();
    private Placemark.Parts parts = new Placemark.Parts(0);
    private String dataName = "";
    private String description = "";
    private String target = "";
    private boolean inPlacemark;
    private boolean aboveGround;
    private int linkLine;

    List<Placemark> marks() {
        return marks;
    }

    List<Link> links() {
        return links;
    }

    @Override
    public void start(String element, Function<String, String> attributes, int line) {
        switch (element) {
            case "Placemark" -> {
                parts = new Placemark.Parts(line);
                description = "";
                inPlacemark = true;
            }
            case "NetworkLink" -> {
                linkLine = line;
                target = "";
            }
            case "Data", "SimpleData" -> dataName = attributes.apply("name");
            case "Point", "Model", "LineString", "Polygon", "Track", "PhotoOverlay" -> {
                parts = inPlacemark ? parts : new Placemark.Parts(line);
                aboveGround = false;
                tuples.clear();
                location.clear();
            }
            default -> {}
        }
    }

    @Override
    public void end(String element, String parent, String text) {
        switch (element) {
            case "name" -> {
                if (parent.equals("Placemark")) {
                    parts.field("name", text);
                }
            }
            case "value", "SimpleData" -> parts.field(dataName, text);
            case "description" -> description = text;
            case "href" -> target = parent.equals("Link") || parent.equals("Url") ? text : target;
            case "NetworkLink" -> links.add(new Link(linkLine, target));
            case "altitudeMode" -> aboveGround = text.startsWith("relativeTo");
            case "coordinates" -> tuples.addAll(tuples(text));
            case "coord" -> tuples.add(text.replaceAll("\\s+", ","));
            case "longitude", "latitude", "altitude" -> location.put(element, text);
            case "Location" ->
                tuples.add(location.getOrDefault("longitude", "") + "," + location.getOrDefault("latitude", "") + ","
                        + location.getOrDefault("altitude", "0"));
            case "Point", "Model", "LineString", "LinearRing", "Polygon", "Track" -> endGeometry(element, parent);
            case "Placemark" -> {
                XmlFile.addDescribed(description, parts);
                marks.addAll(parts.marks());
                parts = new Placemark.Parts(0);
                inPlacemark = false;
            }
            default -> {
                // Extended data may also be elements of the author's own.
                if (parent.equals("ExtendedData") && !text.isEmpty()) {
                    parts.field(element, text);
                }
            }
        }
    }

    /** The text of a {@code coordinates} element, as one "longitude,latitude,altitude" for each vertex. */
    static List<String> tuples(String text) {
        return List.of(text.replaceAll("\\s*,\\s*", ",").split("\\s+", -1));
    }

    private void endGeometry(String element, String parent) {
        if (parent.endsWith("BoundaryIs") || parent.equals("Track") || parent.equals("PhotoOverlay")) {
            return;
        }
        List<String[]> vertices =
                tuples.stream().map(tuple -> tuple.split(",", 0)).toList();
        tuples.clear();
        // A pair that was written with decimal commas splits into four numbers.
        boolean sound = vertices.stream()
                .allMatch(numbers -> (numbers.length == 2 || numbers.length == 3)
                        && Stream.of(numbers).noneMatch(number -> Double.isNaN(Placemark.number(number))));
        boolean point = element.equals("Point") || element.equals("Model");
        if (!sound || (point && vertices.size() != 1)) {
            parts.unreadable();
        } else {
            double topM = vertices.stream()
                    .filter(numbers -> aboveGround && numbers.length == 3)
                    .mapToDouble(numbers -> Placemark.number(numbers[2]))
                    .max()
                    .orElse(Double.NaN);
            if (point) {
                parts.point(vertices.getFirst()[0], vertices.getFirst()[1], topM);
            } else {
                parts.shape(
                        vertices.stream()
                                .map(numbers -> new Xy(Placemark.number(numbers[0]), Placemark.number(numbers[1])))
                                .toList(),
                        topM);
            }
        }
        // Old KML can use a schema's name in place of Placemark. Such a geometry is kept without its position, so that
        // it is reported and not lost.
        if (!inPlacemark) {
            marks.addAll(parts.marks().stream()
                    .map(mark -> new Placemark(mark.line(), "", "", mark.extent(), Double.NaN, Map.of()))
                    .toList());
            parts = new Placemark.Parts(0);
        }
    }
}
