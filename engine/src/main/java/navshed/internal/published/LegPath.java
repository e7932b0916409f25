package navshed.internal.published;

import java.util.Optional;
import navshed.internal.geo.Xy;
import navshed.internal.units.Quantities;

/** Draws one leg on the ground. */
final class LegPath {
    /** No heading is followed further than this to meet a course, a radial or a DME distance. */
    private static final double LONGEST_HEADING_M = 100 * Quantities.NAUTICAL_MILE_M;

    private static final double USUAL_LIMIT_M = 10 * Quantities.NAUTICAL_MILE_M;
    /** Within this of a course, an aircraft is on it. Courses are coded to a degree or better. */
    private static final double ON_COURSE_DEG = 3;

    private static final double ON_COURSE_M = 200;

    private static final String UNKNOWN_CLIMB = "altitude to climb to, or no known runway or leg to climb from";

    private final ChartPlane plane;
    private final CodedLeg leg;
    private final CodedLeg.Steering steering;
    private final Optional<Pose> before;
    private final Airspeed speed;

    /** @param before where the last leg ended, if that is known */
    LegPath(ChartPlane plane, CodedLeg leg, Optional<Pose> before, Airspeed speed) {
        this.plane = plane;
        this.leg = leg;
        this.steering = leg.steering();
        this.before = before;
        this.speed = speed;
    }

    /**
     * Draws it.
     *
     * @param openM the length of a leg that ends at an altitude, or has no end
     */
    Trail draw(Optional<CodedLeg> next, double openM) throws UnflyableException {
        if (!leg.fault().isEmpty()) {
            throw new UnflyableException(leg.fault());
        }
        return switch (leg.type()) {
            case "IF" -> reaching(fix());
            case "TF" -> onward().lineTo(fix());
            case "DF" -> onward().directTo(fix(), steering.turn());
            case "CF" -> courseToFix();
            case "AF", "RF" -> arc();
            case "PI" -> procedureTurn(next.isEmpty());
            case "HM", "HF", "HA" -> hold();
            case "FC" -> fromFix().straight(known(steering.lengthM(), "length"));
            case "FA", "FM" -> fromFix().straight(known(openM, UNKNOWN_CLIMB));
            case "CA", "VA" -> climb(known(openM, UNKNOWN_CLIMB), next);
            case "CD", "VD" -> toDistance(onHeading());
            case "FD" -> toDistance(fromFix());
            case "CR", "VR" -> toRadial();
            case "CI", "VI" ->
                intercept(next.orElseThrow(() -> new UnflyableException("no leg follows for it to meet")));
            default -> throw new UnflyableException("its type is not known");
        };
    }

    /** A climb that would overshoot a fix straight ahead must be a steeper one, and ends short of that fix. */
    private Trail climb(double lengthM, Optional<CodedLeg> next) throws UnflyableException {
        Trail trail = onHeading();
        double roomM = next.filter(
                        other -> other.type().equals("DF") && other.steering().turn() == 0)
                .flatMap(other -> other.fix().position())
                .map(plane::place)
                .filter(fix ->
                        Math.abs(trail.pose().acrossM(fix)) < trail.pose().alongM(fix) / 2)
                .map(fix -> trail.pose().alongM(fix)
                        - trail.radiusM()
                        - Math.abs(trail.pose().acrossM(fix)))
                .orElse(lengthM);
        return trail.straight(Math.min(roomM, lengthM - trail.lengthM()));
    }

    private Trail courseToFix() throws UnflyableException {
        Pose end = course();
        if (before.isEmpty()) {
            return at(end.ahead(-known(steering.lengthM(), "known start"))).lineTo(end.place());
        }
        Trail trail = onward();
        Xy start = trail.pose().place();
        double beforeM = -end.alongM(start);
        boolean onCourse = beforeM > -ON_COURSE_M
                && Math.abs(end.acrossM(start)) < ON_COURSE_M + beforeM * Math.toRadians(ON_COURSE_DEG);
        boolean turnsFirst =
                Math.abs(Math.IEEEremainder(end.headingDeg() - trail.pose().headingDeg(), 360))
                        > (steering.turn() == 0 ? 120 : 30);
        if (onCourse && !turnsFirst) {
            return trail.lineTo(end.place()).face(end.headingDeg());
        }
        if (Double.isNaN(trail.pose().headingDeg())) {
            trail.face(Pose.facing(start, end.place()).headingDeg());
        }
        return trail.joinCourse(
                end, steering.lengthM() > 0 ? steering.lengthM() : Math.max(0, beforeM), steering.turn());
    }

    private Trail arc() throws UnflyableException {
        Xy centre = place(leg.reference().centre(), "centre");
        Xy end = fix();
        Trail trail = before.isEmpty() && leg.type().equals("AF")
                ? at(new Pose(centre, plane.gridDeg(centre, courseDeg())).ahead(centre.distanceTo(end)))
                : onward();
        double radiusM = leg.reference().radiusM();
        if (Math.abs(centre.distanceTo(end) - radiusM) > Quantities.NAUTICAL_MILE_M / 2) {
            throw new UnflyableException("its fix does not lie on its arc");
        }
        Xy start = trail.pose().place();
        if (Math.abs(centre.distanceTo(start) - centre.distanceTo(end)) > Quantities.NAUTICAL_MILE_M / 2) {
            trail.lineTo(
                    Pose.facing(centre, start).ahead(centre.distanceTo(end)).place());
        }
        return trail.arc(centre, end, side());
    }

    /**
     * Out along the course, off at 45 degrees for a minute, round, and back to the course. It goes as far out as its
     * limit allows, where the signal is lowest. A limit too tight for that shrinks the whole figure.
     */
    private Trail procedureTurn(boolean backToFix) throws UnflyableException {
        int side = side();
        Pose outbound = course().turned(side * 45);
        double limitM = steering.lengthM() > 0 ? steering.lengthM() : USUAL_LIMIT_M;
        double radiusM = Math.min(speed.turnRadiusM(), limitM / 6);
        double leadM = radiusM * Math.tan(Math.toRadians(22.5));
        double offM = Math.max(
                Math.min(speed.distanceM(1), limitM / 3), 2 * radiusM + radiusM * Math.tan(Math.toRadians(22.5)));
        double centreAcrossM = (offM - radiusM) * Math.sqrt(0.5);
        double outM = Math.sqrt(Math.pow(limitM - radiusM, 2) - centreAcrossM * centreAcrossM)
                - (offM + radiusM) * Math.sqrt(0.5);
        Trail trail = new Trail(before.orElse(outbound), radiusM)
                .lineTo(outbound.place())
                .face(outbound.headingDeg());
        trail.straight(outM - leadM).turn(-side * 45).straight(offM - leadM).turn(side * 180);
        trail.straight(offM - 2 * radiusM - leadM).turn(side * 45);
        return backToFix ? trail.lineTo(outbound.place()) : trail;
    }

    private Trail hold() throws UnflyableException {
        Pose inbound = course();
        int side = side();
        double legM =
                steering.lengthM() > 0 ? steering.lengthM() : known(speed.distanceM(steering.minutes()), "length");
        return reaching(inbound.place())
                .face(inbound.headingDeg())
                .turn(side * 180)
                .straight(legM)
                .turn(side * 180)
                .lineTo(inbound.place());
    }

    private Trail toDistance(Trail trail) throws UnflyableException {
        double aheadM = trail.pose()
                .toCircleM(place(leg.reference().centre(), "DME"), known(steering.lengthM(), "DME distance"));
        return trail.straight(met(aheadM, "DME distance"));
    }

    private Trail toRadial() throws UnflyableException {
        Trail trail = onHeading();
        Xy navaid = place(leg.reference().navaid(), "navaid");
        Pose radial =
                new Pose(navaid, plane.gridDeg(navaid, known(leg.reference().radialDeg(), "radial")));
        double aheadM = met(trail.pose().toLineM(radial), "radial");
        return trail.straight(
                met(radial.alongM(trail.pose().ahead(aheadM).place()) < 0 ? Double.NaN : aheadM, "radial"));
    }

    /** Where the turn itself comes up to the next leg's course, that leg does the joining. */
    private Trail intercept(CodedLeg next) throws UnflyableException {
        Trail trail = onHeading();
        LegPath other = new LegPath(plane, next, before, speed);
        if (next.type().equals("AF")) {
            return trail.straight(met(
                    trail.pose()
                            .toCircleM(
                                    other.place(next.reference().centre(), "centre"),
                                    next.reference().radiusM()),
                    "next leg"));
        }
        if (!next.type().equals("CF") && !next.type().startsWith("F")) {
            throw new UnflyableException("the next leg has no course for it to meet");
        }
        Pose line = other.course();
        double aheadM = trail.pose().toLineM(line);
        double turnDeg = Math.IEEEremainder(line.headingDeg() - trail.pose().headingDeg(), 360);
        double leadM = trail.radiusM() * Math.tan(Math.toRadians(Math.abs(turnDeg) / 2));
        boolean overshoots = next.type().equals("CF")
                && line.alongM(trail.pose().ahead(aheadM).place()) > -leadM;
        if (aheadM >= leadM && aheadM < LONGEST_HEADING_M && !overshoots) {
            return trail.straight(aheadM - leadM).turn(turnDeg);
        }
        if (Math.abs(line.acrossM(trail.pose().place())) > 3 * trail.radiusM()) {
            throw new UnflyableException("its heading never meets its next leg");
        }
        return trail;
    }

    private Trail onHeading() throws UnflyableException {
        Trail trail = onward();
        return trail.turnTo(plane.gridDeg(trail.pose().place(), courseDeg()), steering.turn());
    }

    /** An aircraft that has joined the course past the fix does not go back to it. */
    private Trail fromFix() throws UnflyableException {
        Pose line = course();
        boolean joined = !leg.type().equals("FC")
                && before.isPresent()
                && line.alongM(before.get().place()) > 0
                && Math.abs(line.acrossM(before.get().place())) < ON_COURSE_M;
        return (joined ? onward() : reaching(line.place())).face(line.headingDeg());
    }

    /** The leg's course through its fix. Along a radial, north is the station's; otherwise it is the fix's. */
    private Pose course() throws UnflyableException {
        Xy fix = fix();
        boolean onRadial = Math.abs(Math.IEEEremainder(
                        courseDeg() - leg.reference().radialDeg(), leg.type().equals("PI") ? 45 : 180))
                < 1;
        Xy north = leg.reference()
                .navaid()
                .position()
                .filter(unused -> onRadial)
                .map(plane::place)
                .orElse(fix);
        return new Pose(fix, plane.gridDeg(north, courseDeg()));
    }

    private double courseDeg() throws UnflyableException {
        if (Double.isNaN(steering.courseDeg())
                && !leg.reference().navaid().ident().isEmpty()) {
            place(leg.reference().navaid(), "navaid");
        }
        return known(steering.courseDeg(), "course, or no magnetic variation for it");
    }

    private int side() throws UnflyableException {
        if (steering.turn() == 0) {
            throw new UnflyableException("it has no side to turn to");
        }
        return steering.turn();
    }

    private Trail at(Pose start) {
        return new Trail(start, speed.turnRadiusM());
    }

    private Trail reaching(Xy place) {
        return at(before.orElse(new Pose(place, Double.NaN))).lineTo(place);
    }

    private Trail onward() throws UnflyableException {
        if (!leg.fix().ident().isEmpty()) {
            fix();
        }
        return at(before.orElseThrow(() -> new UnflyableException("the place where it starts is not known")));
    }

    private Xy fix() throws UnflyableException {
        return place(leg.fix(), "fix");
    }

    private Xy place(NamedPlace named, String role) throws UnflyableException {
        return plane.place(named.position()
                .orElseThrow(() -> named.ident().isEmpty()
                        ? new UnflyableException("it has no " + role)
                        : UnflyableException.lackingPlaceOf(named.ident())));
    }

    private static double known(double value, String what) throws UnflyableException {
        if (Double.isNaN(value)) {
            throw new UnflyableException("it has no " + what);
        }
        return value;
    }

    private static double met(double aheadM, String what) throws UnflyableException {
        if (!(aheadM >= 0 && aheadM < LONGEST_HEADING_M)) {
            throw new UnflyableException("its heading never meets its " + what);
        }
        return aheadM;
    }
}
