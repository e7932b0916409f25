package navshed.internal.clearance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import navshed.internal.facilities.Facility;
import navshed.internal.published.NamedPlace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AirwaySurfacesTest extends ClearanceTest {
    private String name = "V1";
    private boolean lacksMocas;
    private List<Airway.AirwayPoint> points = List.of(point("A", -20, true, 2400), point("B", 20, true, Double.NaN));

    private Airway.AirwayPoint point(String ident, double northNmi, boolean isVor, double altitudeFt) {
        return new Airway.AirwayPoint(fix(ident, 0, northNmi), isVor, altitudeFt * 0.3048, Double.NaN, Double.NaN);
    }

    @Override
    List<Facility> facilities(Mountains around) {
        return AirwaySurfaces.of(List.of(new Airway(name, "made up", lacksMocas, false, points)), around);
    }

    @ParameterizedTest
    @CsvSource({
        "0,0,1449",
        "3.999,0,1449",
        "-4.001,0,1949.25",
        "5,0,2199",
        "6.001,0,Infinity",
        "0,23.9,1449",
        "3,24,2199"
    })
    void thePrimaryIsLevelAndTheSecondaryRises(double eastNmi, double northNmi, double ceilingFt) {
        assertThat(sureFt(eastNmi, northNmi)).isCloseTo(ceilingFt, within(0.2));
    }

    /** At 65 nmi the half-widths are 65 tan 4.5 and 65 tan 6.7 degrees. */
    @Test
    void itWidensFarFromItsNavaids() {
        points = List.of(
                point("A", -65, true, 2400),
                point("F", -10, false, 2400),
                point("G", 30, false, 2400),
                point("B", 75, true, 0));
        assertThat(sureFt(5.114, 0)).isEqualTo(1449);
        assertThat(sureFt(5.118, 0)).isBetween(1949.0, 1950.0);
        assertThat(sureFt(7.634, 0)).isBetween(2448.0, 2449.0);
        assertThat(sureFt(7.72, 0)).isEqualTo(NONE);
        assertBoundsHold(20);
        name = "T1";
        assertThat(leastFt(6.1, 0)).isEqualTo(NONE);
    }

    @Test
    void aChangeoverPointMovesTheWidestPlace() {
        points = List.of(
                new Airway.AirwayPoint(fix("A", 0, -65), true, 2400 * 0.3048, Double.NaN, 65 * 1852),
                point("B", 25, true, 0));
        assertThat(sureFt(5.1, 0)).isEqualTo(1449);
    }

    @Test
    void withoutAVorAtEachEndTheWiderAreaIsPossible() {
        points = List.of(point("A", -65, true, 2400), point("F", 0, false, 0));
        assertThat(List.of(sureFt(5, 0), leastFt(5, 0))).containsExactly(2199.0, 1449.0);
        points = List.of(point("F", -20, false, 2400), point("B", 20, true, 0));
        assertThat(leastFt(5, 0)).isEqualTo(2199);
    }

    @Test
    void aSourceWithNoMocasCanFailATurbineButNotPassIt() {
        lacksMocas = true;
        assertThat(List.of(sureFt(0, 0), leastFt(0, 0), leastFt(5.9, 0), leastFt(6.1, 0)))
                .containsExactly(1449.0, GROUND_FT, GROUND_FT, NONE);
        points = List.of(point("A", -20, true, 18_000), point("B", 20, true, 0));
        assertThat(leastFt(0, 0)).isEqualTo(17_049);
    }

    @Test
    void aSegmentWithNoAltitudeOrNoPlaceIsAGap() {
        points = List.of(point("A", -20, true, Double.NaN), point("B", 20, true, 0));
        assertThat(List.of(sureFt(0, 0), leastFt(0, 0))).containsExactly(NONE, GROUND_FT);
        Airway.AirwayPoint lost = new Airway.AirwayPoint(
                new NamedPlace("LOST", Optional.empty()), false, 3000 * 0.3048, 10 * 1852, Double.NaN);
        points = List.of(point("A", -20, true, 2400), lost, point("B", 20, true, 0));
        assertThat(List.of(sureFt(30, 0), leastFt(30, 0), leastFt(300, 0))).containsExactly(NONE, 1449.0, NONE);
    }
}
