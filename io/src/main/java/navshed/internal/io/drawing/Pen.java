package navshed.internal.io.drawing;

import java.util.HexFormat;
import java.util.List;

/**
 * How a shape is drawn. The colours are Okabe and Ito's, which colour-blind readers can tell apart.
 *
 * @param colour as in #0072b2
 * @param fillOpacity 0 leaves a shape open
 */
public record Pen(String colour, double fillOpacity, double widthPx, boolean dashed) {
    public static final String VERMILION = "#d55e00";
    public static final String BLUE = "#0072b2";
    public static final String GREEN = "#009e73";
    public static final String ORANGE = "#e69f00";
    public static final String PURPLE = "#cc79a7";
    public static final String SKY = "#56b4e9";
    public static final String GREY = "#666666";
    public static final String BLACK = "#000000";
    public static final String SOIL = "#8c7a5b";
    public static final String WHITE = "#ffffff";
    private static final List<String> SERIES = List.of(VERMILION, BLUE, GREEN, PURPLE, ORANGE, SKY);

    /** The colour for the rule, height or line with this index, from 0. The six colours repeat. */
    public static String series(int index) {
        return SERIES.get(index % SERIES.size());
    }

    /** The colour a share of the way from one to another. */
    public static String between(String from, String to, double share) {
        int rgb = 0;
        for (int shift = 0; shift < 24; shift += 8) {
            rgb |= (int) Math.round((Integer.decode(from) >> shift & 255) * (1 - share)
                            + (Integer.decode(to) >> shift & 255) * share)
                    << shift;
        }
        return "#" + HexFormat.of().toHexDigits(rgb).substring(2);
    }

    public static Pen line(String colour) {
        return new Pen(colour, 0, 1.6, false);
    }

    public static Pen dashes(String colour) {
        return new Pen(colour, 0, 1.6, true);
    }

    public static Pen thin(String colour) {
        return new Pen(colour, 0, 0.5, false);
    }

    /** A translucent fill with a thin edge. */
    public static Pen wash(String colour) {
        return wash(colour, 0.3);
    }

    public static Pen wash(String colour, double opacity) {
        return new Pen(colour, opacity, 0.8, false);
    }

    /** Whether it fills with no edge, as for dots. Shapes that overlap then merge, where other pens leave a hole. */
    public boolean isSolid() {
        return widthPx == 0;
    }

    public static Pen solid(String colour) {
        return new Pen(colour, 1, 0, false);
    }
}
