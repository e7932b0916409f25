package navshed.internal.io.results;

import java.util.List;
import navshed.internal.io.json.Fields;

/** How each kind of feature is drawn, in Okabe and Ito's colours, which colour-blind readers can tell apart. */
public record Style(String colour, double fillOpacity, double strokeWidth) {
    public static final String VERMILION = "#d55e00";
    public static final String BLUE = "#0072b2";
    public static final String GREEN = "#009e73";
    public static final String ORANGE = "#e69f00";
    public static final String PURPLE = "#cc79a7";
    public static final String SKY = "#56b4e9";
    public static final String GREY = "#666666";
    public static final String BLACK = "#000000";
    private static final List<String> SERIES = List.of(VERMILION, BLUE, GREEN, PURPLE, ORANGE, SKY);

    /** The colour of one in a series of rules, heights or lines. */
    public static String series(int index) {
        return SERIES.get(index % SERIES.size());
    }

    public static Style filled(String colour) {
        return new Style(colour, 0.3, 1);
    }

    public static Style outline(String colour) {
        return new Style(colour, 0, 1.5);
    }

    /** In the simplestyle convention, which web maps follow. */
    public Fields fields() {
        return new Fields()
                .text("stroke", colour)
                .number("stroke-width", strokeWidth, 1)
                .text("fill", colour)
                .number("fill-opacity", fillOpacity, 2);
    }
}
