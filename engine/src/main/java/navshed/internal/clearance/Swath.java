package navshed.internal.clearance;

import static navshed.internal.units.Quantities.FOOT_M;

import java.util.List;
import java.util.function.DoubleBinaryOperator;
import navshed.internal.facilities.Outline;
import navshed.internal.facilities.Patch;
import navshed.internal.geo.Xy;

/**
 * A primary area with a secondary area round it, in a plane of true metres. Each function takes east and north.
 *
 * @param offM the distance from the centre line
 * @param toGoM where along the route a place lies, as the widths count it
 * @param pastEndsM positive beyond either end
 * @param lineReachM no part of the centre line is further from the origin
 */
record Swath(
        DoubleBinaryOperator offM,
        DoubleBinaryOperator toGoM,
        DoubleBinaryOperator pastEndsM,
        Widths widths,
        double lineReachM) {
    private static final double TRANSITIONAL_SLOPE = 1.0 / 7;

    /**
     * Along a line with square ends, which run on by the errors of its fixes.
     *
     * @param endToGoM the distance still to go at its end
     */
    static Swath straight(Line line, Widths widths, double endToGoM, double beforeM, double afterM) {
        return new Swath(
                (east, north) -> Math.abs(line.rightM(east, north)),
                (east, north) -> endToGoM + line.lengthM() - line.alongM(east, north),
                (east, north) -> Math.max(
                        -line.alongM(east, north) - beforeM, line.alongM(east, north) - line.lengthM() - afterM),
                widths,
                line.reachM() + Math.max(beforeM, afterM));
    }

    /** Along a line, with arcs round its ends. */
    static Swath rounded(Line line, Widths widths, double endToGoM) {
        return new Swath(
                line::distanceM,
                (east, north) -> endToGoM + Math.clamp(line.lengthM() - line.alongM(east, north), 0, line.lengthM()),
                Swath::endless,
                widths,
                line.reachM());
    }

    /** Along an arc, clockwise from one point to the bearing of another. */
    static Swath arc(Xy centre, Xy from, Xy to, Widths widths, double toGoM, double overrunM) {
        Line first = Line.between(centre, from);
        Line last = Line.between(centre, to);
        boolean isShort = first.rightM(to.x(), to.y()) >= 0;
        double radiusM = (first.lengthM() + last.lengthM()) / 2;
        return new Swath(
                (east, north) -> Math.abs(centre.distanceTo(new Xy(east, north)) - radiusM),
                (east, north) -> toGoM,
                (east, north) -> {
                    double beforeM = -first.rightM(east, north);
                    double afterM = last.rightM(east, north);
                    return (isShort ? Math.max(beforeM, afterM) : Math.min(beforeM, afterM)) - overrunM;
                },
                widths,
                centre.length() + radiusM);
    }

    /** The wedge that two legs leave open on the outside of the turn between them. */
    static Swath corner(Line into, Line onward, Widths widths, double toGoM) {
        Xy fix = onward.from();
        return new Swath(
                (east, north) -> fix.distanceTo(new Xy(east, north)),
                (east, north) -> toGoM,
                (east, north) -> Math.max(into.lengthM() - into.alongM(east, north), onward.alongM(east, north)),
                widths,
                fix.length());
    }

    /** A primary area of any shape, given the distance outside it, with a secondary area 2 nmi wide. */
    static Swath around(DoubleBinaryOperator outsideM, double reachM) {
        return new Swath(outsideM, (east, north) -> 0, Swath::endless, Widths.constant(0, 2), reachM);
    }

    /** Both areas together. */
    Outline whole() {
        double stretch = 1 + widths.taper();
        return outline((east, north) -> (pastPrimaryM(east, north) - secondaryM(east, north)) / stretch);
    }

    /** The primary area's ceiling, and then the secondary's. */
    List<Patch> under(String name, double altitudeM, Clearance clearance) {
        double stretch = 1 + widths.taper();
        Outline primary = outline((east, north) -> pastPrimaryM(east, north) / stretch);
        Outline secondary = outline((east, north) -> {
            double pastM = pastPrimaryM(east, north);
            return Math.max(-pastM, pastM - secondaryM(east, north)) / stretch;
        });
        double innerM = Clearance.underM(altitudeM, clearance.innerFt());
        double riseM = (clearance.innerFt() - clearance.outerFt()) * FOOT_M;
        Patch.Level level = (east, north, ground) -> {
            double widthM = secondaryM(east, north);
            return innerM
                    + Math.clamp(pastPrimaryM(east, north), 0, widthM)
                            * (Double.isNaN(riseM) ? TRANSITIONAL_SLOPE : riseM / widthM);
        };
        double slope = Double.isNaN(riseM) ? TRANSITIONAL_SLOPE : riseM / widths.narrowestSecondaryM();
        return List.of(
                clearance.level(name, primary, altitudeM),
                clearance.patch(name + " secondary", secondary, level, slope * stretch, altitudeM));
    }

    private Outline outline(DoubleBinaryOperator sidewaysM) {
        return new Bounds(
                (east, north) -> Math.max(sidewaysM.applyAsDouble(east, north), pastEndsM.applyAsDouble(east, north)),
                lineReachM + widths.widestM());
    }

    private double pastPrimaryM(double eastM, double northM) {
        return offM.applyAsDouble(eastM, northM) - widths.primaryM(toGoM.applyAsDouble(eastM, northM));
    }

    private double secondaryM(double eastM, double northM) {
        return widths.secondaryM(toGoM.applyAsDouble(eastM, northM));
    }

    private static double endless(double eastM, double northM) {
        return Double.NEGATIVE_INFINITY;
    }
}
