package navshed.internal.airports;

import static navshed.internal.airports.MadeUpAirports.FT;
import static navshed.internal.airports.MadeUpAirports.NONE;
import static navshed.internal.airports.MadeUpAirports.airport;
import static navshed.internal.airports.MadeUpAirports.assertFeet;
import static navshed.internal.airports.MadeUpAirports.binding;
import static navshed.internal.airports.MadeUpAirports.civil;
import static navshed.internal.airports.MadeUpAirports.eastWest;
import static navshed.internal.airports.MadeUpAirports.end;
import static navshed.internal.airports.MadeUpAirports.limit;
import static navshed.internal.airports.MadeUpAirports.note;
import static navshed.internal.airports.MadeUpAirports.paved;
import static navshed.internal.airports.MadeUpAirports.possible;
import static navshed.internal.airports.MadeUpAirports.runway;
import static navshed.internal.airports.MadeUpAirports.withoutPosition;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import navshed.internal.facilities.Facility;
import navshed.internal.facilities.Patch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** What is assumed, and what is left unknown, where a list says too little. Figures are in feet. */
class MissingDataTest {
    private static final double NAN = Double.NaN;

    @ParameterizedTest
    @CsvSource({"3000, HARD, PIR, 20", "3300, SOFT, PIR, 24", "3000, SOFT, D, 35.294", "9000, WATER, D, 35.294"})
    void aMissingClassIsTheMostDemandingThatFits(double length, Runway.Paving paving, String taken, double expected) {
        Optional<Facility> surfaces = Part77.surfaces(civil(0, paved(eastWest(length, 0, 0, "A(V)", ""), paving)));
        assertFeet(binding(surfaces, length / 2 + 1_200, 0), expected);
        assertThat(note(surfaces, length / 2 + 1_200, 0, Patch.Force.BINDING))
                .isEqualTo("runway 27 has no class, so " + taken + ", the most demanding that fits, is taken");
    }

    @Test
    void anIlsOutranksALesserClass() {
        Runway plain = eastWest(6_000, 0, 0, "C", "C");
        Runway.End east = plain.second();
        Airport airport = civil(
                0,
                runway(
                        6_000,
                        Runway.Paving.HARD,
                        plain.first(),
                        new Runway.End("27", east.position(), 0, 0, east.approach(), Runway.Aid.GLIDE_PATH)));
        assertFeet(binding(Part77.surfaces(airport), 33_200, 0), 700);
        assertThat(note(Part77.surfaces(airport), 33_200, 0, Patch.Force.BINDING))
                .contains("has an ILS");
    }

    @Test
    void aMissingEndElevationBindsAtItsHighestAndIsPossibleAtItsLowest() {
        Optional<Facility> surfaces = Part77.surfaces(civil(1_000, eastWest(2_000, 980, NAN, "B(V)", "B(V)")));
        assertFeet(binding(surfaces, 2_200, 0), 1_050);
        assertFeet(possible(surfaces, 2_200, 0), 830);
        assertThat(note(surfaces, 2_200, 0, Patch.Force.POSSIBLE)).isEqualTo("runway 09/27 lacks an elevation");
        assertFeet(possible(surfaces, 0, 4_000), NONE);
    }

    @ParameterizedTest
    @CsvSource({"NaN, NaN, 1000, 800", "0, 0, 1000, -200", "3000, 3000, 3000, 800", "1000, 0, 1000, 0"})
    void elevationsThatAreMissingOrContradictoryGiveARange(double west, double east, double highest, double lowest) {
        Optional<Facility> notice = Part77.notice(civil(1_000, eastWest(2_000, west, east, "", "")));
        assertFeet(binding(notice, 1_000, 0), highest);
        assertFeet(possible(notice, 1_000, 0), lowest);
    }

    @Test
    void anAirportWellOverItsRunwaysMayBeAsLowAsThey() {
        Optional<Facility> surfaces = Part77.surfaces(civil(1_100, eastWest(6_000, 990, 1_000, "C", "C")));
        assertFeet(binding(surfaces, 0, 8_000), 1_250);
        assertFeet(possible(surfaces, 0, 8_000), 1_150);
    }

    @Test
    void anAirportWithoutAnElevationTakesThatOfItsHighestEnd() {
        assertFeet(binding(Part77.surfaces(civil(NAN, eastWest(6_000, 990, 1_000, "C", "C"))), 0, 8_000), 1_150);
        Optional<Facility> half = Part77.surfaces(civil(NAN, eastWest(2_000, 990, NAN, "C", "C")));
        assertFeet(binding(half, 0, 8_000), 1_340);
        assertFeet(possible(half, 0, 8_000), 1_140);
    }

    @Test
    void withNoElevationAtAllOnlyWhatCountsFromTheGroundIsClear() {
        Airport airport = civil(NAN, eastWest(6_000, NAN, NAN, "C", "C"));
        assertFeet(binding(Part77.surfaces(airport), 0, 8_000), NONE);
        assertFeet(limit(Part77.surfaces(airport), 0, 8_000, 700, Patch.Force.POSSIBLE), 700);
        assertFeet(possible(Part77.surfaces(airport), 0, 14_001), NONE);
        assertFeet(limit(Part77.obstruction(airport), 0, 8_000, 700, Patch.Force.POSSIBLE), 900);
        assertFeet(limit(Annex14.surfaces(airport), 0, 40_000, 700, Patch.Force.POSSIBLE), 700 + 30 / FT);
    }

    static Stream<Arguments> unplaceable() {
        Runway good = eastWest(6_000, 0, 0, "", "");
        Runway.Paving hard = Runway.Paving.HARD;
        return Stream.of(
                Arguments.of(
                        runway(6_000, hard, good.first(), withoutPosition(good.second())),
                        "lacks the position of an end"),
                Arguments.of(runway(8_000, hard, good.first(), good.second()), "contradict its length"),
                Arguments.of(runway(6_000, hard, good.first(), good.first()), "contradict its length"),
                Arguments.of(
                        runway(6_000, hard, end("09", 20_000, 0, 0, ""), end("27", 26_000, 0, 0, "")),
                        "far from the airport"),
                Arguments.of(runway(6_000, hard, good.first(), end("27", 900_000, 0, 0, "")), "far from the airport"));
    }

    @ParameterizedTest
    @MethodSource("unplaceable")
    void aRunwayThatCannotBePlacedBindsOnlyFromTheReferencePoint(Runway runway, String why) {
        Airport airport = civil(0, runway);
        for (Optional<Facility> facility : List.of(Part77.surfaces(airport), Part77.notice(airport))) {
            assertThat(facility.orElseThrow().patches()).allMatch(patch -> patch.force() == Patch.Force.POSSIBLE);
            assertThat(note(facility, 0, 20_000, Patch.Force.POSSIBLE)).contains("runway 09/", why);
        }
        assertFeet(binding(Part77.obstruction(airport), 0, 10_000), 200);
    }

    @Test
    void anAirportWithoutRunwaysIsUnknownUnderEveryRule() {
        Airport airport = civil(0);
        assertThat(note(Part77.surfaces(airport), 0, 50_000, Patch.Force.POSSIBLE))
                .isEqualTo("no runway is listed");
        assertThat(note(Annex14.surfaces(airport), 0, 55_000, Patch.Force.POSSIBLE))
                .isEqualTo("no runway is listed");
        assertThat(note(Part77.notice(airport), 0, 30_000, Patch.Force.POSSIBLE))
                .isEqualTo("no runway is listed");
        assertFeet(possible(Part77.obstruction(airport), 0, 10_000), 200);
        assertFeet(binding(Part77.obstruction(airport), 0, 10_000), NONE);
    }

    @ParameterizedTest
    @CsvSource({"49000, 49100, false", "49000, 55000, false", "49300, 55000, true"})
    void aRunwayIsFarIfBothEndsAreOverFifteenKilometresAway(double near, double far, boolean expected) {
        Runway runway = runway(6_000, Runway.Paving.HARD, end("36", 0, near, 0, ""), end("18", 0, far, 0, ""));
        assertThat(civil(0, runway).isFarFrom(runway)).isEqualTo(expected);
    }

    @Test
    void aRunwayWithoutALengthIsMeasured() {
        Runway good = eastWest(6_000, 0, 0, "", "");
        Optional<Facility> notice =
                Part77.notice(civil(0, runway(NAN, Runway.Paving.HARD, good.first(), good.second())));
        assertFeet(binding(notice, 18_000, 0), 150);
        assertFeet(possible(notice, 18_000, 0), NONE);
    }

    @Test
    void endsALittleShortOfTheLengthMayEachLieFurtherOut() {
        Runway good = eastWest(6_000, 0, 0, "PIR", "PIR");
        Optional<Facility> surfaces =
                Part77.surfaces(civil(0, runway(6_500, Runway.Paving.HARD, good.first(), good.second())));
        assertFeet(binding(surfaces, 8_200, 0), 100);
        assertFeet(possible(surfaces, 8_200, 0), 90);
    }

    @ParameterizedTest
    @CsvSource({"PROBABLY_MILITARY, 275, 150, 500, Infinity", "PROBABLY_CIVIL, 150, 275, Infinity, 500"})
    void theOtherOperatorsSurfacesArePossible(
            Airport.Operator operator, double near, double nearPossible, double far, double farPossible) {
        Optional<Facility> surfaces =
                Part77.surfaces(airport(Airport.Cover.COVERED, operator, 0, eastWest(6_000, 0, 0, "C", "C")));
        assertFeet(binding(surfaces, 0, 10_000), near);
        assertFeet(possible(surfaces, 0, 10_000), nearPossible);
        assertFeet(binding(surfaces, 0, 30_000), far);
        assertFeet(possible(surfaces, 0, 30_000), farPossible);
    }

    @ParameterizedTest
    @CsvSource({"UNSURE, 250", "UNLIKELY, Infinity"})
    void aFieldThatMayNotBeCoveredFailsNothing(Airport.Cover cover, double far) {
        Optional<Facility> surfaces =
                Part77.surfaces(airport(cover, Airport.Operator.CIVIL, 0, eastWest(6_000, 0, 0, "C", "C")));
        assertFeet(binding(surfaces, 0, 9_000), NONE);
        assertFeet(possible(surfaces, 0, 9_000), 150);
        assertFeet(possible(surfaces, 0, 12_000), far);
    }
}
