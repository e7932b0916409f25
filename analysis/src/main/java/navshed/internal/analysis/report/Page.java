package navshed.internal.analysis.report;

import java.util.List;
import navshed.internal.base.Decimals;
import navshed.internal.base.Safely;
import navshed.internal.base.Words;
import navshed.internal.io.drawing.Chart;
import navshed.internal.io.drawing.Drawing;
import navshed.internal.io.drawing.Markup;
import navshed.internal.io.drawing.Svg;
import navshed.internal.units.Quantities;
import org.jspecify.annotations.Nullable;

/** Builds an HTML page. Every method but {@link #markup} escapes the text that it is given. */
final class Page {
    /** A longer table may run over the end of a printed page. */
    private static final int MOST_ROWS_KEPT_WHOLE = 10;

    /** A cell with more characters than this may wrap. Shorter ones stay on one line. */
    private static final int LONGEST_UNBROKEN = 24;

    private final StringBuilder html = new StringBuilder();

    /**
     * A row of a table.
     *
     * @param place the key of the point on the map to which its first cell leads; empty for none
     */
    record Row(String place, List<String> cells) {}

    Page markup(String trusted) {
        html.append(trusted);
        return this;
    }

    Page element(String tag, String text) {
        return markup("<" + tag + ">" + Markup.escaped(text) + "</" + tag + ">\n");
    }

    Page heading(String text) {
        return element("h2", text);
    }

    Page paragraph(String text) {
        return element("p", text);
    }

    /** Nothing, if there are no items. */
    Page list(List<String> items) {
        if (items.isEmpty()) {
            return this;
        }
        markup("<ul>");
        items.forEach(item -> element("li", item));
        return markup("</ul>\n");
    }

    /** The style sheet shows one of two drawings, by the width of the screen. */
    Page figure(Chart chart, String meaning) {
        return markup("<figure><div class=\"wide\">" + Svg.of(chart.drawing()) + "</div><div class=\"narrow\">"
                        + Svg.of(chart.narrowDrawing()) + "</div>")
                .element("figcaption", meaning)
                .markup("</figure>\n");
    }

    /** A map, which a narrow screen scrolls so that its text keeps its size. */
    Page picture(Drawing drawing) {
        return markup("<figure class=\"scroll picture\">" + Svg.of(drawing) + "</figure>\n");
    }

    Page table(List<String> headings, List<List<String>> rows) {
        return linkedTable(
                headings, rows.stream().map(cells -> new Row("", cells)).toList());
    }

    /** A verdict in a cell gets its colour. */
    Page linkedTable(List<String> headings, List<Row> rows) {
        markup("<div class=\"scroll" + (rows.size() > MOST_ROWS_KEPT_WHOLE ? "" : " whole") + "\"><table>"
                + (headings.isEmpty() ? "" : "<thead><tr>"));
        headings.forEach(heading -> element("th", heading));
        markup((headings.isEmpty() ? "" : "</tr></thead>") + "<tbody>\n");
        for (Row row : rows) {
            markup(row.place.isEmpty() ? "<tr>" : "<tr data-place=\"" + row.place + "\">");
            for (int i = 0; i < row.cells.size(); i++) {
                String cell = row.cells.get(i);
                String text = Markup.escaped(cell);
                markup(
                        i > 0 && cell.matches("pass|fail|unknown")
                                ? "<td class=\"" + cell + "\">"
                                : cell.length() > LONGEST_UNBROKEN ? "<td class=\"prose\">" : "<td>");
                markup((i == 0 && !row.place.isEmpty() ? "<a href=\"#map\">" + text + "</a>" : text) + "</td>");
            }
            markup("</tr>\n");
        }
        return markup("</tbody></table></div>\n");
    }

    /** As in 443 ft (135 m). A number and its unit never part at a line's end. */
    static String feet(double metres) {
        return both(metres, null, Unit.FEET, Unit.METRES);
    }

    /** The same for a limit, a margin or an altitude that is needed. */
    static String feet(Safely side, double metres) {
        return both(metres, side, Unit.FEET, Unit.METRES);
    }

    static String miles(double metres) {
        return both(metres, null, Unit.MILES, Unit.KILOMETRES);
    }

    /** The same for a distance that must be kept. */
    static String radius(double metres) {
        return both(metres, Safely.UP, Unit.MILES, Unit.KILOMETRES);
    }

    private static String both(double metres, @Nullable Safely side, Unit first, Unit metric) {
        return Double.isNaN(metres)
                ? "unknown"
                : Double.isInfinite(metres)
                        ? "no limit"
                        : Decimals.fixed(first.of(metres, side), first.places) + "\u00a0" + first.symbol + " ("
                                + Decimals.trimmed(metric.of(metres, side), metric.places) + "\u00a0" + metric.symbol
                                + ")";
    }

    private enum Unit {
        FEET("ft", Quantities.FOOT_M, 0),
        METRES("m", 1, 1),
        MILES("nmi", Quantities.NAUTICAL_MILE_M, 2),
        KILOMETRES("km", 1000, 2);

        private final String symbol;
        private final double sizeM;
        private final int places;

        Unit(String symbol, double sizeM, int places) {
            this.symbol = symbol;
            this.sizeM = sizeM;
            this.places = places;
        }

        /** With no side, it is left to be rounded to the nearest. */
        double of(double metres, @Nullable Safely side) {
            return side == null ? metres / sizeM : side.round(metres, sizeM, places);
        }
    }

    static String area(double squareKm) {
        return Words.area(squareKm).replace("m2", "m\u00b2").replace(' ', '\u00a0');
    }

    static String degrees(double degrees, int places) {
        return Double.isFinite(degrees) ? Decimals.fixed(degrees, places) + "\u00b0" : "";
    }

    @Override
    public String toString() {
        return html.toString();
    }
}
