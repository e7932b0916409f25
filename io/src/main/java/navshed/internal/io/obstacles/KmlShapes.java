package navshed.internal.io.obstacles;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import navshed.internal.base.Feedback;
import navshed.internal.io.files.Source;
import navshed.internal.io.files.XmlWalk;

/** Reads the placemarks of a KML or KMZ file with their whole outlines. Links and fields are read as for obstacles. */
public final class KmlShapes {
    private static final Set<String> GEOMETRIES =
            Set.of("Polygon", "LinearRing", "LineString", "Point", "Model", "Track");

    private KmlShapes() {}

    /** A placemark, with the document and the line in which it starts. */
    public record Mark(Source document, int line, Map<String, String> fields, List<Part> parts) {}

    /**
     * One geometry.
     *
     * @param isArea false for a point or a line
     * @param rings the outer one first, or the one run of a point or a line; each vertex as the file spells its numbers
     * @param altitudeMode empty if it states none
     */
    public record Part(boolean isArea, List<List<List<String>>> rings, String altitudeMode, boolean extruded) {}

    /** Every placemark. Refuses a file with a link or an entry that is not read. */
    public static List<Mark> read(Source source, Feedback feedback) {
        List<Mark> marks = new ArrayList<>();
        try {
            Inventory read = KmlDocuments.read(
                    source,
                    ObstacleFile.of(source.file()),
                    (document, points) -> new Collector(document, points, marks, feedback));
            PlacedRows.refuseAny(source, read.unread());
        } catch (IOException e) {
            throw source.refusal(e);
        }
        return marks;
    }

    /** Keeps the geometries, and passes everything else on. */
    private static final class Collector implements XmlWalk.Visitor {
        private final Source document;
        private final KmlPoints others;
        private final List<Mark> marks;
        private final Feedback feedback;
        private final List<Part> parts = new ArrayList<>();
        private final List<List<List<String>>> rings = new ArrayList<>();
        private String geometry = "";
        private String altitudeMode = "";
        private boolean extruded;
        private boolean inHole;
        private boolean hasShell;
        private int markLine;
        private int geometryLine;

        Collector(Source document, KmlPoints others, List<Mark> marks, Feedback feedback) {
            this.document = document;
            this.others = others;
            this.marks = marks;
            this.feedback = feedback;
        }

        @Override
        public void start(String element, Function<String, String> attributes, int line) {
            if (!geometry.isEmpty()) {
                inHole = element.equals("innerBoundaryIs") || (inHole && !element.equals("outerBoundaryIs"));
            } else if (GEOMETRIES.contains(element)) {
                geometry = element;
                geometryLine = line;
                altitudeMode = "";
                extruded = false;
                inHole = false;
                hasShell = false;
                rings.clear();
            } else {
                markLine = element.equals("Placemark") ? line : markLine;
                if (element.equals("GroundOverlay")) {
                    feedback.warn("Line " + line + " of " + document.fileName()
                            + " holds a picture, which is not read. If it shows an area, draw that as a polygon.");
                }
                others.start(element, attributes, line);
            }
        }

        @Override
        public void end(String element, String parent, String text) {
            if (geometry.isEmpty()) {
                others.end(element, parent, text);
                if (element.equals("Placemark")) {
                    addMark(markLine, others.marks().getLast().fields());
                }
            } else if (element.equals(geometry)) {
                parts.add(new Part(
                        element.equals("Polygon") || element.equals("LinearRing"),
                        hasShell ? List.copyOf(rings) : List.of(),
                        altitudeMode,
                        extruded));
                geometry = "";
                if (markLine == 0) {
                    // Old KML can use a schema's name in place of Placemark.
                    addMark(geometryLine, Map.of());
                }
            } else if (element.equals("coordinates")) {
                rings.add(
                        inHole || hasShell ? rings.size() : 0,
                        KmlPoints.tuples(text).stream()
                                .filter(tuple -> !tuple.isEmpty())
                                .map(tuple -> List.of(tuple.split(",", 0)))
                                .toList());
                hasShell |= !inHole;
            } else if (element.equals("altitudeMode") && parent.equals(geometry)) {
                altitudeMode = text;
            } else if (element.equals("extrude")) {
                extruded |= text.equals("1") || text.equalsIgnoreCase("true");
            }
        }

        private void addMark(int line, Map<String, String> fields) {
            marks.add(new Mark(document, line, fields, List.copyOf(parts)));
            parts.clear();
            markLine = 0;
        }
    }
}
