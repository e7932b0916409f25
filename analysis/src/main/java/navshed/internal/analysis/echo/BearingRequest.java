package navshed.internal.analysis.echo;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import navshed.internal.analysis.wording.Phrases;
import navshed.internal.base.BadInputException;
import navshed.internal.echo.BeaconType;
import navshed.internal.echo.ReceiverPath;
import navshed.internal.farm.Tower;
import navshed.internal.site.Beacon;
import navshed.internal.units.Quantities;
import navshed.internal.units.Typed;

/**
 * What bearing error is wanted.
 *
 * @param budgetDeg the error that the user allows the turbines; NaN for none
 * @param speedMps of the aircraft; 0 not to look for the 30 Hz beat
 */
public record BearingRequest(BeaconType type, Flights flights, Sizes sizes, double budgetDeg, double speedMps) {
    /** More would fill the heap, and no chart could show them. */
    private static final int MOST_POINTS = 500_000;

    private static final int MOST_FLIGHTS = 100;
    private static final Pattern SPEED = Pattern.compile("([\\d.]+) *(kts?|km/h|m/s)");

    /**
     * An orbit and radials, each flown at every altitude.
     *
     * @param orbitM the slant range; empty for no orbit
     * @param radialsDeg magnetic
     * @param altitudesM above mean sea level
     */
    public record Flights(
            OptionalDouble orbitM, double azimuthStepDeg, List<Double> radialsDeg, List<Double> altitudesM) {
        /** What is given twice counts once. */
        public Flights {
            radialsDeg = radialsDeg.stream().distinct().toList();
            altitudesM = altitudesM.stream().distinct().toList();
        }

        /** The orbits, and then the radials, out to a distance. */
        List<ReceiverPath> laidOut(Beacon beacon, double radialLengthM) {
            if ((radialsDeg.size() + (orbitM.isPresent() ? 1L : 0)) * altitudesM.size() > MOST_FLIGHTS
                    || (orbitM.isPresent() && 360 / azimuthStepDeg * altitudesM.size() > MOST_POINTS)) {
                throw new BadInputException("That is more than " + MOST_FLIGHTS + " orbits and radials, or "
                        + MOST_POINTS + " points. Give fewer altitudes or radials, or a larger step between bearings.");
            }
            List<ReceiverPath> flights = new ArrayList<>();
            orbitM.ifPresent(slantM -> altitudesM.forEach(
                    altitudeM -> flights.add(ReceiverPath.orbit(beacon, slantM, altitudeM, azimuthStepDeg))));
            radialsDeg.forEach(radialDeg -> altitudesM.forEach(
                    altitudeM -> flights.add(ReceiverPath.radial(beacon, radialDeg, radialLengthM, altitudeM))));
            return flights;
        }
    }

    /**
     * The sizes of towers whose rows give none.
     *
     * @param hubMend how this front end's user would give the hub height, for messages
     */
    public record Sizes(Tower usual, String hubMend) {
        /** Refuses diameters that a file may not give either. */
        public Sizes {
            for (double diameterM : new double[] {usual.baseDiameterM(), usual.topDiameterM()}) {
                if (!Double.isNaN(diameterM) && !Tower.isDiameter(diameterM)) {
                    throw new BadInputException("No tower is " + Phrases.metres(diameterM)
                            + " across. Give the tower's own diameter, which is from 0.1 m to under 20 m.");
                }
            }
            if (usual.widensUpward()) {
                throw new BadInputException("The tower's top is wider than its base. Swap the two diameters.");
            }
        }
    }

    /** Reads 250kt, 460km/h or 128m/s. */
    public static double speedMps(String text) {
        Matcher match = SPEED.matcher(Typed.normalise(text));
        double speedMps = !match.matches()
                ? 0
                : Quantities.plainNumber(match.group(1))
                        * switch (match.group(2)) {
                            case "m/s" -> 1.0;
                            case "km/h" -> 1 / 3.6;
                            default -> Quantities.NAUTICAL_MILE_M / 3600;
                        };
        if (!(speedMps > 0 && speedMps <= 1000)) {
            throw new BadInputException(
                    "'" + text + "' is not an aircraft's speed. Write one with kt, km/h or m/s, as in 250kt.");
        }
        return speedMps;
    }

    /** Reads 1.5deg. */
    public static double budgetDeg(String text) {
        double budgetDeg = Quantities.angleDeg(text);
        if (budgetDeg < 0.001 || budgetDeg > 90) {
            throw new BadInputException("'" + text + "' is outside 0.001deg to 90deg. Give a budget such as 1deg.");
        }
        return budgetDeg;
    }

    /** Reads 180, R-180 or 180deg. */
    public static double radialDeg(String text) {
        String digits =
                Typed.normalise(text).replaceAll("^r-?|deg$|\u00b0$", "").strip();
        if (!digits.matches("\\d{1,3}(\\.\\d+)?") || Double.parseDouble(digits) > 360) {
            throw new BadInputException("'" + text + "' is not a radial. Write degrees from 0 to 360.");
        }
        return Double.parseDouble(digits);
    }
}
