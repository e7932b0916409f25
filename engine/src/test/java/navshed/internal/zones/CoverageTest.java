package navshed.internal.zones;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.DoubleBinaryOperator;
import navshed.internal.Hills;
import navshed.internal.MadeUp;
import navshed.internal.ceiling.ShadowCeiling;
import navshed.internal.geo.Xy;
import navshed.internal.site.Beacon;
import navshed.internal.site.PlacedTerrain;
import navshed.internal.site.Wall;
import navshed.internal.site.Walls;
import org.junit.jupiter.api.Test;

class CoverageTest {
    private static final Beacon BEACON = MadeUp.beacon(0, 10);

    private static Coverage coverage(PlacedTerrain terrain, Walls walls) {
        return new Coverage(
                BEACON, ShadowCeiling.of(BEACON, terrain, MadeUp.SWEEP).with(walls), MadeUp.SWEEP);
    }

    @Test
    void aSmoothEarthIsCoveredOutToTheTwoHorizons() {
        Coverage.Level level =
                coverage(MadeUp.terrain(24_000, (east, north) -> 0), Walls.NONE).at(4);
        double expectedM = Math.sqrt(2 * Hills.RADIUS_M) * (Math.sqrt(10) + Math.sqrt(4));
        assertThat(List.of(level.radiusMinM(), level.radiusMaxM()))
                .allSatisfy(radiusM -> assertThat(radiusM).isCloseTo(expectedM, within(5.0)));
        assertThat(level.rangeLimited()).isFalse();
    }

    /** One turbine stands to the east. Another, to the west, has no known height. */
    @Test
    void aTurbineCastsAWedgeOfShadow() {
        Walls walls = new Walls(
                List.of(new Wall("T1", 90, 500, 100, 60)), List.of(new Wall("T2", 270, 500, 100, Double.NaN)));
        Coverage coverage = coverage(MadeUp.terrain(3000, (east, north) -> 0), walls);
        Coverage.Level level = coverage.at(200);
        DoubleBinaryOperator lowest = MadeUp.metres(coverage.lowestAltitude());
        for (Xy place : MadeUp.places(3000, 600)) {
            if (Math.abs(5 * Math.abs(place.y()) - Math.abs(place.x())) > 1) {
                boolean behind = 5 * Math.abs(place.y()) < Math.abs(place.x()) && place.length() > 500;
                double expectedM = !behind ? 0 : place.x() > 0 ? MadeUp.rayM(10, 500, 60, place.length()) : Double.NaN;
                assertThat(lowest.applyAsDouble(place.x(), place.y()))
                        .as("%s", place)
                        .isCloseTo(expectedM, within(0.03));
                assertThat(MadeUp.holds(level.shape(), place.x(), place.y()))
                        .as("%s", place)
                        .isEqualTo(expectedM < 200);
                assertThat(MadeUp.holds(level.blind(), place.x(), place.y()))
                        .as("%s", place)
                        .isEqualTo(Double.isNaN(expectedM));
            }
        }
        assertThat(coverage.crossesUnknownGround()).isFalse();
        assertThat(level.rangeLimited()).isTrue();
    }
}
