package navshed.internal.airports;

import static navshed.internal.airports.MadeUpAirports.FT;
import static navshed.internal.airports.MadeUpAirports.NONE;
import static navshed.internal.airports.MadeUpAirports.civil;
import static navshed.internal.airports.MadeUpAirports.eastWest;
import static navshed.internal.airports.MadeUpAirports.limit;
import static navshed.internal.airports.MadeUpAirports.lowest;
import static navshed.internal.airports.MadeUpAirports.runway;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Optional;
import navshed.internal.facilities.Facility;
import navshed.internal.facilities.Patch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.aggregator.ArgumentsAccessor;
import org.junit.jupiter.params.provider.CsvSource;

/** Each expected value is worked from Tables 4-1 and 4-2, in metres. */
class Annex14Test {
    private static double limitM(Optional<Facility> facility, double eastM, double northM, Patch.Force force) {
        return limit(facility, eastM / FT, northM / FT, 0, force) * FT;
    }

    /** 3,000 m long, climbing eastwards from 80 to 100 m. The threshold of 27 is displaced by 300 m. */
    private static Optional<Facility> sloping() {
        Runway plain = eastWest(3_000 / FT, 80 / FT, 100 / FT, "PIR", "PIR");
        Runway.End east = plain.second();
        return Annex14.surfaces(civil(
                100 / FT,
                runway(
                        3_000 / FT,
                        Runway.Paving.HARD,
                        plain.first(),
                        new Runway.End("27", east.position(), 100, 300, east.approach(), Runway.Aid.NONE))));
    }

    @ParameterizedTest
    @CsvSource({
        "0, 139, 90, strip 09/27",
        "0, 240, 104.3, transitional 09/27",
        "-2560, 289, 100, approach 09",
        "-2560, 390, 114.3, transitional 09",
        "2260, 280, 118, approach 27",
        "2560, 0, 120, take-off climb 09",
        "0, 3999, 145, inner horizontal",
        "0, 5000, 195, conical",
        "0, 6001, Infinity, ''",
        "-7560, 599, 200, take-off climb 27",
        "-7560, 601, 215, approach 09",
        "-16559, 2389, 230, approach 09",
        "16400, 599, 396.8, take-off climb 09",
        "-16561, 0, Infinity, ''"
    })
    void theLowestSurfaceBinds(double eastM, double northM, double expectedM, String name) {
        assertThat(limitM(sloping(), eastM, northM, Patch.Force.BINDING)).isCloseTo(expectedM, within(0.01));
        assertThat(lowest(sloping(), eastM / FT, northM / FT, 0, Patch.Force.BINDING)
                        .map(Patch::name)
                        .orElse(""))
                .isEqualTo(name);
    }

    @Test
    void theOuterHorizontalIsGuidanceAndATurningClimbIsPossible() {
        assertThat(limitM(sloping(), 0, 14_999, Patch.Force.ADVISORY)).isCloseTo(250, within(0.01));
        assertThat(limit(sloping(), 0, 14_999 / FT, 240 / FT, Patch.Force.ADVISORY) * FT)
                .isCloseTo(270, within(0.01));
        assertThat(limitM(sloping(), 0, 15_001, Patch.Force.ADVISORY)).isEqualTo(NONE);
        assertThat(limitM(sloping(), -8_560, 899, Patch.Force.POSSIBLE)).isCloseTo(220, within(0.01));
        assertThat(limitM(sloping(), -8_560, 901, Patch.Force.POSSIBLE)).isEqualTo(NONE);
    }

    /** The columns are the runway's length, its class, and then where each surface ends and how high. */
    @ParameterizedTest
    @CsvSource({
        "799, A(V), 2700, 80, 1630, 190, 80, 1630, 80, 20",
        "800, B(V), 3600, 100, 2560, 290, 100, 2560, 100, 20",
        "1200, B(V), 5500, 120, 3060, 375, 99.9, 15060, 300, 14.3",
        "1800, B(V), 6000, 145, 3060, 375, 75, 15060, 300, 14.3",
        "1199, A(NP), 4700, 105, 2560, 445, 83.25, 2560, 100, 20",
        "1799, C, 5500, 120, 15060, 2390, 150, 15060, 300, 14.3",
        "1800, D, 6000, 145, 15060, 2390, 150, 15060, 300, 14.3",
        "799, '', 4700, 105, 15060, 2320, 435, 1630, 80, 14.3",
        "1200, PIR, 6000, 145, 15060, 2390, 150, 15060, 300, 14.3"
    })
    void eachClassHasItsDimensions(ArgumentsAccessor row) {
        double halfM = row.getDouble(0) / 2;
        Facility facility = Annex14.surfaces(
                        civil(0, eastWest((2 * halfM + 0.001) / FT, 0, 0, row.getString(1), row.getString(1))))
                .orElseThrow();
        assertEnds(named(facility, "conical"), halfM + row.getDouble(2), 0, row.getDouble(3));
        assertEnds(named(facility, "approach 27"), halfM + row.getDouble(4), row.getDouble(5), row.getDouble(6));
        assertEnds(named(facility, "take-off climb 09"), halfM + row.getDouble(7), 0, row.getDouble(8));
        Patch.Level side = named(facility, "transitional 09/27").level();
        assertThat(side.elevationM(0, 300, 0) - side.elevationM(0, 200, 0)).isCloseTo(row.getDouble(9), within(1e-6));
        assertThat(facility.patches().stream().anyMatch(patch -> patch.force() == Patch.Force.ADVISORY))
                .isEqualTo(halfM >= 600);
    }

    private static Patch named(Facility facility, String name) {
        return facility.patches().stream()
                .filter(patch -> patch.name().equals(name) && patch.force() == Patch.Force.BINDING)
                .findFirst()
                .orElseThrow();
    }

    private static void assertEnds(Patch patch, double eastM, double northM, double elevationM) {
        assertThat(patch.outline().outsideM(eastM, northM)).isCloseTo(0, within(0.01));
        assertThat(patch.outline().contains(eastM - 0.1, Math.max(0, northM - 0.1)))
                .isTrue();
        assertThat(patch.outline().contains(eastM + 0.1, Math.max(0, northM - 0.1)))
                .isFalse();
        assertThat(patch.outline().contains(eastM - 0.1, northM + 0.1)).isEqualTo(northM == 0);
        assertThat(patch.level().elevationM(eastM, northM, 0)).isCloseTo(elevationM, within(0.01));
    }
}
