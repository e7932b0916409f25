package navshed.internal.io.obstacles;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import navshed.internal.geo.Xy;
import navshed.internal.io.files.Source;
import navshed.internal.io.files.XmlWalk;
import navshed.internal.terrain.Lattice;

/**
 * Reads a GPX file: waypoints as points, and routes and tracks as lines. {@code ele} is the ground's elevation, and is
 * never taken as a height.
 */
final class GpxPoints implements XmlWalk.Visitor {
    private final List<Placemark> marks = new ArrayList<>();
    private final List<Xy> vertices = new ArrayList<>();
    private Placemark.Parts parts = new Placemark.Parts(0);

    private GpxPoints() {}

    static Inventory read(Source source, ObstacleFile file) {
        GpxPoints gpx = new GpxPoints();
        boolean guessed = XmlFile.walk(source, file, "GPX", gpx);
        return Inventory.of(ObstacleTable.of("", source, gpx.marks, Lattice.WGS_84, file), guessed);
    }

    @Override
    public void start(String element, Function<String, String> attributes, int line) {
        switch (element) {
            case "wpt" -> {
                parts = new Placemark.Parts(line);
                parts.point(attributes.apply("lon"), attributes.apply("lat"), Double.NaN);
            }
            case "rte", "trk" -> {
                parts = new Placemark.Parts(line);
                vertices.clear();
            }
            case "rtept", "trkpt" ->
                vertices.add(
                        new Xy(Placemark.number(attributes.apply("lon")), Placemark.number(attributes.apply("lat"))));
            default -> {}
        }
    }

    @Override
    public void end(String element, String parent, String text) {
        switch (element) {
            case "wpt", "rte", "trk" -> {
                if (!element.equals("wpt")) {
                    parts.shape(vertices, Double.NaN);
                }
                marks.addAll(parts.marks());
                parts = new Placemark.Parts(0);
            }
            case "desc", "cmt" -> XmlFile.addDescribed(text, parts);
            default -> {
                if (!text.isEmpty()) {
                    parts.field(element, text);
                }
            }
        }
    }
}
