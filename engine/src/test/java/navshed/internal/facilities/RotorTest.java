package navshed.internal.facilities;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import navshed.internal.base.Doubt;
import navshed.internal.farm.Judgement;
import navshed.internal.farm.Obstacle;
import navshed.internal.farm.Verdict;
import navshed.internal.geo.Xy;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A rotor of 100 m beside a square of 1 km, whose east edge lies 500 m from the site. */
class RotorTest {
    private static Judgement beside(double outsideM, double heightM, double rotorM, double floorM) {
        MadeUpSurroundings area = new MadeUpSurroundings(
                List.of(),
                List.of(new FlightArea("A", MadeUpSurroundings.square(0, 0, 500), floorM, true, "")),
                Optional.empty());
        return area.judge(
                "area",
                new Obstacle("T", 1, Optional.of(new Xy(500 + outsideM, 0)), heightM, Double.NaN, rotorM, ""),
                10,
                0);
    }

    /** The sphere's surface is 50 - sqrt(50^2 - d^2) under the tip, at d from the axis. */
    @ParameterizedTest
    @CsvSource({"1, 0.01", "14, 2", "30, 10", "48, 36"})
    void theBladesMayPassOverAnEdgeOnlyUnderTheFloor(double outsideM, double dropM) {
        assertThat(beside(outsideM, 150, 100, 120).tallestM()).isBetween(120 + dropM - 0.2, 120 + dropM + 1e-3);
    }

    @ParameterizedTest
    @CsvSource({"20, 100, FAIL", "51, 100, PASS", "20, NaN, UNKNOWN", "63, NaN, UNKNOWN", "65, NaN, PASS"})
    void aRotorThatIsNotGivenIsTheUsualShareOfTheHeight(double outsideM, double rotorM, Verdict verdict) {
        Judgement judged = beside(outsideM, 150, rotorM, 0);
        assertThat(judged.verdict()).isEqualTo(verdict);
        assertThat(judged.notes().has(Doubt.Cause.BLADES)).isEqualTo(verdict != Verdict.PASS);
    }

    @Test
    void aSphereTouchesASlopeBeforeItsTopDoes() {
        Patch slope = Patch.of(
                "7:1", new Outline.Ring(0, 1000), (east, north, ground) -> (0.6 * east + 0.8 * north) / 7, 1 / 7.0);
        assertThat(new Rotor(new Xy(5, 5), new Xy(1, 0), new Xy(0, 1), 85).lossUnderM(slope, 0))
                .isCloseTo(85 * (Math.hypot(1, 1 / 7.0) - 1), within(1e-9));
    }
}
