package navshed.internal.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import navshed.internal.Hills;
import navshed.internal.MadeUp;
import navshed.internal.base.BadInputException;
import navshed.internal.base.Setting;
import navshed.internal.ceiling.BufferedSector;
import navshed.internal.ceiling.SurfaceCeiling;
import navshed.internal.geo.EffectiveEarth;
import navshed.internal.geo.Sector;
import navshed.internal.geo.Shapes;
import navshed.internal.geo.Xy;
import navshed.internal.site.Beacon;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Polygon;

class RulesTest {
    private static final Beacon BEACON = MadeUp.beacon(100, 10);

    private static double ceilingM(Rule rule, double azimuthDeg, double distanceM) {
        return new SurfaceCeiling(((BeaconRule) rule).smoothEarthSurfaces(BEACON)).elevationM(azimuthDeg, distanceM);
    }

    /** The site is at 100 m. A frame's cone is 100 + d tan(a); an angle's adds the Earth's d^2 / 2R. */
    @ParameterizedTest
    @CsvSource({
        "faa-6820.10, 304, -Infinity",
        "faa-6820.10, 1000, 121.026",
        "angle:0deg, 10000, 107.848",
        "angle:45deg, 100, 200.004",
        "icao-015:dme, 299, -Infinity",
        "icao-015:dme, 2000, 134.910",
        "icao-015:dme, 3001, Infinity",
        "icao-015:cvor, 599, -Infinity",
        "icao-015:vor, 2990, 152",
        "icao-015:tacan, 14999, 152",
        "icao-015:cvor, 15001, Infinity",
        "icao-015:dvor, 9999, 152",
        "icao-015:dvor, 10001, Infinity",
        "icao-015:df, 501, 108.745",
        "icao-015:ndb, 500, 143.744",
        "icao-015:vhf, 1999, 134.893",
        "icao-015:vhf, 2001, Infinity",
        "icao-015:radar, 10000, 143.634",
        "cap670:vor, 229, -Infinity",
        "cap670:vor, 730, 110",
        "cap670:vor, 901, Infinity",
        "cap670:dme, 100, 102",
        "line-of-sight, 13000, 100",
        "fresnel:1700ft@25nmi, 46400, Infinity"
    })
    void ceilingsMatchTheirDefinitions(String rule, double distanceM, double expectedM) {
        assertThat(ceilingM(Rules.parse(rule), 33, distanceM)).isCloseTo(expectedM, within(2e-3));
    }

    @ParameterizedTest
    @CsvSource({"fresnel:500m@20km, 500, 20000", "ssv:T, 404.8, 46300", "ssv:L, 404.8, 74080", "SSV : vh, 404.8, 74080"
    })
    void aFresnelCeilingLiesOneRadiusUnderTheRay(String rule, double altitudeM, double slantM) {
        double radiusM = Hills.RADIUS_M;
        double rise = altitudeM - 110;
        double groundM = 2
                * radiusM
                * Math.asin(Math.sqrt((slantM * slantM - rise * rise) / (4 * (radiusM + 110) * (radiusM + altitudeM))));
        assertThat(ceilingM(Rules.parse(rule), 0, groundM / 2))
                .isCloseTo(MadeUp.rayM(110, groundM, altitudeM, groundM / 2) - Math.sqrt(slantM / 4), within(0.01));
    }

    /**
     * The declination is 10 degrees east, so the sectors meet on the true bearings 100 and 280. At 46 km, the lower
     * one's buffer of 4 nmi spans asin(7408 / 46000) = 9.27 degrees more.
     */
    @ParameterizedTest
    @CsvSource({
        "90.6, 3050, 2000",
        "90.8, 3050, 1000",
        "100, 2000, 1000",
        "279, 2000, 1000",
        "289.2, 3050, 1000",
        "289.4, 3050, 2000"
    })
    void safeAltitudesFollowRadialsAndKeepTips1000FeetLower(double azimuthDeg, double altitudeFt, double tipFt) {
        BeaconRule rule = (BeaconRule) Rules.parse("msa:2000ft@090-270, 3050ft@270-090");
        assertThat(rule.safeAltitudeM(BEACON, azimuthDeg).orElseThrow()).isCloseTo(altitudeFt * 0.3048, within(1e-6));
        assertThat(ceilingM(rule, azimuthDeg, 46_000)).isCloseTo(tipFt * 0.3048, within(1e-6));
        assertThat(rule.highestHiddenTipM(BEACON, azimuthDeg, 46_000)).isCloseTo(tipFt * 0.3048, within(1e-6));
        assertThat(rule.highestHiddenTipM(BEACON, azimuthDeg, 53_700)).isFinite();
        assertThat(rule.highestHiddenTipM(BEACON, azimuthDeg, 53_720)).isInfinite();
    }

    /** Against the buffer that JTS draws round the sector as a polygon. */
    @Property(tries = 40, seed = "21")
    void aSectorsBufferIsTheGroundWithinItsWidth(@ForAll long seed) {
        Random random = new Random(seed);
        Sector sector = new Sector(random.nextDouble(360), random.nextDouble(5, 355));
        List<Coordinate> ring = new ArrayList<>(List.of(new Coordinate(0, 0)));
        for (int step = 0; step <= 2000; step++) {
            Xy point = Shapes.polar(sector.fromDeg() + sector.spanDeg() * step / 2000, 25);
            ring.add(new Coordinate(point.x(), point.y()));
        }
        ring.add(ring.getFirst());
        Polygon polygon = Shapes.FACTORY.createPolygon(ring.toArray(Coordinate[]::new));
        double azimuthDeg = random.nextDouble(360);
        Xy edge = Shapes.polar(azimuthDeg, new BufferedSector(sector, 25, 4).reachM(azimuthDeg));
        assertThat(polygon.distance(Shapes.FACTORY.createPoint(new Coordinate(edge.x(), edge.y()))))
                .isCloseTo(4, within(1e-3));
    }

    @ParameterizedTest
    @CsvSource({
        "faa-6820.10, FAA 1.2\u00b0 siting rule, SITING_RULE, this angle",
        "angle:2.5deg, 2.5\u00b0 angle from the site, CRITERION, this angle",
        "icao-015:dvor, ICAO restricted area for DVOR, STUDY_FRAME, level limit",
        "icao-015:radar, ICAO restricted area for radar, STUDY_FRAME, from the beacon.",
        "fresnel:1700ft@25nmi, Signal clearance to 1700 ft at 25 nmi, CRITERION, aircraft",
        "ssv:H, Signal clearance to the service volume at 40 nmi, CRITERION, aircraft",
        "msa:1700ft, Minimum safe altitudes, CRITERION, 25 nmi",
        "line-of-sight, Line of sight from the antenna, CRITERION, must hide"
    })
    void rulesDescribeThemselves(String text, String title, Standing standing, String meaning) {
        Rule rule = Rules.parse(text);
        assertThat(rule.title()).isEqualTo(title);
        assertThat(rule.standing()).isEqualTo(standing);
        assertThat(rule.meaning()).contains(meaning);
    }

    @ParameterizedTest
    @CsvSource({
        "faa, unknown rule",
        "faa-6820.10:x, unknown rule",
        "line-of-sight:1, unknown rule",
        "angle:-1deg, from 0deg to 60deg",
        "angle:61deg, from 0deg to 60deg",
        "angle:2, has no unit",
        "fresnel:1700ft, an altitude and a range",
        "fresnel:1m@0m, above zero",
        "fresnel:1m@1001km, at most 1000km",
        "ssv:x, service volume",
        "icao-015, facility must",
        "cap670:ndb, vor or dme",
        "'msa:1700ft,2000ft@0-90', two radials",
        "msa:1700ft@90, two radials",
        "msa:1700ft@361-0, 000 to 360",
        "msa:1700ft@0-361, 000 to 360"
    })
    void badRulesAreRefusedWithTheReason(String text, String reason) {
        assertThatThrownBy(() -> Rules.parse(text))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("'" + text + "'", reason);
    }

    @Test
    void anAircraftHigherThanItsRangeIsRefused() {
        assertThatThrownBy(() -> ceilingM(Rules.parse("fresnel:25nmi@1700ft"), 0, 1))
                .hasMessageContaining("altitude first");
    }

    @ParameterizedTest
    @CsvSource({
        "msa:2000ft@090-270, DECLINATION, 10",
        "ssv:T, ANTENNA_HEIGHT, NaN",
        "line-of-sight, ANTENNA_HEIGHT, NaN"
    })
    void aRuleAsksForWhatTheBeaconLacks(String rule, Setting lacking, double antennaM) {
        Beacon bare = new Beacon(
                MadeUp.SITE,
                0,
                Double.isNaN(antennaM) ? OptionalDouble.empty() : OptionalDouble.of(antennaM),
                960,
                OptionalDouble.empty(),
                EffectiveEarth.STANDARD);
        assertThatThrownBy(() -> ((BeaconRule) Rules.parse(rule)).smoothEarthSurfaces(bare))
                .isInstanceOfSatisfying(
                        BadInputException.class,
                        e -> assertThat(e.message().settings()).containsExactly(lacking));
    }

    /** Line of sight reaches sqrt(2R) (sqrt(10) + sqrt(200)) = 71.3 km, and gets 1% more. */
    @ParameterizedTest
    @CsvSource({
        "faa-6820.10, 200, 46300",
        "ssv:L, 200, 74080",
        "line-of-sight, 10, 46300",
        "line-of-sight, 200, 72100",
        "line-of-sight, 9000, 300000"
    })
    void theDefaultRangeHoldsTheRule(String rule, double heightM, double expectedM) {
        assertThat(Rules.defaultRangeM(List.of(Rules.parse(rule)), BEACON, heightM))
                .isEqualTo(expectedM);
    }

    @Test
    void framesWithOneNameButOtherSizesAreBothKept() {
        Rule low = Rules.frame("own", new Frame(0, 0, 0.01, 500, 0, 0));
        BeaconRule high = Rules.frame("own", new Frame(0, 0, 0.02, 500, 0, 0));
        assertThat(Rules.distinct(List.of(low, high, low, Rules.parse("ssv:T"), Rules.parse("ssv:T"))))
                .containsExactly(low, high, Rules.parse("ssv:T"));
        assertThat(high.reachM(BEACON, 1000)).isEqualTo(500);
    }
}
