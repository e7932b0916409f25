package navshed.internal.clearance;

import static navshed.internal.units.Quantities.NAUTICAL_MILE_M;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import navshed.internal.facilities.Outline;
import navshed.internal.geo.Xy;
import navshed.internal.published.ChartPlane;
import navshed.internal.published.CodedLeg;
import navshed.internal.published.NamedPlace;

/** Lays the legs of one route of an approach in its airport's plane. */
final class RoutePath {
    /** The fix of a leg is where it starts, for these. */
    private static final Set<String> FROM_A_FIX = Set.of("FC", "FD", "FA", "FM");

    /** A procedure turn usually stays within this of its fix. */
    static final double TURN_M = 10 * NAUTICAL_MILE_M;

    /** A leg with no end, or no known start, is taken to stay within this of the nearest place that is known. */
    private static final double UNKNOWN_LEG_M = 30 * NAUTICAL_MILE_M;

    /** A course to a fix that passes further than this from the fix before is reached by a path that is not coded. */
    private static final double OFF_COURSE_M = 2 * NAUTICAL_MILE_M;

    private static final double WIDEST_M = 6 * NAUTICAL_MILE_M;

    /**
     * One leg in the plane.
     *
     * @param chord from its start to its end; empty if it cannot be drawn
     * @param centre of an arc
     * @param ground that it could cover, if it cannot be drawn
     */
    record Laid(CodedLeg leg, String label, Optional<Line> chord, Optional<Xy> centre, Outline ground) {
        /** Why it has no chord. */
        String cause() {
            return !leg.fault().isEmpty()
                    ? leg.fault()
                    : !leg.fix().ident().isEmpty() && leg.fix().position().isEmpty()
                            ? NamedPlace.UNPLACED + leg.fix().ident()
                            : "its path is not fixed over the ground";
        }

        /** Its area, for a leg that has a chord. An arc keeps the width of its start. */
        Swath swath(Widths widths, double endToGoM, double beforeM, double afterM) {
            Line line = chord.orElseThrow();
            boolean clockwise = leg.steering().turn() > 0;
            return centre.map(about -> Swath.arc(
                            about,
                            clockwise ? line.from() : line.to(),
                            clockwise ? line.to() : line.from(),
                            widths,
                            endToGoM + line.lengthM(),
                            Math.max(beforeM, afterM)))
                    .orElseGet(() -> Swath.straight(line, widths, endToGoM, beforeM, afterM));
        }

        /** The direction of flight at its start or its end, as a line of no length. */
        Line heading(boolean atEnd) {
            Line line = chord.orElseThrow();
            Xy at = atEnd ? line.to() : line.from();
            Xy direction = centre.map(about -> Line.between(about, at).direction())
                    .map(out -> new Xy(
                            leg.steering().turn() * out.y(), -leg.steering().turn() * out.x()))
                    .orElse(line.direction());
            return new Line(at, direction, 0);
        }
    }

    private RoutePath() {}

    static boolean startsAtItsFix(CodedLeg leg) {
        return FROM_A_FIX.contains(leg.type())
                || leg.type().equals("IF")
                || leg.type().equals("PI")
                || leg.isHold();
    }

    /** One for each leg. A first fix, a hold and a procedure turn have a chord of no length. */
    static List<Laid> of(List<CodedLeg> legs, ChartPlane plane) {
        List<Optional<Xy>> fixes =
                legs.stream().map(leg -> leg.fix().position().map(plane::place)).toList();
        List<Laid> laid = new ArrayList<>();
        Optional<Xy> at = Optional.empty();
        for (int i = 0; i < legs.size(); i++) {
            CodedLeg leg = legs.get(i);
            Optional<Xy> centre = leg.type().equals("AF") || leg.type().equals("RF")
                    ? leg.reference().centre().position().map(plane::place)
                    : Optional.empty();
            boolean afterTurn = i > 0 && legs.get(i - 1).type().equals("PI");
            Optional<Xy> from = at;
            Optional<Line> chord = fixes.get(i)
                    .filter(unused -> leg.fault().isEmpty())
                    .flatMap(fix -> chord(leg, from, fix, centre.isPresent(), afterTurn, plane));
            String label = startsAtItsFix(leg) || i == 0
                    ? leg.fix().ident()
                    : legs.get(i - 1).fix().ident() + "-" + leg.fix().ident();
            laid.add(new Laid(leg, label.replaceAll("^-|-$", ""), chord, centre, ground(legs, fixes, i)));
            at = FROM_A_FIX.contains(leg.type()) ? chord.map(Line::to) : fixes.get(i);
        }
        return laid;
    }

    private static Optional<Line> chord(
            CodedLeg leg, Optional<Xy> from, Xy fix, boolean hasCentre, boolean afterTurn, ChartPlane plane) {
        double trueDeg = leg.steering().courseDeg();
        Optional<Line> course = Double.isNaN(trueDeg)
                ? Optional.empty()
                : Optional.of(Line.towards(
                        fix, plane.gridDeg(fix, trueDeg), leg.steering().lengthM()));
        Optional<Line> direct = from.map(start -> Line.between(start, fix));
        return switch (leg.type()) {
            case "IF", "PI", "HF", "HM", "HA" -> Optional.of(Line.between(fix, fix));
            case "TF", "DF" -> direct;
            case "AF", "RF" ->
                direct.filter(unused -> hasCentre && leg.steering().turn() != 0);
            case "FC" -> course.filter(line -> line.lengthM() > 0);
            case "CF" ->
                afterTurn
                        ? course.map(line ->
                                Line.between(line.at(-(line.lengthM() > 0 ? line.lengthM() : TURN_M), 0), fix))
                        : direct.filter(line -> course.stream()
                                .allMatch(own -> Math.abs(own.rightM(
                                                line.from().x(), line.from().y()))
                                        < OFF_COURSE_M + 0.1 * line.lengthM()));
            default -> Optional.empty();
        };
    }

    /** Between two known places it strays by no more than they are apart, or than a turn would take it. */
    private static Outline ground(List<CodedLeg> legs, List<Optional<Xy>> fixes, int leg) {
        boolean leaves = FROM_A_FIX.contains(legs.get(leg).type());
        int split = leaves ? leg + 1 : leg;
        Optional<Xy> before = fixes.subList(0, split).reversed().stream()
                .flatMap(Optional::stream)
                .findFirst();
        Optional<Xy> after = fixes.subList(split, fixes.size()).stream()
                .flatMap(Optional::stream)
                .findFirst();
        if (before.isPresent() && after.isPresent()) {
            Line line = Line.between(before.get(), after.get());
            return line.widened(WIDEST_M + Math.max(TURN_M, line.lengthM() / 2));
        }
        double lengthM = legs.get(leg).steering().lengthM();
        return Bounds.disc(
                before.or(() -> after).orElse(new Xy(0, 0)),
                WIDEST_M + (lengthM > UNKNOWN_LEG_M ? lengthM : UNKNOWN_LEG_M));
    }
}
