package navshed.internal.io.maps;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import navshed.internal.base.Decimals;
import navshed.internal.io.drawing.Markup;
import navshed.internal.io.drawing.Pen;
import navshed.internal.io.json.Feature;

/**
 * Features of one type of shape that a GIS shows together.
 *
 * @param labelField the property that is written beside each feature; empty for none
 */
public record StyledLayer(String name, List<Entry> entries, String labelField) {
    /** The property that a feature's style is chosen by. */
    public static final String LEGEND = "legend";

    /**
     * A feature, and its line in the legend. Features of one line take the pen of the first.
     *
     * @param shown whether that line is ticked when the file is opened
     */
    public record Entry(String legend, boolean shown, Feature feature) {}

    /** 0 for points, 1 for lines and 2 for polygons. */
    public int dimension() {
        return entries.getFirst().feature.shape().getDimension();
    }

    /** Its style in QGIS's own format. */
    public String qml() {
        Map<String, Entry> lines = new LinkedHashMap<>();
        entries.forEach(entry -> lines.putIfAbsent(entry.legend, entry));
        StringBuilder categories = new StringBuilder();
        StringBuilder symbols = new StringBuilder();
        int index = 0;
        for (Entry line : lines.values()) {
            String text = Markup.escaped(line.legend);
            categories.append("<category symbol=\"" + index + "\" value=\"" + text + "\" label=\"" + text
                    + "\" render=\"" + line.shown + "\"/>\n");
            symbols.append(symbol(index++, line.feature.pen()));
        }
        return "<qgis version=\"3.22.0\" styleCategories=\"Symbology|Labeling\" labelsEnabled=\""
                + (labelField.isEmpty() ? 0 : 1) + "\">\n"
                + "<renderer-v2 type=\"categorizedSymbol\" attr=\"" + LEGEND + "\">\n<categories>\n" + categories
                + "</categories>\n<symbols>\n" + symbols + "</symbols>\n</renderer-v2>\n" + labelling() + "</qgis>\n";
    }

    private String symbol(int index, Pen pen) {
        String width = Decimals.trimmed(0.26 * pen.widthPx(), 2);
        String stroke = pen.widthPx() == 0 ? "no" : pen.dashed() ? "dash" : "solid";
        List<String> properties =
                switch (dimension()) {
                    case 0 -> List.of("color", rgba(pen, 1), "size", "2", "outline_color", "255,255,255,255");
                    case 1 -> List.of("line_color", rgba(pen, 1), "line_width", width, "line_style", stroke);
                    default ->
                        List.of(
                                "color",
                                rgba(pen, pen.fillOpacity()),
                                "outline_color",
                                rgba(pen, 1),
                                "outline_width",
                                width,
                                "outline_style",
                                stroke);
                };
        StringBuilder xml = new StringBuilder("<symbol name=\"" + index + "\" type=\""
                + List.of("marker", "line", "fill").get(dimension())
                + "\" alpha=\"1\"><layer enabled=\"1\" class=\"Simple"
                + List.of("Marker", "Line", "Fill").get(dimension()) + "\"><Option type=\"Map\">");
        for (int i = 0; i < properties.size(); i += 2) {
            xml.append("<Option type=\"QString\" name=\"" + properties.get(i) + "\" value=\"" + properties.get(i + 1)
                    + "\"/>");
        }
        return xml.append("</Option></layer></symbol>\n").toString();
    }

    /** Placement 0 is around a point, and 2 along a line, where flag 1 puts the label on it. */
    private String labelling() {
        return labelField.isEmpty()
                ? ""
                : "<labeling type=\"simple\"><settings><text-style fieldName=\"" + labelField
                        + "\" fontSize=\"8\" textColor=\"0,0,0,255\" textOpacity=\"1\">"
                        + "<text-buffer bufferDraw=\"1\" bufferSize=\"0.7\" bufferColor=\"255,255,255,"
                        + "255\" bufferOpacity=\"1\"/></text-style>"
                        + "<placement placement=\"" + 2 * dimension() + "\" placementFlags=\"1\" dist=\""
                        + (dimension() == 0 ? 1.5 : 0) + "\"/>"
                        + "<rendering drawLabels=\"1\"/></settings></labeling>\n";
    }

    private static String rgba(Pen pen, double opacity) {
        int rgb = Integer.decode(pen.colour());
        return (rgb >> 16) + "," + (rgb >> 8 & 255) + "," + (rgb & 255) + "," + Math.round(255 * opacity);
    }
}
