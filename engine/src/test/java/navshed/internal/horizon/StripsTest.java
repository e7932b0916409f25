package navshed.internal.horizon;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import navshed.internal.Hills;
import navshed.internal.base.Workers;
import navshed.internal.geo.EffectiveEarth;
import navshed.internal.site.Footprint;
import navshed.internal.site.PlacedTerrain;
import navshed.internal.terrain.Cells;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class StripsTest {
    /** A millimetre of height at the strip, and the rounding of a slope. */
    @Property(tries = 25, seed = "20")
    void theVectorLoopsAgreeWithTheirScalarTwin(@ForAll long seed, @ForAll boolean rough) {
        Hills hills = Hills.seeded(seed, 200, rough ? 600 : 5).withVoids(seed);
        PlacedTerrain terrain = hills.placedTerrain();
        Fan fan = new Fan(terrain, 0);
        Stretch ground = new Stretch(EffectiveEarth.STANDARD, hills.beacon(14).antennaElevationM());
        Strips strips = new Strips();
        ScalarStrip scalar = new ScalarStrip(ground, strips);
        int compared = 0;
        for (int index = 0; index < fan.wedgeCount(); index += 7) {
            WedgeGround wedge = new WedgeGround(fan.wedge(index), terrain);
            for (int leg = 0; leg < wedge.wedge().legCount(); leg++) {
                ground.load(terrain.primary().raster(), wedge.leg(leg), 0, Fan.BUNDLE - 1);
                strips.count = 0;
                strips.add(0, 0, ground.rows);
                strips.aim(ground);
                strips.solve(ground);
                for (int strip = 0; strip < strips.count - Fan.BUNDLE; strip += 5) {
                    float top = scalar.top(strip, 0, 1, 0);
                    if (scalar.unknownFrom() <= 1) {
                        assertThat(strips.needsScalar(strip, ground)).isTrue();
                    } else if (!strips.needsScalar(strip, ground)) {
                        assertThat(strips.tops[strip])
                                .isCloseTo(top, within(1e-3f / strips.runsM[strip] + 2e-6f * Math.abs(top)));
                        compared++;
                    }
                }
            }
        }
        assertThat(compared).isGreaterThan(2000);
    }

    @Property(tries = 10, seed = "21")
    void keptRowsAreThoseThatASecondMarchGives(@ForAll long seed) {
        Hills hills = Hills.seeded(seed, 240, 300).withVoids(seed);
        Sweep sweep = new Sweep(new Workers(2));
        assertThat(slopes(hills, sweep.forRasters())).isEqualTo(slopes(hills, sweep));
    }

    /** A sweep for tall targets defers legs, and must still answer for low ones. */
    @Property(tries = 10, seed = "22")
    void deferredLegsAreSweptWhenALowerTargetIsAskedAbout(@ForAll long seed) {
        Hills hills = Hills.seeded(seed, 240, 60);
        Sweep sweep = new Sweep(new Workers(2));
        assertThat(slopes(hills, sweep.forTargets(125))).isEqualTo(slopes(hills, sweep));
    }

    private static float[] slopes(Hills hills, Sweep sweep) {
        PlacedTerrain terrain = hills.placedTerrain();
        DenseHorizon dense = sweep.run(
                        terrain,
                        EffectiveEarth.STANDARD,
                        List.of(hills.beacon(14).antennaElevationM()))
                .getFirst()
                .dense(false);
        Cells cells = Cells.sized(0, 0, hills.side(), hills.side());
        dense.fill(cells, Footprint.of(terrain, cells.box()));
        assertThat(dense.someRaised()).isTrue();
        return dense.slopes();
    }
}
