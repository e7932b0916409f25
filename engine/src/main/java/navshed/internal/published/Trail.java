package navshed.internal.published;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import navshed.internal.geo.Xy;

/** The line that one leg draws, made of straights and turns. */
final class Trail {
    private static final double TURN_STEP_DEG = 5;
    private static final double ARC_STEP_DEG = 1;
    /** Straights are divided, so that they stay geodesics when drawn in longitude and latitude. */
    private static final double LONGEST_STEP_M = 5000;

    /** A coded side that would take nearly a full circle means that the aircraft is all but lined up. */
    private static final double LONGEST_TURN_DEG = 330;

    private static final double STEEPEST_INTERCEPT_DEG = 45;
    private static final double SEARCH_STEP_M = 200;
    /** Turn radii to try, as shares of the usual one. The last is that of an aircraft at 60% of the speed. */
    private static final List<Double> TIGHTENING = List.of(1.0, 0.6, 0.36);

    private final List<Xy> places = new ArrayList<>();
    private double radiusM;
    private Pose pose;

    /** A turn, a straight and a turn. Angles are positive to the right. */
    private record Join(double firstDeg, double straightM, double lastDeg) {
        double lengthM(double radiusM) {
            return straightM + Math.toRadians(Math.abs(firstDeg) + Math.abs(lastDeg)) * radiusM;
        }
    }

    Trail(Pose start, double turnRadiusM) {
        this.pose = start;
        this.radiusM = turnRadiusM;
        places.add(start.place());
    }

    List<Xy> places() {
        return places;
    }

    Pose pose() {
        return pose;
    }

    double radiusM() {
        return radiusM;
    }

    double lengthM() {
        double lengthM = 0;
        for (int i = 1; i < places.size(); i++) {
            lengthM += places.get(i).distanceTo(places.get(i - 1));
        }
        return lengthM;
    }

    /** Takes a heading on the spot, as a chart draws the corner at a fix. */
    Trail face(double headingDeg) {
        pose = new Pose(pose.place(), headingDeg);
        return this;
    }

    Trail straight(double metres) {
        return metres > 0 ? lineTo(pose.ahead(metres).place()) : this;
    }

    Trail lineTo(Xy end) {
        Xy start = pose.place();
        if (start.distanceTo(end) > 0.01) {
            int steps = (int) Math.ceil(start.distanceTo(end) / LONGEST_STEP_M);
            for (int step = 1; step < steps; step++) {
                places.add(start.towards(end, (double) step / steps));
            }
            places.add(end);
            pose = new Pose(end, Pose.facing(start, end).headingDeg());
        }
        return this;
    }

    /** To the right; to the left if negative. */
    Trail turn(double degrees) {
        double side = Math.signum(degrees);
        Pose spoke = new Pose(pose.beside(side * radiusM), pose.headingDeg() - side * 90);
        int steps = (int) Math.ceil(Math.abs(degrees) / TURN_STEP_DEG - 1e-6);
        for (int step = 1; step <= steps; step++) {
            places.add(spoke.turned(degrees * step / steps).ahead(radiusM).place());
        }
        pose = new Pose(places.getLast(), pose.headingDeg() + degrees);
        return this;
    }

    /** A side of 0 is the shorter way. */
    Trail turnTo(double headingDeg, int side) {
        if (Double.isNaN(pose.headingDeg())) {
            return face(headingDeg);
        }
        double codedDeg = Pose.turnDeg(pose.headingDeg(), headingDeg, side);
        return turn(
                side != 0 && codedDeg < LONGEST_TURN_DEG
                        ? side * codedDeg
                        : Math.IEEEremainder(headingDeg - pose.headingDeg(), 360));
    }

    /** Round a centre to a place. The radius changes evenly, since rounding leaves the two ends' a little apart. */
    Trail arc(Xy centre, Xy end, int side) {
        Pose spoke = Pose.facing(centre, pose.place());
        double fromM = centre.distanceTo(pose.place());
        double sweepDeg =
                Pose.turnDeg(spoke.headingDeg(), Pose.facing(centre, end).headingDeg(), side);
        int steps = (int) Math.ceil(sweepDeg / ARC_STEP_DEG);
        for (int step = 1; step < steps; step++) {
            double share = (double) step / steps;
            places.add(spoke.turned(side * sweepDeg * share)
                    .ahead(fromM + share * (centre.distanceTo(end) - fromM))
                    .place());
        }
        places.add(end);
        pose = new Pose(end, spoke.headingDeg() + side * (sweepDeg + 90));
        return this;
    }

    /** Turns until it points at a place, and flies there. If that lies inside the turn, it first flies on. */
    Trail directTo(Xy end, int codedSide) {
        if (Double.isNaN(pose.headingDeg()) || pose.place().distanceTo(end) < SEARCH_STEP_M) {
            return lineTo(end);
        }
        int nearSide = pose.acrossM(end) >= 0 ? 1 : -1;
        boolean linedUp =
                Math.abs(pose.acrossM(end)) < pose.alongM(end) * Math.tan(Math.toRadians(360 - LONGEST_TURN_DEG));
        int side = codedSide == 0 || linedUp ? nearSide : codedSide;
        if (pose.beside(side * radiusM).distanceTo(end) < radiusM) {
            if (linedUp) {
                return lineTo(end);
            }
            double acrossM = pose.acrossM(end) - side * radiusM;
            straight(pose.alongM(end) + Math.sqrt(radiusM * radiusM - acrossM * acrossM) + 1);
        }
        Xy centre = pose.beside(side * radiusM);
        double tangentDeg = Pose.facing(centre, end).headingDeg()
                + side * Math.toDegrees(Math.asin(Math.min(1, radiusM / centre.distanceTo(end))));
        return turn(side * Pose.turnDeg(pose.headingDeg(), tangentDeg, side)).lineTo(end);
    }

    /**
     * Gets on a course and follows it to its end. It joins as early as it can at no more than 45 degrees. Where
     * there is no
     * room for that it turns more tightly, and failing that it takes the shortest way, which may be a loop.
     *
     * @param earliestM how far before the end it may join
     */
    Trail joinCourse(Pose end, double earliestM, int codedSide) {
        double shorterDeg = Math.abs(Math.IEEEremainder(end.headingDeg() - pose.headingDeg(), 360));
        int side = shorterDeg < 360 - LONGEST_TURN_DEG ? 0 : codedSide;
        double neededDeg = side == 0 ? shorterDeg : Pose.turnDeg(pose.headingDeg(), end.headingDeg(), side);
        double usualM = radiusM;
        for (double share : TIGHTENING) {
            radiusM = share * usualM;
            for (int step = (int) Math.ceil(earliestM / SEARCH_STEP_M); step >= 0; step--) {
                Join join = shortestJoin(end.ahead(-Math.min(earliestM, step * SEARCH_STEP_M)), side);
                if (Math.abs(join.lastDeg) <= STEEPEST_INTERCEPT_DEG
                        && Math.abs(join.firstDeg) <= neededDeg + STEEPEST_INTERCEPT_DEG) {
                    return follow(join, end);
                }
            }
        }
        radiusM = usualM;
        return follow(shortestJoin(end.ahead(-Math.min(earliestM, radiusM)), side), end);
    }

    private Trail follow(Join join, Pose end) {
        return turn(join.firstDeg).straight(join.straightM).turn(join.lastDeg).lineTo(end.place());
    }

    /** Dubins's paths with a straight in the middle. Two turns to one side always have one. */
    private Join shortestJoin(Pose end, int firstSide) {
        List<Join> joins = new ArrayList<>();
        for (int first : firstSide == 0 ? new int[] {1, -1} : new int[] {firstSide}) {
            for (int last : new int[] {1, -1}) {
                Xy from = pose.beside(first * radiusM);
                Xy to = end.beside(last * radiusM);
                double offsetM = (first - last) * radiusM;
                double straightM = Math.sqrt(Math.pow(from.distanceTo(to), 2) - offsetM * offsetM);
                double headingDeg = Pose.facing(from, to).headingDeg() + Math.toDegrees(Math.atan2(offsetM, straightM));
                if (!Double.isNaN(straightM)) {
                    joins.add(new Join(
                            first * Pose.turnDeg(pose.headingDeg(), headingDeg, first),
                            straightM,
                            last * Pose.turnDeg(headingDeg, end.headingDeg(), last)));
                }
            }
        }
        return Collections.min(joins, Comparator.comparingDouble(join -> join.lengthM(radiusM)));
    }
}
