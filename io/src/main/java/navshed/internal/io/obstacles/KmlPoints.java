package navshed.internal.io.obstacles;

import java.io.StringReader;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import navshed.internal.io.files.Source;
import navshed.internal.io.files.Texts;
import navshed.internal.terrain.Lattice;

/** The point placemarks of a KML file, with their extended data, or the table that ArcGIS puts in a description. */
final class KmlPoints {
    private static final Pattern DESCRIBED =
            Pattern.compile("(?i)<t[dh][^>]*>([^<]{1,60})</t[dh]>\\s*<td[^>]*>([^<]{0,60})</td>"
                    + "|(?m:^|<br ?/?>) *([\\w ()]{2,60}?) *[:=] *([^<\\n]{1,60})");

    private final List<Inventory.Placemark> marks = new ArrayList<>();
    private final Map<String, String> fields = new LinkedHashMap<>();
    private final List<String> points = new ArrayList<>();
    private String dataName = "";
    private boolean inPoint;
    private boolean hasOtherShape;
    private int line;
    private int shapes;

    private KmlPoints() {}

    /** A KMZ file may hold several documents. */
    static Inventory read(Source file, List<Source> documents) {
        KmlPoints kml = new KmlPoints();
        documents.forEach(document -> read(document, kml));
        return Inventory.of(file, kml.marks, Lattice.WGS_84, kml.shapes, "placemark");
    }

    private static void read(Source source, KmlPoints kml) {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
        try {
            XMLStreamReader xml = factory.createXMLStreamReader(
                    new StringReader(Texts.read(source, 256 << 20).stripLeading()));
            StringBuilder text = new StringBuilder();
            while (xml.hasNext()) {
                xml.next();
                if (xml.isStartElement()) {
                    text.setLength(0);
                    kml.start(
                            xml.getLocalName().replaceFirst(".*:", ""),
                            Objects.toString(xml.getAttributeValue(null, "name"), ""),
                            xml.getLocation().getLineNumber());
                } else if (xml.isEndElement()) {
                    kml.end(
                            xml.getLocalName().replaceFirst(".*:", ""),
                            text.toString().strip());
                } else if (xml.isCharacters()) {
                    text.append(xml.getText());
                }
            }
        } catch (XMLStreamException e) {
            throw source.refusal(
                    (e.getLocation() == null ? "" : "Line " + e.getLocation().getLineNumber() + ": ")
                            + "it is not sound KML. Correct it, or export it again.");
        }
    }

    private void start(String element, String name, int atLine) {
        switch (element) {
            case "Placemark" -> {
                fields.clear();
                points.clear();
                hasOtherShape = false;
                line = atLine;
            }
            case "Data", "SimpleData" -> dataName = name;
            case "Point" -> inPoint = true;
            case "LineString", "LinearRing", "Track" -> hasOtherShape = true;
            default -> {}
        }
    }

    private void end(String element, String text) {
        switch (element) {
            case "name" -> fields.putIfAbsent("name", text);
            case "value", "SimpleData" -> fields.put(dataName, text);
            case "description" ->
                DESCRIBED
                        .matcher(text)
                        .results()
                        .forEach(pair -> fields.putIfAbsent(
                                pair.group(pair.group(1) == null ? 3 : 1).strip(),
                                pair.group(pair.group(1) == null ? 4 : 2).strip()));
            case "coordinates" -> {
                if (inPoint) {
                    points.add(text);
                }
            }
            case "Point" -> inPoint = false;
            case "Placemark" -> finishPlacemark();
            default -> {}
        }
    }

    private void finishPlacemark() {
        if (points.isEmpty() && hasOtherShape) {
            shapes++;
            return;
        }
        for (String point : points.isEmpty() ? List.of("") : points) {
            String[] parts = (point + ",").split(",", -1);
            marks.add(new Inventory.Placemark(line, parts[0].strip(), parts[1].strip(), new LinkedHashMap<>(fields)));
        }
    }
}
