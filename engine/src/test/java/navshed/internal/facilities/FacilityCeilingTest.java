package navshed.internal.facilities;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.Stream;
import navshed.internal.MadeUp;
import navshed.internal.base.BadInputException;
import navshed.internal.farm.Bound;
import navshed.internal.geo.Areas;
import navshed.internal.geo.Xy;
import navshed.internal.rules.Rules;
import navshed.internal.rules.Surroundings;
import navshed.internal.site.PlacedTerrain;
import navshed.internal.site.Radius;
import navshed.internal.site.VerticalError;
import navshed.internal.zones.Zone;
import navshed.internal.zones.ZoneAnalysis;
import navshed.internal.zones.ZoneQuestion;
import navshed.internal.zones.ZoneSet;
import navshed.internal.zones.ZoneSpread;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Zones and headroom under facilities, against closed forms. The radar stands 1,500 m west of the site. */
class FacilityCeilingTest {
    private static final double RANGE_M = 2400;
    private static final double RADAR_EAST_M = -1500;
    private static final List<Xy> PLACES = MadeUp.places(RANGE_M, 200);

    /** Level at 10 m, with a ridge of 70 m from south to north, 300 m east of the site. */
    private static final DoubleBinaryOperator RIDGE = (east, north) -> Math.max(10, 70 - Math.abs(east - 300) * 0.4);

    private static final DoubleBinaryOperator SLOPE = (east, north) -> 60 + east * 0.02;

    private static ZoneAnalysis analysis(
            PlacedTerrain terrain, Surroundings surroundings, double heightM, double errorM, String... rules) {
        ZoneQuestion question = new ZoneQuestion(
                Stream.of(rules).map(Rules::parse).toList(),
                List.of(),
                List.of(heightM),
                true,
                new VerticalError(0, errorM),
                surroundings);
        return new ZoneAnalysis(MadeUp.beacon(10, 14), terrain, question, MadeUp.SWEEP);
    }

    private static MadeUpSurroundings radarOn(DoubleBinaryOperator groundM, double antennaM) {
        return MadeUpSurroundings.on(
                groundM,
                List.of(MadeUpSurroundings.radar(RADAR_EAST_M, new Facility.Antenna(antennaM, Double.NaN))),
                List.of());
    }

    /** With the ground between lowered by the error, and the obstacle's own raised by it. */
    private static double hiddenM(Xy place, double errorM) {
        Xy fromRadar = new Xy(place.x() - RADAR_EAST_M, place.y());
        double shadowM = MadeUp.shadowM(
                30, (east, north) -> RIDGE.applyAsDouble(east + RADAR_EAST_M, north) - errorM, fromRadar);
        return fromRadar.length() < 500 ? 0 : Math.max(0, shadowM - RIDGE.applyAsDouble(place.x(), place.y()) - errorM);
    }

    @Test
    void aRadarForbidsWhatItSeesFromItsOwnPlace() {
        MadeUpSurroundings radar = radarOn(RIDGE, 30);
        ZoneAnalysis analysis = analysis(MadeUp.terrain(RANGE_M, RIDGE), radar, 80, 3, "eurocontrol:psr");
        Zone zone = analysis.zones(90).zones().getFirst();
        ZoneSpread spread = analysis.spreads(90).getFirst();
        DoubleBinaryOperator headroom = MadeUp.metres(analysis.headroom());
        for (Xy place : PLACES) {
            assertThat(headroom.applyAsDouble(place.x(), place.y()))
                    .as("%s", place)
                    .isCloseTo(hiddenM(place, 0), within(0.5));
            assertForbids(zone, place, hiddenM(place, 0));
            assertForbids(spread.possible(), place, hiddenM(place, 3));
            assertForbids(spread.certain(), place, hiddenM(place, -3));
        }
        // The ray over the crest climbs 40 m in 1,800 m, and reaches 90 m after 2,700 m, less the Earth's bulge.
        assertThat(zone.radii().get(1).radiusM()).isCloseTo(1200, within(10.0));
        assertThat(zone.blind().isEmpty()).isTrue();
    }

    private static void assertForbids(Zone zone, Xy place, double headroomM) {
        if (Math.abs(headroomM - zone.obstacleHeightM()) > 0.6) {
            assertThat(MadeUp.holds(zone.shape(), place.x(), place.y()))
                    .as("%s", place)
                    .isEqualTo(zone.obstacleHeightM() > headroomM);
        }
    }

    @Test
    void anObstacleIsJudgedAsItsCellIs() {
        MadeUpSurroundings radar = radarOn(RIDGE, 30);
        for (Xy place : PLACES.subList(0, 25)) {
            Bound limit = radar.judge("eurocontrol:ssr", place, RIDGE.applyAsDouble(place.x(), place.y()), 80, 3)
                    .bound();
            assertThat(limit.givenM()).as("%s", place).isCloseTo(hiddenM(place, 0), within(0.3));
            assertThat(limit.passesM()).as("%s", place).isCloseTo(hiddenM(place, 3), within(0.3));
        }
    }

    @Test
    void groundBehindAVoidIsUnknownUnlessKnownGroundHidesIt() {
        DoubleBinaryOperator holed = (east, north) ->
                Math.abs(east + 600) < 70 && Math.abs(north) < 70 ? Double.NaN : RIDGE.applyAsDouble(east, north);
        ZoneAnalysis analysis = analysis(MadeUp.terrain(RANGE_M, holed), radarOn(holed, 30), 80, 0, "eurocontrol:psr");
        Zone zone = analysis.zones(90).zones().getFirst();
        assertThat(MadeUp.holds(zone.blind(), 600, 0)).isTrue();
        assertThat(MadeUp.holds(zone.shape(), 600, 0)).isFalse();
        assertThat(MadeUp.holds(zone.shape(), 600, 900)).isTrue();
        assertThat(MadeUp.holds(zone.blind(), 2100, 0)).isFalse();
        assertThat(zone.radii().get(1).status()).isEqualTo(Radius.Status.UNKNOWN_TERRAIN);
        assertThat(MadeUp.metres(analysis.headroom()).applyAsDouble(600, 0)).isNaN();
    }

    @ParameterizedTest
    @ValueSource(doubles = {Double.NaN, 9})
    void aRadarWithNoAntennaAboveTheGroundForbidsOnlyItsCore(double antennaM) {
        ZoneAnalysis analysis =
                analysis(MadeUp.terrain(RANGE_M, RIDGE), radarOn(RIDGE, antennaM), 80, 0, "eurocontrol:psr");
        Zone zone = analysis.zones(90).zones().getFirst();
        assertThat(Areas.squareKm(zone.shape())).isCloseTo(Math.PI * 0.25, within(0.005));
        assertThat(Areas.squareKm(zone.blind())).isCloseTo(Math.PI * (2.4 * 2.4 - 0.25), within(0.02));
        assertThat(MadeUp.metres(analysis.headroom()).applyAsDouble(1500, 0)).isNaN();
    }

    @Test
    void floorsCountFromTheGroundOrFromTheSea() {
        List<FlightArea> areas = List.of(
                new FlightArea("low", MadeUpSurroundings.square(0, 900, 500), 30, true, ""),
                new FlightArea("high", MadeUpSurroundings.square(0, -900, 500), 160, false, ""));
        ZoneAnalysis analysis = analysis(
                MadeUp.terrain(RANGE_M, SLOPE), MadeUpSurroundings.on(SLOPE, List.of(), areas), 100, 0, "area");
        DoubleBinaryOperator headroom = MadeUp.metres(analysis.headroom());
        Zone zone = analysis.zones(90).zones().getFirst();
        assertThat(headroom.applyAsDouble(300, 900)).isCloseTo(30, within(0.02));
        assertThat(headroom.applyAsDouble(300, -900)).isCloseTo(94, within(0.02));
        assertThat(headroom.applyAsDouble(900, 900)).isInfinite();
        // All of the first square, and the half of the second whose ground is over 60 m.
        assertThat(Areas.squareKm(zone.shape())).isCloseTo(1.5, within(0.005));
        assertThat(zone.radii().getFirst().radiusM()).isCloseTo(1400, within(0.1));
    }

    @Test
    void anUnknownFloorLeavesUnknownAllButWhatAKnownOneForbids() {
        List<FlightArea> areas = List.of(
                new FlightArea("known", MadeUpSurroundings.square(0, 0, 500), 30, true, ""),
                new FlightArea("unknown", MadeUpSurroundings.square(500, 0, 500), Double.NaN, true, "no floor"));
        ZoneAnalysis analysis = analysis(
                MadeUp.terrain(RANGE_M, SLOPE),
                MadeUpSurroundings.on(SLOPE, List.of(), areas),
                100,
                0,
                "area",
                "angle:60deg");
        ZoneSet zones = analysis.zones(90);
        DoubleBinaryOperator headroom = MadeUp.metres(analysis.headroom());
        assertThat(Areas.squareKm(zones.zones().getFirst().shape())).isCloseTo(1, within(0.005));
        assertThat(Areas.squareKm(zones.zones().getFirst().blind())).isCloseTo(0.5, within(0.005));
        assertThat(Areas.squareKm(zones.combined().getFirst().shape())).isCloseTo(1, within(0.005));
        assertThat(headroom.applyAsDouble(-300, 0)).isCloseTo(30, within(0.02));
        assertThat(headroom.applyAsDouble(300, 0)).isNaN();
        assertThat(headroom.applyAsDouble(900, 0)).isNaN();
    }

    @ParameterizedTest
    @CsvSource({"true, 104, 0, 104", "false, 96, 1, NaN"})
    void waterMovesOnlyWhatStandsUnderAFloorAboveTheSea(
            boolean aboveGround, double floorM, double doubtKm2, double headroomM) {
        DoubleBinaryOperator polder = (east, north) -> Math.max(-8, 10 - Math.max(0, east) * 0.1);
        List<FlightArea> areas =
                List.of(new FlightArea("A", MadeUpSurroundings.square(1000, 0, 500), floorM, aboveGround, ""));
        ZoneAnalysis analysis = analysis(
                MadeUp.landOrWater(RANGE_M, polder, () -> {}),
                MadeUpSurroundings.on(polder, List.of(), areas),
                100,
                0,
                "angle:60deg",
                "area");
        assertThat(Areas.squareKm(analysis.zones(90).zones().getLast().seaDoubt()))
                .isCloseTo(doubtKm2, within(0.07));
        assertThat(MadeUp.metres(analysis.headroom()).applyAsDouble(900, 0)).isCloseTo(headroomM, within(0.02));
    }

    @Test
    void aRuleWithoutItsListIsRefused() {
        for (String rule : List.of("annex14", "nexrad", "area")) {
            assertThatThrownBy(() -> analysis(MadeUp.flat(RANGE_M, 10), Surroundings.NONE, 100, 0, rule))
                    .isInstanceOf(BadInputException.class)
                    .hasMessageContaining("leave that rule out");
        }
    }
}
