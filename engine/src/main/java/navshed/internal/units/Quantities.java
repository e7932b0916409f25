package navshed.internal.units;

import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import navshed.internal.base.BadInputException;
import navshed.internal.base.Decimals;
import navshed.internal.geo.LocalPlane;
import navshed.internal.geo.Sector;

/** Reads a number with its unit. A bare number is refused, because this field mixes feet and metres. */
public final class Quantities {
    public static final double FOOT_M = 0.3048;
    public static final double US_SURVEY_FOOT_M = 1200.0 / 3937;
    public static final double NAUTICAL_MILE_M = 1852;

    private static final double HIGHEST_M = 1_000_000;
    private static final double SHORTEST_RANGE_M = 50;
    private static final Pattern LIST_COMMA = Pattern.compile("(?<!\\d),|,(?!\\d)");
    private static final Pattern QUANTITY = Pattern.compile("([+-]?" + Typed.UNSIGNED + ") *([a-z\u00b0]*)");
    private static final Pattern FRACTION =
            Pattern.compile("(" + Typed.UNSIGNED + ")(?: */ *(" + Typed.UNSIGNED + "))?");
    private static final Pattern DECLINATION = Pattern.compile("(" + Typed.UNSIGNED + ") *(?:deg|\u00b0)? *([ew]?)");
    private static final Map<String, Double> METRES =
            Map.of("m", 1.0, "km", 1000.0, "ft", FOOT_M, "nmi", NAUTICAL_MILE_M);
    private static final Map<String, Double> DEGREES = Map.of("deg", 1.0, "\u00b0", 1.0);
    private static final Map<String, Double> MEGAHERTZ = Map.of("khz", 1e-3, "mhz", 1.0, "ghz", 1e3);

    private Quantities() {}

    public static double lengthM(String text) {
        return parse(text, METRES, "Write a length with m, km, ft or nmi, as in 125m.");
    }

    /** A length above zero and no more than a limit. */
    public static double positiveLengthM(String text, double mostM) {
        double lengthM = lengthM(text);
        if (lengthM <= 0) {
            throw new BadInputException("'" + text + "' is " + (lengthM < 0 ? "negative" : "zero")
                    + ". Give a positive length, as in 125m.");
        }
        if (lengthM > mostM) {
            throw new BadInputException("'" + text + "' is past the limit of " + Decimals.trimmed(mostM / 1000, 3)
                    + " km. Check its unit.");
        }
        return lengthM;
    }

    /** A height above the ground. */
    public static double heightM(String text) {
        return positiveLengthM(text, HIGHEST_M);
    }

    public static double heightOrZeroM(String text) {
        return lengthM(text) == 0 ? 0 : heightM(text);
    }

    public static int wholeNumber(String text, int least, int most) {
        String digits = Typed.normalise(text);
        if (!digits.matches("\\d{1,9}") || Integer.parseInt(digits) < least || Integer.parseInt(digits) > most) {
            throw new BadInputException(
                    "'" + text + "' will not do. Give a whole number from " + least + " to " + most + ".");
        }
        return Integer.parseInt(digits);
    }

    /** A number that has no unit. */
    public static double plainNumber(String text) {
        String plain = Typed.normalise(text);
        if (!plain.matches("[+-]?" + Typed.UNSIGNED + "(e[+-]?\\d{1,2})?")) {
            throw new BadInputException("'" + text + "' is not a number. Write one as in -9999 or 0.5.");
        }
        return Double.parseDouble(plain);
    }

    /** How far to look. */
    public static double rangeM(String text) {
        double rangeM = positiveLengthM(text, LocalPlane.LONGEST_RANGE_M);
        if (rangeM < SHORTEST_RANGE_M) {
            throw new BadInputException(
                    "'" + text + "' is under the least range, 50m. Check its unit: nautical miles are nmi.");
        }
        return rangeM;
    }

    /** Of the ground, above mean sea level. */
    public static double elevationM(String text) {
        double elevationM = lengthM(text);
        if (elevationM < -500 || elevationM > 9000) {
            throw new BadInputException(
                    "'" + text + "' is outside -500 to 9,000 m, where ground lies. Check its unit.");
        }
        return elevationM;
    }

    /** Of an aircraft, above mean sea level. */
    public static double altitudeM(String text) {
        double altitudeM = lengthM(text);
        if (altitudeM < -500 || altitudeM > HIGHEST_M) {
            throw new BadInputException("'" + text + "' is outside -500 m to 1000 km. Check its unit.");
        }
        return altitudeM;
    }

    /** Two bearings, clockwise from the first: 090-180. */
    public static Sector sector(String text) {
        String[] ends = Typed.normalise(text).replaceAll("deg|\u00b0| ", "").split("-|,|to|\\.\\.", -1);
        if (ends.length != 2
                || !Stream.of(ends).allMatch(end -> end.matches(Typed.UNSIGNED) && Double.parseDouble(end) <= 360)) {
            throw new BadInputException(
                    "'" + text + "' is not a sector. Write two bearings from 0 to 360, as in 090-180.");
        }
        return Sector.between(Double.parseDouble(ends[0]), Double.parseDouble(ends[1]));
    }

    /** The spacing of reported bearings. */
    public static double azimuthStepDeg(String text) {
        double stepDeg = angleDeg(text);
        if (stepDeg < 0.001 || stepDeg > 360) {
            throw new BadInputException("'" + text + "' is outside 0.001deg to 360deg. Give a step such as 1deg.");
        }
        return stepDeg;
    }

    /** Splits a list at its commas. One between two digits stays, so that 1,700ft is refused whole. */
    public static List<String> items(String list) {
        return List.of(LIST_COMMA.split(list, -1));
    }

    public static double angleDeg(String text) {
        return parse(text, DEGREES, "Write an angle with deg, as in 1.5deg.");
    }

    public static double frequencyMhz(String text) {
        double megahertz = parse(text, MEGAHERTZ, "Write a frequency with kHz, MHz or GHz, as in 1215MHz.");
        if (megahertz < 0.1 || megahertz > 100_000) {
            throw new BadInputException("'" + text + "' is not between 100kHz and 100GHz. Check its unit.");
        }
        return megahertz;
    }

    /** Reads 4/3 or 1.33. */
    public static double kFactor(String text) {
        Matcher match = FRACTION.matcher(Typed.normalise(text));
        double factor = Double.NaN;
        if (match.matches()) {
            factor = Double.parseDouble(match.group(1))
                    / (match.group(2) == null ? 1 : Double.parseDouble(match.group(2)));
        }
        if (!(factor >= 0.5 && factor <= 1e9)) {
            throw new BadInputException(
                    "'" + text + "' is not a k-factor. Write a fraction or a decimal of at least 0.5, as in 4/3.");
        }
        return factor;
    }

    /** Reads 4E or 11.5W. A sign is refused, because charts and databases disagree on what it means. */
    public static double declinationEastDeg(String text) {
        Matcher match = DECLINATION.matcher(Typed.normalise(text));
        if (match.matches()) {
            double degrees = Double.parseDouble(match.group(1));
            if (degrees == 0 || (degrees <= 180 && !match.group(2).isEmpty())) {
                return match.group(2).equals("w") ? -degrees : degrees;
            }
        }
        throw new BadInputException("'" + text + "' is not a declination. Write degrees with E or W, as in 4E.");
    }

    private static double parse(String text, Map<String, Double> units, String mend) {
        Matcher match = QUANTITY.matcher(Typed.normalise(text));
        if (!match.matches()) {
            throw new BadInputException("'" + text + "' is not a number with a unit. " + mend
                    + (text.contains(",") ? " Give each number its own unit, and put no comma inside a number." : ""));
        }
        if (match.group(2).isEmpty()) {
            throw new BadInputException("'" + text + "' has no unit. " + mend);
        }
        Double factor = units.get(match.group(2));
        if (factor == null) {
            throw new BadInputException("'" + text + "' has an unknown unit. " + mend);
        }
        double value = Double.parseDouble(match.group(1)) * factor;
        if (Math.abs(value) > 1e9) {
            throw new BadInputException("'" + text + "' is too large. " + mend);
        }
        return value;
    }
}
