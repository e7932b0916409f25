package navshed.internal.clearance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import navshed.internal.facilities.Facility;
import navshed.internal.facilities.Outline;
import navshed.internal.geo.LatLon;
import navshed.internal.geo.Xy;
import navshed.internal.published.CodedLeg;
import navshed.internal.published.CodedLeg.FixRole;
import navshed.internal.published.CodedProcedure;
import navshed.internal.published.CodedRoute;
import navshed.internal.published.NamedPlace;
import navshed.internal.published.RouteKind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The runway's threshold is at the origin, and the final approach comes from the south. */
class ApproachSurfacesTest extends ClearanceTest {
    private static final double NAN = Double.NaN;

    private String name = "R36";
    private Minima minima = minima(1300, NONE);
    private double airportFt = GROUND_FT;
    private CodedLeg.Reference navaid = CodedLeg.Reference.NONE;
    private List<CodedLeg> transition = List.of();
    private List<CodedLeg> missed = List.of();
    private List<CodedLeg> last = List.of();

    private static Minima minima(double straightFt, double circlingFt) {
        return new Minima(straightFt * 0.3048, List.of(circlingFt * 0.3048, NONE, NONE, NONE, NONE));
    }

    private CodedLeg leg(String type, NamedPlace fix, FixRole role, double floorFt) {
        return leg(type, fix, role, floorFt, NAN, 0, NAN);
    }

    private CodedLeg leg(
            String type, NamedPlace fix, FixRole role, double floorFt, double courseDeg, int turn, double lengthNmi) {
        return new CodedLeg(
                type,
                fix,
                new CodedLeg.Steering(courseDeg, turn, lengthNmi * 1852, NAN, NAN),
                navaid,
                CodedLeg.Limits.atLeast(floorFt * 0.3048),
                "",
                new CodedLeg.Marks(role, false));
    }

    private void flyOn(NamedPlace vor) {
        navaid = new CodedLeg.Reference(vor, vor, NAN, NAN);
    }

    @Override
    List<Facility> facilities(Mountains around) {
        List<CodedLeg> usual = List.of(
                leg("IF", fix("INTER", 0, -16), FixRole.INTERMEDIATE, 3500),
                leg("TF", fix("FAF", 0, -6), FixRole.FINAL, 2800),
                leg("TF", fix("STEP", 0, -2), FixRole.NONE, 1600),
                leg("TF", fix("RW36", 0, 0), FixRole.NONE, 950));
        CodedProcedure coded = new CodedProcedure(
                "XMUP",
                name,
                NAN,
                "",
                List.of(
                        new CodedRoute(RouteKind.APPROACH, "T", 0, transition, Optional.empty(), false),
                        new CodedRoute(
                                RouteKind.APPROACH, "", 1, last.isEmpty() ? usual : last, Optional.empty(), false),
                        new CodedRoute(RouteKind.MISSED, "", 2, missed, Optional.empty(), false)));
        InstrumentAirport.Procedures procedures = new InstrumentAirport.Procedures(
                "Made up",
                "9901",
                airportFt * 0.3048,
                List.of(
                        new InstrumentAirport.Threshold("RW36", origin, NAN),
                        new InstrumentAirport.Threshold("RW18", at(0, 1), NAN)),
                List.of(new InstrumentAirport.Approach(coded, minima)),
                List.of());
        return ApproachSurfaces.of(List.of(new InstrumentAirport("XMUP", origin, () -> procedures)), around);
    }

    @ParameterizedTest
    @CsvSource({
        "0,-1,1050", "0.75,-1,1175", "0.91,-1,Infinity", "0,0.29,1050", "0,0.31,Infinity", "0,-2.29,1050",
                "0,-2.31,1350",
        "0.83,-5.5,1350", "1.06,-6.29,1350", "0,-6.31,2300", "1.99,-9,2300", "2.5,-9,2550", "1.5,-7,2300",
                "3.01,-9,Infinity"
    })
    void anRnavApproachStepsDown(double eastNmi, double northNmi, double ceilingFt) {
        assertThat(sureFt(eastNmi, northNmi)).isCloseTo(ceilingFt, within(0.1));
    }

    @Test
    void withNoMinimaOnlyTheLastStepAndCirclingAreUnknown() {
        minima = Minima.UNKNOWN;
        assertThat(List.of(
                        sureFt(0, -1), leastFt(0, -1), leastFt(1.2, 0), leastFt(3, 0), leastFt(0, -9), leastFt(6, 0)))
                .containsExactly(1350.0, GROUND_FT, 950.0, 1150.0, 2300.0, NONE);
        airportFt = NAN;
        assertThat(List.of(leastFt(0, -1), leastFt(3, 0))).containsExactly(GROUND_FT, GROUND_FT);
    }

    @Test
    void anApproachWithNoStraightInMinimumDescendsToItsCircling() {
        minima = minima(NONE, 1400);
        assertThat(List.of(sureFt(1.29, 0.5), leastFt(1.4, 0.5), leastFt(0, -1.9)))
                .containsExactly(1100.0, NONE, 1150.0);
    }

    /** From the FAA's design record for San Francisco, at 13 ft. */
    @Test
    void circlingRadiiAreTheFaas() {
        assertThat(Circling.Category.B.radiusM(13 * 0.3048, 1080 * 0.3048) / 1852)
                .isCloseTo(1.81, within(0.005));
        assertThat(Circling.Category.C.radiusM(13 * 0.3048, 1560 * 0.3048) / 1852)
                .isCloseTo(2.87, within(0.005));
    }

    /** The same record gives this obstacle a clearance of 261 ft under the leg from DIVEC to PONKE. */
    @Test
    void aSecondaryAreaGivesTheFaasClearanceAtSanFrancisco() {
        origin = new LatLon(37.9, -122.3);
        name = "I36";
        NamedPlace divec = new NamedPlace(
                "DIVEC", Optional.of(new LatLon(37 + 25 / 60.0 + 58.38 / 3600, -121 - 56 / 60.0 - 6.03 / 3600)));
        NamedPlace ponke = new NamedPlace(
                "PONKE", Optional.of(new LatLon(37 + 27 / 60.0 + 31.74 / 3600, -121 - 59 / 60.0 - 45.79 / 3600)));
        transition = List.of(leg("IF", divec, FixRole.INITIAL, NAN), leg("TF", ponke, FixRole.NONE, 6000));
        assertThat(6000 - sureFt(new LatLon(37.5, -121 - 52 / 60.0 - 21 / 3600.0)))
                .isCloseTo(261, within(1.0));
    }

    @Test
    void aFeederLeadsToAnInitialSegmentWhoseTurnIsFilled() {
        transition = List.of(
                leg("IF", fix("FAR", 40, -16), FixRole.NONE, NAN),
                leg("TF", fix("IAF", 15, -16), FixRole.INITIAL, 5000),
                leg("TF", fix("INTER", 0, -16), FixRole.INTERMEDIATE, NAN));
        assertThat(List.of(
                        sureFt(30, -19.9),
                        sureFt(6, -17.9),
                        sureFt(6, -18.5),
                        sureFt(-1.3, -17.3),
                        sureFt(-2.5, -18.5)))
                .containsExactly(4049.0, 2500.0, 3250.0, 2500.0, NONE);
        assertBoundsHold(20);
        name = "H36";
        assertThat(List.of(sureFt(30, -16), leastFt(30, -16))).containsExactly(NONE, 4049.0);
    }

    @Test
    void anArcIsFollowedOnItsOwnSide() {
        name = "D36";
        flyOn(fix("VOR", 0, 0));
        transition = List.of(
                leg("IF", fix("IAF", 16, 0), FixRole.INITIAL, NAN),
                leg("AF", fix("INTER", 0, -16), FixRole.INTERMEDIATE, 3500, NAN, 1, NAN));
        assertThat(List.of(
                        sureFt(from(origin, 135, 19.9)), sureFt(from(origin, 135, 21)), sureFt(from(origin, 300, 16))))
                .containsExactly(2500.0, 3250.0, NONE);
        assertThat(List.of(sureFt(1.19, -4), sureFt(1.34, -4), sureFt(2.64, -11)))
                .containsExactly(1350.0, NONE, 2300.0);
        assertBoundsHold(20);
    }

    @Test
    void aFinalOfUnknownWidthIsPossibleAtItsWidest() {
        name = "D36";
        assertThat(List.of(sureFt(0.9, -4), sureFt(2.4, -4), leastFt(2.4, -4), sureFt(0, -11)))
                .containsExactly(1350.0, NONE, 1350.0, NONE);
        name = "N36";
        assertThat(List.of(sureFt(0, -4), leastFt(3.9, -4))).containsExactly(NONE, 1250.0);
    }

    /** At 4 nmi its half-width is 700 + 0.10752 (24,304 - 200) = 3,292 ft. */
    @Test
    void aLocalizersSidesRiseAtSevenToOne() {
        name = "L36";
        assertThat(sureFt(3280 / 6076.115, -4)).isEqualTo(1350);
        assertThat(sureFt(3992 / 6076.115, -4)).isCloseTo(1450, within(0.2));
        assertThat(sureFt(4670 / 6076.115, -4)).isEqualTo(NONE);
        assertBoundsHold(8);
    }

    @Test
    void aTurnAtAVorOnTheFieldHasAWideFinalAndLiesOnItsOwnSide() {
        name = "V36";
        NamedPlace vor = fix("VOR", 0, 0);
        flyOn(vor);
        transition = List.of(
                leg("PI", vor, FixRole.INITIAL, 3000, 135, 1, 10),
                leg("CF", fix("FF36", 0, -4), FixRole.NONE, 2800, 0, 0, 6));
        last = List.of(leg("IF", fix("FF36", 0, -4), FixRole.FINAL, 2800), leg("CF", vor, FixRole.NONE, NAN));
        assertThat(List.of(sureFt(2.5, -8), sureFt(7.9, -10), sureFt(-7.9, -10)))
                .containsExactly(1000.0, 2000.0, NONE);
    }

    @Test
    void aLegThatCannotBeDrawnIsAGapOverTheGroundThatItCouldCover() {
        transition = List.of(
                leg("FC", fix("VOR", 30, -30), FixRole.INITIAL, 4000, 270, 0, 10),
                leg("VI", NamedPlace.NONE, FixRole.NONE, NAN),
                leg("CF", fix("INTER", 0, -16), FixRole.INTERMEDIATE, 3500));
        assertThat(List.of(sureFt(25, -30), sureFt(10, -35), leastFt(10, -35), leastFt(-60, 0)))
                .containsExactly(3000.0, NONE, 2500.0, NONE);
        transition = List.of();
        last = List.of(
                leg("IF", fix("FAF", 0, -6), FixRole.FINAL, 2800),
                leg("TF", new NamedPlace("LOST", Optional.empty()), FixRole.NONE, NAN));
        assertThat(List.of(sureFt(0, -3), leastFt(10, 10))).containsExactly(NONE, GROUND_FT);
    }

    /** Pattern 5 reaches 5.7 nmi to the holding side and 3.8 to the other, and pattern 6 reaches 4.2 there. */
    @Test
    void aHoldLiesOnItsSideOfTheInboundCourse() {
        missed = List.of(
                leg("CA", NamedPlace.NONE, FixRole.NONE, 1300),
                leg("HM", fix("HOLD", 0, 30), FixRole.NONE, 3000, 180, 1, 4));
        assertThat(List.of(sureFt(-5.6, 34.5), sureFt(3.7, 32), sureFt(4.8, 32), sureFt(5.9, 32)))
                .containsExactly(2000.0, 2000.0, 2750.0, NONE);
        assertBoundsHold(45);
        name = "L36";
        assertThat(leastFt(4.1, 32)).isEqualTo(2000);
        missed = List.of(leg("HM", fix("HOLD", 0, 30), FixRole.NONE, 3000));
        assertThat(List.of(sureFt(0, 30), leastFt(11, 30))).containsExactly(NONE, 2000.0);
        missed = List.of(leg("HM", fix("HOLD", 0, 30), FixRole.NONE, NAN));
        assertThat(leastFt(11, 30)).isEqualTo(GROUND_FT);
        missed = List.of(leg("HM", fix("HOLD", 0, 30), FixRole.NONE, 16_000, 180, 1, 4));
        assertThat(List.of(sureFt(0, 30), leastFt(30, 30))).containsExactly(15_000.0, 15_000.0);
    }

    @ParameterizedTest
    @CsvSource({"FOUR,101.8", "FIVE,118.5", "SIX,144.6"})
    void holdingPatternsHaveThePublishedAreas(HoldingPattern pattern, double squareNmi) {
        Outline primary = pattern.swath(Line.towards(new Xy(0, 0), 90, 0), -1)
                .under("", 0, Clearance.INITIAL)
                .getFirst()
                .outline();
        long inside = IntStream.range(0, 300 * 300)
                .filter(i ->
                        primary.contains(1852 * (i % 300 * 0.0701 - 8), 1852 * (Math.floorDiv(i, 300) * 0.0501 - 7)))
                .count();
        assertThat(inside * 0.0701 * 0.0501).isCloseTo(squareNmi, within(0.15));
    }
}
