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
import static navshed.internal.airports.MadeUpAirports.lowest;
import static navshed.internal.airports.MadeUpAirports.note;
import static navshed.internal.airports.MadeUpAirports.possible;
import static navshed.internal.airports.MadeUpAirports.runway;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import navshed.internal.facilities.Facility;
import navshed.internal.facilities.Patch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each expected value is worked from the regulation's figures, in feet. */
class Part77Test {
    /** 09/27 climbs from 960 to 1,000 ft. 18/36 crosses it 1,000 ft east of its middle, and falls southwards. */
    private static final Runway MAIN = eastWest(8_000, 960, 1_000, "PIR", "C");

    private static final Runway CROSSING = runway(
            3_000, Runway.Paving.SOFT, end("18", 1_000, 1_500, 990, "A(V)"), end("36", 1_000, -1_500, 960, "A(V)"));

    @ParameterizedTest
    @CsvSource({
        "-2000, 499, 970, primary 09/27",
        "-4199, 0, 960, primary 09/27",
        "1000, -300, 972, primary 18/36",
        "-2000, 1200, 1070, transitional 09/27",
        "1265, 1400, 1009, transitional 18/36",
        "1000, 2500, 1040, approach 18",
        "1000, -2500, 1010, approach 36",
        "1365, -2500, 1030, transitional 36",
        "-9200, 1249, 1060, approach 09",
        "-9200, 1600, 1110, transitional 09",
        "7600, 0, 1100, approach 27",
        "7600, -1135, 1130, transitional 27",
        "13000, 0, 1150, horizontal",
        "0, 9999, 1150, horizontal",
        "0, -12000, 1250, conical",
        "11400, 9600, 1250, conical",
        "0, 14001, Infinity, ''",
        "-15200, 0, 1185, approach 09",
        "-34200, 4999, 1660, approach 09",
        "-34200, -9900, 2360, transitional 09",
        "-34200, 10001, Infinity, ''",
        "-54199, 0, 2159.975, approach 09",
        "-54201, 0, Infinity, ''",
        "18201, 0, Infinity, ''"
    })
    void civilSurfacesFollowSlopingAndCrossingRunways(double east, double north, double expected, String name) {
        Optional<Facility> surfaces = Part77.surfaces(civil(1_000, MAIN, CROSSING));
        assertFeet(binding(surfaces, east, north), expected);
        assertThat(possible(surfaces, east, north)).isEqualTo(NONE);
        if (!name.isEmpty()) {
            Patch lowest = lowest(surfaces, east, north, 0, Patch.Force.BINDING).orElseThrow();
            assertThat(lowest.name()).isEqualTo(name);
            assertThat(lowest.doubts().all()).isEmpty();
        }
    }

    @ParameterizedTest
    @CsvSource({
        "A(V), 250, 5000, 1250, 5000, 250",
        "B(V), 500, 5000, 1500, 5000, 250",
        "A(NP), 500, 5000, 2000, 5000, 250",
        "C, 500, 10000, 3500, 10000, 294.118",
        "D, 1000, 10000, 4000, 10000, 294.118",
        "PIR, 1000, 10000, 16000, 50000, 1200"
    })
    void eachClassHasItsDimensions(
            String code, double primary, double radius, double outer, double length, double rise) {
        Optional<Facility> surfaces = Part77.surfaces(civil(0, eastWest(6_000, 0, 0, code, code)));
        assertFeet(binding(surfaces, 0, primary / 2 + 70), 10);
        assertFeet(binding(surfaces, 0, radius + 200), 160);
        Patch approach = surfaces.orElseThrow().patches().stream()
                .filter(patch -> patch.name().equals("approach 27"))
                .findFirst()
                .orElseThrow();
        double endM = (3_200 + length) * FT;
        assertThat(approach.outline().contains(endM - 0.1, outer / 2 * FT - 0.1))
                .isTrue();
        assertThat(approach.outline().contains(endM - 0.1, outer / 2 * FT + 0.1))
                .isFalse();
        assertThat(approach.outline().contains(endM + 0.1, 0)).isFalse();
        assertFeet(approach.level().elevationM(endM, 0, 0) / FT, rise);
    }

    @Test
    void theHorizontalSurfaceJoinsArcsOfDifferingRadii() {
        Runway far = runway(2_000, Runway.Paving.SOFT, end("18", 0, 9_000, 0, "A(V)"), end("36", 0, 7_000, 0, "A(V)"));
        Optional<Facility> surfaces = Part77.surfaces(civil(0, eastWest(7_600, 0, 0, "C", "C"), far));
        assertFeet(binding(surfaces, 0, 15_000), 200);
        // The normal n of the tangent to the arcs about (4000, 0) and (0, 9000) has n.(-4000, 9000) = 5000.
        double angle = Math.atan2(9, -4) - Math.acos(5_000 / Math.hypot(4_000, 9_000));
        double east = 2_000 + (7_500 + 1_000) * Math.cos(angle);
        double north = 4_500 + (7_500 + 1_000) * Math.sin(angle);
        assertFeet(binding(surfaces, east, north), 200);
    }

    @ParameterizedTest
    @CsvSource({
        "-2000, 999, 2000, 970, primary 09/27",
        "-2000, 999, 950, 950, primary 09/27",
        "4900, 999, 990, 990, clear zone 27",
        "-2000, 1700, 0, 1070, transitional 09/27",
        "4100, 1350, 0, 1050, transitional 09/27",
        "9200, 1699, 0, 1100, approach 27",
        "9200, 1910, 0, 1130, transitional 27",
        "0, 7499, 0, 1150, inner horizontal",
        "0, -11500, 0, 1350, conical",
        "-24200, 0, 0, 1360, approach 09",
        "-24200, 4500, 0, 1460, transitional 09",
        "0, 44499, 0, 1500, outer horizontal",
        "-54199, 7999, 0, 1500, approach 09",
        "0, 44501, 0, Infinity, ''",
        "-54199, 8001, 0, Infinity, ''",
        "54201, 0, 0, Infinity, ''"
    })
    void aMilitaryFieldHasItsOwnSurfaces(double east, double north, double ground, double expected, String name) {
        Optional<Facility> surfaces =
                Part77.surfaces(airport(Airport.Cover.COVERED, Airport.Operator.MILITARY, 1_000, MAIN));
        assertFeet(limit(surfaces, east, north, ground, Patch.Force.values()), expected);
        assertThat(lowest(surfaces, east, north, ground, Patch.Force.BINDING)
                        .map(Patch::name)
                        .orElse(""))
                .isEqualTo(name);
    }

    @ParameterizedTest
    @CsvSource({
        "8000, -2000, 5050, 1020",
        "8000, 7000, 4050, 1050",
        "8000, -23999, 0, 1159.99",
        "8000, -24001, 0, Infinity",
        "3201, 0, 10150, 1081",
        "3200, 0, 5050, 1080",
        "3200, 0, 10051, Infinity"
    })
    void noticeSlopesFromTheNearestPointOfTheRunway(double length, double east, double north, double expected) {
        assertFeet(binding(Part77.notice(civil(1_000, eastWest(length, 960, 1_000, "", ""))), east, north), expected);
    }

    @Test
    void theLongestRunwaySetsTheNoticeSlopeOfAll() {
        assertFeet(binding(Part77.notice(civil(1_000, MAIN, CROSSING)), 1_000, -21_400), 1_159);
    }

    @ParameterizedTest
    @CsvSource({"2.9, 0, 1200", "2.9, 1100, 1300", "4.5, 0, 1350", "5.98, 1100, 1598", "6, 0, Infinity"})
    void anObstructionCountsFromTheHigherOfGroundAndAirport(double miles, double ground, double expected) {
        assertFeet(
                limit(Part77.obstruction(civil(1_000, MAIN)), 0, miles * 1_852 / FT, ground, Patch.Force.values()),
                expected);
    }

    @Test
    void aShortRunwayHasNoObstructionDisc() {
        assertThat(Part77.obstruction(civil(0, eastWest(3_200, 0, 0, "", "")))).isEmpty();
    }

    @Test
    void twoLimitsHoldAnywhere() {
        assertFeet(limit(Optional.of(Part77.noticeAnywhere()), 1e7, 0, 50, Patch.Force.BINDING), 250);
        assertFeet(limit(Optional.of(Part77.obstructionAnywhere()), 1e7, 0, 50, Patch.Force.BINDING), 549);
    }

    @ParameterizedTest
    @CsvSource({"CIVIL, 600", "MILITARY, 500"})
    void aHeliportHasANoticeSlopeAndApproachesInAnyDirection(Airport.Operator operator, double approach) {
        Runway pad = new Runway(
                "H1", true, 80 * FT, 60 * FT, Runway.Paving.HARD, Runway.End.unknown("H1"), Runway.End.unknown(""));
        Airport heliport = airport(Airport.Cover.COVERED, operator, 100, pad);
        assertFeet(binding(Part77.notice(heliport), 5_025, 0), 299);
        assertFeet(binding(Part77.notice(heliport), 5_051, 0), NONE);
        assertFeet(binding(Part77.surfaces(heliport), 0, 49), 100);
        assertFeet(binding(Part77.surfaces(heliport), 0, 51), NONE);
        assertFeet(possible(Part77.surfaces(heliport), 0, 4_050), approach);
        assertFeet(possible(Part77.surfaces(heliport), 0, 4_060), NONE);
        assertThat(Part77.obstruction(heliport)).isEmpty();
        assertThat(Annex14.surfaces(heliport)).isEmpty();
    }

    @Test
    void aHelipadOnAnAirportSlopesFromWhereItIs() {
        Runway pad = new Runway(
                "H1", true, 80 * FT, 60 * FT, Runway.Paving.HARD, end("H1", 0, 5_000, 900, ""), Runway.End.unknown(""));
        assertFeet(binding(Part77.notice(civil(1_000, MAIN, pad)), 0, 6_050), 940);
        Optional<Facility> lost = Part77.notice(civil(1_000, MAIN, Runway.unknown(true)));
        assertThat(note(lost, 0, 6_050, Patch.Force.POSSIBLE)).isEqualTo("helipad lacks a position near the airport");
    }
}
