package navshed.internal.volume;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.DoubleBinaryOperator;
import navshed.internal.MadeUp;
import navshed.internal.base.Workers;
import navshed.internal.flight.Transmitter;
import navshed.internal.geo.LocalPlane;
import navshed.internal.geo.Shapes;
import navshed.internal.geo.Xy;
import navshed.internal.site.PlacedTerrain;
import navshed.internal.site.Sea;
import navshed.internal.site.Wall;
import navshed.internal.site.Walls;
import navshed.internal.terrain.Cells;
import navshed.internal.terrain.Terrain;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Made-up ground at 0 m, with an antenna 10 m above it. The closed forms share no arithmetic with the engine. */
class VolumeSurveyTest {
    private static final double NMI = 1852;
    private static final double FOOT = 0.3048;
    private static final double EARTH_M = 6_371_000 * 4.0 / 3;
    private static final double RANGE_M = 25 * NMI;
    private static final double CELL_M = 60;
    private static final Cells CELLS = new Cells(0, 0, 0, 0).padded(800);
    private static final Workers WORKERS = new Workers(2);

    /** The elevation, at a distance, of the straight ray from the antenna through a point. */
    private static double rayM(double throughM, double elevationM, double distanceM) {
        double through = throughM / EARTH_M;
        double angle = distanceM / EARTH_M;
        return Math.sin(through)
                        / (Math.sin(through - angle) / (EARTH_M + 10) + Math.sin(angle) / (EARTH_M + elevationM))
                - EARTH_M;
    }

    private static VolumeSurvey survey(PlacedTerrain terrain, Walls walls, ServiceVolume volume, double northDeg) {
        return new VolumeSurvey(
                new Transmitter(MadeUp.beacon(0, 10), terrain, walls, Optional.empty()), volume, northDeg, WORKERS);
    }

    private static PlacedTerrain terrain(DoubleBinaryOperator groundM) {
        return new PlacedTerrain(
                Terrain.of(MadeUp.sheet(CELL_M, CELLS, groundM).layer()), new LocalPlane(MadeUp.SITE, RANGE_M));
    }

    private static boolean isListed(List<UnusableSector> sectors, double radial, double distanceM, double altitudeM) {
        return sectors.stream()
                .anyMatch(one -> (radial - one.fromRadial() + 720) % 360 <= one.spanDeg()
                        && distanceM > one.beyondNmi() * NMI
                        && altitudeM < one.belowFt() * FOOT);
    }

    @ParameterizedTest
    @EnumSource(ServiceVolume.class)
    void aSmoothEarthHidesNoPartOfAnyVolume(ServiceVolume volume) {
        VolumeSurvey survey = survey(MadeUp.flat(volume.radiusM(), 0), Walls.NONE, volume, 0);

        assertThat(survey.sectors(6)).isEmpty();
        assertThat(survey.bare().covered()).isCloseTo(1, within(1e-9));
    }

    @Test
    void aWallAcrossNorthGivesOneMagneticSectorRoundedOutwardAndTakesItsShare() {
        // 2.29 degrees wide, around true 010.5, which is radial 000.5.
        Walls wall = new Walls(List.of(new Wall("A", 10.5, 5000, 100, 200)));
        VolumeSurvey survey = survey(MadeUp.flat(RANGE_M, 0), wall, ServiceVolume.T, 10);

        double lost = 0;
        for (double distanceM = 5005; distanceM < RANGE_M; distanceM += 10) {
            lost += 10 * distanceM * Math.max(0, rayM(5000, 200, distanceM) - 1000 * FOOT);
        }
        double share = lost * 2 * Math.atan(0.02) / (Math.PI * RANGE_M * RANGE_M * 11_000 * FOOT);
        int topFt = 100 * (int) Math.ceil(rayM(5000, 200, RANGE_M) / FOOT / 100);
        // The shadow passes 1,000 ft at 7.7 km, or 4.2 nmi.
        assertThat(survey.sectors(1))
                .containsExactly(new UnusableSector(359, 2, 4, topFt, UnusableSector.Cause.OBSTACLES));
        assertThat(survey.bare().covered() - survey.withObstacles().covered()).isCloseTo(share, withinPercentage(0.5));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void everyShadowOfPeaksOneCellWideIsInASector(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Map<Xy, Double> peaks = new HashMap<>();
        while (peaks.size() < 12 * seed) {
            Xy at = Shapes.polar(random.nextDouble(360), random.nextDouble(2000, 44_000));
            peaks.put(
                    new Xy(Math.rint(at.x() / CELL_M) * CELL_M + 0.0, Math.rint(at.y() / CELL_M) * CELL_M + 0.0),
                    at.length() * random.nextDouble(0.02, 0.06));
        }
        double northDeg = random.nextDouble(-20, 20);
        VolumeSurvey survey = survey(
                terrain((east, north) -> peaks.getOrDefault(new Xy(east + 0.0, north + 0.0), 0.0)),
                Walls.NONE,
                ServiceVolume.T,
                northDeg);

        for (int most : new int[] {1, 6, 40}) {
            List<UnusableSector> sectors = survey.sectors(most);
            assertThat(sectors).hasSizeBetween(1, most);
            peaks.forEach((at, heightM) -> {
                double radial = Math.toDegrees(Math.atan2(at.x(), at.y())) - northDeg;
                for (double distanceM = at.length(); distanceM < RANGE_M; distanceM += 97) {
                    double shadowM = rayM(at.length(), heightM, distanceM) - 0.5;
                    assertThat(shadowM < 1000 * FOOT || isListed(sectors, radial, distanceM, shadowM))
                            .as("%s at %s m", at, distanceM)
                            .isTrue();
                }
            });
        }
        // Given enough sectors, little that is in view is given up.
        assertThat(seed > 1 || survey.sectors(40).stream().allMatch(one -> one.spanDeg() <= 10))
                .isTrue();
    }

    @Test
    void aLoneTallTreeOrVoidBetweenTheRaysIsFound() {
        // Rays are 0.2 degrees apart, which is 140 m at 40 km.
        for (int cell = 1; cell <= 3; cell++) {
            double eastM = cell * CELL_M;
            Terrain ground = new Terrain(
                    List.of(MadeUp.sheet(
                                    CELL_M, CELLS, (east, north) -> east == eastM && north == -42_000 ? Double.NaN : 0)
                            .layer()),
                    List.of(MadeUp.sheet(CELL_M, CELLS, (east, north) -> east == eastM && north == 42_000 ? 500 : 0)
                            .layer()));

            assertThat(survey(
                                    new PlacedTerrain(ground, new LocalPlane(MadeUp.SITE, RANGE_M)),
                                    Walls.NONE,
                                    ServiceVolume.T,
                                    0)
                            .sectors(1))
                    .containsExactly(
                            new UnusableSector(
                                    0,
                                    1,
                                    22,
                                    100 * (int) Math.ceil(rayM(41_970, 500, RANGE_M) / FOOT / 100),
                                    UnusableSector.Cause.TERRAIN),
                            new UnusableSector(179, 180, 22, 12_100, UnusableSector.Cause.UNKNOWN));
        }
    }

    @Test
    void whatLiesPastTheRangeOrBehindAnUnsizedWallIsUnknownToTheTop() {
        VolumeSurvey cut = survey(MadeUp.flat(20 * NMI, 0), Walls.NONE, ServiceVolume.L, 0);
        VolumeSurvey anywhere =
                survey(MadeUp.flat(RANGE_M, 0), new Walls(List.of(), Wall.anywhere("A")), ServiceVolume.T, 0);

        assertThat(cut.sectors(6))
                .containsExactly(new UnusableSector(0, 360, 20, 18_100, UnusableSector.Cause.UNKNOWN));
        assertThat(cut.bare().covered()).isCloseTo(0.25, within(1e-9));
        assertThat(cut.bare().unknown()).isCloseTo(0.75, within(1e-9));
        assertThat(anywhere.sectors(6))
                .containsExactly(new UnusableSector(0, 360, 0, 12_100, UnusableSector.Cause.UNKNOWN));
        assertThat(anywhere.withObstacles().covered()).isZero();
    }

    @Test
    void aShadowThatOnlyWaterWouldCastIsUnknown() {
        // From a site at -400 m the floor is under 0 m, where a sea would hide it.
        AtomicBoolean told = new AtomicBoolean();
        PlacedTerrain wet = MadeUp.flat(RANGE_M, 0);
        PlacedTerrain dry = new PlacedTerrain(MadeUp.flat(RANGE_M, -400), new Sea(() -> wet, () -> told.set(true)));
        Transmitter afloat = new Transmitter(MadeUp.beacon(0, 10), wet, Walls.NONE, Optional.empty());

        List<UnusableSector> sectors = new VolumeSurvey(
                        new Transmitter(MadeUp.beacon(-400, 10), dry, Walls.NONE, Optional.of(afloat)),
                        ServiceVolume.T,
                        0,
                        WORKERS)
                .sectors(6);

        assertThat(sectors).isNotEmpty().allMatch(one -> one.cause() == UnusableSector.Cause.UNKNOWN);
        assertThat(told).isTrue();
    }

    @Test
    void twoClassesGiveTheLeastThatHoldsBoth() {
        assertThat(ServiceVolume.parse(" vl").and(ServiceVolume.H)).isEqualTo(ServiceVolume.VH);
        assertThat(ServiceVolume.L.and(ServiceVolume.H)).isEqualTo(ServiceVolume.H);
        assertThat(ServiceVolume.VL.and(ServiceVolume.L)).isEqualTo(ServiceVolume.VL);
        assertThatThrownBy(() -> ServiceVolume.parse("X")).hasMessageContaining("T, L, H, VL or VH");
    }
}
