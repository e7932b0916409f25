package navshed.internal.zones;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.OptionalDouble;
import navshed.internal.Hills;
import navshed.internal.base.Workers;
import navshed.internal.geo.Areas;
import navshed.internal.geo.EffectiveEarth;
import navshed.internal.geo.LatLon;
import navshed.internal.geo.LocalPlane;
import navshed.internal.geo.Shapes;
import navshed.internal.geo.Xy;
import navshed.internal.horizon.Sweep;
import navshed.internal.rules.Rules;
import navshed.internal.site.Beacon;
import navshed.internal.site.PlacedTerrain;
import navshed.internal.site.Radius;
import navshed.internal.terrain.Terrain;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicData;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;

class ZoneAnalysisTest {
    private static Zone zone(Hills hills, String rule, double antennaM, double heightM, int threads) {
        ZoneQuestion question = ZoneQuestion.of(List.of(Rules.parse(rule)), List.of(heightM));
        return new ZoneAnalysis(
                        hills.beacon(antennaM), hills.placedTerrain(), question, new Sweep(new Workers(threads)))
                .zones(10)
                .zones()
                .getFirst();
    }

    private static Point at(Xy lonLat) {
        return Shapes.FACTORY.createPoint(new Coordinate(lonLat.x(), lonLat.y()));
    }

    @Property(tries = 10, seed = "4")
    void lineOfSightZoneHoldsTheVisibleCellsAndNoOthers(@ForAll long seed, @ForAll boolean tall) {
        Hills hills = Hills.seeded(seed, 260, 500).withVoids(seed);
        double heightM = tall ? 125 : 10;
        double antennaM = hills.beacon(14).antennaElevationM();
        Zone zone = zone(hills, "line-of-sight", 14, heightM, 2);
        PreparedGeometry forbidden = PreparedGeometryFactory.prepare(zone.shape());
        assertThat(zone.shape().isValid()
                        && zone.blind().isValid()
                        && zone.envelope().shape().covers(zone.shape()))
                .isTrue();
        for (Xy place : hills.places(seed, 200)) {
            double neededM = hills.heightNeededM(antennaM, place.y(), place.x(), false);
            if (Math.abs(neededM - heightM) > 0.5) {
                boolean blind = Double.isNaN(hills.heightNeededM(antennaM, place.y(), place.x(), true));
                assertThat(forbidden.contains(at(place)))
                        .as("forbidden at %s", place)
                        .isEqualTo(neededM < heightM && !blind);
                assertThat(zone.blind().contains(at(place)))
                        .as("unknown at %s", place)
                        .isEqualTo(neededM < heightM && blind);
            }
        }
    }

    @Property(tries = 10, seed = "5")
    void angleZoneHoldsTheCellsAboveItsCone(@ForAll long seed) {
        Hills hills = Hills.seeded(seed, 260, 200);
        Zone zone = zone(hills, "angle:1.2deg", 14, 40, 2);
        double angle = Math.toRadians(1.2);
        assertThat(zone.shape().isValid()).isTrue();
        for (Xy place : hills.places(seed, 400)) {
            double ceilingM = (6_371_000 + hills.beacon(14).groundM())
                            * Math.cos(angle)
                            / Math.cos(angle + hills.distanceM(place) / 6_371_000)
                    - 6_371_000;
            double excessM = hills.groundM(place.y(), place.x()) + 40 - ceilingM;
            if (Math.abs(excessM) > 0.05) {
                assertThat(zone.shape().contains(at(place))).isEqualTo(excessM > 0);
            }
        }
    }

    @Property(tries = 6, seed = "6")
    void lineOfSightRadiusIsWhereTheTipIsLastSeen(@ForAll long seed) {
        Hills hills = Hills.seeded(seed, 260, 500);
        double antennaM = hills.beacon(14).antennaElevationM();
        for (Radius radius : zone(hills, "line-of-sight", 14, 60, 2).radii()) {
            GeodesicData end = Geodesic.WGS84.Direct(
                    hills.centre().latDeg(), hills.centre().lonDeg(), radius.azimuthDeg(), radius.radiusM());
            double neededM = hills.heightNeededM(antennaM, end.lat2, end.lon2, true);
            assertThat(neededM).isBetween(radius.status() == Radius.Status.OK ? 59.5 : -0.5, 60.5);
        }
    }

    @Property(tries = 5, seed = "7")
    void threadsChangeNoVertex(@ForAll long seed) {
        Hills hills = Hills.seeded(seed, 300, 500).withVoids(seed);
        assertThat(zone(hills, "line-of-sight", 14, 30, 3)
                        .shape()
                        .equalsExact(zone(hills, "line-of-sight", 14, 30, 1).shape()))
                .isTrue();
    }

    /** The study's numbers, recomputed in closed form: ground 10 m, antenna 24 m and tip 135 m above sea level. */
    @ParameterizedTest
    @CsvSource({
        "faa-6820.10, 1215, 5839.6",
        "fresnel:2100ft@25nmi, 1215, 14036",
        "fresnel:1900ft@25nmi, 1215, 15857",
        "fresnel:1700ft@25nmi, 1215, 18100",
        "fresnel:1000ft@25nmi, 1215, 31150",
        "fresnel:1000ft@40nmi, 1215, 58235",
        "fresnel:1700ft@25nmi, 960, 18781",
        "ssv:T, 1215, 30306",
        "msa:1700ft, 1215, 18100",
        "icao-015:cvor, 960, 15000",
        "icao-015:dme, 960, 3000",
        "icao-015:dvor, 960, 10000",
        "icao-015:ndb, 960, 1000",
        "icao-015:radar, 960, 15000",
        "cap670:vor, 960, 900",
        "cap670:dme, 960, 300",
        "line-of-sight, 960, 61505.6"
    })
    void smoothEarthRadiiMatchTheClosedForm(String text, double frequencyMhz, double expectedM) {
        LatLon site = new LatLon(27.5, -97.8);
        LocalPlane plane = new LocalPlane(site, 75_000);
        Beacon beacon = new Beacon(
                site, 10, OptionalDouble.of(14), frequencyMhz, OptionalDouble.empty(), EffectiveEarth.STANDARD);
        Zone zone = new ZoneAnalysis(
                        beacon,
                        new PlacedTerrain(Terrain.flat(10, plane), plane),
                        ZoneQuestion.of(List.of(Rules.parse(text)), List.of(125.0)),
                        new Sweep(new Workers(2)))
                .zones(30)
                .zones()
                .getFirst();
        assertThat(List.of(
                        zone.radiusMinM(),
                        zone.radiusMaxM(),
                        zone.smoothEarth().radiusMaxM(),
                        zone.envelope().farthestM()))
                .allSatisfy(radiusM -> assertThat(radiusM).isCloseTo(expectedM, within(5.0)));
        assertThat(Math.sqrt(Areas.squareKm(zone.shape()) * 1e6 / Math.PI)).isCloseTo(expectedM, within(5.0));
    }
}
