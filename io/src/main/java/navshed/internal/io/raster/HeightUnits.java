package navshed.internal.io.raster;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import navshed.internal.io.crs.Vertical;
import navshed.internal.units.Quantities;

/** Reads the free text in which rasters name the unit of their cells. */
public final class HeightUnits {
    private static final Set<String> PLACEHOLDERS =
            Set.of("", "no", "none", "null", "n/a", "unknown", "undefined", "unspecified", "elevation", "height");

    private HeightUnits() {}

    /** False for blank text and for placeholders such as "unknown". */
    public static boolean isStated(String text) {
        return !PLACEHOLDERS.contains(text.strip().toLowerCase(Locale.ROOT));
    }

    /** Whether the text is a known unit of something other than length, such as a slope or a count. */
    public static boolean isNoLength(String text) {
        return plain(text).matches("deg(rees?)?|\u00b0|rad(ians?)?|percent|%|counts?|days?( since .*)?|db|class(es)?");
    }

    /** Whether a unit of this many metres is either kind of foot. */
    public static boolean isFoot(double unitM) {
        return Math.abs(unitM - Quantities.FOOT_M) < 1e-5;
    }

    /** Metres in the unit, as in "ft", "[ft_i]", "0.1 m" or "metres above sea level". NaN if it is not understood. */
    public static double unitM(String text) {
        Matcher parts = Pattern.compile("(\\d*\\.?\\d+(?:e-?\\d+)?)?[ *]*([a-z\\[][a-z _.()\\[\\]'-]*?)"
                        + "([ _(,]+(above|below|over|relative|uber|u\\.|a\\.?m?\\.?s\\.?l|s\\.?[ln]\\.?m|n\\.?p\\.?m"
                        + "|msl|navd|ngvd|cgvd|egm|wgs|ahd|nap|nhn|ngf|a?odn?\\b).*)?")
                .matcher(plain(text));
        if (!parts.matches()) {
            return Double.NaN;
        }
        double multiple = parts.group(1) == null ? 1 : Double.parseDouble(parts.group(1));
        String name = parts.group(2).replaceAll("[^a-z]", "");
        double unitM =
                switch (name) {
                    case "metro", "metros", "metri", "metern", "masl", "mamsl", "mahd", "maod", "mnap", "msnm", "moh" ->
                        1;
                    case "fti", "ift", "intft", "internationalfeet", "feetinternational", "footinternational" ->
                        Quantities.FOOT_M;
                    case "sft", "surveyfoot", "surveyfeet", "feetus", "feetussurvey", "footussurvey", "ussurveyft" ->
                        Quantities.US_SURVEY_FOOT_M;
                    case "in", "ini", "inch", "inches" -> Quantities.FOOT_M / 12;
                    case "yd", "ydi", "yard", "yards" -> 3 * Quantities.FOOT_M;
                    case "fath", "fthi", "fathom", "fathoms" -> 6 * Quantities.FOOT_M;
                    case "km", "kilometer", "kilometers", "kilometre", "kilometres" -> 1000;
                    default -> Vertical.unitM(name);
                };
        return multiple > 0 ? multiple * unitM : Double.NaN;
    }

    /** A name for the code in a GeoTIFF's key. Empty for no code, and for the angles that some writers put there. */
    static String ofEpsg(int code) {
        return switch (code) {
            case 9001 -> "m";
            case 9002 -> "ft";
            case 9003 -> "ftUS";
            case 9014 -> "fathom";
            case 9036 -> "km";
            case 9096 -> "yard";
            case 1025 -> "mm";
            case 1033 -> "cm";
            default -> code == 0 || code > 9100 ? "" : "EPSG:" + code;
        };
    }

    private static String plain(String text) {
        return Normalizer.normalize(text.strip().toLowerCase(Locale.ROOT), Normalizer.Form.NFD)
                .replaceAll("\\p{M}", "");
    }
}
