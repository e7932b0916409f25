package navshed.internal.sight;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import navshed.internal.Hills;
import navshed.internal.MadeUp;
import navshed.internal.base.BadInputException;
import navshed.internal.base.Setting;
import navshed.internal.base.Workers;
import navshed.internal.geo.LatLon;
import navshed.internal.geo.LocalPlane;
import navshed.internal.site.Beacon;
import navshed.internal.site.PlacedTerrain;
import navshed.internal.site.Radius;
import navshed.internal.site.Wall;
import navshed.internal.site.Walls;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class SkylineTest {
    @Property(tries = 10, seed = "11")
    void anglesMatchTheSlowSightline(@ForAll long seed) {
        Hills hills = Hills.seeded(seed, 200, 900);
        Beacon beacon = hills.beacon(5);
        for (Skyline point :
                Skyline.around(beacon, hills.placedTerrain(), Walls.NONE, LocalPlane.bearingsDeg(15), new Workers(2))) {
            assertThat(point.elevationDeg())
                    .isCloseTo(
                            Math.toDegrees(hills.horizon(
                                    beacon.antennaElevationM(), point.azimuthDeg(), hills.rangeM(), true)),
                            within(0.02));
        }
    }

    @Test
    void aSlopeOf45DegreesRises35AlongItsDiagonal() {
        int side = 201;
        double northM = 110_574.27 / 3600;
        float[] cells = new float[side * side];
        for (int row = 0; row < side; row++) {
            Arrays.fill(cells, row * side, (row + 1) * side, (float) ((side - row) * northM));
        }
        Hills ramp = new Hills(side, 1.0 / 3600, new LatLon(0, 0), cells);
        List<Skyline> points = Skyline.around(
                ramp.beacon(0.001), ramp.placedTerrain(), Walls.NONE, List.of(0.0, 45.0), new Workers(1));
        assertThat(points.get(0).elevationDeg()).isCloseTo(45, within(0.02));
        assertThat(points.get(1).elevationDeg()).isCloseTo(35.264, within(0.02));
    }

    @Test
    void anObstacleFormsTheSkylineOnlyWhereItRisesAboveTheTerrain() {
        PlacedTerrain terrain = MadeUp.terrain(
                2000, (east, north) -> north < -500 ? Double.NaN : Math.max(0, 60 - Math.abs(east - 900) / 5));
        Walls walls = new Walls(List.of(new Wall("seen", 0, 1000, 40, 100), new Wall("hidden", 90, 1800, 40, 100)));
        List<Skyline> points = Skyline.around(
                MadeUp.beacon(0, 10), terrain, walls, List.of(0.0, 90.0, 180.0, 270.0), MadeUp.ONE_THREAD);
        assertThat(points)
                .extracting(Skyline::obstacle, point -> Math.round(point.distanceM()), Skyline::status)
                .containsExactly(
                        tuple("seen", 1000L, Radius.Status.OK),
                        tuple("", 900L, Radius.Status.OK),
                        tuple("", 480L, Radius.Status.UNKNOWN_TERRAIN),
                        tuple("", 2000L, Radius.Status.RANGE_LIMITED));
        assertThat(Math.tan(Math.toRadians(points.getFirst().elevationDeg())))
                .isCloseTo(MadeUp.slope(10, 1000, 100), within(1e-9));
    }

    @Test
    void aBearingThatWaterWouldChangeIsUnknown() {
        AtomicInteger doubts = new AtomicInteger();
        PlacedTerrain terrain =
                MadeUp.landOrWater(2000, (east, north) -> east > 100 ? -20 : 0, doubts::incrementAndGet);
        assertThat(Skyline.around(MadeUp.beacon(0, 10), terrain, Walls.NONE, List.of(90.0, 270.0), MadeUp.ONE_THREAD))
                .extracting(Skyline::status)
                .containsExactly(Radius.Status.UNKNOWN_TERRAIN, Radius.Status.RANGE_LIMITED);
        assertThat(doubts).hasValue(1);
    }

    @Test
    void aBuriedAntennaIsRefused() {
        assertThatThrownBy(() -> Skyline.around(
                        MadeUp.beacon(0, 10), MadeUp.flat(500, 10), Walls.NONE, List.of(0.0), MadeUp.ONE_THREAD))
                .isInstanceOfSatisfying(
                        BadInputException.class,
                        e -> assertThat(e.message().settings())
                                .containsExactly(Setting.ANTENNA_HEIGHT, Setting.SITE_ELEVATION));
    }

    @Test
    void aRangeThatHoldsAPoleIsRefused() {
        assertThatThrownBy(() -> new LocalPlane(new LatLon(89.9, 10), 46_300))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("pole");
    }
}
