package navshed.internal.flight;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import navshed.internal.base.BadInputException;
import navshed.internal.geo.Box;
import navshed.internal.geo.EffectiveEarth;
import navshed.internal.geo.Xy;
import navshed.internal.site.Wall;
import navshed.internal.site.Walls;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TrackTest {
    private static final Anchors ANCHORS = new Anchors(EffectiveEarth.STANDARD, new Xy(0, 0), 0);

    private static Procedure.Fix fix(double azimuthDeg, double distanceM, double altitudeM, int turn) {
        return new Procedure.Fix(azimuthDeg, distanceM, false, altitudeM, turn);
    }

    private static List<Track.Waypoint> track(Procedure.Fix... fixes) {
        return Track.of(new Procedure("made up", "route", List.of(fixes)), ANCHORS, Walls.NONE);
    }

    @Test
    void aFixWithNoAltitudeLiesOnTheSlopeBetweenItsNeighbours() {
        List<Track.Waypoint> track = track(fix(0, 9000, 1000, 0), fix(0, 7500, Double.NaN, 0), fix(0, 3000, 400, 0));
        assertThat(track).hasSize(41).allSatisfy(point -> {
            assertThat(point.altitudeM()).isCloseTo(1000 - point.alongM() / 10, within(1e-6));
            assertThat(point.place().y()).isCloseTo(9000 - point.alongM(), within(1e-6));
        });
    }

    @Test
    void aDescentOverOnePlaceReachesItsLowerAltitude() {
        assertThat(track(fix(0, 9000, 1000, 0), fix(0, 9000, 400, 0)))
                .extracting(Track.Waypoint::altitudeM)
                .containsExactly(1000.0, 400.0);
    }

    @ParameterizedTest
    @CsvSource({"1, 40", "-1, 320"})
    void anArcGoesRoundTheWayThatItTurns(int turn, double sweptDeg) {
        List<Track.Waypoint> track = track(fix(340, 10_000, 900, 0), fix(20, 10_000, 900, turn));
        assertThat(track).allSatisfy(point -> assertThat(point.place().length()).isCloseTo(10_000, within(1e-6)));
        assertThat(track.getLast().alongM()).isCloseTo(10_000 * Math.toRadians(sweptDeg), withinPercentage(0.01));
    }

    /** A reading of 5000 m at a height of 3000 m lies 4000 m away on a flat Earth. One of 2000 m is overhead. */
    @ParameterizedTest
    @CsvSource({"0, 0, 5000, 4000", "0, 0, 2000, 0", "0, 500, 5000, 4500", "2400, 0, 5000, 3200"})
    void aDmeFixCountsFromTheDmeOnTheSlant(double dmeEastM, double dmeNorthM, double readingM, double northM) {
        Anchors anchors = new Anchors(new EffectiveEarth(1e6), new Xy(dmeEastM, dmeNorthM), 0);
        assertThat(anchors.place(new Procedure.Fix(0, readingM, true, 3000, 0), 3000)
                        .distanceTo(new Xy(0, northM)))
                .isLessThan(1e-3);
    }

    @Test
    void aShadowNarrowerThanAStepGetsPointsAtItsMiddleAndEdges() {
        Wall mast = new Wall("mast", 0.3, 5000, 1, 100);
        List<Track.Waypoint> track =
                Track.of(Procedure.orbit("made up", 10_000, 500), ANCHORS, new Walls(List.of(mast)));
        assertThat(track.stream()
                        .map(point -> Math.round(5e6 * Math.toRadians(point.azimuthDeg() - 0.3)))
                        .filter(offMm -> Math.abs(offMm) <= 1000))
                .containsExactly(-999L, 0L, 999L);
    }

    /** Inbound from the north: right turns lie to the west. */
    @ParameterizedTest
    @CsvSource({"1, -2000, 0", "-1, 0, 2000"})
    void aHoldIsARacetrackOnTheSideOfItsTurns(int turn, double westM, double eastM) {
        Procedure hold = Procedure.of("made up", new Hold(fix(0, 10_000, 900, 0), 180, 4000, false, 1000, turn));
        List<Track.Waypoint> track = Track.of(hold, ANCHORS, Walls.NONE);
        Box box = Box.of(track.stream().map(Track.Waypoint::place).toList());
        assertThat(new double[] {box.minX(), box.maxX(), box.minY(), box.maxY()})
                .containsExactly(new double[] {westM, eastM, 9000, 15_000}, within(1e-6));
        assertThat(track.getLast().alongM()).isCloseTo(8000 + 2000 * Math.PI, withinPercentage(0.02));
        assertThat(hold.reachM(ANCHORS)).isCloseTo(Math.hypot(1000, 14_000) + 1000, within(1.0));
    }

    /** The fix is 12 km north, at the antenna's own elevation. */
    @ParameterizedTest
    @CsvSource({
        "180, 20000, 8000",
        "0, 7000, 5000",
        "90, 13000, 5000",
        "180, 7000, NaN",
        "0, 20000, NaN",
        "90, 7000, NaN"
    })
    void aDmeHoldStartsItsInboundLegAtTheReading(double inboundDeg, double readingM, double legM) {
        assertThat(new Hold(fix(0, 12_000, 0, 0), inboundDeg, readingM, true, 1000, 1).legM(ANCHORS))
                .isCloseTo(legM, within(0.1));
    }

    @Test
    void aHoldThatNeverReachesItsReadingIsRefused() {
        Procedure hold = Procedure.of("made up", new Hold(fix(0, 12_000, 0, 0), 180, 7000, true, 1000, 1));
        assertThatThrownBy(() -> Track.of(hold, ANCHORS, Walls.NONE))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("outer_dme");
    }
}
