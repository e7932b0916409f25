package navshed.internal.zones;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.DoubleStream;
import navshed.internal.MadeUp;
import navshed.internal.base.BadInputException;
import navshed.internal.base.Setting;
import navshed.internal.ceiling.Ceiling;
import navshed.internal.ceiling.SurfaceCeiling;
import navshed.internal.geo.Areas;
import navshed.internal.geo.EffectiveEarth;
import navshed.internal.geo.LatLon;
import navshed.internal.geo.LocalPlane;
import navshed.internal.geo.Xy;
import navshed.internal.rules.BeaconRule;
import navshed.internal.rules.Frame;
import navshed.internal.rules.Rule;
import navshed.internal.rules.Rules;
import navshed.internal.site.Beacon;
import navshed.internal.site.PlacedTerrain;
import navshed.internal.site.Radius;
import navshed.internal.site.VerticalError;
import navshed.internal.terrain.Terrain;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.MultiPolygon;

class ZoneSetTest {
    private static final Beacon BEACON = MadeUp.beacon(0, 10);
    private static final PlacedTerrain LEVEL = MadeUp.terrain(3000, (east, north) -> 0);

    /** A cone of 1 in 50 that ends at 2500 m. */
    private static final Rule CONE = Rules.frame("cone", new Frame(0, 0, 0.02, 2500, 0, 0));

    private static ZoneAnalysis analysis(PlacedTerrain terrain, double heightM, double errorM, Rule... rules) {
        return new ZoneAnalysis(
                BEACON,
                terrain,
                new ZoneQuestion(List.of(rules), List.of(), List.of(heightM), true, new VerticalError(errorM, errorM)),
                MadeUp.SWEEP);
    }

    @Test
    void anErrorMovesAConeByThatOfTheSiteAndOfTheGround() {
        ZoneSpread spread = analysis(LEVEL, 30, 2, CONE).spreads(90).getFirst();
        assertThat(spread.certain().radiusMaxM()).isCloseTo(26 * 50, within(0.02));
        assertThat(spread.possible().radiusMinM()).isCloseTo(34 * 50, within(0.02));
    }

    @Test
    void nothingIsCertainlySeenFromAnAntennaThatTheErrorCouldBury() {
        ZoneSpread spread =
                analysis(LEVEL, 30, 6, Rules.parse("line-of-sight")).spreads(90).getFirst();
        assertThat(spread.certain().shape().isEmpty()).isTrue();
        assertThat(spread.possible().radiusMinM()).isCloseTo(3000, within(0.02));
        assertThat(spread.possible().rangeLimited()).isTrue();
    }

    @Test
    void anErrorAsLargeAsTheObstacleIsRefused() {
        assertThatThrownBy(() -> analysis(LEVEL, 5, 5, CONE))
                .isInstanceOfSatisfying(
                        BadInputException.class,
                        e -> assertThat(e.message().settings()).containsExactly(Setting.VERTICAL_ERROR));
    }

    /** The hill rises 1 in 5 to 60 m at 2100 m, so it is above the cone from 2000 m to 2181.8 m. */
    @Test
    void aHillThatBreaksTheRuleIsAnIslandOfTheZone() {
        ZoneSet zones = analysis(
                        MadeUp.terrain(3000, (east, north) -> Math.max(0, 60 - Math.abs(east - 2100) / 5)), 10, 0, CONE)
                .zones(90);
        Radius east = zones.zones().getFirst().radii().get(1);
        MultiPolygon breach = zones.breaches().getFirst().shape();
        assertThat(east.firstClearM()).isCloseTo(500, within(0.02));
        assertThat(east.radiusM()).isCloseTo(490 / 0.22, within(0.02));
        assertThat(DoubleStream.of(1995, 2005, 2177, 2187).mapToObj(eastM -> MadeUp.holds(breach, eastM, 0)))
                .containsExactly(false, true, true, false);
    }

    @Test
    void theCoreOfARuleIsForbiddenEvenOnUnknownGround() {
        ZoneAnalysis analysis = analysis(
                MadeUp.terrain(3000, (east, north) -> east > 100 ? Double.NaN : 0), 20, 0, Rules.parse("faa-6820.10"));
        Zone zone = analysis.zones(90).zones().getFirst();
        assertThat(zone.radii().get(1)).isEqualTo(new Radius(90, 304.8, 304.8, Radius.Status.UNKNOWN_TERRAIN));
        assertThat(MadeUp.holds(zone.shape(), 290, 0)).isTrue();
        assertThat(MadeUp.holds(zone.shape(), 330, 0)).isFalse();
    }

    /** Above 1000 ft a tip breaks the safe altitude of 2000 ft all through its sector, and for 4 nmi round it. */
    @Test
    void aSectorsZoneIsItsShareOfTheDiscAndItsBuffer() {
        Zone zone = analysis(MadeUp.flat(20_000, 0), 310, 0, Rules.parse("msa:2000ft@300-030"))
                .zones(45)
                .zones()
                .getFirst();
        double bufferKm = 7.408;
        // A quarter of the disc, a strip along each edge as far as the rim, and a quarter circle behind the site.
        double stripKm2 = (bufferKm * Math.sqrt(400 - bufferKm * bufferKm) + 400 * Math.asin(bufferKm / 20)) / 2;
        double areaKm2 = 400 * Math.PI / 4 + 2 * stripKm2 + bufferKm * bufferKm * Math.PI / 4;
        assertThat(Areas.squareKm(zone.shape())).isCloseTo(areaKm2, withinPercentage(0.1));
        assertThat(Areas.squareKm(zone.smoothEarth().shape())).isCloseTo(areaKm2, withinPercentage(0.1));
        assertThat(zone.smoothEarth().radiusMinM()).isCloseTo(7408, within(0.1));
        // The true edges are 310 and 040, so 090 and 270 lie 50 and 40 degrees off them.
        assertThat(zone.radii())
                .extracting(radius -> Math.round(radius.radiusM()))
                .containsExactly(20_000L, 20_000L, 9670L, 7408L, 7408L, 7436L, 11_525L, 20_000L);
    }

    /** Whole tiles lie within one sector here, where a fitted cubic stands in for the ceiling. */
    @ParameterizedTest
    @ValueSource(strings = {"angle:1deg", "icao-015:dvor", "msa:2000ft@020-190,3000ft@190-300"})
    void headroomFarFromTheSiteIsTheFormulaRoundedDown(String text) {
        Rule rule = Rules.parse(text);
        SurfaceCeiling formula = new SurfaceCeiling(((BeaconRule) rule).smoothEarthSurfaces(BEACON));
        DoubleBinaryOperator raster = MadeUp.metres(analysis(MadeUp.terrain(21_000, (east, north) -> 0), 10, 0, rule)
                .headroom());
        for (Xy place : MadeUp.places(21_000, 500)) {
            Xy offset = MadeUp.SITE.offsetTo(LatLon.of(MadeUp.lonLat(place.x(), place.y())));
            double expectedM = Ceiling.headroomM(
                    formula.elevationM(LocalPlane.azimuthDeg(offset.x(), offset.y()), offset.length()), 0);
            assertThat(raster.applyAsDouble(place.x(), place.y()))
                    .as("%s", place)
                    .isBetween(expectedM - 1.0 / 64 - 2e-3, expectedM + 1e-3);
        }
    }

    @Test
    void aSecondAntennaAddsItsZoneToTheFirsts() {
        LatLon site = LatLon.of(MadeUp.lonLat(400, 0));
        LocalPlane plane = new LocalPlane(site, 3000);
        ZoneQuestion question = ZoneQuestion.of(List.of(CONE, Rules.parse("cap670:dme")), List.of(20.0));
        Beacon second =
                new Beacon(site, 0, OptionalDouble.of(10), 960, OptionalDouble.empty(), EffectiveEarth.STANDARD);
        ZoneSet both = new ZoneAnalysis(BEACON, LEVEL, question, MadeUp.SWEEP)
                .zones(90)
                .and(
                        new ZoneAnalysis(
                                        second,
                                        new PlacedTerrain(Terrain.flat(0, plane), plane),
                                        question,
                                        MadeUp.SWEEP)
                                .zones(90),
                        LEVEL.plane());
        double lensKm2 = 2 * Math.acos(0.2) - 0.2 * Math.sqrt(4 - 0.16);
        assertThat(Areas.squareKm(both.combined().getFirst().shape()))
                .isCloseTo(2 * Math.PI - lensKm2, withinPercentage(0.1));
        assertThat(both.zones().getFirst().radii())
                .extracting(radius -> Math.round(radius.radiusM()))
                .containsExactly(1000L, 1400L, 1000L, 1000L);
    }
}
