package navshed.internal.io.procedures;

import java.util.Optional;
import navshed.internal.base.BadInputException;
import navshed.internal.geo.LatLon;
import navshed.internal.io.files.Source;
import navshed.internal.units.Quantities;

/**
 * One line of a CIFP file. Columns count from 1 and include both ends, as in ARINC 424.
 *
 * @param text padded to the full width
 */
record CifpRecord(Source source, int line, String text) {
    char at(int column) {
        return text.charAt(column - 1);
    }

    String field(int from, int to) {
        return text.substring(from - 1, to).strip();
    }

    /** A whole number, which may have a sign. NaN if the field is blank. */
    double number(int from, int to, String what) {
        String digits = field(from, to);
        try {
            return digits.isEmpty() ? Double.NaN : Integer.parseInt(digits);
        } catch (NumberFormatException e) {
            throw damaged(from, to, what);
        }
    }

    /** Feet or a flight level. NaN if blank, or if the record says that there is none. */
    double altitudeM(int from) {
        String feet = field(from, from + 4);
        if (feet.equals("UNKNN") || feet.equals("NESTB") || feet.equals("UNLTD")) {
            return Double.NaN;
        }
        return Quantities.FOOT_M
                * (feet.startsWith("FL")
                        ? 100 * number(from + 2, from + 4, "a flight level")
                        : number(from, from + 4, "an altitude"));
    }

    /** In tenths of a degree and magnetic, or in whole degrees and true if it ends in T. */
    double trueDeg(int from, double eastDeg) {
        boolean isTrue = at(from + 3) == 'T';
        double degrees = isTrue ? number(from, from + 2, "a bearing") : number(from, from + 3, "a bearing") / 10;
        if (degrees < 0 || degrees > 360) {
            throw damaged(from, from + 3, "a bearing");
        }
        return isTrue ? degrees : degrees + eastDeg;
    }

    /** A variation or a declination. NaN if blank, or if it counts from grid north. */
    double eastDeg(int from) {
        double degrees = number(from + 1, from + 4, "a variation") / 10;
        return switch (at(from)) {
            case 'E' -> degrees;
            case 'W' -> -degrees;
            case 'T' -> 0;
            case ' ', 'G' -> Double.NaN;
            default -> throw damaged(from, from + 4, "a variation");
        };
    }

    /** A latitude, and the longitude after it. Empty if both are blank. */
    Optional<LatLon> position(int from) {
        if (field(from, from + 18).isEmpty()) {
            return Optional.empty();
        }
        double latDeg = degrees(from, 2, "NS");
        double lonDeg = degrees(from + 9, 3, "EW");
        if (!(Math.abs(latDeg) <= 90 && Math.abs(lonDeg) <= 180)) {
            throw damaged(from, from + 18, "a position");
        }
        return Optional.of(new LatLon(latDeg, lonDeg));
    }

    private double degrees(int from, int digits, String sides) {
        double whole = number(from + 1, from + digits, "part of a position");
        double minutes = number(from + digits + 1, from + digits + 2, "part of a position");
        double seconds = number(from + digits + 3, from + digits + 6, "part of a position") / 100;
        int side = sides.indexOf(at(from));
        boolean sound = side >= 0
                && minutes < 60
                && seconds <= 60
                && field(from, from + digits + 6)
                                .chars()
                                .skip(1)
                                .filter(Character::isDigit)
                                .count()
                        == digits + 6;
        return sound ? (1 - 2 * side) * (whole + minutes / 60 + seconds / 3600) : Double.NaN;
    }

    BadInputException damaged(int from, int to, String what) {
        return source.refusal("Line " + line + ": '" + field(from, to) + "' in "
                + (from == to ? "column " + from : "columns " + from + "-" + to) + " is not " + what
                + ". Download the file again.");
    }
}
