package navshed.internal.published;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import navshed.internal.base.Decimals;
import navshed.internal.geo.LatLon;
import navshed.internal.geo.Xy;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Made-up legs around 0,0, where the plane's north is true north. Places are in nautical miles, altitudes in feet. */
class PilotTest {
    private static final double NMI = 1852;
    private static final double FT = 0.3048;
    private static final double NONE = Double.NaN;
    /** 180 kt at 25 degrees of bank, at sea level: v^2 / (g tan 25). */
    private static final double TURN_NMI = 92.6 * 92.6 / (9.80665 * 0.466308) / NMI;

    private static final ChartPlane PLANE = new ChartPlane(new LatLon(0, 0));
    private static final NamedPlace BEACON = fix("VOR", 0, 0);

    private static NamedPlace fix(String ident, double east, double north) {
        return new NamedPlace(ident, Optional.of(PLANE.position(new Xy(east * NMI, north * NMI))));
    }

    private static CodedLeg leg(
            String type, NamedPlace fix, double courseDeg, int turn, double length, double floorFt) {
        return new CodedLeg(
                type,
                fix,
                new CodedLeg.Steering(courseDeg, turn, length * NMI, 1, NONE),
                new CodedLeg.Reference(BEACON, BEACON, 90, NONE),
                CodedLeg.Limits.atLeast(floorFt * FT),
                "");
    }

    private static CodedLeg to(String type, NamedPlace fix, double floorFt) {
        return leg(type, fix, NONE, 0, NONE, floorFt);
    }

    private static CodedLeg heading(String type, double courseDeg, double length, double floorFt) {
        return leg(type, NamedPlace.NONE, courseDeg, 0, length, floorFt);
    }

    private static CodedLeg limited(CodedLeg leg, CodedLeg.Limits limits) {
        return new CodedLeg(leg.type(), leg.fix(), leg.steering(), leg.reference(), limits, "");
    }

    private static CodedLeg referred(CodedLeg leg, NamedPlace navaid, double radius) {
        return new CodedLeg(
                leg.type(),
                leg.fix(),
                leg.steering(),
                new CodedLeg.Reference(navaid, navaid, NONE, radius * NMI),
                leg.limits(),
                "");
    }

    private static CodedRoute route(RouteKind kind, String transition, int stage, CodedLeg... legs) {
        return new CodedRoute(kind, transition, stage, List.of(legs), Optional.empty(), true);
    }

    private static List<FlownRoute> fly(double airportFt, CodedRoute... routes) {
        return new Pilot(PLANE, "VOR", 40 * NMI, NONE)
                .fly(new CodedProcedure("XXXX", "TEST", airportFt * FT, "", List.of(routes)));
    }

    private static FlownRoute fly(CodedLeg... legs) {
        return fly(0, route(RouteKind.APPROACH, "T", 0, legs)).getFirst();
    }

    /** After two miles northward to a place. */
    private static FlownRoute northTo(double east, double north, CodedLeg... legs) {
        return fly(Stream.concat(
                        Stream.of(to("IF", fix("A", east, north - 2), 0), to("TF", fix("B", east, north), 0)),
                        Stream.of(legs))
                .toArray(CodedLeg[]::new));
    }

    private static List<Xy> places(FlownRoute flown) {
        return flown.lines().stream()
                .flatMap(List::stream)
                .map(vertex -> new Xy(vertex.place().x() / NMI, vertex.place().y() / NMI))
                .toList();
    }

    private static double length(FlownRoute flown) {
        List<Xy> places = places(flown);
        return IntStream.range(1, places.size())
                .mapToDouble(i -> places.get(i).distanceTo(places.get(i - 1)))
                .sum();
    }

    private static double most(FlownRoute flown, ToDoubleFunction<Xy> measure) {
        return places(flown).stream().mapToDouble(measure).max().orElseThrow();
    }

    /** Each vertex of a track that runs north, as its miles north and its feet, with level runs cut to their ends. */
    private static String profile(FlownRoute flown) {
        List<FlownRoute.Vertex> line = flown.lines().getFirst();
        return IntStream.range(0, line.size())
                .filter(i -> i == 0 || i == line.size() - 1 || Math.abs(slope(line, i) - slope(line, i + 1)) > 1e-6)
                .mapToObj(i -> Decimals.trimmed(line.get(i).place().y() / NMI, 2) + ":"
                        + Math.round(line.get(i).altitudeM() / FT))
                .collect(Collectors.joining(" "));
    }

    private static double slope(List<FlownRoute.Vertex> line, int end) {
        return Math.atan2(
                line.get(end).altitudeM() - line.get(end - 1).altitudeM(),
                line.get(end).place().distanceTo(line.get(end - 1).place()));
    }

    @ParameterizedTest
    @CsvSource({"AF,1,90", "AF,-1,270", "RF,1,90"})
    void anArcKeepsItsRadiusAndGoesRoundInItsSense(String type, int turn, double sweepDeg) {
        FlownRoute flown =
                fly(to("IF", fix("N", 0, 7), 0), referred(leg(type, fix("E", 7, 0), 0, turn, NONE, 0), BEACON, 7));
        assertThat(places(flown)).allSatisfy(place -> assertThat(place.length()).isCloseTo(7, within(1e-6)));
        assertThat(length(flown)).isCloseTo(7 * Math.toRadians(sweepDeg), within(1e-3));
    }

    @Test
    void anArcWithNoFixBeforeItStartsOnTheRadialInItsCourseField() {
        assertThat(places(fly(referred(leg("AF", fix("E", 7, 0), 180, -1, NONE, 0), BEACON, 7)))
                        .getFirst()
                        .distanceTo(new Xy(0, -7)))
                .isLessThan(1e-6);
    }

    @ParameterizedTest
    @CsvSource({"1,315", "-1,45"})
    void aProcedureTurnGoesOutToItsLimitOnItsOwnSideAndComesBack(int turn, double courseDeg) {
        FlownRoute flown = fly(leg("PI", BEACON, courseDeg, turn, 10, 0));
        assertThat(most(flown, Xy::length)).isCloseTo(10, within(0.002));
        assertThat(most(flown, place -> turn * place.x())).isCloseTo(0, within(1e-6));
        // The turn's centre is (3 nmi less a radius) sin 45 from the course.
        assertThat(most(flown, place -> -turn * place.x()))
                .isCloseTo((3 - TURN_NMI) * Math.sqrt(0.5) + TURN_NMI, within(0.002));
        assertThat(places(flown).getLast().length()).isZero();
    }

    @ParameterizedTest
    @CsvSource({"HM,0,200,1", "HF,7000,230,-1", "HA,15000,265,1"})
    void aTimedHoldIsARacetrackAtTheGreatestSpeedForItsAltitude(String type, double feet, double knots, int turn) {
        double mps = knots * NMI / 3600 * (1 + feet / 50_000);
        double radius = mps * mps / (9.80665 * 0.466308) / NMI;
        FlownRoute flown = fly(leg(type, BEACON, 0, turn, NONE, feet));
        assertThat(most(flown, place -> turn * place.x())).isCloseTo(2 * radius, within(1e-4));
        assertThat(most(flown, place -> -place.y())).isCloseTo(60 * mps / NMI + radius, within(1e-4));
    }

    @ParameterizedTest
    @CsvSource({"1,1", "-1,-1", "0,1"})
    void aDirectLegTurnsToItsSideAndLeavesOnTheTangent(int coded, int side) {
        FlownRoute flown = northTo(0, 0, leg("DF", fix("C", side * 2 * TURN_NMI, -5), NONE, coded, NONE, 0));
        assertThat(length(flown)).isCloseTo(2 + Math.PI * TURN_NMI + 5, within(0.002));
    }

    @Test
    void aDirectLegFliesOnUntilItsFixIsOutsideTheTurn() {
        FlownRoute flown = northTo(0, 0, to("DF", fix("C", TURN_NMI, 0), 0));
        assertThat(length(flown)).isCloseTo(2 + TURN_NMI + 1.5 * Math.PI * TURN_NMI, within(0.01));
    }

    @ParameterizedTest
    @CsvSource({"1.5,-12,15", "0.3,-1.3,1"})
    void aCourseThatLiesBesideTheAircraftIsJoinedWithoutALoop(double east, double north, double codedLength) {
        assertThat(length(northTo(east, north, leg("CF", BEACON, 0, 0, codedLength, 0))))
                .isBetween(2 + Math.hypot(east, north), 2 + east - north);
    }

    @Test
    void aClimbDoesNotOvershootTheFixAhead() {
        assertThat(length(northTo(0, -3, heading("CA", 0, NONE, 2000), to("DF", BEACON, 2000))))
                .isCloseTo(5, within(1e-6));
    }

    @Test
    void aCourseWithNoKnownStartIsFlownForItsCodedLength() {
        assertThat(places(fly(leg("CF", BEACON, 90, 0, 4, 0))).getFirst().distanceTo(new Xy(-4, 0)))
                .isLessThan(1e-6);
    }

    @Test
    void aMissedApproachHoldsAtItsAltitudeButAClimbingHoldIsFlownFromBelow() {
        for (String type : List.of("HM", "HA")) {
            FlownRoute missed = fly(
                            0,
                            route(RouteKind.APPROACH, "", 1, to("IF", fix("A", 0, -5), 900), to("TF", BEACON, 900)),
                            route(RouteKind.MISSED, "", 2, leg(type, BEACON, 0, 1, 4, 5000)))
                    .getLast();
            assertThat(missed.lines().getFirst().getFirst().altitudeM() / FT)
                    .isCloseTo(type.equals("HM") ? 5000 : 900, within(1e-6));
            assertThat(missed.lines().getFirst().getLast().altitudeM() / FT).isCloseTo(5000, within(1e-6));
        }
    }

    @Test
    void aHeadingMeetsTheNextCourseAndCutsTheCorner() {
        FlownRoute flown = northTo(-10, -5, heading("VI", 0, NONE, 0), leg("CF", BEACON, 90, 0, 10, 0));
        assertThat(length(flown)).isCloseTo(2 + 5 + 10 - (2 - Math.PI / 2) * TURN_NMI, within(0.002));
    }

    static Stream<Arguments> ends() {
        return Stream.of(
                Arguments.of(List.of(heading("VD", 0, 5, 0)), new Xy(3, 4)),
                Arguments.of(List.of(heading("CD", 0, 3.75, 0)), new Xy(3, -2.25)),
                Arguments.of(List.of(heading("VR", 0, NONE, 0)), new Xy(3, 0)),
                Arguments.of(List.of(heading("CA", 0, NONE, 600)), new Xy(3, -0)),
                Arguments.of(List.of(leg("FC", fix("B", 3, -3), 270, 0, 4, 0)), new Xy(-1, -3)),
                Arguments.of(List.of(leg("FD", fix("B", 3, -3), 270, 0, 5, 0)), new Xy(-4, -3)),
                Arguments.of(List.of(leg("FA", fix("B", 3, -3), 90, 0, NONE, 400)), new Xy(5, -3)),
                Arguments.of(List.of(leg("FM", BEACON, 90, 0, NONE, 0)), new Xy(40, 0)),
                Arguments.of(
                        List.of(
                                heading("CI", 0, NONE, 0),
                                referred(leg("AF", fix("N", 0, 5), NONE, -1, NONE, 0), BEACON, 5)),
                        new Xy(0, 5)));
    }

    @ParameterizedTest
    @MethodSource("ends")
    void aLegEndsWhereItsConditionIsMet(List<CodedLeg> legs, Xy end) {
        FlownRoute flown = northTo(3, -3, legs.toArray(CodedLeg[]::new));
        assertThat(flown.notFlown()).isEmpty();
        assertThat(places(flown).getLast().distanceTo(end)).isLessThan(0.001);
    }

    @Property(tries = 150, seed = "1")
    void aCourseToAFixArrivesOnItsCourseWithoutACorner(
            @ForAll @IntRange(min = -12, max = 12) int east,
            @ForAll @IntRange(min = 2, max = 12) int north,
            @ForAll @IntRange(min = -1, max = 1) int turn) {
        List<Xy> places = places(northTo(east, north, leg("CF", BEACON, 90, turn, 6, 0)));
        double lastDeg = 0;
        for (int i = 1; i < places.size(); i++) {
            double headingDeg = Pose.facing(places.get(i - 1), places.get(i)).headingDeg();
            assertThat(Math.abs(Math.IEEEremainder(headingDeg - lastDeg, 360))).isLessThan(5.01);
            lastDeg = headingDeg;
        }
        assertThat(lastDeg).isCloseTo(90, within(2.51));
        assertThat(places.getLast().length()).isLessThan(1e-4);
    }

    static Stream<Arguments> unflyable() {
        NamedPlace lost = new NamedPlace("LOST", Optional.empty());
        return Stream.of(
                Arguments.of(List.of(to("TF", lost, 0)), "no file gives the place of LOST"),
                Arguments.of(List.of(to("DF", NamedPlace.NONE, 0)), "it has no fix"),
                Arguments.of(List.of(referred(to("CF", BEACON, 0), lost, NONE)), "no file gives the place of LOST"),
                Arguments.of(List.of(to("CF", BEACON, 0)), "it has no course"),
                Arguments.of(List.of(heading("VM", 0, NONE, 0)), "radar vectors"),
                Arguments.of(List.of(referred(leg("FM", BEACON, 0, 0, NONE, 0), lost, NONE)), "radar vectors"),
                Arguments.of(List.of(heading("VD", 0, 1, 0)), "never meets its DME distance"),
                Arguments.of(List.of(heading("VR", 180, NONE, 0)), "never meets its radial"),
                Arguments.of(List.of(heading("VI", 0, NONE, 0)), "no leg follows"),
                Arguments.of(List.of(heading("VI", 0, NONE, 0), to("IF", BEACON, 0)), "no course for it to meet"),
                Arguments.of(
                        List.of(heading("VI", 0, NONE, 0), leg("CF", fix("C", 9, -20), 90, 0, 5, 0)),
                        "never meets its next leg"),
                Arguments.of(List.of(leg("HM", BEACON, 0, 0, 4, 0)), "no side"),
                Arguments.of(
                        List.of(referred(leg("AF", fix("E", 7, 0), 0, 1, NONE, 0), BEACON, 9)),
                        "does not lie on its arc"),
                Arguments.of(List.of(to("XX", BEACON, 0)), "type is not known"),
                Arguments.of(List.of(to("TF", BEACON, NONE)), "no usable altitude"));
    }

    @ParameterizedTest
    @MethodSource("unflyable")
    void aLegThatCannotBeFlownIsReportedWithItsCause(List<CodedLeg> legs, String reason) {
        assertThat(northTo(3, -3, legs.toArray(CodedLeg[]::new)).notFlown())
                .singleElement()
                .satisfies(skipped -> {
                    assertThat(skipped.leg()).isEqualTo(legs.getFirst().label());
                    assertThat(skipped.reason()).contains(reason);
                });
    }

    @Test
    void flightResumesAtTheNextKnownFixAndNoLineBridgesTheGap() {
        FlownRoute flown = northTo(
                0,
                0,
                to("TF", new NamedPlace("LOST", Optional.empty()), 0),
                to("TF", fix("C", 0, 5), 0),
                to("TF", fix("D", 0, 6), 0));
        assertThat(flown.skipped()).extracting(FlownRoute.Skipped::leg).containsExactly("TF LOST", "TF C");
        assertThat(flown.withAltitudes())
                .extracting(line -> Math.round(line.getFirst().place().y() / NMI))
                .containsExactly(-2L, 5L);
    }

    @ParameterizedTest
    @CsvSource({
        "100,100,false,'-5:2000 -5:1500 0:1500 2.88:350 4:350','4:350 12:1950 12:3000'",
        "NaN,100,false,'-5:2000 -5:1500 0:1500 2.88:350 4:350','4:350 12:1950 12:3000'",
        "100,900,false,'-5:2000 -5:1500 0:1500 0:900 4:900','4:900 12:2500 12:3000'",
        "100,900,true,'-5:2000 -5:1500 0:1500 1.5:900 4:900','4:900 12:2500 12:3000'"
    })
    void aFinalStaysOffTheRunwayAndItsMissedApproachNeverDescends(
            double airportFt, double codedFt, boolean onSlope, String approach, String missed) {
        List<FlownRoute> flown = fly(
                airportFt,
                route(
                        RouteKind.APPROACH,
                        "",
                        1,
                        to("IF", fix("A", 0, -5), 2000),
                        to("TF", BEACON, 1500),
                        limited(
                                to("TF", fix("MAP", 0, 4), 0),
                                new CodedLeg.Limits(codedFt * FT, codedFt * FT, onSlope))),
                route(RouteKind.MISSED, "", 2, heading("CA", 0, NONE, 500), to("DF", fix("H", 0, 12), 3000)));
        assertThat(flown).extracting(PilotTest::profile).containsExactly(approach, missed);
    }

    @Test
    void aLegWithNoAltitudeTakesTheNextFloorEvenInALaterRoute() {
        List<FlownRoute> flown = fly(
                0,
                route(
                        RouteKind.ARRIVAL,
                        "A",
                        0,
                        to("IF", fix("A", 0, -9), NONE),
                        to("TF", fix("B", 0, -6), 9000),
                        to("TF", fix("C", 0, -3), NONE)),
                route(
                        RouteKind.ARRIVAL,
                        "",
                        1,
                        to("IF", fix("C", 0, -3), NONE),
                        to("TF", BEACON, 4000),
                        to("TF", fix("D", 0, 3), NONE)));
        assertThat(profile(flown.getFirst())).isEqualTo("-9:9000 -6:9000 -6:4000 -3:4000");
        assertThat(flown.getLast().notFlown())
                .extracting(FlownRoute.Skipped::leg)
                .containsExactly("TF D");
        assertThat(flown.getLast().withAltitudes().getFirst().getLast().place().length())
                .isZero();
    }

    @Test
    void aDepartureClimbsFromItsRunwayUnderItsCeilingsAndOnIntoItsTransition() {
        CodedLeg capped = limited(to("DF", fix("A", 0, 10), 0), new CodedLeg.Limits(NONE, 1700 * FT, false));
        List<FlownRoute> flown = fly(
                100,
                new CodedRoute(
                        RouteKind.DEPARTURE,
                        "RW36",
                        0,
                        List.of(heading("VA", 0, NONE, 600), capped),
                        Optional.of(new CodedRoute.Takeoff("RW36", new LatLon(0, 0), 0)),
                        true),
                route(RouteKind.DEPARTURE, "B", 2, to("IF", fix("A", 0, 10), NONE), to("TF", fix("B", 0, 30), NONE)));
        assertThat(flown)
                .extracting(PilotTest::profile)
                .containsExactly("0:500 2:500 8:1700 10:1700", "10:1700 17:3100 30:3100");
    }

    @Test
    void aRouteIsCutAtTheCircleAndWhatLiesWhollyOutsideIsNotHeldAgainstIt() {
        FlownRoute flown = fly(
                        to("IF", fix("A", -20, 3), 0),
                        to("TF", fix("B", 20, 3), 0),
                        to("TF", fix("C", 20, 0), NONE),
                        heading("VM", 0, NONE, NONE))
                .within(5 * NMI);
        assertThat(places(flown).getFirst().distanceTo(new Xy(-4, 3))).isLessThan(1e-6);
        assertThat(length(flown)).isCloseTo(8, within(1e-6));
        assertThat(flown.notFlown()).isEmpty();
    }

    @Test
    void trueNorthLeansInThePlaneByTheConvergenceOfTheMeridians() {
        ChartPlane plane = new ChartPlane(new LatLon(30, 0));
        assertThat(plane.gridDeg(plane.place(new LatLon(30, 1)), 0))
                .isCloseTo(-Math.sin(Math.toRadians(30)), within(1e-4));
    }
}
