package navshed.internal.horizon;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.FloatBuffer;
import java.util.Arrays;
import java.util.List;
import navshed.internal.Hills;
import navshed.internal.base.Workers;
import navshed.internal.geo.EffectiveEarth;
import navshed.internal.geo.LocalPlane;
import navshed.internal.geo.Xy;
import navshed.internal.site.PlacedTerrain;
import navshed.internal.site.Spot;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class SweepTest {
    private static float[] horizons(Hills hills, boolean skipping) {
        PlacedTerrain terrain = hills.placedTerrain();
        Fan fan = new Fan(terrain, 0);
        double antenna = hills.beacon(14).antennaElevationM();
        WedgeSweeper sweeper = new WedgeSweeper(terrain, EffectiveEarth.STANDARD, antenna, 0, fan.lanes(), skipping);
        FloatBuffer all = FloatBuffer.allocate(1 << 18);
        for (int wedge = 0; wedge < fan.wedgeCount(); wedge += 5) {
            WedgeHorizon found = sweeper.sweep(new WedgeGround(fan.wedge(wedge), terrain), null, 0);
            Arrays.stream(found.slopes()).forEach(all::put);
            all.put(found.blindFromM());
        }
        assertThat(all.position()).isGreaterThan(5000);
        return all.array();
    }

    @Property(tries = 30, seed = "2")
    void skippingChangesNoBit(@ForAll long seed, @ForAll boolean flat) {
        Hills hills = Hills.seeded(seed, 300, flat ? 5 : 400).withVoids(seed);
        assertThat(horizons(hills, true)).isEqualTo(horizons(hills, false));
    }

    @Property(tries = 12, seed = "3")
    void sweptHorizonsMatchTheSlowSightline(@ForAll long seed) {
        Hills hills = Hills.seeded(seed, 300, 300);
        PlacedTerrain terrain = hills.placedTerrain();
        double antennaM = hills.beacon(14).antennaElevationM();
        HorizonReader reader = new Sweep(new Workers(2))
                .run(terrain, EffectiveEarth.STANDARD, List.of(antennaM))
                .getFirst()
                .reader(0);
        for (Xy place : hills.places(seed, 40)) {
            Xy cell = hills.placing().invert(place);
            Xy point = terrain.plane().fromLonLat(place);
            reader.moveTo(new Spot().moveTo(cell.x(), cell.y(), point.x(), point.y()));
            double expected =
                    hills.horizon(antennaM, LocalPlane.azimuthDeg(point.x(), point.y()), point.length(), true);
            assertThat(Math.toDegrees(Math.atan(reader.exactSlope())))
                    .isCloseTo(Math.toDegrees(expected), within(0.02));
        }
    }
}
