package navshed.internal.zones;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleBinaryOperator;
import navshed.internal.MadeUp;
import navshed.internal.base.BadInputException;
import navshed.internal.base.Doubts;
import navshed.internal.facilities.LimitSource;
import navshed.internal.geo.Box;
import navshed.internal.geo.EffectiveEarth;
import navshed.internal.geo.LatLon;
import navshed.internal.geo.LocalPlane;
import navshed.internal.geo.Shapes;
import navshed.internal.geo.Xy;
import navshed.internal.limits.AreaLimit;
import navshed.internal.limits.LimitRaster;
import navshed.internal.limits.LimitSet;
import navshed.internal.limits.StoredBeacons;
import navshed.internal.rules.Rules;
import navshed.internal.rules.Standing;
import navshed.internal.site.Beacon;
import navshed.internal.site.PlacedTerrain;
import navshed.internal.site.VerticalError;
import navshed.internal.terrain.Cells;
import navshed.internal.terrain.Scratch;
import navshed.internal.terrain.Terrain;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RegionTest {
    @ParameterizedTest
    @CsvSource({
        "'38,-122.4,38.5,-121.6', -122.4, 38, -121.6, 38.5",
        "'-122.4,38,-121.6,38.5', -122.4, 38, -121.6, 38.5",
        "'89,1,91,2', 89, 1, 91, 2",
        "'-17,179,-16,-179', 179, -17, 181, -16"
    })
    void aBoxIsReadInEitherOrderAndAcross180Degrees(String text, double west, double south, double east, double north) {
        assertThat(Region.box(text).bounds()).isEqualTo(new Box(west, south, east, north));
    }

    @ParameterizedTest
    @ValueSource(strings = {"1,2,3", "3,2,1,4", "-90,2,1,4", "1,2,90,4", "1,181,3,4", "1,2,3,181", "1,2,3,2"})
    void anythingElseIsNoBox(String text) {
        assertThatThrownBy(() -> Region.box(text))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("not a box");
    }

    @Test
    void aRegionOver1000KmIsRefused() {
        assertThatThrownBy(() -> Region.box("0,0,10,10").plane()).hasMessageContaining("over 1000 km");
    }

    /** A tenth of a degree is 11.13 km here. */
    @ParameterizedTest
    @CsvSource({"180, 1, true", "-179.8, 11200, true", "-179.8, 11000, false", "170, 11200, false"})
    void distanceIsMeasuredAcross180Degrees(double lonDeg, double distanceM, boolean within) {
        assertThat(Region.box("-0.1,179.9,0.1,-179.9").isWithin(distanceM, new LatLon(0, lonDeg)))
                .isEqualTo(within);
    }

    @Test
    void anotherShapeIsMovedToTheRegionsSideOf180Degrees() {
        Region region = Region.box("0,179,1,-179");
        assertThat(new Region(region.beside(Region.box("0,-179.5,1,-179").shape())).bounds())
                .isEqualTo(new Box(180.5, 0, 181, 1));
        assertThat(region.beside(Shapes.NOTHING).isEmpty()).isTrue();
    }

    private static ZoneAnalysis beacon(double eastM, Terrain terrain) {
        LatLon site = LatLon.of(MadeUp.lonLat(eastM, 0));
        Beacon beacon =
                new Beacon(site, 0, OptionalDouble.of(10), 960, OptionalDouble.empty(), EffectiveEarth.STANDARD);
        ZoneQuestion question = new ZoneQuestion(
                List.of(Rules.parse("angle:1deg")), List.of(), List.of(10.0), true, VerticalError.NONE);
        return new ZoneAnalysis(beacon, new PlacedTerrain(terrain, new LocalPlane(site, 1510)), question, MadeUp.SWEEP);
    }

    /** The second beacon's terrain lies on another lattice. A third, to the north, was not judged. */
    @Test
    void eachCellHasTheLeastHeadroomAndWhoseItIs() {
        DoubleBinaryOperator ground = (east, north) -> east == -600 && north < -900 ? Double.NaN : north / 100;
        Terrain terrain = Terrain.of(MadeUp.sheet(3000, ground).layer());
        Region region = Region.box("-0.02,-0.02,0.02,0.02");
        PlacedTerrain placed = new PlacedTerrain(terrain, region.plane());
        StoredBeacons beacons = new StoredBeacons(List.of("A", "B"), region, placed, Scratch.HEAP);
        beacons.add(
                1,
                beacon(
                        915,
                        Terrain.of(MadeUp.sheet(50, new Cells(-70, -70, 70, 70), ground)
                                .layer())),
                MadeUp.ONE_THREAD);
        beacons.addUnjudged(LatLon.of(MadeUp.lonLat(0, 2100)), 200, 700, MadeUp.ONE_THREAD);
        beacons.add(0, beacon(-900, terrain), MadeUp.ONE_THREAD);
        AreaLimit limit = new AreaLimit(
                Rules.parse("angle:1deg"),
                LimitSource.ANYWHERE,
                Standing.GUIDANCE,
                false,
                Optional.empty(),
                Doubts.NONE,
                beacons);
        LimitRaster headroom = LimitRaster.ofZones(region, new LimitSet(List.of(limit)), placed, List.of(10.0));
        DoubleBinaryOperator metres = MadeUp.metres(headroom, 2, 0);
        DoubleBinaryOperator whose = MadeUp.metres(headroom, 2, 1);
        for (Xy place : MadeUp.places(2200, 2000)) {
            double firstM = place.distanceTo(new Xy(-900, 0));
            double secondM = place.distanceTo(new Xy(915, 0));
            double thirdM = place.distanceTo(new Xy(0, 2100));
            double nearestM = Math.min(firstM, secondM);
            double groundM = thirdM >= 200 && thirdM <= 700 ? Double.NaN : ground.applyAsDouble(place.x(), place.y());
            double ceilingM = nearestM > 1510 ? Double.POSITIVE_INFINITY : MadeUp.coneM(0, 1, nearestM);
            double number = nearestM > 1510 ? 0 : firstM < secondM ? 1 : 2;
            assertThat(metres.applyAsDouble(place.x(), place.y()))
                    .as("%s", place)
                    .isCloseTo(ceilingM - groundM, within(0.02));
            assertThat(whose.applyAsDouble(place.x(), place.y()))
                    .as("%s", place)
                    .isCloseTo(number + 0 * groundM, within(0.0));
        }
        assertThat(metres.applyAsDouble(2250, 0)).isNaN();
    }

    @Test
    void headroomAroundTwoAntennasIsTheLesser() {
        Terrain terrain = Terrain.of(MadeUp.sheet(3000, (east, north) -> 0).layer());
        DoubleBinaryOperator metres = MadeUp.metres(beacon(0, terrain).headroomWith(beacon(300, terrain)));
        for (Xy place : MadeUp.places(1500, 300)) {
            double nearestM = Math.min(place.length(), place.distanceTo(new Xy(300, 0)));
            assertThat(metres.applyAsDouble(place.x(), place.y()))
                    .isCloseTo(MadeUp.coneM(0, 1, nearestM), within(0.02));
        }
        assertThat(metres.applyAsDouble(1440, 600)).isNaN();
    }
}
