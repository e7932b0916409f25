package navshed.internal.airports;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import navshed.internal.geo.LatLon;
import navshed.internal.units.Quantities;

/**
 * A runway or a helipad, as a list gives it. A number that the list does not give is NaN.
 *
 * @param id as in "03L/21R" or "H1"
 * @param first for a helipad, its centre
 */
public record Runway(String id, boolean helipad, double lengthM, double widthM, Paving paving, End first, End second) {
    /** Part 77 asks more of an airport with a runway of over 3,200 ft. The margin keeps rounding from deciding. */
    public static final double SHORT_M = 3_200.01 * Quantities.FOOT_M;

    /** What a runway of no stated length is taken to be able to measure. */
    static final double LONGEST_UNSTATED_M = 4_000;

    /** How far off the runways a reference point may be. */
    static final double SLACK_M = 300;

    private static final double LONGEST_UNSTATED_PAD_M = 30;

    private static final Pattern NUMBERED = Pattern.compile("(0?[1-9]|[12]\\d|3[0-6])[A-Z]?");

    /** No helipad is longer. */
    private static final double LONGEST_PAD_M = 300;

    /** The landing systems of a runway end, from the least to the most. */
    public enum Aid {
        NONE,
        LOCALIZER,
        GLIDE_PATH
    }

    /** Whether it has a "specially prepared hard surface". */
    public enum Paving {
        HARD,
        SOFT,
        WATER,
        UNKNOWN
    }

    /**
     * The physical end of a runway.
     *
     * @param displacedM from here to the landing threshold; 0 if the list gives nothing
     * @param approach the class of the approach to it, if the list gives one
     * @param aid the landing system that the list shows
     */
    public record End(
            String id,
            Optional<LatLon> position,
            double elevationM,
            double displacedM,
            Optional<ApproachClass> approach,
            Aid aid) {
        /** One of which only the name is known. */
        public static End unknown(String id) {
            return new End(id, Optional.empty(), Double.NaN, 0, Optional.empty(), Aid.NONE);
        }

        /**
         * The magnetic heading that its number stands for. NaN if it has none, as a helipad or a water lane may not.
         */
        double numberedDeg() {
            Matcher number = NUMBERED.matcher(id);
            return number.matches() ? 10 * Integer.parseInt(number.group(1)) : Double.NaN;
        }
    }

    /** One of which nothing is known. */
    public static Runway unknown(boolean helipad) {
        return new Runway("", helipad, Double.NaN, Double.NaN, Paving.UNKNOWN, End.unknown(""), End.unknown(""));
    }

    /** At a field that is listed as a heliport it is a pad, unless it is numbered and as long as a runway. */
    public Runway atHeliport() {
        boolean isRunway =
                !Double.isNaN(first.numberedDeg() + second.numberedDeg()) && !(listedOrMeasuredM() <= LONGEST_PAD_M);
        return new Runway(id, helipad || !isRunway, lengthM, widthM, paving, first, second);
    }

    /** Its length as listed, or else between its ends. NaN if neither is known. */
    double listedOrMeasuredM() {
        return Double.isNaN(lengthM)
                        && first.position().isPresent()
                        && second.position().isPresent()
                ? first.position().get().offsetTo(second.position().get()).length()
                : lengthM;
    }

    /** The longest that it is taken to be. */
    double mostLengthM() {
        if (helipad) {
            double sideM = Double.isNaN(lengthM) ? LONGEST_UNSTATED_PAD_M : lengthM;
            return Math.hypot(sideM, Double.isNaN(widthM) ? sideM : widthM);
        }
        return Double.isNaN(lengthM) ? LONGEST_UNSTATED_M : lengthM;
    }

    /** A surface's name, with this runway's after it. */
    String naming(String surface) {
        return (surface + " " + id).strip();
    }
}
